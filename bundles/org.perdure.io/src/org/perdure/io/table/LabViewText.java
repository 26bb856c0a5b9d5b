package org.perdure.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rows of a LabVIEW measurement file, .lvm. It has a header of tagged rows, and may have another before each segment of its data. */
final class LabViewText implements Lines {
    private static final String NAMES = "X_Value";
    private static final String UNITS = "Y_Unit_Label";
    private static final Pattern TAG =
            Pattern.compile("\\*{3}\\w+\\*{3}|Channels|Samples|Date|Time|[XY]_\\w+|X0|Delta_X|Notes|(Test|UUT)_\\S+");

    private final TableSource source;
    private final Lines lines;
    private final List<String> names;
    private final Map<String, List<String>> firstOfTag = new HashMap<>();
    private boolean isInSpecialBlock;
    /** The last row's time, and what a segment adds to its own if it counts them anew. */
    private double lastTime = Double.NaN;

    private double offset;
    private boolean beginsSegment;

    private LabViewText(TableSource source, Lines lines, List<String> names) {
        this.source = source;
        this.lines = lines;
        this.names = names;
    }

    static LoggerHeader header(TableSource source, List<String> lines) {
        Separator separator =
                lines.stream().anyMatch(line -> line.matches("Separator.Comma.*")) ? Separator.COMMA : Separator.TAB;
        Function<String, List<String>> tagged = tag -> lines.stream()
                .map(line -> List.of(line.split(String.valueOf(separator.symbol()), -1)))
                .filter(cells -> cells.get(0).equals(tag))
                .findFirst()
                .orElse(List.of());
        int names = LoggerHeader.find(lines, 0, line -> line.startsWith(NAMES));
        int units = LoggerHeader.find(lines, 0, line -> line.startsWith(UNITS));
        if (names == lines.size()) {
            throw source.refusal(
                    0, "begins as a LabVIEW measurement, but has no row " + NAMES + " that names its channels");
        } else if (tagged.apply("X_Dimension").contains("Frequency")) {
            throw source.refusal(0, "holds a spectrum over frequency, and no history");
        }
        Map<String, String> dialect = LoggerHeader.rows(names + 1, units < names ? units + 1 : 0, names + 2);
        dialect.put(TableSource.SEPARATOR, separator.key());
        if (!tagged.apply("Decimal_Separator").isEmpty()) {
            dialect.put(TableSource.DECIMAL, tagged.apply("Decimal_Separator").contains(",") ? "comma" : "point");
        }
        Map<Integer, Double> steps = new HashMap<>();
        List<String> deltas = tagged.apply("X_Columns").contains("No") ? tagged.apply("Delta_X") : List.of();
        IntStream.range(1, deltas.size())
                .forEach(column ->
                        steps.put(column, Numerals.parse(deltas.get(column).replace(',', '.'), DecimalMark.POINT)));
        steps.values().removeIf(step -> !(step > 0));
        return new LoggerHeader(
                "LabVIEW .lvm", dialect, steps, rows -> new LabViewText(source, rows, tagged.apply(NAMES)));
    }

    /** A header's rows come out blank, but for the first names and units. */
    @Override
    public Line next() throws IOException {
        Line line = lines.next();
        if (line == null
                || !isInSpecialBlock
                        && !(Numerals.isWord(line.cell(0))
                                && TAG.matcher(line.cell(0)).matches())) {
            return line == null ? null : continued(line);
        }
        String tag = line.cell(0);
        beginsSegment = true;
        isInSpecialBlock = "***Start_Special***".equals(tag) || isInSpecialBlock && !"***End_Special***".equals(tag);
        if (NAMES.equals(tag) || UNITS.equals(tag)) {
            List<String> before = firstOfTag.putIfAbsent(tag, line.filled());
            if (before == null) {
                return NAMES.equals(tag) ? line : withUnitsOfTime(line);
            } else if (!before.equals(line.filled())) {
                throw source.refusal(
                        line.number(),
                        "this segment has other channels or units than the first; end the table before it "
                                + TableSource.where(TableSource.LAST_ROW));
            }
        }
        return new Line(line.number(), new String[0], "");
    }

    private Line continued(Line line) {
        double time = Numerals.parse(line.cell(0).replace(',', '.'), DecimalMark.POINT);
        if (Double.isNaN(time)) {
            return line;
        }
        offset = beginsSegment && time + offset < lastTime ? lastTime - time : offset;
        beginsSegment = false;
        lastTime = time + offset;
        if (offset > 0) {
            String[] cells = line.cells().clone();
            cells[0] = SheetCells.plain(BigDecimal.valueOf(lastTime));
            return new Line(line.number(), cells, "");
        }
        return line;
    }

    private Line withUnitsOfTime(Line units) {
        return new Line(
                units.number(),
                IntStream.range(0, names.size())
                        .mapToObj(column -> NAMES.equals(names.get(column)) ? "s" : units.cell(column))
                        .toArray(String[]::new),
                "");
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
