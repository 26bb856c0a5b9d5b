package org.perdure.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Watches a column that is not read, and asks the user once it shows that the rows are not all of one kind, or not all valid. */
final class UnreadColumn {
    /** OPC's code for a good value is 192. */
    private static final Pattern GOOD = Pattern.compile("(?i)|good.*|ok|valid|gut|192");

    private static final Pattern BAD = Pattern.compile(
            "(?i)(bad|uncertain)([ _:(-].*|(?-i:\\p{Lu}).*)?|invalid|questionable|suspect|stale|error|timeout|(i/o|comm) (timeout|fail)|no data|(over|under) ?(range|flow)|ungültig|schlecht");
    /** A column of numbers with another of a tag's headings, such as "gauge", is a channel. */
    private static final Pattern OF_NUMBERED_TAGS = Pattern.compile("tag|channel|kanal|.+ ?(id|no|nr|number)");

    private static final int MOST_NAMED = 6;

    private final TableFile table;
    private final int column;
    private final List<String> cells;
    /** The role that it may have, under which it must not vary. */
    private final Optional<ColumnRole> role;
    /** If it holds flags, the usual one. */
    private final Optional<String> usualFlag;

    private String last;
    private String first = "";

    private UnreadColumn(
            TableFile table, int column, List<String> cells, Optional<ColumnRole> role, Optional<String> usualFlag) {
        this.table = table;
        this.column = column;
        this.cells = cells;
        this.role = role;
        this.usualFlag = usualFlag;
    }

    /**
     * Those that are worth watching.
     *
     * @param rows the first of those that are read
     * @param times their times as written, if they are a history
     */
    static List<UnreadColumn> of(TableFile table, List<Line> rows, List<String> times) {
        List<UnreadColumn> watched = new ArrayList<>();
        for (int column : rows.isEmpty() ? List.<Integer>of() : table.columns().unread()) {
            List<String> cells = rows.stream().map(row -> row.cell(column)).toList();
            String name = ColumnRole.words(table.heading(column).name());
            boolean isNumeric = table.numericColumns().contains(column);
            boolean isWhole = !isNumeric || cells.stream().allMatch(cell -> cell.matches("-?\\d*([.,]0*)?"));
            boolean isLabel = cells.size() > 2 && cells.stream().distinct().count() == cells.size();
            // A status in words is more often the machine's than the reading's, unless it is usually good.
            String usual = commonest(cells);
            boolean hasFlags =
                    !isNumeric && !usual.isEmpty() && GOOD.matcher(usual).matches()
                            || ColumnRole.QUALITY.suits(table.heading(column))
                                    && isWhole
                                    && (isNumeric || !name.endsWith("status"));
            Optional<ColumnRole> role = table.columns()
                    .doubtAbout(column)
                    .filter(own -> !own.equals(ColumnRole.TAG)
                            || !isLabel
                                    && (!isNumeric
                                            || isWhole
                                                    && OF_NUMBERED_TAGS
                                                            .matcher(name)
                                                            .matches()))
                    .or(() -> Optional.of(ColumnRole.TAG)
                            .filter(any -> isWhole && !hasFlags && takesTurns(cells, times, isNumeric)));
            if (role.isPresent() || hasFlags || !isNumeric) {
                watched.add(new UnreadColumn(
                        table, column, cells, role, Optional.of(usual).filter(any -> hasFlags)));
            }
        }
        return watched;
    }

    private static String commonest(List<String> cells) {
        return Collections.max(
                        cells.stream()
                                .collect(Collectors.groupingBy(cell -> cell, LinkedHashMap::new, Collectors.counting()))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
    }

    /** Under any heading, the few tags of a log take turns. Numbers count as tags only where they do so among rows of the same time. */
    private static boolean takesTurns(List<String> cells, List<String> times, boolean isNumeric) {
        int[] turns = IntStream.range(1, times.size())
                .filter(row -> !cells.get(row).equals(cells.get(row - 1))
                        && !cells.get(row).isEmpty()
                        && !cells.get(row - 1).isEmpty())
                .toArray();
        IntPredicate isAtOneTime = row -> times.get(row).equals(times.get(row - 1));
        long together = IntStream.range(1, times.size()).filter(isAtOneTime).count();
        long kinds = cells.stream().distinct().count();
        return together > 1
                        && 2 * IntStream.of(turns).filter(isAtOneTime).count() > together
                        && (!isNumeric || 3 * kinds <= cells.size())
                || !isNumeric && 3 * kinds <= cells.size() && turns.length > Math.max(cells.size() / 3, 2 * kinds);
    }

    void check(int row, IntFunction<String> rowCells) {
        String cell = rowCells.apply(column);
        if (cell.equals(last)) {
            return;
        }
        last = cell;
        first = first.isEmpty() ? cell : first;
        boolean isOdd = usualFlag
                .filter(usual -> !usual.equalsIgnoreCase(cell)
                        || !GOOD.matcher(cell).matches()
                                && cells.stream()
                                        .anyMatch(own -> !own.isEmpty()
                                                && GOOD.matcher(own).matches()))
                .isPresent();
        if ((isOdd && !GOOD.matcher(cell).matches() || BAD.matcher(cell).matches())
                && !table.filter().keeps(cell)) {
            boolean isKnown = BAD.matcher(cell).matches()
                    || cells.stream().anyMatch(own -> GOOD.matcher(own).matches());
            throw table.refusal(
                    row,
                    "column " + table.label(column) + " flags this row as '" + cell + "'"
                            + (isKnown
                                    ? ", so it may hold no true reading; skip the rows with " + condition(cell)
                                    : ", and most as '" + usualFlag.orElseThrow()
                                            + "'; if one of these marks bad readings, skip the rows with "
                                            + condition("VALUE"))
                            + " " + TableSource.where(TableSource.SKIP) + ", " + ColumnRoles.orIgnore(column));
        }
        if (role.isPresent() && !cell.isEmpty() && !RowFilter.isSame(first, cell)) {
            String seen = Stream.concat(cells.stream(), Stream.of(cell))
                    .filter(each -> !each.isEmpty())
                    .distinct()
                    .limit(MOST_NAMED)
                    .collect(Collectors.joining(", "));
            throw table.refusal(
                    row,
                    "column " + table.label(column) + " varies (" + seen + "), and as a "
                            + role.get().key() + " it changes what the rows mean; choose the rows with "
                            + condition(first) + " " + TableSource.where(TableSource.WHERE) + ", "
                            + ColumnRoles.orIgnore(column));
        }
    }

    private String condition(String cell) {
        String name = table.heading(column).name();
        boolean isUnique = IntStream.range(0, table.width())
                        .filter(each -> table.heading(each).isNamed(name))
                        .count()
                == 1;
        return (!isUnique ? Integer.toString(column + 1) : name) + "=" + cell;
    }
}
