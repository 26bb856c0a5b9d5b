package org.perdure.mechanism.sintap.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import org.perdure.api.Diagnostic;
import org.perdure.api.Samples;
import org.perdure.fracture.growth.LoadedCrack;
import org.perdure.fracture.growth.ReferenceStress;
import org.perdure.numerics.batch.BatchMath;

/** Where one load case puts some cracks on the diagram. Each measurement overwrites the last. */
final class AssessmentPoint {
    private static final Diagnostic OVERSTRETCHED = Diagnostic.invalid(
            "secondary-stress",
            "The secondary stress is beyond the range of its rule: Ks*Lr/Kp is above 5.2, or above 4 for the V factor.");

    private final LoadedCrack crack;
    private final Samples samples;
    private final int size;

    private final ReferenceStress ligament;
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

    AssessmentPoint(Diagram diagram, LoadedCrack crack, boolean net) {
        this.crack = crack;
        samples = crack.samples();
        size = samples.size();
        int loadCase = crack.loadCase();
        ligament = new ReferenceStress(crack, diagram.strength(loadCase).byStage(), net);
        line = diagram.line(samples, loadCase);
        rule = diagram.rule();
        lrPerStress = diagram.lrPerStress(samples, loadCase);
        toughness = diagram.strength(loadCase).toughness().on(crack);
        lr = samples.scratch();
        kr = samples.scratch();
        allowed = samples.scratch();
        intensity = samples.scratch();
        rho = samples.filled(0);
        x = samples.scratch();
        secondary = samples.scratch();
    }

    /** The greater of Kr/f(Lr) and Lr over its cut-off. */
    void utilisation(double[] result) {
        collapse(result);
        line.at(lr, allowed);
        Arrays.fill(kr, 0, size, 0);
        double[] limit = toughness.get();
        for (int point = 0; point < crack.points(); point++) {
            measure(point);
            ratio(intensity, limit, rho, size);
            BatchMath.keepGreater(kr, intensity, size);
        }
        fracture(intensity);
        BatchMath.keepGreater(result, intensity, size);
    }

    /** Lr over its cut-off. */
    void collapse(double[] result) {
        ligament.cracked(lr);
        BatchMath.multiply(lr, lrPerStress, size);
        System.arraycopy(lr, 0, result, 0, size);
        BatchMath.divide(result, line.cutOff(), size);
    }

    private static void ratio(double[] intensity, double[] toughness, double[] rho, int size) {
        for (int i = 0; i < size; i++) {
            intensity[i] = intensity[i] / toughness[i] + rho[i];
        }
    }

    private void measure(int point) {
        crack.intensity(point, intensity);
        if (rule != SecondaryRule.ADD) {
            interaction(point);
            rule.apply(samples, lr, x, secondary, intensity, rho);
        }
    }

    /** Lr/Kp does not depend on the load, so a unit stress serves where the primary load does not open the crack. */
    private void interaction(int point) {
        crack.primaryIntensity(point, x);
        double[] perStress = crack.intensityPerStress(point);
        for (int i = 0; i < size; i++) {
            secondary[i] = intensity[i] - x[i];
            x[i] = secondary[i] <= 0
                    ? 0
                    : x[i] > 0
                            ? secondary[i] * lr[i] / x[i]
                            : secondary[i]
                                    * Math.abs(ligament.perStress()[i])
                                    * lrPerStress[i]
                                    / Math.max(Math.abs(perStress[i]), Double.MIN_NORMAL);
        }
    }

    /** After a measurement , warns where the rule for secondary stress is overstretched. */
    void checkSecondaryStress() {
        for (int k = 0; rule != SecondaryRule.ADD && k < crack.points(); k++) {
            crack.intensity(k, intensity);
            interaction(k);
            samples.warnOutside(x, 0, rule.greatestX(), OVERSTRETCHED);
        }
    }

    /** Kr/f(Lr), after a measurement. */
    void fracture(double[] result) {
        System.arraycopy(kr, 0, result, 0, size);
        BatchMath.divide(result, allowed, size);
    }

    /** The toughness that puts the first lane on the curve, after a measurement . */
    double neededToughness() {
        double needed = 0;
        for (int point = 0; point < crack.points(); point++) {
            measure(point);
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
