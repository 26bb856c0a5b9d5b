package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.testing.Outcome;

/** In-house plug-ins in the built product, outside the checkout. */
@Timeout(300)
@Tag("installed")
class PluginTest {
    private static final Path EXAMPLE = Outcome.ROOT.resolve("examples/plug-in");

    /** A mechanism about the body of its {@code prepare}. */
    private static final String SHELL = """
            package org.example.wear;
            import org.perdure.api.*;
            import org.perdure.damage.*;
            import org.perdure.loads.history.*;
            import org.perdure.loads.mission.*;
            import org.perdure.numerics.units.*;
            public class WearMechanism implements Mechanism {
                static final Output LIFE = Output.life(Measure.MISSIONS, "life");
                public Declaration declaration() {
                    return Declaration.of("S-N", "S-N").reads(LoadInputs.STRESSES).reads(Accumulation.INPUT).gives(LIFE);
                }
                public Kernel prepare(Inputs inputs) { BODY }
            }
            """;

    private Desk desk;

    @BeforeEach
    void sitDown(@TempDir Path folder) {
        desk = new Desk(Desk.BUILT, folder);
    }

    /** The life is lognormal, with a median of 0.5 mm/(1e-5·150/3000·20 mm) = 50,000 and a variance of 0.3² + 0.1² in its logarithm. */
    @Test
    void theTutorialLeadsFromScaffoldToReport() throws IOException {
        String manual = Files.readString(Outcome.ROOT.resolve("docs/plug-ins.md"));
        Outcome tutorial = desk.succeed(manual.split("```sh\n")[1].split("```")[0]);
        assertTrue(
                tutorial.err().contains("10 tests passed")
                        && tutorial.out().contains("From the plug-in com.example.wear 1.0.0"),
                tutorial.toString());

        Outcome result = desk.json("wear/wear.json");
        // Φ(−ln 5/√0.1), and 0.1 mm·exp(4.753424·√0.1) at 1e-6.
        result.assertClose("pad.probability.failure", 1.7952e-7, 0.08);
        result.assertClose("pad.solution", 0.44960, 0.01);
        assertEquals("1.0.0", result.atTop("provenance.plugins[com.example.wear]"));
        assertEquals(
                0.9,
                (Double) result.at("pad.probability.sensitivity.importance[materials.alloy.wear_coefficient]"),
                0.02);
        assertEquals(
                100_000,
                ((Number) desk.json("wear/sweep.json").atTop("points[0].assessments.pad.nominal.life.value"))
                        .doubleValue(),
                1e-4);
        assertTrue(Files.readString(desk.folder().resolve("wear/wear.html")).matches("(?s).*<svg.*Archard 1953.*"));

        Files.writeString(
                desk.folder().resolve("nodes.csv"), "node,sxx,syy,szz,sxy,syz,sxz\n1,100,0,0,0,0,0\n2,200,0,0,0,0,0\n");
        Outcome map = desk.succeed("""
                perdure new wear >starter.yaml
                perdure run starter.yaml --json - --set 'components.part.results={file: nodes.csv, stress_unit: MPa}' --set 'assessments.main.at=part/*'
                """);
        assertEquals(2, map.number("main.map.worst.node"));
        map.assertClose("main.nominal.life", 37_500, 1e-6);

        desk.run("perdure plugin remove wear >/dev/null; perdure check starter.yaml")
                .assertRefused("unknown mechanism 'wear'");
    }

    /**
     * The history has cycles of 1, 0.7 and 0.5 times the full load. The crack's life is Paris's integral, and the pit's
     * is lognormal.
     */
    @Test
    void theSecondTutorialGrowsAPitIntoACrack() throws IOException {
        String manual = Files.readString(Outcome.ROOT.resolve("docs/libraries.md"));
        desk.succeed("cp -R '" + Outcome.ROOT.resolve("examples") + "' examples");
        String source =
                Files.readString(desk.folder().resolve("examples/pitting/src/org/example/pitting/Pitting.java"));
        assertTrue(source.lines().count() < 100);
        Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(manual.split("\n## ")[1])
                .results()
                .forEach(block -> assertTrue(
                        source.replaceAll("\\s", "").contains(block.group(1).replaceAll("\\s", "")), block.group(1)));
        desk.succeed(manual.split("```sh\n")[1].split("```")[0]);

        double perRoot = 0.73 * 300 * Math.sqrt(Math.PI);
        double pit = 2 * Math.PI / 3 * (Math.pow(6 / perRoot, 6) - Math.pow(5e-5, 3)) / 1e-15;
        double crack = 2 * (perRoot / 6 - perRoot / 60) / (2e-11 * Math.pow(perRoot, 3) * (1 + 0.343 + 0.125));
        Outcome result = desk.json("pitting/result.json");
        result.assertClose("root.nominal.pit_life", pit, 1e-9);
        result.assertClose("root.nominal.life", pit + crack, 1e-6);
        // Φ(ln((75,000 − crack)/pit)/0.5).
        result.assertClose("root.probability.failure", 0.00305, 0.08);
        assertTrue(manual.contains(
                String.format(Locale.ROOT, "%,.0f missions as a pit and %,.0f as a crack", pit, crack)));

        desk.run("sed -i /org.perdure.damage/d pitting/META-INF/MANIFEST.MF; perdure plugin build pitting")
                .assertRefused("Pitting.java:11: add org.perdure.damage to Require-Bundle");
    }

    /** Rainflow counting gives the ranges 300 and 150 MPa, and so the damage (1 + 1/8)·(300/100)³/2e6. */
    @Test
    void theManualsDamageSumRuns() throws IOException {
        String manual = Files.readString(Outcome.ROOT.resolve("docs/libraries.md"));
        desk.succeed(
                "perdure plugin new wear; rm -r wear/test; echo 'Require-Bundle: org.perdure.api,org.perdure.damage' >line; sed -i '/^Require/{r line\nd}' wear/META-INF/MANIFEST.MF");
        Files.writeString(
                desk.folder().resolve("wear/src/org/example/wear/WearMechanism.java"),
                SHELL.replace(
                        "BODY",
                        manual.split("## Damage sums")[1].split("```java\n")[1].split("```")[0]));
        desk.succeed("""
                perdure plugin build wear >/dev/null; perdure plugin install wear/build/*.jar >/dev/null; perdure new wear >a.yaml
                perdure run a.yaml --json - --set 'missions={duty: {history: [0 MPa, 300 MPa, 100 MPa, 250 MPa]}}' --set assessments.main.mission=duty
                """).assertClose("main.nominal.life", 2e6 / (27 * 1.125), 1e-9);
    }

    @Test
    void anOutsideShapeLawAndReaderWorkTogetherFromTheSharedFolder() throws IOException {
        Outcome result = desk.succeed(
                copyOfExample("")
                        + "perdure plugin install --shared parts/build/*.jar >/dev/null; perdure run parts/study.yaml --json -");
        // da/dN = 8·(2σ/E)²·a/π from 1 mm to π/4·(60/400)² m, at the gauge with 400 MPa.
        double critical = Math.PI / 4 * 0.15 * 0.15;
        result.assertClose("growth.nominal.life", Math.log(critical / 1e-3) / (8 * 0.004 * 0.004 / Math.PI), 1e-5);
        assertEquals("1.0.0", result.atTop("provenance.plugins[org.example.parts]"));
        assertEquals(
                desk.succeed("sha256sum parts/build/*.jar").out().split(" ")[0],
                result.atTop("provenance.sha256[org.example.parts_1.0.0.jar]"));
        desk.run("perdure plugin remove org.example.parts").assertRefused("add --shared");

        Outcome hidden = desk.succeed(
                "sed -i 's/Version: 1.0.0/Version: 0.9.0/' parts/META-INF/MANIFEST.MF; perdure plugin build parts; cp parts/build/*.jar '"
                        + desk.userPlugins() + "'; perdure materials");
        assertTrue(
                hidden.err()
                        .contains(
                                "has version 1.0.0 in the shared folder, but the older 0.9.0 in the user folder is the one in use"),
                hidden.err());
        desk.run("sed -i 's/fracture.laws/fracture.lawz/' parts/plugin.xml; perdure plugin build parts")
                .assertRefused("plugin.xml:7: unknown extension point");
    }

    private static String copyOfExample(String edit) {
        return "cp -R '" + EXAMPLE + "' parts; sed -i '" + edit
                + "' parts/src/org/example/parts/*.java; perdure plugin build parts >/dev/null 2>&1; ";
    }

    @Test
    void aPlugInThatThrowsOrGivesNoNumberIsNamed() throws IOException {
        desk.succeed(copyOfExample(
                        "s/2 \\* Math.sqrt/-2 * Math.sqrt/; s/sizes\\[i\\] \\//-&/; s/Column factor = .*/&if (factor.nominal() > 9) throw new IllegalStateException(\"too fast\");/; s/sink.at(line + 1);/&if (line > 3) throw new AssertionError(\"too long\");/")
                + "cp parts/build/*.jar '" + desk.userPlugins() + "'");
        desk.run("perdure run parts/study.yaml --json -")
                .assertSays(
                        "growth.warnings", "(NaN), which counts as a failure. It uses the plug-in org.example.parts.");
        assertFault(
                "perdure run parts/study.yaml --set materials.steel.crack_growth.opening_factor=10",
                "the plug-in org.example.parts failed within the mechanism 'lefm': java.lang.IllegalStateException: too fast");
        assertFault(
                "echo 4 100 >>parts/rig.gauges; perdure inspect parts/rig.gauges",
                "the plug-in org.example.parts failed: java.lang.AssertionError: too long");
    }

    private void assertFault(String script, String words) throws IOException {
        Outcome outcome = desk.run(script);
        assertTrue(outcome.status() == 1 && outcome.err().startsWith("perdure: " + words), outcome.toString());
    }

    @Test
    void thoseThatCannotBeLoadedAreNamedAndTheOthersWork() throws IOException {
        Path plugins = desk.userPlugins();
        jar(plugins, "needy", "Require-Bundle: org.perdure.api;bundle-version=\"[7.0.0,8.0.0)\"", "needy");
        jar(plugins, "rival", "Require-Bundle: org.perdure.api", "LEFM");
        jar(plugins, "hollow", "Require-Bundle: org.perdure.api", "hollow");
        jar(plugins, "garbled", "Import-Package: a;version=x", "garbled");
        Files.writeString(plugins.resolve("cut.jar"), "PK");

        Outcome outcome = desk.succeed("perdure run '" + Outcome.IMPELLER + "' --json -");
        outcome.assertClose("growth.nominal.life", 6785, 1e-3);
        for (String fault : List.of(
                "com.example.needy does not resolve: it needs the bundle org.perdure.api from 7.0.0 below 8.0.0",
                "com.example.rival repeats the id 'lefm' of org.perdure.mechanism.lefm",
                "com.example.hollow cannot give 'hollow': java.lang.ClassNotFoundException: com.example.Absent",
                "com.example.garbled has a manifest that OSGi refuses",
                "cut.jar cannot be read as a jar")) {
            assertTrue(outcome.err().contains("perdure: warning: the plug-in " + fault), outcome.err());
        }
        assertEquals(5, outcome.err().lines().count(), outcome.err());
        assertEquals(outcome.err(), desk.succeed("perdure materials").err());

        desk.run("mv data/perdure/plugins/needy.jar .; perdure plugin install needy.jar")
                .assertRefused("is not installed, since it does not resolve");
        assertFalse(desk.succeed("perdure plugin list").out().contains("needy"));
    }

    private static void jar(Path folder, String name, String header, String id) throws IOException {
        String headers = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: com.example." + name
                + ";singleton:=true\nBundle-Version: 1.0.0\n" + header + "\n";
        try (JarOutputStream jar = new JarOutputStream(
                Files.newOutputStream(folder.resolve(name + ".jar")),
                new Manifest(new ByteArrayInputStream(headers.getBytes(StandardCharsets.UTF_8))))) {
            jar.putNextEntry(new JarEntry("plugin.xml"));
            jar.write(("<plugin><extension point='org.perdure.api.mechanisms'><mechanism id='" + id
                            + "' class='com.example.Absent'/></extension></plugin>")
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void aProjectThatFailsItsTestsOrLeavesTheInterfaceGivesNoJar() throws IOException {
        String source = " wear/src/org/example/wear/WearMechanism.java; perdure plugin build wear";
        Outcome wrong = desk.run("perdure plugin new wear >/dev/null; sed -i 's/Math.abs(/Math.sqrt(-/'" + source);
        assertTrue(wrong.status() == 2 && wrong.err().contains("FAILED every output is a number"), wrong.err());
        desk.run("sed -i '2i import org.perdure.study.catalogue.Catalogue;'" + source)
                .assertRefused("WearMechanism.java:2: org.perdure.study.catalogue is no part of the interface");
        assertEquals("", desk.succeed("find wear -name '*.jar'").out());
    }

    @Test
    void firstRunsAtOnceDoNotCollide() throws IOException {
        List<Process> runs = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            runs.add(desk.start("perdure run '" + Outcome.IMPELLER
                    + "' --json - --set assessments.growth.probability.samples=1000"));
        }
        for (Process run : runs) {
            Desk.finish(run).assertClose("growth.nominal.life", 6785, 1e-3);
        }
        assertEquals(
                1,
                desk.succeed("perdure --version >/dev/null; ls cache/perdure/configurations")
                        .out()
                        .lines()
                        .count());
    }
}
