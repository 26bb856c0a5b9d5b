package org.perdure.fracture.internal.shapes;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.numerics.batch.BatchMath;

/** The section about a crack. A size that the study leaves out is endless. */
record Plate(LinearSum thickness, LinearSum width) {
    /** A Chebyshev fit of cos θ in powers of θ², to 1e-9 up to a right angle. */
    private static final double[] COSINE = {
        -2.629751738060924e-07,
        2.4774579743642555e-05,
        -0.0013888651647242923,
        0.04166665936002459,
        -0.49999999963953046,
        1
    };

    /** Keeps the secant finite where a crack has crossed the whole section. */
    private static final double WIDEST_ANGLE = 0.9999 * Math.PI / 2;

    private static final double LEAST_LIGAMENT = 1e-6;

    static Plate read(Inputs inputs) {
        if (!inputs.has(CrackKeys.THICKNESS)) {
            inputs.warn(
                    Diagnostic.caution(
                            "endless-section",
                            "The location has no thickness, so the section is taken as endless; give it unless the crack stays far smaller."));
        }
        if (!inputs.has(CrackKeys.WIDTH)) {
            inputs.rule("endless width");
        }
        return new Plate(
                LinearSum.of(inputs, CrackKeys.THICKNESS, Double.POSITIVE_INFINITY),
                LinearSum.of(inputs, CrackKeys.WIDTH, Double.POSITIVE_INFINITY));
    }

    /** Bending has a meaning only with a thickness. */
    Set<Term> terms() {
        Set<Term> terms = EnumSet.of(Term.TENSION, Term.LINEAR, Term.QUADRATIC, Term.CUBIC);
        if (thickness.isGiven()) {
            terms.add(Term.BENDING);
        }
        return terms;
    }

    /** Gives cos(πc/W·√x), whose inverse root is Newman and Raju's correction for width. */
    void widthCosine(double[] length, double[] fullWidth, double[] x, double[] result, int size) {
        if (!width.isGiven()) {
            Arrays.fill(result, 0, size, 1);
            return;
        }
        for (int i = 0; i < size; i++) {
            double angle = Math.PI * length[i] / fullWidth[i];
            result[i] = Math.min(angle * angle * x[i], WIDEST_ANGLE * WIDEST_ANGLE);
        }
        BatchMath.polynomial(COSINE, result, result, size);
    }

    /** The share of the section that a flaw of a height and a half length takes away (BS 7910, annex P). */
    private static double lost(double height, double halfLength, double thickness, double width) {
        return height / thickness * Math.max(halfLength / (halfLength + thickness), 2 * halfLength / width);
    }

    /** The stress over a flaw from one depth to another. Under tension the ligament raises it by a factor. */
    static double reference(Term term, double from, double to, double ofTension) {
        return ofTension
                * switch (term) {
                    case LINEAR -> (from + to) / 2;
                    case QUADRATIC -> (from * from + from * to + to * to) / 3;
                    case CUBIC -> (from + to) * (from * from + to * to) / 4;
                    default -> 1;
                };
    }

    /** The share of a section that is left. */
    static double left(double lost) {
        return Math.max(1 - lost, LEAST_LIGAMENT);
    }

    /** A plastic hinge carries 1.5 times the moment of first yield, times the square of the share that is left. */
    static double inBending(double leftSquared) {
        return 2 / (3 * leftSquared);
    }

    static Yielding interacting(Yielding ofEachLoad) {
        return new Yielding() {
            @Override
            public void reference(
                    Batch batch, Term term, double[] depth, double[] length, boolean net, double[] result) {
                ofEachLoad.reference(batch, term, depth, length, net, result);
            }

            @Override
            public boolean isPlate() {
                return true;
            }
        };
    }

    /** For a flaw at the surface, of which the section holds a share: 1, or 0.5 in a corner. */
    Yielding yielding(double share) {
        return interacting((batch, term, depth, length, net, result) ->
                reference(batch, term, new Flaw(batch.filled(0), depth, length, share, false), net, result));
    }

    /** From one depth to another, with its half length and the share of it that the section holds. */
    record Flaw(double[] from, double[] to, double[] length, double share, boolean buried) {}

    /** For each lane. */
    void reference(Batch batch, Term term, Flaw flaw, boolean net, double[] result) {
        int size = batch.size();
        if (net) {
            ofLigament(batch, term, flaw, result);
            return;
        }
        switch (term) {
            case BENDING -> {
                double[] wall = thickness.read(batch);
                for (int i = 0; i < size; i++) {
                    result[i] = 1 - (flaw.from()[i] + flaw.to()[i]) / wall[i];
                }
            }
            case LINEAR -> meanDepth(flaw.from(), flaw.to(), result, size);
            case QUADRATIC -> meanSquare(flaw.from(), flaw.to(), result, size);
            case CUBIC -> meanCube(flaw.from(), flaw.to(), result, size);
            default -> Arrays.fill(result, 0, size, 1);
        }
    }

    /**
     * With the lost share α, an open flaw has Pm/(1 − α). A buried one, with the ligament p to the nearer surface, has
     * Pm·(α + √(α² + D))/D, where D = (1 − α)² + 4pα/t (BS 7910, annex P).
     */
    private void ofLigament(Batch batch, Term term, Flaw flaw, double[] result) {
        double[] wall = thickness.read(batch);
        double[] breadth = width.read(batch);
        for (int i = 0; i < batch.size(); i++) {
            double lost =
                    1 - left(lost(flaw.to()[i] - flaw.from()[i], flaw.length()[i], wall[i], breadth[i] / flaw.share()));
            double eccentric = flaw.buried() ? lost : 0;
            double d = (1 - lost) * (1 - lost) + 4 * Math.max(flaw.from()[i], 0) * eccentric / wall[i];
            result[i] = term == Term.BENDING
                    ? inBending(d)
                    : reference(
                            term, flaw.from()[i], flaw.to()[i], (eccentric + Math.sqrt(eccentric * eccentric + d)) / d);
        }
    }

    private static void meanDepth(double[] from, double[] to, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = (from[i] + to[i]) * 0.5;
        }
    }

    private static void meanSquare(double[] from, double[] to, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = (from[i] * (from[i] + to[i]) + to[i] * to[i]) * (1 / 3.0);
        }
    }

    private static void meanCube(double[] from, double[] to, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = (from[i] + to[i]) * (from[i] * from[i] + to[i] * to[i]) * 0.25;
        }
    }
}
