package org.perdure.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.perdure.api.Column;
import org.perdure.api.Cycles;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.counting.Residue;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * Inputs for the direct test of a library, with no study. The keys of all sources stand in one YAML map, written without
 * its braces. A list in place of a quantity gives one value for each sample. A refusal throws.
 */
public final class GivenInputs implements Inputs {
    private final Map<Object, Object> values;

    /** In an item, the key of its list with a dot. */
    private final String list;

    private final Map<?, ?> item;
    private final Set<Diagnostic> diagnostics;

    /** A quantity's value in each sample; the last serves for all further ones. */
    record Given(List<Double> bySample, Measure measure) implements Column {
        @Override
        public double nominal() {
            return bySample.get(0);
        }

        @Override
        public boolean isFixed() {
            return bySample.size() == 1;
        }
    }

    private GivenInputs(Map<Object, Object> values, String list, Map<?, ?> item, Set<Diagnostic> diagnostics) {
        this.values = values;
        this.list = list;
        this.item = item;
        this.diagnostics = diagnostics;
    }

    /** A key of a later piece replaces that of an earlier one. */
    public static GivenInputs of(String... pieces) {
        Map<Object, Object> values = new HashMap<>();
        for (String piece : pieces) {
            values.putAll((Map<?, ?>) parsed("{" + piece + "}"));
        }
        return new GivenInputs(values, ".", Map.of(), new TreeSet<>());
    }

    private static Object parsed(String yaml) {
        return new Load(LoadSettings.builder().build()).loadFromString(yaml);
    }

    /** Those of the assessment as a whole. */
    public Set<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private Object written(Input input) {
        String key = input.key();
        if (key.startsWith(list)) {
            return find(item, key.substring(list.length()));
        }
        return "temperature".equals(key) && item.containsKey(key) ? item.get(key) : find(values, key);
    }

    private static Object find(Map<?, ?> map, String key) {
        String[] parts = key.split("\\.", 2);
        return !map.containsKey(key) && parts.length == 2 && map.get(parts[0]) instanceof Map<?, ?> group
                ? find(group, parts[1])
                : map.get(key);
    }

    private Object value(Input input) {
        return has(input)
                ? written(input)
                : parsed(input.defaultText()
                        .orElseThrow(() -> new IllegalArgumentException("'" + input + "' is missing")));
    }

    private static double si(Object text) {
        return Quantity.of(text.toString()).si();
    }

    private static Column given(Object value, Input input) {
        return new Given(
                value instanceof List<?> each
                        ? each.stream().map(GivenInputs::si).toList()
                        : List.of(si(value)),
                input.measure());
    }

    @Override
    public boolean has(Input input) {
        return written(input) != null;
    }

    @Override
    public Column column(Input input) {
        return given(value(input), input);
    }

    @Override
    public Column column(Input input, double nominal) {
        return has(input) ? column(input) : given(nominal, input);
    }

    @Override
    public double constant(Input input) {
        return column(input).nominal();
    }

    @Override
    public List<Column> columns(Input input) {
        return ((List<?>) value(input)).stream().map(each -> given(each, input)).toList();
    }

    @Override
    public List<Inputs> items(Input input) {
        return ((List<?>) value(input))
                .stream()
                        .<Inputs>map(each -> new GivenInputs(values, input.key() + ".", (Map<?, ?>) each, diagnostics))
                        .toList();
    }

    @Override
    public double[] constants(Input field) {
        int dot = field.key().lastIndexOf('.');
        return ((List<?>) find(values, field.key().substring(0, dot)))
                .stream()
                        .mapToDouble(row -> si(((Map<?, ?>) row).get(field.key().substring(dot + 1))))
                        .toArray();
    }

    @Override
    public Cycles cycles(Input input) {
        List<?> loads = (List<?>) value(input);
        return CountedCycles.of(
                loads.stream().mapToDouble(GivenInputs::si).toArray(), Residue.REPEAT, loads.get(0) instanceof Number);
    }

    @Override
    public String choice(Input input) {
        return text(input);
    }

    @Override
    public boolean flag(Input input) {
        return Boolean.parseBoolean(text(input));
    }

    @Override
    public Unit unit(Input input) {
        return Unit.of(text(input));
    }

    @Override
    public String text(Input input) {
        return value(input).toString();
    }

    @Override
    public double nominal(Input input) {
        return has(input) ? constant(input) : Double.NaN;
    }

    @Override
    public void refuse(Input input, String reason) {
        throw new IllegalArgumentException(input + ": " + reason);
    }

    @Override
    public void warn(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    @Override
    public void warn(String warning) {
        warn(Diagnostic.caution("mechanism-caution", warning));
    }

    @Override
    public boolean isMap() {
        return false;
    }

    @Override
    public boolean asksForLife() {
        return has(Input.text(Source.ASSESSMENT, "target_life", "the target"));
    }

    @Override
    public boolean followsCrack(boolean withArea) {
        return has(Input.text(Source.ASSESSMENT, "inspections", "any"));
    }

    @Override
    public Map<String, Column> namedColumns(Input input) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<String> variableNames() {
        return List.of();
    }

    @Override
    public Column variable(String name) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void measure(Output output, Measure measure) {}

    @Override
    public void dropLimit(Output output) {}

    @Override
    public void omit(Output output) {}

    @Override
    public void disregard(Input input, String reason) {}

    @Override
    public void leaveToOthers(Input input) {}

    @Override
    public void rule(String rule) {}
}
