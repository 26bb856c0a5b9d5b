package org.perdure.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a mechanism tells the platform about itself. Checks, help and starter studies come from it. Immutable. */
public final class Declaration {
    private final String title;
    private final String method;
    private final List<Input> inputs;
    private final List<Output> outputs;
    private final List<String> limits;
    private final List<String> sources;
    private final List<Map.Entry<String, String>> variables;

    private Declaration(
            String title,
            String method,
            List<Input> inputs,
            List<Output> outputs,
            List<String> limits,
            List<String> sources,
            List<Map.Entry<String, String>> variables) {
        this.title = title;
        this.method = method;
        this.inputs = inputs;
        this.outputs = outputs;
        this.limits = limits;
        this.sources = sources;
        this.variables = variables;
    }

    /**
     * Starts a declaration.
     *
     * @param title one line that says what the mechanism assesses
     * @param method the formula and its rules, in plain text
     * @return a declaration with no inputs or outputs yet
     */
    public static Declaration of(String title, String method) {
        return new Declaration(title, method, List.of(), List.of(), List.of(), List.of(), List.of());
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
        return new Declaration(title, method, firstOfEach(joined(inputs, more)), outputs, limits, sources, variables);
    }

    /**
     * Adds outputs.
     *
     * @param more outputs that the kernel may write, in the order in which they are shown
     * @return the extended declaration
     */
    public Declaration gives(Output... more) {
        return new Declaration(title, method, inputs, joined(outputs, List.of(more)), limits, sources, variables);
    }

    /**
     * Adds a limit of validity.
     *
     * @param limit a sentence on where the method does not hold
     * @return the extended declaration
     */
    public Declaration limit(String limit) {
        return new Declaration(title, method, inputs, outputs, joined(limits, List.of(limit)), sources, variables);
    }

    /**
     * Adds a source.
     *
     * @param source a paper or standard, by author and year
     * @return the extended declaration
     */
    public Declaration source(String source) {
        return new Declaration(title, method, inputs, outputs, limits, joined(sources, List.of(source)), variables);
    }

    /**
     * Adds a variable that the inputs' examples refer to.
     *
     * @param name its name
     * @param value its value as a study would write it
     * @return the extended declaration
     */
    public Declaration exampleVariable(String name, String value) {
        return new Declaration(
                title, method, inputs, outputs, limits, sources, joined(variables, List.of(Map.entry(name, value))));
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

    /** {@return the limits of validity} */
    public List<String> limits() {
        return limits;
    }

    /** {@return the papers and standards} */
    public List<String> sources() {
        return sources;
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
