package org.perdure.study.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.Mode;
import org.perdure.io.KeyPath;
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
    private final FeResults results;
    private final StepFields fields;
    private final Optional<Unit> timeUnit;
    private final Reading reading;

    LoadsReader(Results written, FeResults results, StepFields fields, Optional<Unit> timeUnit, Reading reading) {
        this.timeUnit = timeUnit;
        this.written = written;
        this.fields = fields;
        this.reading = reading;
        steps = results.steps();
        this.results = results;
    }

    /** It may be used only if no problem was reported. */
    Loads read() {
        boolean hasFull = written.getStress() != null;
        Loads.State full = hasFull
                ? state(
                        "full load",
                        written.getStress(),
                        StepFields.Role.LOAD,
                        1,
                        written.getThermalStress(),
                        written.getTemperature(),
                        null,
                        null)
                : null;
        List<Loads.State> unitLoads = unitLoads(hasFull || !written.getSteps().isEmpty());
        int[] all = IntStream.range(0, hasFull || !unitLoads.isEmpty() || written.isSetSteps() ? 0 : steps.size())
                .filter(this::hasStress)
                .toArray();
        List<Loads.State> others = new ArrayList<>();
        KeyPath place = written.isSetSteps()
                ? Keys.pathOf(written, ModelPackage.Literals.RESULTS__STEPS)
                : Keys.pathOf(written);
        if (all.length + written.getSteps().size() > MOST_STEPS) {
            reading.problems()
                    .add(
                            place,
                            "there are more than " + MOST_STEPS + " steps; choose some",
                            ", as in 'steps: [1, 5, 9]'");
        } else if (hasOnlyModes(results) && full == null && written.getSteps().isEmpty()) {
            others.add(withoutSteadyLoad());
        } else if (full == null && all.length + written.getSteps().size() + unitLoads.size() == 0) {
            reading.problems().add(place, "there is no step with a stress" + whyNoSteps());
        } else {
            written.getSteps()
                    .forEach(item -> others.add(
                            item instanceof ResultsStep step
                                    ? step(step, others.size(), full)
                                    : alone(number(item), hasFull)));
            IntStream.of(all).forEach(step -> others.add(alone(step, false)));
        }
        checkTimes(others);
        boolean statesTimes = timeUnit.isPresent()
                || written.getSteps().stream()
                        .anyMatch(item -> item instanceof ResultsStep step && step.getTime() != null);
        Loads.Part residual = part(written.getResidualStress(), StepFields.Role.RESIDUAL);
        boolean isLone = full == null && others.size() == 1;
        return new Loads(
                isLone ? others.get(0) : full,
                isLone ? List.of() : others,
                residual,
                unitLoads,
                statesTimes && !isLone,
                fields.diagnostics(),
                fields.yielded());
    }

    static boolean hasOnlyModes(FeResults results) {
        return results.steps().stream().noneMatch(LoadStep::hasStresses)
                && results.modes().stream().anyMatch(mode -> mode.inPhase().hasStresses());
    }

    private String whyNoSteps() {
        return !results.modes().isEmpty()
                ? ", and a mode is no load; add the results of a static step"
                : steps.isEmpty() ? "; a deck needs the solver's results beside it" : "";
    }

    private void checkTimes(List<Loads.State> others) {
        if (written.getTimeUnit() != null && others.stream().anyMatch(step -> Double.isNaN(step.time()))) {
            reading.problems()
                    .add(
                            written,
                            ModelPackage.Literals.RESULTS__TIME_UNIT,
                            "the file gives its steps no times; give each step its 'time'");
        }
    }

    private List<Loads.State> unitLoads(boolean hasOtherLoads) {
        List<Loads.State> unitLoads = written.getUnitLoads().stream()
                .map(unit -> state(
                        unit.getName(),
                        unit.getStep(),
                        StepFields.Role.ADDITION,
                        1,
                        null,
                        written.getTemperature(),
                        null,
                        null))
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
                part(step, -1, 1, written, StepFields.Role.LOAD),
                Loads.Part.NONE,
                hasFull && step >= 0 && hasTemperature(step)
                        ? temperaturesOf(null, step)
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
                StepFields.Role.LOAD,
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
            StepFields.Role role,
            double factor,
            Value thermal,
            Constant temperature,
            Constant time,
            Loads.State full) {
        Loads.Part own = part(stress, role);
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
                part(thermal, StepFields.Role.ADDITION),
                heat == null && full != null ? full.temperatures() : heat,
                reading.literals().number(time).orElseGet(() -> timeOf(source)));
    }

    /** With no unit stated, the file's times are seconds. */
    private double timeOf(int step) {
        return step < 0
                ? Double.NaN
                : timeUnit.map(Unit::factor).orElse(1.0) * steps.get(step).time();
    }

    private Loads.Part part(Value value, StepFields.Role role) {
        return value instanceof StepCombination parts
                ? part(
                        number(parts.getStep()),
                        number(parts.getMinus()),
                        reading.literals().number(parts.getFactor()).orElse(1.0),
                        value,
                        role)
                : part(number(value), -1, 1, value, role);
    }

    private Loads.Part part(int step, int less, double factor, EObject place, StepFields.Role role) {
        for (int each : List.of(step, less)) {
            if (each >= 0 && !hasStress(each)) {
                reading.problems().add(place, "step " + (each + 1) + " has no stress", INSPECT);
            }
        }
        return step < 0 ? Loads.Part.NONE : fields.part(step, less, factor, role);
    }

    /** From 0; negative for null, and after a problem. */
    private int number(Value value) {
        Optional<String> text = reading.literals().text(value);
        if (text.isPresent()
                && !(text.get().matches("[1-9]\\d{0,8}") && Integer.parseInt(text.get()) <= steps.size())) {
            reading.problems()
                    .add(
                            value,
                            steps.isEmpty()
                                    ? "there is no step" + whyNoSteps()
                                    : "must be the number of a step, from 1 to " + steps.size(),
                            INSPECT);
            return -1;
        }
        return text.map(Integer::parseInt).orElse(0) - 1;
    }

    private boolean hasStress(int step) {
        return steps.get(step).hasStresses();
    }

    private boolean hasTemperature(int step) {
        return steps.get(step).hasTemperatures();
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
        } else if (step >= 0 && named.isEmpty()) {
            step = inPlaceOfDefault(step);
        }
        return step < 0 ? null : fields.temperatures(step);
    }

    /** A structural analysis that was given no temperatures writes one for all nodes, which must not hide those of a thermal analysis. */
    private int inPlaceOfDefault(int own) {
        int[] thermal = IntStream.range(0, steps.size())
                .filter(step -> hasTemperature(step) && !hasStress(step))
                .toArray();
        return thermal.length == 1 && fields.isEvenlyWarm(own) ? thermal[0] : own;
    }

    private Loads.State withoutSteadyLoad() {
        Mode first = results.modes().stream()
                .filter(mode -> mode.inPhase().hasStresses())
                .findFirst()
                .orElseThrow();
        int heated = IntStream.range(0, steps.size())
                .filter(this::hasTemperature)
                .findFirst()
                .orElse(-1);
        return new Loads.State(
                "no steady load",
                fields.nothingBeneath(first),
                Loads.Part.NONE,
                temperaturesOf(written.getTemperature(), heated),
                Double.NaN);
    }
}
