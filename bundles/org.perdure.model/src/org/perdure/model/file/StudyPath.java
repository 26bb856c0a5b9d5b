package org.perdure.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.perdure.model.Named;
import org.perdure.model.Property;
import org.perdure.model.file.Node.Entry;
import org.perdure.model.file.Node.Items;
import org.perdure.model.file.Node.Mapping;

/** The keys that lead to a value, as in {@code defects.crack.depth}. A place in a list is written {@code [0]}. */
public record StudyPath(List<String> steps) {
    public static final StudyPath TOP = new StudyPath(List.of());

    public StudyPath {
        steps = List.copyOf(steps);
    }

    public static StudyPath of(EObject object) {
        EObject container = object.eContainer();
        if (container == null) {
            return TOP;
        }
        String key = Keys.of(object.eContainingFeature());
        StudyPath path = key == null ? of(container) : of(container).then(key);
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

    public StudyPath then(String step) {
        List<String> longer = new ArrayList<>(steps);
        longer.add(step);
        return new StudyPath(longer);
    }

    /** In any letter case. */
    public boolean startsWith(StudyPath other) {
        return other.steps.size() <= steps.size()
                && IntStream.range(0, other.steps.size())
                        .allMatch(k -> steps.get(k).equalsIgnoreCase(other.steps.get(k)));
    }

    /** The line of this path, or of as much of it as the file holds. It is 0 for a value that is not from the file. */
    int lineIn(Node root) {
        Node node = root;
        int line = root.span().line();
        for (String step : steps) {
            if (node instanceof Mapping mapping && mapping.find(step).isPresent()) {
                Entry entry = mapping.find(step).get();
                node = entry.value();
                line = entry.key().span().line();
            } else if (node instanceof Items list
                    && index(step) >= 0
                    && index(step) < list.items().size()) {
                node = list.items().get(index(step));
                line = node.span().line();
            } else {
                break;
            }
        }
        return line;
    }

    /** Negative if the step is no place in a list. */
    public static int index(String step) {
        return step.matches("\\[\\d{1,9}]") ? Integer.parseInt(step.substring(1, step.length() - 1)) : -1;
    }

    @Override
    public String toString() {
        return String.join(".", steps).replace(".[", "[");
    }
}
