package org.perdure.study.part;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.perdure.api.CrackPlane;
import org.perdure.fe.geometry.CrackSection;
import org.perdure.fe.geometry.Mesh;
import org.perdure.fe.geometry.WholePart;

/**
 * Some stresses across a plane, less their values at its place. They are read from the mesh on a grid, whose nodes are
 * found when they are first needed. The grid is finest at the place and at the nearer faces.
 */
final class PlaneStresses implements CrackPlane.Stresses {
    /** The least spacing, over the size of the element at the place. */
    private static final double FINEST = 0.3;
    /** The spacing grows by this share of the distance from the place or the face. */
    private static final double WIDENING = 0.25;
    // In the model's extent: the least spacing, and the farthest line.
    private static final double LEAST = 2e-5;
    private static final double FARTHEST = 4;

    private final WholePart part;
    private final CrackSection section;
    private final List<Loads.Part> loads;
    private final int[] firstAlike;
    private final double[] xs;
    private final double[] ys;
    private final int placeColumn;
    private final int placeRow;
    private final double[] atPlace;
    private final AtomicReferenceArray<float[]> nodes;

    PlaneStresses(Mesh mesh, WholePart part, CrackSection section, List<Loads.Part> loads) {
        this.part = part;
        this.section = section;
        this.loads = loads;
        firstAlike = loads.stream().mapToInt(loads::indexOf).toArray();
        double finest = Math.max(FINEST * mesh.spacingAt(section.place()), LEAST * mesh.extent());
        xs = lines(section.depthwise(), finest, FARTHEST * mesh.extent());
        ys = lines(section.lengthwise(), finest, FARTHEST * mesh.extent());
        placeColumn = Arrays.binarySearch(xs, 0);
        placeRow = Arrays.binarySearch(ys, 0);
        nodes = new AtomicReferenceArray<>(xs.length * ys.length);
        atPlace = read(0, 0).orElseGet(() -> new double[loads.size()]);
    }

    private static double[] lines(CrackSection.Axis axis, double finest, double farthest) {
        DoubleStream behind =
                upTo(Math.min(axis.behind(), farthest), at -> finest + WIDENING * Math.min(at, axis.behind() - at));
        DoubleStream ahead = upTo(Math.min(axis.ahead(), farthest), at -> finest + WIDENING * at);
        return DoubleStream.concat(behind.skip(1).map(at -> -at), ahead)
                .sorted()
                .toArray();
    }

    /** From zero to the end, with both. */
    private static DoubleStream upTo(double end, DoubleUnaryOperator spacing) {
        return DoubleStream.concat(
                DoubleStream.iterate(0, at -> at < end, at -> at + spacing.applyAsDouble(at)),
                DoubleStream.of(Math.abs(end)));
    }

    private Optional<double[]> read(double x, double y) {
        return part.probe(section.at(x, y), section.normal()).flatMap(this::across);
    }

    /** Empty where a stress is not known. Steps often have the full load's own. */
    private Optional<double[]> across(WholePart.Probe probe) {
        double[] values = new double[loads.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = firstAlike[k] < k
                    ? values[firstAlike[k]]
                    : loads.get(k).at(probe.stencil()).normal(probe.direction());
            if (Double.isNaN(values[k])) {
                return Optional.empty();
            }
        }
        return Optional.of(values);
    }

    /** A node outside the part has the values of the next one towards the place. */
    private float[] node(int column, int row) {
        float[] values = nodes.get(column * ys.length + row);
        if (values == null) {
            double[] found = column == placeColumn && row == placeRow
                    ? atPlace
                    : read(xs[column], ys[row]).orElse(null);
            if (found == null) {
                values = row == placeRow
                        ? node(column + Integer.signum(placeColumn - column), row)
                        : node(column, row + Integer.signum(placeRow - row));
            } else {
                values = new float[found.length];
                for (int k = 0; k < values.length; k++) {
                    values[k] = (float) (found[k] - atPlace[k]);
                }
            }
            nodes.set(column * ys.length + row, values);
        }
        return values;
    }

    @Override
    public void rises(double x, double y, double[] result) {
        int column = cellOf(xs, x);
        int row = cellOf(ys, y);
        double s = Math.min(Math.max((x - xs[column]) / (xs[column + 1] - xs[column]), 0), 1);
        double t = Math.min(Math.max((y - ys[row]) / (ys[row + 1] - ys[row]), 0), 1);
        float[] first = node(column, row);
        float[] beside = node(column, row + 1);
        float[] deeper = node(column + 1, row);
        float[] last = node(column + 1, row + 1);
        for (int k = 0; k < first.length; k++) {
            result[k] = (1 - s) * ((1 - t) * first[k] + t * beside[k]) + s * ((1 - t) * deeper[k] + t * last[k]);
        }
    }

    private static int cellOf(double[] lines, double value) {
        int found = Arrays.binarySearch(lines, value);
        return Math.min(Math.max(found >= 0 ? found : -found - 2, 0), lines.length - 2);
    }
}
