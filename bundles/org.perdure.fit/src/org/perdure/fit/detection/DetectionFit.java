package org.perdure.fit.detection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.perdure.api.Plot;
import org.perdure.fit.data.TestFile;
import org.perdure.fit.data.TestTable;
import org.perdure.fit.data.YamlSnippet;
import org.perdure.fit.result.Fit;
import org.perdure.io.BadInputException;
import org.perdure.io.YamlScalar;
import org.perdure.io.table.ColumnRole;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** An inspection's probability of detection, from hits and misses or from signals, as in MIL-HDBK-1823A. */
public final class DetectionFit {
    static final ColumnRole HIT = ColumnRole.named(
            "hit", Measure.NUMBER, "hit", "hits", "found", "detected", "hit/miss", "hit miss", "result", "outcome");
    static final ColumnRole SIGNAL =
            ColumnRole.named("signal", Measure.NUMBER, "signal", "ahat", "a hat", "â", "amplitude", "response");
    private static final ColumnRole SIZE = new ColumnRole(
            "size", Measure.LENGTH, heading -> ColumnRole.LENGTH.suits(heading) && !SIGNAL.suits(heading));
    private static final Fit.Method METHOD = new Fit.Method(
            "Probability of detection",
            "Each model is fitted by maximum likelihood, and the likeliest is chosen. The size a90_95 is found nine times in ten, with 95 % confidence:"
                    + " for hits and misses by the profile likelihood, and for signals by the delta method. The block holds that bound for every probability.",
            "MIL-HDBK-1823A (2009); Berens 1989");
    /** The rows of the block. No test shows more than its last. */
    private static final double[] CHANCES = {0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99};
    /** The handbook's least numbers of cracks. */
    private static final int FEW_HITS = 60;

    private static final int FEW_SIGNALS = 40;
    private static final int MOST_TRIALS = 5000;
    /** In log-likelihood: the data do not tell apart two models that are closer. */
    private static final double TIED = 2;

    private final TestTable tests;
    private final Unit unit;
    private final double[] sizes;

    private DetectionFit(TestFile file) {
        tests = TestTable.of(file, SIZE, HIT, SIGNAL);
        if (tests.size() < 4 || tests.size() > MOST_TRIALS) {
            throw tests.refusal("a curve of detection takes from 4 to " + Figures.count(MOST_TRIALS) + " trials");
        }
        unit = tests.unit(SIZE, tests.column(SIZE));
        sizes = Arrays.stream(tests.values(SIZE)).map(unit::fromSi).toArray();
    }

    /** The function gives an option's text, or null. */
    public static Fit of(TestFile file, UnaryOperator<String> typed) {
        if (file.runOut().isPresent()) {
            throw new BadInputException(
                    "--run-out", 0, "trials of detection have no run-outs; for signals give --saturation");
        }
        DetectionFit fit = new DetectionFit(file);
        ColumnRole role = typed.apply("threshold") == null ? fit.tests.require(HIT, SIGNAL) : SIGNAL;
        if (role.equals(SIGNAL)) {
            Signals signals = Signals.read(fit.tests, fit.sizes, fit.tests.column(SIGNAL), typed);
            return fit.result(signals.curves(typed), FEW_SIGNALS, curve -> List.of(curve, signals.plot(fit.unit)));
        }
        HitsAndMisses trials = HitsAndMisses.read(fit.tests, fit.sizes, fit.tests.column(HIT));
        List<DetectionCurve> curves = trials.curves(typed);
        fit.warnOfLargeMiss(curves, trials.largestMissed());
        return fit.result(curves, FEW_HITS, curve -> List.of(trials.on(curve, fit.unit)));
    }

    private Fit result(List<DetectionCurve> curves, int few, Function<Plot, List<Plot>> plots) {
        List<DetectionCurve> ranked = curves.stream()
                .sorted(Comparator.comparingDouble(each -> -each.logLikelihood()))
                .toList();
        if (ranked.isEmpty()
                || !(ranked.get(0).size().applyAsDouble(0.5) > 0
                        && Double.isFinite(ranked.get(0).bound().applyAsDouble(0.9)))) {
            throw tests.refusal(
                    "these trials give no curve: detection must rise with the size, from sizes that are mostly missed to sizes that are mostly found, with both results between them");
        }
        DetectionCurve best = ranked.get(0);
        warn(ranked, few);
        YamlSnippet block = new YamlSnippet()
                .cautionAsComment()
                .line(0, "inspections:")
                .line(1, YamlScalar.of(tests.given().name()) + ":")
                .line(2, "detection:");
        for (double chance : CHANCES) {
            double size = best.bound().applyAsDouble(chance);
            if (size > 0 && Double.isFinite(size)) {
                block.line(
                        3,
                        "- {depth: " + Figures.of(size, 5) + " " + unit + ", probability: " + Figures.of(chance) + "}");
            }
        }
        tests.note("The block takes the size for the crack's depth a. Add when the inspection is made, and its reach.");
        return tests.fit(
                "detection", METHOD, ranked.stream().map(this::model).toList(), block, plots.apply(plot(best)));
    }

    private void warn(List<DetectionCurve> ranked, int few) {
        DetectionCurve best = ranked.get(0);
        double bound = best.bound().applyAsDouble(0.9);
        if (sizes.length < few) {
            tests.warn(
                    "few-tests",
                    "The handbook asks for at least " + few + " cracks in such trials, and these have " + sizes.length
                            + ".");
        }
        if (Arrays.stream(sizes).allMatch(size -> size < bound)) {
            tests.warn("poor-fit", "No crack of the trials was as large as a90_95, so that size is an extrapolation.");
        }
        ranked.stream()
                .filter(each -> each.logLikelihood() > best.logLikelihood() - TIED
                        && each.bound().applyAsDouble(0.9) > 1.1 * bound)
                .findFirst()
                .ifPresent(rival -> tests.warn(
                        "rival-family",
                        "The data do not rule out the model " + rival.name() + ", whose a90_95 is "
                                + Figures.of(rival.bound().applyAsDouble(0.9), 3) + " " + unit + "."));
    }

    private Fit.Model model(DetectionCurve curve) {
        return new Fit.Model(
                curve.name(),
                List.of(
                        Fit.Parameter.of("a50", curve.size().applyAsDouble(0.5), unit),
                        Fit.Parameter.of("a90", curve.size().applyAsDouble(0.9), unit),
                        Fit.Parameter.of("a90_95", curve.bound().applyAsDouble(0.9), unit)),
                Map.of("log_likelihood", curve.logLikelihood()));
    }

    private Plot plot(DetectionCurve curve) {
        double[] chances = IntStream.rangeClosed(-20, 20)
                .mapToDouble(k -> StandardNormal.cdf(k / 8.0))
                .toArray();
        Function<DoubleUnaryOperator, double[]> along = size -> Arrays.stream(chances)
                .map(size)
                .map(each -> each > 0 && Double.isFinite(each) ? unit.toSi(each) : Double.NaN)
                .toArray();
        return Plot.of(
                        "detection",
                        "Probability of detection",
                        Plot.Axis.of("Crack size", Measure.LENGTH, Plot.Axis.Scale.LINEAR)
                                .within(0, Double.NaN),
                        Plot.Axis.of("Probability of detection", Measure.NUMBER, Plot.Axis.Scale.LINEAR)
                                .within(-0.03, 1.03))
                .with("Fitted", Plot.Style.LINE, along.apply(curve.size()), chances)
                .with("At 95 % confidence, as in the block", Plot.Style.GUIDE, along.apply(curve.bound()), chances)
                .mark("a90/95", unit.toSi(curve.bound().applyAsDouble(0.9)), 0.9);
    }

    private void warnOfLargeMiss(List<DetectionCurve> curves, double missed) {
        curves.stream()
                .max(Comparator.comparingDouble(DetectionCurve::logLikelihood))
                .filter(best -> missed > best.size().applyAsDouble(0.98))
                .ifPresent(
                        any -> tests.warn(
                                "poor-fit",
                                "A crack of " + Figures.of(missed, 3) + " " + unit
                                        + " was missed, though the curve all but surely finds it. If some cracks hide whatever their size, give the inspection a hidden_share."));
    }
}
