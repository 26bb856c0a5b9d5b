package org.perdure.damage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Style;
import org.perdure.api.Samples;
import org.perdure.damage.internal.LogTable;
import org.perdure.numerics.batch.BatchMath;

/** A fatigue curve given as rows of a load and its cycles to failure, straight between them on log-log axes. */
public final class LifeTable {
    private final LogTable logCycles;
    private final Diagnostic above;
    private final Diagnostic below;

    /**
     * Reads the curve, and refuses one that does not fall.
     *
     * @param inputs what the study gives
     * @param table a declared table
     * @param load its column of loads
     * @param cycles its column of cycles to failure
     */
    public LifeTable(Inputs inputs, Input table, Input load, Input cycles) {
        double[] loads = inputs.constants(load);
        double[] lives =
                DoubleStream.of(inputs.constants(cycles)).map(Math::log).toArray();
        boolean readable = loads.length > 0
                && loads.length == lives.length
                && Double.isFinite(
                        DoubleStream.of(loads).sum() + DoubleStream.of(lives).sum());
        // A fatigue limit is often written as two rows at one load, of which the first is the knee.
        logCycles = readable
                ? LogTable.of(loads, lives, DoubleSummaryStatistics::getMin)
                        .filter(found -> found.size() > 1)
                        .orElse(null)
                : null;
        if (readable && logCycles == null) {
            inputs.refuse(table, "needs at least two different loads, and fewer cycles at each higher one");
        }
        above = Diagnostic.invalid(
                "above-life-table",
                "A cycle lies above the rows of " + table.key() + ", whose last segment is extended; add a row.");
        below = Diagnostic.caution(
                "below-life-table",
                "A cycle lies below the rows of " + table.key()
                        + ", whose last segment is extended with no fatigue limit.");
    }

    /**
     * Reads the curve, and marks each sample that lies beyond its rows.
     *
     * @param batch the samples
     * @param load the loads, each of which is replaced by the damage of one cycle; a load of zero does none
     */
    public void damage(Samples batch, double[] load) {
        int size = batch.size();
        BatchMath.log(load, load, size);
        for (int i = 0; i < size; i++) {
            if (Double.isFinite(load[i])
                    && (load[i] < logCycles.leastLogLoad() - 1e-9 || load[i] > logCycles.greatestLogLoad() + 1e-9)) {
                batch.warn(i, load[i] < logCycles.leastLogLoad() ? below : above);
            }
        }
        logCycles.read(load, load, size);
        BatchMath.scale(-1, load, load, size);
        BatchMath.exp(load, load, size);
    }

    /**
     * Draws the curve.
     *
     * @param plot a plot of load against cycles
     * @param factor the factor on the cycles
     * @param load a load to which the curve is extended, if it lies beyond the rows
     * @return the extended plot
     */
    public Plot on(Plot plot, double factor, double load) {
        double[] loads = logCycles.loads();
        double nearest = Math.min(Math.max(load, loads[0]), loads[loads.length - 1]);
        Plot rows = line(plot, "Tabulated curve", Style.LINE, factor, loads);
        return load > 0 && Math.abs(load / nearest - 1) > 1e-6
                ? line(rows, "Extrapolated", Style.GUIDE, factor, nearest, load)
                : rows;
    }

    private Plot line(Plot plot, String label, Style style, double factor, double... loads) {
        double[] cycles = Arrays.stream(loads).map(Math::log).toArray();
        logCycles.read(cycles, cycles, cycles.length);
        return plot.with(
                label,
                style,
                Arrays.stream(cycles).map(each -> factor * Math.exp(each)).toArray(),
                loads);
    }
}
