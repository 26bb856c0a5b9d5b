package org.perdure.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.perdure.model.Study;
import org.perdure.model.notation.ModelBuilder;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;

/**
 * Opens XMI of the first model, in which all but the sections and their names were open properties. Its objects are
 * turned into the YAML nodes that they stood for, and today's model is built from those as from any study file.
 */
final class FirstModelMigration {
    static final String NAMESPACE = "urn:perdure:study:1";
    private static final Map<String, String> KEYS = Map.of(
            "formatVersion",
            "perdure",
            "family",
            "distribution",
            "rows",
            "by_temperature",
            "location",
            "at",
            "component",
            "at");
    private static final Set<String> WITH_NO_KEY = Set.of("name", "properties", "sourceText");
    private static final EPackage FIRST_MODEL = load();

    private FirstModelMigration() {}

    private static EPackage load() {
        Resource resource = new EcoreResourceFactoryImpl().createResource(URI.createURI(NAMESPACE));
        try (InputStream stream = FirstModelMigration.class.getResourceAsStream("study-1.ecore")) {
            resource.load(stream, Map.of());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return (EPackage) resource.getContents().get(0);
    }

    static EPackage firstModel() {
        return FIRST_MODEL;
    }

    static Study migrate(EObject old) {
        Study study = ModelBuilder.build(mapping(old));
        study.setSourceText((String) get(old, "sourceText"));
        return study;
    }

    private static Node node(Object old) {
        if (!(old instanceof EObject object)) {
            return scalar(old);
        }
        return switch (object.eClass().getName()) {
            case "Literal" -> scalar(get(object, "text"));
            case "VariableReference" ->
                scalar(get(object, "variable") instanceof EObject variable ? "$" + get(variable, "name") : "");
            case "Sequence" ->
                new Items(object.eContents().stream()
                        .map(FirstModelMigration::node)
                        .toList());
            case "Variable", "Property" -> node(get(object, "value"));
            default -> mapping(object);
        };
    }

    private static Mapping mapping(EObject holder) {
        List<Entry> entries = new ArrayList<>();
        for (EStructuralFeature feature : holder.eClass().getEAllStructuralFeatures()) {
            if (holder.eIsSet(feature) && !WITH_NO_KEY.contains(feature.getName())) {
                entries.add(
                        new Entry(KEYS.getOrDefault(feature.getName(), feature.getName()), content(holder, feature)));
            }
        }
        ((List<?>) get(holder, "properties")).forEach(property -> entries.add(entry((EObject) property)));
        return new Mapping(entries);
    }

    private static Node content(EObject holder, EStructuralFeature feature) {
        Function<Object, Node> written = feature instanceof EReference reference && !reference.isContainment()
                ? named -> name((EObject) named)
                : FirstModelMigration::node;
        if (!(holder.eGet(feature) instanceof List<?> many)) {
            return written.apply(holder.eGet(feature));
        }
        return ((EReference) feature).isContainment() && !"correlations".equals(feature.getName())
                ? new Mapping(many.stream().map(each -> entry((EObject) each)).toList())
                : new Items(many.stream().map(written).toList());
    }

    private static Entry entry(EObject named) {
        return new Entry(scalar(get(named, "Property".equals(named.eClass().getName()) ? "key" : "name")), node(named));
    }

    private static Node name(EObject named) {
        return switch (named.eClass().getName()) {
            case "Location" -> scalar(get(named.eContainer(), "name") + "/" + get(named, "name"));
            case "Component" -> scalar(get(named, "name") + "/*");
            default -> scalar(get(named, "name"));
        };
    }

    private static Scalar scalar(Object text) {
        return new Scalar(Objects.toString(text, ""));
    }

    private static Object get(EObject object, String feature) {
        return object.eGet(object.eClass().getEStructuralFeature(feature));
    }
}
