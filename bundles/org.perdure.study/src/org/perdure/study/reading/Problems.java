package org.perdure.study.reading;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.perdure.io.BadInputException;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.model.file.Keys;
import org.perdure.model.file.StudyResource;

/** Gathers a study's problems, so that they are reported all at once. */
public final class Problems {
    /** A file with more is not a study with slips in it, and listing them all would only be slow. */
    private static final int MOST = 500;

    private final StudyResource resource;
    private final List<Problem> found;

    public Problems(StudyResource resource) {
        this.resource = resource;
        found = new ArrayList<>(resource.problems());
    }

    public void add(EObject part, String message) {
        add(Keys.pathOf(part), message);
    }

    public void add(KeyPath path, String message) {
        add(resource.problemAt(path, message));
    }

    /** The message is the holder's, and the problem belongs to the key that it lacks. */
    public void addMissing(EObject holder, String key, String message) {
        add(resource.problemAt(Keys.pathOf(holder), message)
                .about(Keys.pathOf(holder).then(key)));
    }

    public void add(Problem problem) {
        found.add(problem);
        if (found.size() >= MOST) {
            found.add(new Problem(resource.name(), 0, "checking stopped after " + MOST + " problems"));
            throwIfAny();
        }
    }

    /** Rises with every problem, repeated ones too, so a caller can tell whether a step found any. */
    public int count() {
        return found.size();
    }

    /** Takes back those that came after a count. */
    public List<Problem> withdrawSince(int count) {
        List<Problem> later = List.copyOf(found.subList(count, found.size()));
        found.subList(count, found.size()).clear();
        return later;
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(found);
        }
    }
}
