package org.perdure.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The factor that a heading puts on a count, as in "kcycles" or "Cycles x 10^3". */
public final class Multiplier {
    private static final Pattern THOUSANDS = Pattern.compile("kilo|\\bk ?(cyc|rev)|thousand");
    private static final Pattern MILLIONS = Pattern.compile("mega|\\bm ?(cyc|rev)|million|\\bmio\\b");

    private static final Pattern IN_WORDS = Pattern.compile("(hundred|thousand|million)s?\\b");
    /** Either sign of the exponent is in use for the same thing. */
    private static final Pattern POWER = Pattern.compile(
            "(?:\\b|[x×*])(?:10 ?(?:\\^|\\*\\*) ?|1e\\+? ?)([1-9])\\b|(?:\\b|[x×*])1((?: ?000){1,2})\\b");

    private Multiplier() {}

    public static double of(Heading heading) {
        return in(ColumnRole.words(heading));
    }

    /** That which stands with a unit, as in "1000 h" or "hundreds of h". */
    public static double ofUnit(Heading heading) {
        Matcher spelt = IN_WORDS.matcher(ColumnRole.words(heading.text()));
        return spelt.find()
                ? in(spelt.group())
                : heading.writtenUnit().isPresent() ? 1 : in(ColumnRole.words(heading.unitText()));
    }

    private static double in(String text) {
        String words = text.replaceAll("10\u207b?³", "10^3").replaceAll("10\u207b?\u2076", "10^6");
        Matcher power = POWER.matcher(words);
        if (power.find()) {
            return Math.pow(
                    10,
                    power.group(1) != null
                            ? Integer.parseInt(power.group(1))
                            : power.group(2).replace(" ", "").length());
        }
        return THOUSANDS.matcher(words).find()
                ? 1e3
                : MILLIONS.matcher(words).find() ? 1e6 : words.contains("hundred") ? 100 : 1;
    }
}
