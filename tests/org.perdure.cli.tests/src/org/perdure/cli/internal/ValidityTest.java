package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** Where a method would flatter a part, the result says so, or is refused. */
class ValidityTest {
    private static final String BELL = "components.shaft.locations.bell";

    @ParameterizedTest
    @CsvSource({"EC3-2005/71, 150", "DNV-2016/D, 100", "IIW-2016/FAT90, 100", "BS7608-1993/F, 375"})
    void aWeldCurveHasItsOwnGreatestTemperature(String curve, int celsius) {
        for (int excess : new int[] {-1, 1}) {
            Outcome outcome = StudyVariants.weld(
                    "{blocks: [{min_stress: 0 MPa, max_stress: 100 MPa}]}",
                    "assessments.weld.curve=" + curve,
                    "components.frame.locations.toe.temperature=" + (celsius + excess) + " degC");
            assertEquals(
                    excess > 0, String.valueOf(outcome.at("weld.warnings")).contains("above " + celsius + " degC"));
        }
    }

    /** The constraint of a deep crack does not strengthen a shaft that has hardly any. */
    @Test
    void aShallowCrackLeavesAShaftItsGrossYieldLoad() {
        Outcome outcome = Outcome.run(
                StudyVariants.SHAFT,
                BELL + "={outer_diameter: 750 mm, inner_diameter: 300 mm, stress: 300 MPa}",
                "defects.crack.depth=0.5 mm");
        outcome.assertClose("integrity.nominal.lr", 300 / 276.0, 1e-9);
        assertEquals("rejected", outcome.at("integrity.verdict"));
    }

    @Test
    void aShaftsFitIsInvalidOnlyWhereItExceedsThePlasticTorque() {
        Outcome.run(StudyVariants.SHAFT).assertDiagnosed("integrity", "caution yield-torque");
        Outcome.run(Outcome.study("defaults-shaft-torque"), "defects.crack.yield_torque=fit")
                .assertDiagnosed("shaft", "invalid yield-torque");
        Outcome.run(StudyVariants.SHAFT, BELL + ".biaxiality=0.5").assertRefused("it is for plates");
    }

    @Test
    void anEdgeCrackThroughTheThicknessHasALongerFront() {
        StudyVariants.assess(
                        "yield_strength: 400 MPa, charpy_energy: 20 J",
                        "stress: 100 MPa, thickness: 10 mm",
                        "shape: edge, depth: 1 mm",
                        "option: 0")
                .assertDiagnosed("integrity", "invalid front-length");
    }

    /** Both cycles have a range of K of 5 MPa√m. */
    @ParameterizedTest
    @CsvSource({"0, false", "400, true"})
    void aThresholdAtAHighMeanIsWarnedOf(int least, boolean warns) {
        Outcome outcome = CrackStudy.runMission(
                CrackStudy.FACTOR,
                "",
                "blocks: [{min_stress: " + least + " MPa, max_stress: " + (least + 80) + " MPa}]",
                "materials.steel.growth_threshold=6 MPa*m^0.5");
        assertEquals(true, outcome.at(CrackStudy.LIFE + ".unbounded"));
        assertEquals(warns, String.valueOf(outcome.at(CrackStudy.WARNINGS)).contains("R above 0.5"));
    }
}
