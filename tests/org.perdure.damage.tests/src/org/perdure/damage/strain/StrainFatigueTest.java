package org.perdure.damage.strain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.Checks.assertClose;
import static org.perdure.testing.Checks.assertRefused;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.damage.Accumulation;
import org.perdure.damage.LifeEnding;
import org.perdure.testing.ArrayBatch;
import org.perdure.testing.GivenInputs;

/**
 * The expected lives are from SciPy's root finder on the textbook equations. For histories the local stress is from 4,000
 * springs with sliders (Prandtl and Ishlinskii), which need no cycle counting and no stack.
 */
class StrainFatigueTest {
    private static final String STEEL =
            "elastic_modulus: 210 GPa, tensile_strength: 800 MPa, strain_life: {strength_coefficient: 1160 MPa, strength_exponent: -0.081, ductility_coefficient: 1.1, ductility_exponent: -0.65}";
    private static final String NOTCH =
            "stress: 400 MPa, fatigue_notch_factor: 2.5, cyclic_curve: {strength_coefficient: 1060 MPa, hardening_exponent: 0.14}";
    private static final String SWT = "mean_stress_rule: swt";

    private record Found(double life, String cause, LargestLoop loop) {}

    private static Found of(String... pieces) {
        StrainFatigue fatigue = new StrainFatigue(GivenInputs.of(pieces), Accumulation.LINEAR, false);
        ArrayBatch batch = ArrayBatch.nominal();
        LifeEnding ending = new LifeEnding(batch);
        double[] life = batch.scratch();
        LargestLoop loop = fatigue.life(batch, ending, 1, life);
        ending.finish(life, "fatigue");
        return new Found(life[0], batch.cause(0), loop);
    }

    @Test
    void glinkasRuleGivesLessStrain() {
        Found found = of(STEEL, NOTCH, "notch_rule: glinka");
        assertClose(492.300454829e6, found.loop().maxStress()[0], 1e-10);
        assertClose(0.00510269322665, found.loop().strainRange()[0], 1e-10);
        assertClose(53_725.1877435, found.life(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"as-welded, 9268.88974233", "heat-treated, 16803.7340852"})
    void orrsRouteTakesTheMeanFromTheYieldStrength(String state, double life) {
        assertClose(
                life,
                of(STEEL, NOTCH, "yield_strength: 450 MPa, weld: " + state).life(),
                1e-9);
    }

    @Test
    void aMissingCyclicCurveIsDerived() {
        assertClose(
                39_246.686722,
                of(STEEL, "stress: 400 MPa, fatigue_notch_factor: 2.5").life(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"400, 2883.09937, 3530.53574, 524.620383", "-400, 3152.97411, 5054.71730, 451.321850"})
    void theMaterialRemembersItsOpenLoops(double stress, double morrow, double swt, double peak) {
        String load =
                "history: [0, 1, 0.2, 0.8, 0.4, 0.7, -0.6, 0.5, -0.3, 0.3, -0.5, 0.9], stress: " + stress + " MPa";
        assertClose(morrow, of(STEEL, NOTCH, load).life(), 1e-5);
        assertClose(swt, of(STEEL, NOTCH, load, SWT).life(), 1e-5);
        assertClose(peak * 1e6, of(STEEL, NOTCH, load).loop().maxStress()[0], 1e-5);
    }

    @Test
    void aRingDownMayNestDeeply() {
        List<Double> loads = IntStream.range(0, 160)
                .mapToObj(k -> 0.3 + Math.pow(-1, k) * 0.7 * (1 - k / 200.0))
                .toList();
        assertClose(342.80328, of(STEEL, NOTCH, "history: " + loads).life(), 1e-5);
    }

    @Test
    void aCountedBlockAfterCompressionHangsOnTheRisingBranch() {
        assertClose(
                652.487475,
                of(
                                STEEL,
                                NOTCH,
                                "counted: true, blocks: [{min_factor: -1, max_factor: 1}, {cycles: 1e5, min_factor: 0, max_factor: 0.4}]")
                        .life(),
                1e-5);
    }

    @Test
    void aLoopInCompressionDoesNoDamageUnderSwt() {
        Found found = of(STEEL, NOTCH, SWT, "blocks: [{min_stress: -120 MPa, max_stress: -40 MPa}]");
        assertEquals(Double.POSITIVE_INFINITY, found.life());
        assertEquals("no-damage", found.cause());
    }

    /** The stress found must satisfy Neuber's rule, also where the batch's fixed rounds do not reach it. */
    @ParameterizedTest
    @CsvSource({"0.002, 1060", "0.002, 1100", "0.02, 1000", "0.05, 3000", "0.5, 1", "1, 2000", "0.14, 1e-6"})
    void neubersRuleHoldsForAnyHardening(double exponent, double elastic) {
        double stress =
                of(STEEL, NOTCH, "cyclic_curve.hardening_exponent: " + exponent, "stress: " + elastic / 2.5 + " MPa")
                                .loop()
                                .maxStress()[0]
                        / 1e6;
        assertClose(elastic * elastic, stress * (stress + 210_000 * Math.pow(stress / 1060, 1 / exponent)), 1e-9);
    }

    /** The strain is that of Coffin, Manson and Basquin's equation at a random life. */
    @Test
    void aGivenStrainGivesBackTheLifeThatItCameFrom() {
        for (double life : new SplittableRandom(1)
                .doubles(50, 2, 9)
                .map(power -> Math.pow(10, power))
                .toArray()) {
            double range = 2 * (1160 / 210e3 * Math.pow(2 * life, -0.081) + 1.1 * Math.pow(2 * life, -0.65));
            assertClose(life, of(STEEL, "strain_range: " + range).life(), 1e-9);
        }
    }

    @Test
    void refusesExponentsThatAreSwapped() {
        assertRefused("are they swapped", () -> of(STEEL, NOTCH, "strain_life.strength_exponent: -0.7"));
    }
}
