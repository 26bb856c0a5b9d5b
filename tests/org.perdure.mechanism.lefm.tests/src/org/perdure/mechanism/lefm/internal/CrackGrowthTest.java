package org.perdure.mechanism.lefm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.CrackStudy.CRITICAL_SIZE;
import static org.perdure.testing.CrackStudy.ENDED_BY;
import static org.perdure.testing.CrackStudy.FACTOR;
import static org.perdure.testing.CrackStudy.INTENSITY;
import static org.perdure.testing.CrackStudy.LIFE;
import static org.perdure.testing.CrackStudy.PLATE;
import static org.perdure.testing.CrackStudy.SURFACE;
import static org.perdure.testing.CrackStudy.cell;
import static org.perdure.testing.CrackStudy.run;
import static org.perdure.testing.CrackStudy.runMission;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Outcome;

/** Where no other source is named, a value is SciPy's integral (tolerance 1e-9) of the published equations. */
class CrackGrowthTest {
    private static final String IGNORED = "materials.steel.crack_growth.compression=ignored";
    private static final double CLOSE = 1e-5;
    private static final String LOADED = PLATE + "stress: 300 MPa";
    private static final String FAILURE = "growth.probability.failure";
    private static final String SAMPLED =
            "assessments.growth.probability={method: monte-carlo, samples: 40000, seed: 1}";
    /** The share of a normal variable beyond one standard deviation, and four standard errors of it. */
    private static final double TAIL = 0.158655;

    private static final double TAIL_TOLERANCE = 0.046;

    private static final String POWER = "coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5";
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
        runMission(
                        FACTOR,
                        "stress: 200 MPa, residual_stress: " + residual + " MPa",
                        "blocks: [{min_factor: " + least + ", max_factor: 1}]",
                        law(law),
                        "counted".equals(law) ? IGNORED.replace("ignored", law) : IGNORED,
                        threshold(4))
                .assertClose(LIFE, life, CLOSE);
    }

    /** The small cycles pass the threshold on the way, at each point of the front in its own time. */
    @ParameterizedTest
    @CsvSource({"paris, 18675.835", "walker, 2398.027", "nasgro, 10474.592", "table, 13291.147"})
    void blocksGrowASurfaceCrackInAResidualField(String law, double life) {
        runMission(
                        SURFACE,
                        LOADED + ", residual_stress: 100 MPa, residual_stress_profile: [1, -6, 6]",
                        "blocks: [{min_factor: 0, max_factor: 1}, {cycles: 200, min_factor: 0.75, max_factor: 1},"
                                + " {cycles: 3, min_factor: -0.3, max_factor: 0.5}]",
                        law(law),
                        IGNORED,
                        threshold(6))
                .assertClose(LIFE, life, CLOSE);
    }

    @Test
    void onePointMayWaitBelowTheThreshold() {
        run(SURFACE, LOADED, threshold(14)).assertClose(LIFE, 64544.091, CLOSE);
    }

    /** The cold block has the lower load, but breaks the part. */
    @Test
    void eachBlockHasTheLawAndToughnessOfItsTemperature() {
        Outcome outcome = runMission(
                SURFACE,
                LOADED + ", temperature: 20 degC",
                "blocks: [{min_factor: 0, max_factor: 0.8},"
                        + " {cycles: 2, min_factor: 0, max_factor: 1, temperature: 450 degC},"
                        + " {cycles: 10, min_factor: 0.5, max_factor: 0.9, temperature: 235 degC}]",
                "materials.steel.crack_growth.coefficient={by_temperature: {20 degC: 8e-12, 450 degC: 2.5e-11}}",
                "materials.steel.fracture_toughness={by_temperature: {20 degC: 50 MPa*m^0.5, 450 degC: 80 MPa*m^0.5}}");
        outcome.assertClose(LIFE, 10560.207, CLOSE);
        outcome.assertClose(CRITICAL_SIZE, 19.52956, CLOSE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            history: [0, 1, 0.45, 0.9, -0.2, 0.6, 0.1] | 48081.001
            scatter: 1.1, blocks: [{min_stress: 0 MPa, max_stress: 300 MPa}, \
                {cycles: 40, min_stress: 180 MPa, max_stress: 240 MPa}] | 34513.007
            """)
    void aMissionMayBeAHistoryOrStresses(String mission, double life) {
        runMission(SURFACE, LOADED, mission, IGNORED).assertClose(LIFE, life, CLOSE);
    }

    /** The life is 3507.4194 at 330 MPa, and falls as the stress rises. */
    @Test
    void aLongHistoryServesTheNominalRunAndTheSamples() {
        String history = IntStream.rangeClosed(0, 40)
                .mapToObj(k -> k / 100.0 + ", " + (100 - k) / 100.0)
                .collect(Collectors.joining(", ", "history: [", "]"));
        runMission(SURFACE, PLATE + "stress: 330 MPa", history).assertClose(LIFE, 3507.4194, CLOSE);
        runMission(
                        SURFACE,
                        PLATE + "stress: {distribution: normal, mean: 300 MPa, sd: 30 MPa}",
                        history,
                        "assessments.growth.target_life=3507.4194",
                        SAMPLED)
                .assertClose(FAILURE, TAIL, TAIL_TOLERANCE);
    }

    @Test
    void aReversedTorqueCountsInFull() {
        runMission(
                        "shape: shaft-circumferential, depth: 5 mm",
                        "outer_diameter: 200 mm, inner_diameter: 80 mm, axial_force: 2000 kN, torque: 80 kN*m",
                        "blocks: [{min_factor: -1, max_factor: 1}]",
                        IGNORED)
                .assertClose(LIFE, 77483.124, CLOSE);
    }

    /** The first embedded crack breaks out on its way, and the second keeps its shape and fails before that. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shape: surface, depth: 1 mm, shape_law: beretta                       | 63818.235 | 14.22286 | 16.18039
            shape: surface, depth: 1 mm, shape_law: fixed                         | 31889.956 | 8.964781 | 22.41195
            shape: embedded, half_height: 1 mm, distance: 4 mm                    | 58341.048 | 14.40284 | 15.24011
            shape: embedded, half_height: 1 mm, distance: 4 mm, shape_law: beretta | 24457.907 | 3.964874 | 9.912185
            """)
    void theShapeFollowsItsLaw(String defect, double life, double size, double halfLength) {
        Outcome outcome = run(defect + ", half_length: 2.5 mm", LOADED);
        outcome.assertClose(LIFE, life, CLOSE);
        outcome.assertClose(CRITICAL_SIZE, size, CLOSE);
        outcome.assertClose(cell(CrackStudy.rows(outcome) - 1, "half_length"), halfLength, CLOSE);
    }

    @Test
    void thePlasticZoneSpeedsGrowth() {
        run(
                        SURFACE,
                        LOADED,
                        "materials.steel.yield_strength=400 MPa",
                        "materials.steel.tensile_strength=600 MPa",
                        "assessments.growth.plastic_zone=true")
                .assertClose(LIFE, 62142.125, CLOSE);
    }

    @Test
    void theResidualStressMayCycle() {
        run(
                        SURFACE,
                        LOADED + ", residual_stress: 60 MPa, thermal_stress: 40 MPa",
                        "assessments.growth.residual_stress_in_range=true")
                .assertClose(LIFE, 23186.801, CLOSE);
    }

    @Test
    void aFinalSizeEndsTheLifeAndItsTable() {
        Outcome outcome = run(SURFACE, LOADED, "assessments.growth.final_size=5 mm");
        int last = CrackStudy.rows(outcome) - 1;
        assertEquals("final-size", outcome.at(ENDED_BY));
        outcome.assertClose(LIFE, 42821.138, CLOSE);
        outcome.assertClose(CRITICAL_SIZE, 14.19169, CLOSE);
        outcome.assertClose(cell(last, "life"), 42821.138, CLOSE);
        outcome.assertClose(cell(last, "half_length"), 5.872587, CLOSE);
    }

    /** An endless plate has Y = 1, and so each row lies on the closed form. */
    @Test
    void theTableFollowsTheCrack() {
        Outcome outcome = run("shape: through, half_length: 1 mm", "stress: 100 MPa");
        int rows = CrackStudy.rows(outcome);
        for (int row : new int[] {1, rows / 2, rows - 1}) {
            double size = outcome.number(cell(row, "depth")) / 1000;
            outcome.assertClose(cell(row, "life"), parisLife(1e-11, 3, 100, 0.001, size), CLOSE);
            outcome.assertClose(cell(row, "stress_intensity"), 100 * Math.sqrt(Math.PI * size), CLOSE);
        }
    }

    /** The same law, converted by hand, against its closed form. */
    @ParameterizedTest
    @CsvSource({"1e-11, m, MPa*m^0.5", "3.1623e-13, mm, N/mm^1.5", "5.2236e-10, in, ksi*in^0.5"})
    void theCoefficientMayBeInOtherUnits(double coefficient, String rateUnit, String intensityUnit) {
        run(
                        "shape: through, half_length: 1 mm",
                        "stress: 100 MPa",
                        "materials.steel.crack_growth={law: paris, exponent: 3, coefficient: " + coefficient
                                + ", rate_unit: " + rateUnit + ", k_unit: " + intensityUnit + "}")
                .assertClose(LIFE, parisLife(1e-11, 3, 100, 0.001, 0.25 / Math.PI), 2e-5);
    }

    /** The target is the closed form in N and mm at m = 3.1. */
    @Test
    void aRandomExponentKeepsTheUnitsOfTheLaw() {
        run(
                        "shape: through, half_length: 1 mm",
                        "stress: 100 MPa",
                        "materials.steel.crack_growth={law: paris, coefficient: 3.1623e-13, rate_unit: mm,"
                                + " k_unit: N/mm^1.5, exponent: {distribution: normal, mean: 3, sd: 0.1}}",
                        "assessments.growth.target_life=" + parisLife(3.1623e-13, 3.1, 100, 1, 250 / Math.PI),
                        SAMPLED)
                .assertClose(FAILURE, TAIL, TAIL_TOLERANCE);
    }

    /** The reference has 2,048 Sobol points, and the coefficient integrated exactly. */
    @Test
    void aRandomSurfaceCrackHasTheSampledProbability() {
        run(
                        "shape: surface, depth: {distribution: lognormal, mean: 1 mm, sd: 0.3 mm},"
                                + " aspect_ratio: {distribution: uniform, min: 0.2, max: 1.5}",
                        PLATE + "stress: {distribution: normal, mean: 300 MPa, sd: 25 MPa}",
                        "materials.steel.fracture_toughness={distribution: normal, mean: 50 MPa*m^0.5, sd: 4 MPa*m^0.5}",
                        "materials.steel.crack_growth.coefficient={distribution: lognormal, mean: 1e-11, sd: 3e-12}",
                        "assessments.growth.target_life=100000",
                        SAMPLED)
                .assertClose(FAILURE, 0.6106, 0.016);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            break-through | 1311763.7 | 10 | shape: surface, depth: 1 mm, half_length: 2.5 mm \
                | stress: 100 MPa, thickness: 10 mm, width: 400 mm
            break-through | 1403240.5 | 8.733428 | shape: surface, depth: 1 mm, half_length: 2.5 mm \
                | stress: 100 MPa, thickness: 40 mm, width: 20 mm
            fracture | 883754.15 | 31.58114 | shape: surface, depth: 2 mm, half_length: 5 mm \
                | bending_stress: 150 MPa, thickness: 40 mm, width: 400 mm
            break-out | 79296.727 | 10 | shape: embedded, half_height: 1 mm, half_length: 2 mm, distance: 10 mm \
                | stress: 300 MPa, thickness: 40 mm, width: 400 mm
            end-of-table | 900414.8 | 10 | shape: table, depth: 1 mm, geometry_factors: \
                [{depth: 0 mm, factor: 1.1}, {depth: 4 mm, factor: 0.8}, {depth: 10 mm, factor: 1.4}] | stress: 100 MPa
            """)
    void aLifeSaysWhyItEnds(String cause, double life, double size, String defect, String location) {
        Outcome outcome = run(defect, location);
        assertEquals(cause, outcome.at(ENDED_BY));
        outcome.assertClose(LIFE, life, CLOSE);
        outcome.assertClose(CRITICAL_SIZE, size, CLOSE);
    }

    /** K is 5.33 for the surface crack. For the table it starts at 6.73, and is below 6 from 3.5 mm on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no-growth | shape: surface, depth: 1 mm, half_length: 2.5 mm
            arrest    | shape: table, depth: 1 mm, geometry_factors: \
                [{depth: 1 mm, factor: 1.2}, {depth: 5 mm, factor: 0.2}, {depth: 20 mm, factor: 2}]
            """)
    void aCrackBelowTheThresholdLastsForEver(String cause, String defect) {
        Outcome outcome = run(defect, PLATE + "stress: 100 MPa", threshold(6));
        assertEquals(cause, outcome.at(ENDED_BY));
        assertEquals(true, outcome.at(LIFE + ".unbounded"));
    }

    @Test
    void anUnstableCrackHasNoLife() {
        Outcome outcome = run(SURFACE, PLATE + "stress: 1000 MPa");
        assertEquals("first-load-fracture", outcome.at(ENDED_BY));
        assertEquals(0, outcome.number(LIFE));
        outcome.assertClose(INTENSITY, 53.34323, CLOSE);
    }

    /** The critical size would be 80 km. */
    @Test
    void aCrackThatNothingStopsRunsAway() {
        Outcome outcome = run("shape: through, half_length: 1 mm", "stress: 0.1 MPa");
        assertEquals("runaway", outcome.at(ENDED_BY));
        outcome.assertClose(LIFE, parisLife(1e-11, 3, 0.1, 0.001, 1e4), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            materials.steel.crack_growth.gamma=0.5        | the law paris does not use it
            materials.steel.crack_growth.law=walker       | 'gamma' is missing
            materials.steel.growth_threshold=60 MPa*m^0.5 | must be below the fracture_toughness
            assessments.growth.plastic_zone=true          | 'yield_strength' is missing
            """)
    void refusesAnIncompleteLaw(String setting, String words) {
        run(SURFACE, LOADED, setting).assertRefused(words);
    }

    private static String law(String name) {
        return "materials.steel.crack_growth={" + LAWS.get(name) + "}";
    }

    private static String threshold(double range) {
        return "materials.steel.growth_threshold=" + range + " MPa*m^0.5";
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
        run("shape: surface, depth: 2 mm, half_length: 2 mm, shape_law: fixed", LOADED)
                .assertClose(LIFE, 46640.279, CLOSE);
    }

    /** Paris's closed form for a range of 200 MPa, from 1 to 4 mm. */
    @Test
    void aCycleWhollyInCompressionMayCount() {
        CrackStudy.runMission(
                        CrackStudy.FACTOR,
                        "stress: 200 MPa",
                        "blocks: [{min_factor: -1, max_factor: 0}]",
                        "materials.steel.crack_growth.compression=counted",
                        "assessments.growth.final_size=4 mm")
                .assertClose(LIFE, Math.sqrt(1000) / (1e-11 * Math.pow(1.12 * 200 * Math.sqrt(Math.PI), 3)), CLOSE);
    }

    @Test
    void theHistoryNamesTheBreakOutAndTheLoadCaseThatFails() {
        Outcome outcome = CrackStudy.runMission(
                "shape: embedded, half_height: 1 mm, half_length: 2.5 mm, distance: 4 mm",
                LOADED,
                "blocks: [{min_factor: 0, max_factor: 1}], overspeed: 1.02");
        outcome.assertSays("growth.tables.crack_history", "after break-out");
        assertEquals("fails: overspeed", outcome.at(cell(CrackStudy.rows(outcome) - 1, "name")));
    }
}
