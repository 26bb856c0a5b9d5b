package org.perdure.mechanism.limitstate.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.Outcome;

class FormulaTest {
    private static Outcome run(String formula) {
        return Outcome.run(
                Outcome.study("two-tails"),
                "variables={x: 2, y: -3, load-share: 0.25, x-y: 9, s: 300 MPa, f: 10 kN, a: 50 mm^2, t: 30 deg, hot: 500 degC, cold: 350 degC, rise: 100 K, rho: 8000 kg/m^3, w: 500 rad/s, beat: 50 Hz}",
                "assessments.check={mechanism: limit-state, formula: \"" + formula + "\"}");
    }

    /** Worked by hand, or with Python's math module. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 - x - 3*y/x/2 | 1.25",
                "-x^2 | -4",
                "x^3^2 | 512",
                "x**-1 + y^3 + y^4 | 54.5",
                "2^x*x^2.5 | 22.627417",
                "-(-y) - -1 | -2",
                "min(x, y, 7) + max(x, 1) | -1",
                "abs(y)*sign(y) + sqrt(8*x) | 1",
                "exp(x) + ln(x) + log(e) + log10(50*x) + log2(x) | 12.082203",
                "sin(x) + cos(x) + tan(x) + sin(t) | -1.191889",
                "asin(1/x) + acos(1/x) + atan(x) + atan2(y, x) | 1.695151",
                "sinh(x) + cosh(x) + tanh(x) | 8.353084",
                "floor(y/x) + 10*ceil(y/x) + hypot(y, 4) + pow(x, y) | -6.875",
                "if(x < 2, 1, 2) + if(x <= 2, 10, 20) + if(y > x, 100, 200) + if(x >= y, 1000, 2000) | 1212",
                "load-share*x - PI + $x-y | 6.358407",
                "1.5e1 + .5 | 15.5",
                "s - f/a | 100",
                "max(0, f/a/s) | 0.6666667",
                "sqrt(a) | 7.071068",
                "s - rho*w^2*a | 299.9",
                "rise - (hot - cold) | -50",
                "(hot + cold)/2 - cold | 75"
            })
    void evaluates(String formula, double expected) {
        run(formula).assertClose("check.nominal.margin", expected, 1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "s - f | a stress meets a force",
                "w - beat | a speed of rotation meets",
                "s - 200 | make the number a variable",
                "exp(s) | needs a pure number",
                "s^0.3 | half number",
                "x + | at the end: expected a number",
                "(x | expected ')'",
                "2x | expected an operator",
                "x < 2 | not a comparison",
                "load-shar | there is no variable 'load'",
                "E | there is no variable 'E'",
                "sqr(x) | did you mean 'sqrt'?",
                "min(x) | expected ','",
                "x-y | could be a variable or a subtraction",
                "cold - (hot - cold) | write a difference in K",
                "X | did you mean 'x'?",
                "x + 1/0 | no finite value",
                "exec('ls') | there is no function",
                "x.getClass() | expected an operator"
            })
    void refusesWithThePlaceAndCause(String formula, String cause) {
        run(formula).assertRefused(cause);
    }

    @Test
    void theMarginHasTheFormulasUnitAndDecidesTheVerdict() {
        assertEquals("MPa", run("s - f/a").at("check.nominal.margin.unit"));
        assertEquals(0, run("s - f/a").status());
        assertEquals(3, run("f/a - s").status());
        assertEquals(3, run("x/(0*x)").status());
        run("cold/rise").assertSays("check.warnings", "as an absolute temperature");
        assertEquals(3, run("max(1, sqrt(y))").status());
    }

    @Test
    void aLongFormulaRunsAndADeepOneIsRefused() {
        run("x" + "+x".repeat(20_000)).assertClose("check.nominal.margin", 40_002, 1e-12);
        run("(".repeat(5000) + "x").assertRefused("limit of 200 levels");
    }
}
