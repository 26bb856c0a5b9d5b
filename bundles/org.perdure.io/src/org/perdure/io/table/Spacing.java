package org.perdure.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parts the rows of a table between spaces. An empty cell leaves no trace there, and a heading may have several words, so
 * headings count only if they are as many as the columns.
 */
final class Spacing {
    /** Spaces part cells, except before a unit in brackets. */
    private static final Pattern SPACES = Pattern.compile("\\s++(?![\\[(][^\\d])");
    /** Headings of several words are parted by wider gaps. */
    private static final Pattern WIDE_GAP = Pattern.compile("(?<!\\s)\\s{2,}+(?![\\[(])");
    /** MATLAB and COMSOL write the second, and Ansys the third. */
    private static final Pattern COMMENT_MARK = Pattern.compile("^(#\\s++|[%!]\\s*+)");

    private static final Pattern BRACKETED = Pattern.compile("\\[[^\\[\\]]*+]|\\([^()]*+\\)");
    /** Heads a last column of words, which most rows may leave empty. */
    private static final Pattern OF_REMARKS = Pattern.compile(
            "(?i)(remark|comment|note|event|flag|status|outcome|result|run-?out)s?|bemerkung(en)?|kommentar");

    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-./]\\d\\d?[-./]\\d{1,4}");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d.*");
    private static final Pattern OF_DAY = Pattern.compile("(?i)#?(dat[ae]|datum|day|tag|fecha|jour)");
    private static final Pattern OF_CLOCK = Pattern.compile("(?i)(t|time|zeit|uhrzeit|clock|hour|heure|utc)\\b.*");

    /** How many columns the rows of data fill, apart from remarks that few of them have. */
    private final Set<Integer> widths;

    private final int usualWidth;
    private final boolean endsInWords;
    /** The column of a time of day that follows a date, with which it may share one heading; else −1. */
    private final int clock;

    /** The lines are the file's first. */
    Spacing(List<String> lines) {
        List<String[]> all =
                lines.stream().map(line -> SPACES.split(line.strip())).toList();
        List<String[]> rows = all.stream().anyMatch(Spacing::isData)
                ? all.stream().filter(Spacing::isData).toList()
                : all.stream()
                        .filter(words -> words.length > 0 && Numerals.isBare(words[words.length - 1]))
                        .toList();
        endsInWords =
                2 * rows.stream().filter(words -> values(words) < words.length).count() > rows.size();
        List<Integer> each = rows.stream()
                .map(words -> endsInWords ? words.length : values(words))
                .sorted()
                .toList();
        widths = each.stream().collect(Collectors.toSet());
        usualWidth = each.isEmpty() ? 0 : each.get(each.size() / 2);
        String[] last = rows.isEmpty() ? new String[0] : rows.get(rows.size() - 1);
        clock = IntStream.range(1, last.length)
                .filter(k -> DATE.matcher(last[k - 1]).matches()
                        && CLOCK.matcher(last[k]).matches())
                .findFirst()
                .orElse(-1);
    }

    private static boolean isData(String[] words) {
        return words.length > 0
                && Numerals.hasDigit(words[0])
                && Stream.of(words).anyMatch(Numerals::isBare);
    }

    /** How many cells there are up to the last value. */
    private static int values(String[] words) {
        int count = words.length;
        while (count > 0 && !Numerals.hasDigit(words[count - 1]) && !Numerals.isPlaceholder(words[count - 1])) {
            count--;
        }
        return count;
    }

    String[] cells(String written) {
        String[] words = SPACES.split(written);
        if (isData(words) && !written.startsWith("%") && !written.startsWith("!")) {
            return words;
        }
        if (!written.isEmpty() && BRACKETED.matcher(written).replaceAll("").isBlank()) {
            return besideClock(
                    BRACKETED.matcher(written).results().map(MatchResult::group).toArray(String[]::new));
        }
        if (isUnitsInPercent(words)) {
            return words;
        }
        String row = COMMENT_MARK.matcher(written).replaceFirst("#");
        String[] single = SPACES.split(row);
        if (Stream.of(single).anyMatch(Numerals::isBare) && fit(List.of(single))) {
            return single;
        }
        String[] wide = besideClock(WIDE_GAP.split(row));
        String[] narrow = besideClock(single);
        boolean isWide = Stream.of(wide).noneMatch(Numerals::isBare)
                && (columns(List.of(wide)) == usualWidth || !fit(List.of(narrow)) && fit(List.of(wide)));
        return isWide ? wide : narrow;
    }

    /** A row of units may begin with the mark of a comment. */
    private boolean isUnitsInPercent(String[] words) {
        return widths.contains(words.length)
                && "%".equals(words[0])
                && Stream.of(words).allMatch(word -> Numerals.unit(word).isPresent());
    }

    /** A time of day that has no heading of its own gets one. */
    private String[] besideClock(String[] headings) {
        if (clock < 0
                || headings.length <= clock
                || Stream.of(headings).anyMatch(Numerals::isBare)
                || OF_CLOCK.matcher(headings[clock]).matches()
                || (headings[clock].matches("[\\[(].*")
                                || OF_DAY.matcher(headings[clock - 1]).matches())
                        && widths.contains(headings.length)) {
            return headings;
        }
        List<String> all = new ArrayList<>(List.of(headings));
        all.add(clock, headings[clock].matches("[\\[(].*") ? "[-]" : "clock");
        return all.toArray(String[]::new);
    }

    private int columns(List<String> headings) {
        boolean hasRemarks = !endsInWords
                && !headings.isEmpty()
                && !widths.contains(headings.size())
                && OF_REMARKS.matcher(headings.get(headings.size() - 1)).matches();
        return headings.size() - (hasRemarks ? 1 : 0);
    }

    /** Whether there are no headings, or one for each column. */
    boolean fit(List<String> headings) {
        return headings.isEmpty() || widths.isEmpty() || widths.contains(columns(headings));
    }
}
