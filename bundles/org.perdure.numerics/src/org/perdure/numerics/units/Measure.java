package org.perdure.numerics.units;

import java.util.List;

/** A kind of physical quantity: what it is called, its dimension, and the unit that shows it in each system. */
public final class Measure {
    /** A pure number, such as a factor, a strain or an exponent. */
    public static final Measure NUMBER = of("number", "", "");
    /** A count of missions. With no mission named, a mission is one load cycle. */
    public static final Measure MISSIONS = of("number of missions", "missions", "missions");
    /** A stress, strength or modulus, in Pa. */
    public static final Measure STRESS = of("stress", "MPa", "ksi");
    /** A length, in m. */
    public static final Measure LENGTH = of("length", "mm", "in");
    /** A stress intensity or toughness, in Pa·m^0.5. */
    public static final Measure STRESS_INTENSITY = of("stress intensity", "MPa*m^0.5", "ksi*in^0.5");
    /** An absolute temperature, in K. */
    public static final Measure TEMPERATURE = of("temperature", "degC", "degF");
    /** A temperature on a scale that starts at zero, and so perhaps a difference, in K. */
    public static final Measure TEMPERATURE_DIFFERENCE = of("temperature difference", "K", "degR");
    /** A time, in s. */
    public static final Measure TIME = of("time", "h", "h");
    /** An area, in m². */
    public static final Measure AREA = of("area", "mm^2", "in^2");
    /** A force, in N. */
    public static final Measure FORCE = of("force", "kN", "kip");
    /** An energy, in J. */
    public static final Measure ENERGY = of("energy", "J", "ft*lbf");
    /** A density, in kg/m³. */
    public static final Measure DENSITY = of("density", "kg/m^3", "lb/in^3");
    /** A speed of rotation, in rad/s. */
    public static final Measure SPEED = of("speed of rotation", "rpm", "rpm");

    /** A frequency, in Hz. */
    public static final Measure FREQUENCY = of("frequency", "Hz", "Hz");

    /** A strain, shown in per cent. */
    public static final Measure STRAIN = of("strain", "%", "%");

    /** A count of load cycles. */
    public static final Measure CYCLES = of("number of cycles", "cycles", "cycles");

    private static final List<Measure> COMMON = List.of(
            NUMBER,
            STRESS,
            LENGTH,
            STRESS_INTENSITY,
            TEMPERATURE,
            TIME,
            AREA,
            FORCE,
            ENERGY,
            DENSITY,
            SPEED,
            FREQUENCY);

    private final String name;
    private final Unit si;
    private final Unit us;

    private Measure(String name, Unit si, Unit us) {
        this.name = name;
        this.si = si;
        this.us = us;
    }

    /**
     * Defines a measure.
     *
     * @param name what an engineer calls it, in lower case
     * @param siUnit the unit that shows it in SI
     * @param usUnit the unit that shows it in US customary units
     * @return the measure
     * @throws UnitException if a unit is unknown, or the two differ in dimension
     */
    public static Measure of(String name, String siUnit, String usUnit) {
        Unit si = Unit.of(siUnit);
        Unit us = Unit.of(usUnit);
        if (!si.dimension().equals(us.dimension())) {
            throw new UnitException(siUnit + " and " + usUnit + " differ in dimension");
        }
        return new Measure(name, si, us);
    }

    /**
     * Names a dimension.
     *
     * @param dimension any dimension
     * @return the common measure that has it, or else one shown in SI base units
     */
    public static Measure of(Dimension dimension) {
        for (Measure measure : COMMON) {
            if (measure.dimension().equals(dimension)) {
                return measure;
            }
        }
        String symbol = dimension.coherentSymbol();
        return of("quantity in " + symbol, symbol, symbol);
    }

    /** {@return what an engineer calls it} */
    public String name() {
        return name;
    }

    /** {@return its dimension} */
    public Dimension dimension() {
        return si.dimension();
    }

    /**
     * Chooses a unit for display.
     *
     * @param system the study's unit system
     * @return the unit that shows this measure
     */
    public Unit unit(UnitSystem system) {
        return system == UnitSystem.SI ? si : us;
    }

    @Override
    public String toString() {
        return name;
    }
}
