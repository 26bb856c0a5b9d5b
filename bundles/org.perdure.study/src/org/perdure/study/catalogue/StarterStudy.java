package org.perdure.study.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.perdure.api.Input;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.io.YamlScalar;
import org.perdure.numerics.units.Measure;

/** Writes a commented study for a mechanism from its declaration. The study runs as it stands. */
public final class StarterStudy {
    private static final int COMMENT_COLUMN = 44;

    private final Catalogue.Entry entry;
    private final StringBuilder text = new StringBuilder();

    private StarterStudy(Catalogue.Entry entry) {
        this.entry = entry;
    }

    public static String of(Catalogue.Entry entry) {
        return new StarterStudy(entry).write();
    }

    private String write() {
        text.append("# The values are only examples: replace every one. Lines that start with # are optional.\n")
                .append("# Any quantity may be random, as in {distribution: normal, mean: 250 MPa, sd: 15 MPa}.\n")
                .append("# 'perdure describe ")
                .append(entry.id())
                .append("' gives the method and its limits.\n")
                .append("perdure: 1\ntitle: ")
                .append(YamlScalar.of(entry.declaration().title()))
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
        return entry.declaration().inputs().stream().anyMatch(input -> input.source() == source && !input.isAdvanced());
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
                        .filter(input -> input.source() == source && !isLeftOut(input))
                        .toList(),
                "",
                depth);
    }

    /** An advanced input is, and so are the keys of an advanced list. */
    private boolean isLeftOut(Input input) {
        return entry.declaration().inputs().stream()
                .anyMatch(other -> other.isAdvanced()
                        && other.source() == input.source()
                        && (other == input || input.key().startsWith(other.key() + ".")));
    }

    /** Writes the inputs whose keys start with the prefix, with those of one group together. */
    private void group(List<Input> inputs, String prefix, int depth) {
        List<String> groups = new ArrayList<>();
        for (Input input : inputs) {
            String[] steps = input.key().substring(prefix.length()).split("\\.", 2);
            if (steps.length == 1 && (input.kind() == Input.Kind.LIST || input.kind() == Input.Kind.TABLE)) {
                groups.add(steps[0]);
                line(depth, (input.isOptional() ? "# " : "") + steps[0] + ":", input.help());
                rows(input, depth + 1);
            } else if (steps.length == 1) {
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

    /** One row for each of the values in the members' examples. */
    private void rows(Input list, int depth) {
        List<Input> members = entry.declaration().inputs().stream()
                .filter(member -> member.source() == list.source()
                        && member.key().startsWith(list.key() + ".")
                        && !member.isAdvanced())
                .toList();
        Map<Integer, List<Input>> rows = new TreeMap<>();
        for (Input member : members) {
            String[] values = member.exampleText().orElse("").split(", ");
            for (int row = 0; row < values.length; row++) {
                rows.computeIfAbsent(row, first -> new ArrayList<>()).add(member.example(values[row]));
            }
        }
        rows.values()
                .forEach(row -> text.append("  ".repeat(depth))
                        .append(list.isOptional() ? "# - " : "- ")
                        .append(flow(row, list.key() + "."))
                        .append('\n'));
    }

    /** A group on one line. */
    private static String flow(List<Input> members, String prefix) {
        Map<String, List<Input>> byKey = new LinkedHashMap<>();
        members.forEach(member -> byKey.computeIfAbsent(
                        member.key().substring(prefix.length()).split("\\.")[0], key -> new ArrayList<>())
                .add(member));
        return byKey.entrySet().stream()
                .map(each -> each.getKey() + ": "
                        + (each.getValue().get(0).key().equals(prefix + each.getKey())
                                ? each.getValue().get(0).exampleText().orElse("")
                                : flow(each.getValue(), prefix + each.getKey() + ".")))
                .collect(Collectors.joining(", ", "{", "}"));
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
