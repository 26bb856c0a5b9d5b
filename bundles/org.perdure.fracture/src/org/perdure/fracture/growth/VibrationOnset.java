package org.perdure.fracture.growth;

import java.util.Arrays;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadGroup;
import org.perdure.loads.history.LoadSignal;

/** Where a crack has grown so far that the vibration passes the threshold. Its many cycles then end the life soon after. */
record VibrationOnset(Growth growth) implements FailureCriterion {
    /** The two lives are integrated apart, and may differ by less than their errors. */
    private static final double SLACK = 1.01;

    /** It does nothing without a vibration and a threshold. */
    static void write(CrackIntegrator integrator, GrowthPaths toFailure) {
        Growth growth = integrator.growth();
        if (!growth.grows()
                || !growth.material().threshold().isGiven()
                || integrator.crack().mission().history().groups().stream().noneMatch(LoadGroup::isOfVibration)) {
            return;
        }
        Batch batch = integrator.batch();
        GrowthPaths paths = integrator.explore(new VibrationOnset(growth), 0);
        for (int i = 0; i < batch.size(); i++) {
            boolean comes = paths.end[i] == GrowthPaths.End.AT_ONCE
                    || (paths.reachesCriterion(i) || paths.failsInto[i] > 0)
                            && !(paths.life(i) > SLACK * toFailure.life(i));
            batch.output(CrackOutputs.ONSET_SIZE)[i] = comes ? paths.criticalSize(i) : Double.POSITIVE_INFINITY;
            batch.output(CrackOutputs.ONSET_LIFE)[i] = comes ? paths.life(i) : Double.POSITIVE_INFINITY;
        }
    }

    @Override
    public Meter meter(LoadedCrack crack) {
        StressIntensities gauge = crack.gauge();
        CycleRates rates = new CycleRates(gauge, growth, false);
        return result -> {
            Arrays.fill(result, 0, gauge.view().size(), 0);
            Stream.of(gauge.points()).forEach(point -> raise(result, gauge, rates, point));
        };
    }

    /** To the greatest driving range of a vibration's cycle, over the threshold. */
    private static void raise(
            double[] nearness, StressIntensities gauge, CycleRates rates, StressIntensities.Point point) {
        SampleSelection view = gauge.view();
        int mark = view.mark();
        LoadSignal opening = point.opening(false);
        CycleGrowth.Unit unit = new CycleGrowth.Unit(view.filled(1), null, point.residual(), gauge.depth());
        double[] from = view.scratch();
        double[] to = view.scratch();
        double[] unused = view.scratch();
        for (Levels levels = gauge.loads().path().levelsBesideSpectrum(opening); levels.next(); ) {
            int ofLevel = view.mark();
            double[] own = view.filled(0);
            levels.ends(opening, from, to);
            rates.at(levels.material()).rate(unit, new CycleGrowth.Swing(from, to, false), unused, own);
            for (int lane = 0; lane < view.size(); lane++) {
                nearness[lane] = levels.isVibration(lane) ? Math.max(nearness[lane], own[lane]) : nearness[lane];
            }
            view.release(ofLevel);
        }
        view.release(mark);
    }
}
