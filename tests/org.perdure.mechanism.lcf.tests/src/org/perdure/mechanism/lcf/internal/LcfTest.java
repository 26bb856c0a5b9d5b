package org.perdure.mechanism.lcf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.perdure.testing.Outcome;

/** The expected lives are from SciPy's root finder on the textbook equations. */
class LcfTest {
    private static final String LIFE = "morrow.nominal.life";
    private static final String SLOT = "components.disk.locations.slot";
    private static final String OPTION = "assessments.morrow.";
    private static final String MISSION = "missions.start-stop=";

    private static Outcome lcf(String... settings) {
        return Outcome.run(Outcome.study("notch-lcf"), settings);
    }

    @Test
    void theNotchAndTheResidualStressSetTheElasticStress() {
        lcf(
                        SLOT + "={stress: 400 MPa, stress_concentration: 3, notch_radius: 1 mm}",
                        "materials.steel.peterson_constant=0.25 mm")
                .assertClose(LIFE, 22_320.1893749, 1e-9);
        lcf(SLOT + ".residual_stress=100 MPa").assertClose(LIFE, 26_830.3692205, 1e-9);
        lcf(SLOT + ".stress=300 MPa", SLOT + ".thermal_stress=100 MPa").assertClose(LIFE, 27_928, 1e-4);
    }

    @Test
    void aGivenStrainIsReadOnTheCurveOrATable() {
        String only = "assessments={morrow: {mechanism: lcf, at: disk/slot}}";
        lcf(only, SLOT + "={strain_range: 0.8%}").assertClose(LIFE, 12_043.1861702, 1e-9);
        lcf(
                        only,
                        SLOT + "={strain_range: 0.8%}",
                        OPTION + "curve=table",
                        "materials.steel.strain_life_table=[{strain_range: 1.6%, cycles: 100}, {strain_range: 0.4%, cycles: 1e6}]")
                .assertClose(LIFE, 1e4, 1e-12);
    }

    @Test
    void aMeanBeyondTheStrengthIsAStaticFailure() {
        Outcome outcome = lcf(MISSION + "{blocks: [{min_stress: 850 MPa, max_stress: 900 MPa}]}");
        for (String name : List.of("morrow", "swt", "slopes")) {
            assertEquals(0, outcome.number(name + ".nominal.life"));
            outcome.assertSays(name + ".ended_by", "static-failure");
        }
    }

    @Test
    void aWeldsCycleKeepsAMeanAboveItsHalfRange() {
        lcf(
                        OPTION + "weld=heat-treated",
                        "materials.steel.yield_strength=400 MPa",
                        MISSION + "{blocks: [{min_stress: 230 MPa, max_stress: 350 MPa}]}",
                        "assessments.slopes.mean_stress_rule=none")
                .assertClose("morrow.nominal.mean_stress", 0.3 * 400 + 290, 1e-12);
    }

    @Test
    void noStressDoesNoDamage() {
        assertEquals(true, lcf(SLOT + ".stress=0 MPa").at(LIFE + ".unbounded"));
    }
}
