package org.perdure.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.analysis.result.UpdatedInput;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.Update;
import org.perdure.numerics.units.Figures;
import org.perdure.study.evaluation.BoundModel;

/** Tells what a part's age and its records say of an assessment's inputs, and whether they fit it at all. */
record PastOfPart(BoundModel model) {
    /** A model under which the past is less plausible than these is doubtful, or wrong. */
    private static final double SURPRISING = 1e-3;

    private static final double UNEXPLAINED = 1e-8;

    List<UpdatedInput> inputs(Update update) {
        return IntStream.range(0, update.variables().size())
                .boxed()
                .flatMap(k -> model
                        .measureOf(k)
                        .map(measure -> new UpdatedInput(
                                model.variablePaths().get(k),
                                measure,
                                UpdatedInput.SHARES.stream()
                                        .map(model.variables().distribution(k)::quantile)
                                        .toList(),
                                UpdatedInput.SHARES.stream()
                                        .map(update.variables().get(k)::quantile)
                                        .toList()))
                        .stream())
                .toList();
    }

    /** With nothing random, the one sample must explain it. */
    Optional<Diagnostic> doubtOfFixed() {
        return model.evidence().flatMap(evidence -> {
            Trials only = model.newTrials(1);
            only.evaluate(1);
            double log = only.logLikelihoods()[0];
            return doubt(evidence.measurements() == 0 ? Math.exp(log) : evidence.plausibility(-2 * log));
        });
    }

    Optional<Diagnostic> doubt(double plausibility) {
        if (plausibility < UNEXPLAINED) {
            return Optional.of(
                    Diagnostic.invalid(
                            "past-unexplained",
                            "The study cannot explain the part's past: by its inputs, the part would have failed by now, or its inspections would have found something else. Check the records, the loads and the scatter."));
        }
        return Optional.of(plausibility)
                .filter(chance -> chance < SURPRISING)
                .map(chance -> Diagnostic.caution(
                        "past-unlikely",
                        "By the study's inputs, a past like this part's has a chance of about " + Figures.of(chance, 1)
                                + ", so the result rests on the tails of their distributions."));
    }
}
