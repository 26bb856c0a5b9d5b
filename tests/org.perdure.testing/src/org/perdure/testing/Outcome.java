package org.perdure.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perdure.cli.Application;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** What one command gave. */
public record Outcome(int status, String out, String err) {
    public static final Path ROOT = Path.of(System.getProperty("perdure.root"));
    public static final Path IMPELLER = ROOT.resolve("examples/impeller.yaml");

    private static final Pattern STEP = Pattern.compile("(?<=\\[)[^\\]]+|[^.\\[\\]]+");

    public static Path study(String name) {
        return ROOT.resolve("tests/studies/" + name + ".yaml");
    }

    /** Runs a command in this process. */
    public static Outcome of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Application.execute(
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err),
                false);
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Runs a study to JSON, with PATH=VALUE settings. */
    public static Outcome run(Path study, String... settings) {
        return of(Stream.concat(
                        Stream.of("run", study, "--json", "-"),
                        Stream.of(settings).map(setting -> "--set=" + setting))
                .toArray());
    }

    /** The JSON at a path below "assessments", as in "growth.probability.curve[0]". */
    public Object at(String path) {
        return atTop("assessments." + path);
    }

    public Object atTop(String path) {
        assertTrue(status != 1 && status != 2, err);
        Object node = new Load(LoadSettings.builder().build()).loadFromString(out);
        for (String step : STEP.matcher(path).results().map(MatchResult::group).toList()) {
            node = node instanceof List<?> list ? list.get(Integer.parseInt(step)) : ((Map<?, ?>) node).get(step);
        }
        return node;
    }

    /** A number, or a quantity's value. */
    public double number(String path) {
        Object node = at(path);
        return ((Number) (node instanceof Map<?, ?> quantity ? quantity.get("value") : node)).doubleValue();
    }

    public void assertClose(String path, double expected, double relative) {
        assertEquals(expected, number(path), relative * Math.abs(expected), path);
    }

    public void assertSays(String path, String words) {
        assertTrue(String.valueOf(at(path)).contains(words), path + " is " + at(path));
    }

    /** Each as its kind and its code, such as "invalid near-yield", from the gravest. */
    public List<String> diagnostics(String assessment) {
        return ((List<?>) at(assessment + ".diagnostics"))
                .stream()
                        .map(each -> ((Map<?, ?>) each).get("kind") + " " + ((Map<?, ?>) each).get("code"))
                        .toList();
    }

    public void assertDiagnosed(String assessment, String kindAndCode) {
        assertTrue(diagnostics(assessment).contains(kindAndCode), String.valueOf(at(assessment + ".diagnostics")));
    }

    public void assertRefused(String words) {
        assertEquals(2, status, err);
        assertTrue(err.contains(words) && !err.contains("\tat "), err);
        assertEquals("", out);
    }

    public static String textOf(Path pdf) throws IOException {
        try (PdfReader reader = new PdfReader(Files.readAllBytes(pdf))) {
            StringBuilder text = new StringBuilder();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(reader).getTextFromPage(page)).append('\n');
            }
            return text.toString().replaceAll("\\s+", " ");
        }
    }
}
