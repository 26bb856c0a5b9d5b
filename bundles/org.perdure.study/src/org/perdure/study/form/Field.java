package org.perdure.study.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.api.Input;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;

/**
 * One entry of a form.
 *
 * @param key within its part of the study, with dots between groups; empty for the part's own value
 * @param measure absent where any will do
 * @param choices for a unit, only suggestions
 * @param titles of those choices that are not plain words
 * @param columns of a table, with keys within a row
 * @param usual whether a form shows it unasked
 */
public record Field(
        String key,
        Kind kind,
        Optional<Measure> measure,
        String help,
        List<String> choices,
        Map<String, String> titles,
        Optional<String> defaultText,
        Optional<String> example,
        List<Field> columns,
        boolean usual) {

    /** What is written. */
    public enum Kind {
        /** It may be random, or depend on the temperature. */
        QUANTITY,
        CONSTANT,
        CHOICE,
        /** Any number of the choices. */
        CHOICES,
        FLAG,
        UNIT,
        TEXT,
        FILE,
        /** A list of plain values. */
        VALUES,
        /** Values under free names. */
        NAMED,
        /** A list of groups. */
        ROWS,
        /** A list of groups, or a file. */
        TABLE,
        /** Lists of groups under free names. The first column is the name. */
        NAMED_ROWS,
        /** Groups under free names. The first column is the name. */
        NAMED_GROUPS,
        HISTORY
    }

    public static Field of(String key, Kind kind, String help) {
        return new Field(
                key,
                kind,
                Optional.empty(),
                help,
                List.of(),
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                false);
    }

    /** The others are the inputs of the same part, among which a table finds its columns. */
    static Field of(Input input, List<Input> others) {
        Kind kind = switch (input.kind()) {
            case NUMBER -> Kind.QUANTITY;
            case CHOICE -> Kind.CHOICE;
            case FLAG -> Kind.FLAG;
            case UNIT -> Kind.UNIT;
            case TEXT -> Kind.TEXT;
            case NUMBERS -> Kind.VALUES;
            case NAMED_NUMBERS -> Kind.NAMED;
            case LIST -> Kind.ROWS;
            case TABLE -> Kind.TABLE;
            case HISTORY -> Kind.HISTORY;
        };
        String prefix = input.key() + ".";
        List<Field> columns = others.stream()
                .filter(other -> other.key().startsWith(prefix))
                .map(other -> of(other, List.of()).at(other.key().substring(prefix.length())))
                .toList();
        Field field = new Field(
                input.key(),
                kind,
                Optional.of(input.measure()),
                input.help(),
                input.choices(),
                Map.of(),
                input.defaultText(),
                input.exampleText(),
                columns,
                !input.isAdvanced());
        return kind == Kind.UNIT ? field.among(unitsOf(input.measure())) : field;
    }

    static List<String> unitsOf(Measure measure) {
        return Stream.concat(
                        Stream.of(UnitSystem.values())
                                .map(system -> measure.unit(system).symbol()),
                        Stream.of("m", "Pa", "psi", "MPa*mm^0.5", "K", "s")
                                .filter(unit -> Unit.of(unit).dimension().equals(measure.dimension())))
                .distinct()
                .toList();
    }

    public List<String> steps() {
        return key.isEmpty() ? List.of() : List.of(key.split("\\."));
    }

    public Field at(String other) {
        return new Field(other, kind, measure, help, choices, titles, defaultText, example, columns, usual);
    }

    public Field as(Kind other) {
        return new Field(key, other, measure, help, choices, titles, defaultText, example, columns, usual);
    }

    public Field measuring(Measure what) {
        return new Field(key, kind, Optional.of(what), help, choices, titles, defaultText, example, columns, usual);
    }

    public Field among(List<String> words) {
        return new Field(key, kind, measure, help, words, titles, defaultText, example, columns, usual);
    }

    Field titled(Map<String, String> byChoice) {
        return new Field(key, kind, measure, help, choices, byChoice, defaultText, example, columns, usual);
    }

    Field like(String text) {
        return new Field(key, kind, measure, help, choices, titles, defaultText, Optional.of(text), columns, usual);
    }

    public Field with(Field... all) {
        return new Field(key, kind, measure, help, choices, titles, defaultText, example, List.of(all), usual);
    }

    public Field usual(boolean shown) {
        return new Field(key, kind, measure, help, choices, titles, defaultText, example, columns, shown);
    }
}
