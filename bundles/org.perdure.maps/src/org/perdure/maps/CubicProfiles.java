package org.perdure.maps;

import java.util.Optional;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.part.Row;
import org.perdure.study.reading.Figure;

/** Tells where a crack outgrows the cubic profile that a plug-in's shape or mechanism gets in place of the results. */
final class CubicProfiles {
    private CubicProfiles() {}

    static Optional<Diagnostic> check(BoundAssessment atWorst, AssessmentResult result, UnitSystem units) {
        double reach = atWorst.model().worstRow(atWorst.request().plan().target())[Row.PROFILE_REACH];
        // Where the crack's size is not known, any miss counts.
        double size = result.nominal().entrySet().stream()
                .filter(each -> "critical_size".equals(each.getKey().key()))
                .mapToDouble(each -> each.getValue().si())
                .findFirst()
                .orElse(Double.MAX_VALUE);
        return reach >= size
                ? Optional.empty()
                : Optional.of(
                        Diagnostic.caution(
                                "profile-strays",
                                "At the worst place the cubic profile strays from the results' stress within "
                                        + new Figure(reach, Measure.LENGTH).text(units)
                                        + " of the crack's centre; give the results a profile_depth a little above the critical size."));
    }
}
