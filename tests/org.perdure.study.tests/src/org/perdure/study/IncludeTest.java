package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class IncludeTest {
    private static final String STUDY = """
        perdure: 1
        include: [library, dept/steels.yaml]
        components: {part: {material: own, locations: {spot: {stress: 200 MPa}}}}
        assessments: {a: {mechanism: static, at: part/spot}}
        """;
    private static final String STEELS = """
        materials:
          own:
            source: heat 4711
            yield_strength: 500 MPa
          other:
            key_of_a_missing_plugin: 1
        """;

    @TempDir
    private Path folder;

    private Path study(String more, String steels) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("dept")).resolve("steels.yaml"), steels);
        return Files.writeString(folder.resolve("study.yaml"), STUDY + more);
    }

    @Test
    void takesAMaterialAndRecordsItsFile() throws IOException {
        Outcome outcome = Outcome.run(study("", STEELS));
        outcome.assertClose("a.nominal.safety_factor", 2.5, 1e-12);
        assertEquals(
                Set.of("study.yaml", "library", "dept/steels.yaml"),
                ((Map<?, ?>) outcome.atTop("provenance.sha256")).keySet());
    }

    @Test
    void theStudyAndItsSettingsOverride() throws IOException {
        Outcome.run(study("materials: {own: {yield_strength: 600 MPa}}", STEELS))
                .assertClose("a.nominal.safety_factor", 3, 1e-12);
        Outcome.run(study("", STEELS), "materials.own.yield_strength=800 MPa")
                .assertClose("a.nominal.safety_factor", 4, 1e-12);
        Outcome.run(study("", STEELS), "components.part.material=CK35")
                .assertClose("a.nominal.safety_factor", 276 / 200.0, 1e-12);
    }

    @Test
    void readsTablesRelativeToTheIncludedFile() throws IOException {
        Path study = study("", "materials: {own: {yield_strength: {distribution: empirical, file: tests.csv}}}");
        Files.writeString(folder.resolve("dept/tests.csv"), "yield [MPa]\n300\n500\n");
        Outcome.run(study).assertClose("a.nominal.safety_factor", 2, 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "500 MPa|500|steels.yaml:4: materials.own.yield_strength",
                "own|ck35|steels.yaml:2: the yield_strength of 'ck35' is in library too",
                "materials:|defects:|steels.yaml:1: an included file holds only",
                "own|owm|study.yaml:3: components.part.material: there is no material 'own'; did you mean 'owm'?"
            })
    void namesThePlaceOfAFault(String old, String wrong, String words) throws IOException {
        Outcome.run(study("", STEELS.replace(old, wrong))).assertRefused(words);
    }

    @Test
    void saysWhatAMaterialIsMadeOf() throws IOException {
        Path study = study(
                "materials: {ti-6-4: {crack_growth: {law: paris}}}", "materials: {ti-6-4: {yield_strength: 800 MPa}}");
        Outcome outcome = Outcome.run(study, "components.part.material=ti-6-4");
        outcome.assertClose("a.nominal.safety_factor", 4, 1e-12);
        outcome.assertSays("a.rules", "from library and dept/steels.yaml, with the study's own crack_growth");
        outcome.assertSays("a.warnings", "still has density, fracture_toughness, yield_strength");
    }

    @Test
    void noOutputReplacesAnIncludedFile() throws IOException {
        Outcome.of("run", study("", STEELS), "--json", folder.resolve("dept/steels.yaml"))
                .assertRefused("is the input itself");
        Outcome.of("convert", study("", STEELS), folder.resolve("dept/steels.yaml"))
                .assertRefused("is the input itself");
    }

    @Test
    void namesAMissingFile() throws IOException {
        Path study = study("", STEELS);
        Files.delete(folder.resolve("dept/steels.yaml"));
        Outcome.run(study).assertRefused("study.yaml:2: include: ");
    }

    @Test
    void convertingKeepsTheIncludeAndNotItsContent() throws IOException {
        Outcome.of("convert", study("", STEELS), folder.resolve("study.xmi"));
        Outcome.run(folder.resolve("study.xmi")).assertClose("a.nominal.safety_factor", 2.5, 1e-12);
        Outcome.of("convert", folder.resolve("study.xmi"), folder.resolve("back.yaml"));
        assertEquals(STUDY, Files.readString(folder.resolve("back.yaml")));
    }

    @Test
    void theReportListsWhatWasTaken() throws IOException {
        Outcome.of("run", study("", STEELS), "--report", folder.resolve("r.html"));
        String html = Files.readString(folder.resolve("r.html"));
        assertTrue(
                html.contains("source: heat 4711") && !html.contains("missing_plugin") && !html.contains("waspaloy"));
    }

    /** The life is that of Singh et al. 2004, with their formula corrected. */
    @Test
    void everyMaterialOfTheLibraryIsValidAndHasASource() {
        Map<?, ?> materials =
                (Map<?, ?>) ((Map<?, ?>) new Load(LoadSettings.builder().build())
                                .loadFromString(Outcome.of("materials").out()))
                        .get("materials");
        materials.forEach((name, keys) -> {
            assertTrue(((Map<?, ?>) keys).containsKey("source"));
            assertEquals(
                    "",
                    Outcome.of(
                                    "check",
                                    Outcome.IMPELLER,
                                    "--set=include=library",
                                    "--set=components={impeller: {material: steel, locations: {eye: {stress: 1 ksi}}}, other: {material: "
                                            + name + "}}")
                            .err());
        });
        Outcome.run(Outcome.IMPELLER, "include=library", "components.impeller.material=impeller-steel")
                .assertClose("growth.nominal.life", 6785, 1e-3);
    }

    @Test
    void convertTellsHowToChangeAnIncludedMaterial(@TempDir Path own) throws IOException {
        Path study = Files.writeString(own.resolve("in.yaml"), "perdure: 1\ninclude: library\n");
        Outcome.of("convert", study, own.resolve("out.yaml"), "--set=materials.impeller-steel.yield_strength=100 ksi")
                .assertRefused("to change an included one");
    }
}
