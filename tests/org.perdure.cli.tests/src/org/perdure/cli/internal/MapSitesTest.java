package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.cli.internal.MapStudy.MAP;
import static org.perdure.cli.internal.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void aNodeThatIsSafeOnTheOtherSideIsWarnedOf() throws IOException {
        nodes("1,1,100,0,20~2,1,100,0,20~3,1,1200,0,20~1,2,600,0,20~2,2,600,0,20~3,2,-200,0,20")
                .with(
                        STATIC,
                        RESULTS + "stress=1",
                        RESULTS + "thermal_stress=2",
                        RESULTS + "thermal_scatter=1",
                        MAP + "solve={for: " + RESULTS + "thermal_scatter, between: [0.5, 2]}")
                .run()
                .assertSays(WARNINGS, "such as 3, are safe on the other side");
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

    @ParameterizedTest
    @CsvSource({"-570, true", "30, false"})
    void aPrimaryStressAlongTheCrackIsWarnedOf(int along, boolean warns) throws IOException {
        Outcome outcome = nodes("1,1," + along + ",40,20~1,2,0,260,20")
                .with(MAP + "mechanism=sintap", RESULTS + "stress=1", RESULTS + "thermal_stress=2")
                .run();
        assertEquals(warns, String.valueOf(outcome.at(WARNINGS)).contains("Lr is too low"));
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
                .assertSays(WARNINGS, "are missing from some step");
    }
}
