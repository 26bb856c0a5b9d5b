package org.perdure.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Parts a row of headings between spaces. A heading may have several words, so it counts only if some way to part it gives one for each column. */
final class SpacedHeadings {
    /** Only at wider gaps; at any space but one before a unit in brackets; or after each unit, if the last heading has one. */
    private static final List<Pattern> GAPS = List.of(
            Pattern.compile("(?<!\\s)\\s{2,}+(?![\\[(])"),
            Pattern.compile("\\s++(?![\\[(][^\\d])"),
            Pattern.compile("(?<=[\\])])\\s++(?=.*[\\])]$)"));
    /** Heads a last column of words, which most rows may leave empty. */
    private static final Pattern OF_REMARKS = Pattern.compile(
            "(?i)(remark|comment|note|event|flag|status|outcome|result|run-?out)s?|bemerkung(en)?|kommentar");

    /** How many columns most rows fill, and the fullest. */
    private final List<Integer> widths;

    private final boolean endsInWords;
    /** The column of a time of day that follows a date, with which it may share one heading; else −1. */
    private final int clock;

    SpacedHeadings(Layout layout) {
        List<Line> rows = layout.data().stream()
                .filter(row -> layout.numericColumns().stream().noneMatch(column -> Numerals.isWord(row.cell(column))))
                .toList();
        endsInWords = 2 * rows.stream().filter(row -> values(row) < row.width()).count() > rows.size();
        int[] each = rows.stream()
                .mapToInt(row -> endsInWords ? row.width() : values(row))
                .toArray();
        widths = List.of(
                Layout.median(IntStream.of(each)), IntStream.of(each).max().orElse(0));
        clock = IntStream.range(1, widths.get(0))
                .filter(column ->
                        layout.mostly(column - 1, Timestamps::isOne) && layout.mostly(column, Timestamps::isOne))
                .findFirst()
                .orElse(-1);
    }

    /** How many cells there are up to the last value. */
    private static int values(Line row) {
        int count = row.width();
        while (count > 0 && !Numerals.hasDigit(row.cell(count - 1)) && !Numerals.isPlaceholder(row.cell(count - 1))) {
            count--;
        }
        return count;
    }

    /** With no cells if it does not match the columns. A row of units may begin with the mark of a comment. */
    Line parted(Line row) {
        for (int width : widths) {
            for (String text : List.of(
                    row.text().replaceFirst("^[#%!]\\s*", ""), row.text().startsWith("% ") ? row.text() : "")) {
                for (Pattern gap : GAPS) {
                    Optional<List<String>> fitted = fitted(List.of(gap.split(text)), width)
                            .filter(cells -> !text.startsWith("% ")
                                    || cells.stream()
                                            .allMatch(
                                                    cell -> Numerals.unit(cell).isPresent()));
                    if (fitted.isPresent()) {
                        return new Line(
                                row.number(),
                                fitted.get().toArray(String[]::new),
                                text.startsWith("% ") ? "" : row.text());
                    }
                }
            }
        }
        return new Line(row.number(), new String[0], row.text());
    }

    private Optional<List<String>> fitted(List<String> words, int width) {
        boolean hasRemarks = !endsInWords
                && !words.isEmpty()
                && OF_REMARKS.matcher(words.get(words.size() - 1)).matches();
        for (int count : hasRemarks ? List.of(words.size() - 1, words.size()) : List.of(words.size())) {
            if (count == width) {
                return Optional.of(words);
            }
            if (count == width - 1
                    && clock >= 0
                    && clock < count
                    && !ColumnRole.CLOCK.suits(Heading.of(words.get(clock), ""))) {
                List<String> all = new ArrayList<>(words);
                all.add(clock, words.get(clock).matches("[\\[(].*") ? "[-]" : "clock");
                return Optional.of(all);
            }
        }
        return Optional.empty();
    }
}
