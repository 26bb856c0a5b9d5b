package org.perdure.fracture.internal.crack;

import static org.perdure.api.Source.DEFECT;
import static org.perdure.api.Source.LOCATION;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.internal.Alternatives;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.shapes.SectionCrack;
import org.perdure.fracture.internal.shapes.ShaftSurfaceCrack;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;

/** A defect at its location under its mission, prepared for one assessment. */
public final class CrackModel {
    private static final Alternatives<CrackShape> SHAPES =
            new Alternatives<>("org.perdure.fracture.shapes", "factor", CrackShape.class, CrackShape::inputs);
    public static final Input SHAPE = Input.choice(DEFECT, "shape", "how K is found", SHAPES.ids());
    private static final int MOST_STAGES = 500;
    private static final Diagnostic BEYOND_PROFILE = Diagnostic.invalid(
            "beyond-profile",
            "The crack goes deeper than the profile_depth, beyond which the polynomial is carried on.");

    private final List<Geometry> stages = new ArrayList<>();
    private final CrackMission mission;
    private final Stresses stresses;
    private final List<LoadEvent> cases;
    private final boolean hasProfile;
    /** Null unless a shaft turns. */
    private final Column revolutions;
    /** The length of front that the toughness is scaled for, or null. */
    private final Optional<FrontLength> frontLength;

    public static List<Input> inputs() {
        List<Input> all = new ArrayList<>(LoadInputs.advanced(LoadInputs.STRESSES));
        all.addAll(Stresses.INPUTS);
        all.addAll(CrackMission.INPUTS);
        all.addAll(List.of(SHAPE, CrackKeys.FRONT_LENGTH));
        all.addAll(SHAPES.inputs());
        return all;
    }

    public CrackModel(Inputs inputs) {
        Geometry stage = SHAPES.chosen(inputs, SHAPE).prepare(inputs);
        Set<Term> terms = EnumSet.allOf(Term.class);
        while (stage != null && stages.size() < MOST_STAGES) {
            stages.add(stage.next().isPresent() ? stage : WallLimit.of(stage, inputs));
            terms.retainAll(stage.terms());
            stage = stage.next().orElse(null);
        }
        mission = new CrackMission(inputs, terms);
        stresses = Stresses.read(inputs, terms, isInMesh(), mission.history());
        mission.check(inputs, stresses);
        cases = mission.cases();
        hasProfile = stresses.patterns().powers() > 1;
        revolutions = stages.get(0) instanceof ShaftSurfaceCrack.InShaft ? mission.revolutions(inputs) : null;
        frontLength = FrontLength.read(inputs, stages);
        disregardOtherLoads(
                inputs, stresses.patterns().count() > (stresses.patterns().bends() ? 2 : 1));
    }

    /** Says why a crack does not read the keys of other mechanisms. */
    public static void disregardOtherLoads(Inputs inputs, boolean hasProfile) {
        double notch = LoadInputs.NOTCH_FACTORS.stream()
                .mapToDouble(inputs::nominal)
                .filter(each -> each > 1)
                .max()
                .orElse(1);
        if (hasProfile
                || inputs.has(CrackKeys.GEOMETRY_FACTORS)
                || inputs.nominal(CrackKeys.GEOMETRY_FACTOR) >= notch
                || notch <= 1) {
            DisregardedLoads.notch(inputs, "the crack's stress profile or its geometry factor allows for the notch");
        }
        for (String key : List.of("principal_stresses", "stress_tensor")) {
            inputs.disregard(Input.text(LOCATION, key, key), "a crack opens under the stress across its plane");
        }
    }

    /** Empty unless the toughness depends on it, or a Charpy energy is wanted. */
    public Optional<FrontLength> frontLength() {
        return frontLength;
    }

    /** The geometry that the crack starts in, and those that it becomes. */
    public List<Geometry> stages() {
        return stages;
    }

    public CrackMission mission() {
        return mission;
    }

    public Stresses stresses() {
        return stresses;
    }

    public List<LoadEvent> cases() {
        return cases;
    }

    /** In one mission. */
    public Optional<Column> revolutions() {
        return Optional.ofNullable(revolutions);
    }

    public boolean hasArea() {
        return stages.stream().allMatch(Geometry::hasArea);
    }

    /** Warns of one crack that is outside what is known of it. */
    public void check(SampleSelection view, Front front, int lane, double depth, double length) {
        front.check(lane, depth, length);

        if (hasProfile) {

            for (StressProfile profile : stresses.profiles()) {
                if (profile.isPolynomial()
                        && front.reach(lane, depth) > (1 + 1e-3) * view.values(profile.depth())[lane]) {
                    view.warn(lane, BEYOND_PROFILE);
                }
            }
        }
    }

    public boolean hasSecondaryStress() {
        return stresses.hasResidual() || stresses.hasThermal();
    }

    public boolean isInMesh() {
        return stages.get(0) instanceof SectionCrack first && first.isInMesh();
    }
}
