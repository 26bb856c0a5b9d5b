package org.perdure.report.data;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.perdure.analysis.result.MapResult;
import org.perdure.fe.results.Points;
import org.perdure.fe.results.VtuWriter;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.reading.Figure;

/** A map for other programs, with its values in the study's units. */
public record MapFiles(MapResult map, UnitSystem units) {
    private static final int DIGITS = 7;

    /** A layer of names holds their numbers. */
    public void writeVtu(OutputStream stream) throws IOException {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        for (MapResult.Layer layer : map.layers()) {
            Unit unit = layer.measure().unit(units);
            arrays.put(
                    layer.key().replaceAll("\\W", "_"),
                    Arrays.stream(layer.values()).map(unit::fromSi).toArray());
        }
        VtuWriter.write(map.model(), arrays, stream);
    }

    /** A row for each node that was assessed. */
    public void writeCsv(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        Points points = map.model().points();
        List<String> heading = new ArrayList<>(List.of("node"));
        if (points.hasCoordinates()) {
            Stream.of("x", "y", "z").forEach(axis -> heading.add(heading(axis, Measure.LENGTH)));
        }
        map.layers().forEach(layer -> heading.add(heading(layer.key(), layer.measure())));
        out.write(String.join(",", heading) + "\r\n");
        for (int point = 0; point < points.count(); point++) {
            List<String> cells = new ArrayList<>();
            for (MapResult.Layer layer : map.layers()) {
                cells.add(
                        Double.isNaN(layer.values()[point])
                                ? ""
                                : layer.names().isEmpty()
                                        ? number(layer.at(point))
                                        : Sheet.quoted(layer.nameAt(point)));
            }
            if (!cells.stream().allMatch(String::isEmpty)) {
                cells.addAll(
                        0, map.coordinates(point).stream().map(this::number).toList());
                out.write(points.number(point) + "," + String.join(",", cells) + "\r\n");
            }
        }
        out.flush();
    }

    private String heading(String key, Measure measure) {
        return Sheet.quoted(Sheet.heading(key, measure.unit(units)));
    }

    private String number(Figure figure) {
        return Figures.of(figure.number(units), DIGITS);
    }
}
