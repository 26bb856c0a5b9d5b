package org.example.pitting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.perdure.contract.MechanismContract;

class PittingTest {
    @TestFactory
    List<DynamicTest> keepsTheContract() {
        return MechanismContract.tests(new Pitting());
    }

    /** At the examples, a pit of 1 mm under 250 MPa cracks at (15/(0.73·250))²/π = 2.1503 mm. */
    @Test
    void givesThePitLifeOfAWorkedExample() {
        double expected = 2 * Math.PI / 3 * (Math.pow(2.1503, 3) - 1) / 1e-5;
        assertEquals(expected, MechanismContract.nominal(new Pitting(), Pitting.PIT_LIFE), 1e-4 * expected);
    }
}
