package org.perdure.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows above a table's data that name its columns, and the one that gives their units.
 *
 * @param units with no cells if there is none
 */
record HeadingRows(List<Line> names, Line units) {
    static final HeadingRows NONE = new HeadingRows(List.of(), Line.NONE);

    private static final int MOST_NAMES = 3;
    private static final int MOST_BELOW_UNITS = 8;
    private static final Pattern RULE = Pattern.compile("[-=_*#:+]{3,}");
    /** In brackets, or one of the loggers' that no load has. */
    private static final Pattern OTHER_UNIT = Pattern.compile("\\[.*]|\\(.*\\)|[x×] ?10.*|TS|RN|m?V(/V)?|[Vv]olts?");

    private static final Pattern OF_HEADINGS = Pattern.compile(
            "(?i).*\\b(stress|strain|cycles|load|life|crack|double|total|mean|number of|thousands|millions|tag|description)\\b.*");

    /** Those that the user states, or else the nearest that head every column of numbers. */
    static HeadingRows of(TableSource source, Layout layout, boolean isSpaced) {
        List<Line> above = layout.above().stream()
                .filter(row -> !RULE.matcher(String.join("", row.cells())).matches()
                        || row.filled().stream().allMatch("-"::equals))
                .map(isSpaced ? new SpacedHeadings(layout)::parted : UnaryOperator.identity())
                .toList();
        List<Integer> stated = source.rows(TableSource.HEADING_ROW);
        Optional<Integer> unitRow = source.row(TableSource.UNIT_ROW);
        HeadingRows found = stated.isEmpty()
                ? nearest(
                        source,
                        above.stream()
                                .filter(row -> unitRow.filter(own -> own > 0 && row.number() >= own)
                                        .isEmpty())
                                .toList(),
                        layout.numericWidth(),
                        unitRow.isEmpty())
                : new HeadingRows(
                        stated.stream()
                                .filter(row -> row > 0)
                                .map(row -> at(source, above, row))
                                .toList(),
                        above.stream()
                                .filter(row -> stated.get(0) > 0
                                        && row.number() > stated.get(stated.size() - 1)
                                        && isUnits(row))
                                .findFirst()
                                .orElse(Line.NONE));
        return unitRow.map(row -> new HeadingRows(found.names, row == 0 ? Line.NONE : at(source, above, row)))
                .orElse(found);
    }

    private static Line at(TableSource source, List<Line> above, int number) {
        return above.stream()
                .filter(row -> row.number() == number && row.width() > 0)
                .findFirst()
                .orElseThrow(
                        () -> source.refusal(number, "this row does not have a heading or a unit for each column"));
    }

    /** The last row may hold the headings, or be a remark or a broken row below them. The units decide, and a tie is refused. */
    private static HeadingRows nearest(TableSource source, List<Line> above, int width, boolean seeksUnits) {
        int plain = above.size();
        while (plain > 0 && above.get(plain - 1).isComment()) {
            plain--;
        }
        boolean isComment = plain < above.size();
        HeadingRows last = endingWith(above, width, seeksUnits);
        HeadingRows earlier =
                endingWith(above.subList(0, isComment ? plain : Math.max(plain - 1, 0)), width, seeksUnits);
        List<Heading> own = last.headings(width);
        List<Heading> others = earlier.headings(width);
        // Any comment could head a lone column, so there it counts only with a unit.
        if (isComment
                && (last.names.isEmpty()
                        || width == 1 && !earlier.names.isEmpty() && !own.get(0).showsUnit())) {
            return earlier;
        }
        boolean areRivals = isComment
                || plain > 1
                        && above.get(plain - 2).number() + 1
                                == above.get(plain - 1).number()
                        && above.get(plain - 2).filled().stream().noneMatch(Numerals::isBare);
        if (areRivals
                && own.stream().allMatch(heading -> heading.writtenUnit().isEmpty())
                && IntStream.range(0, width).anyMatch(column -> own.get(column).dropsUnitOf(others.get(column)))) {
            throw source.refusal(
                    above.get(above.size() - 1).number(),
                    "the headings could be this " + (isComment ? "comment" : "row")
                            + ", or the row above that has units; say which row has them "
                            + TableSource.where(TableSource.HEADING_ROW));
        }
        return last;
    }

    private static HeadingRows endingWith(List<Line> rows, int width, boolean seeksUnits) {
        int last = rows.size() - 1;
        int units = last;
        while (units > 0
                && last - units < MOST_BELOW_UNITS
                && !isUnits(rows.get(units))
                && isLoggersRemark(rows.get(units))) {
            units--;
        }
        boolean hasUnits = seeksUnits
                && units > 0
                && isUnits(rows.get(units))
                && rows.get(units - 1).width() >= Math.max(rows.get(units).width(), width);
        int lowest = hasUnits ? units - 1 : last;
        int highest = lowest;
        while (highest > 0 && lowest - highest + 1 < MOST_NAMES && goesOn(rows.get(highest - 1), rows.get(highest))) {
            highest--;
        }
        List<Line> names = lowest < 0 ? List.of() : rows.subList(highest, lowest + 1);
        return names.stream().noneMatch(row -> row.width() >= width)
                ? NONE
                : new HeadingRows(names, hasUnits ? rows.get(units) : Line.NONE);
    }

    private static boolean isUnits(Line row) {
        return 2
                        * row.filled().stream()
                                .filter(cell -> OTHER_UNIT.matcher(cell).matches()
                                        || Numerals.unit(cell).isPresent())
                                .count()
                > row.filled().size();
    }

    /** Such as how each channel was sampled. Unlike headings, these leave gaps or repeat themselves, and have no units. */
    private static boolean isLoggersRemark(Line row) {
        return row.filled().stream().distinct().count() < row.width()
                && row.filled().stream()
                        .allMatch(cell -> Heading.of(cell, "").writtenUnit().isEmpty());
    }

    /** Whether the lower row could not stand alone or goes on in lower case, or the upper one has the words of headings. */
    private static boolean goesOn(Line upper, Line lower) {
        if (upper.number() + 1 != lower.number()
                || upper.isComment()
                || lower.isComment()
                || upper.width() < Math.max(lower.width(), 2)
                || lower.width() == 0
                || upper.filled().stream().anyMatch(Numerals::isBare)) {
            return false;
        }
        boolean isInLowerCase = upper.width() == lower.width()
                && upper.width() > 2
                && upper.filled().stream().noneMatch(cell -> Character.isLowerCase(cell.charAt(0)))
                && lower.filled().stream().anyMatch(cell -> cell.matches("[\\p{Ll}\\[(].*"));
        boolean namesQuantities = upper.width() == lower.width()
                && upper.filled().stream()
                        .anyMatch(cell -> OF_HEADINGS.matcher(cell).matches())
                && (upper.text().isEmpty() || upper.text().contains("  "));
        return isInLowerCase
                || namesQuantities
                || lower.filled().stream().distinct().count() < lower.width();
    }

    /** For at least so many columns. */
    List<Heading> headings(int least) {
        return IntStream.range(0, names.stream().mapToInt(Line::width).reduce(least, Math::max))
                .mapToObj(column ->
                        Heading.of(names.stream().map(row -> row.cell(column)).toList(), units.cell(column)))
                .toList();
    }
}
