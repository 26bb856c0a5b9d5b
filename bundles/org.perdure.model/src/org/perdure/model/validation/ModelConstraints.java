package org.perdure.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perdure.api.Range;
import org.perdure.model.Constant;
import org.perdure.model.Extensible;
import org.perdure.model.ModelPackage;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Value;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.Keys;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;

/** Checks one object against what study.ecore says of its class. What mechanisms declare is checked with their declarations. */
record ModelConstraints(Literals literals, Reporter reporter) {
    void check(EObject object) {
        Keys keys = Keys.of(object.eClass());
        Stream.of(keys.name(), keys.content()).filter(Objects::nonNull).forEach(key -> checkValues(object, key));
        if (!(object instanceof PropertyHolder holder)) {
            return;
        }
        if (!(holder instanceof Extensible) && !holder.getProperties().isEmpty()) {
            KeyCheck.known(holder, List.of(), reporter);
        }
        checkMisplacedValues(holder, keys);
        for (Key key : keys.all()) {
            if (holder.eIsSet(key.feature())) {
                checkValues(holder, key);
                checkCompany(holder, key);
            } else if (key.feature().isRequired() && !KeyCheck.isWritten(holder, key.feature())) {
                reporter.addMissing(holder, key.name(), MisplacedValues.help(key), MisplacedValues.example(key));
            }
        }
        if (holder.getProperties().isEmpty() && !keys.forms().isEmpty()) {
            checkForm(holder, keys);
        }
    }

    private void checkMisplacedValues(PropertyHolder holder, Keys keys) {
        Set<String> seen = new HashSet<>();
        for (Property property : holder.getProperties()) {
            keys.find(property.getKey()).filter(key -> !key.isDeclared()).ifPresent(key -> {
                if (!seen.add(key.name()) || Keys.isSet(holder, key.name())) {
                    KeyCheck.reportDuplicate(property, reporter);
                } else {
                    new MisplacedValues(literals, reporter).explain(key, property.getValue());
                }
            });
        }
    }

    private void checkValues(EObject holder, Key key) {
        Object content = holder.eGet(key.feature());
        if (content instanceof List<?> list && !key.count().contains(list.size())) {
            reporter.add(
                    key.note("role").isPresent() ? Keys.pathOf(holder) : Keys.pathOf(holder, key.feature()),
                    "must hold " + inWords(key.count()) + MisplacedValues.help(key),
                    MisplacedValues.example(key));
        } else if (content instanceof Unit unit) {
            key.measure().ifPresent(measure -> literals.hasMeasure(Keys.pathOf(holder, key.feature()), unit, measure));
        } else if (key.has("words", "text") || key.has("words", "file")) {
            key.valuesIn(holder).stream()
                    .filter(value -> key.forms().size() < 2 || value instanceof Constant)
                    .forEach(value -> literals.text((Value) value));
        } else if (key.type() != null
                && key.type() != ModelPackage.Literals.AMOUNT
                && key.measure().isPresent()) {
            key.valuesIn(holder).forEach(value -> literals.number((Constant) value));
        }
    }

    private static String inWords(Range count) {
        String least = Figures.count((long) count.min());
        String amount = count.max() >= Double.MAX_VALUE
                ? "at least " + least
                : count.max() <= count.min()
                        ? least
                        : (count.min() > 0 ? least + " to " : "at most ") + Figures.count((long) count.max());
        return amount + (amount.endsWith(" 1") ? " entry" : " entries");
    }

    /** The keys that it needs beside it, and those that it excludes. */
    private void checkCompany(PropertyHolder holder, Key key) {
        Keys keys = Keys.of(holder.eClass());
        for (String name : key.list("excludes")) {
            if (Keys.isSet(holder, name)) {
                reporter.add(holder, key.feature(), "give either '" + name + "' or '" + key.name() + "', not both");
            }
        }
        for (String name : key.list("needs")) {
            Key needed = keys.find(name).orElseThrow();
            if (!needed.feature().isRequired() && !KeyCheck.isWritten(holder, needed.feature())) {
                reporter.add(
                        holder,
                        key.feature(),
                        "needs '" + name + "', " + needed.help().split(";")[0]);
            }
        }
    }

    private void checkForm(PropertyHolder holder, Keys keys) {
        Set<String> given = keys.all().stream()
                .filter(key -> holder.eIsSet(key.feature())
                        && keys.forms().stream().anyMatch(form -> form.contains(key.name())))
                .map(Key::name)
                .collect(Collectors.toSet());
        if (keys.forms().stream().noneMatch(form -> given.equals(Set.copyOf(form)))) {
            reporter.add(
                    holder,
                    (keys.family() == null ? "needs " : "the " + keys.family() + " distribution takes ")
                            + keys.forms().stream()
                                    .map(form -> String.join(", ", form))
                                    .collect(Collectors.joining("; or ")));
        }
    }
}
