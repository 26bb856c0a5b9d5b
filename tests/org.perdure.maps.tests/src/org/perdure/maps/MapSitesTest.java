package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.MapStudy.MAP;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Block;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** What is settled at a node before the scatter, the mission or a solve acts on it hides nothing worse. */
class MapSitesTest {
    private static final String LIFE = "map.nominal.life";
    private static final String WARNINGS = "map.warnings";
    private static final String STATIC = "assessments.map={mechanism: static, at: part/*}";

    @TempDir
    private Path folder;

    /** Each row is a node, a step, sxx, syy and a temperature. */
    private MapStudy nodes(String rows) throws IOException {
        return MapStudy.in(folder)
                .table("node,step,sxx,syy,temperature,sxy\n" + rows.replace("~", ",0\n") + ",0\n")
                .with(RESULTS + "temperature_unit=degC");
    }

    /** The step is at 380 MPa as written, and at 560 MPa with the factor. */
    @Test
    void aThermalFactorMayMakeAStepThePeak() throws IOException {
        nodes("1,1,400,0,20~1,2,180,0,20")
                .with(
                        "assessments.map={mechanism: weld-sn, at: part/*, curve: IIW-2016/FAT90, curve_deviation: -2}",
                        RESULTS + "stress=1",
                        RESULTS + "thermal_scatter=2",
                        RESULTS + "steps=[{stress_factor: 0.5, thermal_stress: 2}]")
                .run()
                .assertClose(LIFE, 2e6 * Math.pow(90 / 560.0, 3), 1e-6);
    }

    /** The full load is the worst step almost up to the solution, but only the other reaches 900 MPa. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 9, 18, 19})
    void aSolveFollowsTheStepThatFails(int end) throws IOException {
        nodes("1,1,899,0,20~1,2,200,0,20")
                .with(
                        STATIC,
                        RESULTS + "stress=1",
                        RESULTS + "thermal_scatter=1",
                        RESULTS + "steps=[{stress_factor: 0.2, thermal_stress: 2}]",
                        MAP + "solve={for: " + RESULTS + "thermal_scatter, between: [1, " + end + "]}")
                .run()
                .assertClose("map.solution", (900 - 0.2 * 899) / 200, 1e-6);
    }

    private Outcome solveForThermalFactor(String rows, String bracket) throws IOException {
        return nodes(rows)
                .with(
                        STATIC,
                        RESULTS + "stress=1",
                        RESULTS + "thermal_stress=2",
                        RESULTS + "thermal_scatter=1",
                        MAP + "solve={for: " + RESULTS + "thermal_scatter, between: " + bracket + "}")
                .run();
    }

    /** Two nodes yield above a factor of 4/3. The third does so below 0.75, or below 1.5. */
    @Test
    void aNodeThatIsSafeOnTheOtherSideLimitsTheSolutionToo() throws IOException {
        String rows = "1,1,100,0,20~2,1,100,0,20~3,1,%d,0,20~1,2,600,0,20~2,2,600,0,20~3,2,-200,0,20";
        Outcome window = solveForThermalFactor(rows.formatted(1050), "[0.5, 2]");
        window.assertClose("map.solution", 0.75, 1e-6);
        assertEquals("above", window.at("map.solution.safe_side"));
        window.assertSays(WARNINGS, "just meets the criterion at about 1.33");
        assertUnsolved(solveForThermalFactor(rows.formatted(1200), "[0.5, 2]"), "node 3 or node 1 fails all the way");
    }

    private static void assertUnsolved(Outcome outcome, String words) {
        assertEquals(2, outcome.status(), outcome.out());
        assertTrue(outcome.err().contains(words), outcome.err());
    }

    /** The first node is safe from 7/6 to 25/6, and the second up to 16/3. */
    @Test
    void aNodeThatFailsAtBothEndsGivesBothEdges() throws IOException {
        Outcome outcome = solveForThermalFactor("1,1,1600,0,20~2,1,100,0,20~1,2,-600,0,20~2,2,150,0,20", "[1, 6]");
        outcome.assertClose("map.solution", 7 / 6.0, 1e-6);
        assertEquals("above", outcome.at("map.solution.safe_side"));
        outcome.assertSays(WARNINGS, "at about 4.16");
    }

    /** The primary stress lies wholly along the crack. */
    @Test
    void aStepsFactorCountsInLrWithNoPrimaryStressAcrossTheCrack() throws IOException {
        nodes("1,1,0,-450,20~1,2,300,0,20")
                .with(
                        MAP + "mechanism=sintap",
                        RESULTS + "stress=1",
                        RESULTS + "thermal_stress=2",
                        RESULTS + "steps=[{stress_factor: 1.4, thermal_stress: 2}]")
                .run()
                .assertClose("map.nominal.lr", 1.4 * 450 / 900, 1e-6);
    }

    @Test
    void harmlessNodesDoNotDecideTheSafeSide() throws IOException {
        solveForThermalFactor(
                        "1,1,500,0,20~2,1,400,0,20~3,1,300,0,20~4,1,300,0,20~5,1,300,0,20~"
                                + "1,2,300,0,20~2,2,150,0,20~3,2,-10,0,20~4,2,-10,0,20~5,2,-10,0,20",
                        "[1, 5]")
                .assertClose("map.solution", (900 - 500) / 300.0, 1e-6);
    }

    /** The full load yields at any factor, while the step has a root of its own. */
    @Test
    void aNodeThatFailsThroughoutLeavesNoSolution() throws IOException {
        assertUnsolved(
                nodes("1,1,950,0,20~1,2,200,0,20")
                        .with(
                                STATIC,
                                RESULTS + "stress=1",
                                RESULTS + "thermal_scatter=1",
                                RESULTS + "steps=[{stress_factor: 0.2, thermal_stress: 2}]",
                                MAP + "solve={for: " + RESULTS + "thermal_scatter, between: [1, 9]}")
                        .run(),
                "node 1 fails all the way from 1 to 9");
    }

    @Test
    void aCycleGrowsByTheLawOfItsHotStep() throws IOException {
        nodes("1,1,400,0,20~1,2,300,0,450")
                .with(
                        "materials.steel.crack_growth.coefficient={by_temperature: {20 degC: 8e-12, 450 degC: 4e-11}}",
                        RESULTS + "stress=1",
                        RESULTS + "steps=[2]")
                .run()
                .assertClose("map.nominal.life", MapStudy.life(400, 1) / 4, 1e-6);
    }

    /** At 600 °C the yield strength is 300 MPa. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"temperature=2 | [{name: a, stress: 1}]", "stress=1 | [{stress: 2, thermal_stress: 3}]"})
    void aStepFindsItsTemperatures(String key, String steps) throws IOException {
        Path file = Files.writeString(folder.resolve("thermal"), "node,sxx,syy,sxy\n1,0,0,0\n");
        nodes("1,1,100,0,20~1,2,100,0,600")
                .with(
                        STATIC,
                        "materials.steel.yield_strength={by_temperature: {20 degC: 900 MPa, 600 degC: 300 MPa}}",
                        RESULTS + "file=[model, " + file.getFileName() + "]",
                        RESULTS + key,
                        RESULTS + "steps=" + steps)
                .run()
                .assertClose("map.nominal.safety_factor", 3, 1e-5);
    }

    /** At overspeed K is 1.44·400·√(π·0.002) = 45.7 MPa√m. */
    @Test
    void anOverspeedHoldsAtTheGreatestStepsOwnTemperature() throws IOException {
        nodes("1,1,400,0,20~1,2,200,0,300")
                .with(
                        "materials.steel.fracture_toughness={by_temperature: {20 degC: 45 MPa*m^0.5, 300 degC: 120 MPa*m^0.5}}",
                        "defects.crack.depth=2 mm",
                        "missions={duty: {overspeed: 1.2}}",
                        MAP + "mission=duty")
                .run()
                .assertSays("map.ended_by", "first-load-fracture");
    }

    /** The crack lies across y, where the thermal stress is. Lr is von Mises's stress over the yield strength. */
    @ParameterizedTest
    @ValueSource(strings = {"stress=1 thermal_stress=2", "stress=3 steps=[{stress:~1,~thermal_stress:~2}]"})
    void aPrimaryStressAlongTheCrackCountsInLr(String loads) throws IOException {
        Outcome outcome = nodes("1,1,-570,40,20~1,2,0,260,20~1,3,0,10,20")
                .with(MAP + "mechanism=sintap")
                .with(Stream.of(loads.split(" "))
                        .map(key -> RESULTS + key.replace('~', ' '))
                        .toArray(String[]::new))
                .run();
        outcome.assertClose("map.nominal.lr", Math.sqrt(570 * 570 + 570 * 40 + 40 * 40) / 900, 1e-6);
    }

    /** The primary hoop stress rises from 10 MPa at the bore to 400 MPa within the wall. */
    @Test
    void aProfileDoesNotKeepLrLow() throws IOException {
        MapStudy study = MapStudy.in(folder);
        Block block = new Block(new int[] {40, 200, 0}, new int[] {8, 2, 0}, false);
        block.write(study.model(), 100, place -> new double[] {0, -570, 10 + 10 * (place[0] - 100), 0, 0, 0});
        block.write(folder.resolve("thermal"), 100, place -> new double[] {0, 0, 400, 0, 0, 0});
        study.with(
                        MAP + "mechanism=sintap",
                        MAP + "reference_stress=averaged",
                        MAP + "nodes=[10]",
                        "defects.crack={shape: surface, aspect_ratio: 0.5, depth: 5 mm}",
                        RESULTS + "file=[model, thermal]",
                        RESULTS + "axisymmetric_about=y",
                        RESULTS + "stress=1",
                        RESULTS + "thermal_stress=2")
                .run()
                .assertClose("map.nominal.lr", Math.sqrt(570 * 570 + 570 * 10 + 10 * 10) / 900, 0.02);
    }

    /** Between two elements, the higher of the node's temperatures counts: 510 °C, at which the strength is 390 MPa. */
    @Test
    void theHighestOfANodesTemperaturesCounts() throws IOException {
        MapStudy.in(folder)
                .table("Field Output Report\n\nElement Label  Node Label  S.S11  S.S22  S.S12  TEMP\n" + "-".repeat(40)
                        + "\n 1 7 100 0 0 505\n 2 7 100 0 0 510\n 3 7 100 0 0 500\n")
                .with(
                        STATIC,
                        RESULTS + "temperature_unit=degC",
                        "materials.steel.yield_strength={by_temperature: {0 degC: 900 MPa, 600 degC: 300 MPa}}")
                .run()
                .assertClose("map.nominal.safety_factor", 3.9, 1e-5);
    }

    /** Under a reversed load, a field and its negative are one problem. */
    @Test
    void aProfileErrsToTheSafeSideInEitherSense() throws IOException {
        double[] lives = new double[2];
        for (int k = 0; k < lives.length; k++) {
            int sign = 1 - 2 * k;
            MapStudy study = MapStudy.in(folder);
            new Block(new int[] {40, 200, 0}, new int[] {40, 2, 0}, false).write(study.model(), 100, place ->
                    new double[] {0, 0, sign * (280 + 420 * Math.exp((100 - place[0]) / 2)), 0, 0, 0});
            lives[k] = study.with(
                            RESULTS + "axisymmetric_about=y",
                            "defects.crack={shape: surface, aspect_ratio: 0.5, depth: 0.5 mm}",
                            "missions={duty: {blocks: [{min_factor: -1, max_factor: 1}]}}",
                            MAP + "mission=duty",
                            MAP + "nodes=[42]")
                    .run()
                    .number(LIFE);
        }
        assertEquals(lives[0], lives[1], 1e-4 * lives[0]);
    }

    @Test
    void aFaceThatOneStepLacksIsWarnedOf() throws IOException {
        String table =
                "Step: %s\nField Output reported at nodes for part: A-1\n\n%s\n%s\n" + "-".repeat(40) + "\n%s\n\n";
        String names = "  S.S11   S.S22   S.S12";
        String first = " @Loc 1  @Loc 1  @Loc 1";
        MapStudy.in(folder)
                .table("Field Output Report\n"
                        + table.formatted(
                                "a",
                                "Node Label " + names + " " + names,
                                "           " + first + " " + first.replace('1', '2'),
                                "1 100 0 0 700 0 0")
                        + table.formatted("b", "Node Label " + names, "           " + first, "1 50 0 0"))
                .with(STATIC, RESULTS + "stress=1", RESULTS + "thermal_stress=2")
                .run()
                .assertSays(WARNINGS, "in some steps but not in all");
    }
}
