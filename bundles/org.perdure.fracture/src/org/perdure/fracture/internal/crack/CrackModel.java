package org.perdure.fracture.internal.crack;

import static org.perdure.api.Source.DEFECT;
import static org.perdure.api.Source.LOCATION;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.internal.Alternatives;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.shapes.OpenFront;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;

/** A defect at its location under its mission, prepared for one assessment. */
public final class CrackModel {
    private static final Alternatives<CrackShape> SHAPES =
            new Alternatives<>("org.perdure.fracture.shapes", "factor", CrackShape.class, CrackShape::inputs);
    public static final Input SHAPE = Input.choice(DEFECT, "shape", "how K is found", SHAPES.ids());
    private static final int MOST_STAGES = 10;
    private static final Diagnostic BEYOND_PROFILE = Diagnostic.invalid(
            "beyond-profile",
            "The crack goes deeper than the profile_depth, beyond which the polynomial is carried on.");
    private static final Diagnostic STEEP = Diagnostic.caution(
            "steep-profile",
            "The stress falls by over half across the crack's depth, so K at the surface may be 5 to 10 % too low, and more where the stress turns negative.");

    private final List<Geometry> stages = new ArrayList<>();
    private final CrackMission mission;
    private final Stresses stresses;
    private final List<LoadEvent> cases;
    private final boolean hasProfile;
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
        stresses = Stresses.read(inputs, terms, mission.history());
        mission.check(inputs, stresses);
        cases = mission.cases();
        hasProfile = stresses.powers() > 1;
        frontLength = FrontLength.read(inputs, stages);
        disregardOtherLoads(inputs, hasProfile);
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

    public boolean hasArea() {
        return stages.stream().allMatch(Geometry::hasArea);
    }

    /** Warns of one crack that is outside what is known of it. */
    public void check(SampleSelection view, Front front, int lane, double depth, double length) {
        front.check(lane, depth, length);

        if (hasProfile) {
            if (view.isNominal() && front instanceof OpenFront) {
                checkFall(view, lane, depth);
            }
            for (StressProfile profile : stresses.profiles()) {
                if (!profile.isUniform()
                        && front.reach(lane, depth) > (1 + 1e-3) * view.values(profile.depth())[lane]) {
                    view.warn(lane, BEYOND_PROFILE);
                }
            }
        }
    }

    /** The weight function overrates the surface point's K under a linear stress; see the manual's verification. */
    private void checkFall(SampleSelection view, int lane, double depth) {
        int mark = view.mark();
        MissionLoads loads = new MissionLoads(view, this);
        Load greatest = Collections.max(
                IntStream.range(0, cases.size()).mapToObj(loads::inCase).toList(),
                Comparator.comparingDouble(load -> loads.stressAt(load, lane, 0)));
        double atSurface = loads.stressAt(greatest, lane, 0);
        if (atSurface > 0 && loads.stressAt(greatest, lane, depth) < atSurface / 2) {
            view.warn(lane, STEEP);
        }
        view.release(mark);
    }

    public boolean hasSecondaryStress() {
        return stresses.hasResidual() || stresses.hasThermal();
    }
}
