package org.perdure.fracture.internal.shapes;

import java.util.Set;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;

/** A whole or part ellipse, with a length of its own, that takes its plate's loads. */
interface EllipseInPlate extends Geometry {
    Plate plate();

    @Override
    default Set<Term> terms() {
        return plate().terms();
    }

    @Override
    default boolean hasLength() {
        return true;
    }

    @Override
    default boolean hasArea() {
        return true;
    }

    @Override
    default boolean hasFrontLength() {
        return true;
    }

    @Override
    default boolean knowsItsSection() {
        return true;
    }
}
