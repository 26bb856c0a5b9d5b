package org.perdure.io.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TdmsScaleTest {
    /** The strains that the tests of npTDMS list for 6.8827 mV at these settings. */
    @ParameterizedTest
    @CsvSource({
        "10183, -1.183471e-3",
        "10184, -1.820724e-3",
        "10185, -1.818557e-3",
        "10188, -3.645599e-3",
        "10189, -2.375287e-3",
        "10271, -4.729640e-3"
    })
    void aBridgeGivesItsStrain(double kind, double strain) {
        Map<String, Object> properties = new HashMap<>(Map.of("NI_Scale[0]_Scale_Type", "Strain"));
        Map.of(
                        "Configuration",
                        kind,
                        "Poisson_Ratio",
                        0.3,
                        "Gage_Resistance",
                        350.0,
                        "Lead_Wire_Resistance",
                        1.234,
                        "Initial_Bridge_Voltage",
                        0.00135,
                        "Gage_Factor",
                        2.1,
                        "Bridge_Shunt_Calibration_Gain_Adjustment",
                        1.123,
                        "Voltage_Excitation",
                        2.5)
                .forEach((key, value) -> properties.put("NI_Scale[0]_Strain_" + key, value));
        assertEquals(strain, TdmsScale.of(List.of(properties)).applyAsDouble(0.0068827), 1e-6 * Math.abs(strain));
    }

    /** The group's scales give 1 + 2·(3 + x²), unless the channel says that it is scaled already. */
    @Test
    void scalesFollowEachOtherAndAreInherited() {
        Map<String, Object> group = Map.of(
                "NI_Scale[0]_Scale_Type",
                "Polynomial",
                "NI_Scale[0]_Polynomial_Coefficients_Size",
                3.0,
                "NI_Scale[0]_Polynomial_Coefficients[0]",
                3.0,
                "NI_Scale[0]_Polynomial_Coefficients[1]",
                0.0,
                "NI_Scale[0]_Polynomial_Coefficients[2]",
                1.0,
                "NI_Scale[1]_Scale_Type",
                "Linear",
                "NI_Scale[1]_Linear_Slope",
                2.0,
                "NI_Scale[1]_Linear_Y_Intercept",
                1.0,
                "NI_Scale[1]_Linear_Input_Source",
                0.0);
        assertEquals(57, TdmsScale.of(List.of(Map.of(), group)).applyAsDouble(5), 1e-12);
        assertEquals(
                5,
                TdmsScale.of(List.of(Map.of("NI_Scaling_Status", "scaled"), group))
                        .applyAsDouble(5),
                1e-12);
    }
}
