package org.perdure.loads.mission;

import static org.perdure.api.Source.LOCATION;
import static org.perdure.api.Source.MISSION;

import java.util.List;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.api.batch.LinearSum;
import org.perdure.numerics.units.Measure;

/** The keys in which a study writes its loads. */
public final class LoadInputs {
    public static final Input THERMAL_STRESS =
            stress(LOCATION, "thermal_stress", "thermal stress at full load, added to the stress", "40 MPa");
    public static final Input BENDING_STRESS = stress(
            LOCATION,
            "bending_stress",
            "bending stress at full load, at the assessed or cracked surface; added to the stress",
            "100 MPa");
    public static final Input BIAXIALITY = Input.number(
                    LOCATION, "biaxiality", Measure.NUMBER, "primary stress along the crack over that across it")
            .advanced()
            .load()
            .example("0.5");
    public static final Input STRESS_PROFILE = profile(LOCATION, "", "stress");
    public static final Input THERMAL_PROFILE = profile(LOCATION, "", "thermal_stress");
    public static final Input RESIDUAL_PROFILE = profile(LOCATION, "", "residual_stress");
    public static final Input RESIDUAL_STRESS =
            stress(LOCATION, "residual_stress", "adds to the peak and the mean, not to the range", "30 MPa");
    public static final Input MEAN_STRESS = stress(
            LOCATION, "mean_stress", "steady stress under a vibration; by default the stress, or zero", "300 MPa");
    public static final Input ALTERNATING_STRESS = stress(
                    LOCATION, "alternating_stress", "amplitude of a vibration, for use with no mission", "150 MPa")
            .within(Range.NOT_NEGATIVE);

    public static final Input BLOCKS = Input.list(MISSION, "blocks", "cycles already counted, in their order");
    public static final Input NAME = Input.text(MISSION, "blocks.name", "says what the block is, and changes no result")
            .advanced()
            .example("start");
    public static final Input CYCLES = Input.number(MISSION, "blocks.cycles", Measure.NUMBER, "how many in one mission")
            .within(Range.NOT_NEGATIVE)
            .load()
            .byDefault("1");
    public static final Input MIN_FACTOR = Input.number(
                    MISSION, "blocks.min_factor", Measure.NUMBER, "least share of the full load")
            .load()
            .example("0");
    public static final Input MAX_FACTOR = Input.number(
                    MISSION, "blocks.max_factor", Measure.NUMBER, "greatest share of the full load")
            .load()
            .example("1");
    public static final Input MIN_STRESS =
            stress(MISSION, "blocks.min_stress", "least stress, in place of the factor", "0 MPa");
    public static final Input MAX_STRESS =
            stress(MISSION, "blocks.max_stress", "greatest stress, in place of the factor", "250 MPa");
    public static final Input HOLD_TIME = Input.number(
                    MISSION, "blocks.hold_time", Measure.TIME, "time at the greatest load in each cycle")
            .load()
            .within(Range.NOT_NEGATIVE)
            .example("500 h");
    public static final Input TEMPERATURE = Input.number(
                    MISSION, "blocks.temperature", Measure.TEMPERATURE, "replaces the location's temperature")
            .positive()
            .advanced()
            .example("550 degC");
    public static final Input HISTORY = Input.history(MISSION, "history", "measured loads, in place of blocks")
            .load()
            .advanced()
            .example("[0, 1, 0.4, 0.9]");
    public static final Input SCATTER = Input.number(
                    MISSION, "scatter", Measure.NUMBER, "factor on all of the mission's stresses")
            .load()
            .positive()
            .advanced()
            .example("1");

    public static final Input OVERSPEED = Input.number(
                    MISSION, "overspeed", Measure.NUMBER, "speed that must be survived, over the full speed")
            .within(new Range(1, 10))
            .advanced()
            .load()
            .example("1.2");
    public static final Input STARTUP = Input.list(
                    MISSION, "startup", "steps of a start-up, in each of which the crack must hold")
            .advanced();

    /** What every {@link Loading} may read. */
    public static final List<Input> STRESSES = List.of(
            CommonInputs.STRESS,
            BENDING_STRESS,
            THERMAL_STRESS,
            MEAN_STRESS,
            ALTERNATING_STRESS,
            CommonInputs.TEMPERATURE.advanced(),
            BLOCKS,
            NAME,
            CYCLES,
            MIN_FACTOR,
            MAX_FACTOR,
            MIN_STRESS,
            MAX_STRESS,
            HOLD_TIME.advanced(),
            TEMPERATURE,
            HISTORY,
            SCATTER,
            OVERSPEED,
            CommonInputs.DURATION.advanced());

    private LoadInputs() {}

    private static Input stress(Source source, String key, String help, String example) {
        return Input.number(source, key, Measure.STRESS, help).advanced().example(example);
    }

    /** The coefficients of a stress's variation below the surface. The list is empty, or a key with its dot. */
    public static Input profile(Source source, String list, String stress) {
        return Input.numbers(
                        source,
                        list + stress + "_profile",
                        Measure.NUMBER,
                        "p0 to p3 in " + stress + "*(p0 + p1*x/L + p2*(x/L)^2 + p3*(x/L)^3)")
                .advanced()
                .load()
                .example("[1, -1.5, 1]");
    }

    /** The location's stress at full load, with its bending and its thermal stress. */
    public static LinearSum fullLoad(Inputs inputs) {
        return LinearSum.of(inputs, THERMAL_STRESS, 0).plus(primary(inputs));
    }

    /** The same without the thermal stress. */
    public static LinearSum primary(Inputs inputs) {
        return membrane(inputs).plus(LinearSum.of(inputs, BENDING_STRESS, 0));
    }

    /** The primary stress on the face where bending adds to the membrane stress, with a share of that bending. */
    public static LinearSum onWorseFace(Inputs inputs, double ofBending) {
        LinearSum membrane = membrane(inputs);
        if (!inputs.has(BENDING_STRESS)) {
            return membrane;
        }
        Column bending = inputs.column(BENDING_STRESS);
        return membrane.plus(membrane.nominal() * bending.nominal() < 0 ? -ofBending : ofBending, bending);
    }

    private static LinearSum membrane(Inputs inputs) {
        return inputs.has(CommonInputs.STRESS) || !inputs.has(THERMAL_STRESS) && !inputs.has(BENDING_STRESS)
                ? LinearSum.of(inputs.column(CommonInputs.STRESS))
                : LinearSum.of(0);
    }

    /** The inputs as rare ones, which a starter study leaves out. */
    public static List<Input> advanced(List<Input> inputs) {
        return inputs.stream().map(Input::advanced).toList();
    }
}
