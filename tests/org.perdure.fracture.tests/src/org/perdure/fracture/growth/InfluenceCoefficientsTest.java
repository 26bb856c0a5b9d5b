package org.perdure.fracture.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.fracture.growth.GrownCrack.points;
import static org.perdure.fracture.growth.GrownCrack.run;
import static org.perdure.testing.Checks.assertClose;
import static org.perdure.testing.Checks.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.fracture.growth.GrownCrack.Points;

/** The tables against solutions that others have published. */
class InfluenceCoefficientsTest {
    private static final String TENSION = "stress: 100 MPa";

    /** σ·√(πa) for 100 MPa and a size in mm. */
    private static double plain(double size) {
        return 100 * Math.sqrt(Math.PI * size / 1000);
    }

    /** Irwin's exact solution, with the elliptic integral E of each a/c. */
    @ParameterizedTest
    @CsvSource({"1, 1.570796", "0.6, 1.276350", "0.3, 1.096478", "0.1, 1.015994"})
    void aDeepEllipseHasIrwinsK(double ratio, double integral) {
        Points found = points("shape: embedded, distance: 1e4 mm", 1, 1 / ratio, TENSION);
        assertClose(plain(1) / integral, found.ofDepth(), 0.006);
        assertClose(plain(1) / integral * Math.sqrt(ratio), found.ofLength(), 0.015);
    }

    /** The fit for one crack in the USAF's Damage Tolerant Design Handbook. */
    @ParameterizedTest
    @CsvSource({"0.001, 3.358", "0.1, 2.786", "0.5, 1.734", "1, 1.308", "2, 1.032", "5, 0.846"})
    void aThroughCrackAtAHoleHasBowiesK(double shareOfRadius, double factor) {
        assertClose(
                factor * plain(5 * shareOfRadius),
                run("shape: hole-through, depth: " + 5 * shareOfRadius + " mm", TENSION, "hole_diameter: 10 mm")
                        .intensity(),
                0.02);
    }

    /** A crack that is tiny beside its hole has the stress at the bore: Howland's 3.14, 3.74 and 4.32 times the remote one. */
    @ParameterizedTest
    @CsvSource({"50, 3.14", "25, 3.74", "20, 4.32"})
    void aNarrowPlateRaisesTheStressAtAHole(double width, double concentration) {
        assertClose(
                1.1215 * concentration * plain(0.001),
                run("shape: hole-through, depth: 0.001 mm", TENSION, "hole_diameter: 10 mm, width: " + width + " mm")
                        .intensity(),
                0.025);
    }

    /** A residual stress is that at the crack, so the hole does not concentrate it. */
    @Test
    void aResidualStressAtAHoleIsLocal() {
        assertClose(
                1.1215 * (3 - 1) * plain(0.001),
                run("shape: hole-through, depth: 0.001 mm", TENSION, "hole_diameter: 10 mm, residual_stress: -100 MPa")
                        .intensity(),
                0.01);
        assertRefused(
                "with no profile",
                () -> run(
                        "shape: hole-through, depth: 1 mm", TENSION, "hole_diameter: 10 mm, stress_profile: [1, -1]"));
        assertRefused(
                "below the width",
                () -> run("shape: hole-through, depth: 1 mm", TENSION, "hole_diameter: 10 mm, width: 9 mm"));
    }

    /** At break-through, a corner crack becomes a through crack of its own radial length. */
    @Test
    void aCrackAtAHoleGoesOnAsAThroughCrack() {
        String plate = "stress: 100 MPa, hole_diameter: 10 mm, thickness: 4 mm, width: 100 mm";
        String corner = "shape: hole-corner, depth: 2 mm, half_length: 2 mm";
        GrownCrack leaking = run(corner, "fails_at_break_through: true", plate);
        assertEquals("break-through", leaking.cause());
        assertClose(4, leaking.criticalSize(), 1e-5);
        double through = run(
                        "shape: hole-through, depth: " + leaking.cell(leaking.rows() - 1, "half_length") + " mm", plate)
                .life();
        assertClose(leaking.life() + through, run(corner, plate).life(), 1e-4);
    }

    /** Forman and Shivakumar's factors at a/D = 0.2. */
    @ParameterizedTest
    @CsvSource({"stress: 100 MPa, 0.80045", "bending_stress: 100 MPa, 0.60648", "axial_force: 282.7433 kN, 0.80045"})
    void aShaftHasTheHandbooksK(String load, double factor) {
        assertClose(
                factor * plain(12),
                run("shape: shaft-surface, depth: 12 mm", "outer_diameter: 60 mm", load)
                        .intensity(),
                1e-4);
    }

    /** Each revolution takes the stress from 40 to 160 MPa; the one start in a mission adds a millionth or so. */
    @Test
    void aRevolutionReversesTheBendingAlone() {
        String shaft = "shape: shaft-surface, depth: 2 mm, outer_diameter: 60 mm, final_size: 10 mm";
        assertClose(
                run(shaft, "stress: 120 MPa").life(),
                1e6
                        * run(shaft, "stress: 100 MPa, bending_stress: 60 MPa, revolutions: 1e6")
                                .life(),
                1e-4);
    }

    @Test
    void revolutionsTakeTheGreatestLoadOfAnyTemperature() {
        String shaft =
                "shape: shaft-surface, depth: 2 mm, outer_diameter: 60 mm, bending_stress: 60 MPa, revolutions: 1e6";
        assertClose(
                run(shaft).life(),
                run(
                                shaft,
                                "blocks: [{cycles: 1, min_factor: 0, max_factor: 0.3, temperature: 20 degC}, {cycles: 1, min_factor: 0, max_factor: 1, temperature: 200 degC}]")
                        .life(),
                1e-4);
    }

    /** Between the tables' nodes. A CalculiX model of this crack, in linear bricks with virtual crack closure, gives 4.87 MPa√m. */
    @Test
    void aCornerCrackNearACircleHasTheCrackedModelsK() {
        assertClose(
                4.87,
                points("shape: corner", 1, 1.54, TENSION + ", thickness: 10 mm, width: 10 mm")
                        .ofDepth(),
                0.015);
    }
}
