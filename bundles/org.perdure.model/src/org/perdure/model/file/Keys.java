package org.perdure.model.file;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perdure.io.KeyPath;
import org.perdure.model.ModelPackage;
import org.perdure.model.Named;
import org.perdure.model.Property;

/** How the typed features of the model are written in a study file. */
public final class Keys {
    public static final String AT = "at";
    public static final String DISTRIBUTION = "distribution";
    public static final String BY_TEMPERATURE = "by_temperature";
    public static final String CAUTION = "caution";
    static final String EVERY_NODE = "*";

    private Keys() {}

    /** The key of a typed feature; null for one that has none of its own. */
    static String of(EStructuralFeature feature) {
        String name = feature.getName();
        return switch (name) {
            case "formatVersion" -> "perdure";
            case "family" -> DISTRIBUTION;
            case "rows" -> BY_TEMPERATURE;
            case "location", "component" -> AT;
            case "name", "properties", "sourceText", "key", "value", "values" -> null;
            default -> name;
        };
    }

    /** The features of a class that have keys, in the order in which a new file lists them. */
    static List<EStructuralFeature> features(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> of(feature) != null)
                .toList();
    }

    /** The keys that a class knows apart from its open properties. */
    public static List<String> typed(EClass type) {
        return features(type).stream().map(Keys::of).distinct().toList();
    }

    static boolean isText(EStructuralFeature feature) {
        return feature instanceof EAttribute;
    }

    static boolean holdsNamed(EStructuralFeature feature) {
        return feature.getEType() instanceof EClass type && ModelPackage.Literals.NAMED.isSuperTypeOf(type);
    }

    /** Whether a typed feature with this key, in any letter case, has a value. */
    public static boolean isSet(EObject holder, String key) {
        return features(holder.eClass()).stream()
                .anyMatch(feature -> of(feature).equalsIgnoreCase(key) && holder.eIsSet(feature));
    }

    public static KeyPath pathOf(EObject object) {
        EObject container = object.eContainer();
        if (container == null) {
            return KeyPath.TOP;
        }
        String key = of(object.eContainingFeature());
        KeyPath path = key == null ? pathOf(container) : pathOf(container).then(key);
        if (object instanceof Named named) {
            return path.then(String.valueOf(named.getName()));
        }
        if (object instanceof Property property) {
            return path.then(String.valueOf(property.getKey()));
        }
        return container.eGet(object.eContainingFeature()) instanceof List<?> siblings
                ? path.then("[" + siblings.indexOf(object) + "]")
                : path;
    }
}
