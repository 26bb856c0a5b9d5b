package org.perdure.model.file;

import java.util.List;
import java.util.Optional;
import org.perdure.io.BadInputException;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.model.Study;
import org.perdure.model.notation.ModelBuilder;
import org.perdure.model.notation.NodeBuilder;
import org.perdure.model.yaml.Node;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.model.yaml.Nodes;

/** One state of a study that is being edited: its data, and any text. It never changes, so any thread may read it. */
public final class StudyText {
    private static final Mapping EMPTY = new Mapping(List.of());

    private final SourceText source;
    private final Mapping root;

    private StudyText(SourceText source, Mapping root) {
        this.source = source;
        this.root = root;
    }

    public static StudyText of(String text) {
        try {
            if (Nodes.parse(text) instanceof Mapping mapping) {
                return of(new SourceText(text, null), ModelBuilder.build(mapping));
            }
            return new StudyText(
                    new SourceText(text, new Problem("", 1, "a study starts with the line 'perdure: 1'")), EMPTY);
        } catch (BadInputException broken) {
            return new StudyText(new SourceText(text, broken.problems().get(0)), EMPTY);
        }
    }

    /** An earlier state again. The model must be as it was then. */
    public static StudyText of(SourceText source, Study study) {
        return new StudyText(source, source.fault().isPresent() ? EMPTY : NodeBuilder.mapping(study));
    }

    public SourceText source() {
        return source;
    }

    /** After an edit this has yet to be made, which takes a while for a large study. */
    public String text() {
        return source.text();
    }

    /** Why the text has no model, if so. It can then be changed only as text. */
    public Optional<Problem> fault() {
        return source.fault();
    }

    /** Empty if the text has a fault. */
    public Mapping root() {
        return root;
    }

    /** A new model of it. */
    public Study study() {
        return ModelBuilder.build(root);
    }

    /** Null if it has none. */
    public String title() {
        return at(KeyPath.TOP.then("title")).orElse(null) instanceof Scalar title ? title.text() : null;
    }

    public Optional<Node> at(KeyPath path) {
        return Nodes.at(root, path.steps());
    }

    /** From 1; that of as much of the path as is written. The text must have no fault. */
    public int lineOf(KeyPath path) {
        return Nodes.lineOf(path, Nodes.parse(text()));
    }

    public StudyText with(KeyPath path, Node value) {
        return holding((Mapping) Nodes.with(root, path.steps(), value, 0));
    }

    /** Groups that are left empty go too, up to the part that owns the key. What refers to it by name is left for the checker to report. */
    public StudyText without(KeyPath path, KeyPath owner) {
        return holding(
                (Mapping) Nodes.with(root, path.steps(), null, owner.steps().size()));
    }

    /** The state that a changed model stands for, with the comments and the layout of this one. */
    public StudyText matching(Study changed) {
        return holding(NodeBuilder.mapping(changed));
    }

    private StudyText holding(Mapping wanted) {
        if (fault().isPresent()) {
            throw new BadInputException(List.of(fault().get()));
        }
        return Node.same(root, wanted) ? this : new StudyText(new SourceText(source, wanted), wanted);
    }

    /** Whether the two have the same text. That is made only if they hold the same data. */
    public boolean isSameAs(StudyText other) {
        return source == other.source || Node.same(root, other.root) && text().equals(other.text());
    }

    /** Whether the two hold the same data, apart from comments, layout and some keys of the heading. */
    public boolean means(StudyText other, List<String> ignored) {
        Node own = root;
        Node others = other.root;
        for (String key : ignored) {
            own = Nodes.with(own, List.of(key), null, 0);
            others = Nodes.with(others, List.of(key), null, 0);
        }
        return fault().isEmpty() && other.fault().isEmpty() && Node.same(own, others);
    }
}
