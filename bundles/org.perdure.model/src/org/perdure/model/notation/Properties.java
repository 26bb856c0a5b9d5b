package org.perdure.model.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.perdure.model.Amount;
import org.perdure.model.ModelPackage;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Value;
import org.perdure.model.impl.SequenceImpl;

/** Finds what a mechanism declares by its key, in any letter case, whether it is a typed feature or an open property. */
public final class Properties {
    private Properties() {}

    /** A key as the file has it, in lower case, and its value. */
    public record Written(String key, Value value) {}

    /** The value at a key, which may have dots between groups. */
    public static Optional<Value> find(PropertyHolder holder, String key) {
        int dot = key.indexOf('.');
        Object found = at(holder, dot < 0 ? key : key.substring(0, dot));
        if (dot >= 0) {
            return found instanceof PropertyHolder group && !(found instanceof Amount)
                    ? find(group, key.substring(dot + 1))
                    : Optional.empty();
        }
        return found instanceof Value value ? Optional.of(value) : Optional.empty();
    }

    private static Object at(PropertyHolder holder, String name) {
        Key key = Keys.of(holder.eClass()).find(name).orElse(null);
        if (key != null && holder.eIsSet(key.feature())) {
            return key.feature().isMany() && ModelPackage.Literals.VALUE.isSuperTypeOf(key.type())
                    ? new TypedList(holder, (EReference) key.feature())
                    : holder.eGet(key.feature());
        }
        for (Property property : holder.getProperties()) {
            if (name.equalsIgnoreCase(property.getKey())) {
                return property.getValue();
            }
        }
        return null;
    }

    /** All that is there for mechanisms to read, without the platform's own keys. */
    public static List<Written> declared(PropertyHolder holder) {
        Keys keys = Keys.of(holder.eClass());
        List<Written> all = new ArrayList<>();
        for (Key key : keys.all()) {
            if (key.isDeclared() && holder.eIsSet(key.feature())) {
                all.add(new Written(key.name(), (Value) at(holder, key.name())));
            }
        }
        for (Property property : holder.getProperties()) {
            if (keys.find(property.getKey()).map(Key::isDeclared).orElse(true)) {
                all.add(new Written(property.getKey().toLowerCase(Locale.ROOT), property.getValue()));
            }
        }
        return all;
    }

    /** A typed list, such as a mission's blocks, seen as the sequence that any other declared list is. */
    private static final class TypedList extends SequenceImpl {
        private final EReference feature;

        TypedList(PropertyHolder holder, EReference feature) {
            this.feature = feature;
            eBasicSetContainer(
                    (InternalEObject) holder,
                    EOPPOSITE_FEATURE_BASE - holder.eClass().getFeatureID(feature));
        }

        @Override
        @SuppressWarnings("unchecked")
        public EList<Value> getValues() {
            return ECollections.unmodifiableEList((EList<Value>) eContainer().eGet(feature));
        }
    }
}
