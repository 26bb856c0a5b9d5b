package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** What one command gave. */
record Outcome(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("perdure.root"));
    static final Path IMPELLER = ROOT.resolve("examples/impeller.yaml");

    private static final Pattern STEP = Pattern.compile("(?<=\\[)[^\\]]+|[^.\\[\\]]+");

    static Path study(String name) {
        return ROOT.resolve("tests/studies/" + name + ".yaml");
    }

    /** Runs a command in this process. */
    static Outcome of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Commands.execute(
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new),
                new Terminal(new PrintWriter(out), new PrintWriter(err), false));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Runs a study to JSON, with PATH=VALUE settings. */
    static Outcome run(Path study, String... settings) {
        return of(Stream.concat(
                        Stream.of("run", study, "--json", "-"),
                        Stream.of(settings).map(setting -> "--set=" + setting))
                .toArray());
    }

    /** The JSON at a path below "assessments", as in "growth.probability.curve[0]". */
    Object at(String path) {
        return atTop("assessments." + path);
    }

    Object atTop(String path) {
        assertTrue(status != 1 && status != 2, err);
        Object node = new Load(LoadSettings.builder().build()).loadFromString(out);
        for (String step : STEP.matcher(path).results().map(MatchResult::group).toList()) {
            node = node instanceof List<?> list ? list.get(Integer.parseInt(step)) : ((Map<?, ?>) node).get(step);
        }
        return node;
    }

    /** A number, or a quantity's value. */
    double number(String path) {
        Object node = at(path);
        return ((Number) (node instanceof Map<?, ?> quantity ? quantity.get("value") : node)).doubleValue();
    }

    void assertClose(String path, double expected, double relative) {
        assertEquals(expected, number(path), relative * Math.abs(expected), path);
    }

    void assertSays(String path, String words) {
        assertTrue(String.valueOf(at(path)).contains(words), path + " is " + at(path));
    }

    /** Each as its kind and its code, such as "invalid near-yield", from the gravest. */
    List<String> diagnostics(String assessment) {
        return ((List<?>) at(assessment + ".diagnostics"))
                .stream()
                        .map(each -> ((Map<?, ?>) each).get("kind") + " " + ((Map<?, ?>) each).get("code"))
                        .toList();
    }

    void assertDiagnosed(String assessment, String kindAndCode) {
        assertTrue(diagnostics(assessment).contains(kindAndCode), String.valueOf(at(assessment + ".diagnostics")));
    }

    void assertRefused(String words) {
        assertEquals(2, status, err);
        assertTrue(err.contains(words) && !err.contains("\tat "), err);
        assertEquals("", out);
    }
}
