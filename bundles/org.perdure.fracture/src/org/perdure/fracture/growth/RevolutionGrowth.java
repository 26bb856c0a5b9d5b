package org.perdure.fracture.growth;

import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.numerics.batch.BatchMath;

/** The growth as a shaft turns under the worst of its mission's extremes: its bending reverses, and its other stresses stay. */
record RevolutionGrowth(StressIntensities gauge, CycleRates rates, double[] revolutions) {
    void add(StressIntensities.Point point, double[] sum) {
        SampleSelection view = gauge.view();
        int mark = view.mark();
        double[] peak = view.scratch();
        double[] trough = view.scratch();
        double[] single = view.scratch();
        double[] worst = view.filled(0);
        CycleGrowth.Unit unit = new CycleGrowth.Unit(view.filled(1), null, point.residual(), gauge.depth());
        for (int extreme = 0; extreme < gauge.crack().mission().extremes(); extreme++) {
            point.opening(gauge.load(extreme), peak);
            point.ofBending(0, gauge.load(extreme), trough);
            for (int i = 0; i < view.size(); i++) {
                trough[i] = peak[i] - 2 * trough[i];
            }
            for (CycleGrowth law : rates.kept()) {
                law.rate(unit, new CycleGrowth.Swing(trough, peak, false), single, rates.nearness());
                BatchMath.keepGreater(worst, single, view.size());
            }
        }
        Loops.addProduct(revolutions, worst, sum, view.size());
        view.release(mark);
    }
}
