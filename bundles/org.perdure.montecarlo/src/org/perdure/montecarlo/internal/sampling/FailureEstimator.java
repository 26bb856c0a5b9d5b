package org.perdure.montecarlo.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.regions.FirstOrder;
import org.perdure.montecarlo.internal.regions.ImportanceFactors;
import org.perdure.montecarlo.internal.regions.Mixture;
import org.perdure.montecarlo.internal.regions.MixtureComponent;
import org.perdure.montecarlo.internal.regions.MixtureFit;
import org.perdure.montecarlo.internal.regions.RegionSearch;
import org.perdure.montecarlo.internal.regions.RegionSearch.Region;
import org.perdure.montecarlo.internal.regions.SubsetDescent;
import org.perdure.montecarlo.internal.statistics.Intervals;
import org.perdure.montecarlo.internal.statistics.Moments;
import org.perdure.numerics.units.Figures;

/** Finds one probability of failure: chooses the method, checks it, falls back, and keeps an account of the steps. */
public final class FailureEstimator {
    /** From here up, plain sampling is about as quick as any search, and cannot miss a region. */
    private static final double COMMON = 0.015;

    private static final double CHEAP_SAMPLES = 150_000;
    /** Given a number of samples, the automatic method is content with this many failures among them. */
    private static final int ENOUGH_FAILURES = 100;

    private static final int MOST_REFITS = 3;
    /** Importance sampling that needs more samples than this for 2 % fits the failures badly. */
    private static final double POOR_FIT = 5e6;
    /** A descent's estimate is rough, but hardly ever this many times too high. */
    private static final double DISAGREEMENT = 20;

    private static final double CHECK_PRECISION = 0.05;
    /** What a fruitless descent to 1e-14 is taken to show, with a margin for its own error. */
    public static final double SEARCHED_BOUND = 1e-12;

    public static final String NONE_FOUND =
            "No failure was found by following the margin down to a probability of 1e-14, nor by widely spread samples; the bound rests on that search.";

    private static final double DEEPEST_SUBSET = 1e-40;

    private final JobContext context;
    private final double target;
    private final PlainSampling plain;
    private final int index;
    private final List<String> steps = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private List<Double> nearbyLives = List.of();
    private SubsetDescent descent;
    private RegionSearch search;
    private List<MixtureComponent> fitted = List.of();

    /** The plain sampling has begun, and counts failures for this target at the given index. */
    public FailureEstimator(JobContext context, double target, PlainSampling plain, int index) {
        this.context = context;
        this.target = target;
        this.plain = plain;
        this.index = index;
    }

    /** One with a short plain sample of its own. */
    public static FailureEstimator of(JobContext context, double target, Effort effort) {
        PlainSampling plain = new PlainSampling(context, effort, List.of(target), PlainSampling.Keep.NOTHING);
        if (!effort.method().isPlain()) {
            plain.sampleUpTo(PlainSampling.BLOCK);
        }
        return new FailureEstimator(context, target, plain, 0);
    }

    /** Other lives at which importance samples should be counted too. */
    public void alsoCount(List<Double> lives) {
        nearbyLives = lives;
    }

    public List<String> steps() {
        return steps;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public ProbabilityEstimate estimate(Effort effort) {
        ProbabilityEstimate finding = context.isCancelled()
                ? plain.finding(index, false)
                : switch (effort.method()) {
                    case AUTO -> auto(effort);
                    case IMPORTANCE ->
                        plain.counts(index).share() > 0.25
                                ? plainInstead(effort, "Failure is too common for importance sampling to help")
                                : importance(effort, false);
                    case SUBSET -> checkedSubset(effort);
                    case FORM -> firstOrder(effort);
                    default -> plain.finish(effort, index);
                };
        // A method that ends with nothing leaves the plain samples' figure.
        return finding.failure().isSeen() || finding.failure().high() < 1 ? finding : plain.finding(index, false);
    }

    private ProbabilityEstimate auto(Effort effort) {
        FailureCounts counts = plain.counts(index);
        if (effort.samples() > 0) {
            ProbabilityEstimate finding = plain.finish(effort, index);
            if (counts.failures() >= ENOUGH_FAILURES || context.isCancelled()) {
                return finding;
            }
        } else if (counts.share() >= COMMON
                || plain.samples() * Math.pow(counts.variation() / effort.precision(), 2) <= CHEAP_SAMPLES) {
            steps.add("Failure is common enough for plain Monte Carlo.");
            return plain.finish(effort, index);
        }
        steps.add(Figures.count(counts.failures()) + " of " + Figures.count(plain.samples())
                + " plain samples failed, so failures were searched for.");
        return importance(effort.auto(effort.precision()), true);
    }

    private ProbabilityEstimate plainInstead(Effort effort, String reason) {
        steps.add(reason + ", so plain Monte Carlo was used.");
        return plain.finish(effort, index);
    }

    private void searchRegions(boolean precise) {
        if (search == null) {
            descent = SubsetDescent.run(context, target);
            search = new RegionSearch(context, target, precise);
            search.explore(descent);
        }
    }

    private ProbabilityEstimate importance(Effort effort, boolean mayFallBack) {
        searchRegions(false);
        if (search.regions().isEmpty()) {
            return withoutRegion(effort, descent);
        }
        MixtureFit fit = new MixtureFit(context, target, search, descent.failures());
        List<Double> lives = new ArrayList<>(List.of(target));
        lives.addAll(nearbyLives);
        ImportanceSampling sampling;
        boolean refit;
        boolean refitted = false;
        int gaps = 0;
        do {
            fit.adapt();
            sampling = new ImportanceSampling(context, fit.mixture(), context.newStage(), lives);
            refit = false;
            while (!refit && sampling.advance(effort)) {
                Moments weights = sampling.weights(0);
                // Samples are only given up for a better density: to drop them for a heavy weight alone would bias low.
                refit = weights.isDominated(effort.precision())
                        && gaps++ < MOST_REFITS
                        && fit.cover(sampling.heaviest());
                if (refit) {
                    refitted = true;
                } else if (mayFallBack
                        && weights.count() > CHEAP_SAMPLES
                        && weights.needed(0.02) > POOR_FIT
                        // Subset simulation is no help if its descent missed what these samples see.
                        && DISAGREEMENT * descent.probability() > weights.mean()) {
                    return fallBack(effort, "The sampling density fitted the failures badly");
                }
            }
        } while (refit && !context.isCancelled());
        fitted = fit.components();
        ProbabilityEstimate finding = sampling.finding(effort);
        steps.add("Importance sampling used "
                + Figures.count(sampling.weights(0).count()) + " samples about " + regionsInWords()
                + (refitted ? ", after a heavy weight had shown a gap in the first density." : "."));
        if (isContradicted(finding.failure()) && !context.isCancelled()) {
            if (mayFallBack) {
                return fallBack(effort, "Independent samples contradicted that estimate");
            }
            return distrusted(
                    finding, "Independent samples contradict this estimate, so a region of failure may be missing");
        }
        return sampling.weights(0).isDominated(effort.precision())
                ? distrusted(finding, "One sample dominates this estimate")
                : finding;
    }

    /** An interval that cannot be trusted must not decide a verdict. */
    private ProbabilityEstimate distrusted(ProbabilityEstimate finding, String reason) {
        diagnostics.add(Diagnostic.caution(
                "interval-widened", reason + "; the interval is widened to hold that of the plain samples."));
        Probability own = finding.failure();
        Probability counted = plain.counts(index).probability();
        Probability wide =
                new Probability(own.value(), Math.min(own.low(), counted.low()), Math.max(own.high(), counted.high()));
        return new ProbabilityEstimate(finding.method(), wide, finding.settled(), finding.mixture(), finding.causes());
    }

    private String regionsInWords() {
        double largest =
                search.regions().stream().mapToDouble(Region::mass).max().orElse(0);
        long count = search.regions().stream()
                .filter(region -> region.mass() > 1e-3 * largest)
                .count();
        return count == 1 ? "one centre of failure" : count + " centres of failure";
    }

    /** Compares with two descents, since one lucky sample can mislead a single one, and with the plain count at about five standard deviations. */
    private boolean isContradicted(Probability failure) {
        double expected = failure.high() * plain.samples();
        return !failure.isSeen()
                || search.modeProbability() > 5 * DISAGREEMENT * failure.high()
                || isAbove(descent, failure) && isAbove(SubsetDescent.run(context, target), failure)
                || Math.sqrt(plain.counts(index).failures()) > Math.sqrt(expected) + 2.5;
    }

    private static boolean isAbove(SubsetDescent rough, Probability failure) {
        return rough.reachedFailure() && rough.probability() > DISAGREEMENT * failure.high();
    }

    private ProbabilityEstimate fallBack(Effort effort, String reason) {
        double guess = Math.max(descent.probability(), plain.counts(index).share());
        if (!descent.reachedFailure()
                || search.modeProbability() > DISAGREEMENT * descent.probability()
                || 1 / (guess * effort.precision() * effort.precision()) < effort.budget() / 2.0) {
            return plainInstead(effort, reason);
        }
        steps.add(reason + ", so subset simulation was used.");
        return subset(effort, descent);
    }

    /** Levels follow the margin, and so pass by a region that the margin does not point to. */
    private ProbabilityEstimate checkedSubset(Effort effort) {
        ProbabilityEstimate finding = subset(effort, SubsetDescent.run(context, target, DEEPEST_SUBSET));
        if (finding.method() != Method.SUBSET
                || context.isCancelled()
                || finding.failure().isSeen()
                        && check(effort).failure().low()
                                <= 1.15 * finding.failure().high()
                || search != null && search.regions().isEmpty()) {
            return finding;
        }
        steps.add("A check by other samples found failures that those levels had missed.");
        return auto(effort.auto(effort.precision()));
    }

    /** A short run of the automatic method, left out of the account. */
    private ProbabilityEstimate check(Effort effort) {
        int before = steps.size();
        ProbabilityEstimate finding = auto(effort.auto(CHECK_PRECISION));
        steps.subList(before, steps.size()).clear();
        return finding;
    }

    private ProbabilityEstimate subset(Effort effort, SubsetDescent through) {
        if (!through.reachedFailure()) {
            searchRegions(false);
            if (search.regions().isEmpty()) {
                return withoutRegion(effort, through);
            }
            steps.add("The levels of subset simulation did not lead to the failures.");
            return importance(effort, false);
        }
        steps.add("Subset simulation went through " + (through.levels().size() + 1) + " levels.");
        return new SubsetSimulation(context, target, through).finish(effort);
    }

    private ProbabilityEstimate withoutRegion(Effort effort, SubsetDescent through) {
        if (!through.rulesOutFailure() || plain.counts(index).failures() > 0) {
            return plainInstead(effort, "The search found no region of failure");
        }
        steps.add(NONE_FOUND);
        return new ProbabilityEstimate(
                Method.SUBSET, Intervals.unseen(SEARCHED_BOUND), true, Mixture.plain(context.dimension()), Map.of());
    }

    /** FORM has no interval of its own, so a short sampling run supplies one, widened to hold FORM's figure. */
    private ProbabilityEstimate firstOrder(Effort effort) {
        searchRegions(true);
        RegionSearch precise = search;
        // Sampling needs other centres than FORM does.
        search = null;
        Optional<FirstOrder> found = FirstOrder.of(precise, context);
        if (found.isEmpty()) {
            steps.add("FORM found no design point.");
            return auto(effort.auto(effort.precision()));
        }
        double value = found.get().probability();
        ProbabilityEstimate check = check(effort);
        search = precise;
        Probability sampled = check.failure();
        steps.add(found.get().account() + "; the interval is from a check by sampling.");
        if (!sampled.isSeen() || Math.abs(Math.log(value / sampled.value())) > 4 * CHECK_PRECISION) {
            diagnostics.add(Diagnostic.caution(
                    "form-does-not-fit",
                    "FORM's flat failure surface does not fit here: sampling gives " + Figures.of(sampled.low(), 2)
                            + " to " + Figures.of(sampled.high(), 2) + ". Use the method auto."));
        }
        return new ProbabilityEstimate(
                Method.FORM,
                new Probability(value, Math.min(value, sampled.low()), Math.max(value, sampled.high())),
                check.settled(),
                check.mixture(),
                check.causes());
    }

    public List<Double> importanceFactors(boolean searchIfNeeded) {
        if (searchIfNeeded && !context.isCancelled()) {
            searchRegions(true);
        }
        return search == null ? List.of() : ImportanceFactors.of(context.variables(), search, fitted);
    }
}
