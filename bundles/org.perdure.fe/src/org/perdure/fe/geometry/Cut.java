package org.perdure.fe.geometry;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;

/**
 * A plane on which a model ends and the part does not.
 *
 * @param normal of unit length, in the file's axes
 * @param offset its distance from the origin along the normal, in metres
 * @param mirrors whether the part goes on as its mirror image
 */
public record Cut(Vector normal, double offset, boolean mirrors) {
    /** As a study would write it. */
    public String words(DoubleFunction<String> length) {
        return IntStream.range(0, 3)
                .filter(axis -> Math.abs(normal.get(axis)) > 1 - 1e-9)
                .mapToObj(
                        axis -> "xyz".charAt(axis) + " = " + length.apply(offset * Math.signum(normal.get(axis)) + 0.0))
                .findFirst()
                .orElseGet(() -> "the normal "
                        + IntStream.range(0, 3)
                                .mapToObj(axis -> Figures.of(normal.get(axis), 4))
                                .toList() + " at " + length.apply(offset));
    }
}
