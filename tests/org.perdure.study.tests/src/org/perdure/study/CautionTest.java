package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Fitting;
import org.perdure.testing.Outcome;

/** A fit's warnings go with its block, and reach each result that rests on it. */
class CautionTest {
    @TempDir
    private Path folder;

    @Test
    void aCurvesCautionReachesOnlyTheResultsThatReadTheCurve() throws IOException {
        Outcome fit = Fitting.fit("sn", Outcome.ROOT.resolve("examples/fatigue-tests.csv"));
        Fitting fitting = new Fitting(folder);
        String strengths =
                "materials: {fitted: {tensile_strength: 900 MPa, yield_strength: 700 MPa, fatigue_strength: 300 MPa}}";
        fitting.run(fit, "alternating_stress: 400 MPa", "mechanism: hcf, target_life: 1000", strengths)
                .assertSays("a.warnings", "Of materials.fitted.strain_life: The run-outs point to a fatigue limit.");
        assertFalse(String.valueOf(fitting.run(fit, "stress: 400 MPa", "mechanism: static", strengths)
                        .at("a.warnings"))
                .contains("run-outs"));
    }

    @Test
    void aFittedVariableKeepsItsCaution() throws IOException {
        Outcome fit = new Fitting(folder).fit("distribution", "value [MPa]\n500\n520\n490\n530\n");
        Files.writeString(folder.resolve("fitted.yaml"), (String) fit.atTop("block"));
        Outcome.run(Files.writeString(folder.resolve("study.yaml"), """
                        perdure: 1
                        include: fitted.yaml
                        variables: {load: 480 MPa}
                        assessments: {a: {mechanism: limit-state, formula: fitted - load, probability: {samples: 1000}}}
                        """))
                .assertSays("a.warnings", "Of variables.fitted: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            materials.steel.crack_growth.caution=[a, b]                                 | needs one fixed value
            defects.crack.depth={distribution: exponential, mean: 1 mm, caution: {a: 1}} | must be plain text
            defects.crack.caution=small                                                 | unknown key
            """)
    void aCautionIsTextOnACurveOrADistribution(String setting, String words) {
        Outcome outcome = CrackStudy.run(CrackStudy.FACTOR, "stress: 100 MPa", setting);
        outcome.assertRefused(words);
        assertEquals(1, outcome.err().lines().count(), outcome.err());
    }
}
