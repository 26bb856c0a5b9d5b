package org.perdure.fracture.internal.shapes;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.perdure.api.Batch;
import org.perdure.api.CrackPlane;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Samples;
import org.perdure.api.Source;
import org.perdure.fracture.internal.section.CrackForm;
import org.perdure.fracture.internal.section.Section;

/** Gives each sample its section: from the location's keys, or from the results' mesh. */
final class Sections {
    static final Input FAILS_AT_BREAK_THROUGH = Input.flag(
                    Source.DEFECT,
                    "fails_at_break_through",
                    "in a mesh or at a hole: end the life where the crack would become a through crack, as for a leak")
            .advanced();

    private final Plate plate;
    private final CrackForm first;
    private final Kind kind;
    private final LinearSum hole;
    /** Null unless the place lies in a mesh. */
    private final Function<Samples, CrackPlane[]> planes;

    private final boolean isShared;
    private final Map<Key, Section> typed = new ConcurrentHashMap<>();

    /** Where the section comes from. */
    enum Kind {
        PLATE,
        /** The ligament beside a hole. Its axis x is radial, and y runs along the bore. */
        HOLE,
        /** The wall of a ring, with the same axes. */
        BORE,
        MESH
    }

    private record Key(Section.Axis x, Section.Axis y, boolean turnsCorner) {}

    private Sections(
            Plate plate,
            CrackForm first,
            Kind kind,
            LinearSum hole,
            Function<Samples, CrackPlane[]> planes,
            boolean isShared) {
        this.plate = plate;
        this.first = first;
        this.kind = kind;
        this.hole = hole;
        this.planes = planes;
        this.isShared = isShared;
    }

    /** That of the mesh, or else the plate. */
    static Sections read(Inputs inputs, Plate plate, CrackForm first, boolean hasFixedCentre) {
        Function<Samples, CrackPlane[]> planes =
                inputs.loadSources().crackPlanes().orElse(null);
        if (planes == null && !plate.width().isGiven() && first != CrackForm.EDGE) {
            inputs.rule("endless width");
        }
        return new Sections(
                plate,
                first,
                planes == null ? Kind.PLATE : Kind.MESH,
                LinearSum.of(Double.POSITIVE_INFINITY),
                planes,
                hasFixedCentre && isSteady(plate.thickness()) && isSteady(plate.width()));
    }

    /** The plate's thickness is radial. */
    static Sections beside(Kind kind, LinearSum radius, Plate plate, CrackForm first) {
        return new Sections(
                plate,
                first,
                kind,
                radius,
                null,
                radius.isFixed() && plate.thickness().isFixed() && plate.width().isFixed());
    }

    /** Whether all samples of one place have the same value. */
    static boolean isSteady(LinearSum length) {
        return !Double.isNaN(length.value(column -> column.isRandom() ? Double.NaN : 0));
    }

    Kind kind() {
        return kind;
    }

    Plate plate() {
        return plate;
    }

    CrackForm first() {
        return first;
    }

    /** The distances are those of the cracks' centres from the nearer face. */
    Section[] in(Batch batch, double[] distance) {
        double[] thickness = plate.thickness().read(batch);
        double[] width = plate.width().read(batch);
        double[] radius = hole.read(batch);
        CrackPlane[] inMesh = planes == null ? new CrackPlane[batch.size()] : planes.apply(batch);
        Section[] sections = new Section[batch.size()];
        for (int i = 0; i < sections.length; i++) {
            boolean same = i > 0
                    && inMesh[i] == inMesh[i - 1]
                    && distance[i] == distance[i - 1]
                    && thickness[i] == thickness[i - 1]
                    && width[i] == width[i - 1]
                    && radius[i] == radius[i - 1];
            sections[i] = same
                    ? sections[i - 1]
                    : planes == null
                            ? typed(thickness[i], width[i], distance[i], radius[i])
                            : inMesh(inMesh[i], thickness[i], width[i], distance[i]);
        }
        return sections;
    }

    private Section typed(double thickness, double width, double distance, double radius) {
        Key key = new Key(
                new Section.Axis(0, distance, thickness, radius, kind == Kind.BORE ? radius : Double.POSITIVE_INFINITY),
                first == CrackForm.CORNER ? Section.Axis.plain(0, width) : Section.Axis.centred(width),
                kind != Kind.PLATE && first == CrackForm.CORNER);
        return isShared ? typed.computeIfAbsent(key, any -> made(key, null)) : made(key, null);
    }

    /**
     * A crack that starts open does so at the place, as if a surface were there. A width that the study writes takes
     * the place of the mesh's.
     */
    private Section inMesh(CrackPlane plane, double thickness, double writtenWidth, double distance) {
        double behind = first.reach(0) == CrackForm.Reach.OPEN ? 0 : plane.distance(0);

        double width = plate.width().isGiven() ? writtenWidth : plane.span(1);
        double beside = first.reach(1) == CrackForm.Reach.OPEN ? 0 : Math.min(plane.distance(1), width / 2);
        Key key = new Key(
                axis(plane, 0, behind, distance - behind, thickness),
                axis(plane, 1, beside, 0, width),
                width < thickness);
        return isShared ? plane.remember(key, Section.class, () -> made(key, plane)) : made(key, plane);
    }

    private static Section.Axis axis(CrackPlane plane, int number, double behind, double centre, double span) {
        boolean isReal = behind >= plane.distance(number);
        return new Section.Axis(
                -behind,
                centre,
                span,
                isReal ? plane.holeRadius(number) : Double.POSITIVE_INFINITY,
                plane.tubeRadius(number));
    }

    private Section made(Key key, CrackPlane plane) {
        return new Section(key.x(), key.y(), key.turnsCorner(), plane, isShared);
    }
}
