package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.MapStudy.MAP;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Block;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** A plate of 10 mm along y, whose halves are butt welded at x = 40 mm. */
class WeldsOfSolidsTest {
    private static final String RANGE = "map.nominal.stress_range";
    private static final String WORST = "map.map.welds[0].worst.";

    @TempDir
    private Path folder;

    /** With no width it is a flat ring far from its axis. */
    private MapStudy plate(int width, int divisions, Function<double[], double[]> field) throws IOException {
        MapStudy study = MapStudy.in(folder)
                .with(
                        RESULTS + "regions={left: {x: [0 mm, 1040 mm]}, right: {x: [1040 mm, 2000 mm]}}",
                        "materials.steel.yield_strength=600 MPa",
                        "components.part.welds={butt: {between: [left, right]}}",
                        "assessments.map={mechanism: weld-sn, at: part/butt, curve: IIW-2016/FAT90, curve_deviation: -2}");
        new Block(new int[] {80, 10, width}, new int[] {divisions, 12, width / 20}, false)
                .write(
                        study.model(),
                        1000,
                        place -> field.apply(new double[] {Math.abs(place[0] - 1040), place[1] / 5 - 1, place[2]}));
        return width == 0 ? study.with(RESULTS + "axisymmetric_about=y") : study;
    }

    /** Of 50 + 60s + 40s³ over s from −1 to 1, the mean is 50 and the linear part 60 + 3·40/5. The toe's nodes hold a peak besides. */
    @ParameterizedTest
    @ValueSource(ints = {60, 0})
    void theStressIsExtrapolatedOrLinearised(int width) throws IOException {
        MapStudy study = plate(width, 16, at -> new double[] {
                    at[0] == 0 ? 900 : (1 - at[0] / 100) * (50 + 60 * at[1] + 40 * Math.pow(at[1], 3)), 0, 0, 0, 0, 0
                })
                .with(RESULTS + "symmetry_planes=" + (width == 0 ? "[]" : "[{z: 0 mm}, {z: 60 mm}]"));
        Outcome surface = study.run();
        surface.assertClose(RANGE, 150, 1e-3);
        surface.assertClose("map.nominal.membrane_range", 50, 1e-3);
        surface.assertClose(WORST + "thickness", 10, 1e-3);
        study.with(MAP + "structural_stress=linearised").run().assertClose(RANGE, 134, 2e-3);
    }

    /** The stress rises towards one narrow edge, which gets the places 4, 8 and 12 mm, and so meets a parabola. */
    @Test
    void aToeOnThePlatesEdgeHasThePlatesThickness() throws IOException {
        Outcome outcome = plate(60, 20, at ->
                        new double[] {(200 - 4 * at[0] + at[0] * at[0] / 10) * at[2] / 60, 0, 0, 0, 0, 0})
                .run();
        outcome.assertClose(RANGE, 200, 1e-3);
        outcome.assertClose(WORST + "thickness", 10, 1e-3);
        assertEquals(List.of(), outcome.at("map.warnings"));
    }

    /** The weld metal is in neither set, and its faces are flush. The bottom has the membrane and the bending stress. */
    @Test
    void aToeLiesWhereAPlatesSetEnds() throws IOException {
        plate(60, 16, at -> new double[] {100 - 50 * at[1], 0, 0, 0, 0, 0})
                .with(RESULTS + "regions={left: {x: [0 mm, 1035 mm]}, right: {x: [1045 mm, 2000 mm]}}")
                .run()
                .assertClose(RANGE, 150, 1e-3);
    }

    @Test
    void twoLayersOfLinearSolidsCannotShowBending() throws IOException {
        MapStudy study = plate(60, 16, at -> new double[6]);
        new Block(new int[] {80, 10, 60}, new int[] {16, 2, 3}, false).write(study.model(), 1000, place ->
                new double[] {20 * place[1] - 100, 0, 0, 0, 0, 0});
        study.run().assertDiagnosed("map", "invalid toe-mesh-layers");
    }

    @Test
    void solidsHaveNoJointsOfShells() throws IOException {
        plate(60, 4, at -> new double[] {100, 0, 0, 0, 0, 0})
                .with("components.part.welds=auto", MAP + "at=part/welds")
                .run()
                .assertRefused("no joint between shells");
    }
}
