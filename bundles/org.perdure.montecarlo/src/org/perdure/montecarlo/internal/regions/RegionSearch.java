package org.perdure.montecarlo.internal.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.perdure.montecarlo.Problem;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.montecarlo.internal.evaluation.WorkerThreads;
import org.perdure.montecarlo.internal.regions.DesignPointSearch.DesignPoint;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.probability.RandomStream;

/**
 * Finds the separate regions of failure. Failing points come from a descent and from samples with a widened spread.
 * Each that lies behind no known region starts a search for a design point; where a kink or a jump defeats that,
 * Markov chains find the region's centre instead.
 */
public final class RegionSearch {
    static final int MOST_REGIONS = 128;

    private static final int PROBE_BATCHES = 4;
    private static final int MOST_REPEATS = 10;
    private static final int MOST_REPEATED_SETTLINGS = 3;
    private static final int RAY_POINTS = 12;
    private static final int SETTLING_CHAINS = 32;
    private static final int TEST_SAMPLES = 48;
    private static final int MOST_SETTLING_STEPS = 240;
    /** The sum of squared spreads after which chains have forgotten their start. */
    private static final double MIXING = 8;

    /**
     * A region, which lies beyond the plane at the distance edge along its direction.
     *
     * @param exact whether the edge is a design point
     */
    public record Region(double[] direction, double edge, double centre, double across, boolean exact) {
        public boolean covers(double[] point, double slack) {
            return Points.dot(direction, point) >= edge - slack;
        }

        public double[] middle() {
            return Points.times(centre, direction);
        }

        /** Its probability, to first order. */
        public double mass() {
            return StandardNormal.cdf(-edge);
        }
    }

    private final JobContext context;
    private final double target;
    private final boolean precise;
    private final Evaluator evaluator;
    private final DesignPointSearch search;
    private final RandomStream stream;
    private final List<Region> regions = new ArrayList<>();
    private final Optional<DesignPoint> fromOrigin;
    private int repeatedSettlings;
    private double modeProbability;

    public RegionSearch(JobContext context, double target, boolean precise) {
        this.context = context;
        this.target = target;
        this.precise = precise;
        evaluator = precise ? context.evaluator(0) : context.guide(0);
        search = new DesignPointSearch(evaluator, target, precise);
        stream = context.stream(context.newStage(), 0);
        fromOrigin = search.from(new double[context.dimension()]);
        fromOrigin.filter(this::isUsable).ifPresent(point -> regions.add(regionAt(point)));
    }

    Optional<DesignPoint> fromOrigin() {
        return fromOrigin;
    }

    public List<Region> regions() {
        return List.copyOf(regions);
    }

    public void explore(SubsetDescent descent) {
        double depth = -StandardNormal.quantile(Math.min(descent.probability(), 0.1));
        if (!descent.reachedFailure()) {
            depth = fromOrigin.map(DesignPoint::beta).filter(beta -> beta > 0).orElse(8.0);
        }
        List<double[]> starts = new ArrayList<>(descent.failures());
        List<Problem> modes = context.problem().modes();
        double known = descent.reachedFailure() ? descent.probability() : 0;
        context.workers()
                .runUnkept(new WorkerThreads.Round<>(
                        0,
                        modes.size(),
                        (worker, mode) -> exploreMode(context.on(modes.get((int) mode), context.variables()), known),
                        alone -> {
                            modeProbability = Math.max(modeProbability, alone.modeProbability);
                            alone.regions.forEach(region -> addIfNew(region, 0.5));
                        }));
        if (regions.isEmpty()) {
            settleAmong(descent);
        }
        // A plane at the depth found so far is crossed by 1 % to 25 % of these samples, in any dimension.
        for (int batch = 0; batch < PROBE_BATCHES; batch++) {
            probe(Math.max(depth / (2.2 - 0.5 * batch), 1.3 + 0.4 * batch), starts);
        }
        List<double[]> tried = new ArrayList<>();
        int repeats = 0;
        while (repeats < MOST_REPEATS && regions.size() < MOST_REGIONS && !context.isCancelled()) {
            starts.removeIf(start -> regions.stream().anyMatch(region -> region.covers(start, 0.1)));
            if (starts.isEmpty()) {
                return;
            }
            // By turns, the likeliest start and the one that points farthest from all that was tried.
            double[] start = starts.stream()
                    .min(Comparator.comparingDouble(
                            point -> tried.size() % 2 == 0 ? Points.norm(point) : likeness(point, tried)))
                    .orElseThrow();
            starts.remove(start);
            tried.add(Points.direction(start));
            repeats = follow(start) ? 0 : repeats + 1;
        }
    }

    /** One way to fail, by its own margin, as far as it could matter beside the probability already known. */
    private RegionSearch exploreMode(JobContext mode, double known) {
        RegionSearch alone = new RegionSearch(mode, target, precise);
        if (alone.regions.isEmpty()) {
            SubsetDescent descent = SubsetDescent.run(mode, target, Math.max(known / 1000, SubsetDescent.FLOOR));
            alone.settleAmong(descent);
            alone.modeProbability = descent.reachedFailure() ? descent.probability() : 0;
        }
        return alone;
    }

    private void settleAmong(SubsetDescent descent) {
        if (descent.reachedFailure() && !precise) {
            regions.add(settle(descent.failures()));
        }
    }

    /** The largest rough probability of a single way to fail, among those that needed a descent. */
    public double modeProbability() {
        return modeProbability;
    }

    private void probe(double spread, List<double[]> failing) {
        evaluator.drawNormals(stream, JobContext.BATCH);
        for (double[] coordinate : evaluator.u()) {
            for (int i = 0; i < JobContext.BATCH; i++) {
                coordinate[i] *= spread;
            }
        }
        double[] margins = evaluator.margins(JobContext.BATCH, target);
        for (int i = 0; i < JobContext.BATCH; i++) {
            if (margins[i] < 0) {
                failing.add(evaluator.point(i));
            }
        }
    }

    private double likeness(double[] point, List<double[]> tried) {
        double most = Double.NEGATIVE_INFINITY;
        for (double[] direction : tried) {
            most = Math.max(most, Points.dot(direction, point));
        }
        for (Region region : regions) {
            most = Math.max(most, Points.dot(region.direction(), point));
        }
        return most / Points.norm(point);
    }

    /** Looks for the region that a failing point belongs to, and says whether it is a new one. */
    boolean follow(double[] failing) {
        double[] start = nearestOnRay(failing);
        Optional<Region> found = search.from(start).filter(this::isUsable).map(RegionSearch::regionAt);
        if (found.isPresent() && addIfNew(found.get(), 0.5)) {
            return true;
        }
        if (found.isPresent() && found.get().covers(start, 1) || repeatedSettlings >= MOST_REPEATED_SETTLINGS) {
            return false;
        }
        Region settled = settle(List.<double[]>of(start));
        boolean isNew = settled.centre() < DesignPointSearch.FARTHEST
                && addIfNew(settled, 1 + 1.5 * Math.sqrt(start.length / (double) SETTLING_CHAINS));
        repeatedSettlings += isNew ? 0 : 1;
        return isNew;
    }

    private boolean addIfNew(Region region, double apart) {
        return regions.size() < MOST_REGIONS
                && regions.stream().allMatch(known -> Points.distance(known.middle(), region.middle()) > apart)
                && regions.add(region);
    }

    /** Half the samples about a flat surface fail. At a corner or on a thin band few do, and the design point is a poor centre. */
    private boolean isUsable(DesignPoint point) {
        if (precise || point.beta() <= 0) {
            return point.beta() > 0;
        }
        evaluator.drawNormals(stream, TEST_SAMPLES);
        for (int k = 0; k < point.direction().length; k++) {
            for (int i = 0; i < TEST_SAMPLES; i++) {
                evaluator.u()[k][i] += point.beta() * point.direction()[k];
            }
        }
        return Arrays.stream(evaluator.margins(TEST_SAMPLES, target), 0, TEST_SAMPLES)
                        .filter(margin -> margin < 0)
                        .count()
                >= TEST_SAMPLES / 8;
    }

    private static Region regionAt(DesignPoint point) {
        return new Region(point.direction(), point.beta(), point.beta(), 1, true);
    }

    private double[] nearestOnRay(double[] failing) {
        List<double[]> points = new ArrayList<>();
        for (int i = 1; i < RAY_POINTS; i++) {
            points.add(Points.times(i / (double) RAY_POINTS, failing));
        }
        double[] margins = evaluator.margins(points, target);
        for (int i = 0; i < margins.length; i++) {
            if (margins[i] < 0) {
                return points.get(i);
            }
        }
        return failing;
    }

    /** Chains that may not leave the failure region drift to its likeliest part. */
    private Region settle(List<double[]> starts) {
        double[] start = starts.get(0);
        MarkovChains chains = new MarkovChains(evaluator, target, SETTLING_CHAINS);
        for (int chain = 0; chain < SETTLING_CHAINS; chain++) {
            chains.start(chain, starts.get(chain * starts.size() / SETTLING_CHAINS), -1);
        }
        double spread = 0.3;
        double mixed = 0;
        for (int step = 0; step < MOST_SETTLING_STEPS && mixed < MIXING; step++) {
            mixed += spread * spread;
            spread = chains.step(stream, spread, 0);
        }
        double[] mean = new double[start.length];
        for (int chain = 0; chain < SETTLING_CHAINS; chain++) {
            mean = Points.plus(mean, 1.0 / SETTLING_CHAINS, Points.column(chains.states(), chain));
        }
        double[] direction = Points.direction(mean);
        double edge = Double.POSITIVE_INFINITY;
        double squares = 0;
        for (int chain = 0; chain < SETTLING_CHAINS; chain++) {
            double[] state = Points.column(chains.states(), chain);
            double along = Points.dot(direction, state);
            edge = Math.min(edge, along);
            squares += Points.dot(state, state) - along * along;
        }
        double across = Math.sqrt(squares / SETTLING_CHAINS / Math.max(start.length - 1, 1));
        // Chains that parted for several regions have a mean near the origin, whose plane must not cover every point.
        double reach = Math.sqrt(Math.max(Points.dot(mean, mean) + (across * across - 1) * (start.length - 1), 1));
        return new Region(
                direction,
                Math.max(edge, 0.75 * Math.min(Points.norm(start), reach)),
                Points.norm(mean),
                MixtureComponent.safeAcross(across * across, across * across, start.length),
                false);
    }
}
