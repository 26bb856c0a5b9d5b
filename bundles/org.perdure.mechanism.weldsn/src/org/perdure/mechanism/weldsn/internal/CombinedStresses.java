package org.perdure.mechanism.weldsn.internal;

import org.perdure.api.Batch;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.damage.Accumulation;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
import org.perdure.numerics.units.Measure;

/**
 * Adds the shear and the stress along a weld, each on its own curve. The stress across the weld opens a crack along its
 * toe, and that along it one across the seam. The shear adds to both, and the earlier of the two ends the life.
 */
final class CombinedStresses {
    static final Input ALONG_CURVE = Input.choice(
                    Source.ASSESSMENT,
                    "along_curve",
                    "the class for the stress along the weld",
                    StandardCurves.classes())
            .byDefault("IIW-2016/FAT90")
            .advanced();
    static final Input SHEAR_CURVE = Input.choice(
                    Source.ASSESSMENT,
                    "shear_curve",
                    "the class for the shear; 100 holds for full penetration",
                    StandardCurves.shearNames())
            .byDefault("IIW-2016/FAT80")
            .advanced();
    static final Input INTERACTION = Input.choice(
                    Source.ASSESSMENT,
                    "interaction",
                    "how the shear adds: by the IIW's ellipse, or as a damage, as in Eurocode 3",
                    "gough-pollard",
                    "miner-sum")
            .byDefault("gough-pollard")
            .advanced();
    static final Output ALONG_RANGE =
            Output.of("along_range", Measure.STRESS, "the largest range of the stress along the weld");
    static final Output SHEAR_RANGE = Output.of("shear_range", Measure.STRESS, "the largest range of the shear");

    /** From this share of the larger range on, a smaller one that is out of phase halves the IIW's comparison value. */
    private static final double NOTABLE = 0.15;

    private static final int MOST_ITERATIONS = 30;

    private final WeldStresses stresses;
    private final Strength strength;
    private final CurveLife along;
    private final CurveLife shear;
    private final boolean isElliptic;

    /** The lives with no fatigue limit, the loads over that limit, and whether the crack runs across the seam. */
    record Outcome(double[] life, double[] ofLimit, boolean[] isAlong) {}

    CombinedStresses(
            Inputs inputs, WeldStresses stresses, Strength strength, boolean mayBeEndless, Accumulation accumulation) {
        this.stresses = stresses;
        this.strength = strength;
        along = new CurveLife(
                StandardCurves.named(inputs.choice(ALONG_CURVE)), mayBeEndless, accumulation, stresses.history(), true);
        shear = new CurveLife(
                StandardCurves.ofShear(inputs.choice(SHEAR_CURVE)),
                mayBeEndless,
                accumulation,
                stresses.history(),
                true);
        isElliptic = "gough-pollard".equals(inputs.choice(INTERACTION));
        inputs.rule(
                "the stress along the weld is held against " + inputs.choice(ALONG_CURVE) + ", and the shear against "
                        + inputs.choice(SHEAR_CURVE) + " with the slope 5; the shear adds to each normal stress by "
                        + (isElliptic ? "Gough and Pollard's ellipse" : "its damage"));
    }

    Outcome of(Levels acrossLevels, CurveLife.Outcome across, Levels alongLevels) {
        LoadPath path = acrossLevels.path();
        Batch batch = path.batch();
        LoadSignal shearing = stresses.shear(path);
        CurveLife.Outcome ofShear =
                shear.of(path.levels(shearing), CurveLife.PLAIN, strength.asWelded(shear.curve(), batch), null);
        CurveLife.Outcome ofAlong =
                along.of(alongLevels, CurveLife.PLAIN, strength.asWelded(along.curve(), batch), null);
        Outcome toe = withShear(acrossLevels, across, shearing, ofShear);
        Outcome seam = withShear(alongLevels, ofAlong, shearing, ofShear);
        for (int i = 0; i < batch.size(); i++) {
            // A crack that stays below its limit has no say beside one that does not.
            toe.isAlong()[i] = toe.ofLimit()[i] < 1 == seam.ofLimit()[i] < 1
                    ? seam.life()[i] < toe.life()[i]
                    : toe.ofLimit()[i] < 1;
            toe.life()[i] = (toe.isAlong()[i] ? seam : toe).life()[i];
            toe.ofLimit()[i] = Math.max(toe.ofLimit()[i], seam.ofLimit()[i]);
        }
        if (batch.explains()) {
            System.arraycopy(ofAlong.range(), 0, batch.output(ALONG_RANGE), 0, batch.size());
            System.arraycopy(ofShear.range(), 0, batch.output(SHEAR_RANGE), 0, batch.size());
        }
        return toe;
    }

    private Outcome withShear(Levels levels, CurveLife.Outcome normal, LoadSignal shearing, CurveLife.Outcome ofShear) {
        Batch batch = levels.path().batch();
        double[] allowed = isElliptic ? comparisonValues(levels, shearing, ofShear.range()) : batch.filled(1);
        Outcome both = new Outcome(batch.scratch(), batch.scratch(), new boolean[batch.size()]);
        for (int i = 0; i < batch.size(); i++) {
            both.ofLimit()[i] = isElliptic
                    ? Math.hypot(normal.ofLimit()[i], ofShear.ofLimit()[i]) / Math.sqrt(allowed[i])
                    : Math.max(normal.ofLimit()[i], ofShear.ofLimit()[i]);
            both.life()[i] = isElliptic
                    ? onEllipse(
                            normal.life()[i], 2 / normal.slope(), ofShear.life()[i], 2 / ofShear.slope(), allowed[i])
                    : 1 / (1 / normal.life()[i] + 1 / ofShear.life()[i]);
        }
        return both;
    }

    /** They are 1 if the shear turns with the largest cycle of the normal stress, and fall to 0.5 as it leaves that phase. */
    private static double[] comparisonValues(Levels levels, LoadSignal shearing, double[] shearRange) {
        Batch batch = levels.path().batch();
        double[] range = batch.filled(0);
        double[] inPhase = batch.filled(0);
        double[] from = batch.scratch();
        double[] to = batch.scratch();
        for (Levels extremes = levels.extremes(); extremes.next(); ) {
            extremes.ends(shearing, from, to);
            for (int i = 0; i < batch.size(); i++) {
                double own = Math.abs(extremes.end()[i] - extremes.start()[i]);
                inPhase[i] = own > range[i] ? Math.abs(to[i] - from[i]) : inPhase[i];
                range[i] = Math.max(range[i], own);
            }
        }
        for (int i = 0; i < batch.size(); i++) {
            double smaller = Math.min(range[i], shearRange[i]);
            double apart = smaller == 0
                    ? 0
                    : Math.sqrt(Math.max(1 - Math.pow(inPhase[i] / shearRange[i], 2), 0))
                            * smaller
                            / Math.max(range[i], shearRange[i]);
            range[i] = 1 - Math.min(apart / NOTABLE, 1) / 2;
        }
        return range;
    }

    /** Solves (N/N₁)^p₁ + (N/N₂)^p₂ = allowed, from above, by Newton's method in ln N. */
    private static double onEllipse(double life, double power, double otherLife, double otherPower, double allowed) {
        double one = Math.log(life);
        double other = Math.log(otherLife);
        double log = Math.min(one, other);
        double step = Double.isFinite(log) ? 1 : 0;
        for (int k = 0; k < MOST_ITERATIONS && step > 1e-9; k++) {
            double first = Math.exp(power * (log - one));
            double second = Math.exp(otherPower * (log - other));
            step = (first + second - allowed) / (power * first + otherPower * second);
            log -= step;
        }
        return Math.exp(log);
    }
}
