package org.perdure.mechanism.statics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;

class StaticTest {
    private static Outcome theory(String theory, String location) {
        return Outcome.run(
                Outcome.study("static"),
                "materials.steel.compressive_strength=2000 MPa",
                "assessments.mises.theory=" + theory,
                "components.hub.locations.bore=" + location);
    }

    /** Pure shear of 100 MPa, then uniaxial tension and compression, with a Poisson's ratio of 0.3. */
    @ParameterizedTest
    @CsvSource({
        "von-mises, 173.2050808, 100",
        "tresca, 200, 100",
        "rankine, 100, 25",
        "saint-venant, 130, 100",
        "mohr-coulomb, 125, 25",
        "beltrami, 161.2451550, 100"
    })
    void eachTheoryGivesItsTextbookValues(String theory, double inShear, double inCompression) {
        theory(theory, "{stress_tensor: {yz: 100 MPa}}").assertClose("mises.nominal.equivalent_stress", inShear, 1e-9);
        theory(theory, "{stress: 60 MPa, thermal_stress: 30 MPa, residual_stress: 10 MPa}")
                .assertClose("mises.nominal.safety_factor", 5, 1e-12);
        theory(theory, "{principal_stresses: [0 MPa, -100 MPa]}")
                .assertClose("mises.nominal.equivalent_stress", inCompression, 1e-12);
    }

    @Test
    void eachShearActsInItsOwnPlane() {
        theory("rankine", "{stress_tensor: {xx: 100 MPa, xz: 50 MPa}}")
                .assertClose("mises.nominal.equivalent_stress", 120.7106781, 1e-9);
        theory("rankine", "{stress_tensor: {xx: 100 MPa, yz: 50 MPa}}")
                .assertClose("mises.nominal.equivalent_stress", 100, 1e-9);
    }

    @Test
    void aPressureFromAllSidesDoesNotYield() {
        assertEquals(
                true,
                theory("von-mises", "{principal_stresses: [-9 MPa, -9 MPa, -9 MPa]}")
                        .at("mises.nominal.safety_factor.unbounded"));
        theory("tresca", "{principal_stresses: [1 MPa, 1 MPa, 1 MPa, 1 MPa]}").assertRefused("at most three");
    }
}
