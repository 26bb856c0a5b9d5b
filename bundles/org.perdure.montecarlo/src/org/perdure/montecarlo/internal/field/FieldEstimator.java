package org.perdure.montecarlo.internal.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Evidence;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.ProblemField;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.montecarlo.internal.evaluation.Evaluator;
import org.perdure.montecarlo.internal.evaluation.JobContext;
import org.perdure.montecarlo.internal.evaluation.Points;
import org.perdure.montecarlo.internal.evaluation.ProgressMeter;
import org.perdure.montecarlo.internal.evaluation.WorkerThreads;
import org.perdure.montecarlo.internal.regions.RegionSearch.Region;
import org.perdure.montecarlo.internal.statistics.Intervals;
import org.perdure.montecarlo.internal.updating.ConditionalEstimator;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.probability.RandomStream;

/**
 * The probability of failure at every place of a field. Like sites fail in like ways, so a few pilots are searched for every
 * way to fail, and the directions of their design points are probed at all sites. Each site then gets design points and
 * samples of its own. One that defeats this goes to the full estimator.
 */
public final class FieldEstimator {
    private static final int MOST_PLACES_AT_ONCE = 64;
    private static final int LEAST_BLOCKS = 12;
    private static final int PILOTS_AT_ONCE = 16;
    private static final int MOST_PILOTS = 192;
    private static final int PLACES_PER_PILOT = 24;
    private static final int RANDOM_PROBES = 48;
    private static final int MOST_DIRECTIONS = 48;
    private static final int MOST_FURTHER_SEARCHES = 5;
    /** The cosine above which two directions count as one. */
    private static final double SAME = 0.96;
    /** The factor by which a first-order probability is taken to be wrong at most. */
    private static final double DOUBT = 30;

    private final JobContext context;
    private final ProblemField field;
    private final ProblemField.Question question;
    private final double target;
    private final double farthest;
    private final double reach;
    private final int placesAtOnce;
    private final List<double[]> directions = new ArrayList<>();

    public FieldEstimator(JobContext context, ProblemField field, ProblemField.Question question) {
        this.context = context;
        this.field = field;
        this.question = question;
        target = question.plan().target();
        farthest = -StandardNormal.quantile(question.floor() / DOUBT);
        reach = farthest + 1;
        placesAtOnce = Math.min(1 + field.places().size() / LEAST_BLOCKS, MOST_PLACES_AT_ONCE);
    }

    /** After a cancellation, the findings are those of the first places. */
    public List<ProblemField.Finding> run() {
        question.directions()
                .forEach(each -> directions.add(
                        each.stream().mapToDouble(Double::doubleValue).toArray()));
        if (directions.isEmpty()) {
            pilot();
        }
        List<ProblemField.Finding> findings = new ArrayList<>();
        ProgressMeter meter = new ProgressMeter(context.workers().job());
        int count = field.places().size();
        context.run(
                new WorkerThreads.Round<>(0, (count + placesAtOnce - 1) / placesAtOnce, this::block, some -> {
                    findings.addAll(some);
                    meter.update(findings.size(), count, () -> null);
                }),
                () -> new RoundFormat<>(
                        question + " " + count,
                        Codec.of(ProblemField.Finding.class).inList(),
                        true));
        return findings;
    }

    public List<List<Double>> directions() {
        pilot();
        return directions.stream()
                .map(each -> DoubleStream.of(each).boxed().toList())
                .toList();
    }

    private void pilot() {
        int places = field.places().size();
        int pilots = Math.min(Math.min(places, MOST_PILOTS), 4 + places / PLACES_PER_PILOT);
        List<JobContext> ways = new ArrayList<>(List.of(context));
        field.problem().modes().forEach(mode -> ways.add(context.on(mode, context.variables())));
        List<Region> found = new ArrayList<>();
        context.run(
                new WorkerThreads.Round<>(
                        0,
                        (pilots + PILOTS_AT_ONCE - 1) / PILOTS_AT_ONCE,
                        (worker, block) -> {
                            // The golden ratio spreads the pilots over any regular order of the places.
                            List<Site> sites = IntStream.range(
                                            (int) block * PILOTS_AT_ONCE,
                                            Math.min((int) (block + 1) * PILOTS_AT_ONCE, pilots))
                                    .mapToObj(k -> field.places()
                                            .get(pilots == places ? k : (int) (k * 0.6180339887498949 % 1 * places)))
                                    .toList();
                            return explore(ways, worker, sites, context.stream(-2, block));
                        },
                        found::addAll),
                () -> new RoundFormat<>(
                        "pilots " + question, Codec.of(Region.class).inList(), false));
        found.sort(Comparator.comparingDouble(Region::edge));
        for (double same = SAME;
                directions.isEmpty() && !found.isEmpty() || directions.size() > MOST_DIRECTIONS;
                same -= 0.02) {
            directions.clear();
            for (Region region : found) {
                addDirection(region.direction(), same);
            }
        }
        // One variable alone can fail a part, by an impossible draw.
        Points.axes(context.dimension()).forEach(axis -> addDirection(axis, SAME));
    }

    private void addDirection(double[] direction, double same) {
        if (directions.stream().allMatch(known -> Points.dot(known, direction) < same)) {
            directions.add(direction);
        }
    }

    /** Looks farther out than a site's own search does, since other sites are nearer to failure. */
    private List<Region> explore(List<JobContext> ways, int worker, List<Site> constants, RandomStream stream) {
        List<SiteRegions> sites =
                constants.stream().map(each -> new SiteRegions(each, reach + 3)).toList();
        for (JobContext way : ways) {
            searchFromOrigin(new FieldEvaluator(way.guide(worker), target), sites, reach + 3);
        }
        for (SiteRegions site : sites) {
            List<double[]> random = Points.axes(context.dimension());
            for (int k = 0; k < RANDOM_PROBES; k++) {
                double[] point = new double[context.dimension()];
                stream.normals(point, point.length);
                random.add(Points.direction(point));
            }
            site.aim(random);
        }
        probe(new FieldEvaluator(context.guide(worker), target), sites);
        return sites.stream().flatMap(site -> site.regions().stream()).toList();
    }

    private void searchFromOrigin(FieldEvaluator evaluator, List<SiteRegions> sites, double radius) {
        List<RoughDesignPointSearch> searches = sites.stream()
                .map(site -> new RoughDesignPointSearch(site.site(), new double[context.dimension()], radius))
                .toList();
        evaluator.run(searches);
        IntStream.range(0, sites.size()).forEach(k -> sites.get(k).add(searches.get(k)));
    }

    private static void probe(FieldEvaluator evaluator, List<SiteRegions> sites) {
        evaluator.run(sites);
        for (int round = 0; round < MOST_FURTHER_SEARCHES; round++) {
            Map<RoughDesignPointSearch, SiteRegions> searches = new LinkedHashMap<>();
            sites.forEach(site -> site.nextSearch().ifPresent(search -> searches.put(search, site)));
            evaluator.run(List.copyOf(searches.keySet()));
            searches.forEach((search, site) -> site.add(search));
        }
    }

    private List<ProblemField.Finding> block(int worker, long block) {
        int first = (int) block * placesAtOnce;
        List<SiteRegions> sites =
                field
                        .places()
                        .subList(
                                first,
                                Math.min(first + placesAtOnce, field.places().size()))
                        .stream()
                        .map(site -> new SiteRegions(site, reach))
                        .toList();
        FieldEvaluator evaluator = new FieldEvaluator(context.guide(worker), target);
        searchFromOrigin(evaluator, sites, reach);
        sites.forEach(site -> site.aim(directions));
        probe(evaluator, sites);
        context.evaluator(worker).trials().skipDetails();
        List<ProblemField.Finding> findings = new ArrayList<>();
        for (SiteRegions site : sites) {
            ProblemField.Finding found =
                    estimate(site, context.evaluator(worker), context.stream(-1, first + findings.size()));
            findings.add(new ProblemField.Finding(
                    found.failure(), found.variation(), found.index(), found.evaluations() + site.evaluations()));
        }
        return findings;
    }

    private ProblemField.Finding estimate(SiteRegions site, Evaluator evaluator, RandomStream stream) {
        Probability below = Intervals.unseen(question.floor());
        Optional<Evidence> evidence = context.problem().evidence();
        // Survival, and a crack that was not found, only speak against failure. A measurement may speak for it.
        if (evidence.filter(known -> known.measurements() > 0).isPresent()) {
            return inFull(site, stream, 0);
        }
        if (site.index() > farthest && site.strays().isEmpty()) {
            return new ProblemField.Finding(below, Double.NaN, site.index(), 0);
        }
        double firstOrder = StandardNormal.cdf(-site.index());
        if (evidence.isEmpty()
                && firstOrder > DOUBT * question.ceiling()
                && site.regions().stream().allMatch(Region::exact)) {
            return new ProblemField.Finding(
                    new Probability(firstOrder, question.ceiling(), 1), Double.NaN, site.index(), 0);
        }
        SiteSampling sampling = new SiteSampling(evaluator, site, question, stream, evidence.isPresent());
        ProblemField.Finding found = sampling.estimate().orElseGet(() -> inFull(site, stream, sampling.evaluations()));
        return found.failure().high() < question.floor()
                ? new ProblemField.Finding(below, Double.NaN, found.index(), found.evaluations())
                : found;
    }

    private ProblemField.Finding inFull(SiteRegions site, RandomStream stream, long spent) {
        JobContext alone = new JobContext(
                field.alone().apply(site.site()),
                new WorkerThreads(Runnable::run, new Job(1, progress -> {})),
                stream.bits());
        Effort effort = question.plan().effort();
        Probability failure =
                ConditionalEstimator.estimate(alone, target, effort).failure();
        return new ProblemField.Finding(
                failure,
                failure.isSeen() ? Math.log(failure.high() / failure.low()) / (2 * StandardNormal.Z_95) : Double.NaN,
                -StandardNormal.quantile(Math.min(failure.isSeen() ? failure.value() : failure.high(), 0.999)),
                spent + alone.evaluations());
    }
}
