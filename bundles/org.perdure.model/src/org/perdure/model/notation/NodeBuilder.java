package org.perdure.model.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.model.Literal;
import org.perdure.model.Named;
import org.perdure.model.PropertyHolder;
import org.perdure.model.VariableReference;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.model.yaml.Nodes;

/** The inverse of {@link ModelBuilder}: the YAML nodes that a model stands for. */
public final class NodeBuilder {
    private NodeBuilder() {}

    public static Mapping mapping(PropertyHolder holder) {
        Keys keys = Keys.of(holder.eClass());
        List<Entry> entries = new ArrayList<>();
        if (keys.family() != null) {
            entries.add(new Entry(Keys.DISTRIBUTION, new Scalar(keys.family())));
        }
        for (Key key : keys.all()) {
            if (holder.eIsSet(key.feature())) {
                entries.add(new Entry(key.name(), node(holder, key)));
            }
        }
        holder.getProperties().forEach(property -> entries.add(entry(property)));
        return new Mapping(entries);
    }

    public static Node node(EObject object) {
        if (object instanceof Literal literal) {
            return new Scalar(Scalars.text(literal));
        }
        if (object instanceof PropertyHolder holder) {
            return mapping(holder);
        }
        if (object instanceof VariableReference reference) {
            return new Scalar(
                    reference.getVariable() == null
                            ? ""
                            : "$" + reference.getVariable().getName());
        }
        return object == null
                ? new Scalar("")
                : node(object, Keys.of(object.eClass()).content());
    }

    /** A part of a study as it would be typed on one line. */
    public static String inline(EObject part) {
        return Nodes.inline(node(part));
    }

    private static Node node(EObject holder, Key key) {
        if (key.feature() instanceof EAttribute attribute) {
            return new Scalar(Objects.toString(
                    EcoreUtil.convertToString(attribute.getEAttributeType(), holder.eGet(attribute)), ""));
        }
        Function<EObject, Node> written =
                key.isLink() ? named -> new Scalar(Names.of((Named) named, key)) : NodeBuilder::node;
        if (!key.feature().isMany()) {
            return written.apply((EObject) holder.eGet(key.feature()));
        }
        List<EObject> values = key.valuesIn(holder);
        if (!key.isLink() && Keys.of(key.type()).name() != null) {
            return new Mapping(values.stream().map(NodeBuilder::entry).toList());
        }
        return values.size() == 1 && key.has("written", "lone")
                ? written.apply(values.get(0))
                : new Items(values.stream().map(written).toList());
    }

    private static Entry entry(EObject named) {
        return new Entry(Keys.nameOf(named), node(named));
    }
}
