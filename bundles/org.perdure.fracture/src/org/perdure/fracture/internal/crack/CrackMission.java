package org.perdure.fracture.internal.crack;

import static org.perdure.api.Source.MISSION;
import static org.perdure.loads.mission.LoadInputs.OVERSPEED;
import static org.perdure.loads.mission.LoadInputs.STARTUP;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.loads.mission.Block;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loading;
import org.perdure.numerics.units.Measure;

/** A mission as a crack meets it: the cycles that grow it, and the load cases in which it must hold. */
public final class CrackMission {

    private static final Input STEP_NAME = Input.text(MISSION, "startup.name", "its name in results")
            .advanced()
            .example("cold");
    private static final Input STEP_FACTOR = step("stress_factor", Measure.NUMBER, "share of the full primary load")
            .byDefault("1");
    private static final Input STEP_STRESS = step("stress", Measure.STRESS, "primary stress, in place of the factor")
            .example("200 MPa");
    private static final Input STEP_THERMAL_FACTOR = step(
                    "thermal_factor", Measure.NUMBER, "share of the thermal_stress")
            .byDefault("1");
    private static final Input STEP_THERMAL =
            step("thermal_stress", Measure.STRESS, "in place of the factor").example("150 MPa");
    private static final Input STEP_TEMPERATURE = step(
                    "temperature", Measure.TEMPERATURE, "replaces the location's temperature")
            .positive()
            .example("60 degC");

    private static final Input STEP_PROFILE = inStep(LoadInputs.STRESS_PROFILE);
    private static final Input STEP_THERMAL_PROFILE = inStep(LoadInputs.THERMAL_PROFILE);
    private static final Input COUNTED = Input.flag(
                    MISSION,
                    "count_startup",
                    "the cycles are those from rest through the start-up steps and back, in place of blocks")
            .load()
            .advanced();
    static final List<Input> INPUTS = List.of(
            STARTUP,
            STEP_NAME,
            STEP_FACTOR,
            STEP_STRESS,
            STEP_THERMAL_FACTOR,
            STEP_THERMAL,
            STEP_TEMPERATURE,
            STEP_PROFILE,
            STEP_THERMAL_PROFILE,
            COUNTED);

    private static final double ROUNDING = 1e-6;

    private final Loading loading;
    /** One scope for each temperature of the blocks. */
    private final List<Inputs> temperatures = new ArrayList<>();

    private final int[] temperatureOf;
    private final List<LoadEvent> events = new ArrayList<>();
    private final List<LoadEvent> steps = new ArrayList<>();
    private final List<OwnProfile> ownProfiles = new ArrayList<>();
    private final boolean countsSteps;
    private boolean needsFullLoad;
    private boolean scalesPrimary;
    /** Whether the full load is a case beside counted steps; on a map it is one of them. */
    private boolean holdsAtFullLoad;

    private final Column speed;
    private final boolean hasSteps;

    /** A step's profile, in place of the location's. */
    record OwnProfile(Inputs scope, Input input) {}

    private static Input step(String key, Measure measure, String help) {
        return Input.number(MISSION, "startup." + key, measure, help).advanced();
    }

    private static Input inStep(Input profile) {
        return Input.numbers(MISSION, "startup." + profile.key(), profile.measure(), profile.help())
                .advanced()
                .load()
                .example(profile.exampleText().orElseThrow());
    }

    CrackMission(Inputs inputs) {
        countsSteps = inputs.has(COUNTED) && inputs.flag(COUNTED);
        if (countsSteps && (!inputs.has(STARTUP) || inputs.has(LoadInputs.BLOCKS) || inputs.has(LoadInputs.HISTORY))) {
            inputs.refuse(COUNTED, "it needs startup steps, and takes the place of blocks or a history");
        }
        loading = countsSteps
                ? Loading.of(
                        inputs,
                        List.of(Block.zeroToFull(inputs)),
                        () -> LinearSum.of(1),
                        LinearSum.of(inputs, LoadInputs.SCATTER, 1))
                : Loading.unscaled(inputs);
        temperatureOf = new int[loading.scopes().size()];
        List<Object> known = new ArrayList<>();
        for (int k = 0; k < temperatureOf.length; k++) {
            Inputs scope = loading.scopes().get(k);
            Column own = scope.has(LoadInputs.TEMPERATURE) ? scope.column(LoadInputs.TEMPERATURE) : null;
            Object key = own == null ? "location" : own.isFixed() ? Double.valueOf(own.nominal()) : own;
            if (!known.contains(key)) {
                known.add(key);
                temperatures.add(scope);
            }
            temperatureOf[k] = known.indexOf(key);
            needsFullLoad |= loading.isFactor(k);
        }
        speed = inputs.has(OVERSPEED) ? inputs.column(OVERSPEED) : null;
        if (speed != null) {
            inputs.rule("the crack must hold at overspeed, where the primary load rises with the square of speed");
            events.add(new LoadEvent("overspeed", inputs, loads -> loads.overspeed(speed)));
            needsFullLoad = true;
            scalesPrimary = true;
        }
        hasSteps = inputs.has(STARTUP);
        if (hasSteps) {
            inputs.rule(
                    countsSteps
                            ? "a mission goes from rest through the steps and back, and the crack must hold in each"
                            : "the crack must hold in every start-up step, which adds no growth");
            for (Inputs step : inputs.items(STARTUP)) {
                steps.add(readStep(inputs, step, steps.size()));
            }
            events.addAll(steps);
        }
        holdsAtFullLoad |= !inputs.isMap() && inputs.has(CommonInputs.STRESS);
    }

    /** Tells where the location's loads are left out, or fall short of the mission's own. */
    void check(Inputs inputs, Stresses stresses) {
        if (countsSteps && hasSteps && inputs.items(STARTUP).stream().allMatch(step -> fallsShort(step, stresses))) {
            inputs.refuse(
                    COUNTED, "no step reaches the location's full load; add that as a step, such as {name: running}");
        }
        if (!usesFullLoad() || IntStream.range(0, temperatureOf.length).anyMatch(loading::isFactor)) {
            return;
        }
        if (stresses.thermal().isGiven() || !stresses.others().isEmpty()) {
            inputs.warn(
                    Diagnostic.invalid(
                            "uncounted-load",
                            "The cycles are given as stresses, so the location's thermal stress, bending, force and torque add no growth; they count only at overspeed and in the start-up steps. Write the cycles as factors."));
        }
        if (speed == null || !stresses.others().isEmpty()) {
            return;
        }
        double atOverspeed =
                speed.nominal() * speed.nominal() * stresses.primary().nominal()
                        + stresses.thermal().nominal();
        if (atOverspeed < loading.nominalGreatest() / loading.scatter().nominal()) {
            inputs.warn(
                    Diagnostic.invalid(
                            "overspeed-too-low",
                            "The overspeed raises the location's stress, which even so stays below the mission's greatest; give the location its stress at full speed."));
        }
    }

    /** A thermal stress is no substitute for the primary one, nor is a fixed stress for a random one. */
    private static boolean fallsShort(Inputs step, Stresses stresses) {
        double factor = step.column(STEP_FACTOR).nominal();
        double primary = stresses.primary().nominal();
        double thermal = stresses.thermal().nominal();
        double own = step.has(STEP_STRESS) ? step.column(STEP_STRESS).nominal() : factor * primary;
        double ownThermal = step.has(STEP_THERMAL)
                ? step.column(STEP_THERMAL).nominal()
                : step.column(STEP_THERMAL_FACTOR).nominal() * thermal;
        double slack = ROUNDING * (Math.abs(primary) + Math.abs(thermal));
        return own < primary - slack
                || own + ownThermal < primary + thermal - slack
                || dropsScatter(step, STEP_STRESS, stresses.primary())
                || dropsScatter(step, STEP_THERMAL, stresses.thermal())
                || !stresses.others().isEmpty() && factor < 1;
    }

    private static boolean dropsScatter(Inputs step, Input own, LinearSum ofLocation) {
        return step.has(own) && step.column(own).isFixed() && !ofLocation.isFixed();
    }

    /** The start-up steps that make cycles, and have a temperature of their own; during preparation only. */
    public List<Inputs> countedAtOwnTemperature() {
        return steps.stream()
                .map(LoadEvent::scope)
                .filter(step -> countsSteps && step.has(STEP_TEMPERATURE))
                .toList();
    }

    /** Whether an overspeed or a step is a multiple of the primary load. */
    boolean scalesPrimary() {
        return scalesPrimary;
    }

    private LoadEvent readStep(Inputs inputs, Inputs step, int index) {
        if (step.has(STEP_THERMAL_FACTOR) && (step.has(STEP_THERMAL) || !inputs.has(LoadInputs.THERMAL_STRESS))) {
            step.refuse(
                    STEP_THERMAL_FACTOR,
                    step.has(STEP_THERMAL)
                            ? "give either thermal_factor or thermal_stress, not both"
                            : "the location has no thermal_stress to multiply; give the step's own thermal_stress");
        }
        if (step.has(STEP_FACTOR) && step.has(STEP_STRESS)) {
            step.refuse(STEP_FACTOR, "give either stress_factor or stress, not both");
        }
        needsFullLoad |= !step.has(STEP_STRESS);
        holdsAtFullLoad |= !step.has(STEP_STRESS);
        scalesPrimary |= step.has(STEP_FACTOR);
        Column factor = step.column(STEP_FACTOR);
        Column thermalFactor = step.column(STEP_THERMAL_FACTOR);
        Column stress = step.has(STEP_STRESS) ? step.column(STEP_STRESS) : null;
        Column thermal = step.has(STEP_THERMAL) ? step.column(STEP_THERMAL) : null;
        int primaryProfile = profileOf(step, STEP_PROFILE, Stresses.PRIMARY);
        int thermalProfile = profileOf(step, STEP_THERMAL_PROFILE, Stresses.THERMAL);
        return new LoadEvent(
                step.has(STEP_NAME) ? step.text(STEP_NAME) : "start-up step " + (index + 1),
                step,
                loads -> loads.step(factor, stress, thermalFactor, thermal, primaryProfile, thermalProfile));
    }

    private int profileOf(Inputs step, Input own, int ofLocation) {
        if (!step.has(own)) {
            return ofLocation;
        }
        ownProfiles.add(new OwnProfile(step, own));
        return Stresses.RESIDUAL + ownProfiles.size();
    }

    List<OwnProfile> ownProfiles() {
        return ownProfiles;
    }

    /** Whether the steps make the cycles. */
    public boolean countsSteps() {
        return countsSteps;
    }

    public List<LoadEvent> steps() {
        return steps;
    }

    /** The greatest load at each temperature, the least too where that may be the worse, and then the events. */
    List<LoadEvent> cases(Stresses stresses) {
        boolean leastMatters = loading.nominalLeast() < 0
                || stresses.hasResidual()
                || loading.blocks().stream()
                        .anyMatch(
                                block -> !block.min().isFixed() || !block.max().isFixed());
        Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
        for (int k = 0; k < temperatureOf.length; k++) {
            List<Object> key = List.of(temperatureOf[k], loading.isFactor(k));
            groups.putIfAbsent(key, new ArrayList<>());
            groups.get(key).add(k);
        }
        List<LoadEvent> cases = new ArrayList<>();
        for (List<Integer> blocks : groups.values()) {
            String where = groups.size() == 1 ? "" : " like block " + (blocks.get(0) + 1);
            Inputs scope = temperatures.get(temperatureOf[blocks.get(0)]);
            if (!countsSteps || holdsAtFullLoad) {
                cases.add(new LoadEvent("greatest load" + where, scope, loads -> loads.extreme(blocks, true)));
            }
            if (leastMatters) {
                cases.add(new LoadEvent("least load" + where, scope, loads -> loads.extreme(blocks, false)));
            }
        }
        cases.addAll(events);
        return cases;
    }

    public Loading loading() {
        return loading;
    }

    /** Where to read the growth law; during preparation only. */
    public List<Inputs> temperatures() {
        return temperatures;
    }

    /** The place of a block among the {@link #temperatures}. */
    public int temperatureOf(int block) {
        return temperatureOf[block];
    }

    boolean needsFullLoad() {
        return needsFullLoad;
    }

    boolean usesFullLoad() {
        return needsFullLoad || hasSteps;
    }

    boolean hasSteps() {
        return hasSteps;
    }
}
