package org.perdure.study.part;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.geometry.StressField;
import org.perdure.fe.geometry.StressGauge;
import org.perdure.numerics.tensor.Tensor;

/**
 * The loads of a component, from its results.
 *
 * @param full null if the results name none
 * @param steps those on the way to the full load, in their order
 * @param unitLoads each with the name of its channel
 * @param statesTimes whether the study or the file gives the steps' times a unit
 * @param diagnostics of the steps that they come from
 * @param yielded the own points of the nodes that have a plastic or creep strain in those steps
 */
public record Loads(
        State full,
        List<State> steps,
        Part residual,
        List<State> unitLoads,
        boolean statesTimes,
        List<Diagnostic> diagnostics,
        BitSet yielded) {
    /** A stress field times a factor. The field is null where there is no such stress. */
    public record Part(StressField field, double factor) {
        static final Part NONE = new Part(null, 0);

        public boolean isGiven() {
            return field != null;
        }

        public double component(StressGauge place, int index) {
            return field == null ? 0 : factor * place.component(field, index);
        }

        public Tensor at(StressGauge place) {
            return field == null ? Tensor.ZERO : Tensor.ZERO.plus(factor, place.read(field));
        }
    }

    /** The temperatures are in kelvin by point, or null. The time is NaN if it is not known. */
    public record State(String name, Part mechanical, Part thermal, float[] temperatures, double time) {
        public Tensor at(StressGauge place) {
            return mechanical.at(place).plus(1, thermal.at(place));
        }
    }

    /** The steps, and then the full load. */
    public List<State> states() {
        return Stream.concat(steps.stream(), Stream.ofNullable(full)).toList();
    }

    /** Those and the unit loads. */
    public List<State> all() {
        return Stream.concat(states().stream(), unitLoads.stream()).toList();
    }

    /** The states whose temperatures count. Unit loads have no order in time, so one serves for all. */
    public List<State> heated() {
        return states().isEmpty() ? unitLoads.subList(0, 1) : states();
    }

    /** Whether a step has the whole mechanical stress of the full load. */
    public boolean reachesFullLoad(State step) {
        return full != null
                && Objects.equals(step.mechanical().field(), full.mechanical().field())
                && step.mechanical().factor() / full.mechanical().factor() >= 1;
    }

    public boolean hasThermal() {
        return all().stream().anyMatch(state -> state.thermal().isGiven());
    }

    /** Whether a place has every stress. */
    public boolean cover(StressGauge place) {
        return all().stream()
                .allMatch(state -> Double.isFinite(
                        state.at(place).plus(1, residual.at(place)).vonMises()));
    }

    public List<StressField> fields() {
        return Stream.concat(
                        Stream.of(residual),
                        all().stream().flatMap(state -> Stream.of(state.mechanical(), state.thermal())))
                .filter(Part::isGiven)
                .map(Part::field)
                .distinct()
                .toList();
    }

    /** Whether each point has every stress. */
    public IntPredicate coverage() {
        List<StressField> fields = fields();
        return point -> fields.stream().allMatch(field -> field.has(point));
    }

    /** Whether each point has any. */
    public IntPredicate partialCoverage() {
        List<StressField> fields = fields();
        return point -> fields.stream().anyMatch(field -> field.has(point));
    }

    public boolean hasTemperatures() {
        return heated().stream().anyMatch(state -> state.temperatures() != null);
    }
}
