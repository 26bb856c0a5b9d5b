package org.perdure.mechanism.sintap.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.fracture.growth.CrackSizes;
import org.perdure.fracture.growth.LoadedCrack;

/**
 * The nominal crack at one size and load, on the diagram.
 *
 * @param line f(Lr), or zero beyond the cut-off
 * @param neededToughness what would put it on the curve, were there no cut-off
 * @param torque that of the load case, or NaN
 */
record Reading(
        int loadCase,
        double utilisation,

        double toughness,
        double lr,
        double kr,
        double line,
        double neededToughness,
        double torque,
        double frontLength) {
    /** With the rising load multiplied by a factor. */
    static Reading of(
            CrackIntegrator cracks,
            Diagram diagram,
            CrackSizes single,
            int loadCase,
            Reserves.Rising rising,
            double factor) {
        LoadedCrack crack = cracks.nominal(single, loadCase);
        AssessmentPoint point = diagram.point(crack);
        crack.scale(crack.samples().filled(factor), rising == Reserves.Rising.TORQUE);
        double[] used = crack.samples().scratch();
        point.utilisation(used);
        return new Reading(
                loadCase,
                used[0],
                point.toughness()[0],
                point.lr()[0],
                point.kr()[0],
                point.allowed(0),
                point.neededToughness(),
                crack.torque(0),
                crack.frontLength(0));
    }

    /** In each load case, under its own load. */
    static List<Reading> all(CrackIntegrator cracks, Diagram diagram, CrackSizes single) {
        List<Reading> all = new ArrayList<>();
        for (int k = 0; k < diagram.loadCases().size(); k++) {
            all.add(of(cracks, diagram, single, k, Reserves.Rising.PRIMARY, 1));
        }
        return all;
    }

    /** The load case that is nearest to failure. */
    static Reading governing(CrackIntegrator cracks, Diagram diagram, CrackSizes single) {
        return Collections.max(all(cracks, diagram, single), Comparator.comparingDouble(Reading::utilisation));
    }

    /** No toughness helps beyond the cut-off. */
    double requiredToughness() {
        return line == 0 ? Double.POSITIVE_INFINITY : neededToughness;
    }
}
