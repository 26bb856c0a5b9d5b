package org.perdure.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perdure.model.Component;
import org.perdure.model.Literal;
import org.perdure.model.ModelPackage;
import org.perdure.model.Named;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Sequence;
import org.perdure.model.Variable;
import org.perdure.model.VariableReference;
import org.perdure.model.file.Node.Entry;
import org.perdure.model.file.Node.Items;
import org.perdure.model.file.Node.Mapping;
import org.perdure.model.file.Node.Scalar;

/** The inverse of {@link ModelBuilder}: the YAML nodes that a model stands for. */
final class NodeBuilder {
    private NodeBuilder() {}

    static Mapping mapping(PropertyHolder holder) {
        List<Entry> entries = new ArrayList<>();
        for (EStructuralFeature feature : Keys.features(holder.eClass())) {
            if (holder.eIsSet(feature)) {
                entries.add(new Entry(new Scalar(Keys.of(feature)), feature(holder, feature)));
            }
        }
        holder.getProperties().forEach(property -> entries.add(entry(property)));
        return new Mapping(entries);
    }

    private static Node feature(PropertyHolder holder, EStructuralFeature feature) {
        Object content = holder.eGet(feature);
        if (!(feature instanceof EReference reference)) {
            return scalar((String) content);
        }
        if (!reference.isMany()) {
            return name((Named) content);
        }
        List<EObject> objects =
                ((List<?>) content).stream().map(EObject.class::cast).toList();
        if (!reference.isContainment()) {
            return new Items(
                    objects.stream().map(object -> name((Named) object)).toList());
        }
        return Keys.holdsNamed(reference) || reference.getEType() == ModelPackage.Literals.PROPERTY
                ? new Mapping(objects.stream().map(NodeBuilder::entry).toList())
                : new Items(objects.stream().map(NodeBuilder::node).toList());
    }

    private static Node name(Named named) {
        return scalar(named instanceof Component ? named.getName() + "/" + Keys.EVERY_NODE : Names.of(named));
    }

    private static Entry entry(EObject object) {
        if (object instanceof Property property) {
            return new Entry(scalar(property.getKey()), node(property.getValue()));
        }
        return new Entry(
                scalar(((Named) object).getName()),
                node(object instanceof Variable variable ? variable.getValue() : object));
    }

    static Node node(EObject object) {
        if (object instanceof PropertyHolder holder) {
            return mapping(holder);
        }
        if (object instanceof Sequence sequence) {
            return new Items(
                    sequence.getValues().stream().map(NodeBuilder::node).toList());
        }
        if (object instanceof VariableReference reference && reference.getVariable() != null) {
            return scalar("$" + reference.getVariable().getName());
        }
        return scalar(object instanceof Literal literal ? literal.getText() : "");
    }

    private static Scalar scalar(String text) {
        return new Scalar(Objects.requireNonNullElse(text, ""));
    }
}
