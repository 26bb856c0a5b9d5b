package org.perdure.montecarlo.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.DiagnosticCount;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.IntervalEstimate;
import org.perdure.montecarlo.InverseProblem;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.internal.evaluation.Density;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.sampling.ImportanceSampling;
import org.perdure.montecarlo.internal.sampling.ProbabilityEstimate;
import org.perdure.montecarlo.internal.updating.ConditionalEstimator;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.search.Bracket;
import org.perdure.numerics.search.SafeSet;
import org.perdure.numerics.search.SafeSetSearch;
import org.perdure.numerics.search.SafeSetSearch.Extent;
import org.perdure.numerics.search.SafeSetSearch.Margins;

/**
 * Gives a {@link SafeSetSearch} the margins of a probability, and its lowest edge an interval. The margin is the wanted Φ⁻¹(p)
 * less the estimated one, which is nearly straight along the bracket. Rough estimates find the neighbourhood; there one set of
 * weighted samples is reused at every trial value (common random numbers), so that noise cannot move the root about.
 */
final class InverseSearch {
    private static final double ROUGH = 0.08;
    private static final double POOREST = 0.6;
    private static final double NEAR = 0.3;
    /** The samples that a known density is given, at a precision of 1. */
    private static final double BRIEF = 100;

    private static final double RESOLUTION = 1e-9;
    private static final long SCAN_SAMPLES = 8L * ImportanceSampling.BLOCK;
    /** A peak that is further below the wanted Φ⁻¹(p) is not climbed. */
    private static final double REACH = 1;

    private static final int MOST_PEAKS = 3;
    private static final int TRIALS_PER_PEAK = 12;
    /** Far from the stages that an estimate counts up from zero. */
    private static final long COMMON_STAGE = -1;

    private final JobContext context;
    private final InverseProblem question;
    private final Effort effort;
    private final double sharpening;
    private final Bracket bracket;
    private final double wanted;
    /** The change in Φ⁻¹(p) for a relative change of 1 in p, or in 1 − p if that is smaller. */
    private final double unit;

    /** Φ⁻¹(p) by the fraction of the bracket. */
    private final TreeMap<Double, Double> known = new TreeMap<>();

    private final Map<Double, ProbabilityEstimate> estimates = new TreeMap<>();
    /** Of the last full search in the scan. */
    private Density mixture;

    /** Where the failures were searched for afresh. */
    private final Set<Double> searched = new HashSet<>();

    /** Whether a trial may take the density of another. That ends if a search finds what such a density has missed. */
    private boolean borrows = true;

    private boolean hasMissed;

    private final Map<Double, ImportanceSampling> fine = new HashMap<>();

    InverseSearch(JobContext context, InverseProblem question, Effort effort) {
        this.context = context;
        this.question = question;
        // Near certainty, the precision of p says little about 1 − p.
        sharpening = Math.min(1, (1 - question.probability()) / question.probability());
        this.effort = effort.auto(effort.precision() * sharpening);
        bracket = question.bracket();
        wanted = StandardNormal.quantile(question.probability());
        unit = Math.exp(StandardNormal.logCdf(-Math.abs(wanted)) - StandardNormal.logDensity(wanted));
    }

    InverseProblem.Answer run() {
        InverseProblem.Answer answer = search();
        if (hasMissed) {
            borrows = false;
            known.clear();
            estimates.clear();
            searched.clear();
            fine.clear();
            mixture = null;
            answer = search();
        }
        return answer;
    }

    private InverseProblem.Answer search() {
        double[] grid = Stream.of(List.of(0.0, 1.0), question.turns(), question.scan())
                .flatMap(List::stream)
                .mapToDouble(place -> place)
                .sorted()
                .distinct()
                .toArray();
        SafeSetSearch search = new SafeSetSearch(1, 1)
                .scan(grid, Extent.WHOLE, Margins.of(place -> wanted - known.computeIfAbsent(place, this::scanned)));
        // A threshold of detection makes a peak so sharp that its top may lie between two steps of the scan.
        search.followTurns(
                0,
                question.scan().isEmpty() ? 0 : MOST_PEAKS,
                REACH,
                TRIALS_PER_PEAK,
                place -> wanted - known.computeIfAbsent(place, this::settled));
        List<SafeSet.Edge> edges = search.safeSet(0).edges();
        List<DiagnosticCount> diagnostics = new ArrayList<>();
        if (edges.size() > 1) {
            diagnostics.add(DiagnosticCount.of(Diagnostic.caution(
                    "several-solutions", "This is the lowest of several solutions in the bracket.")));
            known.tailMap(Math.max(edges.get(1).safe(), edges.get(1).failing())).clear();
        }
        Optional<IntervalEstimate> root = edges.stream()
                .findFirst()
                .filter(any -> !context.isCancelled())
                .flatMap(edge -> refine(edge, diagnostics))
                .filter(any -> !context.isCancelled());
        return new InverseProblem.Answer(
                root, estimates.get(0.0).failure(), estimates.get(1.0).failure(), diagnostics);
    }

    /** A place of the scan tries the samples of the last full search, which settle it unless it is near the root. */
    private double scanned(double place) {
        if (!question.scan().contains(place)) {
            return settled(place);
        }
        mixture = mixture == null ? estimates.get(1.0).mixture() : mixture;
        ImportanceSampling quick = sampling(place, mixture).sampleUpTo(SCAN_SAMPLES);
        double score = score(quick.probability(0));
        double variation = quick.variation(0);
        // The poorer an estimate, the less its own error can be trusted.
        double doubt = NEAR + 3 * variation * (1 + 4 * variation);
        if (context.isCancelled() || variation < POOREST && Math.abs(score - wanted) > doubt * unit) {
            return score;
        }
        score = settled(place);
        mixture = estimates.get(place).mixture();
        return score;
    }

    /** A rough estimate, or a fine one if that leaves in doubt on which side of the limit it lies. */
    private double settled(double place) {
        double score = rough(place);
        return Math.abs(score - wanted) < NEAR * unit ? score(fine(place).probability(0)) : score;
    }

    private Optional<IntervalEstimate> refine(SafeSet.Edge scanned, List<DiagnosticCount> diagnostics) {
        double low = Math.min(scanned.safe(), scanned.failing());
        double high = Math.max(scanned.safe(), scanned.failing());
        // A finer estimate may move an end across the limit, so one neighbour stays on each side.
        known.headMap(Objects.requireNonNullElse(known.lowerKey(low), low)).clear();
        known.tailMap(Objects.requireNonNullElse(known.higherKey(high), high), false)
                .clear();
        SafeSet.Edge edge = edge(this::rough, wanted, NEAR * unit).orElseThrow();
        double near = nearer(edge.safe(), edge.failing(), wanted);
        if (context.isCancelled()) {
            return Optional.empty();
        }
        if (Math.abs(known.get(near) - wanted) < NEAR * unit) {
            known.subMap(low, false, high, false)
                    .values()
                    .removeIf(score -> Math.abs(score - wanted) < 2 * NEAR * unit);
            return Optional.of(withCommonSamples(near, diagnostics));
        }
        if (estimates.values().stream()
                .map(ProbabilityEstimate::failure)
                .anyMatch(failure -> !failure.isSeen() && failure.high() > question.probability())) {
            diagnostics.add(DiagnosticCount.of(Diagnostic.invalid(
                    "solution-not-resolved",
                    "So small a probability could not be resolved; this is only where failures begin to be seen.")));
            return Optional.of(new IntervalEstimate(bracket.at(near), bracket.low(), bracket.high()));
        }
        diagnostics.add(DiagnosticCount.of(
                Diagnostic.note("probability-jumps", "The probability jumps past the wanted one at this value.")));
        return Optional.of(IntervalEstimate.exactly(bracket.at(near)));
    }

    private IntervalEstimate withCommonSamples(double near, List<DiagnosticCount> diagnostics) {

        ImportanceSampling first = fine(near);
        ProbabilityEstimate there = estimates.get(near);
        long samples = first.weights(0).count();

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
        double error = first.variation(0) * first.mean(0) / Math.exp(StandardNormal.logDensity(known.get(near)));
        if (!Double.isFinite(error)) {
            return new IntervalEstimate(bracket.at(near), bracket.low(), bracket.high());
        }
        double root = root(common, wanted, 0.1 * error);
        // The interval needs only the change from there, which a part of the same samples gives.
        DoubleUnaryOperator ofPart = place -> score(sampling(place, there.mixture())
                .sampleUpTo(Math.min(samples, Math.max(samples / 4, SCAN_SAMPLES)))
                .probability(0));
        double offset = known.get(near) - ofPart.applyAsDouble(near);
        DoubleUnaryOperator nearly = place -> ofPart.applyAsDouble(place) + offset;
        double one = root(nearly, wanted - StandardNormal.Z_95 * error, 0.3 * error);
        double other = root(nearly, wanted + StandardNormal.Z_95 * error, 0.3 * error);
        return new IntervalEstimate(root, Math.min(root, Math.min(one, other)), Math.max(root, Math.max(one, other)));
    }

    private ImportanceSampling sampling(double place, Density about) {
        InverseProblem.Case each = question.family().apply(bracket.at(place));
        return new ImportanceSampling(context.at(place, each.problem()), about, COMMON_STAGE, List.of(each.target()));
    }

    private double rough(double place) {
        estimates.put(place, byKnownDensity(place).orElseGet(() -> afresh(place)));
        return score(estimates.get(place).failure());
    }

    /** To the full precision, at a place that has a rough estimate. A density that was borrowed is too wide for so many samples. */
    private ImportanceSampling fine(double place) {
        if (!fine.containsKey(place)) {
            double rough = score(estimates.get(place).failure());
            boolean isBorrowed = !searched.contains(place);
            if (isBorrowed) {
                estimates.put(place, afresh(place));
            }
            fine.put(place, sampling(place, estimates.get(place).mixture()).finish(effort));
            hasMissed |= isBorrowed && score(fine.get(place).probability(0)) - rough > NEAR * unit;
        }
        return fine.get(place);
    }

    private ProbabilityEstimate afresh(double place) {
        searched.add(place);
        InverseProblem.Case each = question.family().apply(bracket.at(place));
        return ConditionalEstimator.estimate(
                context.at(place, each.problem()), each.target(), effort.auto(ROUGH * sharpening));
    }

    /** That of the nearest trial. The ends and the turns may fail in ways of their own, and take none. */
    private Optional<ProbabilityEstimate> byKnownDensity(double place) {
        double precision = ROUGH * sharpening;
        boolean mayBorrow =
                borrows && place > 0 && place < 1 && !question.turns().contains(place);
        Effort brief = new Effort(Method.AUTO, 0, precision, (long) (BRIEF / (precision * precision)));
        return estimates.entrySet().stream()
                .filter(each -> each.getValue().method() == Method.IMPORTANCE
                        && each.getValue().failure().isSeen()
                        && mayBorrow)
                .min(Comparator.comparingDouble(each -> Math.abs(each.getKey() - place)))
                .map(nearest -> sampling(place, nearest.getValue().mixture())
                        .finish(brief)
                        .finding(brief))
                .filter(ProbabilityEstimate::settled);
    }

    private static double score(Probability probability) {
        return probability.isSeen() ? StandardNormal.quantile(probability.value()) : Double.NEGATIVE_INFINITY;
    }

    /** Where Φ⁻¹(p) is at a level, or the end that comes nearest to it. */
    private double root(DoubleUnaryOperator score, double level, double tolerance) {
        return bracket.at(edge(score, level, tolerance)
                .map(SafeSet.Edge::value)
                .orElseGet(() -> nearer(known.firstKey(), known.lastKey(), level)));
    }

    private double nearer(double one, double other, double level) {
        return Math.abs(known.get(one) - level) < Math.abs(known.get(other) - level) ? one : other;
    }

    /** The lowest edge at a level, narrowed from what is known already. */
    private Optional<SafeSet.Edge> edge(DoubleUnaryOperator score, double level, double tolerance) {
        Margins margins = Margins.of(place -> level
                - known.computeIfAbsent(
                        place, untried -> context.isCancelled() ? Double.NaN : score.applyAsDouble(untried)));
        return new SafeSetSearch(1, 1)
                .scan(known.keySet().stream().mapToDouble(place -> place).toArray(), Extent.WHOLE, margins)
                .narrow(RESOLUTION * (known.lastKey() - known.firstKey()), tolerance, margins)
                .safeSet(0)
                .lowestEdge();
    }
}
