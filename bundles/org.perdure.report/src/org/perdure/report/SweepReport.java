package org.perdure.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.core.result.AssessmentResult;
import org.perdure.core.result.StudyResult;
import org.perdure.core.result.SweepResult;
import org.perdure.core.result.Verdict;
import org.perdure.report.document.Block;

/** The report of a sweep: its plots and its tables. */
record SweepReport(SweepResult sweep) {
    private static final int ON_A_PAGE = 7;
    private static final int IN_A_VIEW = 4;

    private Block.Banner banner() {
        Map<String, Long> verdicts = sweep.points().stream()
                .flatMap(point -> point.result().assessments().stream())
                .flatMap(each -> each.verdict().stream())
                .collect(Collectors.groupingBy(Verdict::word, TreeMap::new, Collectors.counting()));
        String tally = verdicts.entrySet().stream()
                .map(each -> each.getValue() + " " + each.getKey())
                .collect(Collectors.joining(", "));
        return new Block.Banner(
                sweep.partial() ? Block.Tone.DOUBTFUL : Block.Tone.NEUTRAL,
                sweep.partial() ? "An interrupted sweep." : "A sweep.",
                "The study was run at " + sweep.points().size() + " values of "
                        + String.join(" and ", sweep.paths()) + ". "
                        + (verdicts.isEmpty() ? "It gives no verdict." : "The verdicts are: " + tally + "."));
    }

    Presentation presentation() {
        List<AssessmentResult> first = sweep.points().get(0).result().assessments();
        List<Presentation.Part> parts = new ArrayList<>();
        new SweepTable(sweep).forEachAssessment((name, cells, notes) -> {
            Draft draft = new Draft();
            inGroups(cells, IN_A_VIEW).forEach(group -> draft.table(2, group));
            if (!notes.isEmpty()) {
                draft.heading(3, "Warnings").add(new Block.Bullets(notes));
            }
            parts.add(new Presentation.Part(
                    name,
                    Optional.empty(),
                    Wording.heading(first.get(parts.size())),
                    draft.blocks(),
                    new SweepCharts(sweep, parts.size()).all(),
                    Optional.empty()));
        });
        return new Presentation(sweep, banner(), parts);
    }

    Report write(Occasion occasion) {
        StudyResult first = sweep.points().get(0).result();
        Draft draft = new Draft().add(banner());
        SweepTable table = new SweepTable(sweep);
        List<String> warnings = new ArrayList<>();
        table.forEachAssessment((name, cells, notes) -> notes.forEach(note -> warnings.add(name + " " + note)));
        draft.warnings(warnings);
        draft.heading(1, "Results");
        List<String> names =
                first.assessments().stream().map(AssessmentResult::name).toList();
        Map<String, String> stems = FileNames.stems(names);
        table.forEachAssessment((name, cells, notes) -> {
            draft.heading(2, Wording.heading(first.assessments().get(names.indexOf(name))));
            new SweepCharts(sweep, names.indexOf(name))
                    .all()
                    .forEach(chart -> draft.exhibit(stems.get(name), Exhibit.shown(chart)));
            inGroups(cells, ON_A_PAGE).forEach(group -> draft.table(2, group));
        });
        draft.text("sweep.csv", table::csv);
        return new StudyReport(first)
                .finish(
                        draft,
                        sweep.points().stream()
                                .flatMap(point -> point.result().assessments().stream())
                                .toList(),
                        Stream.concat(
                                        sweep.settings().stream(),
                                        sweep.paths().stream().map(path -> path + " is varied"))
                                .toList(),
                        occasion);
    }

    /** A wide table is cut into several, each of which repeats the inputs and the warnings' numbers. */
    private List<List<List<String>>> inGroups(List<List<String>> cells, int mostColumns) {
        int inputs = sweep.paths().size();
        int last = cells.get(0).size() - 1;
        int count = (last - inputs + mostColumns - 1) / mostColumns;
        return IntStream.range(0, count)
                .mapToObj(group -> IntStream.range(0, cells.size())
                        .mapToObj(row -> IntStream.rangeClosed(0, last)
                                .filter(column -> column < inputs
                                        || column == last
                                        || (column - inputs) * count / (last - inputs) == group)
                                .mapToObj(column -> row == 0
                                        ? cells.get(row).get(column).replace('_', ' ')
                                        : cells.get(row).get(column))
                                .toList())
                        .toList())
                .toList();
    }
}
