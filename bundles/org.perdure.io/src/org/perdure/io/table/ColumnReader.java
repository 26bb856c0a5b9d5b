package org.perdure.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.numerics.units.Unit;

/** Reads the cells of one column. The first cell that shows the decimal mark settles it for the rest. */
final class ColumnReader {
    static final String ADVICE_ON_MARK =
            "give the decimal mark as point or comma " + TableSource.where(TableSource.DECIMAL);

    private static final int LONGEST_QUOTED = 40;

    private final DecimalMark usual;
    private final Optional<Unit> unit;
    private final boolean unitInEachCell;
    private Optional<DecimalMark> mark;

    /** Each value is given in the unit, if there is one. */
    ColumnReader(Optional<DecimalMark> mark, DecimalMark usual, Optional<Unit> unit, boolean unitInEachCell) {
        this.mark = mark;
        this.usual = usual;
        this.unit = unit;
        this.unitInEachCell = unitInEachCell;
    }

    /** The mark that most of the telling cells show. */
    static Optional<DecimalMark> markOf(Stream<String> cells) {
        List<DecimalMark> shown =
                cells.flatMap(cell -> Numerals.evidence(cell).stream()).toList();
        long commas = shown.stream().filter(DecimalMark.COMMA::equals).count();
        return 2 * commas == shown.size()
                ? shown.stream().findFirst()
                : Optional.of(2 * commas > shown.size() ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    /** Raises an {@link IllegalArgumentException} that says what is wrong with the cell. */
    double read(String cell) {
        double bare = number(cell);
        if (!Double.isNaN(bare) && !unitInEachCell) {
            return bare;
        }
        if (SheetCells.UNCOMPUTED.equals(cell)) {
            throw new IllegalArgumentException(
                    "the formula was never computed; open the workbook in a spreadsheet, recalculate it, and save it");
        }
        Optional<Numerals.WithUnit> parts =
                Numerals.withUnit(cell).filter(found -> !Double.isNaN(number(found.number())));
        if (parts.isPresent()
                && unit.filter(own -> own.dimension().equals(parts.get().unit().dimension()))
                        .isPresent()) {
            return unit.get().fromSi(parts.get().unit().toSi(number(parts.get().number())));
        }
        String quoted = "'" + cell.substring(0, Math.min(cell.length(), LONGEST_QUOTED)) + "'";
        if (parts.isPresent() || !Double.isNaN(bare)) {
            throw new IllegalArgumentException(quoted
                    + (parts.isPresent()
                            ? " has another kind of unit than the rest of the column"
                            : " needs a unit, as the first value has"));
        }
        if (cell.isEmpty()
                || Numerals.isPlaceholder(cell)
                || !Numerals.hasDigit(cell) && cell.length() <= LONGEST_QUOTED) {
            throw noReading(cell);
        }
        throw new IllegalArgumentException(quoted
                + (Numerals.isNumber(cell)
                        ? " has another decimal mark than the rest of the column"
                        : " is not a number"));
    }

    /** Of an empty cell, or of what stands for one. */
    static IllegalArgumentException noReading(String cell) {
        return new IllegalArgumentException((cell.isEmpty() ? "the value is missing" : "'" + cell + "' is not a number")
                + "; mend it, or skip the rows with " + (cell.isEmpty() ? "the value 'empty'" : cell) + " "
                + TableSource.where(TableSource.SKIP));
    }

    private double number(String cell) {
        if (mark.isPresent() || cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return Numerals.parse(cell, mark.orElse(usual));
        }
        mark = Numerals.evidence(cell);
        if (mark.isEmpty() && Numerals.isBare(cell)) {
            if (cell.indexOf(usual.other().symbol()) >= 0) {
                throw new IllegalArgumentException(
                        "'" + cell + "' is ambiguous: its mark may part thousands or decimals; " + ADVICE_ON_MARK);
            }
            mark = Optional.of(usual);
        }
        return Numerals.parse(cell, mark.orElse(usual));
    }
}
