package org.perdure.damage;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.perdure.api.Batch;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.numerics.units.Measure;

/** The levels of the nominal mission, gathered for the plot of a fatigue curve. */
public final class SpectrumPlot {
    private static final String STATIC_FAILURE = "STATIC FAILURE, so the curve does not apply";

    /** Levels closer than this ratio make one step. */
    private static final double STEP = 1.02;

    private static final double LEAST_SHOWN = 0.05;

    private final NavigableMap<Double, Double> counts = new TreeMap<>();

    /** Starts with no level. */
    public SpectrumPlot() {}

    /**
     * Adds a level.
     *
     * @param load its value on the curve's vertical axis
     * @param count its cycles in one mission
     */
    public void add(double load, double count) {
        if (load > 0 && Double.isFinite(load) && count > 0) {
            counts.merge(load, count, Double::sum);
        }
    }

    /** {@return the largest load; zero if nothing cycles} */
    public double largest() {
        return counts.isEmpty() ? 0 : counts.lastKey();
    }

    /**
     * Makes an axis of cycles that also holds the working point and the spectrum, as far as they are finite.
     *
     * @param from the cycles that it reaches down to at least
     * @param to those that it reaches up to at least
     * @param batch the nominal run
     * @param cyclesAtLargest the cycles to failure at the largest load
     * @return the axis
     */
    public Axis cycles(double from, double to, Batch batch, double cyclesAtLargest) {
        DoubleSummaryStatistics shown = DoubleStream.of(
                        cyclesAtLargest,
                        batch.targetLife() * counts.getOrDefault(largest(), 0.0),
                        batch.targetLife()
                                * counts.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum())
                .filter(life -> life > 1e-3 && life < 1e15)
                .summaryStatistics();
        return Axis.of("Life", Measure.CYCLES, Scale.LOG)
                .within(Math.min(from, shown.getMin() / 3), Math.max(to, 3 * shown.getMax()));
    }

    /**
     * Draws the working point, where the largest load meets the curve, and the cycles that the target life asks for.
     *
     * @param plot a plot of load against cycles
     * @param batch the nominal run
     * @param cyclesAtLargest the cycles to failure at the largest load; zero for a static failure
     * @return the extended plot
     */
    public Plot on(Plot plot, Batch batch, double cyclesAtLargest) {
        if (counts.isEmpty()) {
            return cyclesAtLargest > 0
                    ? plot
                    : plot.with(
                            STATIC_FAILURE, Style.GUIDE, new double[] {0, 0}, new double[] {0, Double.POSITIVE_INFINITY
                            });
        }
        Plot loaded = batch.targetLife() > Double.MIN_VALUE && batch.targetLife() < Double.MAX_VALUE
                ? staircase(plot, batch.targetLife())
                : plot;
        String load = counts.size() > 1 ? "largest load" : "load";
        if (cyclesAtLargest > 0 && Double.isFinite(cyclesAtLargest)) {
            return loaded.mark("Working point of the " + load, cyclesAtLargest, largest());
        }
        return loaded.with(
                "The " + load + (cyclesAtLargest > 0 ? ", endured for ever" : "; " + STATIC_FAILURE),
                Style.GUIDE,
                new double[] {0, Double.POSITIVE_INFINITY},
                new double[] {largest(), largest()});
    }

    private Plot staircase(Plot plot, double missions) {
        DoubleStream.Builder xs = DoubleStream.builder().add(0);
        DoubleStream.Builder ys = DoubleStream.builder().add(largest());
        double level = largest();
        double total = 0;
        for (Map.Entry<Double, Double> each :
                counts.tailMap(LEAST_SHOWN * largest(), true).descendingMap().entrySet()) {
            if (each.getKey() * STEP < level) {
                xs.add(total).add(total);
                ys.add(level).add(each.getKey());
                level = each.getKey();
            }
            total += missions * each.getValue();
        }
        return plot.with(
                "Cycles in the target life, at each load or above",
                Style.LINE,
                xs.add(total).add(total).build().toArray(),
                ys.add(level).add(0).build().toArray());
    }
}
