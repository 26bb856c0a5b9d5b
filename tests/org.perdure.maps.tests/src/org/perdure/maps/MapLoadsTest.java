package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.MapStudy.MAP;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** How the steps of a table with no mesh reach each mechanism. */
class MapLoadsTest {
    private static final String HEADING = "node,step,sxx,syy,szz,sxy,syz,sxz,temperature\n";
    private MapStudy study;

    @BeforeEach
    void choose(@TempDir Path folder) {
        study = MapStudy.in(folder).with(RESULTS + "temperature_unit=degC");
    }

    /** One node, with a uniaxial stress in each step. */
    private MapStudy steps(double... stresses) throws IOException {
        return study.table(HEADING
                + IntStream.range(0, stresses.length)
                        .mapToObj(k -> "1," + (k + 1) + "," + stresses[k] + ",0,0,0,0,0,20\n")
                        .collect(Collectors.joining()));
    }

    @Test
    void eachNodeHasTheLifeOfItsGreatestPrincipalStress() throws IOException {
        List<MapStudy.Row> rows = study.table(HEADING + "4,1,300,0,0,0,0,0,20\n9,1,100,0,0,0,0,50,20\n")
                .rows();
        rows.get(0).assertClose("life", MapStudy.life(300, 1), 1e-5);
        rows.get(1).assertClose("life", MapStudy.life(50 + 50 * Math.sqrt(2), 1), 1e-5);
        assertEquals(4, study.run().at("map.map.worst.node"));
        assertEquals(9, study.with(MAP + "nodes=[9]").run().at("map.map.worst.node"));
    }

    /** An amplitude of 100 MPa with no mean is twice the fatigue strength. */
    @Test
    void aReversedLoadStaysReversed() throws IOException {
        steps(100, -100)
                .with(
                        "materials.steel={tensile_strength: 500 MPa, fatigue_strength: 50 MPa}",
                        "assessments.map={mechanism: hcf, at: part/*}")
                .run()
                .assertClose("map.nominal.safety_factor", 0.5, 1e-6);
    }

    /** Class 71 of Eurocode 3: slope 3 to 5e6 cycles, and then 5. The steps make ranges of 100 and 40 MPa. */
    @Test
    void aSecondSlopeCountsAlikeAtALocationOnAMapAndInAHistory() throws IOException {
        double knee = 71 * Math.cbrt(0.4);
        double life = 1 / (Math.pow(100 / 71.0, 3) / 2e6 + Math.pow(40 / knee, 5) / 5e6);
        Files.writeString(study.folder().resolve("loads.csv"), "stress [MPa]\n0\n100\n20\n60\n0\n");
        Outcome outcome = steps(100, 20, 60)
                .with(
                        "components.part.locations={toe: {}}",
                        "missions={blocks: {blocks: [{cycles: 1, min_stress: 0 MPa, max_stress: 100 MPa}, {cycles: 1, min_stress: 20 MPa, max_stress: 60 MPa}]}, measured: {history: loads.csv}}",
                        """
assessments={map: {mechanism: weld-sn, at: part/*, curve: EC3-2005/71},
  blocks: {mechanism: weld-sn, at: part/toe, mission: blocks, curve: EC3-2005/71},
  history: {mechanism: weld-sn, at: part/toe, mission: measured, curve: EC3-2005/71}}""")
                .run();
        for (String name : List.of("map", "blocks", "history")) {
            outcome.assertClose(name + ".nominal.life", life, 2e-3);
        }
    }

    /** The ranges 300 and 200 MPa grow a crack as fast as one of 300 MPa does 1 + (2/3)³ times. */
    @Test
    void theStepsOfAMissionAllGrowACrack() throws IOException {
        Outcome outcome = steps(300, 50, 250).run();
        outcome.assertClose("map.nominal.life", MapStudy.life(300, 1) / (1 + 8 / 27.0), 1e-5);
        outcome.assertSays("map.map.worst.values.governing_step", "step 1");
    }

    @Test
    void staticTakesTheWholeTensorOfTheWorstStep() throws IOException {
        Outcome outcome = study.table(HEADING + "1,1,200,0,0,0,0,0,20\n1,2,100,0,0,0,150,0,20\n")
                .with("assessments.map={mechanism: static, at: part/*, theory: von-mises}")
                .run();
        outcome.assertClose("map.nominal.equivalent_stress", Math.sqrt(100 * 100 + 3 * 150 * 150), 1e-6);
        outcome.assertSays("map.map.worst.values.governing_step", "step 2");
    }

    /** The sum of three independent normal stresses is normal: 600 MPa, with a deviation of √(40² + 30² + 25²). */
    @Test
    void eachKindOfStressHasItsOwnScatter() throws IOException {
        String normal = "={distribution: normal, mean: 1, cv: ";
        steps(400, 550, 50)
                .with(
                        RESULTS + "stress=1",
                        RESULTS + "thermal_stress={step: 2, minus: 1}",
                        RESULTS + "residual_stress=3",
                        RESULTS + "scatter" + normal + "0.1}",
                        RESULTS + "thermal_scatter" + normal + "0.2}",
                        RESULTS + "residual_scatter" + normal + "0.5}",
                        "assessments.map={mechanism: static, at: part/*, theory: von-mises}")
                .run()
                .assertClose(
                        "map.probability.failure",
                        new NormalDistribution().cumulativeProbability(-300 / Math.sqrt(3125)),
                        0.08);
    }

    /** Larson and Miller: T·(20 + log t) is the same at one stress. */
    @Test
    void nodalTemperaturesDriveTheMaterial() throws IOException {
        MapStudy hot = study.table(HEADING + "1,1,100,0,0,0,0,0,500\n2,1,100,0,0,0,0,0,600\n");
        hot.with(
                        "materials.steel.creep_rupture={law: larson-miller, constant: 20, tests: [{stress: 100 MPa, temperature: 500 degC, time: 1e6 h}, {stress: 200 MPa, temperature: 500 degC, time: 1e4 h}]}",
                        "assessments.map={mechanism: creep, at: part/*}")
                .rows()
                .get(1)
                .assertClose("life", Math.pow(10, 26 * 773.15 / 873.15 - 20), 1e-4);
        MapStudy strength = hot.with("assessments.map={mechanism: static, at: part/*, theory: tresca}");
        strength.with("materials.steel.yield_strength={by_temperature: {400 degC: 600 MPa, 800 degC: 200 MPa}}")
                .rows()
                .get(1)
                .assertClose("safety_factor", 4, 1e-5);
        strength.with("materials.steel.yield_strength={by_temperature: {400 degC: 600 MPa, 550 degC: 200 MPa}}")
                .run()
                .assertRefused("yield_strength");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "components.part.results.stress=7|from 1 to 1",
                "components.part.results={file: model, length_unit: mm}|'stress_unit' is missing",
                "components.part.results.file=absent.frd|absent.frd",
                "components.part.results.scater=1|scatter",
                "components.part.every_node={stress: 1 MPa}|the results give the stress",
                "assessments.map.nodes=[5]|the results have no node 5",
                "defects.crack={shape: auto, depth: 1 mm, aspect_ratio: 1}|the results have no mesh",
                "defects.crack={shape: factor, geometry_factor: 1, population: [{depth: 1 mm, anomalies: 1 1/t}, {depth: 2 mm, anomalies: 0.1 1/t}]}|needs the component's volume"
            })
    void aMistakeIsNamed(String setting, String words) throws IOException {
        steps(100).with(setting).run().assertRefused(words);
    }

    /** The principal stress is 300 MPa, and the curve gives 71 MPa at two million cycles. */
    @Test
    void aWeldInShearIsAssessedOnItsPrincipalPlane() throws IOException {
        study.table(HEADING + "1,1,0,0,0,300,0,0,20\n")
                .with("assessments.map={mechanism: weld-sn, at: part/*, curve: EC3-2005/71}")
                .run()
                .assertClose("map.nominal.life", 2e6 * Math.pow(71 / 300.0, 3), 1e-6);
    }

    @Test
    void aSolveCannotChangeTheResultsThroughAVariable() throws IOException {
        steps(300)
                .with(
                        "variables={f: 1}",
                        RESULTS + "stress={step: 1, factor: $f}",
                        MAP + "target_life=1000",
                        MAP + "solve={for: variables.f, between: [1, 5]}")
                .run()
                .assertRefused("only a scatter");
    }

    @Test
    void aStepKeepsItsOwnTemperature() throws IOException {
        study.table(HEADING + "1,1,100,0,0,0,0,0,400\n1,2,100,0,0,0,0,0,20\n")
                .with(
                        RESULTS + "stress=1",
                        RESULTS + "temperature=1",
                        RESULTS + "steps=[2]",
                        "materials.steel.fracture_toughness={by_temperature: {20 degC: 60 MPa*m^0.5, 400 degC: 200 MPa*m^0.5}}")
                .run()
                .assertClose("map.nominal.life", MapStudy.life(100, 1), 1e-5);
    }

    /** With no hardening, the reserve against collapse is the yield strength over von Mises's stress. */
    @ParameterizedTest
    @CsvSource({"'1,1,550,530,-520,0,0,0,20', 1060.14", "'1,1,300,0,0,0,0,0,20;1,2,0,-500,0,0,0,0,20', 500"})
    void collapseGoesByVonMisesInEachStep(String rows, double vonMises) throws IOException {
        study.table(HEADING + rows.replace(';', '\n') + "\n")
                .with(MAP + "mechanism=sintap", "defects.crack.depth=0.01 mm")
                .rows()
                .get(0)
                .assertClose("reserve_factor", 900 / vonMises, 1e-4);
    }
}
