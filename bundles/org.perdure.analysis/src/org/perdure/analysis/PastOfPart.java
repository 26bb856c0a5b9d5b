package org.perdure.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.perdure.analysis.result.UpdatedInput;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.Update;
import org.perdure.numerics.units.Figures;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.CrackWatch;
import org.perdure.study.evaluation.SampleBatch;
import org.perdure.study.request.MeasuredCrack;
import org.perdure.study.request.ScheduledInspection;

/** Tells what a part's age and its records say of an assessment's inputs, and whether they fit it at all. */
record PastOfPart(BoundModel model) {
    /** A model under which the past is less plausible than these is doubtful, or wrong. */
    private static final double SURPRISING = 1e-3;

    private static final double UNEXPLAINED = 1e-8;

    /** In standard deviations of a measurement: a crack whose own scatter is less hardly answers to it, and one that lies farther below it has not followed it. */
    private static final double RIGID = 0.25;

    private static final double BEHIND = 2;

    /** Bayes's rule takes a measurement that the inputs cannot follow for an error, and goes on with the smaller crack. The samples are those after the records; none if nothing is random. */
    Optional<Diagnostic> lagBehindMeasurement(List<double[]> samples) {
        List<ScheduledInspection> measurements = model.service().inspections().measurements();
        if (measurements.isEmpty() || samples.isEmpty() && model.variables().dimension() > 0) {
            return Optional.empty();
        }
        ScheduledInspection last = measurements.get(measurements.size() - 1);
        MeasuredCrack found = last.measured().orElseThrow();
        int count = Math.max(samples.size(), 1);
        SampleBatch batch = model.newBatch(count);
        IntStream.range(0, batch.variables().length)
                .forEach(k -> Arrays.setAll(batch.variables()[k], i -> samples.get(i)[k]));
        SummaryStatistics scores = new SummaryStatistics();
        batch.follow(count, new CrackWatch() {
            @Override
            public double[] lives() {
                return new double[] {last.time()};
            }

            @Override
            public void see(int sample, int moment, Indication crack) {
                scores.addValue(found.score(found.isArea() ? crack.area() : crack.depth()));
            }
        });
        return Optional.of(
                        Diagnostic.invalid(
                                "crack-below-measurement",
                                "The crack that is assessed stays smaller than the one that " + last.name()
                                        + " measured, since the study's inputs cannot follow that record. Give the defect's size and the growth law a wide enough scatter, or assess the measured size as the defect of an assessment of its own."))
                .filter(any -> scores.getMean() > (scores.getStandardDeviation() < RIGID ? RIGID : BEHIND));
    }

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
