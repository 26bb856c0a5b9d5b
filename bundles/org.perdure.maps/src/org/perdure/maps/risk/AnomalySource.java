package org.perdure.maps.risk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Cell;
import org.perdure.fe.geometry.Stencil;
import org.perdure.numerics.probability.RandomStream;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Measure;
import org.perdure.study.part.Body;
import org.perdure.study.part.Zone;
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

    static AnomalySource of(AnomalyPopulation population, Body body, Zone zone, double density) {
        boolean isSurface = population.basis() == AnomalyPopulation.Basis.SURFACE;
        double[] amounts =
                isSurface ? body.boundary().areas() : body.mesh().volumes().ofCells();
        Arrays.setAll(
                amounts,
                piece -> zone.holdsCell(body, isSurface ? body.boundary().cellOf(piece) : piece) ? amounts[piece] : 0);
        return new AnomalySource(
                population,
                body,
                body.options().copies() * (population.basis() == AnomalyPopulation.Basis.MASS ? density : 1),
                amounts);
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

    int cellOf(int piece) {
        return isSurface() ? body.boundary().cellOf(piece) : piece;
    }

    /** The own points of the nodes of a piece's element. */
    IntStream points(int piece) {
        return body.mesh().cell(cellOf(piece)).points().map(body.results().points()::owner);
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
