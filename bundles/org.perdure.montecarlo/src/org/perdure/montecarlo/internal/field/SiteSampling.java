package org.perdure.montecarlo.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.ProblemField;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.montecarlo.internal.regions.Mixture;
import org.perdure.montecarlo.internal.regions.MixtureComponent;
import org.perdure.montecarlo.internal.regions.RegionSearch.Region;
import org.perdure.montecarlo.internal.statistics.Intervals;
import org.perdure.montecarlo.internal.statistics.Moments;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.probability.RandomStream;

/** Importance sampling at one site, with as few samples as its regions allow. */
final class SiteSampling {
    /** The samples of the first round, and the most before the density is first refitted, at a precision of 1. */
    private static final double FIRST = 1.9;

    private static final double PATIENCE = 24;
    private static final int LEAST_FIRST = 96;
    /** Each centre adds a first round's samples, up to so many, or a region that none has met could go unnoticed. */
    private static final int MOST_FIRSTS = 6;

    private static final int FIT_SAMPLES = 240;
    private static final int MOST_REFITS = 3;

    private final Evaluator evaluator;
    private final SiteRegions site;
    private final ProblemField.Question question;
    private final RandomStream stream;
    private final double precision;
    private final boolean hasEvidence;
    /** The mean likelihood, by which the weights are divided, and its coefficient of variation. */
    private double evidence = 1;

    private double evidenceVariation;
    private List<MixtureComponent> centres = new ArrayList<>();
    private Moments weights;
    private long failures;

    private long evaluations;
    private final List<double[]> hits = new ArrayList<>();
    private final List<Double> hitWeights = new ArrayList<>();

    SiteSampling(
            Evaluator evaluator,
            SiteRegions site,
            ProblemField.Question question,
            RandomStream stream,
            boolean hasEvidence) {
        this.hasEvidence = hasEvidence;
        this.evaluator = evaluator;
        this.site = site;
        this.question = question;
        this.stream = stream;
        precision = question.plan().effort().precision();
    }

    /** Empty if no density was found that suits the failures. */
    Optional<ProblemField.Finding> estimate() {
        Arrays.fill(evaluator.trials().sites(), site.site());
        if (hasEvidence && !weighEvidence()) {
            return Optional.empty();
        }
        if (site.isCommon() || site.index() < 0.5 && site.regions().stream().allMatch(Region::exact)) {
            if (sample(Mixture.plain(evaluator.u().length), 0)) {
                return Optional.of(finding(hasEvidence ? average() : Probability.ofCount(failures, weights.count())));
            }
            centres.add(MixtureComponent.round(evaluator.u().length, 1, 1));
        }
        double total = site.regions().stream().mapToDouble(Region::mass).sum();
        for (Region region : site.regions()) {
            double share = 0.02 + Math.pow(region.mass() / total, 0.75);
            // Beyond a plane at β, failures lie within about 1/β of it.
            centres.add(
                    region.exact()
                            ? new MixtureComponent(
                                    region.direction(), region.edge() + 0.8 / (region.edge() + 1), 0.6, 1.03, share)
                            : MixtureComponent.at(region.middle(), 1, share));
        }
        List<double[]> strays = site.strays();
        for (double[] stray : strays) {
            double distance = Math.min(Points.norm(stray), site.index() + 0.3);
            centres.add(MixtureComponent.at(
                    Points.times(distance, Points.direction(stray)), 1, 0.25 / Math.sqrt(strays.size())));
        }
        for (int round = 0;
                round < 2
                        && (site.regions().isEmpty() || !site.regions().stream().allMatch(Region::exact));
                round++) {
            restart();
            draw(mixture(), FIT_SAMPLES);
            refit();
        }
        for (int round = 0; round <= MOST_REFITS; round++) {
            if (sample(mixture(), round)) {
                return Optional.of(finding(average()));
            }

            refit();
        }
        return Optional.empty();
    }

    long evaluations() {
        return evaluations;
    }

    private ProblemField.Finding finding(Probability failure) {
        return new ProblemField.Finding(
                failure, weights.variation(), -StandardNormal.quantile(Math.min(failure.value(), 0.999)), evaluations);
    }

    /** Each centre has a wider part, which bounds the weights where the surface bends towards the origin. */
    private Mixture mixture() {
        List<MixtureComponent> parts = new ArrayList<>(centres);
        double widening = 1 + 0.7 / Math.sqrt(evaluator.u().length);
        centres.forEach(centre -> parts.add(new MixtureComponent(
                centre.direction(),
                Math.max(centre.distance() - 0.3, 0),
                1.1,
                centre.across() * widening,
                0.4 * centre.share())));
        return new Mixture(parts);
    }

    private void restart() {
        weights = new Moments();
        failures = 0;
        hits.clear();
        hitWeights.clear();
    }

    /** Tells whether the precision was reached, or the probability is surely below the floor. */
    private boolean sample(Mixture mixture, int refits) {
        restart();
        double most = Math.max(PATIENCE / (precision * precision), 4 * FIT_SAMPLES) * Math.pow(3, refits);
        long goal = (long) Math.max(FIRST / (precision * precision), LEAST_FIRST)
                * Math.min(Math.max(centres.size(), 1), MOST_FIRSTS);
        while (goal <= most) {
            while (weights.count() < goal) {
                draw(mixture, (int) Math.min(JobContext.BATCH, (goal - weights.count() + 15) / 16 * 16));
            }
            boolean negligible = failures > 8 && weights.mean() * (1 + 4 * weights.variation()) < question.floor() / 2;
            if (negligible || weights.variation() <= precision && !weights.isDominated(2 * precision)) {
                return true;
            }
            goal = Math.max(weights.nextCount(precision), weights.count() + 48);
        }
        return false;
    }

    private void draw(Mixture mixture, int size) {
        mixture.draw(stream, evaluator.u(), size);
        double[] endurance = evaluator.judge(size, question.plan().target());
        evaluations += size;
        double[] weight = mixture.weights(evaluator.u(), size);

        weights.addTrials(size);
        if (hasEvidence) {
            evaluator.weigh(weight, size);
            Arrays.setAll(weight, i -> weight[i] / evidence);
        }
        for (int i = 0; i < size; i++) {
            if (endurance[i] < question.plan().target() && weight[i] > 0) {
                if (hits.size() < 8 * FIT_SAMPLES || weight[i] > weights.largest()) {
                    hits.add(evaluator.point(i));
                    hitWeights.add(weight[i]);
                }
                weights.add(weight[i]);
                failures++;
            }
        }
    }

    /** Moves each rough centre to the weighted mean of the failures nearest to it, and gives a heavy one a centre of its own. */
    private void refit() {
        if (hits.isEmpty()) {
            centres.replaceAll(centre ->
                    MixtureComponent.at(Points.times(centre.distance() + 1, centre.direction()), 1, centre.share()));
            return;
        }
        double[] mass = new double[centres.size()];
        double[][] sums = new double[mass.length][evaluator.u().length];
        List<double[]> middles = centres.stream().map(MixtureComponent::centre).toList();
        // The cap keeps one sample from dragging a centre away.
        double cap = hitWeights.stream()
                .sorted(Comparator.reverseOrder())
                .skip(hits.size() / 12)
                .findFirst()
                .orElseThrow();
        for (int k = 0; k < hits.size(); k++) {
            double[] hit = hits.get(k);
            int nearest = middles.indexOf(
                    Collections.min(middles, Comparator.comparingDouble(middle -> Points.distance(middle, hit))));
            double weight = Math.min(hitWeights.get(k) / cap, 1);
            mass[nearest] += weight;
            sums[nearest] = Points.plus(sums[nearest], weight, hit);
        }
        double total = Arrays.stream(mass).sum();
        centres = IntStream.range(0, mass.length)
                .filter(c -> mass[c] > 1e-4 * total)
                .mapToObj(c -> (centres.get(c).along() < 1
                                ? centres.get(c)
                                : MixtureComponent.at(Points.times(1 / mass[c], sums[c]), 1, 1))
                        .withShare(0.03 + mass[c] / total))
                .collect(Collectors.toList());
        if (weights.isDominated()) {
            centres.add(MixtureComponent.at(hits.get(hitWeights.indexOf(Collections.max(hitWeights))), 1, 0.25));
        }
    }

    private Probability average() {
        return Intervals.ofAverage(
                weights.mean(), Math.hypot(weights.variation(), evidenceVariation), weights.degreesOfFreedom());
    }

    /** By plain samples; tells whether the evidence is likely enough for that. */
    private boolean weighEvidence() {
        Moments likelihoods = new Moments();
        while (likelihoods.variation() > precision / 2 && likelihoods.count() < PATIENCE / (precision * precision)) {
            evaluator.drawNormals(stream, LEAST_FIRST);
            evaluator.judge(LEAST_FIRST, question.plan().target());
            likelihoods.addTrials(LEAST_FIRST);
            Arrays.stream(evaluator.trials().logLikelihoods(), 0, LEAST_FIRST)
                    .map(Math::exp)
                    .forEach(likelihoods::add);
        }
        evaluations += likelihoods.count();
        evidence = likelihoods.mean();
        evidenceVariation = likelihoods.variation();
        return evidenceVariation <= precision / 2;
    }
}
