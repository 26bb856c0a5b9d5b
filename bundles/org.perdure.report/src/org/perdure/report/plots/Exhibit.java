package org.perdure.report.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.Illustration;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.picture.Picture;

/** A picture, which is either in the report or only among the files. */
public record Exhibit(Picture picture, boolean inReport) {
    public static Exhibit shown(Picture picture) {
        return new Exhibit(picture, true);
    }

    /** The maps come first, then the welds, the failure curve, the mechanism's own plots, and what explains the probability. */
    public static List<Exhibit> of(AssessmentResult result, Illustration illustration, UnitSystem units) {
        List<Exhibit> all = new ArrayList<>(result.map()
                .map(map -> new MapPictures(result, map, units).all())
                .orElse(List.of()));
        all.addAll(charts(result, illustration, units));
        return all;
    }

    /** The same without the maps. */
    public static List<Exhibit> charts(AssessmentResult result, Illustration illustration, UnitSystem units) {
        Charts charts = new Charts(units, Optional.of(result.criterion()));
        ProbabilityCharts random = new ProbabilityCharts(result, charts);
        List<Exhibit> all = new ArrayList<>();
        Consumer<Picture> show = picture -> all.add(shown(picture));
        result.map().ifPresent(map -> all.addAll(new WeldCharts(map.welds(), charts).all()));
        random.failureCurves().forEach(show);
        result.risk()
                .filter(risk -> risk.failure().isSeen())
                .ifPresent(risk ->
                        show.accept(Charts.shares("regions", "Share of each region in the risk", "", risk.regions())));
        illustration.drawings().stream()
                .map(charts::of)
                .map(chart -> result.map().isPresent() ? chart.titled(chart.title() + ", worst place") : chart)
                .forEach(show);
        result.probability().ifPresent(found -> {
            IntStream.range(0, found.updated().size())
                    .forEach(k -> show.accept(random.updated(found.updated().get(k), k + 1)));
            found.outputs().forEach((output, scatter) -> {
                if (!scatter.edges().isEmpty()) {
                    all.add(new Exhibit(
                            random.histogram(output, scatter),
                            output.isLife() || output.limit().isPresent()));
                }
            });
            illustration.tornado().flatMap(random::tornado).ifPresent(show);
            random.shifts(found).ifPresent(show);
            if (found.importance().size() > 1) {
                show.accept(Charts.shares(
                        "importance", "Importance of each variable for the failure", "", found.importance()));
            }
            random.convergence(found.estimate()).ifPresent(show);
        });
        return all;
    }
}
