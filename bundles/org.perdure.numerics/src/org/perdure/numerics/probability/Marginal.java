package org.perdure.numerics.probability;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A distribution made quick to sample. Where the map from a standard normal value has no closed form, it is
 * interpolated in narrow cells, each built when first needed and used only if it matches to 1e-10.
 */
public final class Marginal {
    private static final int REACH = 10;
    private static final int CELLS_PER_UNIT = 16;
    private static final double TOLERANCE = 1e-10;
    /** Chebyshev points on a cell from 0 to 1, both ends included so that neighbours join. */
    private static final double[] NODES = new double[8];

    private static final double[] NOT_SMOOTH = {};

    static {
        for (int j = 0; j < NODES.length; j++) {
            NODES[j] = (1 - StrictMath.cos(Math.PI * j / (NODES.length - 1))) / 2;
        }
    }

    private final Distribution distribution;
    private final double min;
    private final double max;
    private final AtomicReferenceArray<double[]> cells = new AtomicReferenceArray<>(2 * REACH * CELLS_PER_UNIT);

    public Marginal(Distribution distribution) {
        this.distribution = distribution;
        min = distribution.quantile(0);
        max = distribution.upperQuantile(0);
    }

    public Distribution distribution() {
        return distribution;
    }

    public void draw(RandomStream stream, double[] result, int size) {
        if (distribution.drawsQuickly()) {
            distribution.draw(stream, result, size);
        } else {
            stream.normals(result, size);
            fromNormal(result, result, size);
        }
    }

    /** The result may be the array z. */
    public void fromNormal(double[] z, double[] result, int size) {
        if (distribution instanceof NormalFamily) {
            distribution.fromNormal(z, result, size);
            return;
        }
        for (int i = 0; i < size; i++) {
            double place = (z[i] + REACH) * CELLS_PER_UNIT;
            double[] cell = place >= 0 && place < cells.length() ? cell((int) place) : NOT_SMOOTH;
            double value = cell.length == 0 ? distribution.fromNormal(z[i]) : interpolate(cell, place - (int) place);
            result[i] = value < min ? min : value > max ? max : value;
        }
    }

    private double[] cell(int index) {
        double[] cell = cells.get(index);
        if (cell == null) {
            cell = build(index);
            cells.set(index, cell);
        }
        return cell;
    }

    /** Newton's divided differences. */
    private double[] build(int index) {
        double[] differences = new double[NODES.length];
        for (int j = 0; j < NODES.length; j++) {
            differences[j] = exact(index, NODES[j]);
        }
        double size = Math.max(Math.abs(differences[0]), Math.abs(differences[NODES.length - 1]));
        for (int order = 1; order < NODES.length; order++) {
            for (int j = NODES.length - 1; j >= order; j--) {
                differences[j] = (differences[j] - differences[j - 1]) / (NODES[j] - NODES[j - order]);
            }
        }
        for (double along : new double[] {0.11, 0.5, 0.89}) {
            if (!(Math.abs(interpolate(differences, along) - exact(index, along)) <= TOLERANCE * size)) {
                return NOT_SMOOTH;
            }
        }
        return differences;
    }

    private double exact(int index, double along) {
        return distribution.fromNormal((index + along) / CELLS_PER_UNIT - REACH);
    }

    private static double interpolate(double[] differences, double along) {
        double value = differences[NODES.length - 1];
        for (int j = NODES.length - 2; j >= 0; j--) {
            value = value * (along - NODES[j]) + differences[j];
        }
        return value;
    }
}
