package org.perdure.analysis.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Probability;

/** The rules are those of docs/diagnostics.md. */
class VerdictTest {
    @ParameterizedTest
    @CsvSource({
        "1e-4, 1e-3, ACCEPTED",
        "1e-4, 1.1e-3, UNDECIDED",
        "1e-3, 2e-3, UNDECIDED",
        "1.1e-3, 2e-3, REJECTED",
        "NaN, NaN, UNDECIDED"
    })
    void theWholeIntervalMustLieOnOneSideOfTheLimit(double low, double high, Verdict expected) {
        assertEquals(expected, Verdict.of(new Probability((low + high) / 2, low, high), 1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "INVALID, , ACCEPTED, UNDECIDED",
        "INVALID, , , UNDECIDED",
        "INVALID, , REJECTED, REJECTED",
        "INVALID, tested on the rig, ACCEPTED, ACCEPTED",
        "CAUTION, , ACCEPTED, ACCEPTED"
    })
    void onlyAnInvalidDiagnosticThatIsNotWaivedKeepsTheVerdictOpen(
            Diagnostic.Kind kind, String waiver, Verdict byFigures, Verdict expected) {
        Diagnosis diagnosis = new Diagnosis(
                new Diagnostic(kind, "near-yield", "Near yield."),
                "",
                Diagnosis.Extent.WHOLE,
                Optional.ofNullable(waiver));
        assertEquals(Optional.of(expected), Verdict.inViewOf(List.of(diagnosis), Optional.ofNullable(byFigures)));
    }
}
