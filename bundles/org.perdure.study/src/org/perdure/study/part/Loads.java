package org.perdure.study.part;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.geometry.StressField;
import org.perdure.fe.results.Tensor;

/**
 * The loads of a component, from its results.
 *
 * @param full null if each node's greatest step is its full load
 * @param steps those on the way to the full load, in their order
 */
public record Loads(State full, List<State> steps, Part residual) {
    /** A stress field times a factor. The field is null where there is no such stress. */
    public record Part(StressField field, double factor) {
        static final Part NONE = new Part(null, 0);

        public boolean isGiven() {
            return field != null;
        }

        public Tensor at(Stencil place) {
            return field == null ? Tensor.ZERO : Tensor.ZERO.plus(factor, field.at(place));
        }
    }

    /** The temperatures are in kelvin by point, or null. */
    public record State(String name, Part mechanical, Part thermal, float[] temperatures) {
        public Tensor at(Stencil place) {
            return mechanical.at(place).plus(1, thermal.at(place));
        }
    }

    /** The steps, and then the full load. */
    public List<State> all() {
        return Stream.concat(steps.stream(), Stream.ofNullable(full)).toList();
    }

    public boolean hasThermal() {
        return all().stream().anyMatch(state -> state.thermal().isGiven());
    }

    /** Whether a place has every stress. */
    boolean cover(Stencil place) {
        return all().stream()
                .allMatch(state -> Double.isFinite(
                        state.at(place).plus(1, residual.at(place)).vonMises()));
    }

    /** Whether each point has every stress. */
    public IntPredicate coverage() {
        List<StressField> fields = Stream.concat(
                        Stream.of(residual),
                        all().stream().flatMap(state -> Stream.of(state.mechanical(), state.thermal())))
                .filter(Part::isGiven)
                .map(Part::field)
                .distinct()
                .toList();
        return point -> fields.stream().allMatch(field -> field.has(point));
    }

    public boolean hasTemperatures() {
        return all().stream().anyMatch(state -> state.temperatures() != null);
    }
}
