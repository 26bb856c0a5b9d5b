package org.perdure.study.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.perdure.io.KeyPath;
import org.perdure.model.Assessment;
import org.perdure.model.Component;
import org.perdure.model.Group;
import org.perdure.model.Literal;
import org.perdure.model.ModelPackage;
import org.perdure.model.Property;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Study;
import org.perdure.model.Value;
import org.perdure.model.file.Keys;
import org.perdure.model.file.Names;
import org.perdure.numerics.text.Spelling;
import org.perdure.study.part.BodyReader;
import org.perdure.study.reading.Literals;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Properties;

/** Checks what no mechanism declares: the heading, the shape of the sections, and the names that join them. */
public final class StructureCheck {
    private static final String FORMAT_VERSION = "1";

    private final Study study;
    private final Problems problems;

    public StructureCheck(Study study, Problems problems) {
        this.study = study;
        this.problems = problems;
    }

    public void check() {
        checkHeading();
        Properties.known(study, List.of("include"), problems);
        Properties.find(study, "include")
                .ifPresent(value ->
                        problems.add(value, "cannot be varied; include every file, and vary a component's material"));
        for (String key : List.of("perdure", "title", "units")) {
            unplaced(study, key).ifPresent(value -> problems.add(value, "must be plain text; put it in quotes"));
        }
        for (String key :
                List.of("variables", "materials", "components", "defects", "missions", "inspections", "assessments")) {
            checkSection(study, key);
        }
        unplaced(study, "correlations")
                .ifPresent(value -> problems.add(value, "must be a list, as in [{between: [a, b], coefficient: 0.5}]"));
        for (Component component : study.getComponents()) {
            Properties.known(component, List.of(BodyReader.RESULTS, BodyReader.EVERY_NODE), problems);
            checkSection(component, "locations");
            checkNames(component, "material", ModelPackage.Literals.MATERIAL, false);
        }
        for (Assessment assessment : study.getAssessments()) {
            unplaced(assessment, "mechanism")
                    .ifPresent(value -> problems.add(value, "must be the name of one mechanism"));
            checkNames(assessment, Keys.AT, ModelPackage.Literals.LOCATION, false);
            checkNames(assessment, "defect", ModelPackage.Literals.DEFECT, false);
            checkNames(assessment, "mission", ModelPackage.Literals.MISSION, false);
            checkNames(assessment, "inspections", ModelPackage.Literals.INSPECTION, true);
        }
        study.getCorrelations()
                .forEach(correlation -> checkNames(correlation, "between", ModelPackage.Literals.VARIABLE, true));
        if (study.getAssessments().isEmpty() && !isAccountedFor(study, "assessments", List.of())) {
            problems.add(study, "the study has no 'assessments'; 'perdure new MECHANISM' shows how to write one");
        }
    }

    private void checkHeading() {
        KeyPath top = Keys.pathOf(study);
        String version = study.getFormatVersion();
        if (version == null && !isAccountedFor(study, "perdure", List.of())) {
            problems.add(top, "the format version is missing; start the file with 'perdure: 1'");
        } else if (version != null && !FORMAT_VERSION.equals(version)) {
            problems.add(top.then("perdure"), "this release reads format version 1, not '" + version + "'");
            // The rest may follow other rules.
            problems.throwIfAny();
        }
        if (study.getUnits() != null
                && Spelling.match(study.getUnits(), List.of("SI", "US")).isEmpty()) {
            problems.add(top.then("units"), "unknown system '" + study.getUnits() + "'; choose from SI, US");
        }
    }

    /** Whether a typed key that has no value is in the file after all, malformed or misspelt, and so already reported. */
    public static boolean isAccountedFor(PropertyHolder holder, String key, List<String> otherKeys) {
        List<String> known = new ArrayList<>(Keys.typed(holder.eClass()));
        known.addAll(otherKeys);
        return Properties.find(holder, key).isPresent() || Properties.isMisspelt(holder, key, known);
    }

    /** The value of a typed key, if it did not fit its feature. */
    private static Optional<Value> unplaced(PropertyHolder holder, String key) {
        return Keys.isSet(holder, key) ? Optional.empty() : Properties.find(holder, key);
    }

    private void checkSection(PropertyHolder holder, String key) {
        Value value = unplaced(holder, key).orElse(null);
        if (value instanceof Group group) {
            for (Property entry : group.getProperties()) {
                if (!(entry.getValue() instanceof PropertyHolder)
                        && !(entry.getValue() instanceof Literal literal
                                && literal.getText().isEmpty())) {
                    problems.add(entry, "must be a name with its keys indented beneath it");
                }
            }
        } else if (value != null) {
            problems.add(value, "must hold names, each with its keys indented beneath it; write no dashes");
        }
    }

    private void checkNames(PropertyHolder holder, String key, EClass type, boolean many) {
        Value value = unplaced(holder, key).orElse(null);
        if (value == null) {
            return;
        }
        String kind = type.getName().toLowerCase(Locale.ROOT);
        List<String> names =
                Names.candidates(study, type).stream().map(Names::of).toList();
        int before = problems.count();
        for (Value element : many ? Literals.elements(value) : List.of(value)) {
            if (element instanceof Literal literal
                    && Spelling.match(literal.getText(), names).isEmpty()) {
                problems.add(
                        element,
                        "there is no " + kind + " '" + literal.getText() + "'" + advice(key, literal.getText(), names));
            }
        }
        if (problems.count() == before) {
            problems.add(
                    value, many ? "must be a list of different " + kind + " names" : "must be the name of one " + kind);
        }
    }

    private String advice(String key, String typed, List<String> names) {
        boolean meansMap = Keys.AT.equals(key)
                && study.getComponents().stream()
                        .anyMatch(each -> typed.equalsIgnoreCase(each.getName())
                                && Properties.find(each, BodyReader.RESULTS).isPresent());
        return meansMap
                ? "; for every node of its results, write '" + typed + "/*'"
                : names.isEmpty() ? "; none is defined" : Spelling.suggestion(typed, names);
    }
}
