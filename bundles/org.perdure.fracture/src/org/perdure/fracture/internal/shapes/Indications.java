package org.perdure.fracture.internal.shapes;

import static org.perdure.api.Source.DEFECT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Range;
import org.perdure.fracture.internal.keys.CrackKeys;

/**
 * An elliptical indication with its neighbours in one plane. Two merge when the gap along their length is at most the
 * sum of their half lengths, and that in depth at most the sum of their half heights. They become the ellipse in their
 * bounding rectangle, which is tested against the others again.
 */
public final class Indications {
    static final Input HALF_HEIGHT = CrackKeys.length(DEFECT, "half_height", "embedded: initial half height a", "1 mm");
    static final Input DISTANCE = CrackKeys.length(
                    DEFECT, "distance", "embedded, auto: from its centre to the nearer surface", "10 mm")
            .within(Range.NOT_NEGATIVE);

    private static final Input NEIGHBOURS = Input.list(
                    DEFECT, "neighbours", "surface, embedded: further indications in the same plane")
            .load()
            .advanced();
    private static final Input OFFSET = CrackKeys.length(
                    DEFECT, "neighbours.offset", "between the centres, along the length; with a sign", "6 mm")
            .within(Range.ANY);
    private static final Input OWN_DEPTH = CrackKeys.length(DEFECT, "neighbours.depth", "its a, at a surface", "1 mm");
    private static final Input OWN_HEIGHT =
            CrackKeys.length(DEFECT, "neighbours.half_height", "its a, if embedded", "1 mm");
    private static final Input OWN_LENGTH = CrackKeys.length(DEFECT, "neighbours.half_length", "its c", "2 mm");
    private static final Input OWN_DISTANCE =
            CrackKeys.length(DEFECT, "neighbours.distance", "from its centre to the surface, if that differs", "12 mm");
    private static final Input MERGE_WITHIN =
            CrackKeys.length(DEFECT, "merge_within", "a gap up to which neighbours merge whatever their size", "10 mm");
    private static final int MOST_NEIGHBOURS = 50;
    private static final Diagnostic MIRRORED = Diagnostic.caution(
            "crack-mirrored",
            "The crack's centre lies beyond the middle of the wall, so its mirror image is assessed; under bending or a profile, assess it from the other surface too.");
    private static final Diagnostic LEFT_OUT = Diagnostic.caution(
            "neighbour-left-out",
            "A neighbour is too far off to merge, and is left out; assess it as a defect of its own.");
    private static final Diagnostic MERGES = Diagnostic.invalid(
            "neighbour-merges",
            "The crack grows near enough to merge with a neighbour that is left out, so its life is overrated; set merge_within to merge them from the start.");

    static final List<Input> INPUTS =
            List.of(NEIGHBOURS, OFFSET, OWN_DEPTH, OWN_HEIGHT, OWN_LENGTH, OWN_DISTANCE, MERGE_WITHIN);

    private final Ellipse ellipse;
    private final boolean keepsArea;
    /** Zero for cracks at the surface, which are taken with their mirror images. */
    private final LinearSum distance;

    private final LinearSum thickness;
    private final LinearSum mergeWithin;
    private final List<Neighbour> neighbours = new ArrayList<>();

    private record Neighbour(Column offset, Column height, Column length, Column distance) {}

    /** A rectangle by its centre and half sides. */
    private record Box(double along, double down, double length, double height) {
        boolean merges(Box other, double within) {
            double lengths = length + other.length;
            double heights = height + other.height;
            return Math.abs(along - other.along) - lengths <= Math.max(lengths, within) * (1 + 1e-12)
                    && Math.abs(down - other.down) - heights <= Math.max(heights, within) * (1 + 1e-12);
        }

        Box with(Box other) {
            double left = Math.min(along - length, other.along - other.length);
            double right = Math.max(along + length, other.along + other.length);
            double top = Math.min(down - height, other.down - other.height);
            double bottom = Math.max(down + height, other.down + other.height);
            return new Box((left + right) / 2, (top + bottom) / 2, (right - left) / 2, (bottom - top) / 2);
        }
    }

    private Indications(Inputs inputs, Input height, boolean embedded, LinearSum thickness) {
        this.thickness = thickness;
        ellipse = new Ellipse(inputs, height, embedded ? Ellipse.WHOLE : Ellipse.HALF, true);
        keepsArea = embedded && height == CrackKeys.DEPTH && ellipse.isGivenByArea();
        distance = embedded ? LinearSum.of(inputs.column(DISTANCE)) : LinearSum.of(0);
        mergeWithin = inputs.has(NEIGHBOURS) ? LinearSum.of(inputs, MERGE_WITHIN, 0) : LinearSum.of(0);
        if (inputs.has(NEIGHBOURS)) {
            inputs.rule(
                    "indications merge into their bounding ellipse where their gap is at most the sum of their half sizes");
            for (Inputs item : inputs.items(NEIGHBOURS)) {
                neighbours.add(new Neighbour(
                        item.column(OFFSET),
                        item.column(embedded ? OWN_HEIGHT : OWN_DEPTH),
                        item.column(OWN_LENGTH),
                        embedded ? item.column(item.has(OWN_DISTANCE) ? OWN_DISTANCE : DISTANCE) : null));
            }
        }
        if (neighbours.size() > MOST_NEIGHBOURS) {
            inputs.refuse(NEIGHBOURS, "may hold at most " + MOST_NEIGHBOURS + " indications");
        }
    }

    /** For an assessment with inspections, which would be told the size of the merged crack. */
    public static void refuseNeighbours(Inputs inputs) {
        if (inputs.has(NEIGHBOURS)) {
            inputs.refuse(
                    NEIGHBOURS,
                    "an inspection would get credit for finding the merged crack, which is larger than any real one; assess the neighbours without inspections");
        }
    }

    static Indications atSurface(Inputs inputs) {
        return new Indications(inputs, CrackKeys.DEPTH, false, LinearSum.of(Double.POSITIVE_INFINITY));
    }

    static Indications embedded(Inputs inputs, LinearSum thickness) {
        return new Indications(inputs, HALF_HEIGHT, true, thickness);
    }

    /** Its half height is written as the depth that it has at a surface. */
    static Indications anywhere(Inputs inputs, LinearSum thickness) {
        return new Indications(inputs, CrackKeys.DEPTH, true, thickness);
    }

    Merged in(Batch batch) {
        return new Merged(batch);
    }

    /** The distance of {@link Merged}, without the rest. */
    double[] centre(Batch batch) {
        if (!neighbours.isEmpty() || !thickness.isGiven()) {
            return in(batch).distance();
        }
        double[] centre = batch.scratch();
        fromNearerSurface(distance.read(batch), thickness.read(batch), centre, batch.size());
        return centre;
    }

    private static void fromNearerSurface(double[] given, double[] wall, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.max(Math.min(given[i], wall[i] - given[i]), 1e-9 * wall[i]);
        }
    }

    /** The one crack that stands for the indications, in each sample of a batch. */
    final class Merged {
        private final Batch batch;
        private final double[] centre;
        private final BitSet mirrored = new BitSet();
        // These three are null if there are no neighbours.
        private final double[] height;
        private final double[] length;
        /** The half length at which the crack would merge with one that is left out. */
        private final double[] reach;

        private Merged(Batch batch) {
            this.batch = batch;
            boolean alone = neighbours.isEmpty();
            centre = !distance.isGiven() && alone ? null : distance.values(batch);
            height = alone ? null : batch.scratch();
            length = alone ? null : batch.scratch();
            reach = alone ? null : mergeWithin.values(batch);
            if (!alone) {
                ellipse.fill(batch, height, length);
                for (int i = 0; i < batch.size(); i++) {
                    merge(i, reach[i]);
                }
            }
            if (thickness.isGiven()) {
                // A draw may lie nearer to the other surface.
                double[] wall = thickness.read(batch);
                for (int i = 0; i < batch.size(); i++) {
                    mirrored.set(i, centre[i] > (0.5 + 1e-12) * wall[i]);
                }
                fromNearerSurface(centre, wall, centre, batch.size());
            }
        }

        private void merge(int i, double within) {
            List<Box> boxes = new ArrayList<>(List.of(new Box(0, centre[i], length[i], height[i])));
            for (Neighbour each : neighbours) {
                boxes.add(new Box(
                        batch.values(each.offset())[i],
                        each.distance() == null ? 0 : batch.values(each.distance())[i],
                        batch.values(each.length())[i],
                        batch.values(each.height())[i]));
            }
            boolean changed = true;
            while (changed) {
                changed = mergeOnePair(boxes, within);
            }
            Box own = boxes.remove(0);
            centre[i] = own.down();
            height[i] = own.height();
            length[i] = own.length();
            reach[i] = boxes.stream()
                    .mapToDouble(other -> Math.abs(other.along() - own.along()) / 2 - other.length())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }

        private boolean mergeOnePair(List<Box> boxes, double within) {
            for (int j = 0; j < boxes.size(); j++) {
                for (int k = j + 1; k < boxes.size(); k++) {
                    if (boxes.get(j).merges(boxes.get(k), within)) {
                        boxes.set(j, boxes.get(j).with(boxes.remove(k)));
                        return true;
                    }
                }
            }
            return false;
        }

        void start(double[] a, double[] c) {
            if (height == null) {
                ellipse.fill(batch, a, c);
            } else {
                System.arraycopy(height, 0, a, 0, batch.size());
                System.arraycopy(length, 0, c, 0, batch.size());
            }
        }

        /**
         * Turns an embedded crack that reaches the surface into an open one, down to its far tip. One that keeps its area
         * is deeper the more of it would lie outside, up to √2 times with its centre on the surface.
         */
        void open(double[] a, double[] c) {
            for (int i = 0; i < batch.size(); i++) {
                double outside = keepsArea ? Math.max(a[i] - centre[i], 0) : 0;
                double depth = a[i] + centre[i] + (Math.sqrt(2) - 1) * outside;
                c[i] = Math.max(outside > 0 ? 2 * a[i] * c[i] / depth : c[i], depth / OpenFront.DEEPEST_RATIO);
                a[i] = depth;
            }
        }

        /** Of an embedded crack's centre from the surface. */
        double[] distance() {
            return centre;
        }

        void check(int sample, double c) {
            if (mirrored.get(sample)) {
                batch.warn(sample, MIRRORED);
            }
            if (reach != null && Double.isFinite(reach[sample])) {
                batch.warn(sample, LEFT_OUT);
                if (c >= reach[sample]) {
                    batch.warn(sample, MERGES);
                }
            }
        }
    }
}
