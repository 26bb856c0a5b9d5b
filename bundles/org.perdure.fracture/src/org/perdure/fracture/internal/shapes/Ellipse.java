package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.keys.CrackKeys;

/** The initial size of a whole or part ellipse, written as a depth, an area or an equivalent reflector. */
final class Ellipse {
    static final double QUARTER = Math.PI / 4;
    static final double HALF = Math.PI / 2;
    static final double WHOLE = Math.PI;
    static final List<Input> INPUTS = List.of(CrackKeys.AREA, CrackKeys.REFLECTOR_SIZE, CrackKeys.ASPECT_RATIO);

    /** The area over a·c. */
    private final double share;

    private final Input written;
    private final Column size;
    // At most one of these two is given, and the other is null.
    private final Column halfLength;
    private final Column aspectRatio;

    /** A crack that needs no length may still have an aspect ratio, for its area. */
    Ellipse(Inputs inputs, Input depth, double share, boolean needsLength) {
        this.share = share;
        List<Input> sizes = new ArrayList<>();
        for (Input candidate : List.of(depth, CrackKeys.AREA, CrackKeys.REFLECTOR_SIZE)) {
            if (inputs.has(candidate)) {
                sizes.add(candidate);
            }
        }
        if (sizes.size() > 1) {
            inputs.refuse(sizes.get(1), "the size is already given as " + sizes.get(0) + "; keep one of them");
        }
        written = sizes.isEmpty() ? depth : sizes.get(0);
        size = inputs.column(written);
        boolean byLength = needsLength && written == depth && !inputs.has(CrackKeys.ASPECT_RATIO);
        if (needsLength && !byLength && inputs.has(CrackKeys.HALF_LENGTH)) {
            inputs.refuse(
                    CrackKeys.HALF_LENGTH,
                    written == depth
                            ? "give either half_length or aspect_ratio, not both"
                            : "with " + written + ", give the aspect_ratio in its place");
        }
        halfLength = byLength ? inputs.column(CrackKeys.HALF_LENGTH) : null;
        aspectRatio =
                written != depth || inputs.has(CrackKeys.ASPECT_RATIO) ? inputs.column(CrackKeys.ASPECT_RATIO) : null;
    }

    /** The one size of a straight front. */
    Ellipse(Column depth) {
        share = Double.NaN;
        written = CrackKeys.DEPTH;
        size = depth;
        halfLength = null;
        aspectRatio = null;
    }

    boolean isGivenByArea() {
        return written == CrackKeys.AREA || written == CrackKeys.REFLECTOR_SIZE;
    }

    boolean hasArea() {
        return halfLength != null || aspectRatio != null;
    }

    void fill(Batch batch, double[] depth, double[] length) {
        int count = batch.size();
        double[] given = batch.values(size);
        if (isGivenByArea()) {
            double[] ratio = batch.values(aspectRatio);
            for (int i = 0; i < count; i++) {
                double area = written == CrackKeys.AREA ? given[i] : Math.PI / 4 * given[i] * given[i];
                depth[i] = Math.sqrt(area * ratio[i] / share);
            }
        } else {
            System.arraycopy(given, 0, depth, 0, count);
        }
        if (halfLength != null) {
            System.arraycopy(batch.values(halfLength), 0, length, 0, count);
        } else if (aspectRatio != null) {
            Loops.quotient(depth, batch.values(aspectRatio), length, count);
        }
    }

    /** For a crack that keeps its aspect ratio. */
    double area(Batch batch, int sample, double depth) {
        return aspectRatio == null ? Double.NaN : share * depth * depth / batch.values(aspectRatio)[sample];
    }

    /** Of a half ellipse that keeps its aspect ratio. */
    void frontLength(Batch batch, double[] depth, double[] result) {
        Loops.quotient(depth, batch.values(aspectRatio), result, batch.size());
        perimeter(HALF, depth, result, result, batch.size());
    }

    /** Of a whole or part ellipse, by Ramanujan's π·(3(a + c) − √((3a + c)(a + 3c))), which holds to 0.4 %. */
    static void perimeter(double share, double[] a, double[] c, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = share * (3 * (a[i] + c[i]) - Math.sqrt((3 * a[i] + c[i]) * (a[i] + 3 * c[i])));
        }
    }
}
