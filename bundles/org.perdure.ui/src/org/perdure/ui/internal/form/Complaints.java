package org.perdure.ui.internal.form;

import java.util.List;
import java.util.stream.Collectors;
import org.perdure.model.file.Problem;
import org.perdure.model.file.StudyPath;
import org.perdure.ui.internal.widgets.Widgets;

/** Words a study's problems for a window, in which there is no line to write and no command to type. */
public final class Complaints {
    private Complaints() {}

    /** Without the path that the message begins with. */
    public static String text(Problem problem) {
        String message = problem.message();
        List<String> steps = problem.path().steps();
        for (int size = steps.size(); size >= Math.max(steps.size() - 1, 1); size--) {
            String lead = new StudyPath(steps.subList(0, size)) + ": ";
            message = message.startsWith(lead) ? message.substring(lead.length()) : message;
        }
        return Widgets.sentence(message.replaceFirst(
                        "^'\\w+' is missing, and (\\S+) needs it \\((.*?)\\)(, as in '.*')?$", "needed by $1: $2")
                .replaceFirst(
                        "^'\\w+' is missing, and (\\S+) needs it; (it is a group with .*|write 'at: .*|name one from .*)",
                        "needed by $1")
                .replace(
                        "the study has no 'assessments'; 'perdure new MECHANISM' shows how to write one",
                        "the study has no assessment yet; add one")
                .replace("'mechanism' is missing; 'perdure describe' lists them", "choose a mechanism")
                .replaceFirst("^say when, as in .*", "say when: give an interval, or the lives")
                .replaceFirst(
                        "^'detection' is missing.*", "say what is found: give a size, its distribution, or the table")
                .replace("; 'perdure inspect' lists them", "")
                .replace("; 'perdure inspect' lists the steps", ""));
    }

    /** A result's warning, with its advice in the forms' terms. */
    public static String forForms(String warning) {
        return Widgets.sentence(
                warning.replaceAll("add 'inspections: \\[.*]'", "tick it under the assessment's Inspections")
                        .replaceAll("set '(\\w+): ([\\w-]+)'", "set $1 to $2, under More inputs"));
    }

    /** The same below a field, with the place within its value. */
    static String within(Problem problem, List<String> steps) {
        String place = steps.stream()
                .map(step -> StudyPath.index(step) < 0 ? step.replace('_', ' ') : "row " + (StudyPath.index(step) + 1))
                .collect(Collectors.joining(", "));
        return place.isEmpty() ? text(problem) : Widgets.capitalised(place) + ": " + text(problem);
    }
}
