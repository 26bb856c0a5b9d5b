package org.perdure.maps.risk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Cell;
import org.perdure.fe.geometry.Stencil;
import org.perdure.numerics.probability.RandomStream;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Measure;
import org.perdure.study.part.Body;
import org.perdure.study.request.AnomalyPopulation;

/**
 * One population, in the pieces of the model that hold it: the elements, or the facets of the free surface.
 *
 * @param scale from a count of the population to that in a unit of the model's volume or surface, over all copies
 * @param amounts each piece's volume or area
 */
record AnomalySource(AnomalyPopulation population, Body body, double scale, double[] amounts) {
    /** The curve is carried on down to this share of its first row's size, measured as a length. */
    private static final double SMALLEST = 0.01;

    static AnomalySource of(AnomalyPopulation population, Body body, double density) {
        return new AnomalySource(
                population,
                body,
                copies(body) * (population.basis() == AnomalyPopulation.Basis.MASS ? density : 1),
                population.basis() == AnomalyPopulation.Basis.SURFACE
                        ? body.boundary().areas()
                        : body.mesh().volumes().ofCells());
    }

    static double copies(Body body) {
        return Double.isNaN(body.options().copies()) ? 1 : body.options().copies();
    }

    boolean isSurface() {
        return population.basis() == AnomalyPopulation.Basis.SURFACE;
    }

    double smallest() {
        return population.firstSize() * Math.pow(SMALLEST, population.measure() == Measure.AREA ? 2 : 1);
    }

    /** How many above the first size the whole part is expected to hold. */
    double expected() {
        return scale * Arrays.stream(amounts).sum() * population.countAbove(population.firstSize());
    }

    /** The points of a piece's element. */
    IntStream points(int piece) {
        return isSurface()
                ? body.mesh().cell(body.boundary().cellOf(piece)).points()
                : body.mesh().cell(piece).points();
    }

    /** A place within a piece, which stands for an amount of it. */
    Cell.Sample sample(int piece, RandomStream stream) {
        if (!isSurface()) {
            return body.mesh().cell(piece).sample(new Vector(stream.uniform(), stream.uniform(), stream.uniform()));
        }
        Vector place = body.boundary().onPiece(piece, stream.uniform(), stream.uniform());
        return new Cell.Sample(
                place,
                body.mesh().stencilAt(place).orElseGet(() -> Stencil.at(body.nearestPoint(place))),
                amounts[piece]);
    }
}
