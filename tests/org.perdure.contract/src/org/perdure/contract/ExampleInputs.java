package org.perdure.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.perdure.api.Column;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;

/** Answers a mechanism with the examples of its own declaration. */
record ExampleInputs(Declaration declaration, boolean withOptional) implements Inputs {
    /** Values about an example, within its range: most within 20 %, and every eighth sample within a factor of 5. */
    record Scattered(String key, double nominal, Measure measure, Range range) implements Column {
        double at(int sample) {
            long seed = (key.hashCode() * 1_000_003L + sample) * 0x9e3779b97f4a7c15L;
            double spread = new Random(seed).doubles(1, -1, 1).sum() * (sample % 8 == 7 ? 1.6 : 0.2);
            return sample == 0 ? nominal : Math.min(Math.max(nominal * Math.exp(spread), range.min()), range.max());
        }
    }

    @Override
    public boolean has(Input input) {
        example(input);
        return withOptional || !input.isOptional();
    }

    @Override
    public Column column(Input input) {
        Quantity quantity = Quantity.of(example(input));
        assertEquals(
                input.measure().dimension(), quantity.unit().dimension(), "the dimension of the example of " + input);
        assertTrue(input.range().contains(quantity.si()), "the example of " + input + " is outside its range");
        return new Scattered(input.key(), quantity.si(), input.measure(), input.range());
    }

    @Override
    public List<String> variableNames() {
        return declaration.exampleVariables().stream().map(Map.Entry::getKey).toList();
    }

    @Override
    public Column variable(String name) {
        Quantity quantity = Quantity.of(declaration
                .exampleVariables()
                .get(variableNames().indexOf(name))
                .getValue());
        return new Scattered(name, quantity.si(), Measure.of(quantity.unit().dimension()), Range.ANY);
    }

    @Override
    public void measure(Output output, Measure measure) {
        assertTrue(
                declaration.outputs().contains(output) && !output.isLife(),
                "the measure of " + output + " cannot be set");
    }

    @Override
    public String choice(Input input) {
        assertTrue(input.choices().contains(example(input)), "the example of " + input + " is not one of its choices");
        return example(input);
    }

    @Override
    public boolean flag(Input input) {
        return Boolean.parseBoolean(example(input));
    }

    @Override
    public Unit unit(Input input) {
        Unit unit = Unit.of(example(input));
        assertEquals(input.measure().dimension(), unit.dimension(), "the dimension of the example of " + input);
        return unit;
    }

    @Override
    public String text(Input input) {
        return example(input);
    }

    @Override
    public void refuse(Input input, String reason) {
        fail("the mechanism refuses its own example of " + input + ": " + reason);
    }

    @Override
    public void warn(String warning) {
        assertFalse(warning.isBlank(), "a warning is blank");
    }

    @Override
    public void rule(String rule) {
        assertFalse(rule.isBlank(), "a rule is blank");
    }

    private String example(Input input) {
        assertTrue(
                declaration.inputs().stream()
                        .anyMatch(declared -> declared.source() == input.source()
                                && declared.key().equals(input.key())),
                input + " is not declared");
        return input.exampleText().orElseThrow();
    }
}
