package org.perdure.model.notation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.perdure.model.ModelPackage;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;

/** Tells whether a YAML node can be the value of a typed feature, and of which class it then is. */
public final class FeatureMatching {
    private FeatureMatching() {}

    /** Whether the names of a link are known is not judged here. */
    public static boolean fits(Key key, Node node) {
        if (key.type() == null) {
            return node instanceof Scalar scalar && Scalars.attribute(key, scalar.text()) != null;
        }
        if (!key.feature().isMany()) {
            return classOf(key, node) != null;
        }
        List<Entry> members = members(key, node);
        return members != null && members.stream().allMatch(member -> memberFits(key, member.value()));
    }

    /** Those of a feature that has many, with their names if they have any; null if the node holds no such thing. */
    public static List<Entry> members(Key key, Node node) {
        if (isBlank(node) && !key.feature().isUnsettable()) {
            return List.of();
        }
        if (!key.isLink() && Keys.of(key.type()).name() != null) {
            return node instanceof Mapping named ? named.entries() : null;
        }
        if (node instanceof Items list) {
            return list.items().stream().map(item -> new Entry("", item)).toList();
        }
        return key.has("written", "list") ? null : List.of(new Entry("", node));
    }

    public static boolean memberFits(Key key, Node node) {
        Keys keys = Keys.of(key.type());
        if (keys.name() == null) {
            return classOf(key, node) != null;
        }
        return keys.content() == null
                ? node instanceof Mapping || isBlank(node) && ModelPackage.Literals.ELEMENT.isSuperTypeOf(key.type())
                : fits(keys.content(), node);
    }

    private static boolean isBlank(Node node) {
        return node instanceof Scalar scalar && scalar.text().isEmpty();
    }

    /** Null if the node can be none of the feature's values. Any scalar is a Constant, whichever kind it turns out to be. */
    static EClass classOf(Key key, Node node) {
        if (node instanceof Scalar) {
            return key.type().isSuperTypeOf(ModelPackage.Literals.LITERAL) ? ModelPackage.Literals.CONSTANT : null;
        }
        if (!key.type().isAbstract()) {
            return node instanceof Mapping ? key.type() : null;
        }
        List<EClass> forms = key.forms();
        EClass general = node instanceof Mapping mapping ? classOf(mapping) : ModelPackage.Literals.SEQUENCE;
        if (forms.stream().anyMatch(form -> form.isAbstract() && form.isSuperTypeOf(general))) {
            return general;
        }
        List<EClass> own = forms.stream()
                .filter(form -> !form.isAbstract())
                .filter(form -> Keys.of(form).content() == null
                        ? node instanceof Mapping
                        : node instanceof Items && fits(Keys.of(form).content(), node))
                .toList();
        return own.size() == 1
                ? own.get(0)
                : own.stream()
                        .filter(form -> ((Mapping) node)
                                .names().stream()
                                        .anyMatch(
                                                name -> Keys.of(form).find(name).isPresent()))
                        .findFirst()
                        .orElse(null);
    }

    private static EClass classOf(Mapping mapping) {
        Optional<Entry> family = mapping.find(Keys.DISTRIBUTION);
        if (family.isEmpty()) {
            return mapping.find(Keys.BY_TEMPERATURE).isPresent()
                    ? ModelPackage.Literals.TEMPERATURE_TABLE
                    : ModelPackage.Literals.GROUP;
        }
        return Keys.families()
                .getOrDefault(
                        family.get().value() instanceof Scalar word
                                ? word.text().toLowerCase(Locale.ROOT)
                                : "",
                        ModelPackage.Literals.GROUP);
    }
}
