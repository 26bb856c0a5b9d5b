package org.perdure.fracture.internal.shapes;

import static org.perdure.api.Source.DEFECT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Range;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.fracture.internal.section.CrackForm;
import org.perdure.fracture.internal.section.SampleMemory;

/** A crack's initial size and place, with its neighbours in one plane. */
public final class Indications {
    static final Input HALF_HEIGHT = CrackKeys.length(DEFECT, "half_height", "embedded: initial half height a", "1 mm");
    static final Input DISTANCE = CrackKeys.length(
                    DEFECT, "distance", "embedded, auto: from its centre to the nearer surface", "10 mm")
            .within(Range.NOT_NEGATIVE);

    private static final Input NEIGHBOURS = Input.list(
                    DEFECT, "neighbours", "surface, embedded, auto: further indications in the same plane")
            .load()
            .advanced();
    private static final Input OFFSET = CrackKeys.length(
                    DEFECT, "neighbours.offset", "between the centres, along the length; with a sign", "6 mm")
            .within(Range.ANY);
    private static final Input OWN_DEPTH =
            CrackKeys.length(DEFECT, "neighbours.depth", "its a, for surface and auto", "1 mm");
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

    static final List<Input> INPUTS =
            List.of(NEIGHBOURS, OFFSET, OWN_DEPTH, OWN_HEIGHT, OWN_LENGTH, OWN_DISTANCE, MERGE_WITHIN);

    private final Ellipse ellipse;
    private final boolean keepsArea;
    private final boolean isSteady;
    /** Zero for cracks at the surface, which are taken with their mirror images. */
    private final LinearSum distance;

    private final LinearSum thickness;
    private final LinearSum mergeWithin;
    private final List<Neighbour> neighbours = new ArrayList<>();

    private record Neighbour(Column offset, Column height, Column length, Column distance) {}

    /** For an assessment with inspections, which would be told the size of the merged crack. */
    public static void refuseNeighbours(Inputs inputs) {
        if (inputs.has(NEIGHBOURS)) {
            inputs.refuse(
                    NEIGHBOURS,
                    "an inspection would get credit for finding the merged crack, which is larger than any real one; assess the neighbours without inspections");
        }
    }

    /** The height is the key of the size a. */
    private Indications(Inputs inputs, Input height, CrackForm form, LinearSum thickness, boolean mayHaveNeighbours) {
        this.thickness = thickness;
        boolean buried = form == CrackForm.BURIED;
        ellipse = form.isElliptical()
                ? new Ellipse(
                        inputs,
                        height,
                        buried ? Ellipse.WHOLE : form == CrackForm.CORNER ? Ellipse.QUARTER : Ellipse.HALF,
                        true)
                : new Ellipse(inputs.column(height));
        keepsArea = buried && height == CrackKeys.DEPTH && ellipse.isGivenByArea();
        distance = buried ? LinearSum.of(inputs.column(DISTANCE)) : LinearSum.of(0);
        boolean alone = !mayHaveNeighbours || !inputs.has(NEIGHBOURS);
        isSteady = !buried || alone && Sections.isSteady(distance);
        mergeWithin = alone ? LinearSum.of(0) : LinearSum.of(inputs, MERGE_WITHIN, 0);
        for (Inputs item : alone ? List.<Inputs>of() : inputs.items(NEIGHBOURS)) {
            inputs.rule(
                    "indications grow alike, and merge into their bounding ellipse when their gap is at most the sum of their half sizes");
            neighbours.add(new Neighbour(
                    item.column(OFFSET),
                    item.column(height == HALF_HEIGHT ? OWN_HEIGHT : OWN_DEPTH),
                    item.column(OWN_LENGTH),
                    buried ? item.column(item.has(OWN_DISTANCE) ? OWN_DISTANCE : DISTANCE) : null));
        }
        if (neighbours.size() > MOST_NEIGHBOURS) {
            inputs.refuse(NEIGHBOURS, "may hold at most " + MOST_NEIGHBOURS + " indications");
            neighbours.clear();
        }
    }

    /** A crack that starts open, and has no neighbours. */
    static Indications alone(Inputs inputs, CrackForm form) {
        return new Indications(inputs, CrackKeys.DEPTH, form, LinearSum.of(Double.POSITIVE_INFINITY), false);
    }

    static Indications atSurface(Inputs inputs) {
        return new Indications(
                inputs, CrackKeys.DEPTH, CrackForm.SURFACE, LinearSum.of(Double.POSITIVE_INFINITY), true);
    }

    static Indications buried(Inputs inputs, Input height, LinearSum thickness) {
        if (inputs.column(DISTANCE).nominal() > (0.5 + 1e-12) * thickness.nominal()
                && !Double.isNaN(inputs.nominal(DISTANCE))) {
            inputs.refuse(DISTANCE, "it is above half of the thickness; measure it from the nearer surface");
        }
        return new Indications(inputs, height, CrackForm.BURIED, thickness, true);
    }

    int neighbours() {
        return neighbours.size();
    }

    boolean keepsArea() {
        return keepsArea;
    }

    /** Whether all samples of one place have their centre at the same depth. */
    boolean isSteady() {
        return isSteady;
    }

    /** Null if there are no neighbours. */
    MergingSequence[] sequences(Batch batch) {
        return neighbours.isEmpty() ? null : SampleMemory.of(batch, this, this::inOrder);
    }

    private MergingSequence[] inOrder(Batch batch) {
        double[] height = batch.scratch();
        double[] length = batch.scratch();
        double[] centre = distance.read(batch);
        double[] within = mergeWithin.read(batch);
        ellipse.fill(batch, height, length);
        MergingSequence[] sequences = new MergingSequence[batch.size()];
        List<MergingSequence.Box> before = null;
        for (int i = 0; i < sequences.length; i++) {
            List<MergingSequence.Box> boxes =
                    new ArrayList<>(List.of(new MergingSequence.Box(0, centre[i], length[i], height[i])));
            for (Neighbour each : neighbours) {
                boxes.add(new MergingSequence.Box(
                        batch.values(each.offset())[i],
                        each.distance() == null ? 0 : batch.values(each.distance())[i],
                        batch.values(each.length())[i],
                        batch.values(each.height())[i]));
            }
            sequences[i] = boxes.equals(before) && within[i] == within[i - 1]
                    ? sequences[i - 1]
                    : new MergingSequence(boxes, within[i]);
            before = boxes;
        }
        return sequences;
    }

    void start(Batch batch, double[] depth, double[] length) {
        ellipse.fill(batch, depth, length);
        MergingSequence[] sequences = sequences(batch);
        for (int i = 0; sequences != null && i < batch.size(); i++) {
            depth[i] = sequences[i].after(0).height();
            length[i] = sequences[i].after(0).length();
        }
    }

    /** From the nearer surface, after some merges. A draw may lie nearer to the other one. */
    double[] centre(Batch batch, int merges) {
        double[] centre = distance.values(batch);
        double[] wall = thickness.read(batch);
        MergingSequence[] sequences = distance.isGiven() ? sequences(batch) : null;
        for (int i = 0; distance.isGiven() && i < batch.size(); i++) {
            double own =
                    sequences == null ? centre[i] : sequences[i].after(merges).down();
            centre[i] = Math.max(Math.min(own, wall[i] - own), 0);
        }
        return centre;
    }

    /** The box is that of the merged crack, or null. */
    void check(Batch batch, int sample, MergingSequence.Box merged) {
        ToDoubleFunction<Column> own = column -> batch.values(column)[sample];
        if (distance.isGiven()
                && (merged == null ? distance.value(own) : merged.down()) > (0.5 + 1e-9) * thickness.value(own)) {
            batch.warn(sample, MIRRORED);
        }
    }
}
