package org.perdure.report.text;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.ProbabilityResult;
import org.perdure.analysis.result.RemainingLife;
import org.perdure.analysis.result.UpdatedInput;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.reading.Figure;

/** What remains of a used part's life, and what its past says of the inputs. */
record ServiceSummary(AssessmentResult result, UnitSystem units, Page page) {
    private static final List<Double> SHARES_SHOWN = List.of(0.001, 0.01, 0.1, 0.5);

    void write() {
        RemainingLife.of(result).ifPresent(this::remaining);
        List<UpdatedInput> inputs =
                result.probability().map(ProbabilityResult::updated).orElse(List.of());
        if (!inputs.isEmpty()) {
            page.section("Inputs before and after the part's past is counted: median (5 % to 95 %)");
            page.table(
                    1,
                    Stream.concat(
                                    Stream.of(List.of("", "before", "after", "")),
                                    inputs.stream()
                                            .map(input -> List.of(
                                                    input.path(),
                                                    range(input::before),
                                                    range(input::after),
                                                    input.measure().unit(units).symbol())))
                            .toList());
        }
    }

    private String range(DoubleFunction<Figure> quantile) {
        DoubleFunction<String> number =
                share -> Figures.of(quantile.apply(share).number(units), 3);
        return number.apply(0.5) + " (" + number.apply(0.05) + " to " + number.apply(0.95) + ")";
    }

    private void remaining(RemainingLife life) {
        page.section("Remaining life, from an age of " + Wording.moment(life.age(), result.criterion(), units));
        page.table(
                0,
                life.quantiles().isEmpty()
                        ? List.of(List.of("nominal", remainder(life, life.nominal(), result, units)))
                        : SHARES_SHOWN.stream()
                                .filter(life.quantiles()::containsKey)
                                .map(share -> List.of(
                                        "reached with a probability of " + Figures.of(100 * (1 - share)) + " %",
                                        remainder(life, life.quantiles().get(share), result, units)))
                                .toList());
    }

    static String remainder(RemainingLife life, Figure left, AssessmentResult result, UnitSystem units) {
        return Wording.life(left, result.criterion(), units)
                + result.criterion()
                        .dateOf(life.total(left))
                        .map(day -> ", until " + day)
                        .orElse("");
    }
}
