package org.perdure.fracture.growth;

import java.util.List;
import java.util.function.Supplier;
import org.perdure.fracture.internal.crack.SampleSelection;

/** The search for one sample's root: secant steps, with bisection where they stray or are slow. The function rises through zero. */
final class RootSearch {
    private static final int TRUSTED_STEPS = 4;

    private final int sample;
    private final double tolerance;
    private double low;
    private double high;
    private double atLow;
    private double atHigh;
    private double next;
    private double last;
    private double atLast;
    private int steps;
    private boolean done;

    /** Evaluates the function for the lanes of a selection. */
    @FunctionalInterface
    interface Evaluator {
        void at(double[] x, double[] values);
    }

    /** The value at an end is NaN if it is not known. Where there is no root between, the result is an infinity. */
    RootSearch(int sample, double low, double atLow, double high, double atHigh, double tolerance) {
        this.sample = sample;
        this.low = low;
        this.atLow = atLow;
        this.high = high;
        this.atHigh = atHigh;
        this.tolerance = tolerance;
        begin();
    }

    /** Solves all, which are in the order of their samples. The view is chosen afresh when half of them are done. */
    static void solve(List<RootSearch> all, SampleSelection view, Supplier<Evaluator> evaluator) {
        RootSearch[] open = all.toArray(new RootSearch[0]);
        int[] samples = new int[open.length];
        int count = open.length;
        while (count > 0) {
            for (int lane = 0; lane < count; lane++) {
                samples[lane] = open[lane].sample;
            }
            view.choose(samples, count);
            iterate(open, view, evaluator.get());
            count = 0;
            for (int lane = 0; lane < view.size(); lane++) {
                if (!open[lane].done) {
                    open[count++] = open[lane];
                }
            }
        }
    }

    private static void iterate(RootSearch[] open, SampleSelection view, Evaluator evaluator) {
        int size = view.size();
        double[] x = view.scratch();
        double[] values = view.scratch();
        int active = size;
        while (2 * active > size) {
            for (int lane = 0; lane < size; lane++) {
                x[lane] = open[lane].done ? open[lane].high : open[lane].next;
            }
            evaluator.at(x, values);
            for (int lane = 0; lane < size; lane++) {
                if (!open[lane].done) {
                    open[lane].take(values[lane]);
                    active -= open[lane].done ? 1 : 0;
                }
            }
        }
    }

    private void begin() {
        if (Double.isNaN(atLow) || Double.isNaN(atHigh)) {
            next = Double.isNaN(atLow) ? low : high;
        } else if (atLow >= 0 || atHigh < 0) {
            next = atLow >= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            done = true;
        } else {
            next = low + (high - low) * atLow / (atLow - atHigh);
            last = next - low < high - next ? low : high;
            atLast = next - low < high - next ? atLow : atHigh;
        }
    }

    private void take(double value) {
        if (Double.isNaN(value)) {
            next = Double.NaN;
            done = true;
        } else if (Double.isNaN(atLow)) {
            atLow = value;
            begin();
        } else if (Double.isNaN(atHigh)) {
            atHigh = value;
            begin();
        } else {
            narrow(value);
        }
    }

    private void narrow(double value) {
        double x = next;
        low = value < 0 ? x : low;
        high = value < 0 ? high : x;
        double secant = value == 0 ? x : x - value * (x - last) / (value - atLast);
        boolean inside = secant >= low && secant <= high;
        // A small value alone could be a level stretch just below zero, and a small step alone a steep far end.
        done = high - low < tolerance || inside && Math.abs(secant - x) < tolerance && Math.abs(value) < tolerance;
        last = x;
        atLast = value;
        steps++;
        next = inside && (done || steps < TRUSTED_STEPS || steps % 2 != 0) ? secant : (low + high) / 2;
    }

    int sample() {
        return sample;
    }

    double root() {
        return next;
    }
}
