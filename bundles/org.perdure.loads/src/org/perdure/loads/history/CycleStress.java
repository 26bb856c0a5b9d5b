package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.List;
import org.perdure.loads.counting.CycleList;
import org.perdure.numerics.tensor.Tensor;

/** The stress tensor in the present cycle of a pass, without the residual stress. */
public final class CycleStress {
    private final Levels levels;
    private final Tensors tensors;

    CycleStress(Levels levels) {
        this.levels = levels;
        tensors = levels.path().tensors();
    }

    /**
     * Measures a cycle.
     *
     * @param sample its place in the batch
     * @return the stress at its end less that at its start
     */
    public Tensor range(int sample) {
        return tensors.at(sample, levels.endInstant(sample))
                .plus(-1, tensors.at(sample, levels.startInstant(sample)))
                .times(levels.widening(sample));
    }

    /**
     * Measures a cycle.
     *
     * @param sample its place in the batch
     * @return the stress midway between its ends
     */
    public Tensor mean(int sample) {
        return tensors.at(sample, levels.endInstant(sample))
                .plus(1, tensors.at(sample, levels.startInstant(sample)))
                .times(0.5);
    }

    /**
     * Follows a cycle.
     *
     * @param sample its place in the batch
     * @return the stress at each instant that it passes
     */
    public List<Tensor> way(int sample) {
        Tensor mean = mean(sample);
        double widening = levels.widening(sample);
        int[] passed = levels.cycle(sample).passed();
        List<Tensor> way = new ArrayList<>(passed.length);
        for (int instant : passed) {
            way.add(mean.plus(widening, tensors.at(sample, instant).plus(-1, mean)));
        }
        return way;
    }

    /**
     * Measures the shear on the plane along a cycle's way. The longest chord joins the point that is farthest from the
     * middle of the cycle's ends to the point that is farthest from that one.
     *
     * @param sample its place in the batch
     * @return the length of that chord, and at least the change of shear between the ends
     */
    public double shearRange(int sample) {
        LoadSignal one = tensors.shears().get(0);
        LoadSignal other = tensors.shears().get(1);
        CycleList.Cycle cycle = levels.cycle(sample);
        double x = one.at(sample, cycle.start());
        double y = other.at(sample, cycle.start());
        double dx = one.at(sample, cycle.end()) - x;
        double dy = other.at(sample, cycle.end()) - y;
        double longest = dx * dx + dy * dy;
        x += dx / 2;
        y += dy / 2;
        for (int round = 0; cycle.passed().length > 2 && round < 2; round++) {
            double farthest = -1;
            int found = 0;
            for (int instant : cycle.passed()) {
                dx = one.at(sample, instant) - x;
                dy = other.at(sample, instant) - y;
                found = dx * dx + dy * dy > farthest ? instant : found;
                farthest = Math.max(farthest, dx * dx + dy * dy);
            }
            x = one.at(sample, found);
            y = other.at(sample, found);
            longest = Math.max(longest, farthest);
        }
        return Math.sqrt(longest) * levels.widening(sample);
    }

    /**
     * Measures how far a cycle strays from the straight way between its ends.
     *
     * @param sample its place in the batch
     * @param range the cycle's {@link #range}
     * @return the square of the deviator's width at right angles to that range, as a shear stress (J2)
     */
    public double outOfPhaseSquare(int sample, Tensor range) {
        int[] passed = levels.cycle(sample).passed();
        if (passed.length <= 2) {
            return 0;
        }
        Tensor axis = range.deviator();
        double length = Math.max(axis.dot(axis), Double.MIN_NORMAL);
        Tensor[] aside = new Tensor[passed.length];
        for (int k = 0; k < aside.length; k++) {
            Tensor own = tensors.at(sample, passed[k]).deviator();
            aside[k] = own.plus(-own.dot(axis) / length, axis);
        }
        // The farthest point from any point, and the farthest from that, span nearly the whole width.
        Tensor from = aside[0];
        double widest = 0;
        for (int round = 0; round < 3; round++) {
            Tensor start = from;
            for (Tensor each : aside) {
                Tensor chord = each.plus(-1, start);
                if (chord.dot(chord) > widest) {
                    widest = chord.dot(chord);
                    from = each;
                }
            }
        }
        return widest / 2 * Math.pow(levels.widening(sample), 2);
    }

    /** Raises the range and the mean of each cycle's normal stress to von Mises's. They keep their signs. */
    void raiseToVonMises(double[] start, double[] end) {
        for (int i = 0; i < levels.path().batch().size(); i++) {
            double range = Math.copySign(Math.max(Math.abs(end[i] - start[i]), range(i).vonMises()), end[i] - start[i]);
            double mean = (start[i] + end[i]) / 2 * Tensors.excess(mean(i));
            start[i] = mean - range / 2;
            end[i] = mean + range / 2;
        }
    }
}
