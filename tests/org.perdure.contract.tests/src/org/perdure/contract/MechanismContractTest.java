package org.perdure.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.Checks.assertClose;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.numerics.units.Measure;

/** A sound mechanism passes, and each kind of fault is caught by the rule that names it. */
class MechanismContractTest {
    private static final Output LIFE = Output.life(Measure.MISSIONS, "life");
    private static final Declaration WHOLE = Declaration.of("title", "method")
            .reads(CommonInputs.STRESS)
            .gives(LIFE)
            .limit("None.");

    private record Made(Declaration declaration, Function<Column, Kernel> kernel) implements Mechanism {
        @Override
        public Kernel prepare(Inputs inputs) {
            return kernel.apply(inputs.column(CommonInputs.STRESS));
        }
    }

    private static Mechanism lifeOf(Declaration declaration, DoubleUnaryOperator life) {
        return new Made(
                declaration,
                stress -> Kernel.eachSample(sample -> sample.set(LIFE, life.applyAsDouble(sample.get(stress)))));
    }

    /** The names of the rules that it breaks, each with its message. */
    private static String broken(Mechanism mechanism) {
        StringBuilder found = new StringBuilder();
        for (DynamicTest test : MechanismContract.tests(mechanism)) {
            try {
                test.getExecutable().execute();
            } catch (Throwable fault) {
                found.append(test.getDisplayName())
                        .append(": ")
                        .append(fault.getMessage())
                        .append('\n');
            }
        }
        return found.toString();
    }

    private static void assertBreaks(String words, Mechanism mechanism) {
        String broken = broken(mechanism);
        assertTrue(broken.contains(words), broken);
    }

    /** The example of the stress is 250 MPa. */
    @Test
    void aSoundMechanismPassesAndGivesItsWorkedExample() {
        Mechanism sound = lifeOf(WHOLE, stress -> 1e12 / stress);
        assertEquals("", broken(sound));
        assertClose(4000, MechanismContract.nominal(sound, LIFE), 1e-15);
    }

    @Test
    void findsAnIncompleteDeclaration() {
        assertBreaks(
                "limit of validity",
                lifeOf(
                        Declaration.of("title", "method")
                                .reads(CommonInputs.STRESS)
                                .gives(LIFE),
                        stress -> 1));
        assertBreaks(
                "gap needs an example",
                lifeOf(WHOLE.reads(Input.number(Source.LOCATION, "gap", Measure.LENGTH, "a gap")), stress -> 1));
        assertBreaks(
                "stress is not declared",
                lifeOf(Declaration.of("title", "method").gives(LIFE), stress -> 1));
    }

    @Test
    void findsALifeThatIsNoNumberOrNegativeAwayFromTheExample() {
        assertBreaks("a NaN counts as a failure", lifeOf(WHOLE, stress -> Math.sqrt(4e8 - stress)));
        assertBreaks("a life that is over is 0", lifeOf(WHOLE, stress -> 4e8 - stress));
    }

    @Test
    void findsAKernelThatKeepsState() {
        AtomicInteger calls = new AtomicInteger();
        assertBreaks("depends on it alone", lifeOf(WHOLE, stress -> 1e6 + calls.incrementAndGet()));
    }

    @Test
    void findsAKernelThatChangesItsInputs() {
        assertBreaks("the kernel changed", new Made(WHOLE, stress -> batch -> {
            Arrays.fill(batch.output(LIFE), 1);
            batch.values(stress)[0] = 0;
        }));
    }

    @Test
    void findsAMarginOfTheWrongSign() {
        assertBreaks(
                "the sign of the margin",
                new Made(
                        WHOLE,
                        stress -> Kernel.eachSample(sample -> {
                            sample.set(LIFE, 1e12 / sample.get(stress));
                            sample.margin(sample.targetLife() - 1e12 / sample.get(stress));
                        })));
    }
}
