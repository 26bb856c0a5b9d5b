package org.perdure.loads.mission;

import static org.perdure.api.Source.LOCATION;
import static org.perdure.api.Source.MISSION;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.numerics.tensor.Tensor;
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
            LOCATION,
            "mean_stress",
            "steady stress under the alternating_stress; by default the stress, or zero",
            "300 MPa");
    /** The location's {@code alternating_stress}. */
    public static final Input ALTERNATING_STRESS = stress(
                    LOCATION, "alternating_stress", "amplitude of a vibration, for use with no mission", "150 MPa")
            .within(Range.NOT_NEGATIVE);

    /** The mission's {@code blocks}. */
    public static final Input BLOCKS = Input.list(MISSION, "blocks", "groups of equal cycles, in their order");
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

    /** The mission's {@code counted}. */
    public static final Input COUNTED = Input.flag(
                    MISSION,
                    "counted",
                    "the blocks are a spectrum that is counted already, so no cycle is added between them")
            .advanced();

    /** The mission's {@code startup}. */
    public static final Input STARTUP = Input.list(MISSION, "startup", "steps on the way from rest to the full load")
            .advanced();

    /** The mission's {@code count_startup}. */
    public static final Input COUNT_STARTUP = Input.flag(
                    MISSION, "count_startup", "false: the steps must be borne, but make no cycles")
            .byDefault("true")
            .advanced();

    /** A start-up step's {@code name}. */
    public static final Input STEP_NAME = Input.text(MISSION, "startup.name", "its name in results")
            .advanced()
            .example("cold");

    /** A start-up step's {@code stress_factor}. */
    public static final Input STEP_FACTOR = step("stress_factor", Measure.NUMBER, "share of the full primary load")
            .byDefault("1");

    /** A start-up step's {@code stress}. */
    public static final Input STEP_STRESS = step("stress", Measure.STRESS, "primary stress, in place of the factor")
            .example("200 MPa");

    /** A start-up step's {@code thermal_factor}. */
    public static final Input STEP_THERMAL_FACTOR = step(
                    "thermal_factor", Measure.NUMBER, "share of the thermal_stress")
            .byDefault("1");

    /** A start-up step's {@code thermal_stress}. */
    public static final Input STEP_THERMAL =
            step("thermal_stress", Measure.STRESS, "in place of the factor").example("150 MPa");

    /** A start-up step's {@code temperature}. */
    public static final Input STEP_TEMPERATURE = step(
                    "temperature", Measure.TEMPERATURE, "replaces the location's temperature")
            .positive()
            .example("60 degC");

    /** A start-up step's {@code time}. */
    public static final Input STEP_TIME = step("time", Measure.TIME, "since the mission began, for creep")
            .within(Range.NOT_NEGATIVE)
            .example("2 h");

    /** The location's {@code principal_stresses}. */
    public static final Input PRINCIPAL_STRESSES = Input.numbers(
                    LOCATION, "principal_stresses", Measure.STRESS, "up to three, in any order; the rest are zero")
            .example("[300 MPa, 100 MPa, -50 MPa]");

    /** The components of the location's {@code stress_tensor}. */
    public static final List<Input> TENSOR = Tensor.COMPONENTS.stream()
            .map(key -> stress(
                    LOCATION,
                    "stress_tensor." + key,
                    "in place of the principal stresses; zero if left out",
                    "100 MPa"))
            .toList();

    /** The location's {@code fatigue_notch_factor}. */
    public static final Input NOTCH_FACTOR = Input.number(
                    LOCATION, "fatigue_notch_factor", Measure.NUMBER, "Kf, on the amplitude and the mean")
            .load()
            .within(new Range(1, Double.MAX_VALUE))
            .optional()
            .example("1.5");

    /** The location's {@code stress_concentration}. */
    public static final Input CONCENTRATION = Input.number(
                    LOCATION, "stress_concentration", Measure.NUMBER, "Kt, in place of Kf")
            .load()
            .within(NOTCH_FACTOR.range())
            .advanced()
            .example("2");

    /** The two keys in which a location gives its notch factor. */
    public static final List<Input> NOTCH_FACTORS = List.of(NOTCH_FACTOR, CONCENTRATION);

    /** A start-up step's {@code biaxiality}. */
    public static final Input STEP_BIAXIALITY = Input.number(
                    MISSION, "startup.biaxiality", Measure.NUMBER, "replaces the location's")
            .advanced()
            .load()
            .example("0.5");

    /** What every load history may read. */
    public static final List<Input> STRESSES = Stream.of(
                    List.of(
                            CommonInputs.STRESS,
                            BENDING_STRESS,
                            THERMAL_STRESS,
                            MEAN_STRESS,
                            ALTERNATING_STRESS,
                            CommonInputs.TEMPERATURE.advanced(),
                            PRINCIPAL_STRESSES.advanced()),
                    TENSOR,
                    List.of(
                            BLOCKS,
                            NAME,
                            CYCLES,
                            MIN_FACTOR,
                            MAX_FACTOR,
                            MIN_STRESS,
                            MAX_STRESS,
                            HOLD_TIME.advanced(),
                            TEMPERATURE,
                            COUNTED,
                            HISTORY,
                            SCATTER,
                            OVERSPEED,
                            CommonInputs.DURATION.advanced()),
                    List.of(
                            STARTUP,
                            STEP_NAME,
                            STEP_FACTOR,
                            STEP_STRESS,
                            STEP_THERMAL_FACTOR,
                            STEP_THERMAL,
                            STEP_TEMPERATURE,
                            STEP_TIME,
                            COUNT_STARTUP))
            .flatMap(List::stream)
            .toList();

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

    /**
     * Reads the membrane stress.
     *
     * @param inputs what the study gives
     * @return the location's {@code stress}, which is needed unless it has a bending or a thermal stress
     */
    public static LinearSum membrane(Inputs inputs) {
        return inputs.has(CommonInputs.STRESS) || !inputs.has(THERMAL_STRESS) && !inputs.has(BENDING_STRESS)
                ? LinearSum.of(inputs.column(CommonInputs.STRESS))
                : LinearSum.of(0);
    }

    /**
     * Tests for a multiaxial stress.
     *
     * @param inputs what the study gives
     * @return whether the location has a {@code stress_tensor} or {@code principal_stresses}
     */
    public static boolean hasTensor(Inputs inputs) {
        return inputs.has(PRINCIPAL_STRESSES) || TENSOR.stream().anyMatch(inputs::has);
    }

    /**
     * Reads a multiaxial stress.
     *
     * @param inputs what the study gives
     * @return its six components; principal stresses lie along the axes
     */
    public static List<LinearSum> tensor(Inputs inputs) {
        if (TENSOR.stream().anyMatch(inputs::has)) {
            if (inputs.has(PRINCIPAL_STRESSES) && !inputs.isMap()) {
                inputs.refuse(PRINCIPAL_STRESSES, "give principal_stresses or a stress_tensor, not both");
            }
            return TENSOR.stream()
                    .map(component -> LinearSum.of(inputs, component, 0))
                    .toList();
        }
        List<Column> given = inputs.columns(PRINCIPAL_STRESSES);
        if (given.size() > 3) {
            inputs.refuse(PRINCIPAL_STRESSES, "there are at most three; write six components as a stress_tensor");
        }
        return IntStream.range(0, TENSOR.size())
                .mapToObj(k -> k < given.size() ? LinearSum.of(given.get(k)) : LinearSum.of(0))
                .toList();
    }

    private static Input step(String key, Measure measure, String help) {
        return Input.number(MISSION, "startup." + key, measure, help).advanced();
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
