package org.perdure.report.plots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.perdure.analysis.result.Illustration;
import org.perdure.analysis.result.WeldResult;
import org.perdure.api.Output;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.numerics.units.Measure;
import org.perdure.report.text.Wording;

/** The life, or another deciding figure, along each weld. */
record WeldCharts(List<WeldResult> welds, Charts charts) {
    /** So many of the worst are in the report, and the rest only among its files. */
    private static final int MOST_SHOWN = 3;

    private static final int MOST_DRAWN = 50;

    /** There are no more colours. */
    private static final int MOST_LINES = 6;

    /** The axis ends at the latest at this multiple of the least life. */
    private static final double REACH = 1000;

    List<Exhibit> all() {
        List<Exhibit> all = new ArrayList<>();
        List<WeldResult> finite = welds.stream()
                .filter(weld -> weld.points().anyMatch(point -> isDrawn(weld, point)))
                .limit(MOST_DRAWN)
                .toList();
        if (finite.size() > 1) {
            all.add(Exhibit.shown(charts.of(Illustration.Drawing.of(together(finite)))));
        }
        for (int k = 0; k < finite.size(); k++) {
            all.add(new Exhibit(charts.of(Illustration.Drawing.of(alone(finite.get(k), k))), k < MOST_SHOWN));
        }
        return all;
    }

    private static boolean isDrawn(WeldResult weld, WeldResult.Point point) {
        return Double.isFinite(value(weld, point))
                && (value(weld, point) > 0 || !weld.judged().isLife());
    }

    private static double value(WeldResult weld, WeldResult.Point point) {
        return point.figures().get(weld.judged()).si();
    }

    private static Plot frame(String key, String subject, List<WeldResult> shown) {
        Output judged = shown.get(0).judged();
        Axis values = Axis.of(
                Wording.title(judged.key()), judged.measure(), judged.isLife() ? Axis.Scale.LOG : Axis.Scale.LINEAR);
        DoubleSummaryStatistics drawn = shown.stream()
                .flatMapToDouble(weld ->
                        weld.points().filter(point -> isDrawn(weld, point)).mapToDouble(point -> value(weld, point)))
                .summaryStatistics();
        return Plot.of(
                key,
                Wording.title(judged.key()) + " along " + subject + ", nominally",
                Axis.of("Distance along the seam", Measure.LENGTH, Axis.Scale.LINEAR),
                judged.isLife()
                        ? values.within(drawn.getMin() / 2, Math.min(REACH * drawn.getMin(), 3 * drawn.getMax()))
                        : values);
    }

    private static Stream<WeldResult.Line> worstSeam(WeldResult weld) {
        return weld.lines().stream()
                .filter(line -> line.seam() == weld.worstLine().seam());
    }

    private static Plot together(List<WeldResult> welds) {
        Plot plot = frame("welds", "the welds", welds.subList(0, Math.min(welds.size(), MOST_LINES)));
        for (WeldResult weld : welds.subList(0, Math.min(welds.size(), MOST_LINES))) {
            plot = with(plot, weld.name(), weld, worstSeam(weld));
        }
        return plot.captioned("Each line has the worst toe of a weld's worst seam"
                + (welds.size() > MOST_LINES ? ", for the " + MOST_LINES + " worst welds." : ".")
                + remark(welds.get(0)));
    }

    private static Plot alone(WeldResult weld, int rank) {
        Plot plot = frame("weld_" + (rank + 1), "the weld " + weld.name(), List.of(weld));
        List<WeldResult.Line> lines = worstSeam(weld)
                .filter(line -> line.points().stream().anyMatch(point -> isDrawn(weld, point)))
                .sorted(Comparator.comparingDouble(line -> line.points().stream()
                        .mapToDouble(point -> value(weld, point))
                        .min()
                        .orElseThrow()))
                .limit(MOST_LINES)
                .toList();
        for (WeldResult.Line line : lines) {
            plot = with(plot, line.name(), weld, Stream.of(line));
        }
        boolean hasSeveral = weld.lines().stream()
                .anyMatch(line -> line.seam() != weld.worstLine().seam());
        return plot.mark("Worst point", weld.worst().distance().si(), value(weld, weld.worst()))
                .captioned("Each line is the toe on one face of one plate"
                        + (hasSeveral ? ", along the worst of the weld's seams." : ".") + remark(weld));
    }

    private static String remark(WeldResult weld) {
        return weld.judged().isLife() ? " Longer and endless lives lie above the plot." : "";
    }

    /** The least value at each distance. */
    private static Plot with(Plot plot, String name, WeldResult weld, Stream<WeldResult.Line> lines) {
        Map<Double, Double> least = new TreeMap<>();
        lines.flatMap(line -> line.points().stream())
                .forEach(point -> least.merge(point.distance().si(), value(weld, point), Math::min));
        double beyond = weld.judged().isLife() ? REACH * plot.y().to() : Double.POSITIVE_INFINITY;
        return plot.with(
                name,
                least.size() > 1 ? Plot.Style.LINE : Plot.Style.POINTS,
                least.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                least.values().stream()
                        .mapToDouble(value -> Math.min(value, beyond))
                        .toArray());
    }
}
