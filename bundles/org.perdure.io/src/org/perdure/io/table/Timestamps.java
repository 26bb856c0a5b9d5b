package org.perdure.io.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Dates and times of day, as loggers and spreadsheets write them. */
public final class Timestamps {
    /** The ways to read a date: with the year, the day or the month first. */
    static final int READINGS = 3;

    static final double DAY = 86_400;

    private static final int[][] YEAR_MONTH_DAY = {{0, 1, 2}, {2, 1, 0}, {2, 0, 1}};
    private static final Pattern STAMP = Pattern.compile(
            "(?:(\\d{1,4}|\\p{L}{3,9})[-./ ]{1,2}(\\d\\d?|\\p{L}{3,9})[-./, ]{1,2}(\\d{1,4})(?![\\d:]))?+[T ,_]*+"
                    + "(?:(\\d{1,5}):(\\d\\d)(?::(\\d\\d))?+(?:[.,:](\\d{1,9}))?+ *+([AaPp][Mm])?+ *+(?:[A-Z]{1,4})?+(?:([-+]\\d\\d):?+(\\d\\d)?+)?+)?");
    private static final List<String> MONTHS = List.of(
            "jan|ene",
            "f[eé][bv]",
            "m[aä]r|mrz",
            "a[pbv]r",
            "ma[iy]",
            "jun|juin",
            "jul|juil",
            "aug|ao[uû]|ago",
            "sep",
            "o[ck]t",
            "nov",
            "d[eéi][cz]");

    /**
     * One of them, in seconds.
     *
     * @param dates since 1970, for each reading; NaN under one that gives no date; null if there is none
     * @param ofDay NaN if there is no time of day
     * @param period after which a time of day starts again
     */
    record Stamp(double[] dates, double ofDay, double period) {}

    private Timestamps() {}

    static boolean isOne(String cell) {
        return read(cell).isPresent();
    }

    static Optional<Stamp> read(String cell) {
        Matcher parts = STAMP.matcher(cell);
        if (!parts.matches() || parts.group(1) == null && parts.group(4) == null) {
            return Optional.empty();
        }
        double[] dates = parts.group(1) == null
                ? null
                : IntStream.range(0, READINGS)
                        .mapToDouble(reading -> date(parts, reading))
                        .toArray();
        if (dates != null && DoubleStream.of(dates).allMatch(Double::isNaN)) {
            return Optional.empty();
        }
        // A spreadsheet shows a time with a fraction as 59:58.3, in minutes and seconds.
        boolean isShort = parts.group(6) == null && parts.group(7) != null;
        return Optional.of(new Stamp(
                dates, parts.group(4) == null ? Double.NaN : ofDay(parts, isShort), isShort ? DAY / 24 : DAY));
    }

    private static double ofDay(Matcher parts, boolean isShort) {
        int first = Integer.parseInt(parts.group(4));
        if (parts.group(8) != null) {
            first = first % 12 + (Character.toLowerCase(parts.group(8).charAt(0)) == 'p' ? 12 : 0);
        }
        double zone = parts.group(9) == null
                ? 0
                : 3600.0 * Integer.parseInt(parts.group(9))
                        + (parts.group(9).startsWith("-") ? -60.0 : 60)
                                * (parts.group(10) == null ? 0 : Integer.parseInt(parts.group(10)));
        return (60.0 * first + Integer.parseInt(parts.group(5))) * (isShort ? 1 : 60)
                - zone
                + (parts.group(6) == null ? 0 : Integer.parseInt(parts.group(6)))
                + (parts.group(7) == null
                        ? 0
                        : Integer.parseInt(parts.group(7))
                                / Math.pow(10, parts.group(7).length()));
    }

    private static double date(Matcher parts, int reading) {
        String year = parts.group(1 + YEAR_MONTH_DAY[reading][0]);
        int month = month(parts.group(1 + YEAR_MONTH_DAY[reading][1]));
        String day = parts.group(1 + YEAR_MONTH_DAY[reading][2]);
        if (year.length() % 2 != 0 || day.length() > 2 || year.charAt(0) > '9' || month < 1 || month > MONTHS.size()) {
            return Double.NaN;
        }
        YearMonth within = YearMonth.of(
                Integer.parseInt(year) + (year.length() > 2 ? 0 : year.charAt(0) < '7' ? 2000 : 1900), month);
        return within.isValidDay(Integer.parseInt(day))
                ? DAY * within.atDay(Integer.parseInt(day)).toEpochDay()
                : Double.NaN;
    }

    /** Zero if it is none. */
    private static int month(String text) {
        if (text.charAt(0) <= '9') {
            return Integer.parseInt(text);
        }
        String start = text.toLowerCase(Locale.ROOT);
        return 1
                + IntStream.range(0, MONTHS.size())
                        .filter(month -> start.matches("(" + MONTHS.get(month) + ").*"))
                        .findFirst()
                        .orElse(-1);
    }

    /** The days that a date with no time of day may stand for; none if it is no such date. */
    public static List<LocalDate> dates(String text) {
        return read(text.strip()).filter(stamp -> stamp.dates() != null && Double.isNaN(stamp.ofDay())).stream()
                .flatMapToDouble(stamp -> Arrays.stream(stamp.dates()))
                .filter(seconds -> !Double.isNaN(seconds))
                .mapToObj(seconds -> LocalDate.ofEpochDay(Math.round(seconds / DAY)))
                .distinct()
                .toList();
    }
}
