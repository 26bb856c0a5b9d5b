package org.perdure.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.ComponentResult;
import org.perdure.analysis.result.ComponentResult.AnyFailure;
import org.perdure.analysis.result.ComponentResult.Basis;
import org.perdure.analysis.result.ComponentResult.Governing;
import org.perdure.analysis.result.ProbabilityResult;
import org.perdure.analysis.result.Verdict;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.binding.JointModel;
import org.perdure.study.reading.Figure;

/** Sums up a component with several assessments: which governs, and the probability that any fails. */
public final class ComponentRun {
    /** A failure more probable than this matters more than a life that has no target. */
    private static final double LIKELY = 0.1;

    private final String name;
    private final List<Member> members;

    private record Member(BoundAssessment bound, AssessmentResult result) {
        /** An assessment with nothing random fails surely or never. */
        double failure() {
            return result.probability()
                    .map(found -> found.estimate().failure())
                    .map(failure -> failure.isSeen() ? failure.value() : 0)
                    .orElse(result.verdict().equals(Optional.of(Verdict.REJECTED)) ? 1.0 : 0.0);
        }

        boolean isInDoubt() {
            return reserve() < 1
                    || failure() > LIKELY
                    || result.verdictByFigures()
                            .filter(verdict -> verdict != Verdict.ACCEPTED)
                            .isPresent();
        }

        boolean hasCriterion() {
            return result.criterion().targetLife().isPresent() || bound.model().isJudgedByLimits();
        }

        /** The least ratio of a nominal result to its limit; NaN if no limit is above zero. */
        double reserve() {
            double target = result.criterion().targetLife().map(Figure::si).orElse(0.0);
            return result.nominal().entrySet().stream()
                    .flatMapToDouble(each -> DoubleStream.of(
                                    each.getKey().isLife()
                                            ? target
                                            : each.getKey().limit().orElse(0))
                            .filter(limit -> limit > 0)
                            .map(limit -> each.getValue().si() / limit))
                    .min()
                    .orElse(Double.NaN);
        }

        /** The finite nominal life: as a time where that is known, since missions may differ. */
        Optional<Figure> life() {
            return Stream.concat(
                            result.nominal().entrySet().stream()
                                    .filter(each -> each.getKey().isLife())
                                    .map(Map.Entry::getValue),
                            result.convertedLife().stream())
                    .filter(life -> Double.isFinite(life.si()))
                    .max(Comparator.comparing(life -> life.measure() == Measure.TIME));
        }
    }

    private ComponentRun(String name, List<Member> members) {
        this.name = name;
        this.members = members;
    }

    /** One for each component with more than one of the assessments, whose results are in the same order. */
    public static List<ComponentRun> of(List<BoundAssessment> assessments, List<AssessmentResult> results) {
        Map<String, List<Member>> byComponent = new LinkedHashMap<>();
        for (int k = 0; k < assessments.size(); k++) {
            Member member = new Member(assessments.get(k), results.get(k));
            member.bound()
                    .subject()
                    .component()
                    .ifPresent(component -> byComponent
                            .computeIfAbsent(component, first -> new ArrayList<>())
                            .add(member));
        }
        return byComponent.entrySet().stream()
                .filter(each -> each.getValue().size() > 1)
                .map(each -> new ComponentRun(each.getKey(), each.getValue()))
                .toList();
    }

    public String name() {
        return name;
    }

    public ComponentResult run(JobService service, Job job) {
        return new ComponentResult(
                name, names(members), governing(), job.isCancelled() ? Optional.empty() : anyFailure(service, job));
    }

    private static List<String> names(List<Member> some) {
        return some.stream().map(member -> member.result().name()).toList();
    }

    private Optional<Governing> governing() {
        List<Member> limited = members.stream()
                .filter(member -> !Double.isNaN(member.reserve()))
                .toList();
        List<Member> mortal =
                members.stream().filter(member -> member.life().isPresent()).toList();
        boolean allJudged = limited.containsAll(mortal);
        // A life with no target never fails, so it must be compared with the others as a life.
        if (!allJudged && areComparable(mortal) && members.stream().noneMatch(Member::isInDoubt)) {
            return worst(
                    mortal,
                    Comparator.comparingDouble(
                            member -> member.life().orElseThrow().si()),
                    Basis.LIFE);
        }
        Comparator<Member> byReserve = Comparator.comparingDouble(Member::reserve);
        List<Member> failing =
                members.stream().filter(member -> member.failure() > 0).toList();
        if (failing.isEmpty()) {
            return allJudged ? worst(limited, byReserve, Basis.RESERVE) : Optional.empty();
        }
        boolean random = members.stream()
                .anyMatch(member -> member.result().probability().isPresent());
        return worst(
                failing,
                Comparator.comparingDouble(Member::failure).reversed().thenComparing(byReserve),
                random ? Basis.PROBABILITY : Basis.RESERVE);
    }

    private static boolean areComparable(List<Member> mortal) {
        return mortal.stream()
                        .map(member -> member.life().orElseThrow().measure() == Measure.TIME
                                ? Measure.TIME
                                : member.bound().subject().mission())
                        .distinct()
                        .count()
                == 1;
    }

    private static Optional<Governing> worst(List<Member> some, Comparator<Member> order, Basis basis) {
        return some.stream()
                .min(order)
                .map(member ->
                        new Governing(member.result().name(), member.result().mechanism(), basis));
    }

    private Optional<AnyFailure> anyFailure(JobService service, Job job) {
        List<Member> counted = members.stream()
                .filter(member -> member.hasCriterion() || member.failure() > 0)
                .toList();
        List<SamplingPlan> plans = counted.stream()
                .flatMap(member -> member.result().probability().stream())
                .map(ProbabilityResult::plan)
                .toList();
        if (plans.isEmpty()
                || !JointModel.tellOnePast(counted.stream().map(Member::bound).toList())) {
            return Optional.empty();
        }
        long seed = plans.get(0).seed();
        if (counted.size() == 1) {
            return counted.get(0)
                    .result()
                    .probability()
                    .map(own -> new AnyFailure(names(counted), seed, own.estimate()));
        }
        Effort effort = new Effort(
                Method.AUTO,
                0,
                plans.stream()
                        .mapToDouble(plan -> plan.effort().precision())
                        .min()
                        .orElseThrow(),
                plans.stream().mapToLong(plan -> plan.effort().budget()).max().orElseThrow());
        Estimate estimate = service.estimate(
                JointModel.of(counted.stream().map(Member::bound).toList()),
                new SamplingPlan(effort, seed, Trials.NO_TARGET, Optional.empty(), false),
                job);
        return Optional.of(new AnyFailure(names(counted), seed, estimate));
    }
}
