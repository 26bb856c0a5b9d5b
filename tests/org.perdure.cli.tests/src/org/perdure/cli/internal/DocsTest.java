package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perdure.testing.Op2Output;
import org.perdure.testing.Outcome;
import org.perdure.testing.RstFile;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * The manual against the product. Each block of YAML is run. It is a whole study, or it follows a comment "in PATH" and goes
 * there in tests/studies/manual/base.yaml.
 */
class DocsTest {
    private static final Path DOCS = Outcome.ROOT.resolve("docs");
    /** By the name that the manual gives it, each file that its pieces read. */
    private static final Map<String, String> FILES = Map.ofEntries(
            Map.entry("base.yaml", "tests/studies/manual/base.yaml"),
            Map.entry("rupture-tests.csv", "tests/studies/manual/rupture-tests.csv"),
            Map.entry("department/steels.yaml", "tests/studies/manual/department/steels.yaml"),
            Map.entry("shift.csv", "examples/fan-shift.csv"),
            Map.entry("disc.frd", "examples/turbine-disc.frd"),
            Map.entry("ring.frd", "tests/results/ring.frd"),
            Map.entry("bladed-disc.frd", "examples/bladed-disc.frd"),
            Map.entry("bladed-disc.inp", "examples/bladed-disc.inp"),
            Map.entry("welded-fan.frd", "examples/welded-fan.frd"),
            Map.entry("welded-fan.inp", "examples/welded-fan.inp"),
            Map.entry("twisted-blade.frd", "examples/twisted-blade.frd"),
            Map.entry("spectrum.csv", "tests/studies/manual/spectrum.csv"),
            Map.entry("job.frd", "tests/results/bent.frd"),
            Map.entry("job.inp", "tests/results/bent.inp"),
            Map.entry("job.rpt", "tests/results/bent.rpt"),
            Map.entry("results.rmed", "tests/results/tetra.med"));

    private static final Pattern YAML = Pattern.compile("(?s)(?:<!-- in ([\\w.-]+) -->\n)?```yaml\n(.*?)```");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return Stream.concat(
                            Stream.of(Outcome.ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static Map<?, ?> parsed(String yaml) {
        return (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(yaml);
    }

    /** Each key of the piece replaces the whole's at a path. At the top, each entry of a section does, but all assessments go. */
    private static Map<Object, Object> merged(Map<?, ?> whole, List<String> path, Map<?, ?> piece) {
        Map<Object, Object> all = new LinkedHashMap<>(whole);
        if (!path.isEmpty()) {
            all.put(path.get(0), merged((Map<?, ?>) whole.get(path.get(0)), path.subList(1, path.size()), piece));
            return all;
        }
        piece.forEach((key, value) -> all.put(
                key,
                whole.containsKey("perdure")
                                && !"assessments".equals(key)
                                && whole.get(key) instanceof Map<?, ?> section
                        ? merged(section, List.of(), (Map<?, ?>) value)
                        : value));
        return all;
    }

    private static Path saved(Map<?, ?> study, Path folder) throws IOException {
        return Files.writeString(
                folder.resolve("study.yaml"), new Dump(DumpSettings.builder().build()).dumpToString(study));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachStudyAndEachPieceOfOneRuns(Path page, @TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("department"));
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.copy(Outcome.ROOT.resolve(file.getValue()), folder.resolve(file.getKey()));
        }
        RstFile.cube()
                .set(1, Map.of(RstFile.STRESS, RstFile.each(8, 100, 0, 0, 0, 0, 0)))
                .write(folder.resolve("file.rst"));
        new Op2Output(4, ByteOrder.LITTLE_ENDIAN)
                .tetrahedron()
                .table("OES1X1", Op2Output.description("11 5 39 1 1 0 0 0 1 109 1"), Op2Output.stress(0, 100, 0))
                .write(folder.resolve("job.op2"));
        for (MatchResult block : YAML.matcher(Files.readString(page)).results().toList()) {
            if (!page.endsWith("getting-started.md")) {
                List<String> path = block.group(1) == null
                        ? List.of()
                        : List.of(block.group(1).split("\\."));
                Map<?, ?> study =
                        merged(parsed(Files.readString(folder.resolve("base.yaml"))), path, parsed(block.group(2)));
                // The MED file numbers its nodes from 11.
                if (block.group(2).contains(".rmed")) {
                    study = merged(study, List.of("assessments", "map"), Map.of("nodes", List.of(11)));
                }
                // The maps' own tests run whole maps, which take seconds.
                Outcome outcome = Outcome.of(block.group(2).contains("/*") ? "check" : "run", saved(study, folder));
                assertTrue(outcome.status() == 0 || outcome.status() == 3, block.group(2) + outcome.err());
            }
        }
    }

    /** The figures are Paris's law in closed form. */
    @Test
    void gettingStartedGoesAsItSays(@TempDir Path folder) throws IOException {
        String text = Files.readString(DOCS.resolve("getting-started.md"));
        List<String> blocks =
                YAML.matcher(text).results().map(block -> block.group(2)).toList();
        Path study = Files.writeString(folder.resolve("disc.yaml"), blocks.get(0));
        Outcome nominal = Outcome.run(study);

        nominal.assertClose("growth.nominal.life", 22_894, 1e-4);
        nominal.assertClose("growth.nominal.critical_size", 18.04, 3e-4);
        assertTrue(text.contains("18.04 mm, after 22,894"));
        assertEquals("accepted", nominal.at("growth.verdict"));
        Map<?, ?> random = merged(parsed(blocks.get(0)), List.of(), parsed(blocks.get(1)));
        assertEquals("rejected", Outcome.run(saved(random, folder)).at("growth.verdict"));
        assertTrue(Outcome.run(saved(merged(random, List.of(), parsed(blocks.get(2))), folder))
                        .number("growth.solution")
                > 2000);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```", ""))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            assertTrue(
                    link.group(2) == null
                            || Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(line -> line.toLowerCase(Locale.ROOT)
                                            .replaceAll("^#+ |[^\\w -]", "")
                                            .replace(' ', '-'))
                                    .anyMatch(link.group(2)::equals),
                    link.group());
        }
    }

    @ParameterizedTest
    @MethodSource("org.perdure.cli.internal.MechanismsTest#ids")
    void theReferenceHoldsEachDeclaration(String id) throws IOException {
        String described = Outcome.of("describe", id).out().replaceAll("\nFrom the plug-in.*\n", "");
        assertTrue(
                Files.readString(DOCS.resolve("reference.md")).contains("```text\n" + described + "```"),
                "run releng/write-reference");
    }
}
