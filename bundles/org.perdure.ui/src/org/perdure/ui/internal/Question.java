package org.perdure.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.perdure.io.KeyPath;
import org.perdure.io.TextFile;
import org.perdure.model.Named;
import org.perdure.model.Study;
import org.perdure.model.Variable;
import org.perdure.model.file.StudyText;
import org.perdure.model.notation.Keys;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.catalogue.StarterStudy;
import org.perdure.ui.internal.study.Section;

/** What a new study is to answer. Each of the first four has its outline in the bundle's questions folder. */
enum Question {
    CRACK("A crack was found", "How long may the part run, and at what risk?"),
    WELD("A weld", "Its fatigue life by a standard's S-N curve."),
    HOT("A hot part", "Its life to creep rupture, or what remains of it."),
    MAP("A disc map", "Life and probability of failure at every node of a finite-element model."),
    MECHANISM("Another mechanism", "Any that is installed, your own too."),
    EMPTY("An empty study", "Add each part yourself.");

    private final String title;
    private final String explanation;

    Question(String title, String explanation) {
        this.title = title;
        this.explanation = explanation;
    }

    String title() {
        return title;
    }

    String explanation() {
        return explanation;
    }

    /** With example values. The mechanism counts only for {@link #MECHANISM}. */
    StudyText outline(Catalogue.Entry mechanism) {
        if (this == MECHANISM || this == EMPTY) {
            return StudyText.of(
                    this == EMPTY
                            ? "perdure: 1\n"
                            : StarterStudy.of(mechanism).replaceAll("(?m)^ *#.*\n| {2,}# .*", ""));
        }
        try (InputStream stream =
                Question.class.getResourceAsStream("/questions/" + name().toLowerCase(Locale.ROOT) + ".yaml")) {
            return StudyText.of(TextFile.decode(stream.readAllBytes()).text());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** The outline with its parts and its methods, and none of its numbers or units, so that none can be left in by mistake. */
    static StudyText withoutValues(StudyText outline) {
        StudyText text = outline;
        Study study = outline.study();
        for (Section section : Section.values()) {
            for (Named part : section.parts(study)) {
                KeyPath path = Keys.pathOf(part);
                for (KeyPath key : valuesBelow(outline, path)) {
                    text = text.without(key, path);
                }
                text = part instanceof Variable ? text.with(path, new Scalar("")) : text;
            }
        }
        return text;
    }

    private static List<KeyPath> valuesBelow(StudyText text, KeyPath path) {
        Node node = text.at(path).orElseThrow();
        String key = path.steps().get(path.steps().size() - 1);
        if (node instanceof Node.Mapping group && group.find(Keys.DISTRIBUTION).isEmpty()) {
            return group.names().stream()
                    .filter(name -> !Section.LOCATIONS.key().equals(name))
                    .flatMap(name -> valuesBelow(text, path.then(name)).stream())
                    .toList();
        }
        boolean isMethod =
                node instanceof Scalar word && word.text().matches("[a-z][a-z/*-]*|") && !key.endsWith("unit");
        return isMethod || path.steps().size() == 2 ? List.of() : List.of(path);
    }
}
