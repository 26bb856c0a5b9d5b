package org.perdure.ui.internal.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.io.BadInputException;
import org.perdure.model.yaml.Nodes;
import org.perdure.numerics.units.Measure;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;

class PastingTest {
    private static final Field TABLE = Field.of("tests", Kind.TABLE, "")
            .with(
                    Field.of("stress", Kind.QUANTITY, "")
                            .measuring(Measure.STRESS)
                            .usual(true),
                    Field.of("cycles", Kind.QUANTITY, "")
                            .measuring(Measure.NUMBER)
                            .usual(true));

    private static Pasting pasting(String cells) {
        return new Pasting(cells.replace('|', '\t').replace('/', '\n'), TABLE.columns(), TABLE.columns());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "100 MPa|2e3/; [{stress: 100 MPa, cycles: 2e3}]",
                "1 MPa//3 MPa; [{stress: 1 MPa}, {}, {stress: 3 MPa}]",
                "CYCLES|Stress (ksi)/5|1.5; [{cycles: 5, stress: 1.5 ksi}]",
                "Spannung [MPa]|Zyklen/100,5|1,500; [{stress: 100.5 MPa, cycles: 1.500}]",
                // With no other comma it may be a thousand and a half, so it is left for the checker to refuse.
                "100 MPa|1,500; [{stress: 100 MPa, cycles: \"1,500\"}]"
            })
    void readsCellsAsSpreadsheetsCopyThem(String cells, String expected) {
        Rows rows = new Rows(TABLE);
        pasting(cells).into(rows, 0);
        assertEquals(expected, Nodes.inline(rows.value()));
    }

    @Test
    void namesTheColumnsThatItLeavesOut() {
        assertEquals(List.of("'Specimen'"), pasting("Specimen|cycles/A1|5").leftOut());
    }

    @Test
    void neverGuessesAUnit() {
        assertEquals(TABLE.columns().subList(0, 1), pasting("100|5").lackingUnits());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1|2|3", "stress|Stress/1|2", "100,5|1.000"})
    void refusesWhatItWouldDropOrMisread(String cells) {
        assertThrows(BadInputException.class, () -> pasting(cells));
    }
}
