package org.perdure.study.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Diagnostic;
import org.perdure.api.Range;
import org.perdure.model.Assessment;
import org.perdure.model.MeasuredSize;
import org.perdure.model.ProofTest;
import org.perdure.model.Study;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.Properties;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.evaluation.BoundColumn;
import org.perdure.study.evaluation.Inspections;
import org.perdure.study.evaluation.Preparation;
import org.perdure.study.evaluation.Service;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.AnomalyPopulation;
import org.perdure.study.request.InspectionReader;
import org.perdure.study.request.LifeScale;
import org.perdure.study.request.Request;
import org.perdure.study.request.RequestReader;
import org.perdure.study.request.ScheduledInspection;
import org.perdure.study.request.SolveRequest;

/** Reads what an assessment says of its part's service: its age, its inspections, and where its life begins. */
record ServiceBinder(Assessment assessment, ColumnBinder columns, Request request, InspectionReader inspections) {
    /** A past service that fills less of the age than this has probably been cut short. */
    private static final double FILLED = 0.999;

    Service bind(Optional<BoundAssessment> earlier) {
        double age = request.criterion().age().map(Figure::si).orElse(0.0);
        Inspections schedule = schedule(age);
        boolean survives = age > 0 || RequestReader.probabilityOf(assessment).getSurvived() != null;
        if (survives && hasOverspeed()) {
            rule("service proves the normal loads, and no overspeed but that of a proof test");
        }
        if (survives && Properties.find(assessment, "final_size").isPresent()) {
            warn(
                    Diagnostic.invalid(
                            "survival-not-proven",
                            "The part is taken to have lasted until now, but running does not prove that its crack is below the final_size."));
        }
        if (age > 0) {
            rule("lives count from new, and the part is known to have reached its age");
        }
        return new Service(age, proofs(age), schedule, earlier.flatMap(this::after), pastService(age));
    }

    private boolean hasOverspeed() {
        return columns.preparation().columns().all().stream().anyMatch(BoundColumn::isOverspeed);
    }

    private List<Service.Proof> proofs(double age) {
        if (!assessment.getProofTests().isEmpty()
                && (!hasOverspeed() || request.lifeScale().isEmpty())) {
            refuse(
                    "proof_tests",
                    "needs a life, and a mission with an overspeed that the mechanism checks; if none is to be survived, give the mission 'overspeed: 1'");
            return List.of();
        }
        List<Service.Proof> proofs = new ArrayList<>();
        for (ProofTest test : assessment.getProofTests()) {
            double life = request.lifeScale()
                    .orElseThrow()
                    .read(test.getAt(), Range.NOT_NEGATIVE, columns.reading())
                    .orElse(0.0);
            if (life > age * (1 + 1e-12)) {
                columns.reading().problems().add(test.getAt(), "a proof test cannot be later than the part's age");
            }
            columns.reading()
                    .literals()
                    .number(test.getOverspeed())
                    .ifPresent(speed -> proofs.add(new Service.Proof(life, speed)));
        }
        return proofs;
    }

    private Optional<Service.PastService> pastService(double age) {
        Optional<Preparation.PastService> past = columns.preparation().pastService();
        if (past.isPresent() && age == 0) {
            rule(
                    "the life and the target count from the end of the past service, with no credit for having survived it");
        }
        return past.filter(any -> age > 0).map(described -> {
            LifeScale scale = request.lifeScale().orElseThrow();
            double time = scale.measure() == Measure.TIME
                    ? age
                    : age * scale.duration().orElse(Double.NaN);
            if (described.time() > time * (1 + 1e-6)) {
                refuse(
                        "age",
                        "is shorter than the past_service, which describes it and lasts "
                                + Figures.of(described.time(), Unit.of("h")));
            } else if (described.time() < FILLED * time) {
                warn(
                        Diagnostic.invalid(
                                "past-service-short",
                                "The past_service describes only " + Figures.percent(described.time() / time)
                                        + " of the age, and the rest does no damage; add a period for it, with a factor of 0 if it was idle."));
            }
            return new Service.PastService(age, described.used());
        });
    }

    private Optional<Service.Earlier> after(BoundAssessment earlier) {
        Optional<Double> factor = earlier.request()
                .lifeScale()
                .flatMap(theirs -> request.lifeScale().flatMap(own -> factor(theirs, own)));
        String name = earlier.name();
        if (earlier.request().lifeScale().isEmpty() || request.lifeScale().isEmpty()) {
            refuse("starts_after", "both this assessment and " + name + " must give a life");
        } else if (earlier.map().isPresent()) {
            refuse(
                    "starts_after",
                    name
                            + " is a map, which has no one life; assess it at a location, which may be a point of the results");
        } else if (earlier.model().preparation().pastService().isPresent()
                || columns.preparation().pastService().isPresent()) {
            refuse("starts_after", "both lives must count from new, so neither can have a past_service");
        } else if (factor.isEmpty()) {
            refuse(
                    "starts_after",
                    "the life of " + name
                            + " cannot be added to this one; give both the same mission, or each mission a duration");
        } else {
            rule("the life begins where that of " + name + " ends, on the same draws, and counts from new");
            earlier.diagnostics().forEach(this::warn);
            return Optional.of(new Service.Earlier(earlier.model().fromNew(), factor.get()));
        }
        return Optional.empty();
    }

    private Optional<Double> factor(LifeScale theirs, LifeScale own) {
        if (theirs.measure() == own.measure() && assessment.getStartsAfter().getMission() == assessment.getMission()) {
            return Optional.of(1.0);
        }
        return secondsOf(theirs).flatMap(one -> secondsOf(own).map(other -> one / other));
    }

    private static Optional<Double> secondsOf(LifeScale scale) {
        return scale.measure() == Measure.TIME ? Optional.of(1.0) : scale.duration();
    }

    private Inspections schedule(double age) {
        Preparation preparation = columns.preparation();
        if (preparation.followsCrack()) {
            InspectionReader.unused((Study) assessment.eContainer()).forEach(unused -> {
                Diagnostic forgotten = Diagnostic.invalid(
                        "unused-inspection",
                        "No assessment names the inspection " + unused.getName()
                                + "; to count it here, add it to the assessment's inspections.");
                // Only a crack that was found can make the part worse than the study says.
                warn(unused.getFound() instanceof MeasuredSize ? forgotten : forgotten.atMost(Diagnostic.Kind.CAUTION));
            });
        }
        if (assessment.getInspections().isEmpty()) {
            return Inspections.NONE;
        }
        if (!preparation.followsCrack() || request.lifeScale().isEmpty()) {
            refuse(
                    "inspections",
                    preparation.entry().id() + " grows no crack here, so an inspection has nothing to find; remove it");
            return Inspections.NONE;
        }
        LifeScale scale = request.lifeScale().get();
        double target = request.criterion().targetLife().map(Figure::si).orElse(Double.NaN);
        List<ScheduledInspection> visits = inspections.visits(assessment, scale, age, target, preparation.knowsArea());
        boolean plans = assessment.getInspections().stream().anyMatch(each -> each.getFound() == null);
        Inspections all =
                new Inspections(visits, plans ? columns.bind(Inspections.LUCK, Double.NaN) : null, scale.measure());
        if (plans) {
            tellOfPlans(
                    visits.stream().filter(visit -> !visit.isRecord()).toList(),
                    target,
                    !all.measurements().isEmpty());
        }
        if (visits.stream().anyMatch(ScheduledInspection::isRecord)) {
            rule("the records update every random input; the nominal figures are those from before them");
        }
        if (!all.measurements().isEmpty()) {
            checkMeasured();
        }
        return all;
    }

    private void tellOfPlans(List<ScheduledInspection> planned, double target, boolean isKnown) {
        if (planned.stream().allMatch(visit -> visit.time() >= target)) {
            warn(Diagnostic.caution("no-inspection-in-time", "No inspection comes before the target life."));
        }
        if (request.plan().life().flatMap(SamplingPlan.LifeQuestions::extension).stream()
                .anyMatch(asked -> planned.stream().anyMatch(visit -> visit.time() < asked.survived()))) {
            columns.reading()
                    .problems()
                    .add(
                            Keys.pathOf(assessment).then("probability").then("survived"),
                            "an inspection lies before this life; say what it found, as in 'found: nothing'");
        }
        if (isKnown && planned.stream().anyMatch(visit -> visit.monitored() == 0)) {
            warn(
                    Diagnostic.caution(
                            "known-crack",
                            "The crack is known and was left in service, so seeing it again earns no credit. Give the planned inspection 'monitor_up_to', the depth at which the part will be retired."));
        }
        rule(
                planned.stream().anyMatch(visit -> visit.monitored() > 0)
                        ? "a part is retired once its crack is found and measured above the depth that is monitored"
                        : "a part that is newly found cracked is retired");
        rule(
                planned.stream().anyMatch(visit -> visit.method().hiddenShare() > 0)
                        ? "a share of the cracks hides from a method for good, and otherwise inspections are independent"
                        : "inspections are independent");
        rule("the nominal life and the quantiles are those without the planned inspections");
    }

    /** A measured size is of one crack at one place, and acts through the probability alone. */
    private void checkMeasured() {
        if (Names.mappedBy(assessment) != null && assessment.getNodes().size() != 1
                || !AnomalyPopulation.writtenIn(assessment).isEmpty()) {
            refuse(
                    "inspections",
                    "a crack that was measured lies at one place; assess it at a location, which may be a point of the results");
        }
        if (!request.designPoints().isEmpty()) {
            refuse(
                    "partial_factors",
                    "these cannot take a measured crack into account; remove them, or assess the measured size as the defect of an assessment of its own");
        }
        if (request.criterion().maxFailureProbability().isEmpty()
                        && request.unknown().isPresent()
                || request.unknown()
                        .flatMap(SolveRequest::by)
                        .filter(basis -> basis != SolveRequest.Basis.PROBABILITY)
                        .isPresent()) {
            refuse(
                    "solve",
                    "a measured crack counts only in the probability, so this must be solved by probability, with a max_failure_probability");
        }
    }

    private void refuse(String key, String message) {
        columns.reading().problems().add(Keys.pathOf(assessment).then(key), message);
    }

    private void rule(String rule) {
        columns.preparation().rules().add(rule);
    }

    private void warn(Diagnostic diagnostic) {
        columns.preparation().diagnostics().add(diagnostic);
    }
}
