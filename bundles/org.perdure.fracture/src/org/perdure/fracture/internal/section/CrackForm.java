package org.perdure.fracture.internal.section;

import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.fracture.Front;

/**
 * How a crack lies in its rectangular section. Along each axis it is inside, then open to the nearer face, and then
 * across the whole section. A crack passes only into forms that come later here.
 */
public enum CrackForm {
    BURIED(Reach.INSIDE, Reach.INSIDE),
    SURFACE(Reach.OPEN, Reach.INSIDE),
    SIDE_SURFACE(Reach.INSIDE, Reach.OPEN),
    CORNER(Reach.OPEN, Reach.OPEN),
    THROUGH(Reach.ACROSS, Reach.INSIDE),
    SIDE_THROUGH(Reach.INSIDE, Reach.ACROSS),
    SIDE_EDGE(Reach.ACROSS, Reach.OPEN),
    EDGE(Reach.OPEN, Reach.ACROSS);

    private final Reach x;
    private final Reach y;

    /** Along one axis. The crack's size there is half of its length while it is inside, and all of it once it is open. */
    public enum Reach {
        INSIDE,
        OPEN,
        ACROSS
    }

    CrackForm(Reach x, Reach y) {
        this.x = x;
        this.y = y;
    }

    public Reach reach(int axis) {
        return axis == 0 ? x : y;
    }

    public boolean isElliptical() {
        return x != Reach.ACROSS && y != Reach.ACROSS;
    }

    /** The axis along which the size a is measured. */
    public int depthAxis(Section section) {
        return this == SIDE_SURFACE || x == Reach.ACROSS || this == CORNER && section.turnsCorner() ? 1 : 0;
    }

    /** Once the crack has reached the next face along an axis; empty if it has then parted the section. */
    public Optional<CrackForm> beyond(int axis) {
        return Stream.of(values())
                .filter(form -> form.reach(axis).ordinal() == reach(axis).ordinal() + 1
                        && form.reach(1 - axis) == reach(1 - axis))
                .findFirst();
    }

    /** Under a uniform stress the tips that are nearest to a face are the worst, and they come first. */
    public int points(boolean uniform) {
        return switch (this) {
            case BURIED -> uniform ? 2 : 8;
            case SURFACE, SIDE_SURFACE -> uniform ? 2 : 5;
            case CORNER -> uniform ? 4 : 5;
            case THROUGH, SIDE_THROUGH -> uniform ? 1 : 6;
            case SIDE_EDGE, EDGE -> uniform ? 1 : 3;
        };
    }

    /** The ends of the axes drive them, or in a corner two points just inside the ends. The other points follow. */
    public Front.Drive drives(int point) {
        int tips = this == BURIED ? 4 : this == CORNER ? 2 : 3;
        return point >= tips
                ? Front.Drive.NOTHING
                : point == 0 || this == BURIED && point == 2 ? Front.Drive.DEPTH : Front.Drive.LENGTH;
    }
}
