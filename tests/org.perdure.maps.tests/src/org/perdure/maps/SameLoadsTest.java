package org.perdure.maps;

import static org.perdure.testing.ChannelStudy.LIFE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;
import org.perdure.testing.ChannelStudy;
import org.perdure.testing.Outcome;

/** The same loads give the same life, however they are written. */
class SameLoadsTest {
    private static final String UNITS = "unit_loads: {a: 1, b: 2, c: 3}";

    private ChannelStudy study;

    @BeforeEach
    void open(@TempDir Path folder) {
        study = new ChannelStudy(folder);
    }

    static List<String> mechanisms() {
        return List.of(
                "hcf",
                "hcf, multiaxial: findley",
                "hcf, multiaxial: dang-van",
                "hcf, multiaxial: normal-stress",
                "lcf",
                "lcf, multiaxial: swt",
                "lcf, multiaxial: fatemi-socie",
                "creep",
                "creep-fatigue, method: time-and-cycle-fractions",
                "weld-sn, curve: EC3-2005/71, curve_deviation: -2",
                "lefm, defect: crack",
                "sintap, defect: crack");
    }

    private static List<Tensor> tensors(Random random) {
        return Stream.generate(() -> Tensor.of(k -> random.nextDouble(-120, 120)))
                .limit(3)
                .toList();
    }

    private static String channels(Random random) {
        return Stream.of("a", "b", "c")
                .map(name ->
                        name + ": " + Arrays.toString(random.doubles(10, -1, 1).toArray()))
                .collect(Collectors.joining(", ", "duration: 10 h, channels: {temperature: 500 degC, ", "}"));
    }

    private static String table(List<Tensor> steps) {
        return IntStream.range(0, steps.size())
                .mapToObj(step -> IntStream.range(0, 6)
                        .mapToObj(k -> Double.toString(steps.get(step).component(k)))
                        .collect(Collectors.joining(",", "1," + (step + 1) + ",", "\n")))
                .collect(Collectors.joining("", "node,step,sxx,syy,szz,sxy,syz,sxz\n", ""));
    }

    private static String written(Tensor stress) {
        return IntStream.range(0, 6)
                .mapToObj(k -> Tensor.COMPONENTS.get(k) + ": " + stress.component(k) + " MPa")
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** In the axes of another tensor's principal stresses. */
    private static Tensor rotated(Tensor stress, Tensor frame) {
        List<Vector> axes = frame.directions();
        return Tensor.of(k -> stress.traction(axes.get(k % 3)).dot(axes.get(k < 3 ? k : (k + 1) % 3)));
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void aNodeIsLikeALocationAndLikeItselfRotated(String mechanism) throws IOException {
        Random random = new Random(mechanism.length());
        for (int trial = 0; trial < 3; trial++) {
            List<Tensor> units = tensors(random);
            String mission = channels(random);
            Tensor frame = tensors(random).get(0);
            double life = study.atLocation(
                            "unit_loads: {a: %s, b: %s, c: %s}"
                                    .formatted(units.stream()
                                            .map(SameLoadsTest::written)
                                            .toArray()),
                            mission,
                            mechanism)
                    .number(LIFE);
            study.atNodes(table(units), UNITS, mission, mechanism).assertClose(LIFE, life, 1e-3);
            study.atNodes(table(units.stream().map(unit -> rotated(unit, frame)).toList()), UNITS, mission, mechanism)
                    .assertClose(LIFE, life, 0.02);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hcf",
                "lcf",
                "weld-sn, curve: EC3-2005/71, curve_deviation: -2",
                "lefm, defect: crack",
                "sintap, defect: crack"
            })
    void blocksAreLikeAHistoryAndLikeAChannel(String mechanism) throws IOException {
        Random random = new Random(mechanism.length());
        for (int trial = 0; trial < 5; trial++) {
            List<String> blocks = new ArrayList<>();
            List<Double> points = new ArrayList<>();
            for (int block = 0; block < 4; block++) {
                double[] ends = random.doubles(2, -0.8, 1).sorted().toArray();
                int cycles = random.nextInt(1, 4);
                blocks.add("{cycles: " + cycles + ", min_factor: " + ends[0] + ", max_factor: " + ends[1] + "}");
                Collections.nCopies(cycles, List.of(ends[0], ends[1])).forEach(points::addAll);
            }
            double life = study.atLocation("stress: 500 MPa", "blocks: " + blocks, mechanism)
                    .number(LIFE);
            study.atLocation("stress: 500 MPa", "history: " + points, mechanism).assertClose(LIFE, life, 1e-3);
            study.atLocation("stress: 500 MPa", "channels: {stress: " + points + "}", mechanism)
                    .assertClose(LIFE, life, 1e-3);
        }
    }

    /** The way is 0, 500, 300 and −190 MPa, which is one cycle. */
    @Test
    void theStepsAfterTheFullLoadAreTheShutdown() throws IOException {
        study.atNodes(
                        "node,step,sxx,syy,sxy\n1,1,300,0,0\n1,2,200,0,0\n1,3,-190,0,0\n",
                        "stress: 1, steps: [{thermal_stress: 2}, {stress_factor: 0, thermal_stress: 3}]",
                        "duration: 1 h",
                        "weld-sn, curve: EC3-2005/71, curve_deviation: -2")
                .assertClose(LIFE, 2e6 * Math.pow(71 / 690.0, 3), 1e-6);
    }

    /** Either of two stresses breaks its own plane at 100/√(π·0.001) = 1,784.1 MPa, so p = 1 − (1 − Φ(−2.6137))². */
    @Test
    void aNodeFailsOnAnyOfItsPlanes() throws IOException {
        String channel = "{values: [0, 1], scatter: {distribution: normal, mean: 1, sd: 0.3}}";
        study.atNodes(
                        "node,step,sxx,syy,sxy\n1,1,1000,0,0\n1,2,0,1000,0\n",
                        "unit_loads: {a: 1, b: 2}",
                        "channels: {a: " + channel + ", b: " + channel + "}",
                        "lefm, defect: crack, target_life: 1e-6",
                        "materials.steel.yield_strength=4000 MPa",
                        "materials.steel.tensile_strength=5000 MPa")
                .assertClose("main.probability.failure", 0.008936, 0.08);
    }

    /** Without a hold, Newman and Raju's K for a flat plate gives the crack about 8,300 starts. The round bore holds it shut a little more. */
    @Test
    void aHoldDoesNotHideTheRotorsTransient() {
        Outcome.of(
                        "run",
                        Outcome.ROOT.resolve("examples/steam-rotor.yaml"),
                        "--only=crack",
                        "--json=-",
                        "--set=materials.crmov.hold_growth.coefficient=1e-30",
                        "--set=defects.flaw.depth=4 mm",
                        "--set=assessments.crack={mechanism: sintap, at: rotor/bore, defect: flaw, mission: run, probability: {method: monte-carlo, samples: 100}}")
                .assertClose("crack.nominal.life", 8300, 0.15);
    }
}
