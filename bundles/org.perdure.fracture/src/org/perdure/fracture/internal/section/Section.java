package org.perdure.fracture.internal.section;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.perdure.api.CrackPlane;

/** The rectangle about one crack. Many threads may share it. */
public final class Section {
    private final Axis x;
    private final Axis y;
    private final boolean turnsCorner;
    private final CrackPlane plane;
    private final Map<List<Object>, CrackIntensities> known;

    /**
     * One of its directions, in coordinates from the place. Any length may be endless.
     *
     * @param face where the nearer face lies
     * @param centre where that of a crack lies, while the crack is inside
     * @param hole the radius of the hole or bore whose wall is the nearer face
     * @param tube the inner radius of the tube whose wall the axis crosses
     */
    public record Axis(double face, double centre, double span, double hole, double tube) {
        /** With its face at zero, and no hole. */
        public static Axis plain(double centre, double span) {
            return new Axis(0, centre, span, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }

        /** With the crack midway between the faces. */
        public static Axis centred(double span) {
            return new Axis(-span / 2, 0, span, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }

        public double distance() {
            return centre - face;
        }

        /** The size at which a crack reaches the next face. */
        public double limit(CrackForm.Reach reach) {
            return reach == CrackForm.Reach.INSIDE
                    ? distance()
                    : reach == CrackForm.Reach.OPEN ? span : Double.POSITIVE_INFINITY;
        }

        /** From where the size is measured. */
        public double origin(CrackForm.Reach reach) {
            return reach == CrackForm.Reach.OPEN ? face : centre;
        }
    }

    /**
     * Makes a section.
     *
     * @param turnsCorner whether a corner crack's depth runs along y
     * @param plane that of the results, or null at a typed location
     * @param isShared whether many samples have it, so that their stress intensities are worth keeping
     */
    public Section(Axis x, Axis y, boolean turnsCorner, CrackPlane plane, boolean isShared) {
        this.x = x;
        this.y = y;
        this.turnsCorner = turnsCorner;
        this.plane = plane;
        known = isShared ? new ConcurrentHashMap<>() : null;
    }

    public Axis axis(int number) {
        return number == 0 ? x : y;
    }

    boolean turnsCorner() {
        return turnsCorner;
    }

    /** Null at a typed location. */
    CrackPlane plane() {
        return plane;
    }

    public CrackIntensities intensities(CrackForm form, StressPatterns patterns) {
        return known == null
                ? new Influence(this, form, patterns)
                : known.computeIfAbsent(
                        List.of(form, patterns.name()), any -> new IntensityGrid(new Influence(this, form, patterns)));
    }

    /** Whether a point lies in the part. */
    public boolean holds(double atX, double atY) {
        return plane != null
                ? plane.holds(atX, atY)
                : atX >= x.face() && atX - x.face() <= x.span() && atY >= y.face() && !(atY > y.face() + y.span());
    }
}
