package org.perdure.maps;

import java.util.ArrayList;
import java.util.List;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.NodeMap;
import org.perdure.study.part.Row;
import org.perdure.study.reading.Figure;

/** Tells where the crack at a map's worst node outgrows the plate and the profile that stand in for the model. */
final class CrackRoom {
    /** In critical sizes. A round crack with this much room is at the end of Newman and Raju's range, 2c = W/2. */
    private static final double LEAST_ROOM = 2;

    private CrackRoom() {}

    static List<Diagnostic> diagnostics(BoundAssessment atWorst, AssessmentResult result, UnitSystem units) {
        NodeMap map = atWorst.map().orElseThrow();
        double[] row = atWorst.model().worstRow(atWorst.request().plan().target());
        // Where the crack's size is not known, any miss counts.
        double size = result.nominal().entrySet().stream()
                .filter(each -> "critical_size".equals(each.getKey().key()))
                .mapToDouble(each -> each.getValue().si())
                .findFirst()
                .orElse(Double.MAX_VALUE);
        List<Diagnostic> diagnostics = new ArrayList<>();
        double reach = row[Row.PROFILE_REACH];
        if (reach < size) {
            diagnostics.add(
                    Diagnostic.caution(
                            "profile-strays",
                            "At the worst node the cubic profile strays from the results' stress within "
                                    + new Figure(reach, Measure.LENGTH).text(units)
                                    + " of the crack's centre; give the results a profile_depth a little above the critical size."));
        }
        // A geometry factor that the study gives is its own affair.
        if (map.sites().usesProfiles()
                && !map.inCorner()
                && size < Double.MAX_VALUE
                && map.sites().roomBeside(row, size) < LEAST_ROOM * size) {
            diagnostics.add(
                    Diagnostic.invalid(
                            "second-surface",
                            "At the worst node a second free surface lies beside the crack, within twice its critical size."
                                    + " K is too low there, unless every_node has the section's width; at an edge, try the shape corner too."));
        }
        return diagnostics;
    }
}
