package org.perdure.ui.internal.form;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.perdure.io.KeyPath;
import org.perdure.io.Problem;
import org.perdure.ui.internal.widgets.Widgets;

/** Words a study's problems for a window, in which there is no line to write and no command to type. */
public final class Complaints {
    private static final Pattern LINE = Pattern.compile("\\b(as in|write|add|set) '([a-z_]+): ([^']+)'");
    private static final Pattern GROUP = Pattern.compile("(?<=as in )\\{.*}");

    private Complaints() {}

    /** Without the path that the message begins with. */
    public static String text(Problem problem) {
        String message = problem.message();
        List<String> steps = problem.path().steps();
        for (int size = steps.size(); size >= Math.max(steps.size() - 1, 1); size--) {
            String lead = new KeyPath(steps.subList(0, size)) + ": ";
            message = message.startsWith(lead) ? message.substring(lead.length()) : message;
        }
        return forForms(message.replaceFirst(
                        "^'\\w+' is missing, and (\\S+) needs it \\((.*?)\\)(, as in '.*')?$", "needed by $1: $2")
                .replaceFirst(
                        "^'\\w+' is missing, and (\\S+) needs it; (it is a group with .*|write 'at: .*|name one from .*)",
                        "needed by $1"));
    }

    /** Messages quote a command as 'perdure …', a line of a study as 'key: value', and a group in braces. */
    public static String forForms(String message) {
        String text = message.replaceAll("; 'perdure [^;]*", "")
                .replaceAll("add 'inspections: \\[.*]'", "tick it under the assessment's Inspections");
        text = text.replaceAll("as in \\{distribution: .*?}", "a distribution, by the button beside the field");
        text = LINE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(advice(found)));
        return Widgets.sentence(
                GROUP.matcher(text).replaceAll(found -> Matcher.quoteReplacement(plain(found.group()))));
    }

    private static String advice(MatchResult line) {
        String field = Typing.title(line.group(2));
        String value = plain(line.group(3));
        return "as in".equals(line.group(1)) ? "as in " + field + " " + value : "set " + field + " to " + value;
    }

    private static String plain(String value) {
        return value.replaceAll("[{}\\[\\]]|:(?= )", "");
    }

    /** The same below a field, with the place within its value. */
    static String within(Problem problem, List<String> steps) {
        String place = steps.stream()
                .map(step -> KeyPath.index(step) < 0 ? step.replace('_', ' ') : "row " + (KeyPath.index(step) + 1))
                .collect(Collectors.joining(", "));
        return place.isEmpty() ? text(problem) : Widgets.capitalised(place) + ": " + text(problem);
    }
}
