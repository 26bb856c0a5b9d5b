package org.perdure.montecarlo.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.DiagnosticCount;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.IntervalEstimate;
import org.perdure.montecarlo.InverseProblem;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.regions.Mixture;
import org.perdure.montecarlo.internal.sampling.FailureEstimator;
import org.perdure.montecarlo.internal.sampling.ImportanceSampling;
import org.perdure.montecarlo.internal.sampling.ImportanceSampling.Window;
import org.perdure.montecarlo.internal.sampling.ProbabilityEstimate;
import org.perdure.numerics.normal.StandardNormal;

/**
 * Solves for the parameter at which the probability has a given size. Rough estimates find the neighbourhood; there one
 * set of weighted samples is reused at every trial value (common random numbers), so that noise cannot move the root
 * about. The search is on Φ⁻¹(p) against the parameter or its logarithm, which is nearly a straight line.
 */
final class InverseSearch {
    private static final double ROUGH = 0.08;
    private static final double NEAR = 0.3;
    private static final int MOST_STEPS = 80;
    private static final long SCAN_SAMPLES = 8L * ImportanceSampling.BLOCK;
    /** A peak that is further below the wanted Φ⁻¹(p) is not climbed. */
    private static final double REACH = 1;

    private static final int MOST_PEAKS = 3;
    private static final int CLIMBS = 6;
    /** Far from the stages that an estimate counts up from zero. */
    private static final long COMMON_STAGE = -1;

    private final JobContext work;
    private final InverseProblem question;
    private final Effort effort;
    private final double sharpening;
    private final boolean logarithmic;
    private final double wanted;
    /** The change in Φ⁻¹(p) for a relative change of 1 in p, or in 1 − p if that is smaller. */
    private final double unit;

    private final TreeMap<Double, Double> known = new TreeMap<>();
    private final Map<Double, ProbabilityEstimate> findings = new TreeMap<>();

    InverseSearch(JobContext work, InverseProblem question, Effort effort) {
        this.work = work;
        this.question = question;
        // Near certainty, the precision of p says little about 1 − p.
        sharpening = Math.min(1, (1 - question.probability()) / question.probability());
        this.effort = effort.auto(effort.precision() * sharpening);
        logarithmic = question.low() > 0;
        wanted = StandardNormal.quantile(question.probability());
        unit = Math.exp(StandardNormal.logCdf(-Math.abs(wanted)) - StandardNormal.logDensity(wanted));
    }

    InverseProblem.Answer run() {
        Probability atLow = end(place(question.low()));
        Probability atHigh = end(place(question.high()));
        question.turns().forEach(turn -> end(place(turn)));
        scan();
        if (!question.scan().isEmpty()) {
            peaks().forEach(this::climb);
        }
        List<Double> places = List.copyOf(known.keySet());
        List<Integer> crossings = IntStream.range(1, places.size())
                .filter(k -> known.get(places.get(k - 1)) < wanted != known.get(places.get(k)) < wanted)
                .boxed()
                .toList();
        List<DiagnosticCount> diagnostics = new ArrayList<>();
        if (crossings.size() > 1) {
            diagnostics.add(DiagnosticCount.of(Diagnostic.caution(
                    "several-solutions", "This is the lowest of several solutions in the bracket.")));
        }
        Optional<IntervalEstimate> root = crossings.stream().findFirst().map(k -> {
            // A finer estimate may move an end across the level, so the neighbours on their own sides stay.
            int last = k + 1 < places.size() && !crossings.contains(k + 1) ? k + 1 : k;
            known.keySet().retainAll(places.subList(Math.max(k - 2, 0), last + 1));
            return refine(places.get(k - 1), places.get(k), diagnostics);
        });
        return new InverseProblem.Answer(root.filter(found -> !work.isCancelled()), atLow, atHigh, diagnostics);
    }

    /** Downwards, each place tries the samples of the last full search, which settle it unless it is near the root. */
    private void scan() {
        Mixture mixture = findings.get(place(question.high())).mixture();
        for (int k = question.scan().size() - 1; k >= 0 && !work.isCancelled(); k--) {
            double place = place(question.scan().get(k));
            ImportanceSampling quick = sampling(place, mixture).sampleUpTo(SCAN_SAMPLES);
            double score = score(quick.probability(0));
            double variation = quick.weights(0).variation();
            if (variation < 2 * ROUGH && Math.abs(score - wanted) > (NEAR + 3 * variation) * unit) {
                known.put(place, score);
            } else {
                end(place);
                mixture = findings.get(place).mixture();
            }
        }
    }

    /** The highest of those that come near the wanted probability, before any place that reaches it. */
    private List<Double> peaks() {
        return known.keySet().stream()
                .takeWhile(place -> known.get(place) < wanted)
                .filter(place -> known.get(place) > wanted - REACH
                        && beside(place).allMatch(other -> known.get(other) <= known.get(place)))
                .sorted(Comparator.comparing(known::get).reversed())
                .limit(MOST_PEAKS)
                .toList();
    }

    private Stream<Double> beside(double place) {
        return Stream.of(known.lowerKey(place), known.higherKey(place)).filter(Objects::nonNull);
    }

    /** A threshold of detection makes a peak so sharp that its top may lie between two steps of the scan. */
    private void climb(double start) {
        double top = start;
        for (int round = 0; round < CLIMBS && known.get(top) < wanted && !work.isCancelled(); round++) {
            double from = top;
            for (double middle : beside(from).map(other -> (other + from) / 2).toList()) {
                end(middle);
                top = known.get(middle) > known.get(top) ? middle : top;
            }
        }
    }

    private Probability end(double place) {
        if (Math.abs(rough(place) - wanted) < NEAR * unit) {
            estimate(place, effort.precision());
        }
        known.put(place, score(findings.get(place).failure()));
        return findings.get(place).failure();
    }

    private IntervalEstimate refine(double low, double high, List<DiagnosticCount> diagnostics) {
        double near = crossing(this::rough, wanted, NEAR * unit, false);
        if (!(Math.abs(known.get(near) - wanted) < NEAR * unit)) {
            boolean unresolved = findings.values().stream()
                    .map(ProbabilityEstimate::failure)
                    .anyMatch(failure -> !failure.isSeen() && failure.high() > question.probability());
            if (unresolved) {
                diagnostics.add(
                        DiagnosticCount.of(
                                Diagnostic.invalid(
                                        "solution-not-resolved",
                                        "So small a probability could not be resolved; this is only where failures begin to be seen.")));
                return new IntervalEstimate(parameter(near), question.low(), question.high());
            }
            diagnostics.add(DiagnosticCount.of(
                    Diagnostic.note("probability-jumps", "The probability jumps past the wanted one at this value.")));
            return IntervalEstimate.exactly(parameter(near));
        }
        ProbabilityEstimate there = findings.get(near);

        ImportanceSampling first = sampling(near, there.mixture()).finish(effort);
        long samples = first.weights(0).count();
        known.entrySet()
                .removeIf(entry -> Math.abs(entry.getValue() - wanted) < 2 * NEAR * unit
                        && entry.getKey() > low
                        && entry.getKey() < high);
        known.put(near, score(first.probability(0)));
        DoubleUnaryOperator common = place ->
                score(sampling(place, there.mixture()).sampleUpTo(samples).probability(0));

        if (!first.isSettled(effort)) {
            diagnostics.add(DiagnosticCount.of(effort.unsettled()));
        }
        there.causes()
                .forEach(
                        (diagnostic, share) -> diagnostics.add(new DiagnosticCount(diagnostic, "", Double.NaN, share)));
        // The standard error of Φ⁻¹(p).
        double error = first.weights(0).variation()
                * first.weights(0).mean()
                / Math.exp(StandardNormal.logDensity(known.get(near)));
        if (!Double.isFinite(error)) {
            return new IntervalEstimate(parameter(near), question.low(), question.high());
        }
        double root = parameter(crossing(common, wanted, 0.1 * error, true));
        double one = parameter(crossing(common, wanted - StandardNormal.Z_95 * error, 0.3 * error, true));
        double other = parameter(crossing(common, wanted + StandardNormal.Z_95 * error, 0.3 * error, true));
        return new IntervalEstimate(root, Math.min(root, Math.min(one, other)), Math.max(root, Math.max(one, other)));
    }

    private ImportanceSampling sampling(double place, Mixture mixture) {
        InverseProblem.Case each = question.family().apply(parameter(place));
        return new ImportanceSampling(
                work.at(place, each.problem()), mixture, COMMON_STAGE, List.of(Window.below(each.target())));
    }

    private double rough(double place) {
        return estimate(place, ROUGH * sharpening);
    }

    private double estimate(double place, double precision) {
        InverseProblem.Case each = question.family().apply(parameter(place));
        Effort auto = effort.auto(precision);
        findings.put(
                place,
                FailureEstimator.of(work.at(place, each.problem()), each.target(), auto)
                        .estimate(auto));
        return score(findings.get(place).failure());
    }

    private static double score(Probability probability) {
        return probability.isSeen() ? StandardNormal.quantile(probability.value()) : Double.NEGATIVE_INFINITY;
    }

    private double place(double parameter) {
        return logarithmic ? Math.log(parameter) : parameter;
    }

    private double parameter(double place) {
        return Math.min(Math.max(logarithmic ? Math.exp(place) : place, question.low()), question.high());
    }

    /**
     * Narrows the first pair of known points that lie on either side of the level, by false position with a bisection at
     * every third step. Gives the nearer of the two or, if asked, a place between them. With no such pair it gives an end.
     */
    private double crossing(DoubleUnaryOperator function, double level, double tolerance, boolean interpolate) {
        double span = known.lastKey() - known.firstKey();
        for (int step = 1; ; step++) {
            Map.Entry<Double, Double> left = known.firstEntry();
            Map.Entry<Double, Double> right = known.higherEntry(left.getKey());
            while (right != null && left.getValue() < level == right.getValue() < level) {
                left = right;
                right = known.higherEntry(left.getKey());
            }
            if (right == null) {
                return Math.abs(known.firstEntry().getValue() - level) < Math.abs(left.getValue() - level)
                        ? known.firstKey()
                        : left.getKey();
            }
            double leftGap = Math.abs(left.getValue() - level);
            double rightGap = Math.abs(right.getValue() - level);
            double width = right.getKey() - left.getKey();
            boolean finite = Double.isFinite(leftGap + rightGap);
            double between = left.getKey() + width * (finite ? leftGap / (leftGap + rightGap) : 0.5);
            if (Math.min(leftGap, rightGap) < tolerance
                    || width < 1e-9 * span
                    || step > MOST_STEPS
                    || work.isCancelled()) {
                return interpolate && finite ? between : leftGap < rightGap ? left.getKey() : right.getKey();
            }
            double next = step % 3 == 0 ? left.getKey() + width / 2 : between;
            known.put(next, function.applyAsDouble(next));
        }
    }
}
