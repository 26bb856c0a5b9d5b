package org.perdure.fracture.internal.crack;

import static org.perdure.api.Source.LOCATION;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LoadSources;
import org.perdure.fracture.Term;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.section.StressPatterns;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.UnitLoad;
import org.perdure.loads.mission.LoadInputs;

/**
 * How each of a history's loads acts on a crack.
 *
 * @param others the bending stress, axial force and torque that the location has at full load
 * @param profiles one for each unit load
 * @param countsWholeTensor whether the stresses along the crack's plane add to the reference stress
 */
public record Stresses(
        LoadHistory history,
        Map<Term, Column> others,
        List<StressProfile> profiles,
        StressPatterns patterns,
        boolean countsWholeTensor) {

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

    /** A crack in a mesh takes the results' stresses all over its plane. */
    static Stresses read(Inputs inputs, Set<Term> terms, boolean isInMesh, LoadHistory history) {
        Map<Term, Column> others = new EnumMap<>(Term.class);
        if (history.unitLoads().stream().anyMatch(load -> load.kind() == UnitLoad.Kind.BENDING)) {
            readOther(inputs, terms, Term.BENDING, LoadInputs.BENDING_STRESS, others);
            readOther(inputs, terms, Term.FORCE, CrackKeys.FORCE, others);
            readOther(inputs, terms, Term.TORQUE, CrackKeys.TORQUE, others);
        }
        inputs.disregard(LoadInputs.THERMAL_PROFILE, "no thermal_stress is assessed");
        inputs.disregard(LoadInputs.RESIDUAL_PROFILE, "there is no residual_stress");
        List<StressProfile> profiles = IntStream.range(0, history.unitLoads().size())
                .mapToObj(load -> profileOf(inputs, terms, isInMesh, history, load))
                .toList();
        StressPatterns patterns = StressPatterns.of(
                profiles.stream()
                        .mapToInt(profile -> profile.coefficients().size())
                        .reduce(1, Math::max),
                profiles.stream().anyMatch(StressProfile::isRemote),
                profiles.stream()
                        .map(StressProfile::field)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                others.containsKey(Term.BENDING));
        return new Stresses(
                history,
                others,
                profiles,
                patterns,
                history.isMultiaxial() && !isWritten(inputs, LoadInputs.BIAXIALITY));
    }

    /** On a map, and not only supplied by the results. */
    private static boolean isWritten(Inputs inputs, Input input) {
        return !Double.isNaN(inputs.nominal(input));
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

    /** A step's own comes first, then the location's, and then that of the results. */
    private static StressProfile profileOf(
            Inputs inputs, Set<Term> terms, boolean isInMesh, LoadHistory history, int place) {
        UnitLoad load = history.unitLoads().get(place);
        if (load.kind() == UnitLoad.Kind.BENDING || load.isNothing()) {
            return StressProfile.UNIFORM;
        }
        Input ofStep = load.isPrimary() ? CrackMission.STEP_PROFILE : CrackMission.STEP_THERMAL_PROFILE;
        if (load.step().filter(step -> step.has(ofStep)).isPresent()) {
            return written(load.step().orElseThrow(), terms, ofStep);
        }
        Input key = load.isPrimary()
                ? LoadInputs.STRESS_PROFILE
                : load.kind() == UnitLoad.Kind.THERMAL ? LoadInputs.THERMAL_PROFILE : LoadInputs.RESIDUAL_PROFILE;
        if (inputs.isMap() ? isWritten(inputs, key) : inputs.has(key)) {
            return written(inputs, terms, key);
        }
        if (terms.contains(Term.REMOTE) && load.kind() != UnitLoad.Kind.RESIDUAL) {
            return StressProfile.REMOTE;
        } else if (isInMesh) {
            return load.source()
                    .flatMap(LoadSources.Stress::field)
                    .map(StressProfile::of)
                    .orElse(StressProfile.UNIFORM);
        }
        List<Column> fitted = load.source()
                .filter(any -> terms.containsAll(StressProfile.POWERS))
                .map(source -> source.profile(history.reverses(place)))
                .orElse(List.of());
        return fitted.isEmpty() ? StressProfile.UNIFORM : profile(inputs, terms, fitted, true);
    }

    private static StressProfile written(Inputs inputs, Set<Term> terms, Input input) {
        List<Column> coefficients = inputs.columns(input);
        if (terms.contains(Term.REMOTE) && !input.key().equals(LoadInputs.RESIDUAL_PROFILE.key())) {
            inputs.refuse(
                    input,
                    "a crack at a hole takes the stress far from the hole, with no profile; remove it, or choose the shape surface or corner");
            return StressProfile.UNIFORM;
        }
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
        return profile(inputs, terms, coefficients, false);
    }

    private static StressProfile profile(
            Inputs inputs, Set<Term> terms, List<Column> coefficients, boolean inStresses) {
        inputs.rule("stress profile by influence coefficients");
        Input across = "edge".equals(inputs.choice(CrackModel.SHAPE))
                ? CrackKeys.spanOfEdgeCrack(inputs)
                : CrackKeys.THICKNESS;
        // Beside a hole, x does not run along the thickness.
        boolean knowsSpan = inputs.has(across) && !terms.contains(Term.REMOTE);
        Column depth = inputs.column(inputs.has(PROFILE_DEPTH) || !knowsSpan ? PROFILE_DEPTH : across);
        // On a map the cubic is fitted about the node, and says little of the rest of the section.
        boolean spans = !inputs.isMap()
                && knowsSpan
                && depth.nominal() >= (1 - 1e-9) * inputs.column(across).nominal();
        return new StressProfile(coefficients, depth, spans ? inputs.column(across) : null, inStresses, false, null);
    }

    /** The size of the section, if the profiles hold across all of it; otherwise null. */
    public Column section() {
        return profiles.stream()
                .map(StressProfile::section)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public boolean hasPartialProfile() {
        return extent(UnitLoad.Kind.PRIMARY) > 0 && section() == null && !patterns.isRemote();
    }

    /** How many patterns the loads of one kind take; zero if all are uniform. */
    int extent(UnitLoad.Kind kind) {
        return IntStream.range(0, profiles.size())
                .filter(load -> history.unitLoads().get(load).kind() == kind)
                .map(load -> profiles.get(load).extent(patterns))
                .reduce(0, Math::max);
    }

    public boolean isUniform() {
        return patterns.count() == 1;
    }

    public boolean hasResidual() {
        return history.residual().isPresent();
    }

    boolean hasThermal() {
        for (UnitLoad load : history.unitLoads()) {
            if (load.kind() == UnitLoad.Kind.THERMAL && !load.isNothing()) {
                return true;
            }
        }
        return false;
    }

    public boolean hasTorque() {
        return others.containsKey(Term.TORQUE);
    }
}
