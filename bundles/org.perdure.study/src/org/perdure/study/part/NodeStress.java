package org.perdure.study.part;

import java.util.List;
import java.util.Map;
import org.perdure.api.Diagnostic;
import org.perdure.fe.geometry.Stencil;

/**
 * How one assessment reads the stress of a node.
 *
 * @param countsShear whether normal stresses are raised to von Mises's
 * @param toes for each point whose stress is extrapolated, what gives it
 * @param account of the extrapolation, with all that it depends on; empty if there is none
 * @param diagnostics on the extrapolation
 * @param welds none unless the assessment is along welds, whose toes then take the place of the nodes
 */
public record NodeStress(
        boolean countsShear,
        Map<Integer, Stencil> toes,
        String account,
        List<Diagnostic> diagnostics,
        List<WeldToes> welds) {
    Stencil of(int point) {
        return toes.containsKey(point) ? toes.get(point) : Stencil.at(point);
    }
}
