package org.perdure.study.reading;

import java.util.ArrayList;
import java.util.List;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.model.file.StudyResource;
import org.perdure.model.validation.Finding;
import org.perdure.model.validation.Reporter;

/** Gathers a study's problems, so that they are reported all at once. */
public final class Problems implements Reporter {
    /** A file with more is not a study with slips in it, and listing them all would only be slow. */
    private static final int MOST = 500;

    private final StudyResource resource;
    private final List<Problem> found;

    public Problems(StudyResource resource) {
        this.resource = resource;
        found = new ArrayList<>(resource.problems());
    }

    @Override
    public void add(Finding finding) {
        add(resource.problemAt(finding.place(), finding.message()).about(finding.about(), finding.brief()));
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
