package org.perdure.numerics.units;

/** The units in which results are shown. */
public enum UnitSystem {
    /** MPa, mm, MPa*m^0.5, degC, h. */
    SI,
    /** ksi, in, ksi*in^0.5, degF, h. */
    US
}
