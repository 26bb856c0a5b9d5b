package org.perdure.mechanism.sintap.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.perdure.api.Column;
import org.perdure.fracture.Term;
import org.perdure.fracture.crack.CrackSizes;
import org.perdure.fracture.crack.Load;
import org.perdure.fracture.crack.SampleSelection;
import org.perdure.fracture.crack.StressIntensities;
import org.perdure.fracture.growth.CrackIntegrator;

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
            CrackIntegrator survey,
            Diagram diagram,
            CrackSizes single,
            int loadCase,
            Reserves.Rising rising,
            double factor) {
        SampleSelection view = survey.view();
        view.chooseStage(single, single.stage()[0]);
        StressIntensities gauge = new StressIntensities(survey.crack(), single.stage()[0], view);
        gauge.moveTo(single.depth(), single.length());
        AssessmentPoint point = diagram.point(gauge, loadCase);
        Load load = rising.scaled(view, point.load(), view.filled(factor));
        double[] used = view.scratch();
        point.utilisation(load, used);
        Column torque = survey.crack().stresses().others().get(Term.TORQUE);
        double[] front = view.filled(Double.NaN);
        survey.crack().frontLength().ifPresent(length -> length.measure(gauge, front));
        return new Reading(
                loadCase,
                used[0],
                point.toughness()[0],
                point.lr()[0],
                point.kr()[0],
                point.allowed(0),
                point.neededToughness(load),
                torque == null ? Double.NaN : Math.abs(load.twist()[0] * view.values(torque)[0]),
                front[0]);
    }

    /** In each load case, under its own load. */
    static List<Reading> all(CrackIntegrator survey, Diagram diagram, CrackSizes single) {
        List<Reading> all = new ArrayList<>();
        for (int k = 0; k < survey.crack().cases().size(); k++) {
            all.add(of(survey, diagram, single, k, Reserves.Rising.PRIMARY, 1));
        }
        return all;
    }

    /** The load case that is nearest to failure. */
    static Reading governing(CrackIntegrator survey, Diagram diagram, CrackSizes single) {
        return Collections.max(all(survey, diagram, single), Comparator.comparingDouble(Reading::utilisation));
    }

    /** No toughness helps beyond the cut-off. */
    double requiredToughness() {
        return line == 0 ? Double.POSITIVE_INFINITY : neededToughness;
    }
}
