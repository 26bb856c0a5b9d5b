package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.numerics.batch.BatchMath;

/** Finds the factor on a load at which the cracks of a batch fail. */
public final class ReserveSearch {
    /** Factors beyond e^±30 count as endless or zero. */
    private static final double WIDEST = 30;

    private static final double TOLERANCE = 1e-7;

    private final CrackIntegrator integrator;
    private final SampleSelection view;
    private final Function<LoadedCrack, Response> responses;

    /** How some cracks answer to a rising load. */
    @FunctionalInterface
    public interface Response {
        /**
         * Measures them under another load.
         *
         * @param factor the factor on the load in each lane, for {@link LoadedCrack#scale}
         * @param result receives a ratio that is 1 at failure
         */
        void utilisation(double[] factor, double[] result);

        /**
         * Names the loads near which the utilisation may fall again, so that an earlier failure is not missed. It is asked
         * after a measurement at the factor 1.
         *
         * @return the natural logarithms of their factors, by lane; by default none
         */
        default List<double[]> logFactorsToTry() {
            return List.of();
        }
    }

    /**
     * Prepares the search.
     *
     * @param cracks the cracks of one batch
     * @param responses starts to measure some of them in one load case
     */
    public ReserveSearch(CrackIntegrator cracks, Function<LoadedCrack, Response> responses) {
        integrator = cracks;
        view = cracks.view();
        this.responses = responses;
    }

    /**
     * Searches one load case. The factor is below 1 wherever the crack fails as it is.
     *
     * @param sizes one for each sample
     * @param loadCase a place among the {@linkplain Crack#loadCases load cases}
     * @param least the least factors so far, which are lowered to those of this load case
     */
    public void lower(CrackSizes sizes, int loadCase, double[] least) {
        integrator.inEachStage(sizes, gauge -> {
            List<RootSearch> brackets = bracket(new Probe(gauge, loadCase));
            RootSearch.solve(brackets, view, () -> new Probe(integrator.gauge(sizes, gauge.stage()), loadCase));
            for (RootSearch bracket : brackets) {
                least[bracket.sample()] = Math.min(least[bracket.sample()], Math.exp(bracket.root()));
            }
        });
    }

    /** In the factor's logarithm. It ends at the least load that is known to fail, or else starts at the load as it is. */
    private List<RootSearch> bracket(Probe probe) {
        double[] excess = view.scratch();
        double[] end = view.filled(0);
        double[] there = view.scratch();
        probe.at(end, excess);
        for (double[] trial : probe.response.logFactorsToTry()) {
            Loops.atMost(WIDEST, trial, view.size());
            probe.at(trial, there);
            for (int lane = 0; lane < view.size(); lane++) {
                if (there[lane] >= 0 && (excess[lane] < 0 || trial[lane] < end[lane])) {
                    end[lane] = trial[lane];
                    excess[lane] = there[lane];
                }
            }
        }
        List<RootSearch> brackets = new ArrayList<>();
        for (int lane = 0; lane < view.size(); lane++) {
            brackets.add(
                    excess[lane] < 0
                            ? new RootSearch(view.sample(lane), 0, excess[lane], WIDEST, Double.NaN, TOLERANCE)
                            : new RootSearch(
                                    view.sample(lane), -WIDEST, Double.NaN, end[lane], excess[lane], TOLERANCE));
        }
        return brackets;
    }

    /** The logarithm of the chosen cracks' utilisation, against that of the factor. */
    private final class Probe implements RootSearch.Evaluator {
        private final Response response;
        private final double[] factor = view.scratch();
        private final double[] extent = view.scratch();

        Probe(StressIntensities gauge, int loadCase) {
            response = responses.apply(new LoadedCrack(gauge, loadCase));
            gauge.extent(extent);
        }

        @Override
        public void at(double[] logFactor, double[] excess) {
            BatchMath.exp(logFactor, factor, view.size());
            response.utilisation(factor, excess);
            for (int lane = 0; lane < view.size(); lane++) {
                excess[lane] = Math.min(Math.max(excess[lane], extent[lane] >= 1 ? 2 : 1e-20), 1e20);
            }
            BatchMath.log(excess, excess, view.size());
        }
    }
}
