package org.perdure.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The nominal margin across a bracket, as a function of the fraction from 0 to 1. It need not be monotonic: a resonance makes a dip. */
final class NominalScan {
    private static final int STEPS = 64;
    private static final int MOST_TURNS = 8;

    private final DoubleUnaryOperator margin;
    private final TreeMap<Double, Double> known = new TreeMap<>();
    private final List<Double> turns = new ArrayList<>();

    NominalScan(DoubleUnaryOperator margin) {
        this.margin = margin;
        double[] values = new double[STEPS + 1];
        for (int step = 0; step <= STEPS; step++) {
            values[step] = at(step / (double) STEPS);
        }
        for (int step = 1; step < STEPS && turns.size() < MOST_TURNS; step++) {
            // The tolerance keeps rounding on a level stretch from counting as a turn.
            double tolerance = 1e-9 * Math.abs(values[step]);
            boolean dip = values[step] < values[step - 1] - tolerance && values[step] < values[step + 1] + tolerance;
            boolean peak = values[step] > values[step - 1] + tolerance && values[step] > values[step + 1] - tolerance;
            if (dip || peak) {
                turns.add(new BrentOptimizer(1e-7, 1e-9)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(this::at),
                                dip ? GoalType.MINIMIZE : GoalType.MAXIMIZE,
                                new SearchInterval((step - 1.0) / STEPS, (step + 1.0) / STEPS))
                        .getPoint());
            }
        }
    }

    private double at(double fraction) {
        return known.computeIfAbsent(fraction, margin::applyAsDouble);
    }

    /** Where the margin has a dip or a peak. */
    List<Double> turns() {
        return turns;
    }

    boolean failsAtStart() {
        return at(0) < 0;
    }

    boolean isLevel() {
        return known.values().stream().distinct().count() == 1;
    }

    /** Where the margin changes sign, in rising order. */
    List<Double> roots() {
        List<Double> roots = new ArrayList<>();
        List<Double> places = List.copyOf(known.keySet());
        for (int k = 1; k < places.size() && roots.size() < MOST_TURNS; k++) {
            if (at(places.get(k - 1)) < 0 != at(places.get(k)) < 0) {
                roots.add(new BisectionSolver(1e-13)
                        .solve(200, fraction -> at(fraction) < 0 ? -1 : 1, places.get(k - 1), places.get(k)));
            }
        }
        return roots;
    }
}
