package org.perdure.maps.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.analysis.Diagnoses;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.Illustration;
import org.perdure.analysis.result.MapResult;
import org.perdure.analysis.result.RiskResult;
import org.perdure.analysis.result.Verdict;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.maps.HotSpots;
import org.perdure.maps.MapLayers;
import org.perdure.maps.NominalPass;
import org.perdure.montecarlo.DiagnosticCount;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.IntervalEstimate;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.WeightedSites;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.numerics.search.Bracket;
import org.perdure.numerics.search.SafeSet;
import org.perdure.numerics.search.SafeSetSearch;
import org.perdure.numerics.search.SafeSetSearch.Extent;
import org.perdure.numerics.search.SafeSetSearch.Margins;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.NodeMap;
import org.perdure.study.binding.StudyBinder;
import org.perdure.study.evaluation.CriticalPlanes;
import org.perdure.study.part.Body;
import org.perdure.study.part.Region;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.AnomalyPopulation;

/**
 * The risk that a population of anomalies breaks a whole component. With λ the expected number of anomalies that would fail,
 * it is 1 − exp(−λ): exact if they fail independently, and an upper bound if they share their random inputs.
 */
public final class RiskRun {
    private static final int SCAN_STEPS = 24;
    private static final int CELLS_PER_STEP = 1024;

    /** A lesser share of the risk is not worth a diagnostic. */
    private static final double NOTABLE = 0.01;

    private static final int CURVE_POINTS = 4;
    private static final int PLACES_AT_ONCE = 160;
    /** With fewer nodes each part scans them all, so that it can go on to its share of the sampling. */
    private static final int LEAST_DEALT = 20_000;

    private final StudyBinder study;
    private final BoundAssessment assessment;
    private final NominalPass pass;
    private final NodeMap map;
    private final NodeMap.Anomalies anomalies;
    private final List<AnomalySource> sources;
    /** The first, which says what kind of size all give. */
    private final AnomalyPopulation population;

    private final Body body;
    private final double smallest;
    private final double largest;
    private final Diagnoses diagnoses;

    /** The least size that fails nominally, and the site at which it does. */
    private record Critical(double size, double[] row) {}

    public RiskRun(StudyBinder study, BoundAssessment assessment, JobService service, Job job) {
        this.study = study;
        this.assessment = assessment;
        pass = new NominalPass(service, job);
        map = assessment.map().orElseThrow();
        anomalies = map.anomalies().orElseThrow();
        population = anomalies.populations().get(0);
        body = map.sites().body();
        sources = anomalies.populations().stream()
                .map(each -> AnomalySource.of(each, body, map.sites().zone(), anomalies.density()))
                .toList();
        int power = population.measure() == Measure.AREA ? 2 : 1;
        smallest = sources.stream().mapToDouble(AnomalySource::smallest).min().orElseThrow();
        largest = Math.max(Math.pow(HotSpots.diagonal(body), power), population.lastSize());
        diagnoses = new Diagnoses(assessment);
    }

    public AssessmentResult run() {
        MapLayers layers = new MapLayers(assessment, CriticalPlanes.Purpose.OTHER_VALUES);
        List<Critical> critical = criticalSizes(layers);

        Output permissible = Output.of(
                "permissible_" + population.sizeKey(), population.measure(), "largest anomaly that lasts nominally");
        lay(layers, permissible, critical);
        List<Integer> ranked = IntStream.range(0, critical.size())
                .boxed()
                .sorted(Comparator.comparingDouble(place -> critical.get(place).size()))
                .toList();

        // A zone within the part has no surface to hold anomalies.
        boolean isEmpty = sources.stream()
                .allMatch(source -> Arrays.stream(source.amounts()).sum() == 0);
        Optional<RiskResult> risk =
                pass.job().isCancelled() || isEmpty ? Optional.empty() : Optional.of(risk(layers, critical));
        boolean partial = pass.job().isCancelled();
        if (partial) {
            diagnoses.add(Job.INTERRUPTED);
        }
        MapResult mapped = layers.result(
                ranked.isEmpty() ? List.of(0) : layers.hotSpots(ranked),
                Map.of(),
                Optional.empty(),
                partial,
                Optional.empty());

        return new AssessmentResult(
                assessment.name(),
                assessment.mechanism().id(),
                assessment.subject().words(),
                assessment.request().criterion(),
                verdict(risk, critical),
                Optional.empty(),
                Map.of(
                        permissible,
                        mapped.worst().layer(permissible.key()).orElseThrow().at(0)),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                rules(),
                diagnoses.closed(),
                List.of(),
                Optional.of(mapped),
                risk,
                () -> Illustration.NONE);
    }

    private void lay(MapLayers layers, Output permissible, List<Critical> critical) {
        layers.lay(
                permissible.key(),
                permissible.measure(),
                critical.size(),
                place -> critical.get(place).size() <= smallest
                        ? 0
                        : critical.get(place).size());
        sources.stream()
                .filter(source -> !source.isSurface())
                .forEach(source -> layers.lay(
                        "risk_density",
                        AnomalyPopulation.Basis.VOLUME.measure(),
                        critical.size(),
                        place -> source.scale()
                                / body.options().copies()
                                * Math.max(
                                        source.population()
                                                .countAbove(critical.get(place).size()),
                                        1e-100)));
        layers.describe(critical.stream().map(Critical::row).toList());
    }

    private List<String> rules() {
        List<String> rules = new ArrayList<>(assessment.rules());
        rules.replaceAll(rule -> rule.replace("is the place", "is the anomaly").replace("each node", "each anomaly"));
        rules.removeIf(rule -> rule.contains("quantiles"));
        sources.forEach(source -> rules.add("anomalies lie evenly in the "
                + (source.isSurface() ? "free surface" : "volume") + ", and do not interact"));
        return rules;
    }

    private Optional<Verdict> verdict(Optional<RiskResult> risk, List<Critical> critical) {
        if (assessment.request().criterion().maxFailureProbability().isEmpty()) {
            // The nominal part has no anomaly.
            return Optional.of(Verdict.REJECTED)
                    .filter(any -> critical.stream().anyMatch(each -> each.size() <= smallest));
        }
        return assessment.request().criterion().maxFailureProbability().stream()
                .mapToObj(limit -> pass.job().isCancelled() || risk.isEmpty()
                        ? Verdict.UNDECIDED
                        : Verdict.of(risk.get().failure(), limit))
                .findFirst();
    }

    private List<Critical> criticalSizes(MapLayers layers) {
        return pass.inBlocks(
                layers.sites(assessment),
                PLACES_AT_ONCE,
                this::criticalSizesAt,
                () -> new RoundFormat<>(
                        "critical sizes", Codec.of(Critical.class).inList(), layers.size() >= LEAST_DEALT));
    }

    /** Each site's first failing size counts, since a crack that starts open may outlast a smaller one that is not. */
    private List<Critical> criticalSizesAt(List<Site> places) {
        List<double[]> rows = places.stream()
                .flatMap(place -> place.rows().stream())
                .map(double[]::clone)
                .toList();
        Bracket sizes = new Bracket(smallest, largest);
        double cells = SCAN_STEPS * CELLS_PER_STEP;
        Margins margins = (sites, at) -> {
            for (int k = 0; k < sites.length; k++) {
                rows.get(sites[k])[anomalies.slot()] = sizes.at(at[k] / cells);
            }
            return NominalPass.evaluate(
                            assessment,
                            List.of(new Site(
                                    Arrays.stream(sites).mapToObj(rows::get).toList())),
                            false)
                    .stream()
                    .mapToDouble(NominalPass.Outcome::margin)
                    .toArray();
        };
        SafeSetSearch search = new SafeSetSearch(rows.size(), 1)
                .scan(SafeSetSearch.grid(SCAN_STEPS, CELLS_PER_STEP), Extent.TO_FIRST_FAILURE, margins)
                .narrow(1, 0, margins);
        Iterator<Critical> bySite = IntStream.range(0, rows.size())
                .mapToObj(site -> {
                    SafeSet safe = search.safeSet(site);
                    double lasting = safe.safeAtLowEnd()
                            ? safe.lowestEdge().map(SafeSet.Edge::safe).orElse(cells)
                            : 0;
                    return new Critical(sizes.at(lasting / cells), rows.get(site));
                })
                .iterator();
        return places.stream()
                .map(place -> Collections.min(
                        Stream.generate(bySite::next).limit(place.rows().size()).toList(),
                        Comparator.comparingDouble(Critical::size)))
                .toList();
    }

    private RiskResult risk(MapLayers layers, List<Critical> critical) {
        double copies = body.options().copies();
        List<Region> regions = body.options().regions().isEmpty()
                ? Region.bands(body, Measure.LENGTH.unit(study.units()))
                : body.options().regions();
        WeightedSites sampler = new AnomalySampler(
                assessment,
                layers,
                regions,
                sources,
                critical.stream().mapToDouble(Critical::size).toArray());
        SamplingPlan plan = withCurve(assessment.request().plan());
        Supplier<WeightedSites.Sum> inspected =
                pass.job().apart(() -> pass.service().sum(assessment.model(), sampler, plan, pass.job()));
        Optional<WeightedSites.Sum> uninspected = assessment
                .model()
                .withoutInspections()
                .map(model -> pass.service().sum(model, sampler, plan, pass.job()));
        WeightedSites.Sum sum = inspected.get();
        warn(sum, plan.effort());
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int k = 0; k <= regions.size(); k++) {
            double share = sum.byTag().get(AnomalySampler.FIRST_REGION + k);
            if (k < regions.size() || share > 0) {
                shares.merge(k < regions.size() ? regions.get(k).name() : "elsewhere", share, Double::sum);
            }
        }
        List<Double> lives = plan.life().map(SamplingPlan.LifeQuestions::lives).orElse(List.of());

        return new RiskResult(
                probability(sum.total()),
                uninspected.map(other -> probability(other.total())),
                IntStream.range(0, lives.size())
                        .mapToObj(k -> new RiskResult.Point(
                                new Figure(
                                        lives.get(k),
                                        assessment
                                                .request()
                                                .lifeScale()
                                                .orElseThrow()
                                                .measure()),
                                probability(sum.curve().get(k))))
                        .toList(),
                shares,
                new Figure(copies * volume(), MapResult.VOLUME),
                expected(false),
                sources.stream()
                        .filter(AnomalySource::isSurface)
                        .findFirst()
                        .map(source -> new RiskResult.Surface(
                                new Figure(
                                        copies * Arrays.stream(source.amounts()).sum(), Measure.AREA),
                                expected(true),
                                sum.byTag().get(AnomalySampler.IN_SURFACE))),
                plan.seed(),
                sum.evaluations());
    }

    private double volume() {
        double[] volumes = body.mesh().volumes().ofCells();
        return IntStream.range(0, volumes.length)
                .filter(cell -> map.sites().zone().holdsCell(body, cell))
                .mapToDouble(cell -> volumes[cell])
                .sum();
    }

    private double expected(boolean inSurface) {
        return sources.stream()
                .filter(source -> source.isSurface() == inSurface)
                .mapToDouble(AnomalySource::expected)
                .sum();
    }

    private static SamplingPlan withCurve(SamplingPlan plan) {
        List<Double> even = IntStream.rangeClosed(1, CURVE_POINTS)
                .mapToObj(k -> plan.target() * k / CURVE_POINTS)
                .toList();
        return new SamplingPlan(
                plan.effort(),
                plan.seed(),
                plan.target(),
                plan.life()
                        .map(asked -> asked.lives().isEmpty()
                                ? new SamplingPlan.LifeQuestions(even, List.of(), Optional.empty())
                                : asked),
                false);
    }

    private static Probability probability(IntervalEstimate count) {
        return new Probability(-Math.expm1(-count.value()), -Math.expm1(-count.low()), -Math.expm1(-count.high()));
    }

    private void warn(WeightedSites.Sum sum, Effort effort) {
        Map<Diagnostic, Double> shares = new LinkedHashMap<>();
        shares.put(
                Diagnostic.caution(
                        "beyond-population",
                        "The anomaly is larger than the population's last row, beyond which its slope is carried on."),
                sum.byTag().get(AnomalySampler.BEYOND_LAST));
        shares.put(
                Diagnostic.caution(
                        "beyond-population",
                        "The anomaly is smaller than the population's first row, before which its slope is carried on."),
                sum.byTag().get(AnomalySampler.BEFORE_FIRST));
        shares.put(
                Diagnostic.invalid(
                        "fails-without-anomaly",
                        "Even the smallest anomalies fail, so the part may fail without any, and this risk is too low; map its probability of failure."),
                sum.byTag().get(AnomalySampler.NEAR_SMALLEST));
        shares.putAll(sum.causes());
        shares.forEach((diagnostic, share) -> {
            if (share >= NOTABLE) {
                diagnoses.add("", new DiagnosticCount(diagnostic, "", Double.NaN, share), true);
            }
        });
        if (!sum.settled() && !pass.job().isCancelled()) {
            diagnoses.add(effort.unsettled());
        }
    }
}
