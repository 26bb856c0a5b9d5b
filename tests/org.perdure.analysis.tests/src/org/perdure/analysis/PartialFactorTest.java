package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** The study is that of the inspections' test, with none. Each life is Paris's closed form, up to the line of option 0. */
class PartialFactorTest {
    private static final String POINT = "growth.partial_factors.points.design.";
    private static final String LIFE = POINT + "outputs.life";
    /** The standard normal quantile of 95 %. */
    private static final double Z95 = 1.6448536;

    private Path study;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        study = Files.writeString(folder.resolve("study.yaml"), StudyVariants.INSPECTED);
    }

    private Outcome run(String changes, String... settings) {
        return Outcome.run(
                study,
                Stream.concat(
                                Stream.of(settings),
                                Stream.of("assessments.growth.partial_factors={design: [" + changes + "]}"))
                        .toArray(String[]::new));
    }

    private static double life(double millimetres, double toughness, double stress) {
        double lr = stress / 600;
        double line = (0.3 + 0.7 * Math.exp(-0.6 * Math.pow(lr, 6))) / Math.sqrt(1 + lr * lr / 2);
        double intensity = stress * Math.sqrt(Math.PI);
        return 2 * (Math.sqrt(1000 / millimetres) - intensity / (line * toughness)) / (1e-11 * Math.pow(intensity, 3));
    }

    /** The probability is that of a depth whose life, with the nominal toughness, is below the point's. */
    @Test
    void aPointHasItsLifeAndTheProbabilityBesideIt() {
        Outcome outcome = run("{input: defects.crack.depth, quantile: 95%, multiply_by: 1.2},"
                + " {input: materials.steel.fracture_toughness, value: 50 ksi*in^0.5, divide_by: 1.1}");
        outcome.assertClose(LIFE, life(0.5 * Math.exp(0.5 * Z95) * 1.2, 50 * 1.098843 / 1.1, 300), 1e-5);
        outcome.assertClose("growth.partial_factors.failure", 0.0106845, 0.08);
        assertEquals(true, outcome.at(POINT + "passes"));
    }

    /** Each point starts from the nominal values. A depth's 99 % quantile is exceeded in 1 % of the parts. */
    @Test
    void theLeastLifeOfSeveralPointsCounts() {
        Outcome outcome = Outcome.run(
                study,
                "assessments.growth.partial_factors={large: [{input: defects.crack.depth, quantile: 99%}],"
                        + " brittle: [{input: materials.steel.fracture_toughness, divide_by: 2}]}");
        outcome.assertClose("growth.partial_factors.points.brittle.outputs.life", life(0.5, 30, 300), 1e-5);
        outcome.assertClose("growth.partial_factors.life", life(0.5 * Math.exp(0.5 * 2.3263479), 60, 300), 1e-5);
        outcome.assertClose("growth.partial_factors.failure", 0.01, 0.08);
    }

    @Test
    void aFailingPointRejectsWhereNoProbabilityDecides() {
        Outcome outcome = run("{input: defects.crack.depth, multiply_by: 4}", "defects.crack.depth=0.5 mm");
        outcome.assertClose(LIFE, life(2, 60, 300), 1e-5);
        assertEquals(false, outcome.at(POINT + "passes"));
        assertEquals("rejected", outcome.at("growth.verdict"));
    }

    @Test
    void aVariableTakesItsDesignValue() {
        run(
                        "{input: variables.load, quantile: 95%, multiply_by: 1.1}",
                        "variables={load: {distribution: normal, mean: 300 MPa, sd: 15 MPa}}",
                        "components.disc.locations.hub.stress=$load")
                .assertClose(LIFE, life(0.5, 60, (300 + 15 * Z95) * 1.1), 1e-5);
    }

    /** The table gives 60 at the hub's temperature. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.9                                      | divide_by: 1.2               | 45
            {distribution: normal, mean: 1, sd: 0.1} | quantile: 5%, divide_by: 1.2 | 41.77573
            """)
    void aTemperatureTableIsScaled(String scatter, String change, double toughness) {
        run(
                        "{input: materials.steel.fracture_toughness, " + change + "}",
                        "materials.steel.fracture_toughness={scatter: " + scatter
                                + ", by_temperature: {20 degC: 40 MPa*m^0.5, 420 degC: 80 MPa*m^0.5}}",
                        "components.disc.locations.hub.temperature=220 degC")
                .assertClose(LIFE, life(0.5, toughness, 300), 1e-5);
    }

    /** The master curve's 5 % bound, with T0 at its 95 % quantile. */
    @Test
    void theMasterCurvesScatterHasAQuantileThoughItIsNotWritten() {
        double toughness = 20 + (11 + 77 * Math.exp(-0.019 * 15 * Z95)) * Math.pow(-Math.log(0.95), 0.25);
        run(
                        "{input: materials.steel.master_curve_scatter, quantile: 5%},"
                                + " {input: materials.steel.transition_temperature, quantile: 95%}",
                        "materials.steel.transition_temperature={distribution: normal, mean: 0 degC, sd: 15 K}",
                        "components.disc.locations.hub={stress: 300 MPa, temperature: 0 degC, thickness: 25 mm}")
                .assertClose(POINT + "outputs.toughness", toughness, 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {input: defects.crack.dept}                                | did you mean
            {input: materials.steel.yield_strength, quantile: 5%}      | is not random
            {input: defects.crack.depth, value: 3 MPa}                 | a length is needed
            {input: defects.crack.depth, value: -1 mm}                 | is impossible
            {input: defects.crack.depth, value: 1 mm, quantile: 95%}   | either 'quantile' or 'value'
            {input: defects.crack.depth}, {input: defects.crack.depth} | stands twice
            """)
    void refusesABadPoint(String changes, String words) {
        run(changes).assertRefused(words);
    }

    @Test
    void aRandomVariableMayBeNamed() throws IOException {
        Files.writeString(
                study,
                StudyVariants.INSPECTED.replace("300 MPa", "$load")
                        + "variables: {load: {distribution: normal, mean: 300 MPa, sd: 10 MPa}}");
        run("{input: $load, quantile: 95%}").assertClose(LIFE, life(0.5, 60, 300 + 10 * Z95), 1e-5);
    }

    private static Outcome factored(String location, String assessment, String changes) {
        return CrackStudy.run(
                CrackStudy.FACTOR,
                location,
                "variables={load: {distribution: normal, mean: 400 MPa, cv: 0.1}}",
                "materials.steel={yield_strength: 520 MPa}",
                "assessments.growth={at: web/face, " + assessment
                        + ", probability: {samples: 2000}, partial_factors: {point: [" + changes + "]}}");
    }

    /** The 95 % point of a normal variable lies 1.644854 standard deviations above its mean. */
    @Test
    void aFactorOnAKeyActsOnItsVariablesQuantile() {
        factored(
                        "stress: $load",
                        "mechanism: static",
                        "{input: components.web.locations.face.stress, multiply_by: 1.2}, {input: $load, quantile: 95%}")
                .assertClose(
                        "growth.partial_factors.points.point.outputs.safety_factor",
                        520 / (1.2 * (400 + 40 * 1.644854)),
                        1e-6);
    }

    @Test
    void aQuantileOnAKeyDoesNotUndoItsVariablesFactor() {
        factored(
                        "stress: $load",
                        "mechanism: static",
                        "{input: $load, multiply_by: 1.5}, {input: components.web.locations.face.stress, quantile: 95%}")
                .assertRefused("give it only a factor");
    }

    @Test
    void aPointsOwnWarningsAreGiven() {
        factored(
                        "stress: 60 MPa, temperature: 90 degC",
                        "mechanism: weld-sn, curve: IIW-2016/FAT71, target_life: 1e6",
                        "{input: components.web.locations.face.temperature, value: 500 degC}")
                .assertSays(CrackStudy.WARNINGS, "At the point point: ");
    }
}
