package org.perdure.mechanism.lefm.internal;

import static org.perdure.testing.CrackStudy.CRITICAL_SIZE;
import static org.perdure.testing.CrackStudy.LIFE;
import static org.perdure.testing.CrackStudy.PLATE;
import static org.perdure.testing.CrackStudy.SURFACE;
import static org.perdure.testing.CrackStudy.run;
import static org.perdure.testing.CrackStudy.runMission;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.perdure.testing.Outcome;

/** Crack growth under the platform's temperature tables and random inputs. Where no other source is named, a value is SciPy's integral. */
class CrackGrowthTest {

    private static final double CLOSE = 1e-5;
    private static final String LOADED = PLATE + "stress: 300 MPa";
    private static final String FAILURE = "growth.probability.failure";
    private static final String SAMPLED =
            "assessments.growth.probability={method: monte-carlo, samples: 40000, seed: 1}";
    /** The share of a normal variable beyond one standard deviation, and four standard errors of it. */
    private static final double TAIL = 0.158655;

    private static final double TAIL_TOLERANCE = 0.046;

    /** The cold block has the lower load, but breaks the part. */
    @Test
    void eachBlockHasTheLawAndToughnessOfItsTemperature() {
        Outcome outcome = runMission(
                SURFACE,
                LOADED + ", temperature: 20 degC",
                "blocks: [{min_factor: 0, max_factor: 0.8},"
                        + " {cycles: 2, min_factor: 0, max_factor: 1, temperature: 450 degC},"
                        + " {cycles: 10, min_factor: 0.5, max_factor: 0.9, temperature: 235 degC}]",
                "materials.steel.crack_growth.coefficient={by_temperature: {20 degC: 8e-12, 450 degC: 2.5e-11}}",
                "materials.steel.fracture_toughness={by_temperature: {20 degC: 50 MPa*m^0.5, 450 degC: 80 MPa*m^0.5}}");
        outcome.assertClose(LIFE, 10560.207, CLOSE);
        outcome.assertClose(CRITICAL_SIZE, 19.52956, CLOSE);
    }

    /** The life is 3507.4194 at 330 MPa, and falls as the stress rises. */
    @Test
    void aLongHistoryServesTheNominalRunAndTheSamples() {
        String history = IntStream.rangeClosed(0, 40)
                .mapToObj(k -> k / 100.0 + ", " + (100 - k) / 100.0)
                .collect(Collectors.joining(", ", "history: [", "]"));
        runMission(SURFACE, PLATE + "stress: 330 MPa", history).assertClose(LIFE, 3507.4194, CLOSE);
        runMission(
                        SURFACE,
                        PLATE + "stress: {distribution: normal, mean: 300 MPa, sd: 30 MPa}",
                        history,
                        "assessments.growth.target_life=3507.4194",
                        SAMPLED)
                .assertClose(FAILURE, TAIL, TAIL_TOLERANCE);
    }

    /** The target is the closed form in N and mm at m = 3.1. */
    @Test
    void aRandomExponentKeepsTheUnitsOfTheLaw() {
        run(
                        "shape: through, half_length: 1 mm",
                        "stress: 100 MPa",
                        "materials.steel.crack_growth={law: paris, coefficient: 3.1623e-13, rate_unit: mm,"
                                + " k_unit: N/mm^1.5, exponent: {distribution: normal, mean: 3, sd: 0.1}}",
                        "assessments.growth.target_life=" + parisLife(3.1623e-13, 3.1, 100, 1, 250 / Math.PI),
                        SAMPLED)
                .assertClose(FAILURE, TAIL, TAIL_TOLERANCE);
    }

    /** The reference has 2,048 Sobol points, and the coefficient integrated exactly. */
    @Test
    void aRandomSurfaceCrackHasTheSampledProbability() {
        run(
                        "shape: surface, depth: {distribution: lognormal, mean: 1 mm, sd: 0.3 mm},"
                                + " aspect_ratio: {distribution: uniform, min: 0.2, max: 1.5}",
                        PLATE + "stress: {distribution: normal, mean: 300 MPa, sd: 25 MPa}",
                        "materials.steel.fracture_toughness={distribution: normal, mean: 50 MPa*m^0.5, sd: 4 MPa*m^0.5}",
                        "materials.steel.crack_growth.coefficient={distribution: lognormal, mean: 1e-11, sd: 3e-12}",
                        "assessments.growth.target_life=100000",
                        SAMPLED)
                .assertClose(FAILURE, 0.6106, 0.016);
    }

    /** The integral of Paris's law for Y = 1, in any consistent units. */
    private static double parisLife(double coefficient, double exponent, double stress, double from, double to) {
        double power = 1 - exponent / 2;
        return (Math.pow(to, power) - Math.pow(from, power))
                / (power * coefficient * Math.pow(stress * Math.sqrt(Math.PI), exponent));
    }
}
