package org.perdure.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.perdure.testing.Outcome;

/** Two places of one part, each of which fails with the probability Φ(−4) = 3.16712e-5. */
class ComponentTest {
    private static final String STRESS = "{distribution: normal, mean: 300 MPa, sd: 50 MPa}";
    private static final String ANY = "components.hub.probability.";

    private static Outcome part(String first, String second, String... settings) {
        return Outcome.run(
                Outcome.study("static"),
                Stream.concat(
                                Stream.of(
                                        "variables={a: " + STRESS + ", b: " + STRESS + "}",
                                        "components.hub.locations={bore: {stress: " + first + "}, rim: {stress: "
                                                + second + "}}",
                                        "assessments={bore: {mechanism: static, at: hub/bore}, rim: {mechanism: static, at: hub/rim}}"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static void assertAny(double expected, Outcome outcome) {
        assertEquals(expected, ((Number) outcome.atTop(ANY + "failure")).doubleValue(), 0.08 * expected);
    }

    /** The correlated figure is 2Φ(−4) less the bivariate normal's 1.58007e-5, by quadrature. */
    @Test
    void aSharedVariableIsDrawnOnce() {
        assertAny(3.16712e-5, part("$a", "$a"));
        assertAny(6.33415e-5, part("$a", "$b"));
        assertAny(4.75418e-5, part("$a", "$b", "correlations=[{between: [a, b], coefficient: 0.95}]"));
        assertAny(3.16712e-5, part("$a", "499 MPa"));
        assertAny(1, part("$a", "501 MPa"));
    }

    @Test
    void theWorstAssessmentGoverns() {
        assertEquals(
                Map.of("assessment", "rim", "mechanism", "static", "by", "probability"),
                part("490 MPa", "$a").atTop("components.hub.governing"));
        assertEquals(
                Map.of("assessment", "bore", "mechanism", "static", "by", "reserve"),
                part("490 MPa", "300 MPa").atTop("components.hub.governing"));
        assertEquals(
                Map.of("assessment", "slopes", "mechanism", "lcf", "by", "life"),
                Outcome.run(Outcome.study("notch-lcf")).atTop("components.disk.governing"));
        assertEquals("thick", Outcome.run(Outcome.study("fan-weld")).atTop("components.fan.governing.assessment"));
    }

    @Test
    void livesInDifferentMissionsNeedDurations() {
        String other = "missions={start-stop: {}, other: {blocks: [{min_factor: 0, max_factor: 0.9}]}}";
        Path study = Outcome.study("notch-lcf");
        assertNull(Outcome.run(study, other, "assessments.swt.mission=other").atTop("components.disk.governing"));
        assertEquals(
                "swt",
                Outcome.run(
                                study,
                                other,
                                "assessments.swt.mission=other",
                                "missions.other.duration=1 h",
                                "missions.start-stop.duration=24 h")
                        .atTop("components.disk.governing.assessment"));
    }
}
