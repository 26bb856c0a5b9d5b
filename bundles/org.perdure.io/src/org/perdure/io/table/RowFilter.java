package org.perdure.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The user's choice of rows: those where a column has a value, less those that are skipped for one. */
final class RowFilter {
    private final Map<Integer, List<Cell>> wanted = new LinkedHashMap<>();
    private final Map<Integer, List<Cell>> skipped = new LinkedHashMap<>();
    /** In any column that is read. */
    private final List<Cell> marks = new ArrayList<>();

    private final List<Cell> kept;

    /** A cell matches in any letter case, and a number however it is written. */
    private record Cell(String text, double number) {
        static Cell of(String text) {
            return new Cell(text, numberIn(text));
        }

        private static double numberIn(String text) {
            return Numerals.isWord(text) ? Double.NaN : Numerals.parse(text.replace(',', '.'), DecimalMark.POINT);
        }

        /** A logger may have stored the number in single precision. */
        boolean matches(String cell) {
            return text.equalsIgnoreCase(cell)
                    || !Double.isNaN(number)
                            && Math.abs(numberIn(cell) - number)
                                    <= (number % 1 == 0 && Math.abs(number) < 1e15 ? 0 : 1e-7 * Math.abs(number));
        }
    }

    RowFilter(TableSource source, ToIntFunction<String> columns) {
        for (String key : List.of(TableSource.WHERE, TableSource.SKIP)) {
            for (String condition : source.texts(key)) {
                int sign = condition.lastIndexOf('=');
                if (sign >= 0) {
                    (TableSource.WHERE.equals(key) ? wanted : skipped)
                            .computeIfAbsent(
                                    columns.applyAsInt(
                                            condition.substring(0, sign).strip()),
                                    any -> new ArrayList<>())
                            .add(Cell.of(condition.substring(sign + 1).strip()));
                } else if (TableSource.SKIP.equals(key)) {
                    marks.add(Cell.of("empty".equalsIgnoreCase(condition) ? "" : condition));
                } else {
                    throw source.refusal(0, "'where' needs a column and its value, as in Tag=" + condition);
                }
            }
        }
        kept = source.texts(TableSource.KEEP).stream().map(Cell::of).toList();
    }

    private static boolean isAmong(List<Cell> cells, String cell) {
        for (Cell each : cells) {
            if (each.matches(cell)) {
                return true;
            }
        }
        return false;
    }

    Set<Integer> choosingColumns() {
        return wanted.keySet();
    }

    boolean isIdle() {
        return wanted.isEmpty() && skipped.isEmpty() && marks.isEmpty();
    }

    /** The function gives a row's cells. */
    boolean takes(IntFunction<String> row, int[] read) {
        return isIdle()
                || wanted.entrySet().stream().allMatch(each -> isAmong(each.getValue(), row.apply(each.getKey())))
                        && skipped.entrySet().stream()
                                .noneMatch(each -> isAmong(each.getValue(), row.apply(each.getKey())))
                        && (marks.isEmpty()
                                || IntStream.of(read).noneMatch(column -> isAmong(marks, row.apply(column))));
    }

    /** Whether the user says that a value, which looks like a mark or a flag of a bad reading, is none. */
    boolean keeps(String cell) {
        return isAmong(kept, cell);
    }

    static boolean isSame(String one, String other) {
        return Cell.of(one).matches(other);
    }
}
