package org.perdure.run;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;

/** Every mechanism counts a vibration as it counts the same cycles typed as blocks. */
class VibrationAsBlocksTest {
    private static final String MATERIAL =
            "materials.steel={elastic_modulus: 210 GPa, yield_strength: 600 MPa, tensile_strength: 800 MPa, reduction_of_area: 50%, cyclic_curve: {strength_coefficient: 1060 MPa, hardening_exponent: 0.14}, strain_life: {strength_coefficient: 1160 MPa, strength_exponent: -0.081, ductility_coefficient: 1.1, ductility_exponent: -0.65}, fracture_toughness: 50 MPa*m^0.5, crack_growth: {law: walker, gamma: 0.5, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}}";

    @ParameterizedTest
    @ValueSource(
            strings = {"hcf", "lcf", "weld-sn, curve: IIW-2016/FAT90", "lefm, defect: crack", "sintap, defect: crack"})
    void bothGiveOneLife(String mechanism) {
        String keys = "{at: web/face, mechanism: " + mechanism;
        Outcome outcome = Outcome.run(
                Outcome.study("surface-crack"),
                MATERIAL,
                "missions={day: {blocks: [{cycles: 1, min_stress: 0 MPa, max_stress: 380 MPa}, {cycles: 2000, min_stress: 220 MPa, max_stress: 380 MPa}]}}",
                "assessments={typed: " + keys + ", mission: day}, shaken: " + keys
                        + ", vibration: {peak_stress: 80 MPa, frequency: 200 Hz, time: 10 s}}}");
        outcome.assertClose("shaken.nominal.life", outcome.number("typed.nominal.life"), 5e-3);
    }
}
