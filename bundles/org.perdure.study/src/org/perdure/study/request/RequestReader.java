package org.perdure.study.request;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.io.KeyPath;
import org.perdure.model.Assessment;
import org.perdure.model.Constant;
import org.perdure.model.ModelFactory;
import org.perdure.model.ModelPackage;
import org.perdure.model.ProbabilityRequest;
import org.perdure.model.ProofTest;
import org.perdure.model.Value;
import org.perdure.model.Waiver;
import org.perdure.model.notation.Keys;
import org.perdure.model.notation.Names;
import org.perdure.model.validation.KeyCheck;
import org.perdure.model.validation.Literals;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;
import org.perdure.study.reading.Figure;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Reading;

/** Reads the keys that every assessment has, whatever its mechanism. */
public final class RequestReader {

    static final double DEFAULT_PRECISION = 0.02;
    private static final double MAP_PRECISION = 0.1;
    private static final double MAP_FLOOR = 1e-9;
    /** For the risk of a population, each of whose samples needs its own geometry. */
    private static final long RISK_BUDGET = 2_000_000;

    private static final long DEFAULT_BUDGET = 100_000_000;
    /** For an assessment that asks for nothing but the scatter of its results. */
    private static final long BUDGET_WITHOUT_CRITERION = 2_000_000;

    private final Assessment assessment;
    /** An empty one if the assessment writes none. */
    private final ProbabilityRequest asked;

    private final boolean judgedByLimits;
    private final boolean countsFromNew;
    private final Reading reading;
    private final Literals literals;
    private final Problems problems;
    private final Optional<LifeScale> scale;
    private final Optional<Measure> lifeMeasure;

    /** @param hasPastService whether the mechanism counts its life from the end of a past service */
    public RequestReader(
            Assessment assessment,
            List<Output> outputs,
            boolean judgedByLimits,
            boolean hasPastService,
            Reading reading) {
        this.assessment = assessment;
        asked = probabilityOf(assessment);
        this.judgedByLimits = judgedByLimits;
        this.reading = reading;
        literals = reading.literals();
        problems = reading.problems();
        countsFromNew = !hasPastService || assessment.getAge() != null;
        scale = LifeScale.of(assessment, outputs, reading).map(own -> countsFromNew ? own : own.withoutCalendar());
        lifeMeasure = scale.map(LifeScale::measure);
    }

    public static ProbabilityRequest probabilityOf(Assessment assessment) {
        return Objects.requireNonNullElseGet(
                assessment.getProbability(), ModelFactory.eINSTANCE::createProbabilityRequest);
    }

    /** All that an assessment writes which only a life can answer. */
    public static List<Constant> questionsOnLife(Assessment assessment) {
        ProbabilityRequest asked = probabilityOf(assessment);
        return Stream.of(
                        Stream.ofNullable(assessment.getTargetLife()),
                        asked.getLives().stream(),
                        asked.getReliabilities().stream(),
                        Stream.ofNullable(asked.getSurvived()),
                        Stream.ofNullable(assessment.getAge()))
                .flatMap(each -> each)
                .toList();
    }

    /** Where a feature of an assessment or of its probability request is written, if it is. */
    public static Optional<KeyPath> placeOf(Assessment assessment, EStructuralFeature feature) {
        EObject holder = feature.getEContainingClass().isInstance(assessment) ? assessment : probabilityOf(assessment);
        return Optional.of(Keys.pathOf(holder, feature)).filter(any -> holder.eIsSet(feature));
    }

    public Request read() {
        Optional<Figure> target =
                life(assessment.getTargetLife()).map(life -> new Figure(life, lifeMeasure.orElseThrow()));
        Constant greatest = assessment.getMaxFailureProbability();
        if (greatest != null
                && !judgedByLimits
                && !KeyCheck.isWritten(assessment, ModelPackage.Literals.ASSESSMENT__TARGET_LIFE)) {
            problems.add(greatest, "needs a target_life, below which a life is a failure");
        }
        OptionalDouble limit = literals.number(greatest).map(OptionalDouble::of).orElse(OptionalDouble.empty());
        return new Request(
                new Criterion(
                        target,
                        limit,
                        timeUnit(),
                        scale.flatMap(LifeScale::duration),
                        age().map(life -> new Figure(life, lifeMeasure.orElseThrow())),
                        countsFromNew,
                        scale.flatMap(LifeScale::calendar)),
                plan(target.map(Figure::si).orElse(Trials.NO_TARGET)),
                scale,
                limit.isPresent() || assessment.getProbability() != null,
                Optional.ofNullable(assessment.getSolve()).flatMap(solve -> SolveRequest.read(solve, scale, reading)),
                assessment.getPartialFactors().stream()
                        .map(set -> DesignPoint.read(set, reading))
                        .toList(),
                floor(limit),
                waivers());
    }

    /** The reasons, by the codes of their diagnostics. */
    private Map<String, String> waivers() {
        Map<String, String> waivers = new LinkedHashMap<>();
        for (Waiver waiver : assessment.getWaivers()) {
            String reason = waiver.getReason().strip();
            if (reason.chars().noneMatch(Character::isLetter) || reason.matches("(?i)true|false|yes|no|null|\\$\\S+")) {
                problems.add(waiver, "needs your reason in words, which the report prints");
            }
            waivers.put(waiver.getName().toLowerCase(Locale.ROOT).replace('_', '-'), reason);
        }
        return waivers;
    }

    private double floor(OptionalDouble limit) {
        Optional<Double> floor = literals.number(asked.getFloor());
        if (floor.isPresent() && floor.get() >= limit.orElse(1)) {
            problems.add(asked.getFloor(), "must be below the max_failure_probability");
        }
        return floor.orElse(Math.min(MAP_FLOOR, limit.orElse(1) / 100));
    }

    private boolean isRisk() {
        return !AnomalyPopulation.writtenIn(assessment).isEmpty();
    }

    private boolean hasCriterion() {
        return assessment.getTargetLife() != null || judgedByLimits;
    }

    private SamplingPlan plan(double target) {
        long usualBudget = isRisk()
                ? RISK_BUDGET
                : hasCriterion() || assessment.getProbability() != null ? DEFAULT_BUDGET : BUDGET_WITHOUT_CRITERION;
        Effort effort = new Effort(
                Method.valueOf(asked.getMethod().name()),
                whole(asked.getSamples(), 0),
                literals.number(asked.getPrecision())
                        .orElse(Names.mappedBy(assessment) == null || isRisk() ? DEFAULT_PRECISION : MAP_PRECISION),
                whole(asked.getBudget(), usualBudget));
        return new SamplingPlan(effort, whole(asked.getSeed(), 1), target, lifeQuestions(), asked.isSensitivity());
    }

    private long whole(Constant written, long otherwise) {
        return literals.number(written).map(Double::longValue).orElse(otherwise);
    }

    private Optional<SamplingPlan.LifeQuestions> lifeQuestions() {
        List<Double> lives =
                asked.getLives().stream().flatMap(each -> life(each).stream()).toList();
        List<Double> reliabilities = literals.numbers(
                asked.getReliabilities().stream().filter(this::hasLife).toList());
        if (asked.getSurvived() != null
                && !KeyCheck.isWritten(asked, ModelPackage.Literals.PROBABILITY_REQUEST__NEXT)
                && lifeMeasure.equals(Optional.of(Measure.TIME))) {
            problems.add(asked.getSurvived(), "needs 'next', the further time to run");
        }
        double further = life(asked.getNext()).orElse(1.0);
        Optional<SamplingPlan.Extension> extension =
                life(asked.getSurvived()).map(life -> new SamplingPlan.Extension(life, further));
        return lifeMeasure.map(measure -> new SamplingPlan.LifeQuestions(lives, reliabilities, extension));
    }

    private Optional<Double> life(Value value) {
        return value != null && hasLife(value)
                ? scale.orElseThrow().read(value, Range.POSITIVE, reading)
                : Optional.empty();
    }

    private boolean hasLife(Value asking) {
        if (lifeMeasure.isEmpty()) {
            problems.add(asking.eContainer(), asking.eContainingFeature(), "this mechanism gives no life; remove it");
        }
        return lifeMeasure.isPresent();
    }

    /** That of the target; for a date or a time of the calendar, that of the use in a year. */
    private Optional<Unit> timeUnit() {
        return Optional.ofNullable(assessment.getTargetLife())
                .or(() -> Optional.ofNullable(assessment.getAge()))
                .filter(any -> scale.isPresent())
                .map(life -> (ServiceCalendar.isDate(life) || ServiceCalendar.isSpan(life))
                                && scale.get().calendar().isPresent()
                        ? Names.componentOf(assessment).getUsePerYear()
                        : life)
                .filter(value -> Operands.measureOf(value) == Measure.TIME
                        && !(scale.get().calendar().isPresent() && ServiceCalendar.isSpan(value)))
                .flatMap(value -> literals.quantity(value, Measure.TIME))
                .map(Quantity::unit);
    }

    /** By default that of the latest record, which the part must have reached. */
    private Optional<Double> age() {
        Optional<Double> age = assessment.getAge() != null
                ? life(assessment.getAge())
                : scale.flatMap(known -> Stream.concat(
                                assessment.getInspections().stream()
                                        .filter(each -> each.getFound() != null)
                                        .flatMap(each -> each.getAt().stream()),
                                assessment.getProofTests().stream().map(ProofTest::getAt))
                        .flatMap(at -> known.read(at, Range.NOT_NEGATIVE, reading).stream())
                        .filter(life -> life > 0)
                        .max(Double::compare));
        age.ifPresent(reached -> Stream.concat(Stream.ofNullable(assessment.getTargetLife()), asked.getLives().stream())
                .filter(value -> life(value).filter(life -> life <= reached).isPresent())
                .forEach(value -> problems.add(
                        value,
                        "the part has reached this life already, since its "
                                + (assessment.getAge() == null ? "latest record or proof test is at " : "age is ")
                                + new Figure(reached, lifeMeasure.orElseThrow()).text(reading.units())
                                + "; lives count from new")));
        if (age.isPresent()
                && life(asked.getSurvived()).filter(life -> life < age.get()).isPresent()) {
            problems.add(asked.getSurvived(), "must not be less than the part's age");
        }
        return age;
    }
}
