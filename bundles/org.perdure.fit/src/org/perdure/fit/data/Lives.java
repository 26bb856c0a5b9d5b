package org.perdure.fit.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.io.table.ColumnRole;
import org.perdure.numerics.units.Measure;

/** The cycles of some fatigue tests, which a file may count as reversals. */
public record Lives(double[] cycles, Outcomes outcomes) {
    public static Lives of(TestTable tests) {
        ColumnRole role = tests.require(ColumnRole.CYCLES, ColumnRole.REVERSALS);
        int column = tests.column(role);
        double[] counts = tests.values(role);
        return new Lives(
                Arrays.stream(counts)
                        .map(count -> role.equals(ColumnRole.REVERSALS) ? count / 2 : count)
                        .toArray(),
                Outcomes.of(tests, column, counts, tests.unit(role, column)));
    }

    public static Axis axis(double[] cycles) {
        DoubleSummaryStatistics all = Arrays.stream(cycles).summaryStatistics();
        return Axis.of("Life", Measure.CYCLES, Scale.LOG).within(all.getMin() / 3, all.getMax() * 3);
    }

    /** Of the curve that lies so many standard deviations from the median. */
    public static String label(int score) {
        return score == 0 ? "Median" : Math.abs(score) + " sd " + (score < 0 ? "below" : "above");
    }
}
