package org.perdure.numerics.units;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.perdure.numerics.text.Spelling;

/** The named units. Conversion factors are the exact ones of NIST SP 811. */
final class UnitTable {
    private static final double INCH = 0.0254;
    private static final double POUND = 0.45359237;
    private static final double POUND_FORCE = POUND * 9.80665;

    /** Real units that differ from one of ours by letter case alone, and by a factor of 1e9. */
    private static final Set<String> OTHER_PREFIX = Set.of("mN", "mPa", "Mm", "Mg", "mJ");

    private static final Map<String, Unit> EXACT = new LinkedHashMap<>();
    private static final Map<String, Unit> ANY_CASE = new LinkedHashMap<>();

    static {
        add(Dimension.NONE, 0.01, "% percent");
        add(Dimension.NONE, 1e-6, "microstrain µε ue");
        add(Dimension.NONE, 1, "cyc cycle cycles mission missions");

        // An activation energy is typed for a mole, which is only a count.
        add(Dimension.NONE, 1, "mol");
        Dimension length = Dimension.LENGTH;
        add(length, 1, "m");
        add(length, 1e-2, "cm");
        add(length, 1e-3, "mm");
        add(length, 1e-6, "um µm micron microns");
        add(length, INCH, "in inch inches");
        add(length, INCH / 1000, "mil mils");
        add(length, 12 * INCH, "ft");

        add(Dimension.MASS, 1, "kg");
        add(Dimension.MASS, 1e-3, "g");
        add(Dimension.MASS, 1e3, "t tonne");
        add(Dimension.MASS, POUND, "lb lbm");
        add(Dimension.MASS, 1e6 * POUND, "Mlb");

        add(Dimension.TIME, 1e-6, "µs");
        add(Dimension.TIME, 1e-3, "ms");
        add(Dimension.TIME, 1, "s sec second seconds");
        add(Dimension.TIME, 60, "min minute minutes");
        add(Dimension.TIME, 3600, "h hr hrs hour hours");
        add(Dimension.TIME, 86_400, "d day days");
        add(Dimension.TIME, 365.25 * 86_400, "yr year years");
        Dimension perTime = Dimension.TIME.power(-1);
        add(perTime, 1, "Hz");
        add(perTime, 1e3, "kHz");

        add(Dimension.ANGLE, 1, "rad");
        add(Dimension.ANGLE, Math.PI / 180, "deg °");
        add(Dimension.ANGLE, 2 * Math.PI, "rev");
        add(Dimension.ANGLE.times(perTime), Math.PI / 30, "rpm");

        Dimension force = Dimension.MASS.times(length).times(Dimension.TIME.power(-2));
        add(force, 1, "N");
        add(force, 1e3, "kN");
        add(force, 1e6, "MN");
        add(force, POUND_FORCE, "lbf");
        add(force, 1000 * POUND_FORCE, "kip kips");

        Dimension stress = force.times(length.power(-2));
        double psi = POUND_FORCE / (INCH * INCH);
        add(stress, 1, "Pa");
        add(stress, 1e3, "kPa");
        add(stress, 1e6, "MPa");
        add(stress, 1e9, "GPa");
        add(stress, 1e5, "bar");
        add(stress, psi, "psi");
        add(stress, 1e3 * psi, "ksi");
        add(stress, 1e6 * psi, "Msi");

        Dimension energy = force.times(length);
        add(energy, 1, "J Nm");
        add(energy, 1e3, "kJ kNm");
        add(energy, 1e6, "MJ");

        add(new Unit("", Dimension.TEMPERATURE, 1, 0), "K kelvin");
        add(new Unit("", Dimension.TEMPERATURE, 1, 273.15), "degC °C C celsius");
        add(new Unit("", Dimension.TEMPERATURE, 5.0 / 9, 459.67), "degF °F F fahrenheit");
        add(new Unit("", Dimension.TEMPERATURE, 5.0 / 9, 0), "degR °R rankine");
    }

    private UnitTable() {}

    static Unit find(String name) {
        Unit unit = EXACT.get(name);
        if (unit == null && OTHER_PREFIX.contains(name)) {
            throw new UnitException(
                    "'" + name + "' is ambiguous, since m is milli and M is mega; check the letter case");
        }
        // In lower case 'nm' is a nanometre, not the newton metre that it would match.
        if (unit == null && !"nm".equals(name)) {
            unit = ANY_CASE.get(name.toLowerCase(Locale.ROOT));
        }
        if (unit == null) {
            throw new UnitException("unknown unit '" + name + "'"
                    + (name.length() > 2 ? Spelling.suggestion(name, EXACT.keySet()) : ""));
        }
        return unit;
    }

    private static void add(Dimension dimension, double factor, String names) {
        add(new Unit("", dimension, factor, 0), names);
    }

    private static void add(Unit unit, String names) {
        for (String name : names.split(" ")) {
            EXACT.put(name, unit);
            ANY_CASE.put(name.toLowerCase(Locale.ROOT), unit);
        }
    }
}
