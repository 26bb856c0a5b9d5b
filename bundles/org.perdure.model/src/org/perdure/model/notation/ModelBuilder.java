package org.perdure.model.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.model.Group;
import org.perdure.model.Literal;
import org.perdure.model.ModelFactory;
import org.perdure.model.ModelPackage;
import org.perdure.model.Named;
import org.perdure.model.Study;
import org.perdure.model.Value;
import org.perdure.model.VariableReference;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;

/**
 * Makes a model hold what YAML nodes say, and leaves alone each object that is right already. It never refuses and
 * never drops: what fits no typed feature becomes an open property, for the validator to report.
 */
public final class ModelBuilder {
    private static final Key OPEN_PROPERTIES = Key.of(ModelPackage.Literals.PROPERTY_HOLDER__PROPERTIES);

    private final Study study;
    private final Map<EClass, List<Named>> candidates = new HashMap<>();

    private ModelBuilder(Study study) {
        this.study = study;
    }

    public static Study build(Mapping root) {
        Study study = ModelFactory.eINSTANCE.createStudy();
        update(study, root);
        return study;
    }

    /** Names are found because the model's sections come in an order in which each names only earlier ones. */
    public static void update(Study study, Mapping root) {
        new ModelBuilder(study).fill(study, root);
    }

    /** Replaces a group by an object of the class that a plug-in's declaration gives to it. Other values stay. */
    public static Value retyped(Value value, EClass type) {
        if (!(value instanceof Group)) {
            return value;
        }
        Value typed = (Value) EcoreUtil.create(type);
        new ModelBuilder(Names.studyOf(value)).fill(typed, NodeBuilder.node(value));
        EcoreUtil.replace(value, typed);
        return typed;
    }

    private void fill(EObject object, Node node) {
        Keys keys = Keys.of(object.eClass());
        if (keys.content() != null) {
            place(object, keys.content(), node);
            return;
        }
        Mapping mapping = node instanceof Mapping written ? written : new Mapping(List.of());
        List<Entry> others = new ArrayList<>(mapping.entries());
        if (keys.family() != null) {
            others.remove(mapping.find(Keys.DISTRIBUTION).orElseThrow());
        }
        for (Key key : keys.all()) {
            Entry entry = mapping.find(key.name()).orElse(null);
            // Of several features with one key, the first that fits takes it.
            if (entry != null
                    && others.stream().anyMatch(other -> other == entry)
                    && (key.isLink() ? link(object, key, entry.value()) : placeIfFitting(object, key, entry.value()))) {
                others.removeIf(other -> other == entry);
            } else if (object.eIsSet(key.feature())) {
                object.eUnset(key.feature());
            }
        }
        placeNamed(object, OPEN_PROPERTIES, others);
    }

    private boolean placeIfFitting(EObject holder, Key key, Node node) {
        boolean fits = FeatureMatching.fits(key, node);
        if (fits) {
            place(holder, key, node);
        }
        return fits;
    }

    private void place(EObject holder, Key key, Node node) {
        if (key.type() == null) {
            set(holder, key, Scalars.attribute(key, ((Scalar) node).text()));
        } else if (!key.feature().isMany()) {
            set(holder, key, value((EObject) holder.eGet(key.feature()), key, node));
        } else if (Keys.of(key.type()).name() != null) {
            placeNamed(holder, key, FeatureMatching.members(key, node));
        } else {
            placeList(holder, key, FeatureMatching.members(key, node));
        }
    }

    /** All are there before any is filled, since a variable may name a later one. */
    private void placeNamed(EObject holder, Key key, List<Entry> members) {
        if (members.isEmpty() && !key.feature().isUnsettable() && !holder.eIsSet(key.feature())) {
            return;
        }
        Map<String, EObject> old = new HashMap<>();
        key.valuesIn(holder).forEach(each -> old.put(Keys.nameOf(each), each));
        List<EObject> named = new ArrayList<>();
        for (Entry member : members) {
            EObject object = old.remove(member.name());
            if (object == null) {
                object = EcoreUtil.create(key.type());
                place(object, Keys.of(key.type()).name(), member.key());
            }
            named.add(object);
        }
        set(holder, key, named);
        for (int k = 0; k < named.size(); k++) {
            fill(named.get(k), members.get(k).value());
        }
    }

    /** A change of length is taken to lie at the first difference, so that the rows after it stay as they are. */
    private void placeList(EObject holder, Key key, List<Entry> members) {
        List<EObject> old = key.valuesIn(holder);
        int added = members.size() - old.size();
        int head = 0;
        while (head < Math.min(old.size(), members.size())
                && (added == 0
                        || Node.same(
                                NodeBuilder.node(old.get(head)),
                                members.get(head).value()))) {
            head++;
        }
        List<EObject> values = new ArrayList<>();
        for (int k = 0; k < members.size(); k++) {
            EObject earlier = k < head ? old.get(k) : k - added >= head ? old.get(k - added) : null;
            values.add(value(earlier, key, members.get(k).value()));
        }
        set(holder, key, values);
    }

    private EObject value(EObject old, Key key, Node node) {
        if (node instanceof Scalar scalar) {
            return constant(old, key, scalar.text());
        }
        EClass type = FeatureMatching.classOf(key, node);
        EObject object = old != null && old.eClass() == type ? old : EcoreUtil.create(type);
        fill(object, node);
        return object;
    }

    private EObject constant(EObject old, Key key, String text) {
        Optional<Named> variable = text.startsWith("$") && key.type() != ModelPackage.Literals.LITERAL
                ? target(Key.of(ModelPackage.Literals.VARIABLE_REFERENCE__VARIABLE), text)
                : Optional.empty();
        if (variable.isEmpty()) {
            return old instanceof Literal literal && Scalars.text(literal).equals(text) ? old : Scalars.of(text);
        }
        VariableReference reference =
                old instanceof VariableReference same ? same : ModelFactory.eINSTANCE.createVariableReference();
        set(reference, Key.of(ModelPackage.Literals.VARIABLE_REFERENCE__VARIABLE), variable.get());
        return reference;
    }

    /** It holds only if every name is known and none is repeated. */
    private boolean link(EObject holder, Key key, Node node) {
        List<Node> names = key.feature().isMany() && node instanceof Items list ? list.items() : List.of(node);
        List<Named> targets = names.stream()
                .flatMap(name -> name instanceof Scalar word ? target(key, word.text()).stream() : Stream.empty())
                .distinct()
                .toList();
        if (targets.size() == names.size()) {
            set(holder, key, key.feature().isMany() ? targets : targets.get(0));
        }
        return targets.size() == names.size();
    }

    private Optional<Named> target(Key link, String text) {
        String suffix = link.note("suffix").orElse("");
        int end = text.length() - suffix.length();
        if (!text.regionMatches(true, end, suffix, 0, suffix.length())) {
            return Optional.empty();
        }
        int start = link.type() == ModelPackage.Literals.VARIABLE && text.startsWith("$") ? 1 : 0;
        return Names.find(
                candidates.computeIfAbsent(link.type(), type -> Names.candidates(study, type)),
                text.substring(start, end));
    }

    /** Touches nothing that stays the same, so that a command records only the change. */
    @SuppressWarnings("unchecked")
    private static void set(EObject holder, Key key, Object value) {
        EStructuralFeature feature = key.feature();
        if (feature.isMany() && !((List<?>) value).isEmpty()) {
            ECollections.setEList((EList<Object>) holder.eGet(feature), (List<?>) value);
        } else if (!holder.eIsSet(feature) || !value.equals(holder.eGet(feature))) {
            holder.eSet(feature, value);
        }
    }
}
