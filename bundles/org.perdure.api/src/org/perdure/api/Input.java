package org.perdure.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Measure;

/**
 * One input of a mechanism: where a study writes it, and what it may be. A dotted key such as
 * {@code crack_growth.exponent} names a key inside a group. Immutable; keep each in a constant.
 */
public final class Input {
    /** What is written. Later releases may add kinds. */
    public enum Kind {
        /** A quantity: constant, random or dependent on temperature. */
        NUMBER,
        /** One word out of a list. */
        CHOICE,
        /** True or false. */
        FLAG,
        /** The name of a unit. */
        UNIT,
        /** Free text. */
        TEXT,
        /** A list of quantities. */
        NUMBERS,
        /** Quantities under names that the user chooses. */
        NAMED_NUMBERS,
        /** A list of groups, such as a mission's blocks. */
        LIST,
        /** Rows of constants, written as a list of groups or held in a file. */
        TABLE,
        /** Loads in their order, written as a list or held in a file. */
        HISTORY
    }

    private static final Pattern KEY = Pattern.compile("[a-z0-9_]+(\\.[a-z0-9_]+)*");

    /** A torque has the dimension of an energy. */
    private static final List<Dimension> LOADS =
            List.of(Measure.STRESS.dimension(), Measure.FORCE.dimension(), Measure.ENERGY.dimension());

    private final Source source;
    private final String key;
    private final Kind kind;
    private final Measure measure;
    private final String help;
    // Set only on a fresh copy, before anyone else sees it.
    private List<String> choices = List.of();
    private Range range = Range.ANY;
    private String defaultText;
    private String example;
    private boolean optional;
    private boolean logarithmic;
    private boolean advanced;
    private boolean load;
    private Input governing;
    private List<String> words = List.of();

    private Input(Source source, String key, Kind kind, Measure measure, String help) {
        if (!KEY.matcher(key).matches()) {
            throw new IllegalArgumentException("the input key '" + key + "' must be in snake_case");
        }
        this.source = source;
        this.key = key;
        this.kind = kind;
        this.measure = measure;
        this.help = help;
    }

    /**
     * Declares a quantity.
     *
     * @param source where it is written
     * @param key its key
     * @param measure what it measures
     * @param help what it means, in a few words
     * @return the input
     */
    public static Input number(Source source, String key, Measure measure, String help) {
        return new Input(source, key, Kind.NUMBER, measure, help);
    }

    /**
     * Declares one word out of a list.
     *
     * @param source where it is written
     * @param key its key
     * @param help what it means, in a few words
     * @param choices the words; the first serves as the example
     * @return the input
     */
    public static Input choice(Source source, String key, String help, String... choices) {
        Input input = new Input(source, key, Kind.CHOICE, Measure.NUMBER, help);
        input.choices = List.of(choices);
        input.example = choices[0];
        return input;
    }

    /**
     * Declares a switch, which is off by default.
     *
     * @param source where it is written
     * @param key its key
     * @param help what it means, in a few words
     * @return the input
     */
    public static Input flag(Source source, String key, String help) {
        return new Input(source, key, Kind.FLAG, Measure.NUMBER, help).byDefault("false");
    }

    /**
     * Declares the unit in which the constants of an empirical law are meant.
     *
     * @param source where it is written
     * @param key its key
     * @param measure what the unit must measure
     * @param help what it means, in a few words
     * @return the input
     */
    public static Input unit(Source source, String key, Measure measure, String help) {
        return new Input(source, key, Kind.UNIT, measure, help);
    }

    /**
     * Declares free text.
     *
     * @param source where it is written
     * @param key its key
     * @param help what it means, in a few words
     * @return the input
     */
    public static Input text(Source source, String key, String help) {
        return new Input(source, key, Kind.TEXT, Measure.NUMBER, help);
    }

    /**
     * Declares a list of quantities. Its example is written as {@code [1 mm, 2 mm]}.
     *
     * @param source where it is written
     * @param key its key
     * @param measure what each measures
     * @param help what it means, in a few words
     * @return the input
     */
    public static Input numbers(Source source, String key, Measure measure, String help) {
        return new Input(source, key, Kind.NUMBERS, measure, help);
    }

    /**
     * Declares quantities under free names. Its example is written as {@code {a: 1 mm, b: 2 mm}}.
     *
     * @param source where it is written
     * @param key its key
     * @param measure what each measures
     * @param help what it means, in a few words
     * @return the input
     */
    public static Input namedNumbers(Source source, String key, Measure measure, String help) {
        return new Input(source, key, Kind.NAMED_NUMBERS, measure, help);
    }

    /**
     * Declares a list of groups. Declare their keys as inputs below its own, such as {@code blocks.cycles}.
     *
     * @param source where it is written
     * @param key its key
     * @param help what it means, in a few words
     * @return the input
     */
    public static Input list(Source source, String key, String help) {
        return new Input(source, key, Kind.LIST, Measure.NUMBER, help);
    }

    /**
     * Declares a table. Declare its columns as numbers below its own key, each with an example that has a value for
     * every row, such as {@code 100 MPa, 150 MPa}.
     *
     * @param source where it is written
     * @param key its key
     * @param help what it means, in a few words
     * @return the input
     */
    public static Input table(Source source, String key, String help) {
        return new Input(source, key, Kind.TABLE, Measure.NUMBER, help);
    }

    /**
     * Declares a history of loads, which the platform reads and counts. Its example is a list, as in {@code [0, 1, 0.4]}.
     *
     * @param source where it is written
     * @param key its key
     * @param help what it means, in a few words
     * @return the input
     */
    public static Input history(Source source, String key, String help) {
        return new Input(source, key, Kind.HISTORY, Measure.NUMBER, help);
    }

    /**
     * Limits a quantity.
     *
     * @param possible the values that make physical sense
     * @return the changed input
     */
    public Input within(Range possible) {
        Input copy = copy();
        copy.range = possible;
        return copy;
    }

    /** {@return this input, limited to values above zero} */
    public Input positive() {
        return within(Range.POSITIVE);
    }

    /** {@return this input, marked in help and starter studies as one that may be left out} */
    public Input optional() {
        Input copy = copy();
        copy.optional = true;
        return copy;
    }

    /**
     * Gives the input a default, which also makes it optional.
     *
     * @param text the value as a study would write it
     * @return the changed input
     */
    public Input byDefault(String text) {
        Input copy = optional();
        copy.defaultText = text;
        return copy;
    }

    /**
     * Gives a realistic value, for starter studies, messages and the contract tests.
     *
     * @param text the value as a study would write it
     * @return the changed input
     */
    public Input example(String text) {
        Input copy = copy();
        copy.example = text;
        return copy;
    }

    /** {@return this input, positive and interpolated in its logarithm between the rows of a temperature table} */
    public Input logarithmic() {
        Input copy = positive();
        copy.logarithmic = true;
        return copy;
    }

    /** {@return this input, optional and left out of starter studies: an alternative to another, or a rare one} */
    public Input advanced() {
        Input copy = optional();
        copy.advanced = true;
        return copy;
    }

    /**
     * Has forms show it unasked only under some methods of a mechanism, whether or not it is advanced.
     *
     * @param choice a choice of the assessment
     * @param chosen those of its words under which this input is usual
     * @return a copy
     */
    public Input usualUnder(Input choice, String... chosen) {
        if (choice.source != Source.ASSESSMENT || !choice.choices.containsAll(List.of(chosen))) {
            throw new IllegalArgumentException("'" + choice + "' must be a choice of the assessment, with these words");
        }
        Input copy = copy();
        copy.governing = choice;
        copy.words = List.of(chosen);
        return copy;
    }

    /**
     * Tells whether a form shows it unasked.
     *
     * @param written gives the word that an assessment writes for a choice, if any
     * @return unless it is {@link #usualUnder} some words, whether it is not advanced
     */
    public boolean isUsual(Function<Input, Optional<String>> written) {
        return governing == null
                ? !advanced
                : written.apply(governing)
                        .or(governing::defaultText)
                        .filter(words::contains)
                        .isPresent();
    }

    /** {@return this input, marked as one that adds to the damage although it is no stress, such as a notch factor} */
    public Input load() {
        Input copy = copy();
        copy.load = true;
        return copy;
    }

    /** {@return whether it is marked as a load, or is a stress, a force or a torque of a location or a mission} */
    public boolean isLoad() {
        return load || (source == Source.LOCATION || source == Source.MISSION) && LOADS.contains(measure.dimension());
    }

    /** {@return whether starter studies leave it out} */
    public boolean isAdvanced() {
        return advanced;
    }

    /** {@return where it is written} */
    public Source source() {
        return source;
    }

    /** {@return its key, with dots between groups} */
    public String key() {
        return key;
    }

    /** {@return what is written} */
    public Kind kind() {
        return kind;
    }

    /** {@return what a quantity or a unit measures} */
    public Measure measure() {
        return measure;
    }

    /** {@return what it means} */
    public String help() {
        return help;
    }

    /** {@return the words of a choice; empty for other kinds} */
    public List<String> choices() {
        return choices;
    }

    /** {@return the possible values of a quantity} */
    public Range range() {
        return range;
    }

    /** {@return the default, as a study would write it} */
    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    /** {@return the example, or else the default} */
    public Optional<String> exampleText() {
        return Optional.ofNullable(example == null ? defaultText : example);
    }

    /** {@return whether it may be left out} */
    public boolean isOptional() {
        return optional;
    }

    /** {@return whether temperature tables interpolate its logarithm} */
    public boolean isLogarithmic() {
        return logarithmic;
    }

    @Override
    public String toString() {
        return key;
    }

    private Input copy() {
        Input copy = new Input(source, key, kind, measure, help);
        copy.choices = choices;
        copy.range = range;
        copy.defaultText = defaultText;
        copy.example = example;
        copy.optional = optional;
        copy.logarithmic = logarithmic;
        copy.advanced = advanced;
        copy.load = load;
        copy.governing = governing;
        copy.words = words;
        return copy;
    }
}
