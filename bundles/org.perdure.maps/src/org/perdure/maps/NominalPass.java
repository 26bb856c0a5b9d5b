package org.perdure.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.SampleBatch;

/** Evaluates many places with every variable at its nominal value. */
public record NominalPass(JobService service, Job job, boolean isRough, int placesAtOnce) {
    /** As many as in a block of a probability map, so that a part gets the same places of both. */
    private static final int PLACES_AT_ONCE = 64;

    private static final int LANES = 480;

    /** The shorter life comes first, and among equal ones the lesser margin. */
    static final Comparator<Outcome> WORST_FIRST =
            Comparator.comparingDouble(Outcome::endurance).thenComparingDouble(Outcome::margin);

    /**
     * What came of one row.
     *
     * @param outputs in their declared order; null for one that is not given
     * @param cause like the load, null if the mechanism does not say
     */
    public record Outcome(
            int row,
            double endurance,
            double margin,
            Double[] outputs,
            String cause,
            String load,
            List<Diagnostic> diagnostics) {}

    public NominalPass(JobService service, Job job) {
        this(service, job, false, PLACES_AT_ONCE);
    }

    /** Its lives may be off by a few per cent. */
    NominalPass rough() {
        return new NominalPass(service, job, true, placesAtOnce);
    }

    /** For places that each take long. */
    NominalPass few() {
        return new NominalPass(service, job, isRough, 1);
    }

    /** The worst of each place. After a cancellation, only the first places have one. */
    List<Outcome> worst(BoundAssessment assessment, List<Site> places, boolean explains) {
        return run(
                assessment,
                places,
                explains,
                Outcome.class,
                (rows, outcomes) ->
                        worstOf(outcomes, assessment.mechanism().declaration().outputs()));
    }

    /** The worst row, with the least of all rows for each output that has a limit. */
    static Outcome worstOf(List<Outcome> outcomes, List<Output> outputs) {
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
    }

    /** The least margin of each place, which is only a lower bound where the life passes a horizon. */
    static List<Double> margins(BoundAssessment assessment, List<Site> places, double horizon) {
        List<double[]> rows =
                places.stream().flatMap(place -> place.rows().stream()).toList();
        DoubleStream.Builder byRow = DoubleStream.builder();
        for (int first = 0; first < rows.size(); first += LANES) {
            int size = Math.min(LANES, rows.size() - first);
            SampleBatch batch = assessment.model().nominalAt(rows.subList(first, first + size), false);
            batch.skipDetails();
            Arrays.stream(batch.evaluateMargin(size, assessment.request().plan().target(), horizon), 0, size)
                    .forEach(byRow);
        }
        PrimitiveIterator.OfDouble margins = byRow.build().iterator();
        return places.stream()
                .map(place -> DoubleStream.generate(margins::nextDouble)
                        .limit(place.rows().size())
                        .min()
                        .orElseThrow())
                .toList();
    }

    /** Makes one result of each place's rows and their outcomes. */
    <R> List<R> run(
            BoundAssessment assessment,
            List<Site> places,
            boolean explains,
            Class<R> type,
            BiFunction<Site, List<Outcome>, R> choice) {
        return inBlocks(
                places,
                placesAtOnce,
                some -> {
                    Iterator<Outcome> outcomes =
                            evaluate(assessment, some, explains, isRough).iterator();
                    return some.stream()
                            .map(place -> choice.apply(
                                    place,
                                    Stream.generate(outcomes::next)
                                            .limit(place.rows().size())
                                            .toList()))
                            .toList();
                },
                () -> new RoundFormat<>(
                        type.getName() + places.size() + isRough, Codec.of(type).inList(), true));
    }

    public <T, R> List<R> inBlocks(
            List<T> all, int size, Function<List<T>, List<R>> task, Supplier<RoundFormat<List<R>>> format) {
        return service
                .inBlocks(
                        (all.size() + size - 1) / size,
                        block -> task.apply(all.subList(block * size, Math.min((block + 1) * size, all.size()))),
                        format,
                        job)
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Of every row, in order. */
    public static List<Outcome> evaluate(BoundAssessment assessment, List<Site> places, boolean explains) {
        return evaluate(assessment, places, explains, false);
    }

    private static List<Outcome> evaluate(
            BoundAssessment assessment, List<Site> places, boolean explains, boolean isRough) {
        List<double[]> rows =
                places.stream().flatMap(place -> place.rows().stream()).toList();
        int[] numbers = places.stream()
                .flatMapToInt(place -> IntStream.range(0, place.rows().size()))
                .toArray();
        BoundModel model = assessment.model();
        List<Outcome> outcomes = new ArrayList<>();
        for (int first = 0; first < rows.size(); first += LANES) {
            int size = Math.min(LANES, rows.size() - first);
            SampleBatch batch = model.nominalAt(rows.subList(first, first + size), explains);
            if (isRough) {
                batch.roughen();
            }
            double[] margins =
                    batch.evaluateMargin(size, assessment.request().plan().target());
            for (int i = 0; i < size; i++) {
                int lane = i;
                Double[] outputs = new Double[model.outputCount()];
                Arrays.setAll(outputs, k -> batch.output(k) == null ? null : Double.valueOf(batch.output(k)[lane]));
                List<Diagnostic> diagnostics = batch.diagnostics().entrySet().stream()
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
                        diagnostics));
            }
        }
        return outcomes;
    }
}
