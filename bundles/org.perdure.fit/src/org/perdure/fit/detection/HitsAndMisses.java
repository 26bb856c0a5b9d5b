package org.perdure.fit.detection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Plot;
import org.perdure.fit.data.TestTable;
import org.perdure.fit.detection.DetectionCurve.Scale;
import org.perdure.fit.statistics.BinaryRegression;
import org.perdure.fit.statistics.ErrorDistribution;
import org.perdure.io.OptionValues;
import org.perdure.io.table.ColumnRole;
import org.perdure.numerics.units.Unit;

/** Trials that say only whether each crack was found. */
record HitsAndMisses(double[] sizes, double[] hits) {
    private static final int GROUPS = 10;

    /** The two that MIL-HDBK-1823A uses most. */
    enum Link {
        LOGIT,
        PROBIT
    }

    static HitsAndMisses read(TestTable tests, double[] sizes, int column) {
        List<String> cells = tests.texts(column);
        tests.account(DetectionFit.HIT, column, Unit.ONE);
        return new HitsAndMisses(
                sizes,
                IntStream.range(0, sizes.length)
                        .mapToDouble(row -> {
                            String word = ColumnRole.words(cells.get(row));
                            if (!word.matches(
                                    "[01]( 0+)?|true|false|yes|no|y|n|hit|miss(ed)?|(not )?(found|detected)")) {
                                throw tests.refusal(
                                        row,
                                        column,
                                        "'" + cells.get(row)
                                                + "' does not say whether the crack was found; write hit or miss, or 1 or 0");
                            }
                            return word.matches("1.*|true|y.*|hit|found|detected") ? 1 : 0;
                        })
                        .toArray());
    }

    List<DetectionCurve> curves(UnaryOperator<String> typed) {
        List<Link> links = typed.apply("link") == null
                ? List.of(Link.values())
                : List.of(OptionValues.chosen("--link", typed.apply("link"), Link.values()));
        return links.stream()
                .flatMap(link ->
                        Scale.chosen("size-scale", typed).stream().flatMap(scale -> curve(link, scale).stream()))
                .toList();
    }

    private Optional<DetectionCurve> curve(Link link, Scale scale) {
        return BinaryRegression.of(
                        Arrays.stream(sizes).map(scale::forward).toArray(),
                        hits,
                        Arrays.stream(hits).map(hit -> 1 - hit).toArray(),
                        link == Link.LOGIT ? ErrorDistribution.LOGISTIC : ErrorDistribution.NORMAL)
                .map(fit -> new DetectionCurve(
                        link.name().toLowerCase(Locale.ROOT) + "-on-" + scale.word() + "-size",
                        fit.logLikelihood(),
                        chance -> scale.back(fit.quantile(chance)),
                        chance -> scale.back(fit.upperBound(chance))));
    }

    /** The share that was found in each of some groups of like size. */
    Plot on(Plot plot, Unit unit) {
        List<Integer> order = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> sizes[k]))
                .toList();
        List<List<Integer>> groups = IntStream.range(0, GROUPS)
                .mapToObj(k -> order.subList(k * order.size() / GROUPS, (k + 1) * order.size() / GROUPS))
                .filter(group -> !group.isEmpty())
                .toList();
        Function<double[], DoubleStream> means = values -> groups.stream()
                .mapToDouble(group -> group.stream().mapToDouble(k -> values[k]).sum() / group.size());
        return plot.with(
                "Share found, in groups of like size",
                Plot.Style.POINTS,
                means.apply(sizes).map(unit::toSi).toArray(),
                means.apply(hits).toArray());
    }

    /** Zero if all were found. */
    double largestMissed() {
        return IntStream.range(0, sizes.length)
                .filter(k -> hits[k] == 0)
                .mapToDouble(k -> sizes[k])
                .max()
                .orElse(0);
    }
}
