package org.perdure.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/**
 * What a text file declares of its own dialect.
 *
 * @param dialect by the keys of a {@link TableSource}
 * @param steps by column, the seconds from one row to the next, where no column of the file gives the time well
 * @param rows takes any further headers out of the rows
 */
record LoggerHeader(String format, Map<String, String> dialect, Map<Integer, Double> steps, UnaryOperator<Lines> rows) {
    static final String TEXT = "text";

    private static final Pattern STEP = Pattern.compile("dt *= *([\\d.,]+(?:[eE][-+]?\\d+)?) *(\\S+)");

    static boolean begins(String text) {
        return text.matches("(?s)\"?(LabVIEW Measurement|HBM_CATMAN_DATAFILE|TOA5\\W).*");
    }

    /** From the file's first lines. */
    static LoggerHeader of(TableSource source, List<String> lines) {
        String first = lines.isEmpty() ? "" : lines.get(0).replace("\"", "");
        if (first.startsWith("LabVIEW Measurement")) {
            return LabViewText.header(source, lines);
        } else if (first.startsWith("HBM_CATMAN_DATAFILE")) {
            return ofCatman(source, lines);
        } else if (first.matches("TOA5\\W.*")) {
            return new LoggerHeader("Campbell TOA5", rows(2, 3, 5), Map.of(), UnaryOperator.identity());
        }
        Optional<Separator> separator = first.matches("(?i)sep=.") ? Separator.of(first.charAt(4)) : Optional.empty();
        return new LoggerHeader(
                TEXT,
                separator.map(own -> Map.of(TableSource.SEPARATOR, own.key())).orElse(Map.of()),
                Map.of(),
                UnaryOperator.identity());
    }

    static Map<String, String> rows(int headings, int units, int first) {
        return new HashMap<>(Map.of(
                TableSource.HEADING_ROW,
                Integer.toString(headings),
                TableSource.UNIT_ROW,
                Integer.toString(units),
                TableSource.FIRST_ROW,
                Integer.toString(first)));
    }

    /** The index of the first line from some index on that passes a test; or else the number of lines. */
    static int find(List<String> lines, int from, Predicate<String> test) {
        return IntStream.range(from, lines.size())
                .filter(index -> test.test(lines.get(index)))
                .findFirst()
                .orElse(lines.size());
    }

    /** After MAXLINES come the names, the units, and some thirty rows of settings. Its column of times may be rounded, so the row dt counts. */
    private static LoggerHeader ofCatman(TableSource source, List<String> lines) {
        int names = find(lines, find(lines, 0, line -> line.startsWith("MAXLINES")) + 1, line -> !line.isBlank());
        Separator separator = lines.stream()
                .filter(line -> line.matches("SEPARATOR: *\\d{1,3}\\s*"))
                .findFirst()
                .flatMap(line -> Separator.of((char) Integer.parseInt(line.replaceAll("\\D", ""))))
                .orElse(Separator.TAB);
        String symbol = Pattern.quote(String.valueOf(separator.symbol()));
        int blank = find(lines, names, String::isEmpty);
        int first = find(
                lines,
                lines.stream().skip(blank).allMatch(String::isBlank) ? names : blank,
                line -> !line.isBlank()
                        && Stream.of(line.split(symbol))
                                .map(String::strip)
                                .allMatch(cell -> cell.isEmpty() || Numerals.isBare(cell)));
        if (first == lines.size()) {
            throw source.refusal(0, "begins as catman's text, but lacks its MAXLINES, its channels or their values");
        }
        Map<Integer, Double> steps = new HashMap<>();
        for (String line : lines.subList(names, first)) {
            String[] cells = line.split(symbol);
            for (int column = 0; column < cells.length; column++) {
                Matcher step = STEP.matcher(cells[column].strip());
                Optional<Unit> unit = step.matches() ? Numerals.unit(step.group(2)) : Optional.empty();
                if (unit.filter(own -> own.dimension().equals(Measure.TIME.dimension()))
                        .isPresent()) {
                    steps.put(
                            column,
                            unit.get().toSi(Numerals.parse(step.group(1).replace(',', '.'), DecimalMark.POINT)));
                }
            }
        }
        steps.values().removeIf(step -> !(step > 0));
        Map<String, String> dialect = rows(names + 1, names + 2, first + 1);
        dialect.put(TableSource.SEPARATOR, separator.key());
        // It writes no separators of thousands.
        dialect.put(
                TableSource.DECIMAL,
                separator != Separator.COMMA && lines.stream().skip(first).anyMatch(line -> line.contains(","))
                        ? "comma"
                        : "point");
        return new LoggerHeader("catman text", dialect, steps, UnaryOperator.identity());
    }
}
