package org.perdure.mechanism.weldsn.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.StudyVariants.weld;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;

/** The master curve, and the stresses in a weld's own axes. */
class StructuralStressTest {
    private static final String LIFE = "weld.nominal.life";
    private static final String KEY = "assessments.weld.";
    private static final String ONE_CYCLE = "{blocks: [{min_factor: 0, max_factor: 1}]}";
    private static final String PARTS = "stress: 100 MPa, bending_stress: 50 MPa, thickness: 20 mm";
    private static final String AXES = ", across_weld: x, along_weld: y";

    private static Outcome run(String curve, String mission, String toe, String... settings) {
        return weld(
                mission,
                Stream.concat(
                                Stream.of(
                                        "materials.steel={yield_strength: 355 MPa}",
                                        "components.frame.locations.toe={" + toe + "}",
                                        "assessments.weld={mechanism: weld-sn, at: frame/toe, mission: day, curve: "
                                                + curve + "}"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static double onMaster(double equivalent) {
        return Math.pow(11_577.9 / equivalent, 1 / 0.3195);
    }

    /** The worked example of the public program that the formulas come from. */
    @Test
    void theMasterCurveGivesItsExample() {
        run("ASME-master/steel", ONE_CYCLE, PARTS).assertClose(LIFE, 143_638, 1e-4);
        run("ASME-master/steel", ONE_CYCLE, PARTS, KEY + "curve_deviation=0").assertClose(LIFE, 786_239, 1e-4);
        run("ASME-master/aluminium", ONE_CYCLE, PARTS)
                .assertClose(LIFE, Math.pow(1885.87 / 260.545, 1 / 0.27712), 1e-4);
    }

    /** With no bending, J = 1.23/1.007. The cycle from 150 to 300 MPa has a high mean, and R = 0.5. */
    @ParameterizedTest
    @CsvSource({"0, 150, 10, 16, 1", "0, 150, 400, 150, 1", "150, 300, 16, 16, 0.82486", "-300, -150, 16, 16, 1"})
    void theMasterCurveHeedsTheThicknessAndTheMean(int min, int max, int thickness, int held, double ofMean) {
        run(
                        "ASME-master/steel",
                        "{blocks: [{min_stress: " + min + " MPa, max_stress: " + max + " MPa}]}",
                        "thickness: " + thickness + " mm")
                .assertClose(LIFE, onMaster(150 / 0.91 * Math.pow(held, 1.6 / 7.2) / (1.23 / 1.007) / ofMean), 1e-4);
    }

    /** A local range of 500 MPa has E·Δε = 500 + 400000·0.25^5 = 890.625 MPa, and so the elastic range √(500·890.625). */
    @Test
    void theMasterCurveTakesNeubersStrain() {
        run(
                        "ASME-master/steel",
                        ONE_CYCLE,
                        "stress: " + Math.sqrt(500 * 890.625) + " MPa",
                        "materials.steel.elastic_modulus=200 GPa",
                        "materials.steel.cyclic_curve={strength_coefficient: 1000 MPa, hardening_exponent: 0.2}")
                .assertClose(LIFE, onMaster(890.625 / 0.91 * Math.pow(16, 1.6 / 7.2) / (1.23 / 1.007)), 1e-4);
    }

    /** At 2e6 cycles the strengths are 90, 90 and 80 MPa, and 0.6² + 0.8² = 1. */
    @ParameterizedTest
    @CsvSource({
        "xx: 90 MPa",
        "'xx: 30 MPa, yy: 90 MPa'",
        "xy: 80 MPa",
        "'xx: 54 MPa, xy: -64 MPa'",
        "'yy: 72 MPa, xy: 48 MPa'"
    })
    void eachStressHasItsOwnCurveAndTheShearAddsByTheEllipse(String stress) {
        run("IIW-2016/FAT90", ONE_CYCLE, "stress_tensor: {" + stress + "}" + AXES)
                .assertClose(LIFE, 2e6, 1e-6);
    }

    @Test
    void theAxesMayBeAnyTwo() {
        run(
                        "IIW-2016/FAT71",
                        ONE_CYCLE,
                        "stress_tensor: {zz: 56.8 MPa, xz: 48 MPa, yy: 200 MPa}, across_weld: z, along_weld: x")
                .assertClose(LIFE, 2e6, 1e-6);
        run("IIW-2016/FAT71", ONE_CYCLE, "stress_tensor: {xx: 90 MPa}, across_weld: x, along_weld: x")
                .assertRefused("another axis");
    }

    @Test
    void eurocodesRuleAddsTheDamages() {
        run(
                        "EC3-2005/90",
                        ONE_CYCLE,
                        "stress_tensor: {xx: 180 MPa, xy: 160 MPa}" + AXES,
                        KEY + "interaction=miner-sum",
                        KEY + "shear_curve=EC3-2005/80")
                .assertClose(LIFE, 2e6 / (8 + 32), 1e-6);
    }

    /** Out of phase the IIW allows 0.5, which two ranges use up that are each half of the strength at 20,000 cycles. */
    @Test
    void aShearOutOfPhaseHalvesTheComparisonValue() {
        double range = 90 * Math.cbrt(100) / 2;
        double shear = 80 * Math.pow(100, 0.2) / 2;
        run(
                        "IIW-2016/FAT90",
                        "{channels: {pull: [0, 0.5, 0, -0.5], twist: [0.5, 0, -0.5, 0]}}",
                        "unit_loads: {pull: {xx: " + range + " MPa}, twist: {xy: " + shear + " MPa}}" + AXES)
                .assertClose(LIFE, 2e4, 1e-6);
    }

    /** The limits are 52.6 and 36.6 MPa. */
    @Test
    void twoStressesBelowTheirLimitsMayStillDoDamageTogether() {
        assertEquals(
                "below-fatigue-limit",
                run("IIW-2016/FAT90", ONE_CYCLE, "stress_tensor: {xx: 35 MPa, xy: 25 MPa}" + AXES)
                        .at("weld.ended_by"));
        assertEquals(
                "fatigue",
                run("IIW-2016/FAT90", ONE_CYCLE, "stress_tensor: {xx: 45 MPa, xy: 25 MPa}" + AXES)
                        .at("weld.ended_by"));
    }

    @Test
    void anImprovedToeDoesNotHelpAlongTheWeld() {
        run("IIW-2016/FAT90", ONE_CYCLE, "stress_tensor: {xx: 100 MPa, yy: 90 MPa}, improvement_factor: 1.3" + AXES)
                .assertClose(LIFE, 2e6, 1e-6);
    }

    @Test
    void aSpeedIsNoFullLoad() {
        run("IIW-2016/FAT90", "{history: {file: channels.csv, full_load: 1480 rpm}}", PARTS)
                .assertRefused("write it as 'full_speed'");
    }
}
