package org.perdure.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.Illustration;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Style;
import org.perdure.numerics.units.Measure;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.evaluation.CrackWatch;
import org.perdure.study.evaluation.SampleBatch;
import org.perdure.study.request.MeasuredCrack;
import org.perdure.study.request.ScheduledInspection;

/** The picture of a crack's size against the life, before and after its records, with the measurements on it. */
record CrackCourse(BoundModel model, double target) {
    private static final int MOMENTS = 120;
    private static final double BEYOND = 1.15;

    /** The batches hold samples from before the records, and from after them. */
    Illustration.Drawing draw(SampleBatch before, SampleBatch after, int samples) {
        double age = model.service().age();
        double end = BEYOND * (target > age ? target : 1.5 * age);
        Plot plot = Plot.of(
                        "crack_in_service",
                        "Crack size in the light of the records",
                        Axis.of("Life", model.outputs().get(model.lifeIndex()).measure(), Axis.Scale.LINEAR)
                                .within(0, end),
                        Axis.of("Crack size a", Measure.LENGTH, Axis.Scale.LINEAR)
                                .within(0, Double.NaN))
                .captioned("The bars of a measurement span two standard deviations each way.");
        for (Illustration.Percentile curve : percentiles(before, samples, end)) {
            plot = Double.compare(curve.share(), 0.5) == 0
                    ? plot.with("Median before the records", Style.GUIDE, curve.xs(), curve.ys())
                    : plot;
        }
        for (ScheduledInspection visit : model.service().inspections().visits()) {
            plot = with(visit, plot);
        }
        plot = upright(plot, "Age", Style.GUIDE, age);
        return new Illustration.Drawing(
                target > age ? upright(plot, "Target life", Style.GUIDE, target) : plot,
                List.of(),
                percentiles(after, samples, end),
                samples);
    }

    private static Plot with(ScheduledInspection visit, Plot plot) {
        double[] when = {visit.time()};
        if (!visit.isRecord()) {
            return visit.monitored() > 0
                    ? plot.with("Retired above this size", Style.POINTS, when, new double[] {visit.monitored()})
                    : plot;
        }
        if (visit.measured().isEmpty()) {
            return plot.with("Nothing found", Style.POINTS, when, new double[] {0});
        }
        MeasuredCrack found = visit.measured().get();
        return found.isArea()
                ? plot
                : plot.with("", Style.OUTLINE, new double[] {visit.time(), visit.time()}, new double[] {
                            found.sizeAt(-2), found.sizeAt(2)
                        })
                        .mark("Measured", visit.time(), found.size());
    }

    private static Plot upright(Plot plot, String label, Style style, double life) {
        return plot.with(label, style, new double[] {life, life}, new double[] {0, Double.POSITIVE_INFINITY});
    }

    private List<Illustration.Percentile> percentiles(SampleBatch batch, int samples, double end) {
        double[] lives = IntStream.rangeClosed(0, MOMENTS)
                .mapToDouble(k -> end * k / MOMENTS)
                .toArray();
        List<List<double[]>> traces =
                Stream.<List<double[]>>generate(ArrayList::new).limit(samples).toList();
        batch.follow(samples, new CrackWatch() {
            @Override
            public double[] lives() {
                return lives;
            }

            @Override
            public void see(int sample, int moment, Indication crack) {
                if (traces.get(sample).isEmpty() && moment > 0) {
                    traces.get(sample).add(new double[] {0, 0});
                    traces.get(sample).add(new double[] {lives[moment - 1], 0});
                }
                traces.get(sample).add(new double[] {lives[moment], crack.depth()});
            }
        });
        // A crack that has not begun has no size.
        traces.stream().filter(List::isEmpty).forEach(trace -> trace.add(new double[] {0, 0}));
        return new Percentiles(
                        traces,
                        Arrays.stream(batch.output(model.lifeIndex()), 0, samples)
                                .map(life -> Math.min(life, end))
                                .toArray())
                .curves();
    }
}
