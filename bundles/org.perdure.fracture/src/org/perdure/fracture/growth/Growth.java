package org.perdure.fracture.growth;

import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.DEFECT;
import static org.perdure.api.Source.MATERIAL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Range;
import org.perdure.fracture.GrowthLaw;
import org.perdure.fracture.GrowthRate;
import org.perdure.fracture.internal.Alternatives;
import org.perdure.fracture.internal.crack.CrackModel;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.keys.HoldKeys;
import org.perdure.fracture.internal.keys.ToughnessKeys;
import org.perdure.fracture.internal.shapes.Indications;
import org.perdure.loads.history.LoadHistory;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/** How a crack grows in one assessment: its law, and the options of the integration. */
final class Growth {
    private static final Alternatives<GrowthLaw> LAWS =
            new Alternatives<>("org.perdure.fracture.laws", "paris", GrowthLaw.class, GrowthLaw::inputs);
    static final Input LAW = Input.choice(MATERIAL, "crack_growth.law", "growth law", LAWS.ids());
    static final Input THRESHOLD = Input.number(
                    MATERIAL, "growth_threshold", Measure.STRESS_INTENSITY, "range of K below which no crack grows")
            .within(Range.NOT_NEGATIVE)
            .optional()
            .example("6 MPa*m^0.5");
    static final Input FINAL_SIZE = Input.number(
                    ASSESSMENT, "final_size", Measure.LENGTH, "size that ends the life, if no fracture comes first")
            .positive()
            .optional()
            .example("10 mm");
    private static final Input SIZE_AFTER = Input.number(
                    ASSESSMENT, "size_after", Measure.MISSIONS, "life after which the grown_size is wanted")
            .positive()
            .advanced()
            .example("1000");

    private static final Input SHAPE_LAW = Input.choice(
                    DEFECT, "shape_law", "how an elliptical crack's length grows", "two-point", "beretta", "fixed")
            .byDefault("two-point")
            .advanced();
    private static final Input PLASTIC_ZONE = Input.flag(
                    ASSESSMENT, "plastic_zone", "lengthen the crack by a quarter of its cyclic plastic zone")
            .advanced();
    private static final Input RESIDUAL_IN_RANGE = Input.flag(
                    ASSESSMENT,
                    "residual_stress_in_range",
                    "let the residual stress cycle with the full load, as Beretta does")
            .advanced();
    private static final Input ACCURACY = Input.number(
                    ASSESSMENT,
                    "accuracy",
                    Measure.NUMBER,
                    "relative error allowed in each life; unless it is written, the nominal run has 1e-7, and a crack in a mesh 1 %")
            .within(new Range(1e-7, 0.01))
            .byDefault("0.1%")
            .advanced();
    static final Diagnostic STARTS_AT_FINAL_SIZE =
            Diagnostic.note("starts-at-its-end", "The crack is at or beyond final_size from the start.");
    static final Diagnostic NO_GROWTH =
            Diagnostic.note("no-growth", "The stress is not tensile, or does not cycle, so the crack does not grow.");

    static final Diagnostic SHORT_CRACK = Diagnostic.invalid(
            "short-crack",
            "The crack is below the growth_threshold, but so short that it may grow all the same; give the crack_growth its intrinsic_size, or remove the threshold.");

    // In metres: El Haddad's a0 of an ordinary steel, and the size below which it lowers the threshold by a tenth.
    private static final double INTRINSIC_SIZE = 1e-4;
    private static final double SHORT = 5e-4;
    private static final Set<String> POWER_LAWS = Set.of("paris", "walker");

    private static final double DEFAULT_ACCURACY = 1e-3;
    private static final double NOMINAL_ACCURACY = 1e-7;
    private static final double GUIDING_ACCURACY = 0.03;

    /** A third of what the errors of K in a mesh's section make of a life. */
    private static final double IN_MESH_ACCURACY = 0.01;

    /** How the half length follows the depth. */
    enum ShapeLaw {
        TWO_POINT,
        BERETTA,
        FIXED
    }

    /** The toughness is null under a power law, which has no use for it, and the flow stress without the plastic zone. The intrinsic size is 0 unless the platform is to lower the threshold by it. */
    record Material(
            GrowthRate rate, LinearSum threshold, Toughness toughness, LinearSum flowStress, double intrinsicSize) {}

    /** Null if the crack does not grow. */
    private final Material material;

    private final Optional<HoldGrowth> holds;
    private final Optional<Retardation> retardation;
    private final ShapeLaw shapeLaw;
    private final GrowthTests tests;
    private final boolean residualInRange;
    private final boolean inspected;
    private final double accuracy;
    private final boolean refinesNominal;
    private final boolean smooth;
    private final boolean knowsShortCracks;
    private final Column finalSize;
    private final double sizeAfter;

    static List<Input> inputs() {
        List<Input> all = new ArrayList<>(List.of(THRESHOLD, LAW));
        all.addAll(LAWS.inputs());
        all.add(CrackKeys.INTRINSIC_SIZE);
        all.addAll(GrowthTests.INPUTS);
        all.addAll(Retardation.INPUTS);
        all.addAll(HoldKeys.INPUTS);
        all.addAll(List.of(SHAPE_LAW, FINAL_SIZE, SIZE_AFTER, PLASTIC_ZONE, RESIDUAL_IN_RANGE, ACCURACY));
        all.addAll(List.of(CommonInputs.YIELD_STRENGTH.optional(), CommonInputs.TENSILE_STRENGTH.advanced()));
        return all;
    }

    /** A crack that does not grow, and keeps its shape on the way to its critical size. */
    Growth() {
        material = null;
        holds = Optional.empty();
        retardation = Optional.empty();
        shapeLaw = ShapeLaw.FIXED;
        tests = GrowthTests.NONE;
        residualInRange = false;
        inspected = false;
        accuracy = DEFAULT_ACCURACY;
        refinesNominal = true;
        smooth = true;
        knowsShortCracks = true;
        finalSize = null;
        sizeAfter = Double.NaN;
    }

    /** Inspections and the grown size need a crack whose missions count from the start of service. */
    Growth(Inputs inputs, CrackModel crack, boolean fromStart) {
        GrowthLaw law = LAWS.chosen(inputs, LAW);
        refuseKeysOfOtherLaws(inputs);

        boolean plasticZone = inputs.flag(PLASTIC_ZONE);
        LoadHistory history = crack.mission().history();
        Inputs scope = history.material();
        material = new Material(
                law.prepare(scope),
                threshold(scope),
                POWER_LAWS.contains(inputs.choice(LAW)) ? null : new Toughness(scope),
                plasticZone ? flowStress(scope) : null,
                intrinsicSize(inputs));
        holds = HoldGrowth.read(inputs, history);
        retardation = Retardation.read(inputs, crack);
        history.recordThinning(inputs);
        tests = GrowthTests.read(inputs, crack.mission());
        shapeLaw = shapeLaw(inputs, crack.stages().get(0).hasLength());
        residualInRange = crack.stresses().hasResidual() && residualInRange(inputs, history);
        inspected = fromStart && inputs.followsCrack(crack.hasArea());
        if (inspected) {
            Indications.refuseNeighbours(inputs);
        }
        accuracy = crack.isInMesh() && !inputs.has(ACCURACY) ? IN_MESH_ACCURACY : inputs.constant(ACCURACY);
        refinesNominal = !inputs.has(ACCURACY);
        finalSize = inputs.has(FINAL_SIZE) ? inputs.column(FINAL_SIZE) : null;
        sizeAfter = inputs.has(SIZE_AFTER) ? inputs.constant(SIZE_AFTER) : Double.NaN;
        if (sizeAfter > 0 && !fromStart) {
            inputs.refuse(SIZE_AFTER, "this mechanism gives no grown size; remove it");
        } else if (sizeAfter > 0) {
            inputs.rule("the grown size is that after " + Figures.of(sizeAfter)
                    + " missions, and unbounded for a part that has failed by then");
        }
        knowsShortCracks = "nasgro".equals(inputs.choice(LAW)) || inputs.has(CrackKeys.INTRINSIC_SIZE);
        smooth = POWER_LAWS.contains(inputs.choice(LAW))
                && !inputs.has(THRESHOLD)
                && finalSize == null
                && retardation.isEmpty()
                && !inputs.has(HoldKeys.THRESHOLD);
    }

    /** Whether the material has any key of a growth law. */
    static boolean isGiven(Inputs inputs) {
        return inputs.has(LAW) || LAWS.inputs().stream().anyMatch(inputs::has) || HoldKeys.areGiven(inputs);
    }

    private static void refuseKeysOfOtherLaws(Inputs inputs) {
        if (!inputs.has(LAW)) {
            return;
        }
        String id = inputs.choice(LAW);
        Set<String> seen = new HashSet<>();
        for (Input own : LAWS.inputsOf(id)) {
            seen.add(own.key());
        }
        for (Input other : LAWS.inputs()) {
            if (other.key().startsWith("crack_growth.") && seen.add(other.key()) && inputs.has(other)) {
                inputs.refuse(other, "the law " + id + " does not use it; remove it, or choose the law that does");
            }
        }
    }

    static LinearSum threshold(Inputs scope) {
        scope.rule(scope.has(THRESHOLD) ? "no growth below the threshold" : "no growth threshold");
        LinearSum threshold = LinearSum.of(scope, THRESHOLD, 0);
        if (threshold.nominal() >= scope.nominal(ToughnessKeys.MEASURED)) {
            scope.refuse(THRESHOLD, "it must be below the fracture_toughness");
        }
        return threshold;
    }

    /** Whether a crack passes El Haddad's threshold ΔKth·√(a/(a + a0)). The dormancy is 2·ln(ΔKth/ΔK). */
    static boolean mayGrowAsShortCrack(double depth, double dormancy) {
        return depth < SHORT && dormancy < Math.log1p(INTRINSIC_SIZE / depth);
    }

    /** Whether the threshold is lowered for a short crack. */
    boolean knowsShortCracks() {
        return knowsShortCracks;
    }

    /** NASGRO's own formula holds it already. */
    private static double intrinsicSize(Inputs inputs) {
        if (!inputs.has(CrackKeys.INTRINSIC_SIZE) || "nasgro".equals(inputs.choice(LAW))) {
            return 0;
        }
        inputs.rule("a short crack's threshold is lowered by El Haddad's sqrt(a/(a + a0))");
        return inputs.constant(CrackKeys.INTRINSIC_SIZE);
    }

    private static LinearSum flowStress(Inputs scope) {
        scope.rule("ranges of K corrected for the cyclic plastic zone");
        Input other =
                scope.has(CommonInputs.TENSILE_STRENGTH) ? CommonInputs.TENSILE_STRENGTH : CommonInputs.YIELD_STRENGTH;
        return LinearSum.of(0)
                .plus(0.5, scope.column(CommonInputs.YIELD_STRENGTH))
                .plus(0.5, scope.column(other));
    }

    private static ShapeLaw shapeLaw(Inputs inputs, boolean hasLength) {
        if (!hasLength) {
            return ShapeLaw.FIXED;
        }
        ShapeLaw law = ShapeLaw.values()[SHAPE_LAW.choices().indexOf(inputs.choice(SHAPE_LAW))];
        inputs.rule(
                switch (law) {
                    case TWO_POINT -> "depth and length grow each by its own K";
                    case BERETTA -> "a/c tends to 0.88 at a surface (Beretta's shape law)";
                    case FIXED -> "a/c stays as it starts";
                });
        return law;
    }

    private static boolean residualInRange(Inputs inputs, LoadHistory history) {
        boolean inRange = inputs.flag(RESIDUAL_IN_RANGE);
        inputs.rule(
                inRange
                        ? "the residual stress cycles with the full load"
                        : "the residual stress adds to the peak, not to the range");
        if (inRange && (history.hasStresses() || history.channels().isPresent())) {
            inputs.refuse(
                    RESIDUAL_IN_RANGE, "it needs a mission of factors on the full load, not of stresses or channels");
        }
        return inRange;
    }

    boolean grows() {
        return material != null;
    }

    Material material() {
        return material;
    }

    /** Whether a cycle at a high stress ratio could be underrated. */
    boolean mayMeetHighRatio() {
        return !Double.isNaN(tests.ratio()) || material.threshold().isGiven();
    }

    Optional<HoldGrowth> holds() {
        return holds;
    }

    Optional<Retardation> retardation() {
        return retardation;
    }

    ShapeLaw shapeLaw() {
        return shapeLaw;
    }

    GrowthTests tests() {
        return tests;
    }

    boolean residualInRange() {
        return residualInRange;
    }

    boolean isInspected() {
        return inspected;
    }

    /** Whether the rate has no jump or kink, and the life ends where the crack is fast. */
    boolean isSmooth() {
        return smooth;
    }

    boolean refines(Batch batch) {
        return refinesNominal && batch.isNominal();
    }

    double accuracy(Batch batch) {
        return refines(batch) ? NOMINAL_ACCURACY : refinesNominal && batch.mayBeRough() ? GUIDING_ACCURACY : accuracy;
    }

    /** Null if there is none. */
    Column finalSize() {
        return finalSize;
    }

    /** NaN unless a grown size is wanted. */
    double sizeAfter() {
        return sizeAfter;
    }
}
