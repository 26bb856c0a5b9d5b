package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.Load;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;

/** The growth law in some lanes, at whichever temperatures their cycles pass. */
final class CycleRates {
    private final StressIntensities gauge;
    private final SampleSelection view;
    private final Growth growth;
    private final boolean doubtsHighRatios;
    private final boolean[] pastThreshold;
    private final List<CycleGrowth> kept = new ArrayList<>();
    private final double[] nearness;
    private final double[] opening;
    private final double[] shear;
    private CycleGrowth isothermal;

    CycleRates(StressIntensities gauge, Growth growth, boolean doubtsHighRatios) {
        this.gauge = gauge;
        this.growth = growth;
        this.doubtsHighRatios = doubtsHighRatios;
        view = gauge.view();
        pastThreshold = new boolean[view.size()];
        nearness = view.filled(0);
        opening = view.scratch();
        shear = gauge.crack().stresses().hasTorque() ? view.scratch() : null;
    }

    Growth growth() {
        return growth;
    }

    /** The greatest driving range so far, over the threshold. */
    double[] nearness() {
        return nearness;
    }

    void ignoreThreshold(int lane) {
        pastThreshold[lane] = true;
        kept.forEach(law -> law.threshold()[lane] = 0);
    }

    /** The law for as long as the gauge lasts. Ask for it before any scratch arrays are marked. */
    CycleGrowth keep(Batch hot) {
        if (!hot.equals(view) || isothermal == null) {
            kept.add(at(hot));
            isothermal = hot.equals(view) ? kept.get(kept.size() - 1) : isothermal;
        }
        return hot.equals(view) ? isothermal : kept.get(kept.size() - 1);
    }

    /** At each temperature that has been asked for. */
    List<CycleGrowth> kept() {
        return kept;
    }

    /** The law for one cycle. */
    CycleGrowth at(Batch hot) {
        if (hot.equals(view) && isothermal != null) {
            return isothermal;
        }
        Toughness toughness = growth.material().toughness();
        CycleGrowth law = new CycleGrowth(
                view,
                hot,
                growth.material(),
                toughness == null ? null : toughness.on(gauge, hot),
                growth.tests(),
                doubtsHighRatios);
        for (int lane = 0; lane < pastThreshold.length; lane++) {
            law.threshold()[lane] = pastThreshold[lane] ? 0 : law.threshold()[lane];
        }
        return law;
    }

    /** One lane's law in every lane of a wider view. */
    CycleGrowth repeated(CycleGrowth law, int lane, SampleSelection wide) {
        double[] toughness = growth.material().toughness() == null ? null : wide.gather(law.toughness());
        CycleGrowth copy =
                new CycleGrowth(wide, wide, growth.material(), () -> toughness, growth.tests(), doubtsHighRatios);
        if (pastThreshold[lane]) {
            Arrays.fill(copy.threshold(), 0, wide.size(), 0);
        }
        return copy;
    }

    /** The stress intensities under a load of which cycles are multiples, in arrays that are used again. */
    CycleGrowth.Unit under(Load load, StressIntensities.Point point) {
        point.opening(load, opening);
        if (growth.residualInRange()) {
            Loops.addProduct(load.share(), point.residual(), opening, view.size());
        }
        if (shear != null) {
            Loops.product(load.twist(), point.shear(), shear, view.size());
        }
        return new CycleGrowth.Unit(opening, shear, steady(point), gauge.depth());
    }

    /** Null if nothing is steady. */
    double[] steady(StressIntensities.Point point) {
        return growth.residualInRange() ? null : point.residual();
    }
}
