package org.perdure.mechanism.sintap.internal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** The study: 200 MPa on a crack with Y = 1, at a third of the yield strength. */
class ToughnessTest {
    private static final String TOUGHNESS = SintapTest.NOMINAL + "toughness";
    private static final String FAILURE = "integrity.probability.failure";
    private static final String FEW_SAMPLES = "probability: {method: monte-carlo, samples: 1000}";

    private static Outcome assess(String material, int celsius, int front, double depth, String options) {
        return StudyVariants.assess(
                "yield_strength: 600 MPa, " + material,
                "stress: 200 MPa, temperature: " + celsius + " degC, front_length: " + front + " mm",
                "shape: factor, geometry_factor: 1, depth: " + depth + " mm",
                options);
    }

    /** Gubeljak et al. 2009, eq. 6, by hand. A measured toughness comes first. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            charpy_energy: 25 J                                             | 25  | 60
            charpy_energy: 25 J                                             | 400 | 40
            charpy_energy: {by_temperature: {0 degC: 7 J, 100 degC: 25 J}}  | 25  | 48
            charpy_energy: 25 J, fracture_toughness: 90 MPa*m^0.5           | 25  | 90
            """)
    void aCharpyEnergyGivesAToughness(String material, int front, double toughness) {
        assess(material, 50, front, 5, "").assertClose(TOUGHNESS, toughness, 1e-9);
    }

    /** The same equation, solved for the energy in the shaft's wall of 225 mm. */
    @Test
    void aRequiredToughnessIsAlsoGivenAsAnEnergy() {
        Outcome outcome = Outcome.run(StudyVariants.SHAFT);
        outcome.assertClose(SintapTest.NOMINAL + "required_charpy_energy", 1.433641, 1e-4);
        outcome.assertClose(SintapTest.NOMINAL + "ductile_charpy_energy", 200.3463, 1e-4);
    }

    /** ASTM E1921 rounds the median to 30 + 70·exp(0.019(T − T0)) at 25 mm. */
    @ParameterizedTest
    @CsvSource({
        "transition_temperature: 0 degC,  0,   25,  0",
        "transition_temperature: 32 degF, -40, 100, -40",
        "charpy_27j_temperature: 10 degC, 20,  50,  28"
    })
    void theNominalToughnessIsTheMasterCurvesMedian(String material, int celsius, int front, int aboveT0) {
        double median = 20 + (10 + 70 * Math.exp(0.019 * aboveT0)) * Math.pow(25.0 / front, 0.25);
        assess(material, celsius, front, 5, FEW_SAMPLES).assertClose(TOUGHNESS, median, 0.004);
    }

    @Test
    void theUpperShelfLimitsTheMasterCurve() {
        assess("transition_temperature: 0 degC, fracture_toughness: 120 MPa*m^0.5", 100, 50, 5, FEW_SAMPLES)
                .assertClose(TOUGHNESS, 120, 1e-9);
    }

    @Test
    void warnsOfAMissingUpperShelf() {
        assess("transition_temperature: 0 degC", 100, 50, 5, FEW_SAMPLES)
                .assertSays("integrity.warnings", "no upper shelf");
    }

    /** Weibull's distribution, with Kmin = 20 and K0 = 108 at T0. The probabilities go from 0.1 to 1e-10. */
    @ParameterizedTest
    @ValueSource(doubles = {40, 5, 3.1})
    void theProbabilityOfCleavageIsWeibulls(double depth) {
        double line = (0.3 + 0.7 * Math.exp(-0.6 / 729)) / Math.sqrt(1 + 1 / 18.0);
        double needed = 200 * Math.sqrt(Math.PI * depth / 1000) / line;
        assess("transition_temperature: 0 degC", 0, 25, depth, "")
                .assertClose(FAILURE, -Math.expm1(-Math.pow((needed - 20) / 88, 4)), 0.08);
    }

    /** The same, by quadrature over the temperature. */
    @Test
    void aTransitionFromCharpyEnergyScattersBy15Kelvin() {
        assess(
                        "charpy_27j_temperature: {distribution: normal, mean: 18 degC, sd: 15 K}, transition_scatter: 0 K",
                        0,
                        25,
                        5,
                        "")
                .assertClose(FAILURE, 2.91795e-5, 0.08);
        assess("charpy_27j_temperature: 18 degC", 0, 25, 5, "").assertClose(FAILURE, 2.91795e-5, 0.08);
    }

    @Test
    void refusesTwoTransitions() {
        assess("transition_temperature: 0 degC, charpy_27j_temperature: 0 degC", 0, 25, 5, "")
                .assertRefused("not both");
    }

    @Test
    void aCorrelationNeedsAFront() {
        StudyVariants.assess(
                        "yield_strength: 600 MPa, charpy_energy: 25 J",
                        "stress: 200 MPa",
                        "shape: factor, geometry_factor: 1, depth: 5 mm",
                        "")
                .assertRefused("'front_length' is missing");
    }

    /** 36 J would give 85.4 on a front of 10 mm and 72 on one of 25 mm, against 0.54·36 + 55. */
    @Test
    void aShortFrontGetsNoMoreThanTheUpperShelf() {
        assess("charpy_energy: 36 J", 50, 10, 1, "").assertClose(TOUGHNESS, 74.44, 1e-9);
        assess("charpy_energy: 36 J", 50, 25, 1, "").assertClose(TOUGHNESS, 72, 1e-9);
    }

    @Test
    void aFrontOfUnknownLengthIsInvalid() {
        withCharpy("thickness: 40 mm", "factor, geometry_factor: 1, depth: 1 mm")
                .assertDiagnosed("integrity", "invalid front-length");
    }

    private static Outcome withCharpy(String section, String shape) {
        return StudyVariants.assess(
                "yield_strength: 600 MPa, charpy_energy: 25 J", "stress: 20 MPa, " + section, "shape: " + shape, "");
    }

    /** The ellipse's perimeter is 4c·E(k), with E = 1.2110560 at a/c = 0.5. A front counts as 25 mm at least. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        thickness: 200 mm | surface, depth: 20 mm, half_length: 40 mm | 96.8845
        thickness: 200 mm | surface, depth: 1 mm, half_length: 2 mm | 25
        thickness: 200 mm | corner, depth: 20 mm, half_length: 40 mm | 48.4422
        thickness: 200 mm | embedded, half_height: 20 mm, half_length: 40 mm, distance: 90 mm | 193.769
        thickness: 200 mm | factor, geometry_factor: 1, depth: 20 mm, aspect_ratio: 0.5 | 96.8845
        thickness: 30 mm, width: 500 mm | through, half_length: 20 mm | 60
        thickness: 30 mm, width: 500 mm | edge, depth: 20 mm | 30
        outer_diameter: 200 mm | shaft-circumferential, depth: 20 mm | 502.655
        """)
    void aCorrelationIsScaledToTheRealFront(String section, String shape, double front) {
        withCharpy(section, shape).assertClose(TOUGHNESS, 20 + 40 * Math.pow(25 / front, 0.25), 1e-5);
    }
}
