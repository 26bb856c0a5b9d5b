package org.perdure.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perdure.io.BadInputException;
import org.perdure.io.KeyPath;
import org.perdure.io.TextFile;
import org.perdure.model.Study;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.model.yaml.Nodes;

class StudyTextTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("perdure.root"), "examples");

    private static KeyPath path(String dotted) {
        return new KeyPath(List.of(dotted.split("\\.")));
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    private static Stream<KeyPath> keys(StudyText text, KeyPath path) {
        return text.at(path).orElseThrow() instanceof Node.Mapping group
                ? group.names().stream()
                        .map(path::then)
                        .flatMap(inner -> Stream.concat(Stream.of(inner), keys(text, inner)))
                : Stream.empty();
    }

    /** The first comment is above every key, and goes only if the text is written afresh. */
    @ParameterizedTest
    @MethodSource("examples")
    void anyKeyCanBeSetOrRemovedWithoutWritingTheStudyAfresh(Path example) throws IOException {
        StudyText text = StudyText.of(Files.readString(example));
        String heading = text.text().lines().findFirst().orElseThrow();
        assertTrue(heading.startsWith("#"));
        List<Node> values = Stream.of("'a: #b'", "{distribution: normal, mean: 1 mm, sd: [1, 2]}", "[{a: 1}, {a: 2}]")
                .map(Nodes::parse)
                .toList();
        for (KeyPath key : keys(text, KeyPath.TOP)
                .filter(each -> each.steps().size() > 2 && !each.steps().contains("locations")
                        || each.steps().size() > 4)
                .toList()) {
            for (Node value : values) {
                StudyText changed = text.with(key, value);
                assertTrue(
                        Node.same(value, changed.at(key).orElseThrow())
                                && changed.text().startsWith(heading),
                        key + " in\n" + changed.text());
            }
        }
        for (KeyPath key : keys(text, KeyPath.TOP).toList()) {
            StudyText changed = text.without(key, KeyPath.TOP);
            assertTrue(changed.at(key).isEmpty() && changed.text().startsWith(heading), key + " in\n" + changed.text());
        }
    }

    @Test
    void anAliasOutlivesItsAnchor() {
        StudyText text = StudyText.of("# kept\nvariables:\n  a: &x {mean: 1}\n  b: *x # too\n");
        assertEquals(
                "# kept\nvariables:\n  b: {mean: 1} # too\n",
                text.without(path("variables.a"), KeyPath.TOP).text());
    }

    @Test
    void commentsStayWithTheirRows() {
        StudyText text = StudyText.of(
                "a:\n  - 1 # one\n  - 2 # two\n  - 3 # three\n  - 4 # four\nb: {c: 1, # c\n  d: 2, # d\n  e: 3}\n");
        assertEquals(
                "a:\n  - 2 # two\n  - 4 # four\nb: {c: 1, # c\n  e: 3}\n",
                text.with(path("a"), Nodes.parse("[2, 4]"))
                        .without(path("b.d"), KeyPath.TOP)
                        .text());
    }

    @Test
    void aGroupThatOutgrowsItsLineBecomesABlock() {
        StudyText text =
                StudyText.of("materials:\n  steel: {a: 1}\n").with(path("materials.steel.law.c"), new Scalar("2"));
        assertEquals("materials:\n  steel:\n    a: 1\n    law: {c: 2}\n", text.text());
    }

    @Test
    void formulasAndPathsFollowAVariablesName() {
        StudyText text = StudyText.of("""
                variables: {e: 1, e-max: 2, exp: 3}
                assessments:
                  one: {formula: "$e + exp(e) - e-max + 1e5 * e", factor: $e, solve: {for: variables.e.mean}, other: variables.exp}
                """);
        Study study = text.study();
        Renaming.rename(study.getVariables().get(0), "strain", property -> "formula".equals(property.getKey()));
        StudyText renamed = text.matching(study);
        assertEquals("""
                variables: {strain: 1, e-max: 2, exp: 3}
                assessments:
                  one: {formula: $strain + exp(strain) - e-max + 1e5 * strain, factor: $strain, solve: {for: variables.strain.mean}, other: variables.exp}
                """, renamed.text());
    }

    @Test
    void aTextWithAFaultRefusesEditsThatWouldLoseIt() {
        assertThrows(
                BadInputException.class,
                () -> StudyText.of("title: a\ntitle: b\n").with(path("units"), new Scalar("US")));
    }

    @Test
    void aSaveKeepsTheFilesPermissions(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), "perdure: 1\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        StudyResource.writeText(file, TextFile.of("perdure: 2\n"));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
