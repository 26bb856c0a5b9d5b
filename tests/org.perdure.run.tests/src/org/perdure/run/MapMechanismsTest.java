package org.perdure.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.MapResult;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.model.file.StudyResource;
import org.perdure.montecarlo.Job;
import org.perdure.numerics.units.Measure;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** A mechanism needs no code of its own to serve a map. */
class MapMechanismsTest {
    private static final String NODES =
            "node,sxx,syy,szz,sxy,syz,sxz,temperature\n1,200,0,0,0,0,0,600\n2,300,0,0,0,0,0,600\n";

    /** As a department would write one. */
    private record PowerLaw(Input load, Input strength) implements Mechanism {

        private static final Output LIFE = Output.life(Measure.MISSIONS, "missions to a crack");

        @Override
        public Declaration declaration() {
            return Declaration.of("Power law", "life = 1000 (strength / load)^4")
                    .reads(load, strength)
                    .gives(LIFE);
        }

        @Override
        public Kernel prepare(Inputs inputs) {
            Column stress = inputs.column(load);
            Column limit = inputs.column(strength);
            return Kernel.eachSample(sample ->
                    sample.set(LIFE, 1000 * Math.pow(sample.get(limit) / sample.get(stress), 4)));
        }
    }

    /** It fails where the lognormal strength is below the stress: Φ(ln(stress / median) / sd of ln). */
    @Test
    void anInHouseMechanismGetsItsLifeAndProbabilityAtEveryNode(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), NODES);
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                perdure: 1
                materials:
                  steel: {fretting_strength: {distribution: lognormal, median: 600 MPa, sd_log10: 0.1}}
                components:
                  part:
                    material: steel
                    results: {file: nodes.csv, length_unit: mm, stress_unit: MPa, temperature_unit: degC}
                assessments:
                  map: {mechanism: own, at: part/*, target_life: 1000, probability: {precision: 2%}}
                """);
        MapResult map = mapOf(
                study,
                new PowerLaw(
                        Input.number(Source.LOCATION, "stress", Measure.STRESS, "peak stress"),
                        Input.number(Source.MATERIAL, "fretting_strength", Measure.STRESS, "at a life of 1000")));
        for (int point = 0; point < 2; point++) {
            double ratio = (200 + 100 * point) / 600.0;
            double life = 1000 / Math.pow(ratio, 4);
            double failure = new NormalDistribution().cumulativeProbability(Math.log10(ratio) / 0.1);
            assertEquals(life, map.layer("life").orElseThrow().values()[point], 1e-5 * life);
            assertEquals(failure, map.failure(point).orElseThrow().value(), 0.08 * failure);
        }
    }

    @Test
    void oneThatReadsOnlyTheTemperatureIsMappedToo(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), NODES.replaceFirst("600", "500"));
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                perdure: 1
                materials:
                  steel: {scaling_temperature: 1000 K}
                components:
                  part: {material: steel, results: {file: nodes.csv, stress_unit: MPa, temperature_unit: K}}
                assessments:
                  map: {mechanism: own, at: part/*}
                """);
        MapResult map = mapOf(
                study,
                new PowerLaw(
                        CommonInputs.TEMPERATURE,
                        Input.number(
                                Source.MATERIAL, "scaling_temperature", Measure.TEMPERATURE, "at a life of 1000")));
        assertEquals(16_000, map.layer("life").orElseThrow().values()[0], 1e-9 * 16_000);
        assertEquals(1, map.hotSpots().get(0).point());
    }

    /** A crack that grows evenly, so that a record measures its rate. */
    private record SteadyCrack() implements Mechanism {
        private static final Input RATE = Input.number(Source.MATERIAL, "advance", Measure.LENGTH, "in one mission");
        private static final Output LIFE = Output.life(Measure.MISSIONS, "missions to 10 mm");

        @Override
        public Declaration declaration() {
            return Declaration.of("Steady crack", "depth = advance * missions")
                    .reads(RATE)
                    .gives(LIFE);
        }

        @Override
        public Kernel prepare(Inputs inputs) {
            Column rate = inputs.column(RATE);
            inputs.followsCrack(false);
            return batch -> {
                for (int i = 0; i < batch.size(); i++) {
                    batch.output(LIFE)[i] = 0.01 / batch.values(rate)[i];
                    for (int k = 0;
                            k < batch.inspections().length && batch.inspections()[k] < batch.output(LIFE)[i];
                            k++) {
                        batch.inspected(i, k, batch.values(rate)[i] * batch.inspections()[k], Double.NaN);
                    }
                }
            };
        }
    }

    /** In the logarithm, the prior and the measurement are equally sharp, so the rate has the median 2 um and the deviation 0.3/√2. */
    @Test
    void anInHouseCrackIsUpdatedByARecord(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
      perdure: 1
      materials:
        steel: {advance: {distribution: lognormal, median: 1 um, sd_ln: 0.3}}
      components:
        part: {material: steel, locations: {spot: {}}}
      inspections:
        last: {at: [100], detection: 1 um, found: {depth: 0.4 mm, sd_ln: 0.3}}
      assessments:
        own: {mechanism: own, at: part/spot, inspections: [last], target_life: 2500}
      """);
        double exact = new NormalDistribution().cumulativeProbability(-Math.log(2) / (0.3 / Math.sqrt(2)));
        assertEquals(
                exact,
                resultOf(study, new SteadyCrack()).failure().orElseThrow().value(),
                0.07 * exact);
    }

    private static MapResult mapOf(Path study, Mechanism mechanism) {
        return resultOf(study, mechanism).map().orElseThrow();
    }

    private static AssessmentResult resultOf(Path study, Mechanism mechanism) {

        return CheckedStudy.of(StudyResource.open(study, List.of()), Catalogue.of(Map.of("own", mechanism)))
                .run(StudyVariants.jobService(), new Job(2, progress -> {}), started -> {})
                .assessments()
                .get(0);
    }

    /** The lives at a location are checked against their sources in each mechanism's own tests. */
    @ParameterizedTest
    @ValueSource(strings = {"lcf", "creep-fatigue, method: time-and-cycle-fractions"})
    void aNodeHasTheLifeOfALocationUnderItsStress(String mechanism, @TempDir Path folder) throws IOException {
        String keys = "mechanism: " + mechanism + ", curve: universal-slopes, mission: day";
        Outcome outcome = MapStudy.in(folder)
                .table(NODES)
                .with(
                        MapStudy.RESULTS + "temperature_unit=degC",
                        "materials.steel={elastic_modulus: 155 GPa, tensile_strength: 600 MPa, reduction_of_area: 55%, cyclic_curve: {strength_coefficient: 1060 MPa, hardening_exponent: 0.14}, creep_fatigue_envelope: {fatigue: 0.3, creep: 0.3}, creep_rupture: {law: larson-miller, constant: 20, tests: [{stress: 100 MPa, temperature: 600 degC, time: 1e6 h}, {stress: 400 MPa, temperature: 600 degC, time: 1e3 h}]}}",
                        "components.part.locations={spot: {stress: 300 MPa, temperature: 600 degC}}",
                        "missions={day: {blocks: [{cycles: 1, min_factor: 0, max_factor: 1, hold_time: 10 h}]}}",
                        "assessments={map: {at: part/*, " + keys + "}, spot: {at: part/spot, " + keys + "}}")
                .run();
        outcome.assertClose("map.nominal.life", outcome.number("spot.nominal.life"), 1e-5);
    }
}
