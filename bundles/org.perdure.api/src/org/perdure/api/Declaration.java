package org.perdure.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a mechanism tells the platform about itself. Checks, help and starter studies come from it. Immutable. */
public final class Declaration {
    private final String title;
    private final String method;
    // Set only on a fresh copy, before anyone else sees it.
    private List<Input> inputs = List.of();
    private List<Output> outputs = List.of();
    private List<Table> tables = List.of();
    private List<String> limits = List.of();
    private List<String> sources = List.of();
    private List<Map.Entry<String, String>> variables = List.of();

    private Declaration(String title, String method) {
        this.title = title;
        this.method = method;
    }

    /**
     * Starts a declaration.
     *
     * @param title one line that says what the mechanism assesses
     * @param method the formula and its rules, in plain text
     * @return a declaration with no inputs or outputs yet
     */
    public static Declaration of(String title, String method) {
        return new Declaration(title, method);
    }

    /**
     * Adds inputs.
     *
     * @param more inputs that the mechanism may ask for
     * @return the extended declaration
     */
    public Declaration reads(Input... more) {
        return reads(List.of(more));
    }

    /**
     * Adds inputs. One with the key and kind of an earlier one is passed over, so that lists may overlap.
     *
     * @param more the inputs
     * @return the longer declaration
     */
    public Declaration reads(List<Input> more) {
        Declaration copy = copy();
        copy.inputs = firstOfEach(joined(inputs, more));
        return copy;
    }

    /**
     * Adds outputs.
     *
     * @param more outputs that the kernel may write, in the order in which they are shown
     * @return the extended declaration
     */
    public Declaration gives(Output... more) {
        Declaration copy = copy();
        copy.outputs = joined(outputs, List.of(more));
        return copy;
    }

    /**
     * Adds tables.
     *
     * @param more tables that the nominal run may fill
     * @return the extended declaration
     */
    public Declaration tabulates(Table... more) {
        Declaration copy = copy();
        copy.tables = joined(tables, List.of(more));
        return copy;
    }

    /**
     * Adds a limit of validity.
     *
     * @param limit a sentence on where the method does not hold
     * @return the extended declaration
     */
    public Declaration limit(String limit) {
        Declaration copy = copy();
        copy.limits = joined(limits, List.of(limit));
        return copy;
    }

    /**
     * Adds a source.
     *
     * @param source a paper or standard, by author and year
     * @return the extended declaration
     */
    public Declaration source(String source) {
        Declaration copy = copy();
        copy.sources = joined(sources, List.of(source));
        return copy;
    }

    /**
     * Adds a variable that the inputs' examples refer to.
     *
     * @param name its name
     * @param value its value as a study would write it
     * @return the extended declaration
     */
    public Declaration exampleVariable(String name, String value) {
        Declaration copy = copy();
        copy.variables = joined(variables, List.of(Map.entry(name, value)));
        return copy;
    }

    /** {@return the name and value of each variable that the examples refer to} */
    public List<Map.Entry<String, String>> exampleVariables() {
        return variables;
    }

    /** {@return one line that says what the mechanism assesses} */
    public String title() {
        return title;
    }

    /** {@return the formula and its rules} */
    public String method() {
        return method;
    }

    /** {@return the inputs that the mechanism may ask for} */
    public List<Input> inputs() {
        return inputs;
    }

    /** {@return the outputs that the kernel may write} */
    public List<Output> outputs() {
        return outputs;
    }

    /** {@return the tables that the nominal run may fill} */
    public List<Table> tables() {
        return tables;
    }

    /** {@return the limits of validity} */
    public List<String> limits() {
        return limits;
    }

    /** {@return the papers and standards} */
    public List<String> sources() {
        return sources;
    }

    private Declaration copy() {
        Declaration copy = new Declaration(title, method);
        copy.inputs = inputs;
        copy.outputs = outputs;
        copy.tables = tables;
        copy.limits = limits;
        copy.sources = sources;
        copy.variables = variables;
        return copy;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }

    private static List<Input> firstOfEach(List<Input> all) {
        Map<Object, Input> first = new LinkedHashMap<>();
        all.forEach(input -> first.putIfAbsent(
                List.of(
                        input.source(),
                        input.key(),
                        input.kind(),
                        input.measure().dimension()),
                input));
        return List.copyOf(first.values());
    }
}
