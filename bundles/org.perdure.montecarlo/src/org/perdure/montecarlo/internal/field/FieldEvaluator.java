package org.perdure.montecarlo.internal.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;

/** One thread's means to evaluate a field: it packs the points of many sites into full batches. */
final class FieldEvaluator {
    private final Evaluator evaluator;
    private final double target;

    FieldEvaluator(Evaluator evaluator, double target) {
        this.evaluator = evaluator;
        this.target = target;
    }

    /** Points at one site, whose margins are wanted. */
    interface MarginRequest {
        Site site();

        List<double[]> points();

        /** If not, a margin is the endurance less the target, which is quicker to find. */
        boolean needsSmoothMargins();

        /** Takes the margins from an offset on, and tells whether it has further points. */
        boolean take(double[] margins, int offset);
    }

    /** Serves requests of one kind in step, until each is done. */
    void run(List<? extends MarginRequest> requests) {
        List<? extends MarginRequest> open = requests;
        while (!open.isEmpty()) {
            List<double[]> points = new ArrayList<>();
            List<Site> sites = new ArrayList<>();
            int[] offsets = new int[open.size()];
            for (int k = 0; k < offsets.length; k++) {
                offsets[k] = points.size();
                points.addAll(open.get(k).points());
                sites.addAll(Collections.nCopies(
                        points.size() - offsets[k], open.get(k).site()));
            }
            double[] margins = new double[points.size()];
            for (int first = 0; first < margins.length; first += JobContext.BATCH) {
                int size = Math.min(JobContext.BATCH, margins.length - first);
                for (int i = 0; i < size; i++) {
                    evaluator.trials().sites()[i] = sites.get(first + i);
                    for (int k = 0; k < evaluator.u().length; k++) {
                        evaluator.u()[k][i] = points.get(first + i)[k];
                    }
                }
                boolean smooth = open.get(0).needsSmoothMargins();
                double[] found = smooth ? evaluator.margins(size, target) : evaluator.judge(size, target);
                for (int i = 0; i < size; i++) {
                    margins[first + i] = smooth ? found[i] : found[i] - target;
                }
            }
            List<MarginRequest> going = new ArrayList<>();
            for (int k = 0; k < offsets.length; k++) {
                if (open.get(k).take(margins, offsets[k])) {
                    going.add(open.get(k));
                }
            }
            open = going;
        }
    }
}
