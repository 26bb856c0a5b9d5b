package org.perdure.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.io.BadInputException;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.model.Study;
import org.perdure.model.file.Node.Mapping;

/** A study as it is being edited: any text, and the model that it stands for. An edit gives a new one, with its comments kept. */
public final class StudyText {
    /** An edit beneath an anchor also changes its aliases, which the next pass puts right. */
    private static final int PATCH_PASSES = 4;

    private final String text;
    private final Mapping written;
    private final Study study;
    private final Mapping root;
    private final Problem fault;

    private StudyText(String text, Mapping written, Problem fault) {
        this.text = text;
        this.written = written;
        this.fault = fault;
        study = ModelBuilder.build(written);
        study.setSourceText(text);
        root = NodeBuilder.mapping(study);
    }

    public static StudyText of(String text) {
        Mapping none = new Mapping(List.of());
        try {
            return Nodes.parse(text) instanceof Mapping mapping
                    ? new StudyText(text, mapping, null)
                    : new StudyText(text, none, new Problem("", 1, "a study starts with the line 'perdure: 1'"));
        } catch (BadInputException broken) {
            return new StudyText(text, none, broken.problems().get(0));
        }
    }

    public String text() {
        return text;
    }

    /** Why the text has no model, if so. It can then be changed only as text. */
    public Optional<Problem> fault() {
        return Optional.ofNullable(fault);
    }

    /** For reading only. It is empty if the text has a fault. */
    public Study study() {
        return study;
    }

    public Optional<Node> at(KeyPath path) {
        return Nodes.at(root, path.steps());
    }

    /** From 1; that of as much of the path as is written. */
    public int lineOf(KeyPath path) {
        return Nodes.lineOf(path, written);
    }

    public StudyText with(KeyPath path, Node value) {
        return become(Nodes.with(root, path.steps(), value, 0));
    }

    /** Groups that are left empty go too, up to the part that owns the key. What refers to it by name is left for the checker to report. */
    public StudyText without(KeyPath path, KeyPath owner) {
        return become(Nodes.with(root, path.steps(), null, owner.steps().size()));
    }

    private StudyText become(Node wanted) {
        Study changed = ModelBuilder.build((Mapping) wanted);
        changed.setSourceText(text);
        return matching(changed);
    }

    /** The edit is given a copy of the model. */
    public StudyText edited(Consumer<Study> edit) {
        Study copy = EcoreUtil.copy(study);
        edit.accept(copy);
        return matching(copy);
    }

    private StudyText matching(Study changed) {
        if (fault != null) {
            throw new BadInputException(List.of(fault));
        }
        return of(yamlOf(changed));
    }

    /** A study's source text, edited to match its model. Each edit is read back before it is trusted. */
    static String yamlOf(Study study) {
        Mapping wanted = NodeBuilder.mapping(study);
        Mapping goal = NodeBuilder.mapping(ModelBuilder.build(wanted));
        Optional<String> source = Optional.ofNullable(study.getSourceText());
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

    /** Whether the two hold the same data, apart from comments, layout and some keys of the heading. */
    public boolean means(StudyText other, List<String> ignored) {
        Node own = root;
        Node others = other.root;
        for (String key : ignored) {
            own = Nodes.with(own, List.of(key), null, 0);
            others = Nodes.with(others, List.of(key), null, 0);
        }
        return fault == null && other.fault == null && Node.same(own, others);
    }
}
