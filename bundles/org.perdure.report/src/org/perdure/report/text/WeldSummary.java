package org.perdure.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.WeldResult;
import org.perdure.api.Output;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.reading.Figure;

/** The table of an assessment's welds, each at its nominally worst point. */
record WeldSummary(MapResult map, UnitSystem units, Page page) {
    private static final int MOST_ROWS = 30;

    void write() {
        List<WeldResult> welds = map.welds();
        page.section("Welds, from the worst, each at its worst point"
                + (welds.size() > MOST_ROWS ? " (" + MOST_ROWS + " of " + Figures.count(welds.size()) + ")" : ""));
        Output judged = welds.get(0).judged();
        List<Output> shown = Stream.concat(
                        Stream.concat(
                                stresses(welds.get(0)).limit(1),
                                // Another stress may be what decides.
                                welds.stream()
                                        .flatMap(weld -> stresses(weld)
                                                .max(Comparator.comparingDouble(output -> weld.worst()
                                                        .figures()
                                                        .get(output)
                                                        .si()))
                                                .stream())),
                        Stream.of(judged))
                .distinct()
                .toList();
        String length = Measure.LENGTH.unit(units).symbol();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                Stream.of("weld", "toe", "node", "x", "y", "z"),
                shown.stream().map(Wording::label),
                map.sampling().isPresent() ? "probability of failure" : ""));
        rows.add(row(
                Stream.of("", "", "", length, length, length),
                shown.stream().map(output -> output.measure().unit(units).symbol()),
                ""));
        for (WeldResult weld : welds.subList(0, Math.min(welds.size(), MOST_ROWS))) {
            int point = weld.worst().point();
            double size = map.coordinates(point).stream()
                    .mapToDouble(each -> Math.abs(each.si()))
                    .sum();
            rows.add(row(
                    Stream.concat(
                            Stream.of(
                                    weld.name(),
                                    weld.worstLine().name(),
                                    Long.toString(map.model().points().number(point))),
                            map.coordinates(point).stream()
                                    .map(each -> Math.abs(each.si()) < 1e-9 * size ? "0" : number(each))),
                    shown.stream()
                            .map(output -> weld.worst().figures().containsKey(output)
                                    ? number(weld.worst().figures().get(output))
                                    : "-"),
                    map.failure(point).map(Wording::brief).orElse("")));
        }
        page.table(2, rows);
    }

    private String number(Figure figure) {
        return Figures.of(figure.number(units), 4);
    }

    private static List<String> row(Stream<String> place, Stream<String> values, String last) {
        return Stream.of(place, values, Stream.of(last)).flatMap(cells -> cells).toList();
    }

    private static Stream<Output> stresses(WeldResult weld) {
        return weld.worst().figures().keySet().stream().filter(output -> output.measure() == Measure.STRESS);
    }
}
