package org.perdure.report.data;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.geometry.SymmetryPlanes;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.Points;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;
import org.perdure.report.text.TextLayout;

/** What finite-element results say of their model, in the files' own units. */
record FeModelReport(FeResults results) {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final int MOST_SETS_IN_TEXT = 60;

    private Map<String, Long> countBy(IntFunction<Enum<?>> property) {
        return IntStream.range(0, results.elements().count())
                .mapToObj(property)
                .collect(Collectors.groupingBy(
                        own -> own.name().toLowerCase(Locale.ROOT), TreeMap::new, Collectors.counting()));
    }

    private List<DoubleSummaryStatistics> extent() {
        Points points = results.points();
        return IntStream.range(0, points.hasCoordinates() ? AXES.size() : 0)
                .mapToObj(axis -> IntStream.range(0, points.count())
                        .filter(points::isNode)
                        .mapToDouble(point -> points.coordinate(point, axis))
                        .summaryStatistics())
                .toList();
    }

    private DoubleSummaryStatistics thickness() {
        return IntStream.range(0, results.elements().count())
                .mapToDouble(results.elements()::thickness)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private static List<String> symbols(List<Unit> units) {
        return units.stream().map(Unit::symbol).toList();
    }

    private static List<Double> parts(Vector vector) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Math.abs(vector.get(axis)) <= 1e-12 * vector.length() ? 0 : vector.get(axis))
                .toList();
    }

    private static String words(Vector vector) {
        return parts(vector).stream()
                .map(part -> Figures.of(part, FeReport.DIGITS))
                .toList()
                .toString();
    }

    void write(TextLayout text) {
        List<List<String>> facts = new ArrayList<>();
        facts.add(List.of("format", String.join(", ", results.formats())));
        facts.add(List.of(
                "units",
                !results.units().isEmpty()
                        ? String.join(", ", symbols(results.units()))
                        : results.labelledUnits().isEmpty()
                                ? "not stated"
                                : "labelled " + String.join(", ", symbols(results.labelledUnits()))));
        facts.add(List.of("nodes", Figures.count(results.points().nodes())));
        countBy(results.elements()::type)
                .forEach(
                        (type, count) -> facts.add(List.of("elements", Figures.count(count) + " of the type " + type)));
        Optional.ofNullable(countBy(results.elements()::kind).get("shell"))
                .ifPresent(count -> facts.add(List.of("shells", Figures.count(count))));
        Optional.of(thickness())
                .filter(own -> own.getCount() > 0)
                .ifPresent(own -> facts.add(List.of("thickness", FeReport.span(own))));
        List<DoubleSummaryStatistics> extent = extent();
        IntStream.range(0, extent.size())
                .forEach(axis -> facts.add(List.of(AXES.get(axis), FeReport.span(extent.get(axis)))));
        if (results.axis() >= 0) {
            facts.add(List.of("axisymmetric", "about " + AXES.get(results.axis())));
        }
        results.sectors()
                .ifPresent(own -> facts.add(List.of(
                        "sectors", own.count() + " about " + words(own.axis()) + " through " + words(own.origin()))));
        SymmetryPlanes.of(results, 1)
                .forEach(plane -> facts.add(
                        List.of("symmetry plane", plane.words(offset -> Figures.of(offset, FeReport.DIGITS)))));
        text.table(0, facts);
        if (!results.sets().isEmpty()) {
            text.line("")
                    .table(
                            0,
                            Stream.concat(
                                            Stream.of(List.of("set", "holds")),
                                            results.sets().stream()
                                                    .limit(MOST_SETS_IN_TEXT)
                                                    .map(set -> List.of(
                                                            set.name(),
                                                            Figures.count(set.members().length)
                                                                    + (set.isOfElements() ? " element" : " node")
                                                                    + (set.members().length == 1 ? "" : "s"))))
                                    .toList());
        }
        if (results.sets().size() > MOST_SETS_IN_TEXT) {
            text.line("and " + Figures.count(results.sets().size() - MOST_SETS_IN_TEXT) + " more, which --json lists");
        }
    }

    JsonObject json() {
        Function<Map<String, Long>, JsonObject> counts = byName -> {
            JsonObject json = new JsonObject();
            byName.forEach(json::put);
            return json;
        };
        return new JsonObject()
                .put("perdure", 1)
                .put("formats", results.formats())
                .put("units", symbols(results.units()))
                .put("labelled_units", symbols(results.labelledUnits()))
                .put("nodes", results.points().nodes())
                .put("elements", counts.apply(countBy(results.elements()::type)))
                .put("element_kinds", counts.apply(countBy(results.elements()::kind)))
                .put("thickness", FeReport.range(thickness()))
                .put("materials", results.elements().materials())
                .put("extent", results.points().hasCoordinates() ? FeReport.ranges(AXES, extent()) : null)
                .put("axisymmetric_about", results.axis() < 0 ? null : AXES.get(results.axis()))
                .put(
                        "sectors",
                        results.sectors()
                                .map(own -> new JsonObject()
                                        .put("count", own.count())
                                        .put("axis", parts(own.axis()))
                                        .put("through", parts(own.origin())))
                                .orElse(null))
                .put(
                        "symmetry_planes",
                        SymmetryPlanes.of(results, 1).stream()
                                .map(plane -> new JsonObject()
                                        .put("normal", parts(plane.normal()))
                                        .put("through", parts(plane.normal().times(plane.offset()))))
                                .toList())
                .put(
                        "sets",
                        results.sets().stream()
                                .map(set -> new JsonObject()
                                        .put("name", set.name())
                                        .put(set.isOfElements() ? "elements" : "nodes", set.members().length))
                                .toList());
    }
}
