package org.perdure.fit.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.perdure.fit.data.Outcomes;
import org.perdure.fit.data.TestTable;
import org.perdure.io.table.ColumnRole;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/**
 * Parts that were each looked at once, and so are only known to have been cracked or sound at some age.
 *
 * @param cracked how many at each age
 */
record InspectedParts(double[] cracked, double[] sound) {
    static final ColumnRole CRACKED =
            ColumnRole.named("cracked", Measure.NUMBER, "cracked", "number cracked", "found cracked");
    static final ColumnRole SOUND = ColumnRole.named(
            "sound",
            Measure.NUMBER,
            "sound",
            "not cracked",
            "uncracked",
            "number sound",
            "number not cracked",
            "intact");

    static final ColumnRole INSPECTED =
            ColumnRole.named("inspected", Measure.NUMBER, "inspected", "number inspected", "total");

    static boolean areCounted(TestTable tests) {
        return !tests.all(CRACKED).isEmpty()
                && !(tests.all(SOUND).isEmpty() && tests.all(INSPECTED).isEmpty());
    }

    /** No test that is run to failure is called sound. */
    static boolean areCalledSound(TestTable tests) {
        return tests.all(ColumnRole.OUTCOME).stream()
                .flatMap(column -> IntStream.range(0, tests.size()).mapToObj(row -> tests.cell(row, column)))
                .anyMatch(cell -> "sound".equalsIgnoreCase(cell.strip()));
    }

    static InspectedParts counted(TestTable tests) {
        double[] cracked = counts(tests, CRACKED);
        if (!tests.all(SOUND).isEmpty()) {
            return new InspectedParts(cracked, counts(tests, SOUND));
        }
        double[] sound = counts(tests, INSPECTED);
        for (int row = 0; row < sound.length; row++) {
            sound[row] -= cracked[row];
            if (sound[row] < 0) {
                throw tests.refusal(row, tests.column(INSPECTED), "is less than the number of cracked parts");
            }
        }
        return new InspectedParts(cracked, sound);
    }

    /** With a row for each part, in which a run-out is a sound one. */
    static InspectedParts of(Outcomes outcomes) {
        double[] sound = IntStream.range(0, outcomes.runOuts().length)
                .mapToDouble(row -> outcomes.runOuts()[row] ? 1 : 0)
                .toArray();
        return new InspectedParts(Arrays.stream(sound).map(each -> 1 - each).toArray(), sound);
    }

    private static double[] counts(TestTable tests, ColumnRole role) {
        int column = tests.column(role);
        double[] counts = tests.numbers(column);
        IntStream.range(0, counts.length)
                .filter(row -> !(counts[row] >= 0 && counts[row] < 1e9 && counts[row] % 1 == 0))
                .findFirst()
                .ifPresent(row -> {
                    throw tests.refusal(row, column, "needs a whole number of parts, from 0");
                });
        tests.account(role, column, Unit.ONE);
        return counts;
    }

    /** The share that was cracked at each age, in groups of at least some parts; a share of 0 or 1 has no place on probability paper. */
    double[][] shares(double[] ages) {
        double least =
                Math.sqrt(Arrays.stream(cracked).sum() + Arrays.stream(sound).sum());
        List<double[]> groups = new ArrayList<>();
        double[] sums = new double[3];
        for (int row : IntStream.range(0, ages.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> ages[k]))
                .toList()) {
            sums[0] += ages[row] * (cracked[row] + sound[row]);
            sums[1] += cracked[row];
            sums[2] += cracked[row] + sound[row];
            if (sums[2] >= least && sums[1] > 0 && sums[1] < sums[2]) {
                groups.add(new double[] {sums[0] / sums[2], sums[1] / sums[2]});
                sums = new double[3];
            }
        }
        return new double[][] {
            groups.stream().mapToDouble(group -> group[0]).toArray(),
            groups.stream().mapToDouble(group -> group[1]).toArray()
        };
    }
}
