package org.perdure.maps;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.analysis.result.Illustration;
import org.perdure.api.Plot;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.evaluation.PlotRecorder;
import org.perdure.study.evaluation.SampleBatch;

/** Puts every node of a map on those plots of its worst place on which a sample is one point, as on Goodman's diagram. */
record NodeCloud(BoundAssessment assessment, List<double[]> rows) {
    private static final int LANES = 480;

    /** Of nodes that would hide each other, only one is drawn. */
    private static final int MOST_POINTS = 3000;

    private static final int FINEST_GRID = 400;

    Illustration addTo(Illustration illustration) {
        Map<String, List<double[]>> byPlot = new HashMap<>();
        for (int first = 0; first < rows.size(); first += LANES) {
            int size = Math.min(LANES, rows.size() - first);
            SampleBatch batch = assessment.model().nominalAt(rows.subList(first, first + size), false);
            batch.roughen();
            PlotRecorder sketch = batch.startSketch();
            batch.evaluate(size);
            illustration
                    .drawings()
                    .forEach(drawing -> IntStream.range(0, size)
                            .mapToObj(lane -> sketch.trace(drawing.plot().key(), lane))
                            .filter(trace -> trace.size() == 1 && Double.isFinite(trace.get(0)[0] + trace.get(0)[1]))
                            .forEach(byPlot.computeIfAbsent(drawing.plot().key(), any -> new ArrayList<>())::addAll));
        }
        return new Illustration(
                illustration.drawings().stream()
                        .map(drawing -> new Illustration.Drawing(
                                with(
                                        drawing.plot(),
                                        byPlot.getOrDefault(drawing.plot().key(), List.of())),
                                drawing.cloud(),
                                drawing.percentiles(),
                                drawing.samples()))
                        .toList(),
                illustration.tornado(),
                illustration.problems());
    }

    private static Plot with(Plot plot, List<double[]> points) {
        if (points.size() < 2) {
            return plot;
        }
        DoubleSummaryStatistics xs =
                points.stream().mapToDouble(point -> point[0]).summaryStatistics();
        DoubleSummaryStatistics ys =
                points.stream().mapToDouble(point -> point[1]).summaryStatistics();
        Collection<double[]> shown = points;
        for (int grid = FINEST_GRID; shown.size() > MOST_POINTS; grid = grid * 3 / 4) {
            Map<List<Long>, double[]> byCell = new LinkedHashMap<>();
            for (double[] point : points) {
                byCell.putIfAbsent(
                        List.of(
                                Math.round(grid * point[0] / (xs.getMax() - xs.getMin())),
                                Math.round(grid * point[1] / (ys.getMax() - ys.getMin()))),
                        point);
            }
            shown = byCell.values();
        }
        Plot wider = Plot.of(plot.key(), plot.title(), holding(plot.x(), xs), holding(plot.y(), ys))
                .with(
                        "Nodes",
                        Plot.Style.POINTS,
                        shown.stream().mapToDouble(point -> point[0]).toArray(),
                        shown.stream().mapToDouble(point -> point[1]).toArray());
        for (Plot.Series series : plot.series()) {
            wider = wider.with(series.label(), series.style(), series.xs(), series.ys());
        }
        return wider.captioned(plot.caption()
                + " Each node is shown under its own worst cycle, and the lines are those of the worst place.");
    }

    /** An end that follows the series stays so. */
    private static Plot.Axis holding(Plot.Axis axis, DoubleSummaryStatistics values) {
        return axis.within(
                Math.min(axis.from(), 1.05 * Math.min(values.getMin(), 0)),
                Math.max(axis.to(), 1.05 * values.getMax()));
    }
}
