package org.perdure.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.model.Literal;
import org.perdure.model.ModelFactory;
import org.perdure.model.ModelPackage;
import org.perdure.model.Named;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Sequence;
import org.perdure.model.Study;
import org.perdure.model.Value;
import org.perdure.model.Variable;
import org.perdure.model.VariableReference;
import org.perdure.model.file.Node.Entry;
import org.perdure.model.file.Node.Items;
import org.perdure.model.file.Node.Mapping;
import org.perdure.model.file.Node.Scalar;

/**
 * Builds the model from YAML nodes. It never refuses and never drops: what fits no typed feature becomes an open
 * property, for the checker to report.
 */
final class ModelBuilder {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final Study study = FACTORY.createStudy();
    /** References are resolved last, because a name may be used above its definition. */
    private final List<Runnable> links = new ArrayList<>();

    private final Map<EClass, List<Named>> candidates = new HashMap<>();

    private ModelBuilder() {}

    static Study build(Mapping root) {
        ModelBuilder builder = new ModelBuilder();
        builder.fill(builder.study, root);
        builder.links.forEach(Runnable::run);
        return builder.study;
    }

    private void fill(PropertyHolder holder, Node node) {
        if (!(node instanceof Mapping mapping)) {
            return;
        }
        List<EStructuralFeature> features = Keys.features(holder.eClass());
        for (Entry entry : mapping.entries()) {
            List<EStructuralFeature> matches = features.stream()
                    .filter(feature -> Keys.of(feature).equalsIgnoreCase(entry.name())
                            && mapping.find(Keys.of(feature)).orElseThrow() == entry)
                    .toList();
            if (!matches.isEmpty() && place(holder, matches.get(0), entry.value())) {
                continue;
            }
            Property property = property(entry);
            holder.getProperties().add(property);
            for (EStructuralFeature feature : matches) {
                if (feature instanceof EReference reference && !reference.isContainment()) {
                    links.add(() -> link(holder, reference, entry.value(), property));
                }
            }
        }
    }

    /** Sets a text or a containment, if the node has the right shape. */
    private boolean place(PropertyHolder holder, EStructuralFeature feature, Node node) {
        if (Keys.isText(feature)) {
            if (node instanceof Scalar scalar) {
                holder.eSet(feature, scalar.text());
            }
            return node instanceof Scalar;
        }
        EReference reference = (EReference) feature;
        List<? extends EObject> children = reference.isContainment() ? children(reference, node) : null;
        if (children != null) {
            holder.eSet(feature, children);
        }
        return children != null;
    }

    private List<? extends EObject> children(EReference reference, Node node) {
        EClass type = reference.getEReferenceType();
        if (type == ModelPackage.Literals.PROPERTY) {
            return node instanceof Mapping rows && !rows.entries().isEmpty()
                    ? rows.entries().stream().map(this::property).toList()
                    : null;
        }
        if (isBlank(node)) {
            return List.of();
        }
        if (!Keys.holdsNamed(reference)) {
            return node instanceof Items list && list.items().stream().allMatch(Mapping.class::isInstance)
                    ? list.items().stream().map(item -> holder(type, item)).toList()
                    : null;
        }
        boolean anyValue = type == ModelPackage.Literals.VARIABLE;
        return node instanceof Mapping named
                        && named.entries().stream()
                                .allMatch(
                                        entry -> anyValue || entry.value() instanceof Mapping || isBlank(entry.value()))
                ? named.entries().stream().map(entry -> named(type, entry)).toList()
                : null;
    }

    private static boolean isBlank(Node node) {
        return node instanceof Scalar scalar && scalar.text().isEmpty();
    }

    private Named named(EClass type, Entry entry) {
        Named named = (Named) FACTORY.create(type);
        named.setName(entry.name());
        if (named instanceof Variable variable) {
            variable.setValue(value(entry.value()));
        } else {
            fill((PropertyHolder) named, entry.value());
        }
        return named;
    }

    private PropertyHolder holder(EClass type, Node node) {
        PropertyHolder holder = (PropertyHolder) FACTORY.create(type);
        fill(holder, node);
        return holder;
    }

    private Property property(Entry entry) {
        Property property = FACTORY.createProperty();
        property.setKey(entry.name());
        property.setValue(value(entry.value()));
        return property;
    }

    private Value value(Node node) {
        if (node instanceof Mapping mapping) {
            EClass type = mapping.find(Keys.DISTRIBUTION).isPresent()
                    ? ModelPackage.Literals.DISTRIBUTION
                    : mapping.find(Keys.BY_TEMPERATURE).isPresent()
                            ? ModelPackage.Literals.TEMPERATURE_TABLE
                            : ModelPackage.Literals.GROUP;
            return (Value) holder(type, mapping);
        }
        if (node instanceof Items items) {
            Sequence sequence = FACTORY.createSequence();
            items.items().forEach(item -> sequence.getValues().add(value(item)));
            return sequence;
        }
        Literal literal = FACTORY.createLiteral();
        literal.setText(((Scalar) node).text());
        if (literal.getText().startsWith("$")) {
            links.add(
                    () -> find(ModelPackage.Literals.VARIABLE, literal.getText().substring(1))
                            .ifPresent(variable -> {
                                VariableReference reference = FACTORY.createVariableReference();
                                reference.setVariable((Variable) variable);
                                EcoreUtil.replace(literal, reference);
                            }));
        }
        return literal;
    }

    /** Turns the property into a typed reference, if every name in it is known and none is repeated. */
    private void link(PropertyHolder holder, EReference reference, Node node, Property property) {
        List<Node> names = reference.isMany() && node instanceof Items list ? list.items() : List.of(node);
        List<Named> targets = new ArrayList<>();
        for (Node name : names) {
            Optional<Named> target =
                    name instanceof Scalar scalar ? target(reference, scalar.text()) : Optional.empty();
            if (target.isEmpty() || targets.contains(target.get())) {
                return;
            }
            targets.add(target.get());
        }
        holder.eSet(reference, reference.isMany() ? targets : targets.get(0));
        holder.getProperties().remove(property);
    }

    private Optional<Named> target(EReference reference, String text) {
        EClass type = reference.getEReferenceType();
        if (type == ModelPackage.Literals.COMPONENT) {
            String suffix = "/" + Keys.EVERY_NODE;
            return text.endsWith(suffix)
                    ? find(type, text.substring(0, text.length() - suffix.length()))
                    : Optional.empty();
        }
        return find(type, type == ModelPackage.Literals.VARIABLE && text.startsWith("$") ? text.substring(1) : text);
    }

    private Optional<Named> find(EClass type, String name) {
        return Names.find(candidates.computeIfAbsent(type, key -> Names.candidates(study, key)), name);
    }
}
