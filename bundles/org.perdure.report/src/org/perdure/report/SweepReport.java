package org.perdure.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.StudyResult;
import org.perdure.analysis.result.SweepResult;
import org.perdure.analysis.result.Verdict;
import org.perdure.report.data.SweepTable;
import org.perdure.report.document.Block;
import org.perdure.report.plots.Exhibit;
import org.perdure.report.plots.SweepCharts;
import org.perdure.report.text.Wording;

/** The report of a sweep: its plots and its tables. */
record SweepReport(SweepResult sweep) {
    private static final int MOST_COLUMNS = 7;
    private static final List<String> DECIDING =
            List.of("verdict", "failure", "failure_low", "failure_high", "solution", "life", "");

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
            draft.table(2, decidingFirst(cells));
            if (!notes.isEmpty()) {
                draft.heading(3, "Diagnostics").add(new Block.Bullets(notes));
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
        List<String> diagnostics = new ArrayList<>();
        table.forEachAssessment((name, cells, notes) -> notes.forEach(note -> diagnostics.add(name + " " + note)));
        draft.diagnostics(diagnostics);
        draft.heading(1, "Results");
        List<String> names =
                first.assessments().stream().map(AssessmentResult::name).toList();
        Map<String, String> stems = FileNames.stems(names);
        table.forEachAssessment((name, cells, notes) -> {
            draft.heading(2, Wording.heading(first.assessments().get(names.indexOf(name))));
            new SweepCharts(sweep, names.indexOf(name))
                    .all()
                    .forEach(chart -> draft.exhibit(stems.get(name), Exhibit.shown(chart)));
            inGroups(cells).forEach(group -> draft.table(2, group));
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

    /** A wide table is cut into several, each of which repeats the inputs and the diagnostics' numbers. */
    private List<List<List<String>>> inGroups(List<List<String>> cells) {
        int inputs = sweep.paths().size();
        int last = cells.get(0).size() - 1;
        int count = (last - inputs + MOST_COLUMNS - 1) / MOST_COLUMNS;
        return IntStream.range(0, count)
                .mapToObj(group -> columns(
                        cells,
                        IntStream.rangeClosed(0, last)
                                .filter(column -> column < inputs
                                        || column == last
                                        || (column - inputs) * count / (last - inputs) == group)
                                .boxed()
                                .toList()))
                .toList();
    }

    /** A view is narrow, and scrolls. The diagnostics' numbers have no heading. */
    private List<List<String>> decidingFirst(List<List<String>> cells) {
        List<String> names = cells.get(0);
        return columns(
                cells,
                IntStream.range(0, names.size())
                        .boxed()
                        .sorted(Comparator.comparingInt(
                                column -> column < sweep.paths().size()
                                        ? -1
                                        : Math.floorMod(DECIDING.indexOf(names.get(column)), DECIDING.size() + 1)))
                        .toList());
    }

    private static List<List<String>> columns(List<List<String>> cells, List<Integer> chosen) {
        return IntStream.range(0, cells.size())
                .mapToObj(row -> chosen.stream()
                        .map(cells.get(row)::get)
                        .map(cell -> row == 0 ? cell.replace('_', ' ') : cell)
                        .toList())
                .toList();
    }
}
