package org.perdure.fit.growth;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perdure.api.Range;
import org.perdure.fit.data.TestTable;
import org.perdure.fit.data.YamlSnippet;
import org.perdure.io.BadInputException;
import org.perdure.io.table.ColumnRole;
import org.perdure.io.table.ColumnRoles;
import org.perdure.io.table.TableSource;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;

/**
 * The cycle of some crack growth tests, which decides how a study applies their law.
 *
 * @param ratio the least load over the greatest; empty if it is not known
 * @param countsCompression whether their ranges hold the compressive part; empty if that is not said
 */
public record GrowthCycle(OptionalDouble ratio, Optional<Boolean> countsCompression) {
    private static final Range RATIOS = new Range(-10, 0.99);
    private static final Pattern MINIMUM = Pattern.compile("(.* )?([sσkpf]? ?min|minimum)\\b.*");

    /** From the options as they are typed; each may be null. */
    public static GrowthCycle of(String ratio, String compression) {
        if (compression != null && !compression.matches("(?i)counted|ignored")) {
            throw new BadInputException("--compression " + compression, 0, "must be counted or ignored");
        }
        return new GrowthCycle(
                ratio == null ? OptionalDouble.empty() : OptionalDouble.of(ratioOf(ratio)),
                Optional.ofNullable(compression).map("counted"::equalsIgnoreCase));
    }

    private static double ratioOf(String typed) {
        try {
            Quantity quantity = Quantity.of(typed);
            if (quantity.unit().dimension().equals(Dimension.NONE) && RATIOS.contains(quantity.si())) {
                return quantity.si();
            }
            throw new BadInputException(
                    "--stress-ratio " + typed, 0, "must be a number that is " + RATIOS.describe(Unit.ONE));
        } catch (UnitException fault) {
            throw new BadInputException("--stress-ratio " + typed, 0, fault.getMessage());
        }
    }

    /** Where no ratio is typed, the file's serves. */
    GrowthCycle in(TestTable tests) {
        if (ratio.isPresent()) {
            return this;
        }
        for (int column : tests.unread()) {
            if (ColumnRole.RATIO.suits(tests.table().heading(column))) {
                double[] ratios = Arrays.stream(tests.numbers(column))
                        .filter(each -> !Double.isNaN(each))
                        .distinct()
                        .sorted()
                        .toArray();
                if (ratios.length > 1) {
                    throw tests.refusal("column " + tests.table().label(column)
                            + " varies, but a law is for one stress ratio; choose the rows with "
                            + tests.table().heading(column).name() + "=" + Figures.of(ratios[0]) + " "
                            + TableSource.where(TableSource.WHERE) + ", " + ColumnRoles.orIgnore(column));
                }
                if (ratios.length > 0) {
                    return new GrowthCycle(OptionalDouble.of(ratioOf(Figures.of(ratios[0]))), countsCompression);
                }
            }
        }
        for (int column : tests.unread()) {
            if (countsCompression.isEmpty()
                    && MINIMUM.matcher(ColumnRole.words(
                                    tests.table().heading(column).name()))
                            .matches()
                    && IntStream.range(0, tests.size())
                            .anyMatch(row -> tests.cell(row, column).matches("[-\u2212].*[1-9].*"))) {
                throw tests.refusal("column " + tests.table().label(column)
                        + " shows compression, so the law needs the tests' stress ratio, as in --stress-ratio -1");
            }
        }
        return this;
    }

    /** Tests with no compression have a tensile range. Of others, the whole range is the safe reading. */
    private Optional<Boolean> counts() {
        return countsCompression.or(
                () -> ratio.stream().mapToObj(known -> known < 0).findFirst());
    }

    String account() {
        if (ratio.isEmpty() && countsCompression.isEmpty()) {
            return "The tests' stress ratio is not known, so a study counts compression in its ranges; give --stress-ratio.";
        }
        return (ratio.isPresent()
                        ? "The tests' stress ratio is " + Figures.of(ratio.getAsDouble()) + ", and their"
                        : "The tests'")
                + (counts().orElseThrow()
                        ? " ranges are taken to hold the compressive part of the cycle."
                        : " ranges are taken as the tensile part of the cycle alone.");
    }

    void write(YamlSnippet block, int level) {
        ratio.ifPresent(known -> block.line(level, "stress_ratio: " + YamlSnippet.number(known)));
        counts().ifPresent(counted -> block.line(level, "compression: " + (counted ? "counted" : "ignored")));
    }
}
