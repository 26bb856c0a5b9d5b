package org.perdure.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;

/**
 * The rules that every mechanism keeps, as tests. They run the kernel on values scattered about its inputs' examples,
 * with and without the optional inputs. Return {@link #tests} from a JUnit test factory.
 */
public final class MechanismContract {
    private static final int SAMPLES = 257;

    private final Declaration declaration;
    private final ExampleInputs inputs;
    private final Kernel kernel;

    private MechanismContract(Mechanism mechanism, boolean withOptional) {
        declaration = mechanism.declaration();
        inputs = new ExampleInputs(declaration, withOptional, new HashSet<>());
        kernel = mechanism.prepare(inputs);
    }

    /**
     * Makes the tests.
     *
     * @param mechanism the mechanism to test
     * @return one test for each rule
     */
    public static List<DynamicTest> tests(Mechanism mechanism) {
        List<DynamicTest> tests = new ArrayList<>();
        tests.add(dynamicTest("the declaration is complete", () -> checkDeclaration(mechanism.declaration())));
        for (boolean optional : List.of(false, true)) {
            String with = optional ? ", with optional inputs" : "";
            tests.add(dynamicTest(
                    "every output is a number" + with,
                    () -> new MechanismContract(mechanism, optional).checkNumbers()));
            tests.add(dynamicTest(
                    "the nominal run agrees with a sample of the same values" + with,
                    () -> new MechanismContract(mechanism, optional).checkNominal()));
            tests.add(dynamicTest(
                    "a sample's result depends on it alone" + with,
                    () -> new MechanismContract(mechanism, optional).checkPurity()));
            tests.add(dynamicTest(
                    "the margin is negative on failure" + with,
                    () -> new MechanismContract(mechanism, optional).checkMargin()));
        }
        return tests;
    }

    /**
     * Evaluates the nominal run with each required input at its example, to be held against a worked example.
     *
     * @param mechanism the mechanism to evaluate
     * @param output one of its outputs
     * @return its value in SI units
     */
    public static double nominal(Mechanism mechanism, Output output) {
        TestBatch batch = TestBatch.nominal(mechanism.declaration());
        new MechanismContract(mechanism, false).kernel.evaluate(batch);
        assertTrue(batch.written().containsKey(output), output + " was not written");
        return batch.written().get(output)[0];
    }

    private static void checkDeclaration(Declaration declaration) {
        assertFalse(declaration.title().isBlank() || declaration.method().isBlank(), "a title and a method are needed");
        assertFalse(declaration.limits().isEmpty(), "every method has a limit of validity");
        assertTrue(
                declaration.outputs().stream()
                        .anyMatch(output -> output.isLife() || output.limit().isPresent()),
                "a life, or an output with a limit, is needed");
        assertEquals(
                declaration.inputs().size(),
                declaration.inputs().stream()
                        .map(input -> input.source() + input.key())
                        .distinct()
                        .count(),
                "an input is declared twice");
        for (Input input : declaration.inputs()) {
            assertFalse(input.help().isBlank(), input + " needs help");
            assertTrue(
                    input.exampleText().isPresent()
                            || input.kind() == Input.Kind.LIST
                            || input.kind() == Input.Kind.TABLE,
                    input + " needs an example");
        }
    }

    private TestBatch evaluate(int from, int size, double target) {
        TestBatch batch = new TestBatch(declaration, from, size, target);
        kernel.evaluate(batch);
        batch.checkInputsUnchanged();
        return batch;
    }

    private void checkNumbers() {
        TestBatch batch = evaluate(0, SAMPLES, Double.NaN);
        assertFalse(batch.written().isEmpty(), "no output was written");
        batch.written().forEach((output, values) -> {
            for (int i = 0; i < SAMPLES; i++) {
                if (Double.isNaN(values[i]) || output.isLife() && values[i] < 0) {
                    fail(output + " is " + values[i] + " at inputs near the examples; "
                            + (values[i] < 0
                                    ? "a life that is over is 0, with a negative margin"
                                    : "a NaN counts as a failure"));
                }
            }
        });
    }

    /** The nominal run may be more exact. */
    private void checkNominal() {
        TestBatch nominal = TestBatch.nominal(declaration);
        kernel.evaluate(nominal);
        nominal.written().forEach((output, values) -> assertFalse(Double.isNaN(values[0]), output + " is NaN"));
        evaluate(0, 1, Double.NaN).written().forEach((output, values) -> {
            assertTrue(nominal.written().containsKey(output), output + " is missing from the nominal run");
            assertEquals(values[0], nominal.written().get(output)[0], 0.01 * Math.abs(values[0]), output.key());
        });
    }

    private void checkPurity() {
        TestBatch whole = evaluate(0, SAMPLES, Double.NaN);
        IntStream.range(0, SAMPLES).parallel().forEach(i -> {
            TestBatch single = evaluate(i, 1, Double.NaN);
            assertEquals(whole.written().keySet(), single.written().keySet(), "the outputs differ between batches");
            single.written()
                    .forEach((output, values) ->
                            assertEquals(whole.written().get(output)[i], values[0], output + " of sample " + i));
        });
    }

    private void checkMargin() {
        TestBatch plain = evaluate(0, SAMPLES, Double.NaN);
        double target = plain.written().entrySet().stream()
                .filter(entry -> entry.getKey().isLife())
                .mapToDouble(entry -> 1.0001 * entry.getValue()[0])
                .filter(life -> life > 0 && Double.isFinite(life))
                .findFirst()
                .orElse(1);
        TestBatch batch = evaluate(0, SAMPLES, target);
        for (Output output : plain.written().keySet()) {
            assertArrayEquals(
                    plain.written().get(output), batch.written().get(output), output + " depends on the target");
        }
        batch.givenMargin().ifPresent(margin -> {
            for (int i = 0; i < SAMPLES; i++) {
                assertFalse(Double.isNaN(margin[i]), "the margin is NaN");
                assertEquals(
                        batch.fails(i, inputs.dropped()),
                        margin[i] < 0,
                        "the sign of the margin " + margin[i] + " of sample " + i);
            }
        });
    }
}
