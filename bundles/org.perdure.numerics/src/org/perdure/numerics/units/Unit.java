package org.perdure.numerics.units;

/** A unit of measurement: SI value = (number + offset) · factor. Only lone temperature units have an offset. */
public final class Unit {
    /** The unit of a pure number. */
    public static final Unit ONE = new Unit("", Dimension.NONE, 1, 0);

    private final String symbol;
    private final Dimension dimension;
    private final double factor;
    private final double offset;

    Unit(String symbol, Dimension dimension, double factor, double offset) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.factor = factor;
        this.offset = offset;
    }

    /**
     * Reads a unit such as {@code ksi}, {@code MPa*m^0.5}, {@code MPa√m} or {@code kg/m^3}.
     *
     * @param text the unit; blank for a pure number
     * @return the unit, which keeps the text as its symbol
     * @throws UnitException if the text is not a unit
     */
    public static Unit of(String text) {
        return text.isBlank() ? ONE : UnitParser.parse(text.strip());
    }

    /** {@return the unit as it was written} */
    public String symbol() {
        return symbol;
    }

    /** {@return the unit's dimension} */
    public Dimension dimension() {
        return dimension;
    }

    /** {@return the size of one unit in SI; for a temperature, the size of one degree} */
    public double factor() {
        return factor;
    }

    /**
     * Converts to SI.
     *
     * @param number a number in this unit
     * @return the same value in coherent SI units
     */
    public double toSi(double number) {
        return (number + offset) * factor;
    }

    /**
     * Converts from SI.
     *
     * @param si a value in coherent SI units
     * @return the same value in this unit
     */
    public double fromSi(double si) {
        return si / factor - offset;
    }

    Unit times(Unit other) {
        return new Unit(symbol, dimension.times(other.dimension), factor * other.factor, 0);
    }

    Unit power(double exponent) {
        return new Unit(symbol, dimension.power(exponent), StrictMath.pow(factor, exponent), 0);
    }

    Unit named(String newSymbol) {
        return new Unit(newSymbol, dimension, factor, offset);
    }

    /** Two units are equal if they are written alike and have the same size. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Unit unit
                && symbol.equals(unit.symbol)
                && dimension.equals(unit.dimension)
                && Double.compare(factor, unit.factor) == 0
                && Double.compare(offset, unit.offset) == 0;
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    @Override
    public String toString() {
        return symbol;
    }
}
