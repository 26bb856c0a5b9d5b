package org.perdure.report.picture;

import java.util.Map;
import org.perdure.fe.geometry.Surface;
import org.perdure.numerics.units.Unit;

/** One model as all its maps show it, with the hot spots from the worst. */
public final class Scene {
    /** Pixels of the image to one of the picture. */
    static final double DENSITY = 2.5;

    static final int MOST_WIDTH = Picture.WIDTH - 100;
    private static final int MOST_HEIGHT = 310;

    private final Surface surface;
    private final View view;
    private final Raster raster;
    private final Unit length;
    private final Map<Integer, String> hotSpots;

    /** The points are the model's nodes. Each hot spot is a point with its label. */
    public Scene(Surface surface, int[] points, Map<Integer, String> hotSpots, Unit length) {
        this.surface = surface;
        this.hotSpots = hotSpots;
        this.length = length;
        view = View.of(surface, points, hotSpots.keySet().iterator().next());
        raster = new Raster(surface, points, view, (int) (DENSITY * MOST_WIDTH), (int) (DENSITY * MOST_HEIGHT));
    }

    View view() {
        return view;
    }

    Raster raster() {
        return raster;
    }

    Unit length() {
        return length;
    }

    Map<Integer, String> hotSpots() {
        return hotSpots;
    }

    String axisName(int axis) {
        return surface.frame().isAxisymmetric()
                ? axis == 0 ? "Radius" : "Axial position"
                : "xyz".substring(axis, axis + 1);
    }

    public boolean isSolid() {
        return view.rightAxis() < 0 && surface.corners().length > 0;
    }
}
