package org.perdure.fit;

import java.util.List;
import org.perdure.model.file.Keys;
import org.perdure.model.file.StudyResource;
import org.perdure.numerics.text.Figures;

/** The YAML that a fit gives. It is also a whole file that a study can include. */
final class Snippet {
    /** Correlated constants and polynomials cancel in part, and so need more digits than the data have. */
    static final int DIGITS = 7;

    private static final double NO_SCATTER = 1e-4;

    private final StringBuilder text = new StringBuilder();
    private int cautionAt;
    private String cautionFormat;

    Snippet line(int level, String line) {
        text.append("  ".repeat(level)).append(line).append('\n');
        return this;
    }

    Snippet material(String name, Tests tests) {
        return line(0, "materials:")
                .line(1, StudyResource.quote(name) + ":")
                .line(
                        2,
                        "source: "
                                + StudyResource.quote(
                                        ("fitted to " + tests.file().getFileName()).replaceAll("\\p{Cc}", " ")));
    }

    Snippet parameters(int level, List<Fit.Parameter> parameters) {
        parameters.forEach(each -> line(level, each.key() + ": " + each.text()));
        return this;
    }

    /** A factor on the life. */
    Snippet scatter(int level, String key, double median, double sdLog10) {
        return line(level, key + ": " + lognormal(Figures.of(median, 4), sdLog10));
    }

    static String lognormal(String median, double sdLog10) {
        return sdLog10 < NO_SCATTER
                ? median
                : "{distribution: lognormal, median: " + median + ", sd_log10: " + number(sdLog10) + "}";
    }

    static String number(double value) {
        return Figures.of(value, DIGITS);
    }

    /** Any warnings go here, as a key of the curve that is being written. */
    Snippet caution() {
        cautionAt = text.length();
        cautionFormat = "      " + Keys.CAUTION + ": %s\n";
        return this;
    }

    /** The same within the braces that end the last line. */
    Snippet cautionInBraces() {
        cautionAt = text.lastIndexOf("}");
        cautionFormat = ", " + Keys.CAUTION + ": %s";
        return this;
    }

    String with(List<String> warnings) {
        String caution = StudyResource.quote(String.join(" ", warnings).replaceAll("\\p{Cc}", " "));
        return new StringBuilder(text)
                .insert(cautionAt, warnings.isEmpty() ? "" : cautionFormat.replace("%s", caution))
                .toString();
    }
}
