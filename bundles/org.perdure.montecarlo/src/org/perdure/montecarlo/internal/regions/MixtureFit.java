package org.perdure.montecarlo.internal.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.montecarlo.internal.regions.RegionSearch.Region;
import org.perdure.montecarlo.internal.statistics.Moments;
import org.perdure.numerics.probability.RandomStream;

/**
 * Shapes a mixture to the failures, by weighted expectation-maximisation (Cappé et al. 2008). It starts with a component
 * on each region and a wide one about the origin. Its samples serve only the fit, so the estimate stays unbiased.
 */
public final class MixtureFit {
    private static final int MOST_ROUNDS = 8;
    private static final int ROUND_BATCHES = 4;
    /** The share of each of the two wider parts, which bound the weights of failures that the fit has missed. */
    private static final double GUARD = 0.08;
    /** A fit rests on failures worth this many of equal weight, for each dimension, unless that takes too long. */
    private static final int EFFECTIVE_FAILURES = 12;

    private static final int MOST_BATCHES = 512;
    /** A failure whose weight is this many times the probability lies where the mixture is too thin. */
    private static final double HEAVY = 300;

    private final JobContext context;
    private final double target;
    private final RegionSearch search;
    private final RandomStream stream;
    private final List<double[]> witnesses;
    private final MixtureComponent wide;
    private List<MixtureComponent> components = new ArrayList<>();
    private int regionsUsed;

    private record Hit(double[] point, double weight) {}

    /** The witnesses are failing points found by other means, which the mixture must cover. */
    public MixtureFit(JobContext context, double target, RegionSearch search, List<double[]> witnesses) {
        this.context = context;
        this.target = target;
        this.search = search;
        this.witnesses = witnesses;
        stream = context.stream(context.newStage(), 0);
        List<Region> regions = search.regions();
        double nearest = regions.stream().mapToDouble(Region::edge).min().orElseThrow();
        wide = MixtureComponent.round(
                context.dimension(), Math.sqrt(1 + nearest * nearest / context.dimension()), GUARD);
        components.add(wide);
        double total = regions.stream().mapToDouble(Region::mass).sum();
        for (Region region : regions) {
            components.add(MixtureComponent.at(
                    region.middle(), region.across(), 0.6 * region.mass() / total + 0.4 / regions.size()));
        }
        regionsUsed = regions.size();
    }

    public List<MixtureComponent> components() {
        return components;
    }

    public Mixture mixture() {
        List<MixtureComponent> all = new ArrayList<>(components);
        double widening = 1 + 0.8 / Math.sqrt(context.dimension());
        for (MixtureComponent part : components) {
            if (part.share() > 0.02) {
                all.add(new MixtureComponent(
                        part.direction(),
                        part.distance(),
                        Math.max(part.along(), 1.3),
                        Math.max(part.across(), 1) * widening,
                        GUARD * part.share()));
            }
        }
        all.add(wide);
        return new Mixture(all);
    }

    /** Fits in rounds, until the weights are even and the fit has stopped moving. */
    public void adapt() {
        double precision = Math.min(0.15, 1 / Math.sqrt(EFFECTIVE_FAILURES * context.dimension()));
        double forPrecision = 0;
        for (int round = 0; round < MOST_ROUNDS && !context.isCancelled(); round++) {
            Mixture mixture = mixture();
            Moments weights = new Moments();
            // Each component needs failures in proportion to the dimension to fix its centre.
            int batches =
                    Math.max(ROUND_BATCHES << round / 2, Math.min(components.size() * context.dimension() / 24, 64));
            List<Hit> hits = sample(mixture, (int) Math.max(batches, forPrecision), weights);
            if (hits.isEmpty()) {
                continue;
            }
            forPrecision = Math.min(
                    Math.min(1.5 * weights.needed(precision), 4.0 * weights.count()) / JobContext.BATCH, MOST_BATCHES);
            Hit heaviest = hits.get(0);
            for (Hit hit : hits) {
                heaviest = hit.weight() > heaviest.weight() ? hit : heaviest;
            }
            double[] missed = weights.isDominated() ? heaviest.point() : uncoveredWitness(mixture, weights.mean());
            double moved = refit(hits);
            if (missed != null) {
                cover(missed);
            } else if (moved < 0.6
                    && weights.variation() < precision
                    && 10 * weights.mean() > search.modeProbability()) {
                return;
            }
        }
    }

    private List<Hit> sample(Mixture mixture, int batches, Moments weights) {
        Evaluator evaluator = context.guide(0);
        List<Hit> hits = new ArrayList<>();
        for (int batch = 0; batch < batches; batch++) {
            mixture.draw(stream, evaluator.u(), JobContext.BATCH);
            evaluator.judge(JobContext.BATCH, target);
            double[] weight = mixture.weights(evaluator.u(), JobContext.BATCH);
            weights.addTrials(JobContext.BATCH);
            for (int i = 0; i < JobContext.BATCH; i++) {
                if (evaluator.trials().endurance()[i] < target && weight[i] > 0) {
                    hits.add(new Hit(evaluator.point(i), weight[i]));
                    weights.add(weight[i]);
                }
            }
        }
        return hits;
    }

    private double[] uncoveredWitness(Mixture mixture, double probability) {
        List<double[]> uncovered = witnesses.stream()
                .filter(point -> mixture.weight(point) > HEAVY * probability)
                .toList();
        return uncovered.size() > witnesses.size() / 20 ? uncovered.get(stream.below(uncovered.size())) : null;
    }

    /** Adds a component for a failing point where the mixture is too thin, and says whether there was one to add. */
    public boolean cover(double[] point) {
        search.follow(point);
        List<Region> regions = search.regions();
        double share = 1.0 / (components.size() + 2);
        if (regions.size() > regionsUsed) {
            Region region = regions.get(regionsUsed++);
            return components.add(MixtureComponent.at(region.middle(), region.across(), share));
        }
        return point.length <= MixtureComponent.FEW_DIMENSIONS && components.add(MixtureComponent.at(point, 1, share));
    }

    /** One step. Returns how far the centres moved, on average over the failures. */
    private double refit(List<Hit> hits) {
        // Capping the few largest weights keeps one sample from dragging a component away.
        double[] sorted = hits.stream().mapToDouble(Hit::weight).sorted().toArray();
        double cap = sorted[sorted.length - 1 - (int) Math.sqrt(sorted.length) / 8];
        List<Tally> tallies = components.stream().map(Tally::new).toList();
        double[] claims = new double[tallies.size()];
        for (Hit hit : hits) {
            double squaredLength = Points.dot(hit.point(), hit.point());
            double top = Double.NEGATIVE_INFINITY;
            for (int c = 0; c < claims.length; c++) {
                claims[c] = tallies.get(c).logClaim(hit.point(), squaredLength);
                top = Math.max(top, claims[c]);
            }
            double sum = 0;
            for (int c = 0; c < claims.length; c++) {
                claims[c] = claims[c] < top - 12 ? 0 : Math.exp(claims[c] - top);
                sum += claims[c];
            }
            for (int c = 0; c < claims.length; c++) {
                if (claims[c] > 0) {
                    tallies.get(c).add(hit.point(), squaredLength, Math.min(hit.weight() / cap, 1) * claims[c] / sum);
                }
            }
        }
        double total = tallies.stream().mapToDouble(tally -> tally.mass).sum();
        List<MixtureComponent> fitted = new ArrayList<>();
        double moved = 0;
        for (Tally tally : tallies) {
            double share = tally.mass / total;
            // A component that found no failure at all may yet stand on a thin region that matters.
            if (share > 1e-5 || tally.mass == 0) {
                MixtureComponent next =
                        tally.fitted((tally.mass == 0 ? tally.old.share() : 0.9 * share) + 0.1 / tallies.size());
                fitted.add(next);
                moved += share
                        * (Points.distance(next.centre(), tally.old.centre())
                                + Math.sqrt(context.dimension()) * Math.abs(next.across() - tally.old.across())
                                + Math.abs(next.share() - tally.old.share()));
            }
        }
        components = fitted;
        return moved;
    }

    /** The failures that one component claims. */
    private static final class Tally {
        private final MixtureComponent old;
        private final double logScale;
        private final double[] sum;
        private double mass;
        private double squaredWeights;
        private double squaresAcross;

        Tally(MixtureComponent old) {
            this.old = old;
            logScale = old.logScale();
            sum = new double[old.direction().length];
        }

        double logClaim(double[] point, double squaredLength) {
            return logScale + old.exponent(Points.dot(old.direction(), point), squaredLength);
        }

        void add(double[] point, double squaredLength, double weight) {
            double along = Points.dot(old.direction(), point);
            mass += weight;
            squaredWeights += weight * weight;
            squaresAcross += weight * (squaredLength - along * along);
            for (int k = 0; k < sum.length; k++) {
                sum[k] += weight * point[k];
            }
        }

        /** Each change is shrunk by the part of it that sampling noise explains, after James and Stein. */
        MixtureComponent fitted(double share) {
            double effective = squaredWeights > 0 ? mass * mass / squaredWeights : 0;
            if (effective < 3) {
                return old.withShare(share);
            }
            int across = Math.max(sum.length - 1, 1);
            double variance = old.across() * old.across();
            double[] mean = Arrays.stream(sum).map(each -> each / mass).toArray();
            double alongChange = Points.dot(old.direction(), mean) - old.distance();
            double[] sideways = Points.plus(mean, -Points.dot(old.direction(), mean), old.direction());
            double sidewaysShare = signal(Points.dot(sideways, sideways), across * variance / effective);
            double[] centre = Points.plus(
                    Points.times(
                            old.distance()
                                    + alongChange
                                            * signal(alongChange * alongChange, old.along() * old.along() / effective),
                            old.direction()),
                    sidewaysShare,
                    sideways);
            double observed = (squaresAcross / mass - sidewaysShare * Points.dot(sideways, sideways)) / across;
            double change = observed - variance;
            variance += change * signal(change * change, 2 * variance * variance / (across * effective));
            return new MixtureComponent(
                    Points.direction(centre),
                    Points.norm(centre),
                    old.along(),
                    MixtureComponent.safeAcross(variance, observed, sum.length),
                    share);
        }

        private static double signal(double observed, double noise) {
            return observed > noise ? 1 - noise / observed : 0;
        }
    }
}
