package org.perdure.report.data;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;
import org.perdure.report.text.TextLayout;

/** A table for other programs. A cell is a Double, a String or null, and a row may lack a column. */
public record Sheet(String key, List<Map<String, Object>> rows) {
    private static final int DIGITS = 12;

    static String heading(String key, Unit unit) {
        return unit.symbol().isEmpty() ? key : key + " [" + unit + "]";
    }

    /** An apostrophe keeps a spreadsheet from taking the text for a formula. */
    static String quoted(String words) {
        String safe = TextLayout.printable(words).replaceFirst("^\\s*[-+=@]", "'$0");
        return safe.matches("[^\",;]*") ? safe : "\"" + safe.replace("\"", "\"\"") + "\"";
    }

    public String csv() {
        return csv(
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList());
    }

    /** As RFC 4180 has it, with decimal points. */
    String csv(List<String> columns) {
        return Stream.concat(
                        Stream.of(columns.stream().map(Sheet::quoted)),
                        rows.stream().map(row -> columns.stream().map(row::get).map(Sheet::cell)))
                .map(cells -> cells.collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining());
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : Figures.of(number, DIGITS);
        }
        return value == null ? "" : quoted(value.toString());
    }
}
