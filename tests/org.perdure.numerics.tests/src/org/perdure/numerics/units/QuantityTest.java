package org.perdure.numerics.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    /** Factors from NIST SP 811, appendix B. */
    @ParameterizedTest
    @CsvSource({
        "1 ksi, 6.894757e6, Pa",
        "1 ksi*in^0.5, 1.098843e6, Pa*m^0.5",
        "1 N/mm^1.5, 31622.777, Pa*m^0.5",
        "1 N/mm², 1e6, Pa",
        "1 ft-lbf, 1.355818, J",
        "1 lb/in^3, 27679.90, kg/m^3",
        "1 kip, 4448.222, N",
        "1050 degF, 838.70556, K",
        "20°C, 293.15, K",
        "-40 °F, 233.15, K",
        "491.67 degR, 273.15, K",
        "0.2%, 0.002, 1",
        "3 µm, 3e-6, m",
        "3 μm, 3e-6, m",
        "3000 rpm, 314.15927, rad/s",
        "1e-5 1/degF, 1.8e-5, 1/K",
        "2 in/cycle, 0.0508, m",
        "1_000 h, 3.6e6, s",
        "−5 MPA, -5e6, Pa",
        "2827.7 kN*m, 2.8277e6, J",
        "4.45e-9 t/mm3, 4450, kg/m^3"
    })
    void convertsToSi(String text, double expected, String siUnit) {
        Quantity quantity = Quantity.of(text);
        assertEquals(expected, quantity.si(), 1e-6 * Math.abs(expected));
        assertEquals(Unit.of(siUnit).dimension(), quantity.unit().dimension());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "80 MPa*m^0.5",
                "80 MPa√m",
                "80MPa m^(1/2)",
                "80 MPa·m^1/2",
                "80 mpa*sqrt(m)",
                "80 MN/m^1.5",
                "80 MN m^-1.5",
                "80\u00a0MPa.m**0.5"
            })
    void readsEverySpellingOfAToughness(String text) {
        assertEquals(8e7, Quantity.of(text).si(), 1e-6);
        assertEquals(
                Measure.STRESS_INTENSITY.dimension(), Quantity.of(text).unit().dimension());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5 mm | decimal point",
                "10 000 h | decimal point",
                "1.000.000 | decimal point",
                "5 mPa | letter case",
                "5 MPaa | did you mean 'MPa'",
                "5 nm | unknown unit",
                "NaN | not a number",
                "1e999 | too large",
                "2 m^0.3 | half number",
                "2 (m | cannot read",
                "2 m^ | cannot read"
            })
    void refusesWithTheCause(String text, String cause) {
        String message =
                assertThrows(UnitException.class, () -> Quantity.of(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void keepsRotationApartFromFrequency() {
        assertNotEquals(Unit.of("Hz").dimension(), Unit.of("rpm").dimension());
    }
}
