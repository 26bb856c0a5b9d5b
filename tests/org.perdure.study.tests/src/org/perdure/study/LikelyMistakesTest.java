package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** A new user's usual slips are pointed out, and what is right is left in peace. */
class LikelyMistakesTest {
    private static final Path DISC = Outcome.ROOT.resolve("examples/turbine-disc.yaml");
    private static final Path LINER = Outcome.ROOT.resolve("examples/expander-liner.yaml");
    private static final String LAW = "materials.steel.crack_growth.";

    @TempDir
    private Path folder;

    private static void assertWarns(boolean expected, String words, Path study, String setting) {
        Outcome outcome = Outcome.of("check", study, "--set", setting);
        assertEquals(0, outcome.status(), outcome.err());
        assertEquals(expected, outcome.out().contains(words), outcome.out());
    }

    @ParameterizedTest
    @CsvSource({"m, false", "mm, true"})
    void aCoefficientInTheWrongUnit(String unit, boolean warns) {
        for (String defect : new String[] {CrackStudy.FACTOR, CrackStudy.SURFACE}) {
            Outcome outcome = CrackStudy.run(defect, "stress: 200 MPa", LAW + "rate_unit=" + unit);
            assertEquals(warns, String.valueOf(outcome.at(CrackStudy.WARNINGS)).contains("gives 8e-11 m in a cycle"));
        }
    }

    @ParameterizedTest
    @CsvSource({"sd: 0.35, true", "cv: 0.35, false", "cv: 3, false"})
    void aRelativeScatterWrittenAsAnSd(String scatter, boolean warns) {
        assertWarns(
                warns,
                "a relative scatter is a cv",
                Outcome.study("surface-crack"),
                LAW + "coefficient={distribution: lognormal, mean: 1e-11, " + scatter + "}");
    }

    /** Step 1 is the speed alone, so step 1 less a thermal step is like one that holds both. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "thermal_stress=2 | false",
                "thermal_stress={step: 1, minus: 2} | true",
                "thermal_stress={step: 1, minus: 4} | true",
                "residual_stress={step: 1, minus: 5} | true"
            })
    void aStepThatCarriesTheMechanicalLoadOn(String setting, boolean warns) {
        assertWarns(warns, "counts twice", DISC, "components.disc.results." + setting);
    }

    @ParameterizedTest
    @CsvSource({"wall, true", "lip, false"})
    void aPastServiceThatOnlyAnotherAssessmentHas(String location, boolean warns) {
        Outcome outcome = Outcome.of(
                "check",
                LINER,
                "--set=components.liner.locations.lip.temperature=600 degC",
                "--set=assessments.lip={mechanism: creep, at: liner/" + location
                        + ", mission: wall-campaign, past_service: [{time: 10 h, stress: 65 MPa}]}");
        assertEquals(0, outcome.status(), outcome.err());
        assertEquals(
                warns,
                outcome.out()
                        .contains(
                                "assessments.wall: Invalid (service-not-counted): The past_service of the assessment lip"));
    }

    @Test
    void aPeriodWithNoStartsNeedsNoStrain() {
        Outcome outcome = Outcome.run(LINER, "assessments.wall.past_service=[{time: 10 h, stress: 65 MPa, cycles: 0}]");
        assertEquals(0, outcome.number("wall.nominal.used_cycle_fraction"));
    }

    @Test
    void aForgottenMethodIsTheOnlyProblem() throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                perdure: 1
                materials: {m: {creep_fatigue_envelope: {fatigue: 0.3, creep: 0.3}}}
                components: {c: {material: m, locations: {l: {strain_range: 1%}}}}
                assessments: {a: {mechanism: creep-fatigue, at: c/l}}
                """);
        Outcome outcome = Outcome.run(study);
        outcome.assertRefused("write 'method: time-and-cycle-fractions'");
        assertEquals(1, outcome.err().lines().count(), outcome.err());
    }

    @Test
    void aSpeedIsNoStrain() throws IOException {
        Path file = Files.writeString(folder.resolve("h.csv"), "speed [rpm]\n0\n1500\n0\n");
        StudyVariants.weld("{history: {file: '" + file + "', scale: 0.207 MPa/microstrain}}")
                .assertRefused("its column is in rpm");
    }

    @Test
    void aSolutionOutsideTheMethodsRangeIsWarnedOf() {
        CrackStudy.run(
                        CrackStudy.SURFACE,
                        CrackStudy.PLATE + "stress: 300 MPa",
                        "assessments.growth.target_life=10000",
                        "assessments.growth.solve={for: defects.crack.depth, between: [1 mm, 30 mm]}")
                .assertSays(CrackStudy.WARNINGS, "At the solution: The crack's a/c is above 2");
    }

    @Test
    void aModelAtATablesEndIsWithinIt() throws IOException {
        Outcome outcome = MapStudy.in(folder)
                .table("node,sxx,syy,sxy,temperature\n1,150,0,0,20\n")
                .with(
                        RESULTS + "temperature_unit=degC",
                        "materials.steel.yield_strength={by_temperature: {20 degC: 900 MPa, 400 degC: 700 MPa}}")
                .run();
        assertFalse(String.valueOf(outcome.at("map.warnings")).contains("outside the table"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            impeller     | assessments.growth.target_life=3000 starts | did you mean 'missions'?
            impeller     | materials.steel.crack_growth.C=1e-11       | did you mean 'coefficient'?
            impeller     | defects.indication.shape=semi-elliptical   | did you mean 'surface'?
            fan-weld     | assessments.starts.curve=EC3 71            | did you mean 'EC3-2005/71'?
            fan-weld     | assessments.starts.curve=EN 1993-1-9/71    | did you mean 'EC3-2005/71'?
            fan-weld     | assessments.starts.curve=FAT 90            | 'IIW-2016/FAT90'?
            fan-weld     | assessments.starts.curve=DNV D             | did you mean 'DNV-2016/D'?
            turbine-disc | assessments.probability.at=disc            | write 'disc/*'
            turbine-disc | components.disc.results.file=turbine-disc.inp | a deck needs the solver's results
            """)
    void anotherWordGetsOurs(String example, String setting, String advice) {
        Outcome.run(Outcome.ROOT.resolve("examples/" + example + ".yaml"), setting)
                .assertRefused(advice);
    }

    private Outcome inspectedFixedCrack(int target) throws IOException {
        return Outcome.run(
                Files.writeString(
                        folder.resolve("study.yaml"),
                        StudyVariants.INSPECTED
                                + "inspections: {scan: {every: 5000, detection: {a50: 1 mm, a90: 1.5 mm}}}"),
                "defects.crack.depth=0.5 mm",
                "assessments.growth.inspections=[scan]",
                "assessments.growth.target_life=" + target);
    }

    /** By Paris's closed form it lasts 46,900 missions. */
    @ParameterizedTest
    @ValueSource(ints = {4000, 20_000})
    void aFixedCrackThatLastsNeedsNoLongSampling(int target) throws IOException {
        Outcome outcome = inspectedFixedCrack(target);
        assertTrue(outcome.number("growth.probability.evaluations") < 1e6);
        assertTrue(outcome.number("growth.probability.interval[1]") < 1e-9);
    }

    @Test
    void aVastCreditForInspectionsIsWarnedOf() throws IOException {
        inspectedFixedCrack(60_000).assertSays("growth.warnings", "over a million times");
    }

    @Test
    void aLimitThatNothingTestsIsNoPlainAcceptance() throws IOException {
        Path report = folder.resolve("report.html");
        Outcome.of(
                "run",
                Outcome.study("surface-crack"),
                "--set=assessments.growth.target_life=10",
                "--set=assessments.growth.max_failure_probability=1e-3",
                "--report",
                report);
        assertTrue(Files.readString(report).contains("Accepted as far as it is judged"));
    }

    @Test
    void aNoBreakSpaceAfterAKeyIsNamed() throws IOException {
        Outcome.run(Files.writeString(folder.resolve("study.yaml"), "perdure:\u00a01\ntitle: a\n"))
                .assertRefused("study.yaml:1: a no-break space");
    }

    /** Each shape needs other sizes, but all need the toughness. */
    @Test
    void aWrongChoiceBringsOnlyTheProblemsThatHoldUnderEachOfItsWords() {
        Outcome outcome = CrackStudy.run(
                "shape: surfce, depth: 1 mm, half_length: 2 mm",
                CrackStudy.PLATE + "stress: 100 MPa",
                "materials.steel={crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}}");
        outcome.assertRefused("did you mean 'surface'");
        outcome.assertRefused("'fracture_toughness' is missing");
        assertFalse(outcome.err().contains("geometry_factor"), outcome.err());
    }
}
