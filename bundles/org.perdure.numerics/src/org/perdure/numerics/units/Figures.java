package org.perdure.numerics.units;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for people to read, the same in every locale, and in a form that a study file accepts. */
public final class Figures {
    private static final int USUAL_DIGITS = 5;

    private Figures() {}

    /**
     * Writes a quantity.
     *
     * @param si its value in SI units
     * @param unit the unit to show
     * @return the number, with the unit's symbol
     */
    public static String of(double si, Unit unit) {
        String number = of(unit.fromSi(si));
        return unit.symbol().isEmpty() || Double.isInfinite(si) ? number : number + " " + unit.symbol();
    }

    /**
     * Writes a number.
     *
     * @param value the number
     * @return five significant digits of it
     */
    public static String of(double value) {
        return of(value, USUAL_DIGITS);
    }

    /**
     * Writes a number, with an exponent outside 0.001 to a million.
     *
     * @param value the number
     * @param digits how many are significant
     * @return the text
     */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "unbounded" : "-unbounded";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -3 && exponent < 6) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /**
     * Writes a whole number.
     *
     * @param value the number
     * @return its digits, with commas between thousands
     */
    public static String count(long value) {
        StringBuilder text = new StringBuilder(Long.toString(value));
        for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /**
     * Writes a percentage.
     *
     * @param fraction the share of 1
     * @return three significant digits, and the sign
     */
    public static String percent(double fraction) {
        return of(100 * fraction, 3) + " %";
    }
}
