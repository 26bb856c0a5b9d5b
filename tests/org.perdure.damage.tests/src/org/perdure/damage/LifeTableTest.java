package org.perdure.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.testing.Checks.assertClose;
import static org.perdure.testing.Checks.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.numerics.units.Measure;
import org.perdure.testing.ArrayBatch;
import org.perdure.testing.GivenInputs;

class LifeTableTest {
    private static LifeTable table(String rows) {
        return new LifeTable(
                GivenInputs.of("curve: [" + rows + "]"),
                Input.table(Source.MATERIAL, "curve", "rows"),
                Input.number(Source.MATERIAL, "curve.load", Measure.NUMBER, "load"),
                Input.number(Source.MATERIAL, "curve.cycles", Measure.NUMBER, "cycles"));
    }

    /** The rows lie on slopes of 3 and 5. */
    @ParameterizedTest
    @CsvSource({
        "400, 1e3, ''",
        "200, 8e3, ''",
        "100, 64e3, ''",
        "80, 195312.5, ''",
        "800, 125, invalid above-life-table",
        "25, 65536e3, caution below-life-table"
    })
    void isStraightOnLogAxesAndSaysWhereItIsExtended(double load, double cycles, String diagnostic) {
        ArrayBatch batch = ArrayBatch.of(1);
        double[] damage = {load};
        table("{load: 100, cycles: 64e3}, {load: 400, cycles: 1e3}, {load: 50, cycles: 2048e3}")
                .damage(batch, damage);
        assertClose(cycles, 1 / damage[0], 1e-12);
        assertEquals(diagnostic, String.join("", batch.codes(0)));
    }

    @Test
    void refusesACurveThatRises() {
        assertRefused(
                "fewer cycles at each higher one", () -> table("{load: 100, cycles: 1e3}, {load: 200, cycles: 1e4}"));
    }
}
