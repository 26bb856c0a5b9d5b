package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.MapStudy.MAP;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** A map finds the worst plane of stresses that are out of proportion. */
class WorstPlaneTest {
    private static final String LIFE = "map.nominal.life";
    private static final int NODES = 60;
    private static final int PLANES = 4000;

    @TempDir
    private Path folder;

    /** The steps of each node, as xx, yy, zz, xy, yz, xz. */
    private MapStudy study(List<double[][]> nodes) throws IOException {
        StringBuilder table = new StringBuilder("node,step,sxx,syy,szz,sxy,syz,sxz\n");
        for (int step = 0; step < nodes.get(0).length; step++) {
            for (int node = 0; node < nodes.size(); node++) {
                table.append(Arrays.stream(Arrays.copyOf(nodes.get(node)[step], 6))
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",", node + 1 + "," + (step + 1) + ",", "\n")));
            }
        }
        return MapStudy.in(folder).table(table.toString());
    }

    private MapStudy node(double[]... steps) throws IOException {
        return study(List.<double[][]>of(steps));
    }

    private static MapStudy weld(MapStudy study, int slope) {
        return study.with("assessments.map={mechanism: weld-sn, at: part/*, curve: user, curve_deviation: -2,"
                + " user_curve: {stress_range: 90 MPa, cycles: 2e6, slope: " + slope + "}}");
    }

    private static double[] stress(double... components) {
        return components;
    }

    /** As along and across a weld. */
    @Test
    void aGreaterResidualStressDoesNotHideTheCycle() throws IOException {
        MapStudy study = node(stress(0, 150), stress(400)).with(RESULTS + "stress=1", RESULTS + "residual_stress=2");
        study.run().assertClose(LIFE, MapStudy.life(150, 1), 1e-6);
        weld(study, 3).run().assertClose(LIFE, 432_000, 1e-6);
    }

    /**
     * The widest range is shut by the residual stress. The worst plane is just open, with 5/7 of x and 2/7 of y, so its
     * range is 2000/7 MPa and the crack has no critical size.
     */
    @Test
    void aCrackFindsThePlaneBetween() throws IOException {
        node(stress(300, 250, 200), stress(-400, 0, 100))
                .with(RESULTS + "stress=1", RESULTS + "residual_stress=2")
                .run()
                .assertClose(LIFE, 2 * Math.sqrt(1000) / (1e-11 * Math.pow(2000 / 7.0 * Math.sqrt(Math.PI), 3)), 0.02);
    }

    @Test
    void aGreaterStartUpStepDoesNotHideTheMissionsCycles() throws IOException {
        node(stress(0, 150), stress(400))
                .with(
                        RESULTS + "stress=1",
                        RESULTS + "steps=[{name: start, stress: 2}]",
                        "missions={duty: {count_startup: false, blocks: [{min_factor: 0, max_factor: 1}]}}",
                        MAP + "mission=duty")
                .run()
                .assertClose(LIFE, MapStudy.life(150, 1), 1e-6);
    }

    /** K is 140·√(π·0.01) = 24.8 MPa√m in the cold step, and 70.9 in the hot one. */
    @Test
    void aLesserColdStepBreaksItsOwnPlane() throws IOException {
        MapStudy.in(folder)
                .table("node,step,sxx,syy,sxy,temperature\n1,1,400,0,0,300\n1,2,0,140,0,0\n")
                .with(
                        RESULTS + "temperature_unit=degC",
                        RESULTS + "stress=1",
                        RESULTS + "steps=[{name: cold, stress: 2, temperature: 2}]",
                        "materials.steel.fracture_toughness={by_temperature: {0 degC: 24 MPa*m^0.5, 300 degC: 100 MPa*m^0.5}}",
                        "defects.crack.depth=10 mm")
                .run()
                .assertSays("map.ended_by", "first-load-fracture");
    }

    /** A shaft under a steady pull and 20 cycles of torsion, which start from rest and are drawn in several steps each. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void aVibrationCountsHoweverItIsStepped(int steps) throws IOException {
        double[][] loads = IntStream.rangeClosed(0, 20 * steps)
                .mapToObj(k ->
                        k == 0 ? new double[6] : stress(300, 0, 0, 100 * Math.sin(2 * Math.PI * k / steps), 0, 0))
                .toArray(double[][]::new);
        MapStudy study = weld(node(loads), 3);
        Outcome normal = study.run();
        normal.assertClose(LIFE, 2e6 * Math.pow(90 / worst(plane -> equivalentRange(loads, plane, 3)), 3), 0.01);

        // Each cycle has a range of √3·200 MPa, as has the start.
        study.with(MAP + "equivalent_stress=von-mises")
                .run()
                .assertClose(LIFE, 2e6 * Math.pow(90 / (200 * Math.sqrt(3)), 3) / 20.5, 0.03);
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "3, 3", "12, 3", "12, 5", "12, 10"})
    void randomStepsGetTheLifeOfAFullSearchWithinTwoPercent(int steps, int slope) throws IOException {
        List<double[][]> nodes = randomNodes(steps);
        List<MapStudy.Row> rows = weld(study(nodes), slope).rows();
        for (int node = 0; node < NODES; node++) {
            double[][] loads = nodes.get(node);
            assertNear(
                    worst(plane -> equivalentRange(loads, plane, slope)),
                    90 * Math.pow(2e6 / rows.get(node).number("life"), 1.0 / slope),
                    0.02 / slope);
        }
    }

    /** Goodman's line, for a load from rest and a residual stress three times its size. */
    @Test
    void aRandomResidualStressGetsTheSafetyFactorOfAFullSearch() throws IOException {
        List<double[][]> nodes = randomNodes(2);
        nodes.forEach(node -> Arrays.setAll(node[0], k -> node[0][k] / 3));
        List<MapStudy.Row> rows = study(nodes)
                .with(
                        RESULTS + "stress=1",
                        RESULTS + "residual_stress=2",
                        "materials.steel={fatigue_strength: 200 MPa, tensile_strength: 1200 MPa}",
                        "assessments.map={mechanism: hcf, at: part/*, multiaxial: normal-stress}")
                .rows();
        for (int node = 0; node < NODES; node++) {
            double[][] both = nodes.get(node);
            assertNear(
                    worst(plane -> Math.abs(across(both[0], plane)) / 2 / 200
                            + Math.max(across(both[0], plane) / 2 + across(both[1], plane), 0) / 1200),
                    1 / rows.get(node).number("safety_factor"),
                    0.002);
        }
    }

    /** A crack grows by the part of its range in which it is open. With the exponent 2, N = ln(4 mm/1 mm)/(C·π·range²). */
    @Test
    void aRandomResidualStressGetsTheOpenRangeOfAFullSearch() throws IOException {
        List<double[][]> nodes = randomNodes(2);
        List<MapStudy.Row> rows = study(nodes)
                .with(
                        RESULTS + "stress=1",
                        RESULTS + "residual_stress=2",
                        MAP + "final_size=4 mm",
                        "materials.steel.crack_growth.compression=ignored",
                        "materials.steel.crack_growth.exponent=2")
                .rows();
        for (int node = 0; node < NODES; node++) {
            double[][] both = nodes.get(node);
            double searched = worst(plane -> {
                double load = across(both[0], plane);
                return Math.min(Math.abs(load), Math.max(load, 0) + across(both[1], plane));
            });
            double found =
                    Math.sqrt(Math.log(4) / (1e-11 * Math.PI * rows.get(node).number("life")));
            assertTrue(found > 0.99 * searched, "node " + node + ": " + found + " against " + searched);
        }
    }

    /** By Miner's sum of von Mises's ranges: one of 303.1 MPa, and 49.5 of 86.6 MPa. */
    @Test
    void vonMisesCountsAStartAndAVibrationOnOtherPlanes() throws IOException {
        double[][] loads = IntStream.range(0, 100)
                .mapToObj(k -> stress(0, 0, 300, k % 2 == 0 ? 25 : -25))
                .toArray(double[][]::new);
        weld(node(loads), 3).with(MAP + "equivalent_stress=von-mises").run().assertClose(LIFE, 24_300, 0.02);
    }

    private static void assertNear(double searched, double found, double tolerance) {
        assertEquals(searched, found, tolerance * searched);
        assertTrue(found < 1.003 * searched);
    }

    private static List<double[][]> randomNodes(int steps) {
        Random random = new Random(steps);
        return IntStream.range(0, NODES)
                .mapToObj(node -> IntStream.range(0, steps)
                        .mapToObj(step -> random.doubles(6, -200, 200).toArray())
                        .toArray(double[][]::new))
                .toList();
    }

    /** Over normals about 2° apart. */
    private static double worst(ToDoubleFunction<double[]> harm) {
        return IntStream.range(0, PLANES)
                .mapToDouble(k -> {
                    double z = k / (PLANES - 1.0);
                    double radius = Math.sqrt(1 - z * z);
                    return harm.applyAsDouble(new double[] {radius * Math.cos(2.4 * k), radius * Math.sin(2.4 * k), z});
                })
                .max()
                .orElseThrow();
    }

    private static double across(double[] s, double[] n) {
        return s[0] * n[0] * n[0]
                + s[1] * n[1] * n[1]
                + s[2] * n[2] * n[2]
                + 2 * (s[3] * n[0] * n[1] + s[4] * n[1] * n[2] + s[5] * n[0] * n[2]);
    }

    /** ASTM E1049's three-point count of a repeated history, from its highest point. */
    private static double equivalentRange(double[][] loads, double[] plane, int slope) {
        double[] history = Arrays.copyOf(
                Arrays.stream(loads).mapToDouble(load -> across(load, plane)).toArray(), loads.length + 1);
        int highest = IntStream.range(0, history.length)
                .reduce((a, b) -> history[b] > history[a] ? b : a)
                .orElseThrow();
        List<Double> open = new ArrayList<>();
        double sum = 0;
        for (int k = 0; k <= history.length; k++) {
            double next = history[(highest + k) % history.length];
            int n = open.size();
            if (n > 1 && (open.get(n - 1) - open.get(n - 2)) * (next - open.get(n - 1)) >= 0) {
                open.remove(--n);
            }
            while (n > 1 && Math.abs(next - open.get(n - 1)) >= Math.abs(open.get(n - 1) - open.get(n - 2))) {
                sum += Math.pow(Math.abs(open.remove(n - 1) - open.remove(n - 2)), slope);
                n -= 2;
            }
            open.add(next);
        }
        return Math.pow(sum, 1.0 / slope);
    }
}
