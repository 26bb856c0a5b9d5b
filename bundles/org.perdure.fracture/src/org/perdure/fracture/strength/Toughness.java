package org.perdure.fracture.strength;

import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.fracture.crack.CrackKeys;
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
            SCATTER,
            CrackKeys.THICKNESS,
            CrackKeys.OUTER_DIAMETER,
            CrackKeys.INNER_DIAMETER);

    private static final double MPA = 1e6;
    /** Kmin, in MPa√m, and the thickness of the reference specimen. */
    private static final double LEAST = 20;

    private static final double SPECIMEN = 0.025;
    private static final double MEDIAN = Math.pow(Math.log(2), 0.25);
    private static final double CHARPY_SHIFT = 18;
    /** In joules: where the correlation begins to overrate the upper shelf. */
    public static final double GREATEST_CHARPY = 40;

    // Each is null where it plays no part.
    private final Column measured;
    private final Column charpy;
    private final Column scatter;
    /** T − T0. */
    private final Sum aboveTransition;

    private final Sum thickness;

    /** The scope answers at the temperature in question. */
    public Toughness(Inputs scope) {
        boolean transition = scope.has(TRANSITION) || scope.has(CHARPY_TRANSITION);
        boolean byCharpy = !transition && isScaled(scope);
        measured = scope.has(MEASURED) || !transition && !byCharpy ? scope.column(MEASURED) : null;
        charpy = byCharpy ? scope.column(CHARPY) : null;
        thickness = thickness(scope, transition || byCharpy);
        aboveTransition = transition ? aboveTransition(scope) : null;
        scatter = transition ? scope.column(SCATTER, scope.has(SCATTER) ? Double.NaN : MEDIAN) : null;
        if (byCharpy) {
            scope.rule("toughness from Charpy energy, by SINTAP's lower-shelf correlation");
            if (charpy.nominal() > GREATEST_CHARPY) {
                scope.warn(
                        "A Charpy energy above 40 J may lie on the upper shelf, where the correlation overrates the toughness; give the fracture_toughness.");
            } else if (LEAST + fromCharpy(charpy.nominal()) * sizeFactor(thickness.nominal())
                    > upperShelf(charpy.nominal())) {
                scope.warn(
                        "In so thin a wall the correlation gives more than the upper shelf that this Charpy energy assures; give the fracture_toughness.");
            }
        } else if (transition) {
            scope.rule("toughness on the master curve" + (measured == null ? "" : ", up to the fracture_toughness"));
            if (measured == null && aboveTransition.nominal() > 50) {
                scope.warn(
                        "The master curve is used more than 50 K above T0 with no upper shelf, where it overrates the toughness; give the fracture_toughness.");
            }
        }
    }

    /** Whether the toughness comes from a correlation, and so depends on the thickness. */
    public static boolean isScaled(Inputs scope) {
        return scope.has(TRANSITION) || scope.has(CHARPY_TRANSITION) || scope.has(CHARPY) && !scope.has(MEASURED);
    }

    private static Sum aboveTransition(Inputs scope) {
        if (scope.has(TRANSITION) && scope.has(CHARPY_TRANSITION)) {
            scope.refuse(CHARPY_TRANSITION, "give either this or the transition_temperature, not both");
        }
        return Sum.of(scope.has(TRANSITION) ? 0 : CHARPY_SHIFT)
                .plus(1, scope.column(CommonInputs.TEMPERATURE))
                .plus(-1, scope.column(scope.has(TRANSITION) ? TRANSITION : CHARPY_TRANSITION));
    }

    /** The section's, or a shaft's wall. */
    private static Sum thickness(Inputs scope, boolean needed) {
        if (scope.has(CrackKeys.OUTER_DIAMETER) && !scope.has(CrackKeys.THICKNESS)) {
            return Sum.of(0)
                    .plus(0.5, scope.column(CrackKeys.OUTER_DIAMETER))
                    .plus(-0.5, scope.column(CrackKeys.INNER_DIAMETER));
        }
        return needed ? Sum.of(scope.column(CrackKeys.THICKNESS)) : null;
    }

    public double[] values(Batch batch) {
        if (charpy == null && scatter == null) {
            return batch.values(measured);
        }
        int size = batch.size();
        double[] result = scatter == null ? fromCharpy(batch) : onMasterCurve(batch);
        double[] wall = thickness.values(batch);
        for (int i = 0; i < size; i++) {
            result[i] = MPA * Math.max(LEAST + result[i] * sizeFactor(wall[i]), Double.MIN_NORMAL * MPA);
        }
        if (measured != null) {
            Loops.keepLesser(result, batch.values(measured), size);
        }
        return result;
    }

    /** In MPa√m: the cap on the correlation in BS 7910:2013, as public programs quote it. */
    private static double upperShelf(double energy) {
        return 0.54 * energy + 55;
    }

    /** A longer front meets more weak spots. */
    private static double sizeFactor(double wall) {
        return Math.sqrt(Math.sqrt(SPECIMEN / wall));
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

    /** The Charpy energy that gives a toughness in a wall. */
    public static double charpyFor(double toughness, double wall) {
        double root = Math.max((toughness / MPA - LEAST) / sizeFactor(wall) + LEAST, 0) / 12;
        return root * root;
    }

    /** The wall for {@link #charpyFor}, if the study gives one and a Charpy energy. */
    public static Optional<Sum> charpyWall(Inputs scope) {
        return scope.has(CHARPY)
                ? Optional.ofNullable(thickness(scope, scope.has(CrackKeys.THICKNESS)))
                : Optional.empty();
    }
}
