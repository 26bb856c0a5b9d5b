package org.perdure.study.part;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Range;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.geometry.StressField;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.Points;
import org.perdure.model.Group;
import org.perdure.model.Value;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.reading.Literals;
import org.perdure.study.reading.Properties;
import org.perdure.study.reading.Reading;

/** Reads which steps of the result files are which load. */
final class LoadsReader {
    static final List<String> KEYS = List.of("stress", "thermal_stress", "residual_stress", "temperature", "steps");
    private static final List<String> STEP_KEYS =
            List.of("name", "stress", "stress_factor", "thermal_stress", "temperature");
    private static final List<String> PART_KEYS = List.of("step", "minus", "factor");
    private static final int MOST_STEPS = 200;

    private final Group written;
    private final List<LoadStep> steps;
    private final Frame frame;
    private final Points points;
    private final double pascals;
    private final Unit temperatureUnit;
    private final Reading reading;
    private final Map<List<Integer>, StressField> fields = new HashMap<>();
    private final Map<Integer, float[]> temperatures = new HashMap<>();

    LoadsReader(Group written, FeResults results, Frame frame, Unit stressUnit, Unit temperatureUnit, Reading reading) {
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
        boolean hasFull = Properties.find(written, "stress").isPresent();
        for (String key : List.of("thermal_stress", "residual_stress")) {
            Properties.find(written, key)
                    .filter(value -> !hasFull)
                    .ifPresent(value -> reading.problems()
                            .add(value, "needs 'stress', the step with the mechanical stress at full load"));
        }
        Loads.State full = hasFull ? state(written, "full load", null) : null;
        List<Loads.State> others = new ArrayList<>();
        Optional<Value> listed = Properties.find(written, "steps");
        for (Value item : listed.map(Literals::elements).orElse(List.of())) {
            others.add(item instanceof Group group ? step(group, others.size(), full) : alone(number(item), hasFull));
        }
        for (int k = 0; !hasFull && listed.isEmpty() && k < steps.size() && others.size() <= MOST_STEPS; k++) {
            if (hasStress(k)) {
                others.add(alone(k, false));
            }
        }
        if (others.size() > MOST_STEPS || full == null && others.isEmpty()) {
            reading.problems()
                    .add(
                            listed.orElse(written),
                            others.isEmpty()
                                    ? "there is no step with a stress"
                                    : "there are more than " + MOST_STEPS
                                            + " steps; choose some, as in 'steps: [1, 5, 9]'");
        }
        return full == null && others.size() == 1
                ? new Loads(others.get(0), List.of(), Loads.Part.NONE)
                : new Loads(full, others, part(written, "residual_stress"));
    }

    /** Where there is a full load, the results' key for the temperature is that load's. */
    private Loads.State alone(int step, boolean hasFull) {
        return new Loads.State(
                "step " + (step + 1),
                part(step, -1, 1, written),
                Loads.Part.NONE,
                hasFull && step >= 0 && hasTemperature(step)
                        ? temperatures.computeIfAbsent(step, this::inKelvin)
                        : temperaturesOf(written, step));
    }

    private Loads.State step(Group item, int place, Loads.State full) {
        Properties.known(item, STEP_KEYS, reading.problems());
        if (full == null
                && (Properties.find(item, "stress").isEmpty()
                        || Properties.find(item, "thermal_stress").isPresent())) {
            reading.problems()
                    .add(item, "needs the results' own 'stress', the step with the mechanical stress at full load");
        }
        return state(
                item,
                Properties.find(item, "name").flatMap(reading.literals()::text).orElse("step " + (place + 1)),
                full);
    }

    private Loads.State state(Group group, String name, Loads.State full) {
        Loads.Part own = part(group, "stress");
        Loads.Part mechanical = own.isGiven() || full == null ? own : full.mechanical();
        double factor = Properties.find(group, "stress_factor")
                .flatMap(value -> reading.literals().number(value, Measure.NUMBER, Range.ANY))
                .orElse(1.0);
        List<Integer> sources = Stream.of("thermal_stress", "stress")
                .flatMap(key -> Properties.find(group, key).stream())
                .flatMap(value ->
                        value instanceof Group parts ? Properties.find(parts, "step").stream() : Stream.of(value))
                .map(this::number)
                .toList();
        int source = sources.stream()
                .filter(step -> step >= 0 && hasTemperature(step))
                .findFirst()
                .or(() -> sources.stream().findFirst())
                .orElse(-1);
        // With no full load, the results' own key serves every step that names none.
        float[] heat = temperaturesOf(
                full == null && Properties.find(group, "temperature").isEmpty() ? written : group, source);
        return new Loads.State(
                name,
                new Loads.Part(mechanical.field(), factor * mechanical.factor()),
                part(group, "thermal_stress"),
                heat == null && full != null ? full.temperatures() : heat);
    }

    private Loads.Part part(Group holder, String key) {
        Value value = Properties.find(holder, key).orElse(null);
        if (!(value instanceof Group group)) {
            return value == null ? Loads.Part.NONE : part(number(value), -1, 1, value);
        }
        Properties.known(group, PART_KEYS, reading.problems());
        if (Properties.find(group, "step").isEmpty()) {
            reading.problems().add(group, "'step' is missing, as in {step: 3, minus: 1}");
        }
        return part(
                Properties.find(group, "step").map(this::number).orElse(-1),
                Properties.find(group, "minus").map(this::number).orElse(-1),
                Properties.find(group, "factor")
                        .flatMap(factor -> reading.literals().number(factor, Measure.NUMBER, Range.ANY))
                        .orElse(1.0),
                value);
    }

    private Loads.Part part(int step, int less, double factor, Value place) {
        for (int each : List.of(step, less)) {
            if (each >= 0 && !hasStress(each)) {
                reading.problems()
                        .add(place, "step " + (each + 1) + " has no stress; 'perdure inspect' lists the steps");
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

    /** From 0; negative after a problem. */
    private int number(Value value) {
        Optional<String> text = reading.literals().text(value);
        if (text.isPresent()
                && !(text.get().matches("[1-9]\\d{0,8}") && Integer.parseInt(text.get()) <= steps.size())) {
            reading.problems()
                    .add(
                            value,
                            "must be the number of a step, from 1 to " + steps.size()
                                    + "; 'perdure inspect' lists them");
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
    private float[] temperaturesOf(Group holder, int own) {
        Optional<Value> named = Properties.find(holder, "temperature");
        int step = named.map(this::number).orElse(own);
        if (step >= 0 && !hasTemperature(step)) {
            named.ifPresent(value ->
                    reading.problems().add(value, "this step has no temperatures; 'perdure inspect' lists the steps"));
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
