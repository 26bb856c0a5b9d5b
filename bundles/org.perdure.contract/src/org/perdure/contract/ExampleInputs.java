package org.perdure.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.perdure.api.Column;
import org.perdure.api.Cycles;
import org.perdure.api.Declaration;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.counting.Residue;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;

/**
 * Answers a mechanism with the examples of its own declaration. Advanced inputs count as not written.
 *
 * @param dropped receives the outputs whose limits the mechanism drops
 */
record ExampleInputs(Declaration declaration, boolean withOptional, Set<Output> dropped) implements Inputs {
    /** Values about an example, within its range: most within 20 %, and every eighth sample within a factor of 5. */
    record Scattered(String key, double nominal, Measure measure, Range range) implements Column {
        @Override
        public boolean isFixed() {
            return false;
        }

        double at(int sample) {
            long seed = (key.hashCode() * 1_000_003L + sample) * 0x9e3779b97f4a7c15L;
            double spread = new Random(seed).doubles(1, -1, 1).sum() * (sample % 8 == 7 ? 1.6 : 0.2);
            return sample == 0 ? nominal : Math.min(Math.max(nominal * Math.exp(spread), range.min()), range.max());
        }
    }

    @Override
    public boolean has(Input input) {
        Input declared = declared(input);
        return !declared.isAdvanced() && (withOptional || !declared.isOptional());
    }

    @Override
    public Column column(Input input) {
        return column(input, input.key(), example(input));
    }

    @Override
    public Column column(Input input, double nominal) {
        return column(input);
    }

    private static Column column(Input input, String key, String example) {
        Quantity quantity = Quantity.of(example);
        assertEquals(
                input.measure().dimension(), quantity.unit().dimension(), "the dimension of the example of " + input);
        assertTrue(input.range().contains(quantity.si()), "the example of " + input + " is outside its range");
        return new Scattered(key, quantity.si(), input.measure(), input.range());
    }

    @Override
    public double constant(Input input) {
        return column(input).nominal();
    }

    @Override
    public List<Column> columns(Input input) {
        return parts(input).map(part -> column(input, input.key() + part, part)).toList();
    }

    @Override
    public Map<String, Column> namedColumns(Input input) {
        Map<String, Column> columns = new LinkedHashMap<>();
        parts(input)
                .map(part -> part.split(": "))
                .forEach(pair -> columns.put(pair[0], column(input, pair[0], pair[1])));
        return columns;
    }

    private Stream<String> parts(Input input) {
        return Stream.of(example(input).replaceAll("[\\[\\]{}]", "").split(", "));
    }

    /** One item, of the examples of its keys. */
    @Override
    public List<Inputs> items(Input input) {
        declared(input);
        return List.of(this);
    }

    @Override
    public double[] constants(Input field) {
        return columns(field).stream().mapToDouble(Column::nominal).toArray();
    }

    /** The example is a list of stresses, or of factors. */
    @Override
    public Cycles cycles(Input input) {
        List<Quantity> loads = parts(input).map(Quantity::of).toList();
        return CountedCycles.of(
                loads.stream().mapToDouble(Quantity::si).toArray(),
                Residue.REPEAT,
                loads.get(0).unit().dimension().equals(Dimension.NONE));
    }

    @Override
    public boolean isMap() {
        return false;
    }

    @Override
    public boolean asksForLife() {
        return false;
    }

    @Override
    public boolean followsCrack(boolean withArea) {
        return false;
    }

    @Override
    public void dropLimit(Output output) {
        assertTrue(
                declaration.outputs().contains(output) && output.limit().isPresent(), output + " has no limit to drop");
        dropped.add(output);
    }

    @Override
    public void omit(Output output) {
        assertTrue(declaration.outputs().contains(output), output + " is not declared");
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
    public void warn(Diagnostic diagnostic) {
        warn(diagnostic.text());
    }

    @Override
    public void disregard(Input input, String reason) {
        assertFalse(reason.isBlank(), "the reason to disregard " + input + " is blank");
    }

    @Override
    public void leaveToOthers(Input input) {
        assertTrue(input.isLoad(), input + " is no load");
    }

    @Override
    public double nominal(Input input) {
        return declaration.inputs().contains(input) && has(input) ? constant(input) : Double.NaN;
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
        return declared(input).exampleText().orElseThrow();
    }

    private Input declared(Input input) {
        return declaration.inputs().stream()
                .filter(each -> each.source() == input.source() && each.key().equals(input.key()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(input + " is not declared"));
    }
}
