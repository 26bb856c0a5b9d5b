package org.perdure.fracture.strength;

import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import java.util.function.Supplier;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.fracture.crack.CrackKeys;
import org.perdure.fracture.crack.FrontLength;
import org.perdure.fracture.crack.Gauge;
import org.perdure.loads.mission.Loops;
import org.perdure.loads.mission.Sum;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Measure;

/** The fracture toughness at one temperature: as measured, on the master curve of the transition, or from Charpy energy. */
public final class Toughness {
    public static final Input MEASURED = Input.number(
                    MATERIAL, "fracture_toughness", Measure.STRESS_INTENSITY, "K at which the crack becomes unstable")
            .positive()
            .example("80 MPa*m^0.5");
    private static final Input CHARPY = Input.number(
                    MATERIAL, "charpy_energy", Measure.ENERGY, "gives the toughness, if there is no other")
            .positive()
            .advanced()
            .example("27 J");
    private static final Input TRANSITION = Input.number(
                    MATERIAL,
                    "transition_temperature",
                    Measure.TEMPERATURE,
                    "T0 of the master curve; the fracture_toughness is then its upper shelf")
            .positive()
            .advanced()
            .example("-20 degC");
    private static final Input CHARPY_TRANSITION = Input.number(
                    MATERIAL, "charpy_27j_temperature", Measure.TEMPERATURE, "gives T0, which lies 18 K below it")
            .positive()
            .advanced()
            .example("0 degC");
    private static final Input TRANSITION_SCATTER = Input.number(
                    MATERIAL,
                    "transition_scatter",
                    Measure.TEMPERATURE_DIFFERENCE,
                    "error of a T0 that is estimated from the charpy_27j_temperature")
            .byDefault("{distribution: normal, mean: 0 K, sd: 15 K}")
            .advanced()
            .example("0 K");
    private static final Input SCATTER = Input.number(
                    MATERIAL,
                    "master_curve_scatter",
                    Measure.NUMBER,
                    "(K - Kmin)/(K0 - Kmin); nominally the median, 0.912")
            .within(Range.NOT_NEGATIVE)
            .byDefault("{distribution: weibull, shape: 4, scale: 1}")
            .advanced();
    public static final List<Input> INPUTS = List.of(
            MEASURED,
            CHARPY,
            TRANSITION,
            CHARPY_TRANSITION,
            TRANSITION_SCATTER,
            SCATTER,
            CrackKeys.THICKNESS,
            CrackKeys.WIDTH,
            CrackKeys.OUTER_DIAMETER,
            CrackKeys.INNER_DIAMETER);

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
    private final Sum aboveTransition;

    /** The scope answers at the temperature in question. */
    public Toughness(Inputs scope) {
        boolean transition = scope.has(TRANSITION) || scope.has(CHARPY_TRANSITION);
        boolean byCharpy = !transition && isScaled(scope);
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

    /** Whether the toughness comes from a correlation, and so depends on the length of the front. */
    public static boolean isScaled(Inputs scope) {
        return scope.has(TRANSITION) || scope.has(CHARPY_TRANSITION) || scope.has(CHARPY) && !scope.has(MEASURED);
    }

    /** Whether the toughness, or the Charpy energy that a toughness needs, depends on the length of the front. */
    public static boolean usesFront(Inputs scope) {
        return isScaled(scope) || scope.has(CHARPY);
    }

    /** Whether a shape whose front runs through the thickness is to read that. */
    public static boolean needsThickness(Inputs scope) {
        return !scope.has(CrackKeys.FRONT_LENGTH)
                && (isScaled(scope) || usesFront(scope) && scope.has(CrackKeys.THICKNESS));
    }

    private static Sum aboveTransition(Inputs scope) {
        if (scope.has(TRANSITION) && scope.has(CHARPY_TRANSITION)) {
            scope.refuse(CHARPY_TRANSITION, "give either this or the transition_temperature, not both");
        }
        Sum above = Sum.of(scope.column(CommonInputs.TEMPERATURE));
        if (scope.has(TRANSITION)) {
            return above.plus(-1, scope.column(TRANSITION));
        }
        scope.rule("T0 lies 18 K below the charpy_27j_temperature"
                + (scope.has(TRANSITION_SCATTER) ? "" : ", with a standard deviation of 15 K"));
        return above.plus(Sum.of(CHARPY_SHIFT))
                .plus(-1, scope.column(CHARPY_TRANSITION))
                .plus(-1, scope.column(TRANSITION_SCATTER));
    }

    /** Follows the gauge: each call of the supplier gives the toughness at its present size, in one and the same array. */
    public Supplier<double[]> on(Gauge gauge) {
        Batch batch = gauge.view();
        if (charpy == null && scatter == null) {
            double[] values = batch.values(measured);
            return () -> values;
        }
        double[] ofSpecimen = scatter == null ? fromCharpy(batch) : onMasterCurve(batch);
        double[] shelf = measured == null ? Loops.filled(batch, Double.POSITIVE_INFINITY) : batch.values(measured);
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
        Loops.scale(0.019, result, result, size);
        BatchMath.exp(result, result, size);
        for (int i = 0; i < size; i++) {
            result[i] = (11 + 77 * result[i]) * factor[i];
        }
        return result;
    }

    /** The Charpy energy that gives a toughness on a front of some length. */
    public static double charpyFor(double toughness, double front) {
        double root = Math.max((toughness / MPA - LEAST) / sizeFactor(front) + LEAST, 0) / 12;
        return Math.max(root * root, (toughness / MPA - SHELF_START) / SHELF_SLOPE);
    }

    /** Whether the material has a Charpy energy, in which a required toughness is then given too. */
    public static boolean hasCharpy(Inputs scope) {
        return scope.has(CHARPY);
    }
}
