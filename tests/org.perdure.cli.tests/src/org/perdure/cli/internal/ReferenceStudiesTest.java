package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perdure.testing.Outcome;

/**
 * Runs each study in tests/studies against its lines "# expect: ASSESSMENT PATH" followed by "VALUE TOLERANCE%",
 * "LOW..HIGH" or "unbounded"; or "# expect: refusal WORD". Each study's comment gives the source of its values.
 */
class ReferenceStudiesTest {
    private static List<Path> yamlIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Outcome.ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> studies() throws IOException {
        return yamlIn("tests/studies");
    }

    static List<Path> examples() throws IOException {
        return yamlIn("examples");
    }

    @ParameterizedTest
    @MethodSource("studies")
    void givesTheExpectedValues(Path study) throws IOException {
        List<String[]> expectations = Files.readAllLines(study).stream()
                .filter(line -> line.startsWith("# expect: "))
                .map(line -> line.substring(10).split(" +"))
                .toList();
        assertFalse(expectations.isEmpty());
        Outcome outcome = Outcome.run(study);
        for (String[] words : expectations) {
            String path = words[0] + "." + words[1];
            if ("refusal".equals(words[0])) {
                outcome.assertRefused(words[1]);
            } else if ("verdict".equals(words[1])) {
                assertTrue(List.of(words[2].split("\\|")).contains(outcome.at(path)), path + " is " + outcome.at(path));
            } else if ("unbounded".equals(words[2])) {
                assertEquals(true, outcome.at(path + ".unbounded"));
            } else if (words[2].contains("..")) {
                String[] ends = words[2].split("\\.\\.");
                double value = outcome.number(path);
                assertTrue(
                        value >= expected(outcome, ends[0], words[1]) && value <= expected(outcome, ends[1], words[1]),
                        path + " is " + value);
            } else {
                outcome.assertClose(
                        path,
                        expected(outcome, words[2], words[1]),
                        Double.parseDouble(words[3].replace("%", "")) / 100);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsAndYieldsAReport(Path study, @TempDir Path folder) throws IOException {
        Outcome outcome =
                Outcome.of("run", study, "--report", folder.resolve("r.html"), "--report", folder.resolve("r.pdf"));
        assertEquals(0, outcome.status(), outcome.err());
        assertTrue(outcome.out().contains("Nominal"), outcome.out());
        assertFalse(outcome.out().contains("  Invalid"), outcome.out());
        assertTrue(
                outcome.out()
                                .lines()
                                .filter(line -> line.startsWith("  Caution"))
                                .count()
                        <= 2,
                outcome.out());
        // The text of an embedded image can spell any word.
        String html = Files.readString(folder.resolve("r.html")).replaceAll("base64,[^\"]*", "");
        assertTrue(html.contains("<svg") && !html.contains("NaN") && !html.contains("plots are missing"));
        assertTrue(Outcome.textOf(folder.resolve("r.pdf")).contains("Approved by"));
    }

    /** A number, or after "@" the same figure of another assessment. */
    private static double expected(Outcome outcome, String word, String figure) {
        return word.startsWith("@") ? outcome.number(word.substring(1) + "." + figure) : Double.parseDouble(word);
    }
}
