package org.perdure.fracture.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.fracture.growth.GrownCrack.FACTOR;
import static org.perdure.fracture.growth.GrownCrack.PLATE;
import static org.perdure.fracture.growth.GrownCrack.POWER;
import static org.perdure.fracture.growth.GrownCrack.SURFACE;
import static org.perdure.fracture.growth.GrownCrack.run;
import static org.perdure.testing.Checks.assertClose;
import static org.perdure.testing.Checks.assertRefused;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where no other source is named, a value is SciPy's integral (tolerance 1e-9) of the published equations. */
class CrackIntegratorTest {
    private static final String IGNORED = "crack_growth.compression: ignored";
    private static final double CLOSE = 1e-5;
    private static final String LOADED = PLATE + "stress: 300 MPa";

    private static final String POINTS = "points: [{range: 5 MPa*m^0.5, rate: 1e-9 m},"
            + " {range: 12 MPa*m^0.5, rate: 3e-8 m}, {range: 30 MPa*m^0.5, rate: 3e-7 m}]";
    private static final Map<String, String> LAWS = Map.of(
            "paris", "law: paris, " + POWER,
            "counted", "law: paris, compression: counted, " + POWER,
            "walker", "law: walker, gamma: 0.6, " + POWER,
            "nasgro", "law: nasgro, p: 0.5, q: 0.75, constraint: 2.5, threshold_spread: 1.5, " + POWER,
            "table", "law: table, " + POINTS,
            "shifted table", "law: table, gamma: 0.6, scatter: 2, " + POINTS);

    @ParameterizedTest
    @CsvSource({
        "paris, 0.5, 0, 605442.44",
        "paris, -1, 0, 75680.304",
        "paris, 0, 80, 65530.117",
        "paris, -1, 80, 23881.238",
        "paris, 0, -80, 85830.492",
        "counted, -1, 0, 9460.0381",
        "walker, 0.5, 0, 263534.13",
        "walker, -1, 0, 75680.304",
        "walker, 0, 80, 43761.006",
        "walker, 0, -80, 397363.39",
        "nasgro, 0, 0, 138336.79",
        "nasgro, 0.5, 0, 497920.07",
        "nasgro, -1, 0, 103133.88",
        "nasgro, -3, 0, 78949.084",
        "nasgro, 0, 80, 55164.125",
        "table, 0, 0, 58905.738",
        "table, 0.5, 0, 458081.93",
        "shifted table, 0.5, 0, 92721.086"
    })
    void eachLawMeetsMeanAndResidualStress(String law, double least, double residual, double life) {
        assertClose(
                life,
                run(
                                FACTOR,
                                "stress: 200 MPa, residual_stress: " + residual + " MPa",
                                "blocks: [{min_factor: " + least + ", max_factor: 1}]",
                                law(law),
                                "counted".equals(law) ? IGNORED.replace("ignored", law) : IGNORED,
                                threshold(4))
                        .life(),
                CLOSE);
    }

    /**
     * The small cycles pass the threshold on the way, at each point of the front in its own time. The lives are for
     * Shen and Glinka's weight function, which is near the influence coefficients.
     */
    @ParameterizedTest
    @CsvSource({"paris, 18675.835", "walker, 2398.027", "nasgro, 10474.592", "table, 13291.147"})
    void blocksGrowASurfaceCrackInAResidualField(String law, double life) {
        assertClose(
                life,
                run(
                                SURFACE,
                                LOADED + ", residual_stress: 100 MPa, residual_stress_profile: [1, -6, 6]",
                                "counted: true, blocks: [{min_factor: 0, max_factor: 1}, {cycles: 200, min_factor: 0.75, max_factor: 1},"
                                        + " {cycles: 3, min_factor: -0.3, max_factor: 0.5}]",
                                law(law),
                                IGNORED,
                                threshold(6))
                        .life(),
                0.012);
    }

    @Test
    void onePointMayWaitBelowTheThreshold() {
        assertClose(64544.091, run(SURFACE, LOADED, threshold(14)).life(), CLOSE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            history: [0, 1, 0.45, 0.9, -0.2, 0.6, 0.1] | 48081.001
            scatter: 1.1, blocks: [{min_stress: 0 MPa, max_stress: 300 MPa}, \
                {cycles: 40, min_stress: 180 MPa, max_stress: 240 MPa}] | 34513.007
            """)
    void aMissionMayBeAHistoryOrStresses(String mission, double life) {
        assertClose(life, run(SURFACE, LOADED, mission, IGNORED).life(), CLOSE);
    }

    @Test
    void aReversedTorqueCountsInFull() {
        assertClose(
                77483.124,
                run(
                                "shape: shaft-circumferential, depth: 5 mm",
                                "outer_diameter: 200 mm, inner_diameter: 80 mm, axial_force: 2000 kN, torque: 80 kN*m",
                                "blocks: [{min_factor: -1, max_factor: 1}]",
                                IGNORED)
                        .life(),
                CLOSE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shape: surface, depth: 1 mm, shape_law: beretta                       | 63818.235 | 14.22286 | 16.18039
            shape: surface, depth: 1 mm, shape_law: fixed                         | 31889.956 | 8.964781 | 22.41195
            """)
    void theShapeFollowsItsLaw(String defect, double life, double size, double halfLength) {
        GrownCrack crack = run(defect + ", half_length: 2.5 mm", LOADED);
        assertClose(life, crack.life(), CLOSE);
        assertClose(size, crack.criticalSize(), CLOSE);
        assertClose(halfLength, crack.cell(crack.rows() - 1, "half_length"), CLOSE);
    }

    @Test
    void thePlasticZoneSpeedsGrowth() {
        assertClose(
                62142.125,
                run(SURFACE, LOADED, "yield_strength: 400 MPa", "tensile_strength: 600 MPa", "plastic_zone: true")
                        .life(),
                CLOSE);
    }

    @Test
    void theResidualStressMayCycle() {
        assertClose(
                23186.801,
                run(
                                SURFACE,
                                LOADED + ", residual_stress: 60 MPa, thermal_stress: 40 MPa",
                                "residual_stress_in_range: true")
                        .life(),
                CLOSE);
    }

    @Test
    void aFinalSizeEndsTheLifeAndItsTable() {
        GrownCrack crack = run(SURFACE, LOADED, "final_size: 5 mm");
        int last = crack.rows() - 1;
        assertEquals("final-size", crack.cause());
        assertClose(42821.138, crack.life(), CLOSE);
        assertClose(14.19169, crack.criticalSize(), CLOSE);
        assertClose(42821.138, crack.cell(last, "life"), CLOSE);
        assertClose(5.872587, crack.cell(last, "half_length"), CLOSE);
    }

    /** An endless plate has Y = 1, and so each row lies on the closed form. */
    @Test
    void theTableFollowsTheCrack() {
        GrownCrack crack = run("shape: through, half_length: 1 mm", "stress: 100 MPa");
        int rows = crack.rows();
        for (int row : new int[] {1, rows / 2, rows - 1}) {
            double size = crack.cell(row, "depth") / 1000;
            assertClose(parisLife(1e-11, 3, 100, 0.001, size), crack.cell(row, "life"), CLOSE);
            assertClose(100 * Math.sqrt(Math.PI * size), crack.cell(row, "stress_intensity"), CLOSE);
        }
    }

    /** The same law, converted by hand, against its closed form. */
    @ParameterizedTest
    @CsvSource({"1e-11, m, MPa*m^0.5", "3.1623e-13, mm, N/mm^1.5", "5.2236e-10, in, ksi*in^0.5"})
    void theCoefficientMayBeInOtherUnits(double coefficient, String rateUnit, String intensityUnit) {
        assertClose(
                parisLife(1e-11, 3, 100, 0.001, 0.25 / Math.PI),
                run(
                                "shape: through, half_length: 1 mm",
                                "stress: 100 MPa",
                                "crack_growth: {law: paris, exponent: 3, coefficient: " + coefficient + ", rate_unit: "
                                        + rateUnit + ", k_unit: " + intensityUnit + "}")
                        .life(),
                2e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            break-through | 1311763.7 | 10 | shape: surface, depth: 1 mm, half_length: 2.5 mm \
                | stress: 100 MPa, thickness: 10 mm, width: 400 mm
            break-through | 1403240.5 | 8.733428 | shape: surface, depth: 1 mm, half_length: 2.5 mm \
                | stress: 100 MPa, thickness: 40 mm, width: 20 mm
            fracture | 883754.15 | 31.58114 | shape: surface, depth: 2 mm, half_length: 5 mm \
                | bending_stress: 150 MPa, thickness: 40 mm, width: 400 mm
            end-of-table | 900414.8 | 10 | shape: table, depth: 1 mm, geometry_factors: \
                [{depth: 0 mm, factor: 1.1}, {depth: 4 mm, factor: 0.8}, {depth: 10 mm, factor: 1.4}] | stress: 100 MPa
            """)
    void aLifeSaysWhyItEnds(String cause, double life, double size, String defect, String location) {
        GrownCrack crack = run(defect, location);
        assertEquals(cause, crack.cause());
        assertClose(life, crack.life(), CLOSE);
        assertClose(size, crack.criticalSize(), CLOSE);
    }

    /** A deep circle has K = 2σ√(a/π), so Paris's integral is that of the factor 2/π. */
    @Test
    void aBuriedCircleGrowsAsAPenny() {
        String load = "stress: 300 MPa, final_size: 5 mm";
        assertClose(
                run("shape: factor, geometry_factor: 0.63662, depth: 1 mm", load)
                        .life(),
                run("shape: embedded, half_height: 1 mm, half_length: 1 mm, distance: 500 mm", load)
                        .life(),
                0.015);
    }

    /** At this low stress the ligament does not snap, and the crack opens with twice its distance as its depth. */
    @Test
    void aBuriedCrackGoesOnAsTheSurfaceCrackThatItBecomes() {
        String location = "stress: 100 MPa, thickness: 40 mm, width: 400 mm, shape_law: fixed";
        String buried = "shape: embedded, half_height: 1 mm, half_length: 2.5 mm, distance: 4 mm";
        assertClose(
                run(buried, location, "final_size: 3.99999 mm").life()
                        + run("shape: surface, depth: 8 mm, half_length: 10 mm", location)
                                .life(),
                run(buried, location).life(),
                1e-4);
    }

    /** K is 5.33 for the surface crack. For the table it starts at 6.73, and is below 6 from 3.5 mm on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no-growth | shape: surface, depth: 1 mm, half_length: 2.5 mm
            arrest    | shape: table, depth: 1 mm, geometry_factors: \
                [{depth: 1 mm, factor: 1.2}, {depth: 5 mm, factor: 0.2}, {depth: 20 mm, factor: 2}]
            """)
    void aCrackBelowTheThresholdLastsForEver(String cause, String defect) {
        GrownCrack crack = run(defect, PLATE + "stress: 100 MPa", threshold(6));
        assertEquals(cause, crack.cause());
        assertEquals(Double.POSITIVE_INFINITY, crack.life());
    }

    @Test
    void anUnstableCrackHasNoLife() {
        GrownCrack crack = run(SURFACE, PLATE + "stress: 1000 MPa");
        assertEquals("first-load-fracture", crack.cause());
        assertEquals(0, crack.life());
        assertClose(53.34323, crack.intensity(), CLOSE);
    }

    /** The critical size would be 80 km. */
    @Test
    void aCrackThatNothingStopsRunsAway() {
        GrownCrack crack = run("shape: through, half_length: 1 mm", "stress: 0.1 MPa");
        assertEquals("runaway", crack.cause());
        assertClose(parisLife(1e-11, 3, 0.1, 0.001, 1e4), crack.life(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crack_growth.gamma: 0.5        | the law paris does not use it
            crack_growth.law: walker       | gamma' is missing
            growth_threshold: 60 MPa*m^0.5 | must be below the fracture_toughness
            plastic_zone: true          | 'yield_strength' is missing
            """)
    void refusesAnIncompleteLaw(String setting, String words) {
        assertRefused(words, () -> run(SURFACE, LOADED, setting));
    }

    private static String law(String name) {
        return "crack_growth: {" + LAWS.get(name) + "}";
    }

    private static String threshold(double range) {
        return "growth_threshold: " + range + " MPa*m^0.5";
    }

    /** The integral of Paris's law for Y = 1, in any consistent units. */
    private static double parisLife(double coefficient, double exponent, double stress, double from, double to) {
        double power = 1 - exponent / 2;
        return (Math.pow(to, power) - Math.pow(from, power))
                / (power * coefficient * Math.pow(stress * Math.sqrt(Math.PI), exponent));
    }

    /** By SciPy. In a semicircle the surface point is the faster. */
    @Test
    void aFixedShapeGrowsAtThePaceOfItsFasterPoint() {
        assertClose(
                46640.279,
                run("shape: surface, depth: 2 mm, half_length: 2 mm, shape_law: fixed", LOADED)
                        .life(),
                CLOSE);
    }

    /** Paris's closed form for a range of 200 MPa, from 1 to 4 mm. */
    @Test
    void aCycleWhollyInCompressionMayCount() {
        assertClose(
                Math.sqrt(1000) / (1e-11 * Math.pow(1.12 * 200 * Math.sqrt(Math.PI), 3)),
                run(
                                FACTOR,
                                "stress: 200 MPa",
                                "blocks: [{min_factor: -1, max_factor: 0}]",
                                "crack_growth.compression: counted",
                                "final_size: 4 mm")
                        .life(),
                CLOSE);
    }

    @Test
    void theHistoryNamesTheBreakOutAndTheLoadCaseThatFails() {
        GrownCrack crack = run(
                "shape: embedded, half_height: 1 mm, half_length: 2.5 mm, distance: 4 mm",
                LOADED,
                "blocks: [{min_factor: 0, max_factor: 1}], overspeed: 1.02");
        assertTrue(crack.batch().rows().stream().anyMatch(row -> "after break-out".equals(row.label())));
        assertEquals(
                "fails: overspeed", crack.batch().rows().get(crack.rows() - 1).label());
    }
}
