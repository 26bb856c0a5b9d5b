package org.perdure.report.picture;

import java.util.List;
import java.util.Map;
import org.perdure.fe.geometry.Surface;
import org.perdure.numerics.units.Unit;

/** One model as all its maps show it, with the hot spots from the worst. */
public final class Scene {
    static final int MOST_WIDTH = Picture.WIDTH - 100;

    private static final double PRINT_DENSITY = 2.5;
    private static final int MOST_HEIGHT = 310;

    private final SurfaceMesh model;
    private final boolean axisymmetric;
    private final Unit length;
    private final Map<Integer, String> hotSpots;
    private final List<int[]> lines;
    private final Camera home;
    private final double wide;
    private final double tall;
    private final Raster raster;
    private final double density;

    /** As a report shows it. The points are the model's nodes. Each hot spot is a point with its label, and each line is the points along a weld. */
    public Scene(Surface surface, int[] points, Map<Integer, String> hotSpots, List<int[]> lines, Unit length) {
        this.lines = lines;
        model = new SurfaceMesh(surface, points);
        axisymmetric = surface.frame().isAxisymmetric();
        this.hotSpots = hotSpots;
        this.length = length;
        View view = View.of(model, hotSpots.keySet().stream().findFirst().orElse(points[0]));
        home = new Camera(view, model.centre(view), 1);
        wide = model.size(view.right());
        tall = model.size(view.up());
        density = PRINT_DENSITY;
        raster = Raster.about(model, view, (int) (density * MOST_WIDTH), (int) (density * MOST_HEIGHT));
    }

    private Scene(Scene other, Camera camera, int width, int height, double density) {
        model = other.model;
        axisymmetric = other.axisymmetric;
        hotSpots = other.hotSpots;
        lines = other.lines;
        length = other.length;
        home = other.home;
        wide = other.wide;
        tall = other.tall;
        this.density = density;
        raster = new Raster(
                model,
                camera.view,
                camera.centre,
                density * camera.zoom * other.scale(width, height),
                (int) (density * width),
                (int) (density * height));
    }

    private Scene(Scene other) {
        model = other.model;
        axisymmetric = other.axisymmetric;
        hotSpots = other.hotSpots;
        lines = List.of();
        length = other.length;
        home = other.home;
        wide = other.wide;
        tall = other.tall;
        density = other.density;
        raster = other.raster;
    }

    /** In a frame of a size. The density is the pixels of the image to one of the picture. */
    public Scene seenBy(Camera camera, int width, int height, double pixelDensity) {
        return new Scene(this, camera, width, height, pixelDensity);
    }

    /** The same at the size of a report's pictures. */
    public Scene printed(Camera camera) {
        return seenBy(camera, MOST_WIDTH, MOST_HEIGHT, PRINT_DENSITY);
    }

    /** For values all over the model. */
    public Scene withoutLines() {
        return new Scene(this);
    }

    /** Shows the whole model. */
    public Camera home() {
        return home;
    }

    public Camera centredOn(Camera camera, int point) {
        return new Camera(camera.view, model.place(point), camera.zoom);
    }

    /** In pixels to the metre, at which the whole model fits a frame. */
    public double scale(int width, int height) {
        return Raster.scale(wide, tall, width, height);
    }

    View view() {
        return raster.view();
    }

    Raster raster() {
        return raster;
    }

    double density() {
        return density;
    }

    Unit length() {
        return length;
    }

    Map<Integer, String> hotSpots() {
        return hotSpots;
    }

    List<int[]> lines() {
        return lines;
    }

    String axisName(int axis) {
        return axisymmetric ? axis == 0 ? "Radius" : "Axial position" : "xyz".substring(axis, axis + 1);
    }

    public boolean isFlat() {
        return home.view.isFlat();
    }

    public boolean isSolid() {
        return !isFlat() && model.corners.length > 0;
    }
}
