package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;

/** No load drops out, and no part that fails is accepted, under any mechanism. */
class SafeDefaultsTest {
    private static final String STEEL =
            "materials.steel={yield_strength: 700 MPa, tensile_strength: 900 MPa, elastic_modulus: 200 GPa, fracture_toughness: 100 MPa*m^0.5,"
                    + " fatigue_strength: 100 MPa, strain_life: {strength_coefficient: 1200 MPa, strength_exponent: -0.1, ductility_coefficient: 0.5, ductility_exponent: -0.6},"
                    + " creep_rupture: {law: larson-miller, constant: 20, tests: [{stress: 1000 MPa, temperature: 500 degC, time: 10 h}, {stress: 100 MPa, temperature: 500 degC, time: 1e5 h}]},"
                    + " crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}}";
    private static final String WELD = "weld-sn, curve: EC3-2005/71, curve_deviation: -2";
    private static final String CRACK = "lefm, defect: crack";
    private static final String LAW = "materials.steel.crack_growth.";
    private static final String LIFE = "it.nominal.life";

    /** The crack is 1 mm deep, with a geometry factor of 0.73. */
    private static Outcome assess(String mechanism, String location, String... settings) {
        return Outcome.run(
                Outcome.study("defaults-past-yield"),
                Stream.concat(
                                Stream.of(
                                        STEEL,
                                        "components.part.locations.spot={" + location + "}",
                                        "assessments={it: {at: part/spot, mechanism: " + mechanism + "}}"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static Outcome inMission(String mechanism, String location, String mission, String... settings) {
        return assess(
                mechanism + ", mission: duty",
                location,
                Stream.concat(Stream.of("missions={duty: {" + mission + "}}"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    /** Paris's law for m = 3, from 1 mm to a size in metres. */
    private static double parisLife(double range, double size) {
        return 2
                * (1 / Math.sqrt(1e-3) - 1 / Math.sqrt(size))
                / (1e-11 * Math.pow(0.73 * range * Math.sqrt(Math.PI), 3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {WELD + " | life", "hcf | life", "lcf | life", "creep | life", "static | safety_factor"})
    void bendingAddsToTheStress(String mechanism, String output) {
        String heat = "creep".equals(mechanism) ? ", temperature: 500 degC" : "";
        assess(mechanism, "stress: 100 MPa, bending_stress: 200 MPa" + heat)
                .assertClose(
                        "it.nominal." + output,
                        assess(mechanism, "stress: 300 MPa" + heat).number("it.nominal." + output),
                        1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lefm, defect: crack | alternating_stress: 50 MPa | invalid uncounted-load
            lefm, defect: crack | stress_concentration: 3 | invalid uncounted-load
            lefm, defect: crack | biaxiality: -1 | note disregarded
            lefm, defect: crack | biaxiality: -6 | invalid near-yield,note disregarded
            weld-sn, curve: EC3-2005/71, curve_deviation: -2 | stress_concentration: 3 | invalid uncounted-load
            lcf | torque: 5 kN*m | invalid uncounted-load
            lcf | alternating_stress: 50 MPa | invalid uncounted-load
            lcf | stress_profile: [2.5, -1] | invalid uncounted-load
            lcf | stress_profile: [1, -1] | note disregarded
            hcf | biaxiality: -1 | invalid uncounted-load
            hcf | thickness: 5 mm | note unread-key
            weld-sn, curve: EC3-2005/71, curve_deviation: -2 | residual_stress: 50 MPa | note disregarded
            static | stress_concentration: 3 | note disregarded
            static, theory: rankine | stress_concentration: 3 | invalid uncounted-load
            """)
    void aLoadCountsOrTheMethodSaysWhyNot(String mechanism, String load, String expected) {
        assertEquals(
                List.of(expected.split(",")),
                assess(mechanism, "stress: 100 MPa, " + load).diagnostics("it"));
    }

    @Test
    void aLoadThatAnotherAssessmentCountsIsACaution() {
        assess(
                        "lcf",
                        "stress: 100 MPa, alternating_stress: 5 MPa",
                        "assessments={it: {at: part/spot, mechanism: lcf}, other: {at: part/spot, mechanism: hcf}}")
                .assertDiagnosed("it", "caution counted-elsewhere");
        for (String pair : List.of(
                "lcf}, other: {at: part/spot, mechanism: static", WELD + "}, other: {at: part/spot, mechanism: hcf")) {
            assess(
                            "lcf",
                            "stress: 100 MPa, alternating_stress: 5 MPa",
                            "assessments={it: {at: part/spot, mechanism: " + pair + "}}")
                    .assertDiagnosed("it", "invalid uncounted-load");
        }
    }

    @ParameterizedTest
    @CsvSource({"20, note disregarded", "550, invalid uncounted-load"})
    void aHoldMattersWhenItIsHot(int celsius, String expected) {
        inMission(
                        "lcf",
                        "stress: 300 MPa, temperature: " + celsius + " degC",
                        "blocks: [{min_factor: 0, max_factor: 1, hold_time: 9 h}]")
                .assertDiagnosed("it", expected);
    }

    @Test
    void aMissionThatNobodyNamesIsInvalidUnlessAnotherIsNamed() {
        assess(CRACK, "stress: 100 MPa", "missions={spare: {overspeed: 1.2}}")
                .assertDiagnosed("it", "invalid unused-mission");
        assess(
                        CRACK + ", mission: duty",
                        "stress: 100 MPa",
                        "missions={duty: {overspeed: 1.1}, spare: {overspeed: 1.2}}")
                .assertDiagnosed("it", "caution unused-mission");
        assess(
                        CRACK + ", mission: duty",
                        "stress: 100 MPa",
                        "missions={duty: {history: [0, 1]}, trip: {overspeed: 1.2}}")
                .assertDiagnosed("it", "invalid unused-mission");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weld-sn, curve: EC3-2005/71 | stress: 901 MPa
            lcf | stress: 901 MPa, stress_concentration: 1
            hcf | stress: 901 MPa, residual_stress: -400 MPa
            hcf | mean_stress: 900 MPa, alternating_stress: 1 MPa, thermal_stress: -400 MPa
            weld-sn, curve: EC3-2005/71 | stress: 800 MPa, bending_stress: -700 MPa
            lefm, defect: crack | stress: 901 MPa
            lefm, defect: crack | stress: 901 MPa, thickness: 1 m
            """)
    void aGrossSectionBreaksAtTheTensileStrength(String mechanism, String location) {
        Outcome outcome = assess(mechanism, location);
        assertEquals(0, outcome.number(LIFE));
        assertEquals("rejected", outcome.at("it.verdict"));
    }

    @Test
    void anOverspeedCountsAgainstTheTensileStrengthInFatigue() {
        assertEquals(
                0,
                inMission("lcf", "stress: 630 MPa, stress_concentration: 1", "overspeed: 1.2")
                        .number(LIFE));
        assertEquals(
                0,
                inMission(WELD, "mean_stress: 620 MPa, alternating_stress: 10 MPa", "overspeed: 1.2")
                        .number(LIFE));
        inMission("hcf", "stress: 400 MPa", "blocks: [{min_factor: 0.9, max_factor: 1}], overspeed: 1.2")
                .assertClose("it.nominal.yield_factor", 700 / 576.0, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"residual_stress: -500 MPa", "thermal_stress: -500 MPa", "bending_stress: -50 MPa"})
    void nothingRelievesAStaticSection(String relief) {
        assertEquals("rejected", assess("static", "stress: 701 MPa, " + relief).at("it.verdict"));
    }

    @Test
    void aMapThatIsOverloadedThroughoutIsInvalid() {
        Outcome.run(
                        Outcome.study("ring-map"),
                        STEEL.replace("steel", "ti-6-4")
                                .replace("700 MPa", "250 MPa")
                                .replace("900 MPa", "350 MPa"),
                        "assessments.map={mechanism: lcf, at: ring/*, nodes: [1]}")
                .assertDiagnosed("map", "invalid section-overloaded");
    }

    @Test
    void aNotchStressOrAThermalStressAboveItIsOrdinaryInLcf() {
        for (String location :
                List.of("stress: 400 MPa, stress_concentration: 3", "stress: 400 MPa, thermal_stress: 600 MPa")) {
            Outcome outcome = assess("lcf, target_life: 10", location);
            assertEquals(List.of(), outcome.diagnostics("it"));
            assertEquals("accepted", outcome.at("it.verdict"));
        }
        assess("lcf", "stress: 1000 MPa").assertDiagnosed("it", "invalid above-tensile-strength");
    }

    @Test
    void firstYieldCountsTheNotchButNoResidualStress() {
        assess(
                        "hcf",
                        "mean_stress: 200 MPa, alternating_stress: 50 MPa, stress_concentration: 2, residual_stress: 300 MPa")
                .assertClose("it.nominal.yield_factor", 700 / 500.0, 1e-12);
    }

    /** The peak reaches 700 MPa four standard deviations above its mean. */
    @Test
    void firstYieldHasItsProbability() {
        assess(
                        "hcf, target_life: 1",
                        "mean_stress: {distribution: normal, mean: 480 MPa, sd: 50 MPa}, alternating_stress: 20 MPa")
                .assertClose("it.probability.failure", 3.167e-5, 0.08);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stress: 400 Pa | blocks: [{min_factor: 0, max_factor: 1}]
            temperature: 20 degC | blocks: [{min_stress: 0 MPa, max_stress: 90 MPa}, {min_stress: 0 Pa, max_stress: 300 Pa}]
            temperature: 20 degC | history: [0 Pa, 300 Pa]
            """)
    void aStressAMillionTimesTooSmallIsInvalid(String location, String mission) {
        inMission("lcf", location, mission).assertDiagnosed("it", "invalid stress-too-small");
    }

    @ParameterizedTest
    @ValueSource(strings = {WELD, "hcf", "lcf", "creep-fatigue, method: ten-percent, curve: coffin-manson"})
    void theLifeIsInProportionToTheAllowedMinerSum(String mechanism) {
        assess(mechanism + ", allowed_miner_sum: 0.3", "stress: 300 MPa")
                .assertClose(LIFE, 0.3 * assess(mechanism, "stress: 300 MPa").number(LIFE), 1e-9);
    }

    /** Category 71 lasts 2e6 cycles at 71 MPa, so the weld fails where the sum is below 0.5. */
    @Test
    void theAllowedMinerSumMayBeRandom() {
        assess(
                        WELD + ", target_life: 1e6, allowed_miner_sum: {distribution: uniform, min: 0.25, max: 1.25}",
                        "stress: 71 MPa")
                .assertClose("it.probability.failure", 0.25, 0.06);
    }

    @ParameterizedTest
    @CsvSource({"thickness: 6 mm", "width: 6 mm", "outer_diameter: 12 mm"})
    void aGivenFactorEndsAtTheWall(String wall) {
        Outcome outcome = assess(CRACK, "stress: 100 MPa, " + wall);
        outcome.assertClose(LIFE, parisLife(100, 6e-3), 1e-5);
        assertEquals("break-through", outcome.at("it.ended_by"));
    }

    /** The net stress passes 560 MPa at a = 4.64 mm, after 78 % of the life; at 100 MPa it does so after 95 %. */
    @Test
    void whatComesAfterTheTargetOrLateInTheLifeIsACaution() {
        String location = "stress: 300 MPa, thickness: 10 mm";
        assess(CRACK, location).assertDiagnosed("it", "invalid near-yield");
        assess(CRACK + ", target_life: " + 1.02 * parisLife(300, 4.643e-3), location)
                .assertDiagnosed("it", "invalid near-yield");
        assess(CRACK + ", target_life: " + 0.98 * parisLife(300, 4.643e-3), location)
                .assertDiagnosed("it", "caution near-yield");
        assess(CRACK, "stress: 100 MPa, thickness: 10 mm").assertDiagnosed("it", "caution near-yield");
    }

    /** BS 7910's eq. P.11 gives 1.049. */
    @Test
    void lrKnowsHowNearABuriedFlawLiesToTheSurface() {
        assess(
                        "sintap, defect: crack",
                        "stress: 280 MPa, thickness: 25 mm",
                        "materials.steel.yield_strength=400 MPa",
                        "defects.crack={shape: embedded, half_height: 4 mm, half_length: 40 mm, distance: 6 mm}")
                .assertClose("it.nominal.lr", 1.049, 1e-3);
    }

    @Test
    void aLawFromReversedTestsCountsACycleFromZeroTwice() {
        assess(CRACK + ", final_size: 4 mm", "stress: 100 MPa", LAW + "stress_ratio=-1")
                .assertClose(LIFE, parisLife(200, 4e-3), 1e-5);
    }

    /** K rises from 12.3 to 24.5 MPa√m. */
    @ParameterizedTest
    @CsvSource({
        "5, 30, ''",
        "15, 30, caution below-tested-range",
        "5, 23.5, caution above-tested-range",
        "5, 18, invalid above-tested-range"
    })
    void aStudyChecksTheTestedRange(double least, double greatest, String expected) {
        Outcome outcome = assess(
                CRACK + ", final_size: 4 mm",
                "stress: 300 MPa",
                LAW + "tested_range=[" + least + " MPa*m^0.5, " + greatest + " MPa*m^0.5]");
        assertEquals(expected, String.join(",", outcome.diagnostics("it")));
    }

    @ParameterizedTest
    @CsvSource({"1, caution", "1000, invalid"})
    void cyclesAtAHighRatioMatterByTheirShareOfTheGrowth(int cycles, String kind) {
        inMission(
                        CRACK,
                        "stress: 300 MPa",
                        "blocks: [{min_factor: 0, max_factor: 1}, {cycles: " + cycles
                                + ", min_factor: 0.7, max_factor: 1}]",
                        "materials.steel.growth_threshold=6 MPa*m^0.5")
                .assertDiagnosed("it", kind + " high-stress-ratio");
    }

    /** K is 5.18 MPa√m, and El Haddad's threshold 4.24. */
    @ParameterizedTest
    @ValueSource(strings = {"stress: 400 MPa", "stress: 400 MPa, thickness: 1 m"})
    void aShortCrackMayGrowBelowTheThreshold(String location) {
        assess(CRACK, location, "defects.crack.depth=0.1 mm", "materials.steel.growth_threshold=6 MPa*m^0.5")
                .assertDiagnosed("it", "invalid short-crack");
    }

    @Test
    void anInspectionOfTheSurfaceFindsACrackOnceItHasBrokenOut() {
        Outcome outcome = assess(
                CRACK + ", inspections: [dye]",
                "stress: 300 MPa, thickness: 100 mm",
                "defects.crack={shape: embedded, half_height: 1 mm, aspect_ratio: 1, distance: 1.5 mm}",
                "inspections={dye: {at: [0, 45000], reach: surface, detection: 0.1 mm}}");
        assertEquals(0, outcome.number("it.tables.inspections[0].detection"));
        assertTrue(outcome.number("it.tables.inspections[1].depth") > 3);
        assertEquals(1, outcome.number("it.tables.inspections[1].detection"));
    }
}
