package org.perdure.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;

/** Chooses how a text is read. Each separator is tried on the first rows, and the one under which they come out the most consistent wins. */
final class DialectChooser {
    static final String ADVICE_ON_SPACES =
            "between spaces, each column needs one heading; part those of several words by two spaces";

    /** What is left of another separator. A comma before a word is prose. */
    private static final Pattern LEFT_OVER = Pattern.compile("[\t;|]|,(?! \\p{L})");

    /** From the best. Tabs mark each cell, so any rival must do better than that by the cells or the headings. */
    private static final Comparator<Trial> ORDER = Comparator.comparing(
                    (Trial trial) -> trial.layout().numericColumns().isEmpty())
            .thenComparing(trial -> trial.layout().data().isEmpty())
            .thenComparingInt(Trial::leftOver)
            .thenComparing(Trial::fit)
            .thenComparing(trial -> trial.separator() != Separator.TAB)
            .thenComparingLong(trial -> -trial.regularRows());

    /** How well the row above the data heads them. */
    enum Fit {
        HEADS_THEM,
        SAYS_NOTHING,
        HAS_MORE_COLUMNS
    }

    /**
     * A text under one separator.
     *
     * @param leftOver how many other separators a typical row keeps within its cells
     * @param regularRows those with none, and with the usual number of cells
     */
    record Trial(Separator separator, Layout layout, int leftOver, Fit fit, long regularRows) {}

    private DialectChooser() {}

    /** The start is the text's beginning, and the function opens it with a separator. */
    static Trial choose(TableSource source, String start, Function<Separator, Lines.Opener> opener) throws IOException {
        List<Trial> trials = new ArrayList<>();
        BadInputException fault = null;
        for (Separator separator : source.separator().map(List::of).orElse(List.of(Separator.values()))) {
            try {
                if (source.separator().isPresent()
                        || separator == Separator.NONE
                        || start.indexOf(separator.symbol()) >= 0) {
                    trials.add(trial(source, separator, Layout.of(source, opener.apply(separator))));
                }
            } catch (BadInputException unparsed) {
                fault = unparsed;
            }
        }
        trials.removeIf(trial -> source.separator().isEmpty()
                && trial.separator() != Separator.NONE
                && trial.layout().data().stream().allMatch(row -> row.cells().length < 2)
                && !trial.layout().data().isEmpty());
        trials.sort(ORDER);
        if (fault != null && (trials.isEmpty() || trials.get(0).layout().data().isEmpty())) {
            throw fault;
        }
        return amongTied(
                source,
                trials.stream()
                        .filter(trial -> ORDER.compare(trial, trials.get(0)) == 0)
                        .toList());
    }

    private static Trial amongTied(TableSource source, List<Trial> tied) {
        Trial first = tied.get(0);
        for (Trial rival : tied) {
            Optional<Line> differing = first.layout().data().stream()
                    .filter(row -> rival.layout().data().stream()
                            .anyMatch(other -> other.number() == row.number()
                                    && !other.filled().equals(row.filled())))
                    .findFirst();
            if (differing.isEmpty() || first.separator() == Separator.TABS) {
                continue;
            }
            boolean isOfMark = first.separator() == Separator.COMMA && rival.separator() == Separator.NONE;
            if (isOfMark && source.decimal().isPresent()) {
                return source.decimal().get() == DecimalMark.COMMA ? rival : first;
            }
            throw source.refusal(
                    differing.get().number(),
                    "'"
                            + String.join(
                                    String.valueOf(first.separator().symbol()),
                                    differing.get().cells()) + "' is ambiguous: "
                            + (isOfMark
                                    ? "it is one number with a decimal comma, or two numbers; "
                                            + ColumnReader.ADVICE_ON_MARK
                                    : "give its separator as "
                                            + first.separator().key() + " or "
                                            + rival.separator().key() + " "
                                            + TableSource.where(TableSource.SEPARATOR)));
        }
        return first;
    }

    private static Trial trial(TableSource source, Separator separator, Layout layout) {
        int usual = Layout.median(layout.typical().stream().mapToInt(row -> row.cells().length));
        return new Trial(
                separator,
                layout,
                Layout.median(layout.typical().stream().mapToInt(row -> leftOver(row, separator))),
                fit(source, separator, layout),
                layout.data().stream()
                        .filter(row -> row.cells().length == usual && leftOver(row, separator) == 0)
                        .count());
    }

    private static int leftOver(Line row, Separator separator) {
        int count = Numerals.withUnit(row.text()).isPresent() ? 1 : 0;
        for (String cell : row.cells()) {
            if (separator == Separator.SPACE && (cell.startsWith(",") || cell.endsWith(",")) || !isValue(cell)) {
                count += (int) LEFT_OVER
                        .matcher(cell)
                        .results()
                        .filter(found -> found.group().charAt(0) != separator.symbol())
                        .count();
                count += cell.indexOf(' ') > 0 && Stream.of(cell.split(" +")).allMatch(DialectChooser::isValue) ? 1 : 0;
            }
        }
        return count;
    }

    private static boolean isValue(String cell) {
        return Numerals.isNumber(cell) || Timestamps.isOne(cell);
    }

    private static Fit fit(TableSource source, Separator separator, Layout layout) {
        List<Heading> headings;
        try {
            headings = HeadingRows.of(source, layout, separator == Separator.SPACE)
                    .headings(Math.max(layout.numericWidth(), 1));
        } catch (BadInputException doubtful) {
            // There are headings, and the doubt is which. It is raised again if this separator wins.
            return separator == Separator.NONE ? Fit.SAYS_NOTHING : Fit.HEADS_THEM;
        }
        if (separator == Separator.NONE) {
            return fitOfLone(headings.get(0));
        }
        boolean headsAll = layout.numericColumns().stream()
                .allMatch(column -> column == 0 || !headings.get(column).text().isEmpty());
        boolean hasSeveral =
                headings.size() > 1 && !headings.get(headings.size() - 1).text().isEmpty();
        return headsAll
                        && hasSeveral
                        && (!separator.hidesGaps() || layout.usualWidth() > 1)
                        && (separator != Separator.TABS || headings.size() == layout.usualWidth())
                ? Fit.HEADS_THEM
                : Fit.SAYS_NOTHING;
    }

    /** Any title could stand over a lone column, so only a unit shows that it is a heading, as in "stress [MPa]" or "stress, MPa". */
    private static Fit fitOfLone(Heading heading) {
        String[] parts = heading.text().split(",", -1);
        if (parts.length == 1) {
            return heading.writtenUnit().isPresent() ? Fit.HEADS_THEM : Fit.SAYS_NOTHING;
        }
        boolean endsInUnit = parts.length == 2
                && Heading.of(parts[0], "").writtenUnit().isEmpty()
                && !"min".equalsIgnoreCase(parts[1].strip())
                && Heading.of(parts[1], "").showsUnit()
                && Numerals.unit(parts[1].strip()).isPresent();
        return endsInUnit ? Fit.HEADS_THEM : Fit.HAS_MORE_COLUMNS;
    }
}
