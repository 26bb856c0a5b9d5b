package org.perdure.report.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.ProbabilityResult;
import org.perdure.analysis.result.SweepResult;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.text.SweepDiagnostics;
import org.perdure.report.text.TextLayout;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.Criterion;

/** A sweep as a table with one row for each point and assessment. A cell is a Double or a String. */
public final class SweepTable {
    private static final String ASSESSMENT = "assessment";
    private static final String VERDICT = "verdict";
    private static final String WARNINGS = "warnings";

    private final SweepResult sweep;
    private final List<Map<String, Object>> rows = new ArrayList<>();

    public SweepTable(SweepResult sweep) {
        this.sweep = sweep;
        for (SweepResult.Point point : sweep.points()) {
            point.result().assessments().forEach(assessment -> rows.add(row(point, assessment)));
        }
    }

    private Map<String, Object> row(SweepResult.Point point, AssessmentResult result) {
        UnitSystem units = point.result().units();
        Map<String, Object> row = new LinkedHashMap<>();
        row.put(ASSESSMENT, result.name());
        for (int k = 0; k < sweep.paths().size(); k++) {
            putInput(row, k, point.values().get(k));
        }
        result.nominal().forEach((output, figure) -> put(row, output.key(), figure, units));
        result.convertedLife().ifPresent(life -> put(row, "life", life, units));
        result.nominal().entrySet().stream()
                .filter(each -> each.getKey().isLife())
                .forEach(life -> putAsTyped(row, "life", life.getValue(), result.criterion(), units));
        result.failure().ifPresent(failure -> {
            row.put("failure", failure.isSeen() ? (Object) failure.value() : "");
            row.put("failure_low", failure.low());
            row.put("failure_high", failure.high());
        });
        result.probability()
                .flatMap(ProbabilityResult::retired)
                .ifPresent(retired -> row.put("retired", retired.failure().value()));
        result.map().ifPresent(map -> row.put("worst_node", Long.toString(map.node(map.worst()))));
        result.solution()
                .ifPresent(solution -> solution.value().ifPresent(value -> {
                    put(row, "solution", value, units);
                    putAsTyped(row, "solution", value, result.criterion(), units);
                    for (int end = 0; end < solution.interval().size(); end++) {
                        put(
                                row,
                                end == 0 ? "solution_low" : "solution_high",
                                solution.interval().get(end),
                                units);
                    }
                    row.put("safe_side", solution.safeBelow() ? "below" : "above");
                }));
        result.verdict().ifPresent(verdict -> row.put(VERDICT, verdict.word()));
        row.put(WARNINGS, String.join(" ", result.warnings()));
        return row;
    }

    /** A quantity is shown in the unit of the first value; anything else as typed. */
    private void putInput(Map<String, Object> row, int axis, String typed) {
        String path = sweep.paths().get(axis);
        try {
            Unit unit = Quantity.of(sweep.points().get(0).values().get(axis)).unit();
            row.put(Sheet.heading(path, unit), unit.fromSi(Quantity.of(typed).si()));
        } catch (UnitException noQuantity) {
            row.put(path, typed);
        }
    }

    private static void put(Map<String, Object> row, String key, Figure figure, UnitSystem units) {
        row.put(Sheet.heading(key, figure.measure().unit(units)), figure.number(units));
    }

    private static void putAsTyped(
            Map<String, Object> row, String key, Figure life, Criterion criterion, UnitSystem units) {
        criterion
                .clock(life.measure(), units)
                .ifPresent(clock -> row.put(Sheet.heading(key, clock.unit()), clock.number(life.si())));
    }

    private static List<String> columns(List<Map<String, Object>> some) {
        Set<String> columns = new LinkedHashSet<>();
        some.forEach(row -> columns.addAll(row.keySet()));
        columns.remove(WARNINGS);
        if (columns.remove(VERDICT)) {
            columns.add(VERDICT);
        }
        return new ArrayList<>(columns);
    }

    /** One table for each assessment, with the diagnostics as numbered notes. */
    public String text() {
        TextLayout text =
                new TextLayout().line(sweep.points().get(0).result().title() + (sweep.partial() ? ", PARTIAL" : ""));
        sweep.settings().forEach(setting -> text.line("with " + setting));
        forEachAssessment((name, cells, notes) -> {
            text.line("").line(name).table(2, cells);
            notes.forEach(note -> text.paragraph("  ", 4, note));
        });
        return text.toString();
    }

    /** The cells have two rows of headings, and refer to the diagnostics by their numbers. */
    public interface Visitor {
        void visit(String assessment, List<List<String>> cells, List<String> warnings);
    }

    public void forEachAssessment(Visitor visitor) {
        List<AssessmentResult> assessments = sweep.points().get(0).result().assessments();
        for (int k = 0; k < assessments.size(); k++) {
            int place = k;
            String name = assessments.get(k).name();
            SweepDiagnostics warnings = new SweepDiagnostics(sweep.points().stream()
                    .map(point -> point.result().assessments().get(place).diagnoses())
                    .toList());
            visitor.visit(
                    name,
                    cells(
                            rows.stream()
                                    .filter(row -> name.equals(row.get(ASSESSMENT)))
                                    .toList(),
                            warnings),
                    warnings.notes());
        }
    }

    private static List<List<String>> cells(List<Map<String, Object>> some, SweepDiagnostics warnings) {
        List<String> columns = columns(some);
        columns.remove(ASSESSMENT);
        List<List<String>> cells = new ArrayList<>();
        cells.add(withLast(columns.stream().map(SweepTable::shortName).toList(), ""));
        cells.add(withLast(
                columns.stream()
                        .map(column -> column.contains(" [") ? column.replaceFirst(".* \\[(.*)]", "$1") : "")
                        .toList(),
                ""));
        for (int point = 0; point < some.size(); point++) {
            Map<String, Object> row = some.get(point);
            cells.add(withLast(
                    columns.stream()
                            .map(column -> cell(row.get(column), column.matches("failure.*|retired") ? 3 : 5))
                            .toList(),
                    warnings.marks(point)));
        }
        return cells;
    }

    /** A heading without its unit, and of a path only the last two keys. */
    public static String shortName(String column) {
        return column.replaceFirst(" \\[.*", "").replaceFirst(".*\\.(?=[^.]+\\.[^.]+$)", "");
    }

    private static List<String> withLast(List<String> cells, String last) {
        List<String> all = new ArrayList<>(cells);
        all.add(last);
        return all;
    }

    public String csv() {
        return new Sheet("sweep", rows).csv(withLast(columns(rows), WARNINGS));
    }

    private static String cell(Object value, int digits) {
        return value instanceof Double number
                ? number.isNaN() ? "" : Figures.of(number, digits)
                : value == null ? "" : value.toString();
    }
}
