package org.perdure.maps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.fe.geometry.Stencil;
import org.perdure.numerics.units.Figures;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.part.Body;
import org.perdure.study.part.Zone;

/** An elastic stress above the tensile strength is ordinary at a notch, but not in much of a part. */
final class GrossOverload {
    private static final int MOST_ELEMENTS = 5000;
    private static final double LOCAL = 0.1;

    private GrossOverload() {}

    static Optional<Diagnostic> check(BoundAssessment atWorst) {
        Body body = atWorst.map().orElseThrow().sites().body();
        OptionalDouble strength = atWorst.model().nominalOf(CommonInputs.TENSILE_STRENGTH);
        if (strength.isEmpty() || body.results().elements().count() == 0) {
            return Optional.empty();
        }
        double[] volumes = body.mesh().volumesOfSample(MOST_ELEMENTS);
        // All of this material counts, wherever it is assessed.
        Zone zone = atWorst.map().orElseThrow().sites().zone();
        double overloaded = new Zone(List.of(), List.of(), zone.claims(), zone.claim())
                .points(body)
                .filter(point -> volumes[point] > 0
                        && body.loads().states().stream()
                                .anyMatch(state ->
                                        state.mechanical().at(Stencil.at(point)).vonMises() >= strength.getAsDouble()))
                .mapToDouble(point -> volumes[point])
                .sum();
        return Optional.of(overloaded / Arrays.stream(volumes).sum())
                .filter(share -> share > LOCAL)
                .map(
                        share -> Diagnostic.invalid(
                                "section-overloaded",
                                "In " + Figures.percent(Math.rint(100 * share) / 100)
                                        + " of the volume the mechanical stress exceeds the tensile strength, so a whole section may break at once. Assess the section's mean stress at a location."));
    }
}
