package org.perdure.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Optional;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.model.Study;
import org.perdure.model.notation.ModelBuilder;
import org.perdure.model.notation.NodeBuilder;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.YamlPatch;
import org.perdure.model.yaml.YamlReader;
import org.perdure.model.yaml.YamlWriter;

/**
 * The YAML of one state of a study. That of an edit is made only when it is asked for, on whichever thread asks, by
 * patching the text of the state before it.
 */
public final class SourceText {
    /** An edit beneath an anchor also changes its aliases, which the next pass puts right. */
    private static final int PATCH_PASSES = 4;

    private final Problem fault;
    private volatile SourceText earlier;
    private volatile String text;
    private Mapping wanted;

    /** The fault is null if the text has a model. */
    SourceText(String text, Problem fault) {
        this.text = text;
        this.fault = fault;
    }

    SourceText(SourceText earlier, Mapping wanted) {
        this.earlier = earlier;
        this.wanted = wanted;
        fault = null;
    }

    Optional<Problem> fault() {
        return Optional.ofNullable(fault);
    }

    String text() {
        Deque<SourceText> states = new ArrayDeque<>();
        for (SourceText state = this; state != null; state = state.earlier) {
            states.push(state);
        }
        states.forEach(SourceText::make);
        return text;
    }

    private synchronized void make() {
        if (text == null) {
            text = yamlOf(wanted, earlier.text);
            earlier = null;
            wanted = null;
        }
    }

    /** A study's source text, edited to match its model. */
    static String yamlOf(Study study) {
        return yamlOf(NodeBuilder.mapping(study), study.getSourceText());
    }

    /** Each patch is read back before it is trusted. Failing that, or with no source, the study is written afresh. */
    private static String yamlOf(Mapping wanted, String original) {
        Mapping goal = NodeBuilder.mapping(ModelBuilder.build(wanted));
        Optional<String> source = Optional.ofNullable(original);
        // An alias cannot outlive its anchor.
        return source.flatMap(text -> patched(text, goal, false))
                .or(() -> source.flatMap(text -> patched(text, goal, true)))
                .orElseGet(() -> YamlWriter.document(wanted));
    }

    private static Optional<String> patched(String source, Mapping goal, boolean withoutAliases) {
        try {
            String text = withoutAliases ? YamlPatch.withoutAliases(source, read(source)) : source;
            for (int pass = 0; pass <= PATCH_PASSES && read(text) instanceof Mapping root; pass++) {
                Mapping meant = NodeBuilder.mapping(ModelBuilder.build(root));
                if (Node.same(meant, goal)) {
                    return Optional.of(text);
                }
                text = YamlPatch.apply(text, root, meant, goal, pass == 0);
            }
            return Optional.empty();
        } catch (BadInputException unpatchable) {
            return Optional.empty();
        }
    }

    private static Node read(String text) {
        return YamlReader.read(text, "", new ArrayList<>());
    }
}
