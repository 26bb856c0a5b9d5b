package org.perdure.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** A sheet's cells, in their order, as text that means what the spreadsheet shows. A formula gives its saved value. */
final class SheetCells {
    /** Stands for a formula with no value. It keeps its column one of numbers, and is refused when it is read. */
    static final String UNCOMPUTED = "0 (not computed)";

    private static final int JUDGED_BYTES = 1 << 22;
    /** Programs that compute no formula write one of these, and may save a zero for each. */
    private static final Pattern LEAVES_COMPUTING =
            Pattern.compile("fullCalcOnLoad=[\"'](1|true)|calcMode=[\"']manual");
    /** What a number format only prints: quoted or escaped text, colours and locales. */
    private static final Pattern PRINTED = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\[\\]]*+]");

    private static final Pattern CLOCK = Pattern.compile("\\[[hms]|[hm]:[ms]");
    private static final Pattern STATISTIC = Pattern.compile(
            "(?:_xlfn\\.)?(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|MIN|MAX|COUNT|STDEV)[A-Z.]*\\((?:\\d+,)?\\$?([A-Z]+)\\$?\\d+:\\$?\\1\\$?\\d+\\)");

    private static final BigDecimal HOURS_IN_DAY = BigDecimal.valueOf(24);

    private final Sheet sheet;
    private final boolean leavesComputing;
    private final Map<String, Shown> formats = new HashMap<>();

    private Optional<Boolean> onlyZeros = Optional.empty();

    /** A percentage is stored as a fraction, and a duration in days. */
    private enum Shown {
        PLAIN,
        PERCENTAGE,
        DURATION;

        static Shown by(String format) {
            String code = PRINTED.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
            if (code.contains("%")) {
                return PERCENTAGE;
            }
            return code.matches("[^dy]*+") && CLOCK.matcher(code).find() ? DURATION : PLAIN;
        }
    }

    SheetCells(ZipFile archive, Sheet sheet) throws IOException {
        this.sheet = sheet;
        ZipEntry book =
                archive.stream().filter(WorkbookLimits::isBook).findFirst().orElseThrow();
        try (InputStream stream = archive.getInputStream(book)) {
            leavesComputing = LEAVES_COMPUTING
                    .matcher(new String(stream.readNBytes(JUDGED_BYTES), StandardCharsets.ISO_8859_1))
                    .find();
        }
    }

    /** The library fails if it is asked for formats that are not there. */
    static boolean hasFormats(ZipFile archive) {
        return archive.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles\\d*\\.xml"));
    }

    static boolean holdsNumber(Cell cell) {
        return cell != null
                && (cell.getValue() instanceof BigDecimal || Numerals.isNumber(TextLines.trimmed(cell.getText())));
    }

    Line line(Row row) {
        String[] texts = row.stream().map(this::text).toArray(String[]::new);
        BitSet percentages = new BitSet();
        for (int column = 0; column < texts.length; column++) {
            Cell cell = row.getCell(column);
            percentages.set(
                    column,
                    cell != null
                            && cell.getValue() instanceof BigDecimal
                            && !UNCOMPUTED.equals(texts[column])
                            && shown(cell) == Shown.PERCENTAGE);
        }
        return new Line(
                row.getRowNum(),
                texts,
                "",
                percentages,
                row.isHidden(),
                row.stream().anyMatch(SheetCells::sumsItsColumn));
    }

    private static boolean sumsItsColumn(Cell cell) {
        Matcher formula = cell == null || cell.getFormula() == null ? null : STATISTIC.matcher(cell.getFormula());
        return formula != null
                && formula.matches()
                && cell.getAddress().toString().matches(formula.group(1) + "\\d+");
    }

    private Shown shown(Cell number) {
        String format = number.getDataFormatString();
        return format == null ? Shown.PLAIN : formats.computeIfAbsent(format, Shown::by);
    }

    private String text(Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA && isUncomputed(cell)) {
            return UNCOMPUTED;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return shown(cell) == Shown.DURATION ? plain(number.multiply(HOURS_IN_DAY)) + " h" : plain(number);
        }
        String text = TextLines.trimmed(cell.getText());
        return text.isEmpty() && cell.getType() == CellType.ERROR ? "#VALUE!" : text;
    }

    /** With no decimal mark, so that it reads the same under either. */
    static String plain(BigDecimal number) {
        return number.scale() == 0 ? number.toString() : number.unscaledValue() + "e" + -number.scale();
    }

    /** A formula that gives an empty text is saved with no value too. */
    private boolean isUncomputed(Cell formula) {
        if (formula.getValue() == null) {
            return leavesComputing || !String.valueOf(formula.getFormula()).contains("\"\"");
        }
        return leavesComputing && isZero(formula) && hasOnlyZeros();
    }

    private static boolean isZero(Cell cell) {
        return cell.getValue() instanceof BigDecimal saved && saved.signum() == 0;
    }

    private boolean hasOnlyZeros() {
        if (onlyZeros.isEmpty()) {
            try (Stream<Row> rows = sheet.openStream()) {
                onlyZeros = Optional.of(rows.flatMap(Row::stream)
                        .filter(cell -> cell != null && cell.getType() == CellType.FORMULA)
                        .allMatch(SheetCells::isZero));
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
        return onlyZeros.get();
    }
}
