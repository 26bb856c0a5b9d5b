package org.perdure.model.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.perdure.model.file.BadInputException;

/** A workbook's cells as text that means what the spreadsheet shows. A formula gives the value that was saved with it. */
final class SheetCells {
    private static final int JUDGED_BYTES = 1 << 22;
    /** Programs that compute no formula ask for this, and may save a zero meanwhile. */
    private static final Pattern ASKS_TO_COMPUTE = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");
    /** What a number format only prints: quoted or escaped text, colours and locales. */
    private static final Pattern PRINTED = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\[\\]]*+]");

    private final String file;
    private final boolean uncomputed;
    private final Map<String, Scale> scales = new HashMap<>();

    /** A percentage is stored as a fraction, and a duration in days. */
    private enum Scale {
        PLAIN(1, ""),
        PERCENT(100, " %"),
        HOURS(24, " h");

        private final BigDecimal factor;
        private final String unit;

        Scale(int factor, String unit) {
            this.factor = BigDecimal.valueOf(factor);
            this.unit = unit;
        }

        static Scale of(String format) {
            String code = PRINTED.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
            if (code.contains("%")) {
                return PERCENT;
            }
            return code.matches("[^dy]*+") && (code.contains("h") || code.contains("s")) ? HOURS : PLAIN;
        }

        /** With no decimal mark, so that it reads the same under either. */
        String text(BigDecimal stored) {
            BigDecimal number = stored.multiply(factor);
            return (number.scale() == 0 ? number.toString() : number.unscaledValue() + "e" + -number.scale()) + unit;
        }
    }

    SheetCells(Path path) throws IOException {
        file = path.toString();
        uncomputed = asksToCompute(path);
    }

    private static boolean asksToCompute(Path path) throws IOException {
        try (ZipFile archive = new ZipFile(path.toFile())) {
            ZipEntry book =
                    archive.stream().filter(WorkbookLimits::isBook).findFirst().orElseThrow();
            try (InputStream stream = archive.getInputStream(book)) {
                return ASKS_TO_COMPUTE
                        .matcher(new String(stream.readNBytes(JUDGED_BYTES), StandardCharsets.ISO_8859_1))
                        .find();
            }
        }
    }

    static boolean holdsNumber(Cell cell) {
        return cell != null
                && (cell.getValue() instanceof BigDecimal || Numerals.isNumber(TextLines.trimmed(cell.getText())));
    }

    String text(Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA
                && (cell.getValue() == null
                        || uncomputed && cell.getValue() instanceof BigDecimal saved && saved.signum() == 0)) {
            throw new BadInputException(
                    file,
                    cell.getAddress().getRow() + 1,
                    "the formula in " + cell.getAddress()
                            + " was never computed; open the workbook in a spreadsheet, recalculate it, and save it");
        }
        if (cell.getValue() instanceof BigDecimal number) {
            String format = cell.getDataFormatString();
            return (format == null ? Scale.PLAIN : scales.computeIfAbsent(format, Scale::of)).text(number);
        }
        String text = TextLines.trimmed(cell.getText());
        return text.isEmpty() && cell.getType() == CellType.ERROR ? "#VALUE!" : text;
    }
}
