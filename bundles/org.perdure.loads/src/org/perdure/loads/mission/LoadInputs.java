package org.perdure.loads.mission;

import static org.perdure.api.Source.LOCATION;
import static org.perdure.api.Source.MISSION;

import java.util.List;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.numerics.units.Measure;

/** The keys in which a study writes its loads. */
public final class LoadInputs {
    /** The location's {@code thermal_stress}. */
    public static final Input THERMAL_STRESS =
            stress(LOCATION, "thermal_stress", "thermal stress at full load, added to the stress", "40 MPa");
    /** The location's {@code bending_stress}. */
    public static final Input BENDING_STRESS = stress(
            LOCATION,
            "bending_stress",
            "bending stress at full load, at the assessed or cracked surface; added to the stress",
            "100 MPa");
    /** The location's {@code biaxiality}. */
    public static final Input BIAXIALITY = Input.number(
                    LOCATION, "biaxiality", Measure.NUMBER, "primary stress along the crack over that across it")
            .advanced()
            .load()
            .example("0.5");
    /** The location's {@code stress_profile}. */
    public static final Input STRESS_PROFILE = profile("stress");
    /** The location's {@code thermal_stress_profile}. */
    public static final Input THERMAL_PROFILE = profile("thermal_stress");
    /** The location's {@code residual_stress_profile}. */
    public static final Input RESIDUAL_PROFILE = profile("residual_stress");
    /** The location's {@code residual_stress}. */
    public static final Input RESIDUAL_STRESS =
            stress(LOCATION, "residual_stress", "adds to the peak and the mean, not to the range", "30 MPa");
    /** The location's {@code mean_stress}. */
    public static final Input MEAN_STRESS = stress(
            LOCATION, "mean_stress", "steady stress under a vibration; by default the stress, or zero", "300 MPa");
    /** The location's {@code alternating_stress}. */
    public static final Input ALTERNATING_STRESS = stress(
                    LOCATION, "alternating_stress", "amplitude of a vibration, for use with no mission", "150 MPa")
            .within(Range.NOT_NEGATIVE);

    /** The mission's {@code blocks}. */
    public static final Input BLOCKS = Input.list(MISSION, "blocks", "cycles already counted, in their order");
    /** A block's {@code name}. */
    public static final Input NAME = Input.text(MISSION, "blocks.name", "says what the block is, and changes no result")
            .advanced()
            .example("start");
    /** A block's {@code cycles}. */
    public static final Input CYCLES = Input.number(MISSION, "blocks.cycles", Measure.NUMBER, "how many in one mission")
            .within(Range.NOT_NEGATIVE)
            .load()
            .byDefault("1");
    /** A block's {@code min_factor}. */
    public static final Input MIN_FACTOR = Input.number(
                    MISSION, "blocks.min_factor", Measure.NUMBER, "least share of the full load")
            .load()
            .example("0");
    /** A block's {@code max_factor}. */
    public static final Input MAX_FACTOR = Input.number(
                    MISSION, "blocks.max_factor", Measure.NUMBER, "greatest share of the full load")
            .load()
            .example("1");
    /** A block's {@code min_stress}. */
    public static final Input MIN_STRESS =
            stress(MISSION, "blocks.min_stress", "least stress, in place of the factor", "0 MPa");
    /** A block's {@code max_stress}. */
    public static final Input MAX_STRESS =
            stress(MISSION, "blocks.max_stress", "greatest stress, in place of the factor", "250 MPa");
    /** A block's {@code hold_time}. */
    public static final Input HOLD_TIME = Input.number(
                    MISSION, "blocks.hold_time", Measure.TIME, "time at the greatest load in each cycle")
            .load()
            .within(Range.NOT_NEGATIVE)
            .example("500 h");
    /** A block's {@code temperature}. */
    public static final Input TEMPERATURE = Input.number(
                    MISSION, "blocks.temperature", Measure.TEMPERATURE, "replaces the location's temperature")
            .positive()
            .advanced()
            .example("550 degC");
    /** The mission's {@code history}. */
    public static final Input HISTORY = Input.history(MISSION, "history", "measured loads, in place of blocks")
            .load()
            .advanced()
            .example("[0, 1, 0.4, 0.9]");
    /** The mission's {@code scatter}. */
    public static final Input SCATTER = Input.number(
                    MISSION, "scatter", Measure.NUMBER, "factor on all of the mission's stresses")
            .load()
            .positive()
            .advanced()
            .example("1");

    /** The mission's {@code overspeed}. */
    public static final Input OVERSPEED = Input.number(
                    MISSION, "overspeed", Measure.NUMBER, "speed that must be survived, over the full speed")
            .within(new Range(1, 10))
            .advanced()
            .load()
            .example("1.2");
    /** The mission's {@code startup}. */
    public static final Input STARTUP = Input.list(
                    MISSION, "startup", "steps of a start-up, in each of which the crack must hold")
            .advanced();

    /** A start-up step's {@code biaxiality}. */
    public static final Input STEP_BIAXIALITY = Input.number(
                    MISSION, "startup.biaxiality", Measure.NUMBER, "replaces the location's")
            .advanced()
            .load()
            .example("0.5");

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

    /** The coefficients of a stress's variation below the surface.  */
    private static Input profile(String stress) {
        return Input.numbers(
                        LOCATION,
                        stress + "_profile",
                        Measure.NUMBER,
                        "p0 to p3 in " + stress + "*(p0 + p1*x/L + p2*(x/L)^2 + p3*(x/L)^3)")
                .advanced()
                .load()
                .example("[1, -1.5, 1]");
    }

    /**
     * Reads the stress at full load.
     *
     * @param inputs what the study gives
     * @return the location's stress, with its bending and its thermal stress
     */
    public static LinearSum fullLoad(Inputs inputs) {
        return LinearSum.of(inputs, THERMAL_STRESS, 0).plus(primary(inputs));
    }

    /**
     * Reads the primary stress at full load.
     *
     * @param inputs what the study gives
     * @return the location's stress, with its bending stress
     */
    public static LinearSum primary(Inputs inputs) {
        return membrane(inputs).plus(LinearSum.of(inputs, BENDING_STRESS, 0));
    }

    /**
     * Reads the primary stress on the face where bending adds to the membrane stress.
     *
     * @param inputs what the study gives
     * @param ofBending the share of the bending stress that counts
     * @return that stress
     */
    public static LinearSum onWorseFace(Inputs inputs, double ofBending) {
        LinearSum membrane = membrane(inputs);
        if (!inputs.has(BENDING_STRESS)) {
            return membrane;
        }
        Column bending = inputs.column(BENDING_STRESS);
        return membrane.plus(membrane.nominal() * bending.nominal() < 0 ? -ofBending : ofBending, bending);
    }

    /**
     * Tests for a primary stress.
     *
     * @param inputs what the study gives
     * @return whether the location has a {@code stress} or a {@code bending_stress}
     */
    public static boolean hasPrimary(Inputs inputs) {
        return inputs.has(CommonInputs.STRESS) || inputs.has(BENDING_STRESS);
    }

    private static LinearSum membrane(Inputs inputs) {
        return inputs.has(CommonInputs.STRESS) || !inputs.has(THERMAL_STRESS) && !inputs.has(BENDING_STRESS)
                ? LinearSum.of(inputs.column(CommonInputs.STRESS))
                : LinearSum.of(0);
    }

    /**
     * Marks inputs as rare ones, which a starter study leaves out.
     *
     * @param inputs the inputs
     * @return each as an advanced one
     */
    public static List<Input> advanced(List<Input> inputs) {
        return inputs.stream().map(Input::advanced).toList();
    }
}
