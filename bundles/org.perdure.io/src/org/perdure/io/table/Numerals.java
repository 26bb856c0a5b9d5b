package org.perdure.io.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;

/** Numbers as spreadsheets and loggers write them. */
final class Numerals {
    private static final int LONGEST = 80;
    /** So many digits, and these powers of ten, are exact in a double, so that their quotient is rounded correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' \u00a0\u202f\u2009\u2019])\\d{3}(?:\\1\\d{3})*+(?:[.,]\\d*+)?");
    private static final Pattern WITH_UNIT =
            Pattern.compile("([-+\u2212]?[\\d.,]++(?:[eE][-+]?\\d++)?+)\\h*+([\\p{L}%°].*)");
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)[-+]?(nan|inf|infinity|∞)|n[./]?a\\.?|null|none|-{1,2}|\\?|#n/?[av]|#[\\p{L}/0]+[!?]|#{3,}");

    private static final Pattern MICROSTRAIN = Pattern.compile("(?i)(u|µ|μ|micro)[ -]?(strains?|str|eps)");

    /** A cell such as "12 MPa". */
    record WithUnit(String number, Unit unit) {}

    private Numerals() {}

    /** NaN unless the cell is a finite number under this decimal mark. */
    static double parse(String cell, DecimalMark mark) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return Double.NaN;
        }
        double value = plain(cell, mark.symbol());
        return Double.isNaN(value) ? plain(undressed(cell, mark), mark.symbol()) : value;
    }

    private static double plain(String text, char mark) {
        int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        long mantissa = 0;
        int digits = 0;
        int wholeDigits = -1;
        for (; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next >= '0' && next <= '9') {
                mantissa = 10 * mantissa + next - '0';
                digits++;
            } else if (next == mark && wholeDigits < 0) {
                wholeDigits = digits;
            } else {
                break;
            }
        }
        if (digits == 0 || at < text.length() && !isExponent(text, at)) {
            return Double.NaN;
        }
        if (at == text.length() && digits <= EXACT_DIGITS) {
            double size = mantissa / POWERS[wholeDigits < 0 ? 0 : digits - wholeDigits];
            return text.charAt(0) == '-' ? 0 - size : size;
        }
        double value =
                Double.parseDouble(text.replace(mark, '.').replace('D', 'e').replace('d', 'e'));
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    /** Fortran writes D for E. */
    private static boolean isExponent(String text, int from) {
        int at = text.startsWith("-", from + 1) || text.startsWith("+", from + 1) ? from + 2 : from + 1;
        boolean valid = "eEdD".indexOf(text.charAt(from)) >= 0 && at < text.length();
        for (; valid && at < text.length(); at++) {
            valid = text.charAt(at) >= '0' && text.charAt(at) <= '9';
        }
        return valid;
    }

    /** Without a typeset or bracketed minus, a spreadsheet's mark for text, or separators of thousands. */
    private static String undressed(String cell, DecimalMark mark) {
        String text = cell.replace('\u2212', '-').replace('\u2013', '-');
        text = text.startsWith("'") ? text.substring(1) : text;
        text = text.startsWith("(") && text.endsWith(")") ? "-" + text.substring(1, text.length() - 1) : text;
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() && grouped.group(1).charAt(0) != mark.symbol()
                ? text.replace(grouped.group(1), "")
                : text;
    }

    /** The only decimal mark under which the cell is a number, if there is just one. */
    static Optional<DecimalMark> evidence(String cell) {
        String number = withUnit(cell).map(WithUnit::number).orElse(cell);
        boolean point = !Double.isNaN(parse(number, DecimalMark.POINT));
        return point == Double.isNaN(parse(number, DecimalMark.COMMA))
                ? Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA)
                : Optional.empty();
    }

    static Optional<WithUnit> withUnit(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return cell.length() <= LONGEST && parts.matches() && isBare(parts.group(1)) && !isBare(cell)
                ? unit(parts.group(2)).map(unit -> new WithUnit(parts.group(1), unit))
                : Optional.empty();
    }

    static Optional<Unit> unit(String text) {
        try {
            return text.isBlank()
                    ? Optional.empty()
                    : Optional.of(
                            "-".equals(text)
                                    ? Unit.ONE
                                    : Unit.of(MICROSTRAIN.matcher(text).matches() ? "microstrain" : text));
        } catch (UnitException notAUnit) {
            return Optional.empty();
        }
    }

    static boolean isBare(String cell) {
        return !Double.isNaN(parse(cell, DecimalMark.POINT)) || !Double.isNaN(parse(cell, DecimalMark.COMMA));
    }

    static boolean isNumber(String cell) {
        return isBare(cell) || withUnit(cell).isPresent();
    }

    /** What programs write where a value is missing. */
    static boolean isPlaceholder(String cell) {
        return PLACEHOLDER.matcher(cell).matches();
    }

    static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(c -> c >= '0' && c <= '9');
    }

    /** Whether a cell begins with a letter or an ornament, and is no date and no placeholder. */
    static boolean isWord(String cell) {
        if (cell.isEmpty() || cell.charAt(0) >= '0' && cell.charAt(0) <= '9') {
            return false;
        }
        return (Character.isLetter(cell.charAt(0))
                        || cell.length() > 2 && "*=_-".indexOf(cell.charAt(0)) >= 0 && cell.charAt(1) == cell.charAt(0))
                && !isPlaceholder(cell)
                && !Timestamps.isOne(cell);
    }
}
