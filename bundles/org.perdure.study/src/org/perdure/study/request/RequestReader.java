package org.perdure.study.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.model.Assessment;
import org.perdure.model.Group;
import org.perdure.model.Literal;
import org.perdure.model.Property;
import org.perdure.model.Value;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Method;
import org.perdure.montecarlo.SamplingPlan;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.study.part.NodeStressReader;
import org.perdure.study.reading.Figure;
import org.perdure.study.reading.Literals;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Properties;
import org.perdure.study.reading.Reading;
import org.perdure.study.validation.StructureCheck;

/** Reads the keys that every assessment has, whatever its mechanism. */
public final class RequestReader {
    public static final String NODES = "nodes";
    public static final List<String> KEYS = List.of(
            "target_life",
            "max_failure_probability",
            "probability",
            "solve",
            "partial_factors",
            "waive",
            NODES,
            NodeStressReader.EQUIVALENT,
            NodeStressReader.EXTRAPOLATE);

    public static final List<String> ON_LIFE =
            List.of("target_life", "probability.lives", "probability.reliabilities", "probability.survived");

    private static final List<String> PROBABILITY_KEYS = List.of(
            "method",
            "samples",
            "precision",
            "budget",
            "seed",
            "lives",
            "reliabilities",
            "survived",
            "next",
            "sensitivity",
            "floor");
    static final double DEFAULT_PRECISION = 0.02;
    private static final double MAP_PRECISION = 0.1;
    private static final double MAP_FLOOR = 1e-9;
    /** For the risk of a population, each of whose samples needs its own geometry. */
    private static final long RISK_BUDGET = 2_000_000;

    private static final long DEFAULT_BUDGET = 100_000_000;
    /** For an assessment that asks for nothing but the scatter of its results. */
    private static final long BUDGET_WITHOUT_CRITERION = 2_000_000;

    private static final long MOST_SAMPLES = 1_000_000_000_000L;
    private static final int MOST_LIVES = 1000;
    private static final Range PRECISION = new Range(1e-6, 0.5);
    private static final Range PROBABILITY = new Range(1e-100, 0.99);
    private static final Range FLOOR = new Range(1e-30, 0.01);
    private static final Range RELIABILITY = new Range(0.01, 1 - 1e-13);

    private final Assessment assessment;
    private final boolean judgedByLimits;
    private final Reading reading;
    private final Literals literals;
    private final Problems problems;
    private final Optional<LifeScale> scale;
    private final Optional<Measure> lifeMeasure;

    public RequestReader(Assessment assessment, List<Output> outputs, boolean judgedByLimits, Reading reading) {
        this.assessment = assessment;
        this.judgedByLimits = judgedByLimits;
        this.reading = reading;
        literals = reading.literals();
        problems = reading.problems();
        scale = LifeScale.of(assessment, outputs, reading);
        lifeMeasure = scale.map(LifeScale::measure);
    }

    public Request read() {
        Optional<Figure> target =
                find("target_life").flatMap(this::life).map(life -> new Figure(life, lifeMeasure.orElseThrow()));
        OptionalDouble limit = find("max_failure_probability")
                .flatMap(this::limit)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        SamplingPlan plan = plan(target.map(Figure::si).orElse(Trials.NO_TARGET));
        return new Request(
                new Criterion(
                        target,
                        limit,
                        target.flatMap(any -> find("target_life"))
                                .filter(value -> Operands.measureOf(value) == Measure.TIME)
                                .flatMap(value -> literals.quantity(value, Measure.TIME))
                                .map(Quantity::unit),
                        scale.flatMap(LifeScale::duration)),
                plan,
                scale,
                limit.isPresent() || find("probability").isPresent(),
                find("solve").flatMap(value -> SolveRequest.read(value, reading)),
                find("partial_factors")
                        .map(value -> DesignPoint.read(value, reading))
                        .orElse(List.of()),
                floor(limit),
                waivers());
    }

    /** The reasons, by the codes of their diagnostics. */
    private Map<String, String> waivers() {
        Map<String, String> waivers = new LinkedHashMap<>();
        find("waive").ifPresent(value -> {
            if (!(Literals.resolved(value) instanceof Group group)) {
                problems.add(value, "must give a reason for each code, as in 'waive: {near-yield: checked by sintap}'");
                return;
            }
            for (Property entry : group.getProperties()) {
                if (entry.getValue() instanceof Literal reason
                        && reason.getText().chars().anyMatch(Character::isLetter)
                        && !reason.getText().matches("(?i)true|false|yes|no|null")) {
                    waivers.put(
                            entry.getKey().toLowerCase(Locale.ROOT).replace('_', '-'),
                            reason.getText().strip());
                } else {
                    problems.add(entry, "needs your reason in words, which the report prints");
                }
            }
        });
        return waivers;
    }

    private double floor(OptionalDouble limit) {
        Optional<Value> written = find("probability.floor");
        Optional<Double> floor = written.flatMap(value -> literals.number(value, Measure.NUMBER, FLOOR));
        if (floor.isPresent() && floor.get() >= limit.orElse(1)) {
            problems.add(written.orElseThrow(), "must be below the max_failure_probability");
        }
        return floor.orElse(Math.min(MAP_FLOOR, limit.orElse(1) / 100));
    }

    private boolean isRisk() {
        return assessment.getDefect() != null
                && Properties.find(assessment.getDefect(), AnomalyPopulation.KEY)
                        .isPresent();
    }

    private boolean hasCriterion() {
        return find("target_life").isPresent() || judgedByLimits;
    }

    private Optional<Double> limit(Value value) {
        if (!hasCriterion() && !StructureCheck.isAccountedFor(assessment, "target_life", KEYS)) {
            problems.add(value, "needs a target_life, below which a life is a failure");
        }
        return literals.number(value, Measure.NUMBER, PROBABILITY);
    }

    private SamplingPlan plan(double target) {
        find("probability").ifPresent(value -> {
            if (value instanceof Group group) {
                Properties.known(group, PROBABILITY_KEYS, problems);
            } else {
                problems.add(value, "must be a group with any of the keys " + String.join(", ", PROBABILITY_KEYS));
            }
        });
        if (find("probability.samples").isPresent()) {
            for (String key : List.of("precision", "budget")) {
                find("probability." + key)
                        .ifPresent(value -> problems.add(value, "give either samples or " + key + ", not both"));
            }
        }
        List<String> methods = Arrays.stream(Method.values()).map(Method::word).toList();
        Effort effort = new Effort(
                find("probability.method")
                        .flatMap(value -> literals.choice(value, methods))
                        .map(word -> Method.values()[methods.indexOf(word)])
                        .orElse(Method.AUTO),
                find("probability.samples")
                        .flatMap(value -> literals.whole(value, 1, MOST_SAMPLES))
                        .orElse(0L),
                find("probability.precision")
                        .flatMap(value -> literals.number(value, Measure.NUMBER, PRECISION))
                        .orElse(assessment.getComponent() == null || isRisk() ? DEFAULT_PRECISION : MAP_PRECISION),
                find("probability.budget")
                        .flatMap(value -> literals.whole(value, 1000, MOST_SAMPLES))
                        .orElse(
                                isRisk()
                                        ? RISK_BUDGET
                                        : hasCriterion() || find("probability").isPresent()
                                                ? DEFAULT_BUDGET
                                                : BUDGET_WITHOUT_CRITERION));
        long seed = find("probability.seed")
                .flatMap(value -> literals.whole(value, 0, Long.MAX_VALUE))
                .orElse(1L);
        return new SamplingPlan(
                effort,
                seed,
                target,
                lifeQuestions(),
                find("probability.sensitivity").flatMap(literals::flag).orElse(false));
    }

    private Optional<SamplingPlan.LifeQuestions> lifeQuestions() {
        List<Double> lives = find("probability.lives").map(this::lives).orElse(List.of());
        List<Double> reliabilities = find("probability.reliabilities")
                .filter(this::hasLife)
                .map(list -> literals.numbers(list, Measure.NUMBER, RELIABILITY))
                .orElse(List.of());
        Optional<Value> survived = find("probability.survived");
        Optional<Value> next = find("probability.next");
        if (next.isPresent() && survived.isEmpty()) {
            problems.add(next.get(), "needs 'survived', the life reached so far");
        } else if (survived.isPresent() && next.isEmpty() && lifeMeasure.equals(Optional.of(Measure.TIME))) {
            problems.add(survived.get(), "needs 'next', the further time to run");
        }
        double further = next.flatMap(this::life).orElse(1.0);
        Optional<SamplingPlan.Extension> extension =
                survived.flatMap(this::life).map(life -> new SamplingPlan.Extension(life, further));
        return lifeMeasure.map(measure -> new SamplingPlan.LifeQuestions(lives, reliabilities, extension));
    }

    private List<Double> lives(Value list) {
        List<Double> lives = new ArrayList<>();
        if (Literals.elements(list).size() > MOST_LIVES) {
            problems.add(list, "may hold at most " + MOST_LIVES + " lives");
        } else {
            Literals.elements(list).forEach(element -> life(element).ifPresent(lives::add));
        }
        return lives;
    }

    private Optional<Double> life(Value value) {
        return hasLife(value) ? scale.orElseThrow().read(value, Range.POSITIVE, reading) : Optional.empty();
    }

    private boolean hasLife(Value asking) {
        if (lifeMeasure.isEmpty()) {
            problems.add(asking, "this mechanism gives no life; remove it");
        }
        return lifeMeasure.isPresent();
    }

    private Optional<Value> find(String key) {
        return Properties.find(assessment, key);
    }
}
