package org.perdure.fracture.internal.crack;

import static org.perdure.api.Source.MISSION;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.Term;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.keys.HoldKeys;
import org.perdure.loads.history.LoadGroup;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadHistoryReader;
import org.perdure.loads.mission.LoadInputs;

/** A mission as a crack meets it: the history that grows it, and the load cases in which it must hold. */
public final class CrackMission {
    static final Input STEP_PROFILE = inStep(LoadInputs.STRESS_PROFILE);
    static final Input STEP_THERMAL_PROFILE = inStep(LoadInputs.THERMAL_PROFILE);

    static final List<Input> INPUTS = List.of(STEP_PROFILE, STEP_THERMAL_PROFILE);

    private final LoadHistory history;

    /** Null if there is no overspeed. */
    private final Column speed;

    private final int extremes;

    private final List<LoadEvent> cases = new ArrayList<>();

    private static Input inStep(Input profile) {
        return Input.numbers(MISSION, "startup." + profile.key(), profile.measure(), profile.help())
                .advanced()
                .load()
                .example(profile.exampleText().orElseThrow());
    }

    /** The terms are those for which the crack's shape has a solution. */
    CrackMission(Inputs inputs, Set<Term> terms) {
        LoadHistoryReader reader = LoadHistory.reader(inputs).withResidual().needingFullLoad();
        if (HoldKeys.areGiven(inputs)) {
            reader.withHoldsBesideCycles();
        }
        boolean hasStress = LoadInputs.hasPrimary(inputs) || LoadInputs.hasTensor(inputs);
        boolean hasForces = inputs.has(CrackKeys.FORCE) || inputs.has(CrackKeys.TORQUE);
        if (!hasStress && hasForces) {
            reader.withStress(() -> LinearSum.of(0));
        } else if (!hasStress
                && inputs.has(LoadInputs.OVERSPEED)
                && !inputs.loadSources().hasChannels()) {
            // An overspeed raises only the primary load, so a thermal stress cannot stand in for that.
            inputs.column(terms.contains(Term.FORCE) ? CrackKeys.FORCE : CommonInputs.STRESS);
        }
        history = reader.read();
        speed = inputs.has(LoadInputs.OVERSPEED) ? inputs.column(LoadInputs.OVERSPEED) : null;
        history.groups().stream().filter(group -> !group.isStep()).forEach(this::addExtremes);
        extremes = cases.size();
        if (speed != null) {
            inputs.rule("the crack must hold at overspeed, where the primary load rises with the square of speed");
            for (LoadGroup group : history.atOverspeed()) {
                cases.add(new LoadEvent(
                        ("overspeed " + group.name()).strip(),
                        group.scope(),
                        false,
                        loads -> loads.overspeed(group, speed)));
            }
        }
        for (LoadGroup step : history.groups()) {
            // At rest only a residual stress can open the crack.
            if (step.isStep() && (!step.isRest() || history.residual().isPresent())) {
                cases.add(new LoadEvent(step.name(), step.scope(), true, loads -> loads.extreme(step, 1)));
            }
        }
    }

    /** The greatest load of a group, and the least too where that may be the worse. */
    private void addExtremes(LoadGroup group) {
        String where = group.name().isEmpty() ? "" : " " + group.name();
        cases.add(new LoadEvent("greatest load" + where, group.scope(), false, loads -> loads.extreme(group, 1)));
        if (group.isOfChannels()
                || group.isOfVibration()
                || reverses()
                || history.residual().isPresent()
                || history.hasRandomFactors()) {
            cases.add(new LoadEvent("least load" + where, group.scope(), false, loads -> loads.extreme(group, -1)));
        }
    }

    /** Those of a shaft in one mission; null if the mission names none. */
    Column revolutions(Inputs inputs) {
        if (!inputs.has(CrackKeys.REVOLUTIONS)) {
            return null;
        }
        inputs.rule("each revolution reverses the bending of the greatest load, about its other stresses");
        if (!(inputs.nominal(LoadInputs.BENDING_STRESS) > 0) || history.hasStresses()) {
            inputs.refuse(
                    CrackKeys.REVOLUTIONS,
                    "needs the location's bending_stress, above zero, and any cycles as factors on it");
        } else if (!history.isOnlySpectrum()
                && !(history.isProportional() && history.unitInstant().isPresent())) {
            inputs.refuse(
                    CrackKeys.REVOLUTIONS,
                    "cannot be counted beside start-up steps or channels; write the mission as blocks of factors");
        }
        return inputs.column(CrackKeys.REVOLUTIONS);
    }

    /** Whether any load has a factor below zero. */
    public boolean reverses() {
        return IntStream.range(0, history.unitLoads().size()).anyMatch(history::reverses);
    }

    /** Tells where the location's loads are left out, or fall short of the mission's own. */
    void check(Inputs inputs, Stresses stresses) {
        if (!history.hasStresses() || history.hasFactors() || history.fullLoad().isEmpty()) {
            return;
        }
        if (inputs.has(LoadInputs.THERMAL_STRESS) || !stresses.others().isEmpty()) {
            inputs.warn(
                    Diagnostic.invalid(
                            "uncounted-load",
                            "The cycles are given as stresses, so the location's thermal stress, bending, force and torque add no growth; they count only at overspeed and in the start-up steps. Write the cycles as factors."));
        }
        if (speed != null
                && stresses.others().isEmpty()
                && speed.nominal() * speed.nominal() * inputs.nominal(CommonInputs.STRESS)
                                + LinearSum.of(inputs, LoadInputs.THERMAL_STRESS, 0)
                                        .nominal()
                        < history.nominalGreatest()) {
            inputs.warn(
                    Diagnostic.invalid(
                            "overspeed-too-low",
                            "The overspeed raises the location's stress, which even so stays below the mission's greatest; give the location its stress at full speed."));
        }
    }

    /** How many of the first load cases are the mission's own extremes. */
    public int extremes() {
        return extremes;
    }

    List<LoadEvent> cases() {
        return cases;
    }

    public LoadHistory history() {
        return history;
    }
}
