package org.perdure.fit.data;

import java.util.List;
import org.perdure.fit.result.Fit;
import org.perdure.io.YamlScalar;
import org.perdure.numerics.units.Figures;

/** The YAML that a fit gives. It is also a whole file that a study can include. */
public final class YamlSnippet {

    private static final String CAUTION = "caution";
    private static final double NO_SCATTER = 1e-4;

    private final StringBuilder text = new StringBuilder();
    private int cautionAt;
    private String cautionFormat;

    public YamlSnippet line(int level, String line) {
        text.append("  ".repeat(level)).append(line).append('\n');
        return this;
    }

    public YamlSnippet material(String name, TestTable tests) {
        return line(0, "materials:")
                .line(1, YamlScalar.of(name) + ":")
                .line(
                        2,
                        "source: "
                                + YamlScalar.of(
                                        ("fitted to " + tests.file().getFileName()).replaceAll("\\p{Cc}", " ")));
    }

    public YamlSnippet parameters(int level, List<Fit.Parameter> parameters) {
        parameters.forEach(each -> line(level, each.key() + ": " + each.text()));
        return this;
    }

    /** A factor on the life. */
    public YamlSnippet scatter(int level, String key, double median, double sdLog10) {
        return line(level, key + ": " + lognormal(Figures.of(median, 4), sdLog10));
    }

    public static String lognormal(String median, double sdLog10) {
        return sdLog10 < NO_SCATTER
                ? median
                : "{distribution: lognormal, median: " + median + ", sd_log10: " + number(sdLog10) + "}";
    }

    public static String number(double value) {
        return Figures.of(value, Fit.DIGITS);
    }

    /** Any warnings go here, as a key of the curve that is being written. */
    public YamlSnippet caution() {
        cautionAt = text.length();
        cautionFormat = "      " + CAUTION + ": %s\n";
        return this;
    }

    /** The same within the braces that end the last line. */
    public YamlSnippet cautionInBraces() {
        cautionAt = text.lastIndexOf("}");
        cautionFormat = ", " + CAUTION + ": %s";
        return this;
    }

    /** The same where no key can hold them. */
    public YamlSnippet cautionAsComment() {
        cautionAt = text.length();
        cautionFormat = "# " + CAUTION + ": %s\n";
        return this;
    }

    String with(List<String> warnings) {
        String caution = YamlScalar.of(String.join(" ", warnings).replaceAll("\\p{Cc}", " "));
        return new StringBuilder(text)
                .insert(cautionAt, warnings.isEmpty() ? "" : cautionFormat.replace("%s", caution))
                .toString();
    }
}
