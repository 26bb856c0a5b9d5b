package org.perdure.model.file;

import java.util.Comparator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.perdure.model.Assessment;
import org.perdure.model.Named;
import org.perdure.model.Property;
import org.perdure.model.Study;
import org.perdure.model.Text;
import org.perdure.model.Variable;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;

/** Renames a part of a study. The model's references follow by themselves; paths and formulas are text, and are rewritten. */
public final class Renaming {
    private Renaming() {}

    /** The predicate tells which properties of an assessment are free text that may name variables. */
    public static void rename(Named named, String name, Predicate<Property> holdsFormula) {
        Study study = Names.studyOf(named);
        String old = named.getName();
        String oldPath = Keys.pathOf(named).toString();
        Pattern words = variableWords(study);
        named.setName(name);
        for (Assessment assessment : study.getAssessments()) {
            assessment.eAllContents().forEachRemaining(part -> {
                if (!(part instanceof Text literal)) {
                    return;
                }
                String text = literal.getText();
                if (!(literal.eContainer() instanceof Property property && holdsFormula.test(property))) {
                    text = withStart(text, oldPath, Keys.pathOf(named).toString());
                    text = named instanceof Variable ? withStart(text, "$" + old, "$" + name) : text;
                } else if (named instanceof Variable) {
                    // Without its $, a hyphen in the name could be taken for a minus.
                    text = words.matcher(text)
                            .replaceAll(found -> Matcher.quoteReplacement(
                                    found.group(2).equals(old)
                                            ? (name.contains("-") ? "$" : found.group(1)) + name
                                            : found.group()));
                }
                if (!text.equals(literal.getText())) {
                    literal.setText(text);
                }
            });
        }
    }

    /** The longest name that fits is meant, as in a formula. */
    private static Pattern variableWords(Study study) {
        return Pattern.compile(study.getVariables().stream()
                .map(Named::getName)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\p{L}\\p{N}_.$])(\\$?)(", ")(?![\\p{L}\\p{N}_]|\\s*\\()")));
    }

    private static String withStart(String path, String old, String start) {
        boolean starts = path.regionMatches(true, 0, old, 0, old.length())
                && (path.length() == old.length() || ".[".indexOf(path.charAt(old.length())) >= 0);
        return starts ? start + path.substring(old.length()) : path;
    }
}
