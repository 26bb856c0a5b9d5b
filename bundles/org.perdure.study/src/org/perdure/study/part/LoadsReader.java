package org.perdure.study.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.geometry.StressField;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.Points;
import org.perdure.model.Constant;
import org.perdure.model.ModelPackage;
import org.perdure.model.Results;
import org.perdure.model.ResultsStep;
import org.perdure.model.StepCombination;
import org.perdure.model.Value;
import org.perdure.model.notation.Keys;
import org.perdure.numerics.units.Unit;
import org.perdure.study.reading.Reading;

/** Reads which steps of the result files are which load. */
final class LoadsReader {

    private static final int MOST_STEPS = 200;
    private static final String INSPECT = "; 'perdure inspect' lists the steps";

    private final Results written;
    private final List<LoadStep> steps;
    private final Frame frame;
    private final Points points;
    private final double pascals;
    private final Unit temperatureUnit;
    private final Optional<Unit> timeUnit;
    private final Reading reading;
    private final Map<List<Integer>, StressField> fields = new HashMap<>();
    private final Map<Integer, float[]> temperatures = new HashMap<>();

    LoadsReader(
            Results written,
            FeResults results,
            Frame frame,
            Unit stressUnit,
            Unit temperatureUnit,
            Optional<Unit> timeUnit,
            Reading reading) {
        this.timeUnit = timeUnit;
        this.written = written;
        this.frame = frame;
        this.temperatureUnit = temperatureUnit;
        this.reading = reading;
        steps = results.steps();
        points = results.points();
        pascals = stressUnit.factor();
    }

    /** It may be used only if no problem was reported. */
    Loads read() {
        boolean hasFull = written.getStress() != null;
        Loads.State full = hasFull
                ? state(
                        "full load",
                        written.getStress(),
                        1,
                        written.getThermalStress(),
                        written.getTemperature(),
                        null,
                        null)
                : null;
        List<Loads.State> others = new ArrayList<>();
        for (Value item : written.getSteps()) {
            others.add(
                    item instanceof ResultsStep step ? step(step, others.size(), full) : alone(number(item), hasFull));
        }
        List<Loads.State> unitLoads = unitLoads(hasFull || !others.isEmpty());
        for (int k = 0;
                !hasFull
                        && unitLoads.isEmpty()
                        && !written.isSetSteps()
                        && k < steps.size()
                        && others.size() <= MOST_STEPS;
                k++) {
            if (hasStress(k)) {
                others.add(alone(k, false));
            }
        }
        if (others.size() > MOST_STEPS || full == null && others.isEmpty() && unitLoads.isEmpty()) {
            reading.problems()
                    .add(
                            written.isSetSteps()
                                    ? Keys.pathOf(written, ModelPackage.Literals.RESULTS__STEPS)
                                    : Keys.pathOf(written),
                            others.isEmpty()
                                    ? "there is no step with a stress"
                                    : "there are more than " + MOST_STEPS + " steps; choose some",
                            others.isEmpty() ? "" : ", as in 'steps: [1, 5, 9]'");
        }
        if (written.getTimeUnit() != null && others.stream().anyMatch(step -> Double.isNaN(step.time()))) {
            reading.problems()
                    .add(
                            written,
                            ModelPackage.Literals.RESULTS__TIME_UNIT,
                            "the file gives its steps no times; give each step its 'time'");
        }
        boolean statesTimes = timeUnit.isPresent()
                || written.getSteps().stream()
                        .anyMatch(item -> item instanceof ResultsStep step && step.getTime() != null);
        return full == null && others.size() == 1
                ? new Loads(others.get(0), List.of(), part(written.getResidualStress()), unitLoads, false)
                : new Loads(full, others, part(written.getResidualStress()), unitLoads, statesTimes);
    }

    private List<Loads.State> unitLoads(boolean hasOtherLoads) {
        List<Loads.State> unitLoads = written.getUnitLoads().stream()
                .map(unit -> state(unit.getName(), unit.getStep(), 1, null, written.getTemperature(), null, null))
                .toList();
        if (!hasOtherLoads
                && unitLoads.stream()
                        .anyMatch(unit -> !Arrays.equals(
                                unit.temperatures(), unitLoads.get(0).temperatures()))) {
            reading.problems()
                    .add(
                            written,
                            "the unit loads' steps have different temperatures; name the step whose temperatures hold",
                            ", as in 'temperature: 1'");
        }
        return unitLoads;
    }

    /** Where there is a full load, the results' key for the temperature is that load's. */
    private Loads.State alone(int step, boolean hasFull) {
        return new Loads.State(
                "step " + (step + 1),
                part(step, -1, 1, written),
                Loads.Part.NONE,
                hasFull && step >= 0 && hasTemperature(step)
                        ? temperatures.computeIfAbsent(step, this::inKelvin)
                        : temperaturesOf(written.getTemperature(), step),
                timeOf(step));
    }

    private Loads.State step(ResultsStep item, int place, Loads.State full) {
        if (full == null && (item.getStress() == null || item.getThermalStress() != null)) {
            reading.problems()
                    .add(item, "needs the results' own 'stress', the step with the mechanical stress at full load");
        }
        return state(
                Objects.requireNonNullElse(item.getName(), "step " + (place + 1)),
                item.getStress(),
                reading.literals().number(item.getStressFactor()).orElse(1.0),
                item.getThermalStress(),
                // With no full load, the results' own key serves every step that names none.
                full == null && item.getTemperature() == null ? written.getTemperature() : item.getTemperature(),
                item.getTime(),
                full);
    }

    private Loads.State state(
            String name,
            Value stress,
            double factor,
            Value thermal,
            Constant temperature,
            Constant time,
            Loads.State full) {
        Loads.Part own = part(stress);
        Loads.Part mechanical = own.isGiven() || full == null ? own : full.mechanical();
        List<Integer> sources = Stream.of(thermal, stress)
                .filter(Objects::nonNull)
                .map(value -> number(value instanceof StepCombination parts ? parts.getStep() : value))
                .toList();
        int source = sources.stream()
                .filter(step -> step >= 0 && hasTemperature(step))
                .findFirst()
                .or(() -> sources.stream().findFirst())
                .orElse(-1);
        float[] heat = temperaturesOf(temperature, source);
        return new Loads.State(
                name,
                new Loads.Part(mechanical.field(), factor * mechanical.factor()),
                part(thermal),
                heat == null && full != null ? full.temperatures() : heat,
                reading.literals().number(time).orElseGet(() -> timeOf(source)));
    }

    /** With no unit stated, the file's times are seconds. */
    private double timeOf(int step) {
        return step < 0
                ? Double.NaN
                : timeUnit.map(Unit::factor).orElse(1.0) * steps.get(step).time();
    }

    private Loads.Part part(Value value) {
        return value instanceof StepCombination parts
                ? part(
                        number(parts.getStep()),
                        number(parts.getMinus()),
                        reading.literals().number(parts.getFactor()).orElse(1.0),
                        value)
                : part(number(value), -1, 1, value);
    }

    private Loads.Part part(int step, int less, double factor, EObject place) {
        for (int each : List.of(step, less)) {
            if (each >= 0 && !hasStress(each)) {
                reading.problems().add(place, "step " + (each + 1) + " has no stress", INSPECT);
            }
        }
        return step < 0
                ? Loads.Part.NONE
                : new Loads.Part(
                        fields.computeIfAbsent(
                                List.of(step, less),
                                key -> new StressField(
                                        frame, steps.get(step), less < 0 ? null : steps.get(less), pascals)),
                        factor);
    }

    /** From 0; negative for null, and after a problem. */
    private int number(Value value) {
        Optional<String> text = reading.literals().text(value);
        if (text.isPresent()
                && !(text.get().matches("[1-9]\\d{0,8}") && Integer.parseInt(text.get()) <= steps.size())) {
            reading.problems().add(value, "must be the number of a step, from 1 to " + steps.size(), INSPECT);
            return -1;
        }
        return text.map(Integer::parseInt).orElse(0) - 1;
    }

    private boolean hasStress(int step) {
        return IntStream.range(0, points.count()).anyMatch(steps.get(step)::hasStress);
    }

    private boolean hasTemperature(int step) {
        return IntStream.range(0, points.count())
                .anyMatch(point -> !Double.isNaN(steps.get(step).temperature(point)));
    }

    /** Those of the step that is named, or else of the stress's own, or else of the only step that has any. */
    private float[] temperaturesOf(Constant temperature, int own) {
        Optional<Value> named = Optional.ofNullable(temperature);
        int step = named.map(this::number).orElse(own);
        if (step >= 0 && !hasTemperature(step)) {
            named.ifPresent(value -> reading.problems().add(value, "this step has no temperatures", INSPECT));
            int[] heated = IntStream.range(0, steps.size())
                    .filter(this::hasTemperature)
                    .limit(2)
                    .toArray();
            step = heated.length == 1 ? heated[0] : -1;
        }
        return step < 0 ? null : temperatures.computeIfAbsent(step, this::inKelvin);
    }

    private float[] inKelvin(int step) {
        float[] values = new float[points.count()];
        for (int point = 0; point < values.length; point++) {
            values[point] = (float) temperatureUnit.toSi(steps.get(step).temperature(points.owner(point)));
        }
        return values;
    }
}
