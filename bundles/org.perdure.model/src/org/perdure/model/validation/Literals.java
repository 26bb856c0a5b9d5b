package org.perdure.model.validation;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.perdure.api.Range;
import org.perdure.io.KeyPath;
import org.perdure.model.Constant;
import org.perdure.model.Literal;
import org.perdure.model.LoadSequence;
import org.perdure.model.Named;
import org.perdure.model.Sequence;
import org.perdure.model.Value;
import org.perdure.model.VariableReference;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.NodeBuilder;
import org.perdure.model.notation.Scalars;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;
import org.perdure.numerics.units.UnitSystem;

/** Reads the values that cannot be random. Each method reports what is wrong, and then gives nothing. */
public final class Literals {
    private static final int LONGEST_CHAIN = 50;
    /** Doubles hold every whole number up to here. */
    private static final double LARGEST_WHOLE = 9e15;

    private final Reporter problems;
    private final UnitSystem units;

    public Literals(Reporter problems, UnitSystem units) {
        this.problems = problems;
        this.units = units;
    }

    /** What a value stands for, through any chain of references. A reference remains only if the chain is a loop. */
    public static Value resolved(Value value) {
        Value target = value;
        for (int step = 0; step < LONGEST_CHAIN && target instanceof VariableReference reference; step++) {
            target = reference.getVariable().getValue();
        }
        return target;
    }

    /** A list's elements; a lone value is a list of one. */
    public static List<Value> elements(Value value) {
        return value instanceof Sequence sequence
                ? sequence.getValues()
                : value instanceof LoadSequence history
                        ? Collections.unmodifiableList(history.getLoads())
                        : List.of(value);
    }

    /** What is written out, through any variables; empty for anything else, and for null. Nothing is reported. */
    public static String written(Value value) {
        return resolved(value) instanceof Literal literal ? Scalars.text(literal) : "";
    }

    /** Here and below, null gives nothing and is no problem. */
    public Optional<String> text(Value value) {
        if (value == null) {
            return Optional.empty();
        }
        if (resolved(value) instanceof Literal literal) {
            return Scalars.text(literal).isBlank()
                    ? refuse(value, "the value is missing")
                    : Optional.of(Scalars.text(literal));
        }
        if (resolved(value) instanceof VariableReference) {
            return refuse(value, "the variable refers to itself, or through more than " + LONGEST_CHAIN + " others");
        }
        return refuse(
                value,
                "needs one fixed value here, not "
                        + (resolved(value) instanceof Sequence ? "a list" : "a group, table or distribution"));
    }

    public Optional<String> choice(Value value, Collection<String> choices) {
        return text(value)
                .flatMap(word -> Spelling.match(word, choices)
                        .or(() -> refuse(value, "unknown choice '" + word + "'" + Spelling.suggestion(word, choices))));
    }

    public Optional<Boolean> flag(Value value) {
        return choice(value, List.of("true", "false", "yes", "no"))
                .map(word -> "true".equals(word) || "yes".equals(word));
    }

    public Optional<Unit> unit(Value value, Measure measure) {
        try {
            return text(value).map(Unit::of).filter(unit -> hasMeasure(Keys.pathOf(value), unit, measure));
        } catch (UnitException fault) {
            return refuse(value, fault.getMessage());
        }
    }

    boolean hasMeasure(KeyPath place, Unit unit, Measure measure) {
        if (!unit.dimension().equals(measure.dimension())) {
            problems.add(
                    place,
                    "'" + unit + "' is not a unit of " + measure.name() + "; write one like " + measure.unit(units));
        }
        return unit.dimension().equals(measure.dimension());
    }

    public Optional<Quantity> quantity(Value value, Measure measure) {
        if (resolved(value) instanceof org.perdure.model.Quantity typed
                && Scalars.unitOf(typed).dimension().equals(measure.dimension())) {
            return Optional.of(new Quantity(typed.getNumber(), Scalars.unitOf(typed)));
        }
        return text(value).flatMap(text -> {
            if (!text.startsWith("$")) {
                return parse(
                        text,
                        measure,
                        message -> problems.add(
                                value,
                                message
                                        + (variableNames(value).contains(text)
                                                ? "; for the variable, write $" + text
                                                : "")));
            }
            List<String> names = variableNames(value);
            return refuse(
                    value,
                    "there is no variable '" + text.substring(1) + "'" + Spelling.suggestion(text.substring(1), names));
        });
    }

    private static List<String> variableNames(Value value) {
        return Names.studyOf(value).getVariables().stream().map(Named::getName).toList();
    }

    private Optional<Quantity> parse(String text, Measure measure, Consumer<String> complaint) {
        try {
            Quantity quantity = Quantity.of(text);
            Dimension found = quantity.unit().dimension();
            if (found.equals(measure.dimension())) {
                return Optional.of(quantity);
            }
            String example = "'" + (Figures.of(quantity.number(), 15) + " " + measure.unit(units)).strip() + "'";
            complaint.accept(
                    quantity.unit().symbol().isEmpty()
                            ? Spelling.withArticle(measure.name()) + " needs a unit, as in " + example
                            : "'" + text + "' is "
                                    + Spelling.withArticle(Measure.of(found).name()) + ", but "
                                    + Spelling.withArticle(measure.name()) + " is needed, as in " + example);
        } catch (UnitException fault) {
            complaint.accept(fault.getMessage());
        }
        return Optional.empty();
    }

    /** A constant in SI units. */
    public Optional<Double> number(Value value, Measure measure, Range range) {
        return quantity(value, measure).map(Quantity::si).filter(si -> isPossible(value, si, measure, range));
    }

    /** The same for the value of a feature whose measure and range the model states. */
    public Optional<Double> number(Constant value) {
        if (value == null) {
            return Optional.empty();
        }
        Key key = Key.of(value.eContainingFeature());
        return key.note("whole").isPresent()
                ? whole(value, (long) key.range().min(), (long) key.range().max())
                : number(value, key.measure().orElseThrow(), key.range());
    }

    public List<Double> numbers(List<? extends Constant> values) {
        return values.stream().flatMap(value -> number(value).stream()).toList();
    }

    public List<Double> numbers(List<? extends Value> values, Measure measure) {
        return values.stream()
                .flatMap(value -> number(value, measure, Range.ANY).stream())
                .toList();
    }

    private Optional<Double> whole(Value value, long least, long most) {
        return number(value, Measure.NUMBER, Range.ANY)
                .flatMap(number -> number % 1 == 0 && number >= least && number <= Math.min(most, LARGEST_WHOLE)
                        ? Optional.of(number)
                        : refuse(
                                value,
                                "must be a whole number from " + least + " to "
                                        + Figures.of(Math.min(most, LARGEST_WHOLE))));
    }

    /** Reports a value outside its range. */
    public boolean isPossible(Value value, double si, Measure measure, Range range) {
        if (!range.contains(si)) {
            String shown = value instanceof Literal
                    ? NodeBuilder.inline(value)
                    : "the value " + Figures.of(si, measure.unit(units));
            boolean percent = measure == Measure.NUMBER
                    && range.max() <= 1
                    && range.contains(si / 100)
                    && shown.matches("[\\d.]+");
            problems.add(
                    value,
                    shown + " is impossible: it must be " + range.describe(measure.unit(units))
                            + (percent ? "; did you mean " + shown + "%?" : ""));
        }
        return range.contains(si);
    }

    private <T> Optional<T> refuse(Value value, String message) {
        problems.add(value, message);
        return Optional.empty();
    }
}
