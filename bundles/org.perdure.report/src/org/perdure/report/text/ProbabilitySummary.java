package org.perdure.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.perdure.analysis.result.ProbabilityResult;
import org.perdure.analysis.result.Scatter;
import org.perdure.api.Output;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Sensitivity;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.request.Criterion;

/** The probabilistic part of a {@link Summary}. */
record ProbabilitySummary(ProbabilityResult result, Criterion criterion, UnitSystem units, Page page) {
    private static final List<Double> SHARES_SHOWN = List.of(0.01, 0.1, 0.5, 0.9, 0.99);

    void write(String event) {
        Estimate estimate = result.estimate();
        page.section("Probability of failure" + (estimate.partial() ? ", PARTIAL" : "") + " ("
                + estimate.method().word() + ", " + Figures.count(estimate.evaluations())
                + " evaluations, seed " + result.plan().seed() + ")");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(event, Wording.probability(estimate.failure())));
        result.withoutInspections()
                .ifPresent(other -> rows.add(List.of(
                        "the same without inspections" + (other.partial() ? ", PARTIAL" : ""),
                        Wording.probability(other.failure()))));
        result.retired()
                .ifPresent(retired -> rows.add(List.of(
                        "found cracked by then, and retired" + (retired.partial() ? ", PARTIAL" : ""),
                        Wording.brief(retired.failure()))));
        estimate.life()
                .nextFailure()
                .ifPresent(next -> result.plan()
                        .life()
                        .flatMap(SamplingPlan.LifeQuestions::extension)
                        .ifPresent(asked -> rows.add(List.of(
                                "in the next " + life(asked.next()).replaceFirst("^1 missions", "mission")
                                        + ", having survived " + life(asked.survived()),
                                Wording.probability(next)))));
        page.table(0, rows);
        if (!estimate.steps().isEmpty()) {
            page.paragraph(String.join(" ", estimate.steps()));
        }
        section(
                "Failure curve",
                estimate.life().curve().stream()
                        .map(point -> List.of(
                                "before " + Wording.moment(result.life(point.life()), criterion, units),
                                Wording.probability(point.failure())))
                        .toList());
        section(
                "Life at a reliability",
                estimate.life().reliableLives().stream()
                        .map(each -> List.of(
                                Figures.of(100 * each.reliability(), 13) + " %",
                                Wording.withInterval(
                                                result.life(each.life().value()),
                                                result.life(each.life().low()),
                                                result.life(each.life().high()),
                                                units)
                                        + criterion
                                                .asTyped(result.life(each.life().value()), units)
                                                .map(text -> ", or " + text)
                                                .orElse("")
                                        + Wording.on(result.life(each.life().value()), criterion)))
                        .toList());
        section("Quantiles", 1, quantiles());
        sensitivity(estimate.sensitivity());
    }

    private String life(double si) {
        return result.life(si).text(units);
    }

    private void section(String heading, List<List<String>> rows) {
        section(heading, 0, rows);
    }

    private void section(String heading, int headRows, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            page.section(heading);
            page.table(headRows, rows);
        }
    }

    private List<List<String>> quantiles() {
        List<List<String>> rows = new ArrayList<>();
        List<String> heading = new ArrayList<>(List.of(""));
        SHARES_SHOWN.forEach(share -> heading.add(Figures.percent(share)));
        heading.add("");
        rows.add(heading);
        result.outputs().forEach((output, scatter) -> {
            Unit unit = scatter.measure().unit(units);
            rows.add(quantiles(output, scatter, unit, unit::fromSi));
            criterion
                    .clock(scatter.measure(), units)
                    .filter(any -> output.isLife())
                    .ifPresent(clock -> rows.add(quantiles(output, scatter, clock.unit(), clock::number)));
        });
        return result.outputs().isEmpty() ? List.of() : rows;
    }

    private static List<String> quantiles(Output output, Scatter scatter, Unit unit, DoubleUnaryOperator number) {
        List<String> row = new ArrayList<>(List.of(Wording.label(output)));
        SHARES_SHOWN.forEach(share -> row.add(
                scatter.quantiles().containsKey(share)
                        ? Figures.of(
                                number.applyAsDouble(
                                        scatter.quantiles().get(share).si()),
                                4)
                        : "-"));
        row.add(unit.symbol());
        return row;
    }

    private void sensitivity(Sensitivity sensitivity) {
        String subject = switch (sensitivity.subject()) {
            case MARGIN -> "the margin";
            case LOG_LIFE -> "log life";
            case BOUNDED_LIFE -> "life/(life + target)";
        };
        if (result.variables().size() > 1) {
            section(
                    "Importance for the failure",
                    result.importance().entrySet().stream()
                            .map(entry -> List.of(entry.getKey(), share(entry.getValue())))
                            .toList());
        }
        section(
                "Share of the variance of " + subject + " (Sobol indices)",
                sensitivity.sobol().stream()
                        .map(index -> List.of(
                                String.join(
                                        " with ",
                                        index.variables().stream()
                                                .map(result.variables()::get)
                                                .toList()),
                                share(index.first().value()) + " alone",
                                share(index.total().value()) + " in all"))
                        .toList());
        List<List<String>> rows = new ArrayList<>();
        for (Sensitivity.Shift shift : sensitivity.shifts()) {
            rows.add(List.of(
                    result.variables().get(rows.size()),
                    "down " + shift.down().map(Wording::brief).orElse("would not stay positive"),
                    "up " + shift.up().map(Wording::brief).orElse("-")));
        }
        section("Probability of failure with a mean moved by one standard deviation", rows);
    }

    private static String share(double fraction) {
        return Figures.percent(Math.round(1000 * fraction) / 1000.0);
    }
}
