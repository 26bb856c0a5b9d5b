package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perdure.testing.MapStudy.MAP;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Block;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** A map's stress that is extrapolated to a weld's toe, or raised to von Mises's. */
class NodeStressTest {
    private static final String RANGE = "map.nominal.stress_range";
    private static final String SHEAR = MAP + "equivalent_stress=von-mises";
    private static final String EXTRAPOLATE = MAP + "extrapolate=";

    @TempDir
    private Path folder;

    private MapStudy weld() {
        return MapStudy.in(folder)
                .with("assessments.map={mechanism: weld-sn, at: part/*, curve: IIW-2016/FAT90, curve_deviation: -2}");
    }

    /** A node for each mm. The toe, at x = 0, has a peak on top of 200 − 4x + x²/10. */
    private MapStudy toe(int width) throws IOException {
        MapStudy study = weld().with(MAP + "nodes=[1]", "components.part.every_node={thickness: 10 mm}");
        int offset = width == 0 ? 100 : 0;
        new Block(new int[] {20, 10, width}, new int[] {20, 2, width / 5}, false)
                .write(study.model(), offset, place -> {
                    double x = place[0] - offset;
                    return new double[] {x == 0 ? 900 : 200 - 4 * x + x * x / 10, 0, 0, 0, 0, 0};
                });
        return width == 0 ? study.with(RESULTS + "axisymmetric_about=y") : study;
    }

    /** The parabola is met exactly. The line through 185.6 MPa at 4 mm and 170 MPa at 10 mm gives 196 MPa. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10 | 0.4t, 0.9t, 1.4t | 200", "10 | 10 mm, 0.4t | 196", "0 | 4 mm, 8 mm, 12 mm | 200"})
    void theToeGetsTheStructuralStress(int width, String distances, double stress) throws IOException {
        Outcome outcome = toe(width)
                .with(EXTRAPOLATE + "{along: [2, 0, 0], distances: [" + distances + "]}")
                .run();
        outcome.assertClose(RANGE, stress, 1e-6);
        outcome.assertClose("map.nominal.life", 2e6 * Math.pow(90 / stress, 3), 1e-5);
        assertFalse(String.valueOf(outcome.at("map.warnings")).contains("own element"));
    }

    @Test
    void aReadingInTheToesOwnElementIsWarnedOf() throws IOException {
        toe(10).with(EXTRAPOLATE + "{along: [1, 0, 0], distances: [0.95 mm, 3 mm]}")
                .run()
                .assertSays("map.warnings", "own element");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            along: [-1, 0, 0], distances: [0.4t, 1t]  | no free surface with a stress 4 mm from node 1
            along: [1, 1, 1], distances: [0.4t, 1t]   | no free surface
            along: [1, 0, 0], distances: [1t, 3t]     | 30 mm from node 1
            along: [1, 0, 0], distances: [7 mm, 0.7t] | different distances
            along: [0, 0, 0], distances: [0.4t, 1t]   | needs a direction
            distances: [0.4t, 1t]                     | the direction away from the weld
            """)
    void aWayOffTheSurfaceIsRefused(String keys, String cause) throws IOException {
        toe(10).with(EXTRAPOLATE + "{" + keys + "}").run().assertRefused(cause);
    }

    /** In pure shear von Mises's stress is √3 times the principal one. Under tension from all sides it is the lesser, and earns nothing. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,0,0,100 | 173.20508", "100,0,0,0 | 100", "100,80,60,0 | 100", "-200,100,0,0 | 264.57513"})
    void shearCountsIfAskedFor(String stress, double range) throws IOException {
        weld().table("node,sxx,syy,szz,sxy,syz,sxz\n1," + stress + ",0,0\n")
                .with(SHEAR)
                .run()
                .assertClose(RANGE, range, 1e-6);
    }

    @Test
    void aReversedShearStaysReversed() throws IOException {
        MapStudy study = weld().table("node,step,sxx,syy,sxy\n1,1,0,0,100\n1,2,0,0,-100\n");
        study.run().assertClose(RANGE, 200, 1e-6);
        study.with(SHEAR).run().assertClose(RANGE, 200 * Math.sqrt(3), 1e-6);
    }

    @Test
    void aCrackTakesNeither() throws IOException {
        MapStudy.in(folder)
                .table("node,sxx,syy,sxy\n1,0,0,100\n")
                .with(SHEAR)
                .run()
                .assertRefused("a crack is assessed");
    }

    @Test
    void aShellMayLackItsBending() throws IOException {
        Block.of(10, 10, 0, 1).write(weld().model(), 0, place -> new double[] {100, 0, 0, 0, 0, 0});
        weld().run().assertSays("map.warnings", "no bending");
    }

    /** Twenty reversals of shear, about a steady pull that has the widest range but never cycles on their plane. */
    @Test
    void aVibrationIsFoundOnItsOwnPlane() throws IOException {
        MapStudy study = weld().table(IntStream.rangeClosed(1, 40)
                .mapToObj(step -> "1," + step + ",300,0,0,0," + (step % 2 == 0 ? 100 : -100) + ",0\n")
                .collect(Collectors.joining("", "node,step,sxx,syy,szz,sxy,syz,sxz\n", "")));
        study.run().assertClose("map.nominal.life", 2e6 * Math.pow(90 / 200.0, 3) / 20, 1e-6);
        study.with(SHEAR).run().assertClose("map.nominal.life", 2e6 * Math.pow(90 / (200 * Math.sqrt(3)), 3) / 20, 0.1);
    }

    /** Von Mises's stress of 150 and −150 MPa is √3 times either. */
    @Test
    void theShearOfAResidualStressCreeps() throws IOException {
        double uniaxial = creep().table("node,sxx,syy,sxy,temperature\n1," + 150 * Math.sqrt(3) + ",0,0,550\n")
                .run()
                .number("map.nominal.life");
        creep().table("node,step,sxx,syy,sxy,temperature\n1,1,150,0,0,550\n1,2,0,-150,0,550\n")
                .with(RESULTS + "stress=1", RESULTS + "residual_stress=2")
                .run()
                .assertClose("map.nominal.life", uniaxial, 1e-6);
    }

    private MapStudy creep() {
        return MapStudy.in(folder)
                .with(
                        "assessments.map={mechanism: creep, at: part/*}",
                        RESULTS + "temperature_unit=degC",
                        "materials.steel.creep_rupture={law: larson-miller, constant: 20, tests: [{stress: 300 MPa, temperature: 550 degC, time: 1000 h}, {stress: 100 MPa, temperature: 550 degC, time: 1e5 h}]}");
    }

    @Test
    void onePastTemperatureForAllNodesIsWarnedOf() throws IOException {
        MapStudy study = creep().table("node,sxx,syy,sxy,temperature\n1,150,0,0,550\n");
        study.with(MAP + "past_service=[{time: 100 h, temperature: 500 degC}]")
                .run()
                .assertSays("map.warnings", "at every node");
        assertFalse(study.with(MAP + "past_service=[{time: 100 h}]").run().out().contains("at every node"));
    }

    @Test
    void theReadingsDoNotMoveInASolve() throws IOException {
        MapStudy study = toe(10).with(
                        MAP + "target_life=180000",
                        MAP + "solve={for: components.part.every_node.thickness, between: [8 mm, 12 mm]}");
        study.with(EXTRAPOLATE + "{along: [1, 0, 0], distances: [0.4t, 1t]}")
                .run()
                .assertRefused("write its distances as lengths");
    }

    @Test
    void aWayAlongTheToeIsWarnedOf() throws IOException {
        MapStudy study = toe(10).with(MAP + "nodes=[1, 22]");
        study.with(EXTRAPOLATE + "{along: [0, 1, 0], distances: [1 mm, 3 mm]}")
                .run()
                .assertSays("map.warnings", "not square");
        study.with(MAP + "nodes=[1, 22, 11, 12]", EXTRAPOLATE + "{along: [1, 0, 0], distances: [1 mm, 3 mm]}")
                .run()
                .assertSays("map.warnings", "not square");
        assertFalse(study.with(EXTRAPOLATE + "{along: [1, 0, 0], distances: [1 mm, 3 mm]}")
                .run()
                .out()
                .contains("not square"));
    }

    @Test
    void aBlocksOwnStressIsWarnedOf() throws IOException {
        weld().table("node,sxx,syy,sxy\n1,150,0,0\n")
                .with(
                        "missions={duty: {blocks: [{min_factor: 0, max_factor: 1}, {min_stress: 0 MPa, max_stress: 50 MPa}]}}",
                        MAP + "mission=duty")
                .run()
                .assertSays("map.warnings", "max_stress in missions.duty.blocks");
    }
}
