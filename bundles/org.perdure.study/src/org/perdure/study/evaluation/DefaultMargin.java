package org.perdure.study.evaluation;

import java.util.Arrays;
import org.perdure.api.Output;

/** The margin of a kernel that gives none: the least of ln(life/target) and each criterion's excess over its limit. */
final class DefaultMargin {
    private DefaultMargin() {}

    /** {@code results} has null for an output that was not written. */
    static void write(Output[] outputs, double[][] results, double target, double[] margin, int size) {
        Arrays.fill(margin, 0, size, Double.POSITIVE_INFINITY);
        for (int k = 0; k < outputs.length; k++) {
            double[] values = results[k];
            if (values != null && outputs[k].isLife()) {
                double logTarget = Math.log(target);
                for (int i = 0; i < size; i++) {
                    margin[i] = Math.min(margin[i], Math.log(values[i]) - logTarget);
                }
            } else if (values != null && outputs[k].limit().isPresent()) {
                double limit = outputs[k].limit().getAsDouble();
                double scale = limit == 0 ? 1 : 1 / Math.abs(limit);
                for (int i = 0; i < size; i++) {
                    margin[i] = Math.min(margin[i], (values[i] - limit) * scale);
                }
            }
        }
    }

    /** A margin only guides: where its sign contradicts the criterion, the criterion wins. One mode may pass where another fails. */
    static void reconcile(double[] margin, double[] endurance, double target, boolean ofOneMode, int size) {
        for (int i = 0; i < size; i++) {
            boolean failed = endurance[i] < target;
            if (failed ? !(margin[i] < 0 || ofOneMode && margin[i] >= 0) : !(margin[i] >= 0)) {
                margin[i] = failed ? -Double.MIN_NORMAL : 0;
            }
        }
    }
}
