package org.perdure.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Input;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.model.file.StudyResource;
import org.perdure.numerics.units.Measure;

/** Writes a commented study for a mechanism from its declaration. The study runs as it stands. */
public final class Starter {
    private static final int COMMENT_COLUMN = 44;

    private final Catalogue.Entry entry;
    private final StringBuilder text = new StringBuilder();

    private Starter(Catalogue.Entry entry) {
        this.entry = entry;
    }

    public static String of(Catalogue.Entry entry) {
        return new Starter(entry).write();
    }

    private String write() {
        text.append("# The values are only examples: replace every one. Lines that start with # are optional.\n")
                .append("# Any quantity may be random, as in {distribution: normal, mean: 250 MPa, sd: 15 MPa}.\n")
                .append("# 'perdure describe ")
                .append(entry.id())
                .append("' gives the method and its limits.\n")
                .append("perdure: 1\ntitle: ")
                .append(StudyResource.quote(entry.declaration().title()))
                .append('\n');
        line(0, "units: SI", "units of the results: SI or US");
        if (!entry.declaration().exampleVariables().isEmpty()) {
            text.append("\nvariables:\n");
            entry.declaration()
                    .exampleVariables()
                    .forEach(variable -> text.append("  ")
                            .append(variable.getKey())
                            .append(": ")
                            .append(variable.getValue())
                            .append('\n'));
        }
        boolean located = reads(Source.MATERIAL) || reads(Source.LOCATION);
        if (located) {
            text.append("\nmaterials:\n  alloy:\n");
            inputs(Source.MATERIAL, 2);
            text.append("\ncomponents:\n  part:\n    material: alloy\n    locations:\n      hot-spot:\n");
            inputs(Source.LOCATION, 4);
        }
        section(Source.DEFECT, "defects", "crack");
        section(Source.MISSION, "missions", "service");
        text.append("\nassessments:\n  main:\n    mechanism: ")
                .append(entry.id())
                .append('\n')
                .append(located ? "    at: part/hot-spot\n" : "")
                .append(reads(Source.DEFECT) ? "    defect: crack\n" : "")
                .append(reads(Source.MISSION) ? "    mission: service\n" : "");
        inputs(Source.ASSESSMENT, 2);
        Optional<Output> life =
                entry.declaration().outputs().stream().filter(Output::isLife).findFirst();
        life.ifPresent(output -> line(
                2,
                "# target_life: " + (output.measure() == Measure.TIME ? "100000 h" : "10000"),
                "a shorter life is a failure"));
        line(2, "# max_failure_probability: 1e-4", "gives a random study a verdict");
        line(2, "# probability: {precision: 2%, seed: 1}", "how hard to sample");
        return text.toString();
    }

    private boolean reads(Source source) {
        return entry.declaration().inputs().stream().anyMatch(input -> input.source() == source);
    }

    private void section(Source source, String section, String name) {
        if (reads(source)) {
            text.append('\n').append(section).append(":\n  ").append(name).append(":\n");
            inputs(source, 2);
        }
    }

    private void inputs(Source source, int depth) {
        group(
                entry.declaration().inputs().stream()
                        .filter(input -> input.source() == source)
                        .toList(),
                "",
                depth);
    }

    /** Writes the inputs whose keys start with the prefix, with those of one group together. */
    private void group(List<Input> inputs, String prefix, int depth) {
        List<String> groups = new ArrayList<>();
        for (Input input : inputs) {
            String[] steps = input.key().substring(prefix.length()).split("\\.", 2);
            if (steps.length == 1) {
                line(
                        depth,
                        (input.isOptional() ? "# " : "") + steps[0] + ": "
                                + input.exampleText().orElse(""),
                        input.help());
            } else if (!groups.contains(steps[0])) {
                groups.add(steps[0]);
                String inner = prefix + steps[0] + ".";
                List<Input> members = inputs.stream()
                        .filter(member -> member.key().startsWith(inner))
                        .toList();
                text.append("  ".repeat(depth))
                        .append(members.stream().allMatch(Input::isOptional) ? "# " : "")
                        .append(steps[0])
                        .append(":\n");
                group(members, inner, depth + 1);
            }
        }
    }

    private void line(int depth, String content, String comment) {
        String start = "  ".repeat(depth) + content;
        text.append(start)
                .append(" ".repeat(Math.max(COMMENT_COLUMN - start.length(), 2)))
                .append("# ")
                .append(comment.replace('\n', ' '))
                .append('\n');
    }
}
