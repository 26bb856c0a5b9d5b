package org.perdure.fracture.internal.keys;

import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.numerics.units.Measure;

/** The keys in which a material gives its toughness. */
public final class ToughnessKeys {
    public static final Input MEASURED = Input.number(
                    MATERIAL, "fracture_toughness", Measure.STRESS_INTENSITY, "K at which the crack becomes unstable")
            .positive()
            .example("80 MPa*m^0.5");
    public static final Input CHARPY = Input.number(
                    MATERIAL, "charpy_energy", Measure.ENERGY, "gives the toughness, if there is no other")
            .positive()
            .advanced()
            .example("27 J");
    public static final Input TRANSITION = Input.number(
                    MATERIAL,
                    "transition_temperature",
                    Measure.TEMPERATURE,
                    "T0 of the master curve; the fracture_toughness is then its upper shelf")
            .positive()
            .advanced()
            .example("-20 degC");
    public static final Input CHARPY_TRANSITION = Input.number(
                    MATERIAL, "charpy_27j_temperature", Measure.TEMPERATURE, "gives T0, which lies 18 K below it")
            .positive()
            .advanced()
            .example("0 degC");
    public static final Input TRANSITION_SCATTER = Input.number(
                    MATERIAL,
                    "transition_scatter",
                    Measure.TEMPERATURE_DIFFERENCE,
                    "error of a T0 that is estimated from the charpy_27j_temperature")
            .byDefault("{distribution: normal, mean: 0 K, sd: 15 K}")
            .advanced()
            .example("0 K");
    public static final Input SCATTER = Input.number(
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

    private ToughnessKeys() {}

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
}
