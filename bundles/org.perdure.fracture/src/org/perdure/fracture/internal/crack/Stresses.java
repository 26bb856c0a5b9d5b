package org.perdure.fracture.internal.crack;

import static org.perdure.api.Source.LOCATION;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.Term;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.loads.mission.LoadInputs;

/**
 * What a location carries at full load.
 *
 * @param others the bending stress, axial force and torque that it has
 * @param profiles of the primary, thermal and residual stress, and then those of single steps
 */
public record Stresses(
        LinearSum primary,
        LinearSum thermal,
        LinearSum residual,
        Map<Term, Column> others,
        List<StressProfile> profiles) {
    static final int PRIMARY = 0;
    static final int THERMAL = 1;
    static final int RESIDUAL = 2;

    private static final Input PROFILE_DEPTH = CrackKeys.length(
            LOCATION,
            "profile_depth",
            "L in the profiles, up to which they hold; by default the whole section",
            "10 mm");

    static final List<Input> INPUTS = List.of(
            LoadInputs.RESIDUAL_STRESS,
            CrackKeys.FORCE,
            CrackKeys.TORQUE,
            LoadInputs.STRESS_PROFILE,
            LoadInputs.THERMAL_PROFILE,
            LoadInputs.RESIDUAL_PROFILE,
            PROFILE_DEPTH);

    static Stresses read(Inputs inputs, Set<Term> terms, CrackMission mission) {
        Map<Term, Column> others = new EnumMap<>(Term.class);
        if (mission.usesFullLoad()) {
            readOther(inputs, terms, Term.BENDING, LoadInputs.BENDING_STRESS, others);
            readOther(inputs, terms, Term.FORCE, CrackKeys.FORCE, others);
            readOther(inputs, terms, Term.TORQUE, CrackKeys.TORQUE, others);
            if (mission.needsFullLoad()
                    && others.isEmpty()
                    && !inputs.has(CommonInputs.STRESS)
                    && (!inputs.has(LoadInputs.THERMAL_STRESS) || mission.scalesPrimary())) {
                inputs.column(terms.contains(Term.FORCE) ? CrackKeys.FORCE : CommonInputs.STRESS);
            }
        }
        LinearSum thermal =
                mission.usesFullLoad() ? LinearSum.of(inputs, LoadInputs.THERMAL_STRESS, 0) : LinearSum.of(0);
        LinearSum residual = LinearSum.of(inputs, LoadInputs.RESIDUAL_STRESS, 0);
        if (mission.countsSteps() && others.containsKey(Term.TORQUE)) {
            inputs.refuse(CrackKeys.TORQUE, "count_startup cannot count a torque; write the cycles as blocks");
        }
        LinearSum primary = mission.usesFullLoad() ? LinearSum.of(inputs, CommonInputs.STRESS, 0) : LinearSum.of(0);
        inputs.disregard(LoadInputs.THERMAL_PROFILE, "no thermal_stress is assessed");
        inputs.disregard(LoadInputs.RESIDUAL_PROFILE, "there is no residual_stress");
        List<StressProfile> profiles = new ArrayList<>(List.of(
                readProfile(inputs, terms, LoadInputs.STRESS_PROFILE),
                !thermal.isGiven() && !mission.hasSteps()
                        ? StressProfile.UNIFORM
                        : readProfile(inputs, terms, LoadInputs.THERMAL_PROFILE),
                !residual.isGiven() ? StressProfile.UNIFORM : readProfile(inputs, terms, LoadInputs.RESIDUAL_PROFILE)));
        mission.ownProfiles().forEach(own -> profiles.add(readProfile(own.scope(), terms, own.input())));
        return new Stresses(primary, thermal, residual, others, profiles);
    }

    private static void readOther(Inputs inputs, Set<Term> terms, Term term, Input input, Map<Term, Column> others) {
        if (!inputs.has(input)) {
            return;
        }
        if (!terms.contains(term)) {
            inputs.refuse(
                    input,
                    term == Term.BENDING && terms.contains(Term.LINEAR)
                            ? "bending needs the location's thickness"
                            : "the defect's shape has no solution for this load; give the load as a stress, or choose another shape");
        }
        others.put(term, inputs.column(input));
    }

    private static StressProfile readProfile(Inputs inputs, Set<Term> terms, Input input) {
        if (!inputs.has(input)) {
            return StressProfile.UNIFORM;
        }
        List<Column> coefficients = inputs.columns(input);
        if (coefficients.size() > StressProfile.POWERS.size()) {
            inputs.refuse(input, "may have at most four coefficients, up to the cubic one");
            return StressProfile.UNIFORM;
        }
        if (!terms.containsAll(StressProfile.POWERS.subList(0, coefficients.size()))) {
            inputs.refuse(
                    input,
                    "the defect's shape has no solution for a stress profile; choose surface, embedded, auto, corner or edge");
            return StressProfile.UNIFORM;
        }
        inputs.rule("stress profile by a weight function");
        Input across = "edge".equals(inputs.choice(CrackModel.SHAPE)) && inputs.has(CrackKeys.WIDTH)
                ? CrackKeys.WIDTH
                : CrackKeys.THICKNESS;
        Column depth = inputs.column(inputs.has(PROFILE_DEPTH) || !inputs.has(across) ? PROFILE_DEPTH : across);
        // On a map the cubic is fitted about the node, and says little of the rest of the section.
        return new StressProfile(
                coefficients,
                depth,
                !inputs.isMap()
                                && inputs.has(across)
                                && depth.nominal()
                                        >= (1 - 1e-9) * inputs.column(across).nominal()
                        ? inputs.column(across)
                        : null);
    }

    public StressProfile primaryProfile() {
        return profiles.get(PRIMARY);
    }

    /** The stress of all three kinds at a depth, at full load; or the primary profile alone, if the mission has the stresses. */
    double at(Batch batch, int lane, double x) {
        if (!primary.isGiven() && !thermal.isGiven()) {
            return primaryProfile().at(batch, lane, x);
        }
        return primary.read(batch)[lane] * primaryProfile().at(batch, lane, x)
                + thermal.read(batch)[lane] * profiles.get(THERMAL).at(batch, lane, x)
                + residual.read(batch)[lane] * profiles.get(RESIDUAL).at(batch, lane, x);
    }

    /** How many powers of x the profiles have. */
    int powers() {
        int powers = 1;
        for (StressProfile profile : profiles) {
            powers = Math.max(powers, profile.coefficients().size());
        }
        return powers;
    }

    public boolean isUniform() {
        return powers() == 1 && !others.containsKey(Term.BENDING);
    }

    public boolean hasResidual() {
        return residual.isGiven();
    }

    public boolean hasTorque() {
        return others.containsKey(Term.TORQUE);
    }
}
