package org.perdure.api;

import org.perdure.numerics.units.Measure;

/** Properties that every study may hold, whichever mechanisms are installed. Declare those that you read. */
public final class CommonInputs {
    /** The material's {@code yield_strength}. */
    public static final Input YIELD_STRENGTH = strength("yield_strength", "yield or 0.2 % proof strength", "750 MPa");
    /** The material's {@code tensile_strength}. */
    public static final Input TENSILE_STRENGTH = strength("tensile_strength", "ultimate tensile strength", "900 MPa");
    /** The material's {@code elastic_modulus}. */
    public static final Input ELASTIC_MODULUS = strength("elastic_modulus", "Young's modulus", "200 GPa");
    /** The material's {@code shear_modulus}. */
    public static final Input SHEAR_MODULUS = strength("shear_modulus", "shear modulus", "77 GPa");
    /** The material's {@code poisson_ratio}. */
    public static final Input POISSON_RATIO = Input.number(
                    Source.MATERIAL, "poisson_ratio", Measure.NUMBER, "Poisson's ratio")
            .within(new Range(0, 0.5))
            .example("0.3");
    /** The material's {@code density}. */
    public static final Input DENSITY = Input.number(Source.MATERIAL, "density", Measure.DENSITY, "density")
            .positive()
            .example("7850 kg/m^3");
    /** The location's {@code stress}. */
    public static final Input STRESS = Input.number(Source.LOCATION, "stress", Measure.STRESS, "stress at full load")
            .example("250 MPa");
    /** The location's {@code temperature}, at which the platform reads temperature tables. */
    public static final Input TEMPERATURE = Input.number(
                    Source.LOCATION, "temperature", Measure.TEMPERATURE, "metal temperature")
            .positive()
            .example("20 degC");

    /** The mission's {@code duration}, a constant, with which the platform converts between missions and time. */
    public static final Input DURATION = Input.number(
                    Source.MISSION, "duration", Measure.TIME, "time that one mission takes")
            .positive()
            .optional()
            .example("2000 h");

    private CommonInputs() {}

    private static Input strength(String key, String help, String example) {
        return Input.number(Source.MATERIAL, key, Measure.STRESS, help)
                .positive()
                .example(example);
    }
}
