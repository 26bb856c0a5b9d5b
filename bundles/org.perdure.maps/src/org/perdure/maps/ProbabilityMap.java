package org.perdure.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.analysis.result.MapResult;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Probability;
import org.perdure.montecarlo.ProblemField;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Site;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.request.Request;

/** The probability of failure at every node, with the nodes that may be the worst estimated again, more finely. */
final class ProbabilityMap {
    private static final int MOST_RIVALS = 300;
    private static final double RIVAL_PRECISION = 0.025;
    /** In standard errors. A difference below this may be chance, among so many nodes. */
    private static final double TIED = 5;

    private final List<ProblemField.Finding> findings;
    private final Request request;
    private final int nodes;
    private long evaluations;

    ProbabilityMap(BoundAssessment assessment, List<Site> places, JobService service, Job job) {
        request = assessment.request();
        SamplingPlan plan = request.plan();
        findings = new ArrayList<>(service.map(
                field(assessment.model(), places),
                question(request, plan.effort().precision(), plan.seed()),
                job));
        long spent =
                findings.stream().mapToLong(ProblemField.Finding::evaluations).sum();
        List<Integer> rivals = rivals().stream().limit(MOST_RIVALS).toList();
        if (rivals.size() > 1 && plan.effort().precision() > RIVAL_PRECISION) {
            // Fresh samples, since these nodes were chosen for their high estimates.
            List<ProblemField.Finding> finer = service.map(
                    field(assessment.model(), rivals.stream().map(places::get).toList()),
                    question(request, RIVAL_PRECISION, ~plan.seed()),
                    job);
            IntStream.range(0, finer.size()).forEach(k -> findings.set(rivals.get(k), finer.get(k)));
            spent += finer.stream().mapToLong(ProblemField.Finding::evaluations).sum();
        }
        evaluations = spent;
        nodes = findings.size();
    }

    /** Takes on the results of some places between the nodes. */
    void add(ProbabilityMap between) {
        findings.addAll(between.findings);
        evaluations += between.evaluations;
    }

    /** The reliability index of each place, to a precision of the probability. */
    static List<Double> indices(BoundAssessment assessment, List<Site> places, double precision, NominalPass pass) {
        Request request = assessment.request();
        return pass
                .service()
                .map(
                        field(assessment.model(), places),
                        question(request, precision, request.plan().seed()),
                        pass.job())
                .stream()
                .map(ProblemField.Finding::index)
                .toList();
    }

    static ProblemField field(BoundModel model, List<Site> places) {
        return new ProblemField(model, site -> model.at(() -> site), places);
    }

    private static ProblemField.Question question(Request request, double precision, long seed) {
        SamplingPlan plan = request.plan();
        return new ProblemField.Question(
                new SamplingPlan(plan.effort().auto(precision), seed, plan.target(), Optional.empty(), false),
                request.floor(),
                1);
    }

    /** The places, from the likeliest to fail. */
    private List<Integer> ranked() {
        return IntStream.range(0, findings.size())
                .boxed()
                .sorted(Comparator.comparingDouble(place -> findings.get(place).index()))
                .toList();
    }

    /** Those whose probability cannot be told from the greatest, in their rank. */
    List<Integer> rivals() {
        List<Integer> ranked = ranked();
        return ranked.stream()
                .filter(place -> isTied(findings.get(place), findings.get(ranked.get(0))))
                .toList();
    }

    private static boolean isTied(ProblemField.Finding one, ProblemField.Finding top) {
        if (!top.failure().isSeen()) {
            return one.index() <= top.index() + 0.1;
        }
        double error = Math.max(one.variation(), top.variation());
        return Math.log(top.failure().value() / one.failure().value())
                <= TIED * Math.min(error, 2 * Math.min(one.variation(), top.variation()));
    }

    /** The probability that is shown for a place; zero if it is below the floor, or was not reached. */
    double shown(int place) {
        return place < findings.size() && at(place).failure().isSeen()
                ? at(place).failure().value()
                : 0;
    }

    ProblemField.Finding at(int place) {
        return findings.get(place);
    }

    /** How many places other than one may pass a limit. */
    long doubtful(int except, double limit) {
        return IntStream.range(0, findings.size())
                .filter(place -> place != except && at(place).failure().high() > limit)
                .count();
    }

    void replace(int place, Probability failure) {
        if (failure.isSeen() && failure.high() >= request.floor()) {
            double variation = Math.log(failure.high() / failure.low()) / (2 * StandardNormal.Z_95);
            findings.set(
                    place,
                    new ProblemField.Finding(failure, variation, at(place).index(), 0));
        }
    }

    /** A node below the floor is laid at the floor. */
    MapResult.Sampling layOn(MapLayers layers) {
        int count = findings.size();
        layers.lay(
                MapResult.FAILURE,
                Measure.NUMBER,
                count,
                place -> at(place).failure().isSeen()
                        ? at(place).failure().value()
                        : at(place).failure().high());
        layers.lay(
                MapResult.FAILURE_LOW,
                Measure.NUMBER,
                count,
                place -> at(place).failure().low());
        layers.lay(
                MapResult.FAILURE_HIGH,
                Measure.NUMBER,
                count,
                place -> at(place).failure().high());
        layers.lay(
                "failure_precision", Measure.NUMBER, count, place -> at(place).variation());
        layers.lay(
                MapResult.BELOW_FLOOR,
                Measure.NUMBER,
                count,
                place -> at(place).failure().isSeen() ? 0 : 1);
        double precision = request.plan().effort().precision();
        return new MapResult.Sampling(
                evaluations,
                precision,
                request.floor(),
                findings.stream()
                        .limit(nodes)
                        .filter(each ->
                                !each.failure().isSeen() && each.failure().high() <= request.floor())
                        .count(),
                findings.stream()
                        .limit(nodes)
                        .filter(each -> each.failure().isSeen()
                                ? each.variation() > 1.2 * precision
                                : each.failure().high() > request.floor())
                        .count());
    }
}
