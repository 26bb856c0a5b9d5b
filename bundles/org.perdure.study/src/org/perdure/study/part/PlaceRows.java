package org.perdure.study.part;

import java.util.List;
import java.util.Optional;
import org.perdure.numerics.tensor.Vector;

/** The rows of one place, on any plane and with any state as the full load. For one thread. */
public interface PlaceRows {
    /** Those of a location, whose stresses are all in the study. */
    PlaceRows OF_LOCATION = (step, normal) -> Row.turned(new double[Row.HEAD], normal);

    double[] row(int step, Vector normal);

    /** The same with all that describes it, for a row that is kept. */
    default double[] described(int step, Vector normal) {
        return row(step, normal);
    }

    /** A row that is right in all that does not depend on the plane. */
    default double[] base(int step) {
        return row(step, Vector.along(0));
    }

    /** The same place with a crack that gets its stress throughout, in an endless section; empty if no section is read. */
    default Optional<PlaceRows> level() {
        return Optional.empty();
    }

    /** How many states are tried as the full load. */
    default int steps() {
        return 1;
    }

    /** The planes for a mechanism that does not guide the search; any one if it reads nothing that depends on the plane. */
    default List<Vector> principalPlanes(int step) {
        return List.of(Vector.along(0));
    }
}
