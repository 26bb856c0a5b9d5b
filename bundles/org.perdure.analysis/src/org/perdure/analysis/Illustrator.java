package org.perdure.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.Illustration;
import org.perdure.api.Output;
import org.perdure.api.Plot;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Trials;
import org.perdure.montecarlo.Update;
import org.perdure.numerics.probability.Distribution;
import org.perdure.numerics.probability.RandomStream;
import org.perdure.study.catalogue.MechanismFault;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.PlotRecorder;
import org.perdure.study.evaluation.SampleBatch;

/** Runs an assessment's mechanism once more, for its pictures. */
record Illustrator(BoundModel model, SamplingPlan plan, Optional<Update> update) {
    private static final int SAMPLES = 1000;
    private static final double TAIL = 0.05;

    /** Apart from those of every estimate. */
    private static final long STAGE = -100;

    /** A mechanism that fails while it draws costs the pictures, and not the result. */
    Illustration run() {
        try {
            List<Plot> plots = model.plots(plan.target());
            return model.variables().dimension() == 0
                    ? new Illustration(
                            plots.stream().map(Illustration.Drawing::of).toList(), Optional.empty(), List.of())
                    : update.isEmpty()
                            ? new Illustration(withSamples(plots), tornado(), List.of())
                            : new Illustration(
                                    Stream.concat(course().stream(), withSamples(plots).stream())
                                            .toList(),
                                    Optional.empty(),
                                    List.of());
        } catch (MechanismFault fault) {
            return new Illustration(
                    List.of(), Optional.empty(), List.of("Its plots are missing: " + fault.getMessage()));
        }
    }

    private List<Illustration.Drawing> withSamples(List<Plot> plots) {
        if (plots.isEmpty() || update.filter(found -> found.samples().isEmpty()).isPresent()) {
            return plots.stream().map(Illustration.Drawing::of).toList();
        }
        SampleBatch batch = samples(update);
        PlotRecorder sketch = batch.startSketch();

        batch.evaluate(SAMPLES);
        return plots.stream().map(plot -> drawing(plot, batch, sketch)).toList();
    }

    /** In the light of the part's past, if that is given. They are yet to be evaluated. */
    private SampleBatch samples(Optional<Update> given) {
        SampleBatch batch = model.newBatch(SAMPLES);
        model.variables().draw(new RandomStream(plan.seed(), STAGE, 0), batch.variables(), SAMPLES);
        given.map(Update::samples)
                .ifPresent(samples -> IntStream.range(0, batch.variables().length)
                        .forEach(k -> Arrays.setAll(batch.variables()[k], i -> samples.get(i % samples.size())[k])));
        return batch;
    }

    private Optional<Illustration.Drawing> course() {
        return update.filter(found -> !found.samples().isEmpty()
                        && !model.service().inspections().visits().isEmpty())
                .map(found -> new CrackCourse(model, plan.target())
                        .draw(samples(Optional.empty()), samples(update), SAMPLES));
    }

    private Illustration.Drawing drawing(Plot plot, SampleBatch batch, PlotRecorder sketch) {
        List<List<double[]>> traces = IntStream.range(0, SAMPLES)
                .mapToObj(i -> sketch.trace(plot.key(), i))
                .toList();
        int life = model.lifeIndex();
        if (traces.stream().anyMatch(trace -> trace.size() > 1) && life >= 0 && batch.output(life) != null) {
            return new Illustration.Drawing(
                    plot,
                    List.of(),
                    new Percentiles(
                                    traces,
                                    IntStream.range(0, SAMPLES)
                                            .mapToDouble(i -> Double.isFinite(batch.start(i))
                                                    ? batch.output(life)[i] - batch.start(i)
                                                    : Double.POSITIVE_INFINITY)
                                            .toArray())
                            .curves(),
                    SAMPLES);
        }
        List<Illustration.Dot> cloud = IntStream.range(0, SAMPLES)
                .filter(i -> !traces.get(i).isEmpty())
                .mapToObj(i -> new Illustration.Dot(
                        traces.get(i).get(0)[0], traces.get(i).get(0)[1], batch.endurance()[i] < plan.target()))
                .toList();
        return new Illustration.Drawing(plot, cloud, List.of(), SAMPLES);
    }

    /** Of the life where that is judged or is all there is, and else of the first output with a limit. */
    private Optional<Illustration.Tornado> tornado() {
        int count = model.variables().dimension();
        SampleBatch batch = model.newBatch(2 * count + 1);
        for (int k = 0; k < count; k++) {
            Distribution distribution = model.variables().distribution(k);
            Arrays.fill(batch.variables()[k], distribution.quantile(0.5));
            batch.variables()[k][2 * k] = distribution.quantile(TAIL);
            batch.variables()[k][2 * k + 1] = distribution.upperQuantile(TAIL);
        }
        batch.evaluate(2 * count + 1);
        List<Output> outputs = model.outputs();
        boolean byLife = plan.target() > Trials.NO_TARGET;
        return IntStream.range(0, outputs.size())
                .filter(k -> batch.output(k) != null
                        && (outputs.get(k).isLife() || outputs.get(k).limit().isPresent()))
                .boxed()
                .min(Comparator.comparing(k -> outputs.get(k).isLife() != byLife))
                .map(k -> tornado(outputs.get(k), batch.output(k)));
    }

    private Illustration.Tornado tornado(Output output, double[] values) {
        List<String> paths = model.variablePaths();
        DoubleUnaryOperator scale = value -> output.isLife() ? Math.log(Math.min(Math.max(value, 1e-30), 1e30)) : value;
        ToDoubleFunction<Illustration.Swing> width =
                swing -> Math.abs(scale.applyAsDouble(swing.high()) - scale.applyAsDouble(swing.low()));
        return new Illustration.Tornado(
                output,
                TAIL,
                values[2 * paths.size()],
                IntStream.range(0, paths.size())
                        .mapToObj(k -> new Illustration.Swing(paths.get(k), values[2 * k], values[2 * k + 1]))
                        .filter(swing -> width.applyAsDouble(swing) > 1e-9)
                        .sorted(Comparator.comparingDouble(width).reversed())
                        .toList());
    }
}
