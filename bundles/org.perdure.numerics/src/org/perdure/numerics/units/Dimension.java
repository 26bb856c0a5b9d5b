package org.perdure.numerics.units;

import java.util.Arrays;

/**
 * Powers of mass, length, time, temperature and angle. Powers may be half-integers, as in a stress intensity. Angle is
 * a dimension of its own so that rpm and Hz, which differ by 2π, cannot be taken for each other.
 */
public final class Dimension {
    /** A pure number. */
    public static final Dimension NONE = base(-1);

    static final Dimension MASS = base(0);
    static final Dimension LENGTH = base(1);
    static final Dimension TIME = base(2);
    static final Dimension TEMPERATURE = base(3);
    static final Dimension ANGLE = base(4);

    private static final int BASES = 5;

    private final int[] halves;

    private Dimension(int[] halves) {
        this.halves = halves;
    }

    private static Dimension base(int index) {
        int[] halves = new int[BASES];
        Arrays.setAll(halves, i -> i == index ? 2 : 0);
        return new Dimension(halves);
    }

    /**
     * Multiplies.
     *
     * @param other the dimension of the other factor
     * @return that of the product
     */
    public Dimension times(Dimension other) {
        int[] sum = new int[BASES];
        Arrays.setAll(sum, i -> halves[i] + other.halves[i]);
        return new Dimension(sum);
    }

    /**
     * Raises to a power.
     *
     * @param exponent the power
     * @return the dimension of the result
     * @throws UnitException if a base would get a power that is not a multiple of one half
     */
    public Dimension power(double exponent) {
        int[] scaled = new int[BASES];
        for (int i = 0; i < BASES; i++) {
            double product = halves[i] * exponent;
            if (product % 1 != 0 || Math.abs(product) > 40) {
                throw new UnitException("a unit's power must be a whole or a half number, from -20 to 20");
            }
            scaled[i] = (int) product;
        }
        return new Dimension(scaled);
    }

    /** {@return the same without its angle if it has a length, since a radian times a radius is an arc} */
    public Dimension withAngleAsArc() {
        int[] plain = halves.clone();
        plain[4] = halves[1] == 0 ? halves[4] : 0;
        return new Dimension(plain);
    }

    String coherentSymbol() {
        String[] symbols = {"kg", "m", "s", "K", "rad"};
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < BASES; i++) {
            if (halves[i] != 0) {
                text.append(text.isEmpty() ? "" : "*").append(symbols[i]);
                if (halves[i] != 2) {
                    text.append('^').append(halves[i] % 2 == 0 ? Integer.toString(halves[i] / 2) : halves[i] / 2.0);
                }
            }
        }
        return text.toString();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Dimension dimension && Arrays.equals(halves, dimension.halves);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(halves);
    }

    @Override
    public String toString() {
        return coherentSymbol();
    }
}
