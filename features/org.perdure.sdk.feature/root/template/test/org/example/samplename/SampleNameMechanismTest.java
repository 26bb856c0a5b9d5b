package org.example.samplename;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.perdure.contract.MechanismContract;

class SampleNameMechanismTest {
    @TestFactory
    List<DynamicTest> keepsTheContract() {
        return MechanismContract.tests(new SampleNameMechanism());
    }

    /** Each input is at its example: 0.5 mm / (1e-5 * 250 MPa / 3000 MPa * 20 mm). */
    @Test
    void givesTheLifeOfAWorkedExample() {
        double life = MechanismContract.nominal(new SampleNameMechanism(), SampleNameMechanism.LIFE);
        assertEquals(30_000, life, 1e-9 * 30_000);
    }
}
