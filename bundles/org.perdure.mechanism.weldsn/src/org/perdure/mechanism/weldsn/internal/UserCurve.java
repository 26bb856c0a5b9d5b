package org.perdure.mechanism.weldsn.internal;

import static org.perdure.api.Source.ASSESSMENT;

import java.util.List;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.numerics.units.Measure;

/** A design curve that the study writes itself. */
final class UserCurve {
    static final String NAME = "user";

    private static final Input RANGE = field(
            "stress_range", Measure.STRESS, "stress range of a point on the first slope, for 'curve: user'", "80 MPa");
    private static final Input CYCLES =
            field("cycles", Measure.NUMBER, "cycles at that point", "2e6").byDefault("2e6");
    private static final Input SLOPE = field("slope", Measure.NUMBER, "m in N = C/range^m", "3")
            .within(new Range(1, 30))
            .byDefault("3");
    private static final Input KNEE = field("knee_cycles", Measure.NUMBER, "cycles at which the slope changes", "1e7");
    private static final Input SECOND_SLOPE = field(
                    "second_slope", Measure.NUMBER, "m beyond the knee; by default the first slope", "5")
            .within(SLOPE.range());
    private static final Input CUT_OFF =
            field("cut_off_cycles", Measure.NUMBER, "cycles beyond which a range does no damage", "1e8");
    private static final Input ENDLESS = Input.flag(
                    ASSESSMENT,
                    "user_curve.endless_below_knee",
                    "whether the knee is a fatigue limit under constant amplitude")
            .advanced();
    private static final Input THICKNESS = field(
                    "reference_thickness", Measure.LENGTH, "thickness up to which the curve holds", "25 mm")
            .byDefault("25 mm");

    static final List<Input> INPUTS = List.of(RANGE, CYCLES, SLOPE, KNEE, SECOND_SLOPE, CUT_OFF, ENDLESS, THICKNESS);

    private static final double THICKNESS_EXPONENT = 0.25;

    private UserCurve() {}

    private static Input field(String key, Measure measure, String help, String example) {
        return Input.number(ASSESSMENT, "user_curve." + key, measure, help)
                .positive()
                .advanced()
                .example(example);
    }

    static WeldCurve read(Inputs inputs) {
        double cycles = inputs.constant(CYCLES);
        double slope = inputs.constant(SLOPE);
        boolean endless = inputs.flag(ENDLESS);
        double cutOff = inputs.has(CUT_OFF) ? inputs.constant(CUT_OFF) : Double.POSITIVE_INFINITY;
        double knee = inputs.has(KNEE) || inputs.has(SECOND_SLOPE) || endless
                ? inputs.constant(KNEE)
                : Math.min(cycles, cutOff);
        if (cycles > knee) {
            inputs.refuse(CYCLES, "the point must lie on the first slope, at or before the knee and the cut-off");
        }
        if (cutOff < knee) {
            inputs.refuse(CUT_OFF, "it must be at or beyond knee_cycles");
        }
        return new WeldCurve(
                inputs.constant(RANGE) * Math.pow(cycles / knee, 1 / slope),
                knee,
                slope,
                inputs.has(SECOND_SLOPE) ? inputs.constant(SECOND_SLOPE) : slope,
                cutOff,
                endless,
                StandardCurves.USUAL_SD,
                new WeldCurve.Thickness(inputs.constant(THICKNESS), THICKNESS_EXPONENT));
    }
}
