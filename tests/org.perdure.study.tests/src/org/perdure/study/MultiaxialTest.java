package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.ChannelStudy.LIFE;
import static org.perdure.testing.ChannelStudy.SAFETY;
import static org.perdure.testing.ChannelStudy.hours;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.ChannelStudy;

/** The fatigue strengths are 300 MPa in tension and 185 MPa in torsion. */
class MultiaxialTest {
    private static final String[] LIMITS = {
        "materials.steel.fatigue_strength=300 MPa", "materials.steel.torsional_fatigue_strength=185 MPa"
    };
    private static final String REVERSED = "channels: {a: [1, -1]}";

    private ChannelStudy study;

    @BeforeEach
    void open(@TempDir Path folder) {
        study = new ChannelStudy(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gough", "findley", "dang-van", "crossland"})
    void eachCriterionIsExactInTensionAndInTorsion(String criterion) throws IOException {
        study.atLocation("unit_loads: {a: {yy: 200 MPa}}", REVERSED, "hcf, multiaxial: " + criterion, LIMITS)
                .assertClose(SAFETY, 1.5, 1e-3);
        study.atLocation("unit_loads: {a: {yz: 100 MPa}}", REVERSED, "hcf, multiaxial: " + criterion, LIMITS)
                .assertClose(SAFETY, 1.85, 1e-3);
    }

    /** Gough's ellipse: 1/√((200/300)² + (100/185)²), whatever the phase. */
    @ParameterizedTest
    @ValueSource(ints = {0, 90})
    void theDefaultTakesNoCreditForAPhase(int phase) throws IOException {
        study.atLocation(
                        "unit_loads: {a: {xx: 200 MPa}, b: {xy: 100 MPa}}",
                        "channels: {a: {amplitude: 1}, b: {amplitude: 1, phase: " + phase + " deg}}",
                        "hcf",
                        LIMITS)
                .assertClose(SAFETY, 1.16513, 5e-3);
    }

    /** The range is a shear of ±200 MPa, and the mean 200 MPa on Goodman's line. A rest between the pulls must not hide it. */
    @ParameterizedTest
    @ValueSource(strings = {"a: [1, 0], b: [0, 1]", "a: [0, 1, 0, 0], b: [0, 0, 0, 1]"})
    void pullsAlongTwoAxesMakeOneReversal(String channels) throws IOException {
        double found = study.atLocation(
                        "unit_loads: {a: {xx: 400 MPa}, b: {yy: 400 MPa}}",
                        "channels: {" + channels + "}",
                        "hcf, criterion: goodman",
                        LIMITS)
                .number(SAFETY);
        assertEquals(0.975, found * (200 / 185.0 + 200 / 1000.0), 0.0251);
    }

    /** The starting planes tie, and the worst lies between them. */
    @ParameterizedTest
    @ValueSource(strings = {"hcf", "hcf, multiaxial: findley", "lcf", "lcf, multiaxial: fatemi-socie"})
    void equalLoadsAreLikeNearlyEqualOnes(String mechanism) throws IOException {
        String turning = "channels: {a: {amplitude: 1}, b: {amplitude: 1, phase: 90 deg}}";
        study.atLocation("unit_loads: {a: {xx: 290 MPa}, b: {yy: 290 MPa}}", turning, mechanism)
                .assertClose(
                        LIFE,
                        study.atLocation("unit_loads: {a: {xx: 290 MPa}, b: {yy: 289.9 MPa}}", turning, mechanism)
                                .number(LIFE),
                        0.02);
    }

    /** Von Mises's stress is √(400² + 3·200²). */
    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aPlainStressActsAlongXBesideUnitLoads(int sign) throws IOException {
        study.atLocation(
                        "stress: 400 MPa, unit_loads: {a: {xy: 200 MPa}}",
                        "channels: {stress: [0, 1], a: [0, " + sign + "]}",
                        "static")
                .assertClose(SAFETY, 800 / Math.sqrt(280_000), 1e-9);
    }

    @Test
    void aPlainStressIsRefusedBesideTheUnitLoadsOfResults() throws IOException {
        study.atNodes(
                        "node,sxx,syy,sxy\n1,0,0,100\n",
                        "unit_loads: {a: 1}",
                        REVERSED,
                        "hcf",
                        "components.part.every_node={residual_stress: 100 MPa}")
                .assertRefused("no direction");
    }

    /** With no mean, each method reads a uniaxial stress on the same curve. */
    @ParameterizedTest
    @ValueSource(strings = {"von-mises", "normal-stress", "swt"})
    void aUniaxialTensorHasTheLifeOfThePlainStress(String method) throws IOException {
        study.atLocation("unit_loads: {a: {zz: 600 MPa}}", REVERSED, "lcf, multiaxial: " + method)
                .assertClose(
                        LIFE,
                        study.atLocation("stress: 600 MPa", "history: [1, -1]", "lcf")
                                .number(LIFE),
                        1e-3);
    }

    /** While it stays elastic and k = 0, γ = τ/G on the line τf′ = 1200/√3 MPa. */
    @Test
    void fatemiAndSocieReadTorsionOnTheCurveInShear() throws IOException {
        study.atLocation(
                        "unit_loads: {a: {xy: 50 MPa}}",
                        REVERSED,
                        "lcf, multiaxial: fatemi-socie",
                        "materials.steel.fatemi_socie_constant=0")
                .assertClose(LIFE, Math.pow(50 * Math.sqrt(3) / 1200, -10) / 2, 0.005);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xy: 100 MPa                           | greater   | 173.20508
            xy: 100 MPa                           | principal | 100
            xx: 150 MPa, yy: 100 MPa, zz: 100 MPa | greater   | 150
            xx: 150 MPa, yy: 100 MPa, zz: 100 MPa | von-mises | 50
            """)
    void creepTakesOneEquivalentStress(String tensor, String rule, double stress) throws IOException {
        study.atLocation(
                        "stress_tensor: {" + tensor + "}, temperature: 600 degC",
                        "duration: 1 h",
                        "creep, creep_stress: " + rule)
                .assertClose(LIFE, hours(stress, 600), 1e-5);
    }

    /** While it is elastic, the stress across the plane of the range is the same with and without the steady one. */
    @Test
    void aSteadyCompressionAlongThePlaneEarnsNoCredit() throws IOException {
        String place = "unit_loads: {a: {xx: 50 MPa}, b: {yy: -75 MPa}}";
        study.atLocation(place, "channels: {a: [0, 2], b: 1}", "lcf")
                .assertClose(
                        LIFE,
                        study.atLocation(place, "channels: {a: [0, 2], b: 0}", "lcf")
                                .number(LIFE),
                        0.02);
    }
}
