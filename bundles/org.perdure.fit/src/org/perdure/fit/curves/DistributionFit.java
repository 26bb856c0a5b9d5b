package org.perdure.fit.curves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.fit.data.Outcomes;
import org.perdure.fit.data.TestFile;
import org.perdure.fit.data.TestTable;
import org.perdure.fit.data.YamlSnippet;
import org.perdure.fit.result.Estimate;
import org.perdure.fit.result.Fit;
import org.perdure.fit.statistics.BinaryRegression;
import org.perdure.fit.statistics.ErrorDistribution;
import org.perdure.fit.statistics.GoodnessOfFit;
import org.perdure.fit.statistics.KaplanMeier;
import org.perdure.fit.statistics.Regression;
import org.perdure.io.BadInputException;
import org.perdure.io.YamlScalar;
import org.perdure.io.table.ColumnRole;
import org.perdure.io.table.Heading;
import org.perdure.io.table.Multiplier;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** A normal, lognormal or Weibull distribution for a sample with run-outs. */
public final class DistributionFit {
    private static final Fit.Method METHOD = new Fit.Method(
            "Distribution",
            "Each family is fitted by maximum likelihood, in which a run-out counts with its chance to lie above its value. The likeliest is chosen."
                    + " The p-value is the share of simulated samples whose Anderson-Darling statistic is worse; below 0.05 the family does not suit.",
            "Anderson and Darling 1952; Kaplan and Meier 1958");

    private static final Fit.Method OF_INSPECTED = new Fit.Method(
            "Distribution",
            "Each family is fitted by maximum likelihood, in which a cracked part counts with its chance to have cracked by its age, and a sound one with the rest. The likeliest is chosen.",
            "Nelson 1982");
    private static final double TAIL = 0.001;
    private static final double SIGNIFICANCE = 0.05;

    /** In log-likelihood: the data do not tell apart two families that are closer. */
    private static final double TIED = 2;

    private static final int MOST_VALUES = 100_000;

    /** Each is a location and a scale, of the value or of its logarithm. */
    public enum Family {
        NORMAL(ErrorDistribution.NORMAL),
        LOGNORMAL(ErrorDistribution.NORMAL),
        WEIBULL(ErrorDistribution.EXTREME);

        private final ErrorDistribution errors;

        Family(ErrorDistribution errors) {
            this.errors = errors;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        double forward(double value) {
            return this == NORMAL ? value : Math.log(value);
        }

        double back(double value) {
            return this == NORMAL ? value : Math.exp(value);
        }
    }

    /** The goodness is absent for inspected parts. */
    private record Candidate(
            Family family, Estimate location, Estimate logSd, double logLikelihood, Optional<GoodnessOfFit> goodness) {
        double quantile(double probability) {
            return family.back(location.value() + Math.exp(logSd.value()) * family.errors.quantile(probability));
        }
    }

    private final TestTable tests;
    private final String quantity;
    private final Unit unit;

    /** In their unit. */
    private final double[] values;

    /** One of these two is null. */
    private final Outcomes outcomes;

    private final InspectedParts inspected;

    private DistributionFit(TestFile file, boolean areInspected) {
        tests = TestTable.of(
                file,
                ColumnRole.VALUE,
                ColumnRole.OUTCOME,
                InspectedParts.CRACKED,
                InspectedParts.SOUND,
                InspectedParts.INSPECTED);
        int column = tests.find(ColumnRole.VALUE).orElseGet(this::onlyColumn);
        Heading heading = tests.table().heading(column);
        quantity = heading.name().isEmpty() ? "Value" : heading.name();
        unit = tests.writtenUnit(ColumnRole.VALUE, column)
                .or(() -> Stream.of(Measure.STRESS, Measure.LENGTH, Measure.TIME)
                        .flatMap(measure -> heading.unit(measure.dimension()).stream())
                        .findFirst())
                .orElse(Unit.ONE);
        if (unit.symbol().isEmpty() && !heading.unitText().matches("-?") && Multiplier.of(heading) <= 1) {
            tests.warn(
                    "unknown-unit", "'" + heading.unitText() + "' is no known unit, so the block has plain numbers.");
        }
        double factor = unit.dimension().equals(Dimension.NONE) ? Multiplier.of(heading) : Multiplier.ofUnit(heading);
        if (factor > 1) {
            tests.note("The values are multiplied by " + Figures.of(factor) + ", as the heading says.");
        }
        values = Arrays.stream(tests.numbers(column))
                .map(value -> factor * value)
                .toArray();
        IntStream.range(0, values.length)
                .filter(row -> !(Math.abs(values[row]) < 1e100))
                .findFirst()
                .ifPresent(row -> {
                    throw tests.refusal(
                            row, column, Double.isNaN(values[row]) ? "the value is missing" : "the value is too large");
                });
        tests.account(ColumnRole.VALUE, column, unit);
        inspected = InspectedParts.areCounted(tests)
                ? InspectedParts.counted(tests)
                : areInspected || InspectedParts.areCalledSound(tests)
                        ? InspectedParts.of(Outcomes.ofInspection(tests))
                        : null;
        outcomes = inspected == null
                ? Outcomes.of(
                        tests, column, Arrays.stream(values).map(unit::toSi).toArray(), unit)
                : null;
        if (inspected != null && file.runOut().isPresent()) {
            throw new BadInputException("--run-out", 0, "inspected parts have no run-outs; each is cracked or sound");
        }
        if (Arrays.stream(outcomes == null ? values : outcomes.failed(values))
                                .distinct()
                                .count()
                        < 2
                || values.length > MOST_VALUES) {
            throw tests.refusal(
                    "a distribution needs at least two different values that are no run-outs, and takes at most "
                            + Figures.count(MOST_VALUES));
        }
    }

    /** With no family given, the likeliest is chosen. Of inspected parts, a failure lies anywhere below its value. */
    public static Fit of(TestFile file, Optional<Family> family, boolean areInspected) {
        return new DistributionFit(file, areInspected).fit(family);
    }

    private int onlyColumn() {
        List<Integer> numeric = tests.table().numericColumns().stream()
                .filter(column -> Stream.of(
                                ColumnRole.OUTCOME,
                                ColumnRole.SPECIMEN,
                                InspectedParts.CRACKED,
                                InspectedParts.SOUND,
                                InspectedParts.INSPECTED)
                        .noneMatch(role -> tests.all(role).contains(column)))
                .toList();
        if (numeric.size() != 1) {
            throw tests.refusal("choose the column to fit among "
                    + tests.table().listed(tests.table().numericColumns()) + ", as in --column value="
                    + (tests.table().numericColumns().get(0) + 1));
        }
        return numeric.get(0);
    }

    private Fit fit(Optional<Family> wanted) {
        boolean positive = Arrays.stream(values).allMatch(value -> value > 0) && !(Math.abs(unit.toSi(0)) > 0);
        if (!positive && wanted.filter(family -> family != Family.NORMAL).isPresent()) {
            throw tests.refusal(
                    "a " + wanted.get().word() + " distribution needs values above zero, on a scale that starts there");
        }
        List<Candidate> ranked = Stream.of(Family.values())
                // No age is negative, which a normal distribution of inspected parts would mostly allow.
                .filter(family -> family == Family.NORMAL
                        ? inspected == null || !positive || wanted.equals(Optional.of(family))
                        : positive)
                .flatMap(family -> candidate(family).stream())
                .sorted(Comparator.<Candidate, Boolean>comparing(each -> !wanted.equals(Optional.of(each.family())))
                        .thenComparingDouble(each -> -each.logLikelihood()))
                .toList();
        if (ranked.isEmpty()
                || wanted.filter(family -> family != ranked.get(0).family()).isPresent()) {
            throw tests.refusal(
                    inspected == null
                            ? "the values are too nearly equal to have a distribution"
                            : "the share of cracked parts must rise with their age, and some sound part must be older than a cracked one");
        }
        Candidate best = ranked.get(0);
        warn(ranked);
        String parameters = parameters(best).stream()
                .map(each -> each.key() + ": " + each.text())
                .collect(Collectors.joining(", "));
        YamlSnippet block = new YamlSnippet()
                .line(0, "variables:")
                .line(
                        1,
                        YamlScalar.of(tests.given().name()) + ": {distribution: "
                                + best.family().word() + ", " + parameters + "}")
                .cautionInBraces();
        return tests.fit(
                "distribution",
                inspected == null ? METHOD : OF_INSPECTED,
                ranked.stream().map(this::model).toList(),
                block,
                List.of(plot(ranked)));
    }

    private Optional<Candidate> candidate(Family family) {
        double[] sample = Arrays.stream(values).map(family::forward).toArray();
        if (inspected != null) {
            return BinaryRegression.of(sample, inspected.cracked(), inspected.sound(), family.errors)
                    .map(found -> new Candidate(
                            family, found.location(), found.logScale(), found.logLikelihood(), Optional.empty()));
        }
        double jacobian = family == Family.NORMAL
                ? 0
                : Arrays.stream(outcomes.failed(sample)).sum();
        return Regression.level(sample, outcomes.runOuts(), family.errors)
                .filter(found -> found.sd() > 0)
                .map(found -> new Candidate(
                        family,
                        found.estimate(1),
                        found.logSd(),
                        found.logLikelihood() - jacobian,
                        Optional.of(GoodnessOfFit.of(sample, outcomes.runOuts(), family.errors, found))));
    }

    private void warn(List<Candidate> ranked) {
        Candidate best = ranked.get(0);
        double pValue = best.goodness().map(GoodnessOfFit::pValue).orElse(Double.NaN);
        if (pValue < SIGNIFICANCE) {
            tests.warn(
                    "poor-fit",
                    "The " + best.family().word() + " distribution does not suit the data: its p-value is "
                            + Figures.of(pValue, 2) + ".");
        }
        List<Candidate> rivals = ranked.stream()
                .filter(each -> each.equals(best) || each.logLikelihood() > best.logLikelihood() - TIED)
                .toList();
        if (rivals.size() > 1) {
            tests.warn(
                    "rival-family",
                    "The data do not rule out another family, and the tails differ. One value in a thousand lies below "
                            + rivals.stream()
                                    .map(each -> Figures.of(each.quantile(TAIL), 3) + " ("
                                            + each.family().word() + ")")
                                    .collect(Collectors.joining(" or "))
                            + ".");
        }
        tests.warnIfFew(
                inspected == null
                        ? outcomes.failures()
                        : (int) Arrays.stream(inspected.cracked()).sum(),
                1);
    }

    private List<Fit.Parameter> parameters(Candidate candidate) {
        Estimate location = candidate.location();
        Estimate logSd = candidate.logSd();
        return switch (candidate.family()) {
            case NORMAL ->
                List.of(Fit.Parameter.of("mean", unit, location), Fit.Parameter.of("sd", unit, logSd, Math::exp));
            case LOGNORMAL ->
                List.of(
                        Fit.Parameter.of("median", unit, location, Math::exp),
                        Fit.Parameter.of("sd_ln", Unit.ONE, logSd, Math::exp));
            case WEIBULL ->
                List.of(
                        Fit.Parameter.of("shape", Unit.ONE, logSd, log -> Math.exp(-log)),
                        Fit.Parameter.of("scale", unit, location, Math::exp));
        };
    }

    private Fit.Model model(Candidate candidate) {
        Map<String, Double> statistics = new TreeMap<>(Map.of("log_likelihood", candidate.logLikelihood()));
        candidate
                .goodness()
                .ifPresent(found ->
                        statistics.putAll(Map.of("anderson_darling", found.statistic(), "p_value", found.pValue())));
        return new Fit.Model(candidate.family().word(), parameters(candidate), statistics);
    }

    /** The values, and the share below each. */
    private double[][] points() {
        if (inspected != null) {
            return inspected.shares(values);
        }
        KaplanMeier steps = KaplanMeier.of(values, outcomes.runOuts());
        return new double[][] {steps.values(), steps.positions()};
    }

    /** On the paper on which the chosen family is straight. */
    private Plot plot(List<Candidate> ranked) {
        Family best = ranked.get(0).family();
        double[][] points = points();
        double[] positions = points[1];
        double lowest = StatUtils.min(positions) / 5;
        double highest = Math.min(1 - (1 - StatUtils.max(positions)) / 3, 3 * StatUtils.max(positions));
        double[] failed = Arrays.stream(points[0]).map(unit::toSi).toArray();
        double reach = Math.pow(failed[failed.length - 1] / failed[0], 0.5);
        Axis value = Axis.of(
                quantity,
                Measure.of("value", unit.symbol(), unit.symbol()),
                best == Family.NORMAL ? Scale.LINEAR : Scale.LOG);
        Plot plot = Plot.of(
                "probability_plot",
                "Distributions over the data",
                best == Family.NORMAL ? value : value.within(failed[0] / reach, failed[failed.length - 1] * reach),
                Axis.of("Share below", Measure.NUMBER, best == Family.WEIBULL ? Scale.WEIBULL : Scale.NORMAL)
                        .within(lowest, highest));
        double[] shares = IntStream.rangeClosed(0, 100)
                .mapToDouble(k -> StandardNormal.cdf(
                        StandardNormal.quantile(lowest) * (1 - k / 100.0) + StandardNormal.quantile(highest) * k / 100))
                .toArray();
        for (Candidate each : ranked) {
            String word = each.family().word();
            plot = plot.with(
                    word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1),
                    each.family() == best ? Style.LINE : Style.GUIDE,
                    Arrays.stream(shares)
                            .map(share -> unit.toSi(each.quantile(share)))
                            .toArray(),
                    shares);
        }
        return plot.with("Data", Style.POINTS, failed, positions)
                .captioned(
                        inspected != null
                                ? "Each point is the share of cracked parts among some of like age."
                                : outcomes.failures() < values.length
                                        ? "The shares of the data allow for the run-outs, which are not drawn."
                                        : "");
    }
}
