package org.perdure.model.notation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.api.Range;
import org.perdure.model.ModelPackage;
import org.perdure.numerics.units.Measure;

/**
 * A feature of the model as a study file writes it. All of this is read from the feature's annotations in study.ecore.
 *
 * @param name the key in the file
 */
public record Key(EStructuralFeature feature, String name, Map<String, String> notes) {
    private static final String NOTATION = "urn:perdure:notation";
    private static final List<Measure> MEASURES = List.of(
            Measure.NUMBER,
            Measure.STRESS,
            Measure.LENGTH,
            Measure.AREA,
            Measure.TEMPERATURE,
            Measure.TIME,
            Measure.FREQUENCY,
            Measure.of("angle", "deg", "deg"));
    private static final Map<EStructuralFeature, Key> KNOWN = new ConcurrentHashMap<>();

    public static Key of(EStructuralFeature feature) {
        return KNOWN.computeIfAbsent(feature, any -> {
            Map<String, String> notes = notesOf(feature);
            String inSnakeCase = feature.getName().replaceAll("\\p{Lu}", "_$0").toLowerCase(Locale.ROOT);
            return new Key(feature, notes.getOrDefault("key", inSnakeCase), notes);
        });
    }

    static Map<String, String> notesOf(EModelElement element) {
        EAnnotation annotation = element.getEAnnotation(NOTATION);
        return annotation == null
                ? Map.of()
                : Map.copyOf(annotation.getDetails().map());
    }

    public Optional<String> note(String detail) {
        return Optional.ofNullable(notes.get(detail));
    }

    public boolean has(String detail, String value) {
        return value.equals(notes.get(detail));
    }

    /** The words of a note. */
    public List<String> list(String detail) {
        return note(detail).map(words -> List.of(words.split(" "))).orElse(List.of());
    }

    public String help() {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(feature), "");
    }

    /** Whether the mechanisms that read it say what it means and which values it may have, and not the model. */
    public boolean isDeclared() {
        return notes.containsKey("declared");
    }

    /** The class of what it holds or names; null for an attribute. */
    public EClass type() {
        return feature instanceof EReference reference ? reference.getEReferenceType() : null;
    }

    /** Whether it names other parts of the study. */
    public boolean isLink() {
        return feature instanceof EReference reference && !reference.isContainment();
    }

    /** The classes that its values may have. */
    public List<EClass> forms() {
        return notes.containsKey("oneOf")
                ? list("oneOf").stream()
                        .map(each -> (EClass) ModelPackage.eINSTANCE.getEClassifier(each))
                        .toList()
                : List.of(type());
    }

    /** The words of an enumeration; empty for anything else. */
    public List<String> choices() {
        return feature.getEType() instanceof EEnum words
                ? words.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
    }

    /** Empty where it depends on the place, as that of a mean does. */
    public Optional<Measure> measure() {
        return note("measure")
                .map(word -> MEASURES.stream()
                        .filter(each -> each.name().equals(word))
                        .findFirst()
                        .orElseThrow());
    }

    public Range range() {
        return has("range", "positive") ? Range.POSITIVE : span("range");
    }

    /** How many values a list may have. */
    public Range count() {
        return span("count");
    }

    private Range span(String detail) {
        return note(detail)
                .map(text -> text.split("\\.\\."))
                .map(ends -> new Range(
                        Double.parseDouble(ends[0]), ends.length > 1 ? Double.parseDouble(ends[1]) : Double.MAX_VALUE))
                .orElse(Range.ANY);
    }

    /** The objects that it has in one holder, whether it can have one or many. */
    public List<EObject> valuesIn(EObject holder) {
        Object content = holder.eGet(feature);
        return (content instanceof List<?> many ? many.stream() : Stream.ofNullable(content))
                .map(EObject.class::cast)
                .toList();
    }
}
