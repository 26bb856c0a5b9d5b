package org.perdure.mechanism.sintap.internal;

import org.perdure.numerics.batch.BatchMath;
import java.util.Arrays;
import java.util.function.Supplier;
import org.perdure.api.Diagnostic;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.crack.Load;
import org.perdure.fracture.crack.SampleSelection;
import org.perdure.fracture.crack.StressIntensities;
import org.perdure.fracture.strength.AssessmentLine;
import org.perdure.fracture.strength.Ligament;
import org.perdure.fracture.strength.SecondaryRule;

/** Where one load case puts the cracks of a gauge on the diagram. Each measurement overwrites the last. */
final class AssessmentPoint {
    private static final Diagnostic OVERSTRETCHED = Diagnostic.invalid(
            "secondary-stress",
            "The secondary stress is beyond the range of its rule: Ks*Lr/Kp is above 5.2, or above 4 for the V factor.");

    private final StressIntensities gauge;
    private final SampleSelection view;
    private final int size;
    private final Load given;
    private final Ligament ligament;
    private final AssessmentLine line;
    private final SecondaryRule rule;
    private final double[] lrPerStress;
    private final Supplier<double[]> toughness;
    private final double[] lr;
    private final double[] kr;
    private final double[] allowed;
    /** At one point of the front: K with what the V factor brings, ρ, and x = Ks·Lr/Kp. */
    private final double[] intensity;

    private final double[] rho;
    private final double[] x;
    private final double[] secondary;

    AssessmentPoint(Diagram diagram, StressIntensities gauge, int loadCase, boolean net) {
        this.gauge = gauge;
        view = gauge.view();
        size = view.size();
        given = gauge.load(loadCase);
        ligament = new Ligament(gauge, diagram.strength(loadCase).byStage().get(gauge.stage()), net, given);
        line = diagram.line(view, loadCase);
        rule = diagram.rule();
        lrPerStress = diagram.lrPerStress(view, loadCase);
        toughness = diagram.strength(loadCase).toughness().on(gauge);
        lr = view.scratch();
        kr = view.scratch();
        allowed = view.scratch();
        intensity = view.scratch();
        rho = view.filled(0);
        x = view.scratch();
        secondary = view.scratch();
    }

    /** At the gauge's present size, under the load case's own load. */
    void utilisation(double[] result) {
        utilisation(given, result);
    }

    /** The greater of Kr/f(Lr) and Lr over its cut-off. */
    void utilisation(Load load, double[] result) {
        collapse(load, result);
        line.at(lr, allowed);
        Arrays.fill(kr, 0, size, 0);
        double[] limit = toughness.get();
        for (StressIntensities.Point point : gauge.points()) {
            measure(point, load);
            ratio(intensity, limit, rho, size);
            BatchMath.keepGreater(kr, intensity, size);
        }
        fracture(intensity);
        BatchMath.keepGreater(result, intensity, size);
    }

    /** Lr over its cut-off. */
    void collapse(Load load, double[] result) {
        ligament.update();
        ligament.reference(load, lr);
        BatchMath.multiply(lr, lrPerStress, size);
        Loops.quotient(lr, line.cutOff(), result, size);
    }

    private static void ratio(double[] intensity, double[] toughness, double[] rho, int size) {
        for (int i = 0; i < size; i++) {
            intensity[i] = intensity[i] / toughness[i] + rho[i];
        }
    }

    private void measure(StressIntensities.Point point, Load load) {
        point.total(load, intensity);
        if (rule != SecondaryRule.ADD) {
            interaction(point, load);
            rule.apply(view, lr, x, secondary, intensity, rho);
        }
    }

    /** Lr/Kp does not depend on the load, so a unit stress serves where the primary load does not open the crack. */
    private void interaction(StressIntensities.Point point, Load load) {
        point.ofPrimary(load, x);
        for (int i = 0; i < size; i++) {
            secondary[i] = intensity[i] - x[i];
            x[i] = secondary[i] <= 0
                    ? 0
                    : x[i] > 0
                            ? secondary[i] * lr[i] / x[i]
                            : secondary[i]
                                    * Math.abs(ligament.perStress()[i])
                                    * lrPerStress[i]
                                    / Math.max(Math.abs(point.perStress(load)[i]), Double.MIN_NORMAL);
        }
    }

    /** After a measurement under the load case's own load, warns where the rule for secondary stress is overstretched. */
    void checkSecondaryStress() {
        for (int k = 0; rule != SecondaryRule.ADD && k < gauge.points().length; k++) {
            gauge.points()[k].total(given, intensity);
            interaction(gauge.points()[k], given);
            view.warnOutside(x, 0, rule.greatestX(), OVERSTRETCHED);
        }
    }

    /** Kr/f(Lr), after a measurement. */
    void fracture(double[] result) {
        Loops.quotient(kr, allowed, result, size);
    }

    /** The toughness that puts the first lane on the curve, after a measurement under the same load. */
    double neededToughness(Load load) {
        double needed = 0;
        for (StressIntensities.Point point : gauge.points()) {
            measure(point, load);
            if (intensity[0] > 0) {
                needed = Math.max(needed, intensity[0] / Math.max(allowed[0] - rho[0], 0));
            }
        }
        return needed;
    }

    /** Whether a lane is nearer to the cut-off than to the curve. */
    boolean collapses(int lane) {
        return lr[lane] / line.cutOff()[lane] >= kr[lane] / allowed[lane];
    }

    /** The line at a lane's Lr. */
    double allowed(int lane) {
        return lr[lane] > line.cutOff()[lane] * (1 + 1e-6) ? 0 : allowed[lane];
    }

    Load load() {
        return given;
    }

    double[] toughness() {
        return toughness.get();
    }

    double[] lr() {
        return lr;
    }

    double[] kr() {
        return kr;
    }
}
