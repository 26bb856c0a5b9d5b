package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** Only the initial depth is random, so a quantile of the grown size is that of the depth, grown by Paris's closed form. */
class GrownSizeTest {
    private static final String SIZE = "growth.nominal.grown_size";
    private static final String QUANTILES = "growth.probability.quantiles.grown_size";

    private Path study;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        study = Files.writeString(
                folder.resolve("study.yaml"),
                StudyVariants.INSPECTED.replace("target_life", "size_after: 20000, target_life"));
    }

    /** In mm, after 20,000 cycles of 300 MPa. */
    private static double grown(double depth) {
        return 1000
                / Math.pow(1 / Math.sqrt(depth / 1000) - 20_000 * 1e-11 * Math.pow(300 * Math.sqrt(Math.PI), 3) / 2, 2);
    }

    private static Map<?, ?> quantile(Outcome outcome, String share) {
        return (Map<?, ?>) ((Map<?, ?>) outcome.at(QUANTILES)).get(share);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lefm", "sintap"})
    void eachSampleGivesItsSizeUnlessItHasFailed(String mechanism) {
        Outcome outcome = Outcome.run(
                study,
                "assessments.growth.mechanism=" + mechanism,
                "assessments.growth.probability={method: monte-carlo, samples: 100000}");
        outcome.assertClose(SIZE, grown(0.5), 1e-5);
        double expected = grown(0.5 * Math.exp(0.5 * 1.2815516));
        assertEquals(expected, ((Number) quantile(outcome, "0.9").get("value")).doubleValue(), 0.02 * expected);
        assertEquals(true, quantile(outcome, "0.999").get("unbounded"));
    }

    @Test
    void aCrackBelowTheThresholdKeepsItsSize() {
        Outcome.run(study, "defects.crack.depth=0.5 mm", "materials.steel.growth_threshold=20 MPa*m^0.5")
                .assertClose(SIZE, 0.5, 1e-6);
    }

    /** The size that will not grow is (threshold/stress)²/π. */
    @Test
    void aSolveGivesTheThresholdSize() {
        Outcome.run(
                        study,
                        "defects.crack.depth=0.5 mm",
                        "materials.steel.growth_threshold=6 MPa*m^0.5",
                        "assessments.growth.target_life=1e15",
                        "assessments.growth.solve={for: defects.crack.depth, between: [0.01 mm, 5 mm]}")
                .assertClose("growth.solution", 1000 * 0.02 * 0.02 / Math.PI, 1e-5);
    }

    @Test
    void theLifeMayBeATime() {
        Outcome.run(
                        study,
                        "defects.crack.depth=0.5 mm",
                        "missions={flight: {duration: 2 h}}",
                        "assessments.growth.mission=flight",
                        "assessments.growth.size_after=40000 h")
                .assertClose(SIZE, grown(0.5), 1e-5);
        Outcome.run(study, "assessments.growth.size_after=40000 h").assertRefused("duration");
    }
}
