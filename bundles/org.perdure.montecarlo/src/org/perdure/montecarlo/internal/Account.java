package org.perdure.montecarlo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.DiagnosticCount;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.sampling.ProbabilityEstimate;
import org.perdure.numerics.units.Figures;

/** What a job has done and met, for its estimate. */
record Account(JobContext context, Effort effort, List<String> steps, List<DiagnosticCount> diagnostics) {
    Account(JobContext context, Effort effort) {
        this(context, effort, new ArrayList<>(), new ArrayList<>());
    }

    void add(Diagnostic diagnostic) {
        diagnostics.add(DiagnosticCount.of(diagnostic));
    }

    /** The diagnostics of the samples, each with its share of all, and of the failures. */
    void count(Map<Diagnostic, Double> ofSamples, ProbabilityEstimate finding) {
        ofSamples.forEach((diagnostic, share) -> diagnostics.add(
                new DiagnosticCount(diagnostic, "", share, finding.causes().getOrDefault(diagnostic, Double.NaN))));
        finding.causes().forEach((diagnostic, share) -> {
            if (!ofSamples.containsKey(diagnostic) && share >= 1e-3) {
                diagnostics.add(new DiagnosticCount(diagnostic, "", Double.NaN, share));
            }
        });
    }

    /** Tells where a probability is not as precise as was asked. */
    Probability note(String where, ProbabilityEstimate finding) {
        if (!finding.settled() && !context.isCancelled()) {
            diagnostics.add(DiagnosticCount.of(
                            finding.failure().isSeen()
                                    ? effort.unsettled()
                                    : Diagnostic.caution(
                                            "no-failure-seen",
                                            "No failure was seen within the budget of " + Figures.count(effort.budget())
                                                    + " samples, so the probability is only bounded."))
                    .at(where));
        }
        return finding.failure();
    }

    /** Once all work is done. */
    List<DiagnosticCount> closed() {
        if (context.isCancelled()) {
            add(Job.INTERRUPTED);
        }
        return List.copyOf(diagnostics);
    }
}
