package org.perdure.fracture.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perdure.fracture.growth.GrownCrack.FACTOR;
import static org.perdure.testing.Checks.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.ArrayBatch;
import org.perdure.testing.GivenInputs;

/** The toughness, the reference stress and the reserve of a crack that does not grow. All values are by hand. */
class StrengthOfCracksTest {
    private static final String MEASURED = "fracture_toughness: 50 MPa*m^0.5";

    /** K of the factor crack under 1 MPa. */
    private static final double UNIT = 1.12 * Math.sqrt(Math.PI * 1e-3);

    private static LoadedCrack loaded(Crack crack, int loadCase) {
        CrackIntegrator cracks = crack.in(ArrayBatch.nominal());
        return cracks.nominal(cracks.initial(), loadCase);
    }

    /** Charpy: 20 + (12·√KV − 20)·(25/B)^¼. The master curve's median at T0: 20 + 88·(ln 2)^¼·(25/B)^¼, or else the upper shelf. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            charpy_energy: 16 J, front_length: 25 mm | 48
            charpy_energy: 16 J, front_length: 400 mm | 34
            transition_temperature: 0 degC, front_length: 25 mm | 100.29510
            transition_temperature: 0 degC, front_length: 400 mm | 60.14755
            transition_temperature: 0 degC, front_length: 25 mm, fracture_toughness: 90 MPa*m^0.5 | 90
            """)
    void aCorrelationGivesTheToughnessOfTheFront(String material, double toughness) {
        GivenInputs inputs = GivenInputs.of(FACTOR, "stress: 100 MPa, temperature: 0 degC", material);
        assertClose(
                toughness * 1e6,
                new Toughness(inputs)
                        .on(loaded(Crack.growingIfGiven(inputs), 0))
                        .get()[0],
                1e-6);
    }

    @Test
    void theCharpyEnergyForAToughnessInvertsTheCorrelation() {
        assertClose(16, Toughness.charpyFor(34e6, 0.4), 1e-12);
    }

    /** The net section of a plate with a through crack: σ/(1 − 2a/W). */
    @Test
    void theReferenceStressCountsTheLostSection() {
        GivenInputs inputs =
                GivenInputs.of(MEASURED, "shape: through, half_length: 10 mm, width: 100 mm, stress: 100 MPa");
        Crack crack = Crack.growingIfGiven(inputs);
        ReferenceStress stress = new ReferenceStress(loaded(crack, 0), crack.yielding(inputs), true);
        double[] found = new double[1];
        stress.cracked(found);
        assertClose(125e6, found[0], 1e-12);
        stress.uncracked(found);
        assertClose(100e6, found[0], 1e-9);
    }

    @Test
    void eachLoadCaseHasItsOwnLoadAndCriticalSize() {
        Crack crack = Crack.growingIfGiven(
                GivenInputs.of(
                        MEASURED,
                        FACTOR,
                        "stress: 100 MPa, overspeed: 1.2, startup: [{name: cold, stress_factor: 0.5, thermal_stress: 70 MPa}]"));
        assertEquals(
                List.of("greatest load", "overspeed", "cold"),
                crack.loadCases().stream().map(LoadCase::name).toList());
        assertFalse(crack.grows());
        double[] stresses = {100, 144, 120};
        for (int k = 0; k < stresses.length; k++) {
            double[] found = new double[1];
            loaded(crack, k).greatestIntensity(found);
            assertClose(UNIT * stresses[k] * 1e6, found[0], 1e-12);
            assertClose(
                    1e-3 * Math.pow(50 / (UNIT * stresses[k]), 2),
                    crack.in(ArrayBatch.nominal())
                            .explore(FailureCriterion.fracture(crack), k)
                            .criticalSize(0),
                    1e-6);
        }
    }

    /** The residual stress does not rise with the load. */
    @Test
    void theReserveIsTheFactorOnThePrimaryLoadAlone() {
        Crack crack = Crack.growingIfGiven(
                GivenInputs.of(MEASURED, FACTOR, "stress: [100 MPa, 400 MPa, 2000 MPa], residual_stress: 200 MPa"));
        FailureCriterion fracture = FailureCriterion.fracture(crack);
        ArrayBatch batch = ArrayBatch.of(3);
        CrackIntegrator cracks = crack.in(batch);
        double[] reserve = batch.filled(Double.POSITIVE_INFINITY);
        new ReserveSearch(cracks, loaded -> {
                    FailureCriterion.Meter meter = fracture.meter(loaded);
                    return (factor, result) -> {
                        loaded.scale(factor, false);
                        meter.utilisation(result);
                    };
                })
                .lower(cracks.initial(), 0, reserve);
        double[] stresses = {100, 400, 2000};
        for (int i = 0; i < stresses.length; i++) {
            assertClose((50 / UNIT - 200) / stresses[i], reserve[i], 1e-6);
        }
    }
}
