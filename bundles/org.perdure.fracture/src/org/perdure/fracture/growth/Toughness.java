package org.perdure.fracture.growth;

import static org.perdure.fracture.internal.keys.ToughnessKeys.CHARPY;
import static org.perdure.fracture.internal.keys.ToughnessKeys.CHARPY_TRANSITION;
import static org.perdure.fracture.internal.keys.ToughnessKeys.MEASURED;
import static org.perdure.fracture.internal.keys.ToughnessKeys.SCATTER;
import static org.perdure.fracture.internal.keys.ToughnessKeys.TRANSITION;
import static org.perdure.fracture.internal.keys.ToughnessKeys.TRANSITION_SCATTER;

import java.util.function.Supplier;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.internal.crack.FrontLength;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.fracture.internal.keys.ToughnessKeys;
import org.perdure.numerics.batch.BatchMath;

/** The fracture toughness at one temperature: as measured, on the master curve of the transition, or from Charpy energy. */
public final class Toughness {

    private static final double MPA = 1e6;
    /** Kmin, in MPa√m. */
    private static final double LEAST = 20;

    private static final double MEDIAN = Math.pow(Math.log(2), 0.25);
    private static final double CHARPY_SHIFT = 18;
    // The upper shelf 0.54·KV + 55, in MPa√m: the cap on the correlation in BS 7910:2013, as public programs quote it.
    private static final double SHELF_SLOPE = 0.54;
    private static final double SHELF_START = 55;

    // Each is null where it plays no part.
    private final Column measured;
    private final Column charpy;
    private final Column scatter;
    /** T − T0. */
    private final LinearSum aboveTransition;

    /**
     * Reads the toughness.
     *
     * @param scope answers at the temperature in question
     */
    public Toughness(Inputs scope) {
        boolean transition = scope.has(TRANSITION) || scope.has(CHARPY_TRANSITION);
        boolean byCharpy = !transition && ToughnessKeys.isScaled(scope);
        measured = scope.has(MEASURED) || !transition && !byCharpy ? scope.column(MEASURED) : null;
        charpy = byCharpy ? scope.column(CHARPY) : null;

        aboveTransition = transition ? aboveTransition(scope) : null;
        scatter = transition ? scope.column(SCATTER, scope.has(SCATTER) ? Double.NaN : MEDIAN) : null;
        if (byCharpy) {
            scope.rule(
                    "toughness from Charpy energy, by SINTAP's lower-shelf correlation, up to the upper shelf that the energy assures");
        } else if (transition) {
            scope.rule("toughness on the master curve" + (measured == null ? "" : ", up to the fracture_toughness"));
            if (measured == null && aboveTransition.nominal() > 50) {
                scope.warn(
                        Diagnostic.invalid(
                                "no-upper-shelf",
                                "The master curve is used more than 50 K above T0 with no upper shelf, where it overrates the toughness; give the fracture_toughness."));
            }
        }
    }

    private static LinearSum aboveTransition(Inputs scope) {
        if (scope.has(TRANSITION) && scope.has(CHARPY_TRANSITION)) {
            scope.refuse(CHARPY_TRANSITION, "give either this or the transition_temperature, not both");
        }
        LinearSum above = LinearSum.of(scope.column(CommonInputs.TEMPERATURE));
        if (scope.has(TRANSITION)) {
            return above.plus(-1, scope.column(TRANSITION));
        }
        scope.rule("T0 lies 18 K below the charpy_27j_temperature"
                + (scope.has(TRANSITION_SCATTER) ? "" : ", with a standard deviation of 15 K"));
        return above.plus(LinearSum.of(CHARPY_SHIFT))
                .plus(-1, scope.column(CHARPY_TRANSITION))
                .plus(-1, scope.column(TRANSITION_SCATTER));
    }

    /**
     * Measures some cracks against it.
     *
     * @param crack the cracks, in a load case at this temperature
     * @return the meter of their greatest K over the toughness
     */
    public FailureCriterion.Meter meter(LoadedCrack crack) {
        Supplier<double[]> toughness = on(crack);
        return result -> {
            crack.greatestIntensity(result);
            BatchMath.divide(result, toughness.get(), crack.samples().size());
        };
    }

    /**
     * Follows some cracks, since a toughness from a correlation falls as the front grows.
     *
     * @param crack the cracks
     * @return gives the toughness at their present size, in one array that must not be changed
     */
    public Supplier<double[]> on(LoadedCrack crack) {
        return on(crack.gauge(), crack.gauge().view());
    }

    /** The batch has the gauge's lanes, at the temperature in question. */
    Supplier<double[]> on(StressIntensities gauge, Batch batch) {
        if (charpy == null && scatter == null) {
            double[] values = batch.values(measured);
            return () -> values;
        }
        double[] ofSpecimen = scatter == null ? fromCharpy(batch) : onMasterCurve(batch);
        double[] shelf = measured == null ? batch.filled(Double.POSITIVE_INFINITY) : batch.values(measured);
        for (int i = 0; charpy != null && i < batch.size(); i++) {
            shelf[i] = MPA * (SHELF_SLOPE * batch.values(charpy)[i] + SHELF_START);
        }
        FrontLength front = gauge.crack().frontLength().orElseThrow();
        double[] result = batch.scratch();
        return () -> {
            front.measure(gauge, result);
            for (int i = 0; i < batch.size(); i++) {
                result[i] = Math.min(
                        MPA * Math.max(LEAST + ofSpecimen[i] * sizeFactor(result[i]), Double.MIN_NORMAL * MPA),
                        shelf[i]);
            }
            return result;
        };
    }

    /** A longer front meets more weak spots. */
    private static double sizeFactor(double front) {
        return Math.sqrt(Math.sqrt(FrontLength.SPECIMEN / front));
    }

    /** K − Kmin of the reference specimen: 12·√KV − 20 (Gubeljak et al. 2009, eq. 6). */
    private static double fromCharpy(double energy) {
        return 12 * Math.sqrt(energy) - LEAST;
    }

    private double[] fromCharpy(Batch batch) {
        double[] result = batch.scratch();
        double[] energy = batch.values(charpy);
        for (int i = 0; i < batch.size(); i++) {
            result[i] = fromCharpy(energy[i]);
        }
        return result;
    }

    /** K − Kmin of the reference specimen, whose scale is 11 + 77·exp(0.019(T − T0)) (Wallin 2002). */
    private double[] onMasterCurve(Batch batch) {
        int size = batch.size();
        double[] result = aboveTransition.values(batch);
        double[] factor = batch.values(scatter);
        BatchMath.scale(0.019, result, result, size);
        BatchMath.exp(result, result, size);
        for (int i = 0; i < size; i++) {
            result[i] = (11 + 77 * result[i]) * factor[i];
        }
        return result;
    }

    /**
     * Inverts the correlation with Charpy energy.
     *
     * @param toughness the toughness that is needed
     * @param front the length of the crack's front
     * @return the energy that gives it
     */
    public static double charpyFor(double toughness, double front) {
        double root = Math.max((toughness / MPA - LEAST) / sizeFactor(front) + LEAST, 0) / 12;
        return Math.max(root * root, (toughness / MPA - SHELF_START) / SHELF_SLOPE);
    }

    /**
     * Tells whether {@link #charpyFor} applies, during preparation.
     *
     * @param inputs what the study gives
     * @param crack the crack
     * @return whether the material has a Charpy energy, and the length of the front is known
     */
    public static boolean hasCharpy(Inputs inputs, Crack crack) {
        return inputs.has(CHARPY) && crack.model().frontLength().isPresent();
    }
}
