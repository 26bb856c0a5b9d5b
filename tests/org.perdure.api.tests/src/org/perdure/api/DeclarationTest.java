package org.perdure.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.Checks.assertClose;
import static org.perdure.testing.Checks.assertRefused;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

class DeclarationTest {
    private static final Input GAP = Input.number(Source.LOCATION, "gap", Measure.LENGTH, "a gap");

    @Test
    void eachChangeGivesACopy() {
        Input changed = GAP.positive().byDefault("1 mm");
        assertTrue(changed.isOptional() && !changed.range().contains(0));
        assertEquals(Optional.of("1 mm"), changed.exampleText());
        assertTrue(!GAP.isOptional() && GAP.range().contains(0));

        Declaration empty = Declaration.of("title", "method");
        assertEquals(List.of(GAP), empty.reads(GAP).inputs());
        assertEquals(List.of(), empty.inputs());
    }

    @Test
    void theFirstOfTwoLikeInputsIsKept() {
        Input elsewhere = Input.number(Source.DEFECT, "gap", Measure.LENGTH, "another gap");
        assertEquals(
                List.of(GAP, elsewhere),
                Declaration.of("title", "method")
                        .reads(GAP)
                        .reads(GAP.advanced(), elsewhere)
                        .inputs());
    }

    @Test
    void aStressIsALoadAtALocationButNotInAMaterial() {
        assertTrue(CommonInputs.STRESS.isLoad() && GAP.load().isLoad());
        assertFalse(CommonInputs.YIELD_STRENGTH.isLoad() || GAP.isLoad());
    }

    @Test
    void anInputIsUsualUnderItsMethodsAlone() {
        Input method = Input.choice(Source.ASSESSMENT, "method", "how", "plain", "fine")
                .byDefault("plain");
        Input fine = GAP.usualUnder(method, "fine");
        assertTrue(fine.isUsual(choice -> Optional.of("fine")));
        assertFalse(fine.isUsual(choice -> Optional.empty()));
        assertRefused("with these words", () -> GAP.usualUnder(method, "coarse"));
    }

    @Test
    void refusesNamesThatAStudyCouldNotUse() {
        assertRefused("snake_case", () -> Input.flag(Source.MATERIAL, "isCast", "cast"));
        assertRefused("kebab-case", () -> Diagnostic.note("Too_hot", "It is hot."));
        assertRefused("Output.life", () -> Output.of("life", Measure.MISSIONS, "life"));
        assertRefused("missions or in time", () -> Output.life(Measure.LENGTH, "life"));
    }

    @Test
    void aRangeHoldsNoNanAndDescribesItselfInAnyUnit() {
        assertFalse(Range.ANY.contains(Double.NaN) || Range.ANY.contains(Double.POSITIVE_INFINITY));
        assertEquals("above 0 mm", Range.POSITIVE.describe(Unit.of("mm")));
        assertEquals("at least 1 mm and at most 25.4 mm", new Range(0.001, 0.0254).describe(Unit.of("mm")));
    }

    @Test
    void diagnosticsSortGravestFirstAndAreNeverRaised() {
        Diagnostic note = Diagnostic.note("a", "A.");
        Diagnostic invalid = Diagnostic.invalid("b", "B.");
        assertEquals(List.of(invalid, note), Stream.of(note, invalid).sorted().toList());
        assertEquals(Diagnostic.caution("b", "B."), invalid.atMost(Diagnostic.Kind.CAUTION));
        assertEquals(note, note.atMost(Diagnostic.Kind.CAUTION));
    }

    @Test
    void aCurveOnALogAxisHasEvenRatios() {
        Plot.Series curve = Plot.of(
                        "curve",
                        "Curve",
                        Plot.Axis.of("x", Measure.NUMBER, Plot.Axis.Scale.LOG),
                        Plot.Axis.of("y", Measure.NUMBER, Plot.Axis.Scale.LINEAR))
                .curve("root", Plot.Style.LINE, 1, 1e4, Math::sqrt)
                .series()
                .get(0);
        assertClose(100, curve.xs()[curve.xs().length / 2], 1e-14);
        assertClose(10, curve.ys()[curve.xs().length / 2], 1e-14);
    }
}
