package org.perdure.fracture.growth;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.api.Cycles;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.Load;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.loads.history.LoadPath;

/** The growth under the counted cycles of a mission's history, at the gauge's present size. */
final class SpectrumGrowth {
    /** With fewer lanes than this, the cycles make the longer vector. */
    private static final int FEW_LANES = 24;

    private static final int FEW_CYCLES = 4;
    private static final int CYCLES_AT_ONCE = 480;

    private final SampleSelection view;
    private final int size;
    private final CycleRates rates;
    private final Cycles cycles;
    private final Load load;
    private final Batch hot;
    private final CycleGrowth law;
    /** Null if each cycle must be taken by itself. */
    private final SummedSpectrum summed;

    private SampleSelection wide;

    SpectrumGrowth(StressIntensities gauge, CycleRates rates) {
        this.rates = rates;
        view = gauge.view();
        size = view.size();
        LoadPath path = gauge.loads().path();
        cycles = path.spectrum();
        load = gauge.loads().at(path.unitOfSpectrum());
        hot = path.materialOfSpectrum();
        law = rates.keep(hot);
        summed = cycles.size() > FEW_CYCLES
                ? SummedSpectrum.of(gauge, cycles, hot, rates, law).orElse(null)
                : null;
    }

    void add(StressIntensities.Point point, double[] sum) {
        CycleGrowth.Unit unit = rates.under(load, point);
        if (summed != null) {
            summed.add(unit, sum);
            for (int lane = 0; lane < size; lane++) {
                sum[lane] = summed.serves(unit, lane) ? sum[lane] : acrossCycles(unit, lane, sum[lane]);
            }
            return;
        } else if (size < FEW_LANES && cycles.size() > FEW_LANES) {
            for (int lane = 0; lane < size; lane++) {
                sum[lane] = acrossCycles(unit, lane, sum[lane]);
            }
            return;
        }
        int mark = view.mark();
        double[] from = view.scratch();
        double[] to = view.scratch();
        double[] single = view.scratch();
        for (int k = 0; k < cycles.size(); k++) {
            Arrays.fill(from, 0, size, Math.min(cycles.start(k), cycles.end(k)));
            Arrays.fill(to, 0, size, Math.max(cycles.start(k), cycles.end(k)));
            law.rate(unit, new CycleGrowth.Swing(from, to, from[0] >= 0), single, rates.nearness());
            Loops.addMultiple(cycles.count(k), single, sum, size);
        }
        view.release(mark);
    }

    /** The same sum in the same order, so that a sample's result does not depend on its company. */
    private double acrossCycles(CycleGrowth.Unit unit, int lane, double before) {
        if (wide == null) {
            wide = SampleSelection.wide(hot, Math.min(cycles.size(), CYCLES_AT_ONCE));
        }
        wide.repeat(lane);
        CycleGrowth repeated = rates.repeated(law, lane, wide);
        CycleGrowth.Unit own = new CycleGrowth.Unit(
                wide.gather(unit.opening()),
                unit.shear() == null ? null : wide.gather(unit.shear()),
                unit.steady() == null ? null : wide.gather(unit.steady()),
                wide.gather(unit.depth()));
        double[] from = wide.scratch();
        double[] to = wide.scratch();
        double[] growths = wide.scratch();
        double[] near = wide.filled(0);
        double[] nearness = rates.nearness();
        double sum = before;
        for (int first = 0; first < cycles.size(); first += wide.size()) {
            int count = Math.min(wide.size(), cycles.size() - first);
            for (int k = 0; k < count; k++) {
                from[k] = Math.min(cycles.start(first + k), cycles.end(first + k));
                to[k] = Math.max(cycles.start(first + k), cycles.end(first + k));
            }
            repeated.rate(own, new CycleGrowth.Swing(from, to, false), growths, near);
            for (int k = 0; k < count; k++) {
                sum += cycles.count(first + k) * growths[k];
                nearness[lane] = Math.max(nearness[lane], near[k]);
            }
        }
        return sum;
    }
}
