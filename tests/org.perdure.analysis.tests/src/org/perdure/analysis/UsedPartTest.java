package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.testing.Outcome;

/** The references are sums over a grid of 6,001 by 6,001 normal scores, with Paris's law in closed form. */
class UsedPartTest {
    private static final String FAILURE = "growth.probability.failure";
    private static final String SEEN = "detection: {a50: 3 mm, a90: 5 mm}";
    private static final String MEASURED = "last: {at: [750], " + SEEN + ", found: {depth: 6 mm, sd_ln: 0.15}}";

    private static Outcome run(String inspections, String... settings) {
        List<String> names = Stream.of("first", "last", "next")
                .filter(name -> inspections.contains(name + ":"))
                .toList();
        return Outcome.run(
                Outcome.study("service"),
                Stream.concat(
                                Stream.of(
                                                "inspections={" + inspections + "}",
                                                "assessments.growth.inspections=" + names)
                                        .filter(any -> !names.isEmpty()),
                                Stream.of(settings)
                                        .map(each ->
                                                each.matches("(materials|missions|components|defects|assessments)\\b.*")
                                                        ? each
                                                        : "assessments.growth." + each))
                        .toArray(String[]::new));
    }

    private static String record(String name, int at, String found) {
        return name + ": {at: [" + at + "], " + SEEN + ", found: " + found + "}";
    }

    @ParameterizedTest
    @CsvSource({"9000, 9100, 0.04343", "40000, 41000, 0.18473", "750, 750.01, 1.6424e-6"})
    void anAgeIsSurvived(double age, double target, double exact) {
        run("", "age=" + age, "target_life=" + target).assertClose(FAILURE, exact, 0.07);
    }

    @Test
    void recordsHoldDownToRareFailures() {
        run(record("first", 500, "nothing") + ", " + MEASURED, "target_life=830")
                .assertClose(FAILURE, 2.0101e-7, 0.07);
    }

    @Test
    void twoSharpRecordsFixTheGrowth() {
        run(
                        record("first", 500, "{depth: 4.5 mm, sd_ln: 0.02}") + ", "
                                + record("last", 750, "{depth: 6 mm, sd_ln: 0.02}"),
                        "target_life=1280")
                .assertClose(FAILURE, 0.0060391, 0.07);
    }

    @Test
    void anUnlikelyRecordCounts() {
        run(
                        record("first", 250, "nothing") + ", " + record("last", 750, "{depth: 12 mm, sd_ln: 0.05}"),
                        "target_life=790")
                .assertClose(FAILURE, 2.1592e-4, 0.07);
    }

    @Test
    void aCrackThatShrinksIsNotExplained() {
        run(record("first", 500, "{depth: 10 mm, sd_ln: 0.03}") + ", "
                        + record("last", 750, "{depth: 3 mm, sd_ln: 0.03}"))
                .assertDiagnosed("growth", "invalid past-unexplained");
    }

    /** Normal in the logarithm: the variance is 1/(1/0.6² + 1/0.15²), and the mean is weighted alike. */
    @Test
    void aMeasurementUpdatesTheSize() {
        Outcome outcome = run(
                "first: {at: [0], detection: 0.01 mm, found: {depth: 6 mm, sd_ln: 0.15}}",
                "assessments.growth={mechanism: lefm, at: part/spot, defect: crack, inspections: [first]}");
        double variance = 1 / (1 / 0.36 + 1 / 0.0225);
        double mean = variance * (Math.log(2) / 0.36 + Math.log(6) / 0.0225);
        outcome.assertClose("growth.updated_inputs[defects.crack.depth].after[0.5]", Math.exp(mean), 0.01);
        outcome.assertClose(
                "growth.updated_inputs[defects.crack.depth].after[0.95]",
                Math.exp(mean + 1.64485 * Math.sqrt(variance)),
                0.01);
    }

    @Test
    void aKnownCrackEarnsCreditOnlyIfItIsMonitored() {
        run(MEASURED + ", next: {at: [1000], monitor_up_to: 8 mm, " + SEEN + "}", "target_life=1500")
                .assertClose(FAILURE, 0.084626, 0.07);
        Outcome seenAgain = run(MEASURED + ", next: {at: [1000], " + SEEN + "}", "target_life=1500");
        seenAgain.assertClose(FAILURE, seenAgain.number("growth.probability.without_inspections.failure"), 0.1);
        seenAgain.assertDiagnosed("growth", "caution known-crack");
    }

    @Test
    void someCracksHideForGood() {
        run(
                        "last: {at: [750], found: nothing, hidden_share: 2%, " + SEEN
                                + "}, next: {at: [1000], hidden_share: 2%, " + SEEN + "}",
                        "target_life=1500")
                .assertClose(FAILURE, 0.0080527, 0.07);
    }

    /** With a fixed coefficient, a crack outlasts n missions at a speed s if it began below a size in closed form. */
    @Test
    void serviceProvesNoOverspeedButAProofTest() {
        String[] fixed = {
            "materials.steel.crack_growth.coefficient=8e-11",
            "missions={start: {overspeed: 1.2}}",
            "mission=start",
            "probability={survived: 750, next: 250}"
        };
        Outcome unproved = run("", fixed);
        unproved.assertClose(FAILURE, 1 - lasts(1000, 1.2) / lasts(750, 1), 0.07);
        unproved.assertClose("growth.probability.extension.failure", 1 - lasts(1000, 1.2) / lasts(750, 1), 0.07);
        run("", fixed[0], fixed[1], fixed[2], "proof_tests=[{at: 750, overspeed: 1.2}]")
                .assertClose(FAILURE, 1 - lasts(1000, 1.2) / lasts(750, 1.2), 0.07);
    }

    private static double lasts(double missions, double speed) {
        double intensity = 0.9 * 330 * Math.sqrt(Math.PI);
        double root = speed * speed * intensity / 70 + missions * 8e-11 * Math.pow(intensity, 3) / 2;
        return StandardNormal.cdf(Math.log(1 / (root * root) / 2e-3) / 0.6);
    }

    /** At 200 missions a year, 1,000 take 5 years of 365.25 days. */
    @Test
    void theNextOutageIsADate() {
        Outcome outcome = run(
                record("first", 500, "nothing") + ", " + MEASURED,
                "components.part.commissioned=2020-01-01",
                "components.part.use_per_year=200",
                "max_failure_probability=0.00646195",
                "solve={for: assessments.growth.target_life, between: [2024-06-01, 2030-01-01]}");
        outcome.assertClose("growth.solution", 1000, 0.005);
        assertTrue(String.valueOf(outcome.at("growth.solution.date")).matches("2024-12-[23].|2025-01-0."));
        assertEquals("2023-10-01", outcome.at("growth.age.date"));
    }

    /** The fixed crack has about 3 mm by then. */
    @ParameterizedTest
    @ValueSource(strings = {"70 MPa*m^0.5", "{distribution: normal, mean: 70 MPa*m^0.5, cv: 0.1}"})
    void aCrackThatCannotFollowItsMeasurementIsInvalid(String toughness) {
        run(
                        record("last", 750, "{depth: 5 mm, sd_ln: 0.3}"),
                        "materials.steel.crack_growth.coefficient=8e-11",
                        "defects.crack.depth=1.5 mm",
                        "materials.steel.fracture_toughness=" + toughness)
                .assertDiagnosed("growth", "invalid crack-below-measurement");
    }

    @Test
    void aMeasuredCrackMustNotBeForgotten() {
        run(record("first", 500, "nothing") + ", " + MEASURED, "inspections=[first]")
                .assertDiagnosed("growth", "invalid unused-inspection");
    }

    /** At 200 missions a year, these are the 750 and 1,000 missions of the plain study. */
    @Test
    void yearsAreThoseOfTheCalendar() {
        run(
                        "",
                        "components.part.commissioned=2020-01-01",
                        "components.part.use_per_year=200",
                        "age=3.75 yr",
                        "target_life=5 yr")
                .assertClose(FAILURE, 0.04994, 0.07);
    }

    @Test
    void whatCannotBeIsRefused() {
        run("", "target_life=700").assertRefused("reached this life already");
        run(record("last", 800, "nothing")).assertRefused("later than the part's age");
        run("last: {at: [500], " + SEEN + "}").assertRefused("say what the inspection found");
        run(record("last", 750, "6 mm")).assertRefused("a size with its error");
        run("", "target_life=2030-01-01").assertRefused("a date needs");
        run("", "components.part.commissioned=03/04/2020", "components.part.use_per_year=200")
                .assertRefused("this date may be");
        run("", "components.part.commissioned=2020-02-30", "components.part.use_per_year=200")
                .assertRefused("a date of the calendar");
        run("", "starts_after=growth").assertRefused("circle");
    }

    /**
     * The first life is that of a crack of 4 mm, and so fixed. The inspection saves every part that has not broken by then.
     */
    @Test
    void aLaterLifeMeetsItsInspectionsFromNew() {
        Outcome outcome = run(
                "next: {at: [2000], detection: 5 mm}",
                "materials.steel.crack_growth.coefficient=8e-11",
                "defects={crack: {shape: factor, geometry_factor: 0.9, depth: {distribution: lognormal, median: 2 mm, sd_ln: 0.6}}, early: {shape: factor, geometry_factor: 0.9, depth: 4 mm}}",
                "assessments={early: {mechanism: lefm, at: part/spot, defect: early},"
                        + " growth: {mechanism: lefm, at: part/spot, defect: crack, inspections: [next], starts_after: early, target_life: 2500}}");
        double intensity = 0.9 * 330 * Math.sqrt(Math.PI);
        double start = 2 * (1 / Math.sqrt(4e-3) - intensity / 70) / (8e-11 * Math.pow(intensity, 3));
        outcome.assertClose(FAILURE, 1 - lasts(2000 - start, 1), 0.07);
        outcome.assertClose("growth.probability.without_inspections.failure", 1 - lasts(2500 - start, 1), 0.07);
    }
}
