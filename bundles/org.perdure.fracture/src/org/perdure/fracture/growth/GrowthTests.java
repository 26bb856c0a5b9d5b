package org.perdure.fracture.growth;

import static org.perdure.api.Source.MATERIAL;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.fracture.internal.crack.CrackMission;
import org.perdure.fracture.internal.laws.Walker;
import org.perdure.numerics.units.Measure;

/**
 * The tests behind a growth law: how they counted compression, their stress ratio, and their ranges of K.
 *
 * @param ratio NaN if it is not stated
 * @param ranges the least and the greatest; empty if they are not stated
 */
record GrowthTests(Compression compression, double ratio, List<Column> ranges) {
    static final Input COMPRESSION = Input.choice(
                    MATERIAL,
                    "crack_growth.compression",
                    "paris, table: whether the compressive part of a cycle is in its range; by default it is, while the cycle opens the crack",
                    "ignored",
                    "counted")
            .advanced();
    private static final Input RATIO = Input.number(
                    MATERIAL,
                    "crack_growth.stress_ratio",
                    Measure.NUMBER,
                    "paris, table: least over greatest load in the tests")
            .within(new Range(-10, 0.99))
            .advanced()
            .example("0.1");
    private static final Input RANGES = Input.numbers(
                    MATERIAL,
                    "crack_growth.tested_range",
                    Measure.STRESS_INTENSITY,
                    "least and greatest range of K in the tests")
            .positive()
            .advanced()
            .example("[10 MPa*m^0.5, 60 MPa*m^0.5]");
    static final List<Input> INPUTS = List.of(COMPRESSION, RATIO, RANGES);
    static final GrowthTests NONE = new GrowthTests(Compression.IGNORED, Double.NaN, List.of());

    /** Above this stress ratio a crack is open throughout its cycle. */
    static final double HIGH_RATIO = 0.5;

    private static final Set<String> RATIO_LAWS = Set.of("walker", "nasgro");
    /** A law is written with a few digits. */
    private static final double ROUNDING = 1.01;

    private static final Diagnostic ABOVE = Diagnostic.invalid(
            "above-tested-range",
            "The range of K is above those of the growth law's tests, where a crack may grow faster; end the life with a final_size, or test further.");
    private static final Diagnostic BELOW = Diagnostic.caution(
            "below-tested-range",
            "A range of K is below those of the growth law's tests, where a crack grows no faster than the law says.");

    /** Whether the part of a cycle below zero is in its range. */
    enum Compression {
        IGNORED,
        /** The safe reading of a law that does not say. A cycle that never opens the crack does not grow it. */
        WHILE_OPEN,
        COUNTED
    }

    static GrowthTests read(Inputs inputs, CrackMission mission) {
        boolean ownRule = RATIO_LAWS.contains(inputs.choice(Growth.LAW)) || inputs.has(Walker.GAMMA);
        Compression compression = inputs.has(COMPRESSION)
                ? Compression.valueOf(inputs.choice(COMPRESSION).toUpperCase(Locale.ROOT))
                : ownRule ? Compression.IGNORED : Compression.WHILE_OPEN;
        if (ownRule && compression == Compression.COUNTED) {
            inputs.refuse(COMPRESSION, "this law has its own rule for compression; remove it");
        }
        if (ownRule && inputs.has(RATIO)) {
            inputs.refuse(RATIO, "this law has its own rule for the stress ratio; remove it");
        }
        List<Column> ranges = inputs.has(RANGES) ? inputs.columns(RANGES) : List.of();
        if (inputs.has(RANGES)
                && (ranges.size() != 2
                        || ranges.get(0).nominal() >= ranges.get(1).nominal())) {
            inputs.refuse(
                    RANGES,
                    "needs the least and then the greatest range, as in "
                            + RANGES.exampleText().orElseThrow());
        }
        GrowthTests tests =
                new GrowthTests(compression, inputs.has(RATIO) ? inputs.constant(RATIO) : Double.NaN, ranges);
        if (mission.reverses()) {
            inputs.rule("the compressive part of a cycle is "
                    + (compression == Compression.IGNORED ? "left out of" : "in") + " its range"
                    + (compression == Compression.WHILE_OPEN ? ", since the law does not say otherwise" : ""));
        }
        if (tests.perTensileRange() > 1) {
            inputs.rule("a cycle has at least the range of a test with the same tensile part");
        }
        return tests;
    }

    /** The range of a test over its tensile part. A cycle from zero is as harmful as a test with that tensile part. */
    double perTensileRange() {
        return compression != Compression.IGNORED && ratio < 0 ? 1 - ratio : 1;
    }

    /** For one cycle that grows the crack. */
    void checkRange(Batch batch, int lane, double range) {
        if (range > ROUNDING * batch.values(ranges.get(1))[lane]) {
            batch.warn(lane, ABOVE);
        } else if (ROUNDING * range < batch.values(ranges.get(0))[lane]) {
            batch.warn(lane, BELOW);
        }
    }

    /** The range of a cycle, as the tests count it. A compressive residual stress lowers the mean, but earns no shorter range. */
    double range(double top, double bottom, double steady) {
        double lift = Math.max(steady, 0);
        double tensile = Math.max(top + lift, 0) - Math.max(bottom + lift, 0);
        return compression == Compression.IGNORED ? tensile : Math.max(top - bottom, perTensileRange() * tensile);
    }
}
