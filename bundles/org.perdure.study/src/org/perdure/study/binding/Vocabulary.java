package org.perdure.study.binding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.model.Group;
import org.perdure.model.Material;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Sequence;
import org.perdure.model.Value;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Properties;
import org.perdure.model.validation.KeyCheck;
import org.perdure.numerics.units.Measure;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;

/** The keys that one part of a study may hold, as the installed mechanisms declare them. */
public final class Vocabulary {
    public static final List<Input> COMMON = List.of(
            Input.text(Source.MATERIAL, "source", "where its values come from").optional(),
            CommonInputs.YIELD_STRENGTH,
            CommonInputs.TENSILE_STRENGTH,
            CommonInputs.ELASTIC_MODULUS,
            CommonInputs.SHEAR_MODULUS,
            CommonInputs.POISSON_RATIO,
            CommonInputs.DENSITY,
            CommonInputs.STRESS,
            CommonInputs.TEMPERATURE,
            CommonInputs.DURATION);

    private static final int MOST_ITEMS = 1000;

    private final List<Input> inputs;
    private final String prefix;

    private Vocabulary(List<Input> inputs, String prefix) {
        this.inputs = inputs;
        this.prefix = prefix;
    }

    static Vocabulary of(Catalogue catalogue, Source source) {
        return ofAll(catalogue.entries(), source);
    }

    static Vocabulary ofAll(Collection<Catalogue.Entry> mechanisms, Source source) {
        List<Input> all = new ArrayList<>(COMMON);
        mechanisms.forEach(entry -> all.addAll(entry.declaration().inputs()));
        return of(all, source);
    }

    static Vocabulary of(List<Input> inputs, Source source) {
        return new Vocabulary(
                inputs.stream().filter(input -> input.source() == source).toList(), "");
    }

    Vocabulary with(Vocabulary other) {
        return new Vocabulary(
                Stream.concat(inputs.stream(), other.inputs.stream()).toList(), prefix);
    }

    List<String> keys() {
        return inputs.stream()
                .map(input -> input.key().substring(prefix.length()).split("\\.")[0])
                .distinct()
                .toList();
    }

    Vocabulary inside(String group) {
        String inner = prefix + group + ".";
        return new Vocabulary(
                inputs.stream().filter(input -> input.key().startsWith(inner)).toList(), inner);
    }

    /** Checks every key and value that mechanisms declare, whether or not an assessment uses it. */
    void check(PropertyHolder holder, Reading reading, Operands operands) {
        List<String> known = new ArrayList<>(keys());
        boolean isCurve = holder.eContainer() != null && holder.eContainer().eContainer() instanceof Material;
        if (isCurve) {
            known.add(Keys.CAUTION);
        }
        for (Properties.Written written : KeyCheck.known(holder, known, reading.problems())) {
            String key = written.key();
            List<Input> declared = inputs.stream()
                    .filter(input -> input.key().equals(prefix + key))
                    .toList();
            if (!declared.isEmpty()) {
                checkValue(written.value(), key, declared, reading, operands);
            } else if (isCurve && Keys.CAUTION.equals(key)) {
                reading.literals().text(written.value());
            } else if (written.value() instanceof Group group) {
                inside(key).check(group, reading, operands);
            } else {
                reading.problems()
                        .add(
                                written.value(),
                                "must be a group with the keys "
                                        + String.join(", ", inside(key).keys()));
            }
        }
    }

    /** Where mechanisms differ on a key, only what all of them would refuse is refused here. */
    private void checkValue(Value value, String key, List<Input> declared, Reading reading, Operands operands) {
        Input first = declared.get(0);
        if (declared.stream()
                .anyMatch(other -> other.kind() != first.kind()
                        || !other.measure().dimension().equals(first.measure().dimension()))) {
            return;
        }
        Range range = declared.stream()
                .map(Input::range)
                .reduce(first.range(), (a, b) -> new Range(Math.min(a.min(), b.min()), Math.max(a.max(), b.max())));
        switch (first.kind()) {
            // The assessment knows whether it can convert a time to missions.
            case NUMBER ->
                operands.read(
                        value,
                        first.measure() == Measure.MISSIONS && Operands.measureOf(value) == Measure.TIME
                                ? Measure.TIME
                                : first.measure(),
                        range);
            case NUMBERS, NAMED_NUMBERS ->
                members(value, first, reading).forEach(each -> operands.read(each, first.measure(), range));
            case LIST -> inside(key).checkItems(value, reading, operands);
            case TABLE -> {
                if (value instanceof Sequence) {
                    inside(key).checkItems(value, reading, operands);
                }
            }
            // A file is read only for an assessment that uses it.
            case HISTORY -> {}
            case CHOICE ->
                reading.literals()
                        .choice(
                                value,
                                declared.stream()
                                        .flatMap(input -> input.choices().stream())
                                        .distinct()
                                        .toList());
            case FLAG -> reading.literals().flag(value);
            case UNIT -> reading.literals().unit(value, first.measure());
            default -> reading.literals().text(value);
        }
    }

    private static List<Value> members(Value value, Input input, Reading reading) {
        List<Value> members = List.of();
        if (input.kind() == Input.Kind.NUMBERS && value instanceof Sequence list) {
            members = list.getValues();
        } else if (input.kind() == Input.Kind.NAMED_NUMBERS && value instanceof Group group) {
            members = group.getProperties().stream().map(Property::getValue).toList();
        }
        if (members.isEmpty()) {
            reading.problems()
                    .add(
                            value,
                            "must hold values",
                            input.exampleText().map(text -> ", as in " + text).orElse(""));
        }
        return members;
    }

    private void checkItems(Value value, Reading reading, Operands operands) {
        String advice = "with keys among " + String.join(", ", keys());
        if (!(value instanceof Sequence list)
                || list.getValues().isEmpty()
                || list.getValues().size() > MOST_ITEMS) {
            reading.problems()
                    .add(value, "must be a list of 1 to " + MOST_ITEMS + " groups, each after a dash and " + advice);
            return;
        }
        for (Value item : list.getValues()) {
            if (item instanceof Group group) {
                check(group, reading, operands);
            } else {
                reading.problems().add(item, "must be a group " + advice);
            }
        }
    }
}
