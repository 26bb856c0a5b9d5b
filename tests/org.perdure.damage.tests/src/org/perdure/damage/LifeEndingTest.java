package org.perdure.damage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.Checks.assertClose;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.loads.history.LoadHistory;
import org.perdure.testing.ArrayBatch;
import org.perdure.testing.GivenInputs;

class LifeEndingTest {
    @Test
    void aStaticFailureComesBeforeTheFatigueLimitAndTheMarginHasTheSignOfEach() {
        ArrayBatch batch = ArrayBatch.of(4, 1000);
        LifeEnding ending = new LifeEnding(batch);
        ending.limit(new double[] {1, 1, 1, 3}, batch.filled(2));
        ending.endlessBelowOne(new double[] {2, 2, 0.5, 0.5});
        double[] life = {500, 2000, 500, 2000};
        ending.finish(life, "wear");
        assertArrayEquals(new double[] {500, 2000, Double.POSITIVE_INFINITY, 0}, life);
        assertEquals(
                List.of("wear", "wear", "below-fatigue-limit", "static-failure"),
                IntStream.range(0, 4).mapToObj(batch::cause).toList());
        assertEquals(
                List.of(true, false, false, true),
                DoubleStream.of(batch.margin()).mapToObj(margin -> margin < 0).toList());
    }

    /** Two thirds of the bending count, the thermal stress does not, and the overspeed counts with its square. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stress: 300 MPa, thermal_stress: 900 MPa | 0.5
            stress: 300 MPa, bending_stress: -90 MPa | 0.6
            stress: 300 MPa, overspeed: 1.2 | 0.72
            blocks: [{min_stress: -450 MPa, max_stress: 0 MPa}] | 0.75
            """)
    void theGrossSectionCarriesThePrimaryStress(String load, double use) {
        GivenInputs inputs = GivenInputs.of("tensile_strength: 600 MPa", load);
        ArrayBatch batch = ArrayBatch.of(1);
        LifeEnding ending = new LifeEnding(batch);
        LoadHistory history = LoadHistory.of(inputs);
        new GrossSection(inputs, history, true).check(history.in(batch), ending);
        assertClose(use, ending.staticUse()[0], 1e-12);
    }

    @Test
    void aStressThatMayBeLocalIsInvalidAndDoesNotEndTheLife() {
        GivenInputs inputs = GivenInputs.of("tensile_strength: 600 MPa, stress: 700 MPa");
        ArrayBatch batch = ArrayBatch.of(1);
        LifeEnding ending = new LifeEnding(batch);
        LoadHistory history = LoadHistory.of(inputs);
        new GrossSection(inputs, history, false).check(history.in(batch), ending);
        assertEquals(0, ending.staticUse()[0]);
        assertEquals(List.of("invalid above-tensile-strength"), batch.codes(0));
    }
}
