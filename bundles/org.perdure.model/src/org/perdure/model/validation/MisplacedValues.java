package org.perdure.model.validation;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.perdure.model.Group;
import org.perdure.model.Literal;
import org.perdure.model.ModelPackage;
import org.perdure.model.Property;
import org.perdure.model.Sequence;
import org.perdure.model.Study;
import org.perdure.model.Value;
import org.perdure.model.VariableReference;
import org.perdure.model.notation.FeatureMatching;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.NodeBuilder;
import org.perdure.model.notation.Properties;
import org.perdure.model.notation.Scalars;
import org.perdure.numerics.text.Spelling;

/** Says why a value that stands under a typed key does not fit that feature. */
public record MisplacedValues(Literals literals, Reporter reporter) {
    void explain(Key key, Value value) {
        if (key.type() == null) {
            ofAttribute(key, value);
        } else if (key.isLink()) {
            ofLink(key, value);
        } else if (!key.feature().isMany()) {
            ofValue(key, value);
        } else if (FeatureMatching.members(key, NodeBuilder.node(value)) == null) {
            reporter.add(
                    value,
                    Keys.of(key.type()).name() == null
                            ? "must be a list"
                            : key.note("example").isPresent()
                                    ? "must hold names, each with its value" + help(key)
                                    : "must hold names, each with its keys indented beneath it; write no dashes",
                    example(key));
        } else {
            ofMembers(key, value);
        }
    }

    static String help(Key key) {
        return key.help().isEmpty() ? "" : " (" + key.help().split(";")[0] + ")";
    }

    static String example(Key key) {
        return key.note("example")
                .map(text ->
                        key.note("role").isPresent() ? ", as in " + text : ", as in '" + key.name() + ": " + text + "'")
                .orElse("");
    }

    private void ofAttribute(Key key, Value value) {
        if (!(value instanceof Literal)) {
            reporter.add(
                    value,
                    value instanceof VariableReference
                            ? "cannot be a variable; write it out"
                            : "must be plain text; put it in quotes");
        } else if (key.measure().isPresent()) {
            literals.unit(value, key.measure().get());
        } else if (key.choices().isEmpty()) {
            literals.flag(value);
        } else {
            literals.choice(value, key.choices());
        }
    }

    private void ofMembers(Key key, Value value) {
        Keys keys = Keys.of(key.type());
        List<Value> members = keys.name() == null ? Literals.elements(value) : namedValues(value);
        for (Value member : members) {
            if (FeatureMatching.memberFits(key, NodeBuilder.node(member))) {
                continue;
            }
            if (keys.name() == null) {
                ofValue(key, member);
            } else if (keys.content() == null) {
                reporter.add(member, "must be a name with its keys indented beneath it", example(key));
            } else {
                explain(keys.content(), member);
            }
        }
    }

    private static List<Value> namedValues(Value group) {
        return group.eContents().stream()
                .map(each -> each instanceof Property property ? property.getValue() : each)
                .filter(Value.class::isInstance)
                .map(Value.class::cast)
                .toList();
    }

    private void ofValue(Key key, Value value) {
        List<EClass> forms = key.forms();
        Optional<Key> rows = forms.stream()
                .map(form -> Keys.of(form).content())
                .filter(Objects::nonNull)
                .findFirst();
        List<String> names =
                forms.stream().flatMap(form -> Keys.of(form).names().stream()).toList();
        if (value instanceof Sequence && rows.isPresent()) {
            explain(rows.get(), value);
        } else if (value instanceof Group group && forms.contains(ModelPackage.Literals.AMOUNT)) {
            ofAmount(group, names);
        } else if (forms.stream().anyMatch(EClass::isAbstract)) {
            literals.text(value);
        } else {

            reporter.add(value, "must be a group with keys among " + String.join(", ", names), example(key));
        }
    }

    /** A group where a quantity is wanted. The other keys are those of any further forms that it may take there. */
    public void ofAmount(Group group, List<String> otherKeys) {
        Optional<Value> family = Properties.find(group, Keys.DISTRIBUTION);
        if (family.isPresent()) {
            String typed = NodeBuilder.inline(family.get());
            reporter.add(
                    family.get(),
                    "unknown distribution '" + typed + "'"
                            + Spelling.suggestion(typed, Keys.families().keySet()));
            return;
        }
        List<String> keys = Stream.concat(Stream.of(Keys.DISTRIBUTION, Keys.BY_TEMPERATURE), otherKeys.stream())
                .toList();
        group.getProperties().stream()
                .flatMap(property -> Spelling.nearest(property.getKey(), keys)
                        .map(key -> "unknown key '" + property.getKey() + "'; did you mean '" + key + "'?")
                        .stream())
                .findFirst()
                .ifPresentOrElse(
                        reason -> reporter.add(group, reason),
                        () -> reporter.add(
                                group,
                                "a group here needs the key '" + String.join("' or '", keys) + "'",
                                ", as in {distribution: normal, mean: 1, sd: 0.1}"));
    }

    private void ofLink(Key key, Value value) {
        Study study = Names.studyOf(value);
        String kind = key.type().getName().toLowerCase(Locale.ROOT);
        List<String> names =
                Names.candidates(study, key.type()).stream().map(Names::of).toList();
        List<String> offered = key.type() == ModelPackage.Literals.LOCATION ? Names.places(study) : names;
        List<Literal> unknown = (key.feature().isMany() ? Literals.elements(value) : List.of(value))
                .stream()
                        .filter(Literal.class::isInstance)
                        .map(Literal.class::cast)
                        .filter(name ->
                                Spelling.match(Scalars.text(name), names).isEmpty())
                        .toList();
        for (Literal name : unknown) {
            String typed = Scalars.text(name);
            boolean meansMap = key.type() == ModelPackage.Literals.LOCATION
                    && study.getComponents().stream()
                            .anyMatch(each -> typed.equalsIgnoreCase(each.getName()) && each.getResults() != null);
            reporter.add(
                    name,
                    "there is no " + kind + " '" + typed + "'"
                            + (meansMap
                                    ? "; for every node of its results, write '" + typed + "/*'"
                                    : offered.isEmpty() ? "; none is defined" : Spelling.suggestion(typed, offered)));
        }
        if (unknown.isEmpty()) {
            reporter.add(
                    value,
                    key.feature().isMany()
                            ? "must be a list of different " + kind + " names"
                            : "must be the name of one " + kind);
        }
    }
}
