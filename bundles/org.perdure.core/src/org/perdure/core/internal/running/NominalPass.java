package org.perdure.core.internal.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Output;
import org.perdure.core.internal.binding.BoundAssessment;
import org.perdure.core.internal.binding.BoundModel;
import org.perdure.core.internal.binding.SampleBatch;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;

/** Evaluates many places with every variable at its nominal value. */
record NominalPass(JobService service, Job job) {
    private static final int PLACES_AT_ONCE = 160;
    private static final int LANES = 480;

    /** The shorter life comes first, and among equal ones the lesser margin. */
    static final Comparator<Outcome> WORST_FIRST =
            Comparator.comparingDouble(Outcome::endurance).thenComparingDouble(Outcome::margin);

    /**
     * What came of one site.
     *
     * @param outputs in their declared order; null for one that is not given
     * @param cause like the load, null if the mechanism does not say
     */
    record Outcome(
            int site,
            double endurance,
            double margin,
            Double[] outputs,
            String cause,
            String load,
            List<String> warnings) {}

    /** The worst site of each place, with the least of its sites for each output that has a limit. After a cancellation, only the first places have one. */
    List<Outcome> worst(BoundAssessment assessment, List<List<double[]>> places, boolean explains) {
        List<Output> outputs = assessment.model().outputs();
        return run(assessment, places, explains, outcomes -> {
            Outcome worst = Collections.min(outcomes, WORST_FIRST);
            for (int k = 0; k < outputs.size(); k++) {
                int index = k;
                if (outputs.get(k).limit().isPresent() && worst.outputs()[k] != null) {
                    worst.outputs()[k] = outcomes.stream()
                            .map(outcome -> outcome.outputs()[index])
                            .filter(Objects::nonNull)
                            .min(Double::compare)
                            .orElseThrow();
                }
            }
            return worst;
        });
    }

    /** The site of each place that has the least margin. */
    List<Outcome> nearest(BoundAssessment assessment, List<List<double[]>> places) {
        return run(
                assessment,
                places,
                false,
                outcomes -> Collections.min(outcomes, Comparator.comparingDouble(Outcome::margin)));
    }

    private List<Outcome> run(
            BoundAssessment assessment,
            List<List<double[]>> places,
            boolean explains,
            Function<List<Outcome>, Outcome> choice) {
        return inBlocks(places, some -> {
            Iterator<Outcome> outcomes = evaluate(assessment, some, explains).iterator();
            return some.stream()
                    .map(place -> choice.apply(
                            Stream.generate(outcomes::next).limit(place.size()).toList()))
                    .toList();
        });
    }

    <T, R> List<R> inBlocks(List<T> all, Function<List<T>, List<R>> task) {
        return service
                .inBlocks(
                        (all.size() + PLACES_AT_ONCE - 1) / PLACES_AT_ONCE,
                        block -> task.apply(all.subList(
                                block * PLACES_AT_ONCE, Math.min((block + 1) * PLACES_AT_ONCE, all.size()))),
                        job)
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Of every site, in order. */
    static List<Outcome> evaluate(BoundAssessment assessment, List<List<double[]>> places, boolean explains) {
        List<double[]> rows = places.stream().flatMap(List::stream).toList();
        int[] numbers = places.stream()
                .flatMapToInt(place -> IntStream.range(0, place.size()))
                .toArray();
        BoundModel model = assessment.model();
        List<Outcome> outcomes = new ArrayList<>();
        for (int first = 0; first < rows.size(); first += LANES) {
            int size = Math.min(LANES, rows.size() - first);
            SampleBatch batch = model.nominalAt(rows.subList(first, first + size), explains);
            double[] margins =
                    batch.evaluateMargin(size, assessment.request().plan().target());
            for (int i = 0; i < size; i++) {
                int lane = i;
                Double[] outputs = new Double[model.outputCount()];
                Arrays.setAll(outputs, k -> batch.output(k) == null ? null : Double.valueOf(batch.output(k)[lane]));
                List<String> warnings = batch.warnings().entrySet().stream()
                        .filter(each -> each.getValue().get(lane))
                        .map(Map.Entry::getKey)
                        .toList();
                outcomes.add(new Outcome(
                        numbers[first + i],
                        batch.endurance()[i],
                        margins[i],
                        outputs,
                        batch.cause(i).orElse(null),
                        batch.load(i).orElse(null),
                        warnings));
            }
        }
        return outcomes;
    }
}
