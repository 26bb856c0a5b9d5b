package org.perdure.mechanism.sintap.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.crack.CrackSizes;
import org.perdure.fracture.crack.Load;
import org.perdure.fracture.crack.SampleSelection;
import org.perdure.fracture.crack.StressIntensities;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.fracture.growth.RootSearch;
import org.perdure.fracture.strength.SecondaryRule;
import org.perdure.numerics.batch.BatchMath;

/** Finds the factor on a load at which cracks fail. The secondary stresses stay as they are. */
record Reserves(CrackIntegrator survey, Diagram diagram) {
    /** Factors beyond e^±30 count as endless or zero. */
    private static final double WIDEST = 30;

    private static final double TOLERANCE = 1e-7;
    /** Values of Lr. */
    private static final double[] FADING = {0.8, 0.825, 0.85, 0.875, 0.9, 0.925, 0.95, 0.975};

    /** What the factor applies to. */
    enum Rising {
        PRIMARY,
        TORQUE;

        Load scaled(Batch batch, Load load, double[] factor) {
            return new Load(
                    this == TORQUE ? load.stress() : times(batch, load.stress(), factor),
                    this == TORQUE ? load.share() : times(batch, load.share(), factor),
                    times(batch, load.twist(), factor),
                    load.thermal(),
                    load.primaryProfile(),
                    load.thermalProfile());
        }

        private static double[] times(Batch batch, double[] values, double[] factor) {
            double[] result = batch.scratch();
            Loops.product(values, factor, result, batch.size());
            return result;
        }
    }

    /** The least over all load cases, for each sample. */
    void least(CrackSizes sizes, Rising rising, double[] result) {
        Arrays.fill(result, 0, survey.batch().size(), Double.POSITIVE_INFINITY);
        for (int k = 0; k < survey.crack().cases().size(); k++) {
            lower(sizes, k, rising, result);
        }
    }

    /** For the nominal sample. */
    double of(CrackSizes single, int loadCase, Rising rising) {
        double[] result = {Double.POSITIVE_INFINITY};
        lower(single, loadCase, rising, result);
        return result[0];
    }

    private void lower(CrackSizes sizes, int loadCase, Rising rising, double[] least) {
        for (int stage = 0; stage < survey.crack().stages().size(); stage++) {
            List<RootSearch> brackets = bracket(sizes, stage, loadCase, rising);
            int own = stage;
            RootSearch.solve(brackets, survey.view(), () -> new Probe(sizes, own, loadCase, rising));
            for (RootSearch bracket : brackets) {
                least[bracket.sample()] = Math.min(least[bracket.sample()], Math.exp(bracket.root()));
            }
        }
    }

    /** In the factor's logarithm. The load as it is lies at one end, so a factor is below 1 wherever the crack fails. */
    private List<RootSearch> bracket(CrackSizes sizes, int stage, int loadCase, Rising rising) {
        List<RootSearch> brackets = new ArrayList<>();
        SampleSelection view = survey.view();
        if (view.chooseStage(sizes, stage)) {
            double[] excess = view.scratch();
            double[] end = view.filled(0);
            Probe probe = new Probe(sizes, stage, loadCase, rising);
            probe.at(end, excess);
            if (rising == Rising.PRIMARY && diagram.rule() != SecondaryRule.ADD) {
                findEarlierCrossing(probe, end, excess);
            }
            for (int lane = 0; lane < view.size(); lane++) {
                brackets.add(
                        excess[lane] < 0
                                ? new RootSearch(view.sample(lane), 0, excess[lane], WIDEST, Double.NaN, TOLERANCE)
                                : new RootSearch(
                                        view.sample(lane), -WIDEST, Double.NaN, end[lane], excess[lane], TOLERANCE));
            }
        }
        return brackets;
    }

    /** Where ρ or V fades, Kr can fall as the load rises. Moves the bracket's end to the least load there that fails. */
    private void findEarlierCrossing(Probe probe, double[] end, double[] excess) {
        SampleSelection view = survey.view();
        double[] logLr = view.scratch();
        double[] trial = view.scratch();
        double[] there = view.scratch();
        BatchMath.log(probe.point.lr(), logLr, view.size());
        for (double lr : FADING) {
            double logarithm = StrictMath.log(lr);
            for (int lane = 0; lane < view.size(); lane++) {
                trial[lane] = Math.min(logarithm - logLr[lane], WIDEST);
            }
            probe.at(trial, there);
            for (int lane = 0; lane < view.size(); lane++) {
                if (there[lane] >= 0 && (excess[lane] < 0 || trial[lane] < end[lane])) {
                    end[lane] = trial[lane];
                    excess[lane] = there[lane];
                }
            }
        }
    }

    /** The logarithm of the chosen cracks' utilisation, against that of the factor. */
    private final class Probe implements RootSearch.Evaluator {
        private final SampleSelection view = survey.view();
        private final Rising rising;
        private final AssessmentPoint point;
        private final double[] factor = view.scratch();
        private final double[] extent = view.scratch();

        Probe(CrackSizes sizes, int stage, int loadCase, Rising rising) {
            this.rising = rising;
            StressIntensities gauge = new StressIntensities(survey.crack(), stage, view);
            gauge.moveTo(view.gather(sizes.depth()), view.gather(sizes.length()));
            point = diagram.point(gauge, loadCase);
            gauge.extent(extent);
        }

        @Override
        public void at(double[] logFactor, double[] excess) {
            int mark = view.mark();
            BatchMath.exp(logFactor, factor, view.size());
            point.utilisation(rising.scaled(view, point.load(), factor), excess);
            for (int lane = 0; lane < view.size(); lane++) {
                excess[lane] = Math.min(Math.max(excess[lane], extent[lane] >= 1 ? 2 : 1e-20), 1e20);
            }
            BatchMath.log(excess, excess, view.size());
            view.release(mark);
        }
    }
}
