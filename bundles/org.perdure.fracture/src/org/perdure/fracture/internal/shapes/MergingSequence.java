package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.perdure.fracture.internal.section.CrackForm;

/**
 * The order in which one sample's indications merge as they grow. Two merge when the gap along their length is at most
 * the sum of their half lengths, and that in depth at most the sum of their half heights. They become the ellipse in
 * their bounding rectangle.
 *
 * <p>The crack that is followed is the worst of all: as high and as long as any, and as near to the surface. So it
 * grows fastest, and the others are taken to advance as far as it does.
 */
final class MergingSequence {
    /** A crack that has come this near has met its neighbour, as far as a step's end is found. */
    static final double MEETS = 0.994;

    private static final double AT_ONCE = 1e-15;

    /** After each merge, and before any growth. */
    private final List<Box> followed = new ArrayList<>();
    // The followed crack's half sizes at each further merge.
    private final double[] heights;
    private final double[] lengths;

    /** A rectangle by its centre and half sides. */
    record Box(double along, double down, double length, double height) {
        /** How far the tips must advance along the length, and in depth, until the two merge. */
        double[] advanceTo(Box other, double within) {
            return new double[] {
                advance(Math.abs(along - other.along), length + other.length, within),
                advance(Math.abs(down - other.down), height + other.height, within)
            };
        }

        private static double advance(double between, double halves, double within) {
            return Math.min((between - 2 * halves) / 4, (between - halves - within) / 2) - 1e-12 * between;
        }

        Box with(Box other) {
            double left = Math.min(along - length, other.along - other.length);
            double right = Math.max(along + length, other.along + other.length);
            double top = Math.min(down - height, other.down - other.height);
            double bottom = Math.max(down + height, other.down + other.height);
            return new Box((left + right) / 2, (top + bottom) / 2, (right - left) / 2, (bottom - top) / 2);
        }
    }

    /** A gap up to {@code within} merges whatever the sizes. */
    MergingSequence(List<Box> indications, double within) {
        List<Box> boxes = new ArrayList<>(indications);
        heights = new double[boxes.size()];
        lengths = new double[boxes.size()];
        followed.add(worstOf(boxes));
        for (int merge = 0; boxes.size() > 1; merge++) {
            double[] advance = mergeNextPair(boxes, within);
            lengths[merge] = advance[0] > 0 ? followed.get(merge).length() + advance[0] : AT_ONCE;
            heights[merge] = advance[1] > 0 ? followed.get(merge).height() + advance[1] : AT_ONCE;
            followed.add(worstOf(boxes));
        }
    }

    private static double[] mergeNextPair(List<Box> boxes, double within) {
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        int one = 0;
        int other = 1;
        for (int j = 0; j < boxes.size(); j++) {
            for (int k = j + 1; k < boxes.size(); k++) {
                double[] own = boxes.get(j).advanceTo(boxes.get(k), within);
                if (Math.max(own[0], own[1]) < Math.max(least[0], least[1])) {
                    least = own;
                    one = j;
                    other = k;
                }
            }
        }
        boxes.set(one, boxes.get(one).with(boxes.remove(other)));
        return least;
    }

    private static Box worstOf(List<Box> boxes) {
        double height = boxes.stream().mapToDouble(Box::height).max().orElseThrow();
        double top = boxes.stream()
                .mapToDouble(box -> box.down() - box.height())
                .min()
                .orElseThrow();
        return new Box(
                0, top + height, boxes.stream().mapToDouble(Box::length).max().orElseThrow(), height);
    }

    Box after(int merges) {
        return followed.get(merges);
    }

    /** A ratio that is 1 at the next merge. */
    double progress(int merges, double height, double length) {
        return merges + 1 == lengths.length ? 0 : Math.min(height / heights[merges], length / lengths[merges]);
    }

    /** Widens the sizes in depth and along the length by the next merge. An open crack's size reaches to its far tip. */
    void merge(int merges, CrackForm form, double[] sizes) {
        Box before = followed.get(merges);
        Box next = followed.get(merges + 1);
        sizes[0] += next.height()
                - before.height()
                + (form.reach(0) == CrackForm.Reach.INSIDE ? 0 : next.down() - before.down());
        sizes[1] += (form.reach(1) == CrackForm.Reach.OPEN ? 2 : 1) * (next.length() - before.length());
    }
}
