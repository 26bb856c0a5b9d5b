package org.perdure.fe.internal;

import java.util.Arrays;
import org.perdure.fe.ResultSink;

/** Numbers in fixed columns, which may run together as in -5.28012E-0033.06745E-003. */
public final class Numbers {
    private static final int LONGEST_QUOTED = 30;

    private Numbers() {}

    static double[] in(String line, int from, ResultSink sink) {
        double[] values = new double[8];
        int count = 0;
        int start = from;
        while (start < line.length()) {
            if (line.charAt(start) <= ' ') {
                start++;
                continue;
            }
            int end = end(line, start);
            values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
            boolean hasDigit = end > start + 1 || isDigit(line, start);
            values[count++] = parse(
                    hasDigit
                            ? line.substring(start, end)
                            : line.substring(start).split(" ")[0],
                    sink);
            if (!Double.isFinite(values[count - 1])) {
                throw sink.refusal("a value is not a finite number");
            }
            start = end;
        }
        return Arrays.copyOf(values, count);
    }

    private static int end(String line, int start) {
        int end = afterDigits(line, start + 1);
        end = isOneOf(line, end, ".") ? afterDigits(line, end + 1) : end;
        if (isOneOf(line, end, "Ee")) {
            end = afterDigits(line, end + (isOneOf(line, end + 1, "+-") ? 2 : 1));
            // The digit before a point belongs to the next number.
            end -= isOneOf(line, end, ".") ? 1 : 0;
        }
        return end;
    }

    private static int afterDigits(String line, int from) {
        int end = from;
        while (isDigit(line, end)) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(String line, int index) {
        return index < line.length() && line.charAt(index) >= '0' && line.charAt(index) <= '9';
    }

    private static boolean isOneOf(String line, int index, String characters) {
        return index < line.length() && characters.indexOf(line.charAt(index)) >= 0;
    }

    /** One word. It may be "nan" or "inf". */
    public static double parse(String word, ResultSink sink) {
        try {
            return "nan".equalsIgnoreCase(word) || "-nan".equals(word) ? Double.NaN : Double.parseDouble(word);
        } catch (NumberFormatException other) {
            if (word.matches("(?i)[-+]?inf")) {
                return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            throw sink.refusal("'" + word.substring(0, Math.min(word.length(), LONGEST_QUOTED)) + "' is not a number");
        }
    }

    /** A count, or the number of a node. */
    public static long whole(double value, ResultSink sink) {
        if (!(value >= 0 && value < 1e15) || value % 1 != 0) {
            throw sink.refusal(value + " stands where a count or a node's number belongs");
        }
        return (long) value;
    }

    public static long whole(String word, ResultSink sink) {
        return whole(parse(word.strip(), sink), sink);
    }
}
