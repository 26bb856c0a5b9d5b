package org.perdure.study.part;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.geometry.StressField;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.StepValues;
import org.perdure.numerics.units.Unit;

/** Makes the fields of the steps that a study uses, and gathers what is to be said of them. No other step is read. Steps count from 0. */
final class StepFields {
    private static final Diagnostic MAY_YIELD = Diagnostic.invalid(
            "plastic-step",
            "A material of the deck can yield or creep, and the results do not show whether it has, but the stresses are taken as elastic; solve with elastic materials, or write PEEQ too.");

    private final FeResults results;
    private final Frame frame;
    private final double pascals;
    private final Unit temperatureUnit;
    private final boolean averages;
    private final Map<Map<Integer, Double>, StressField> fields = new HashMap<>();
    private final Map<Integer, float[]> temperatures = new HashMap<>();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final BitSet yielded = new BitSet();

    /** What a stress stands for. */
    enum Role {
        /** A whole load. */
        LOAD,
        /** One that is added to others. */
        ADDITION,
        /** The same, which may well come from yielding. */
        RESIDUAL
    }

    StepFields(FeResults results, Frame frame, Unit stressUnit, Unit temperatureUnit, boolean averages) {
        this.results = results;
        this.frame = frame;
        this.temperatureUnit = temperatureUnit;
        this.averages = averages;
        pascals = stressUnit.factor();
    }

    /** A step times a factor, less another unless that is negative. The factor on a perturbation by itself leaves its preload as it is. */
    Loads.Part part(int step, int less, double factor, Role role) {
        Map<Integer, Double> terms = new TreeMap<>();
        boolean isWhole = role == Role.LOAD || less >= 0;
        add(step, 1, isWhole, terms);
        if (less >= 0) {
            add(less, -1, isWhole, terms);
        } else if (terms.size() > 1) {
            terms.put(step, factor);
            return new Loads.Part(sum(terms, role), 1);
        }
        return new Loads.Part(sum(terms, role), factor);
    }

    /** No stress, at the points where a mode has one. */
    Loads.Part nothingBeneath(Mode mode) {
        return new Loads.Part(new StressField(frame, Map.of(mode.inPhase(), 0.0), LoadStep::values), 1);
    }

    private StressField sum(Map<Integer, Double> terms, Role role) {
        Map<LoadStep, Double> factors = new LinkedHashMap<>();
        terms.forEach((own, count) -> {
            StepValues values = results.steps().get(own).values();
            diagnostics.addAll(values.diagnostics());
            if (role != Role.RESIDUAL) {
                values.yielded().forEach(yielded::set);
            }
            if (role != Role.RESIDUAL
                    && results.mayYield()
                    && !values.showsYielding()
                    && !results.steps().get(own).isPerturbation()) {
                diagnostics.add(MAY_YIELD);
            }
            factors.put(results.steps().get(own), count * pascals);
        });
        return fields.computeIfAbsent(
                terms,
                any -> new StressField(
                        frame,
                        factors,
                        step -> averages
                                ? step.values().averaged(results.points(), results.elements())
                                : step.values()));
    }

    /** A perturbation is a whole load only with its preload. */
    private void add(int step, double sign, boolean isWhole, Map<Integer, Double> terms) {
        terms.merge(step, sign, Double::sum);
        LoadStep own = results.steps().get(step);
        int preload = own.preload()
                .filter(LoadStep::hasStresses)
                .map(results.steps()::indexOf)
                .orElse(-1);
        if (isWhole && preload >= 0) {
            terms.merge(preload, sign, Double::sum);
            diagnostics.add(Diagnostic.note(
                    "results-file",
                    "Step " + (step + 1) + " is a perturbation, so its preload, step " + (preload + 1)
                            + ", is added to it."));
        } else if (isWhole && own.isPerturbation()) {
            diagnostics.add(
                    Diagnostic.invalid(
                            "preload-missing",
                            "Step " + (step + 1)
                                    + " is a perturbation, whose stress lacks its preload; write the stress of the preloaded step too, or add the two as unit_loads."));
        }
    }

    /** In kelvin, by point. */
    float[] temperatures(int step) {
        return temperatures.computeIfAbsent(step, any -> {
            StepValues own = results.steps().get(step).values();
            float[] values = new float[results.points().count()];
            for (int point = 0; point < values.length; point++) {
                values[point] = (float)
                        temperatureUnit.toSi(own.temperature(results.points().owner(point)));
            }
            return values;
        });
    }

    boolean isEvenlyWarm(int step) {
        float[] values = temperatures(step);
        return IntStream.range(0, values.length)
                        .mapToDouble(point -> values[point])
                        .filter(value -> !Double.isNaN(value))
                        .distinct()
                        .limit(2)
                        .count()
                < 2;
    }

    List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    BitSet yielded() {
        return yielded;
    }
}
