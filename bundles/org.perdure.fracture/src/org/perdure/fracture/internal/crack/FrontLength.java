package org.perdure.fracture.internal.crack;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.keys.ToughnessKeys;

/**
 * The length of front for which a toughness from a correlation is scaled. A longer front meets more weak spots.
 *
 * @param given the length itself; or, where the crack's own is used, the wall
 */
public record FrontLength(boolean ofCrack, LinearSum given) {
    /** In metres: the thickness of the reference specimen. A front earns no credit for being shorter, except in a thinner wall. */
    public static final double SPECIMEN = 0.025;

    /** Empty where it is neither needed nor known. */
    static Optional<FrontLength> read(Inputs inputs, List<Geometry> stages) {
        if (!ToughnessKeys.usesFront(inputs)) {
            return Optional.empty();
        }
        if (inputs.has(CrackKeys.FRONT_LENGTH)) {
            return Optional.of(new FrontLength(false, LinearSum.of(inputs.column(CrackKeys.FRONT_LENGTH))));
        }
        if (stages.stream().allMatch(Geometry::hasFrontLength)) {
            inputs.rule("a toughness from a correlation is scaled to the length of the crack's front");
            return Optional.of(new FrontLength(true, CrackKeys.wall(inputs).orElse(LinearSum.of(SPECIMEN))));
        }
        if (!ToughnessKeys.isScaled(inputs)) {
            return Optional.empty();
        }
        if (inputs.has(CrackKeys.WIDTH)) {
            inputs.rule("the toughness is scaled to a front across the whole width");
            return Optional.of(new FrontLength(false, LinearSum.of(inputs.column(CrackKeys.WIDTH))));
        }
        inputs.warn(
                Diagnostic.invalid(
                        "front-length",
                        "The length of this crack's front is not known, so the toughness is scaled to the wall. A longer front has a lower one; give the location's front_length."));
        return Optional.of(new FrontLength(
                false, CrackKeys.wall(inputs).orElseGet(() -> LinearSum.of(inputs.column(CrackKeys.FRONT_LENGTH)))));
    }

    /** At the gauge's present size. */
    public void measure(StressIntensities gauge, double[] result) {
        SampleSelection view = gauge.view();
        if (!ofCrack) {
            given.values(view, result);
            return;
        }
        int mark = view.mark();
        double[] wall = given.read(view);
        gauge.front().frontLength(gauge.depth(), gauge.length(), result);
        for (int i = 0; i < view.size(); i++) {
            result[i] = Math.max(result[i], Math.min(wall[i], SPECIMEN));
        }
        view.release(mark);
    }
}
