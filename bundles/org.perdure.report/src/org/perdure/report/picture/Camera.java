package org.perdure.report.picture;

import org.perdure.numerics.tensor.Vector;

/** Where a viewer has moved to. Distances are in pixels of a frame, in which the whole model would have a scale. */
public final class Camera {
    private static final double LEAST_ZOOM = 0.2;
    private static final double MOST_ZOOM = 2000;

    final View view;
    final Vector centre;
    final double zoom;

    Camera(View view, Vector centre, double zoom) {
        this.view = view;
        this.centre = centre;
        this.zoom = zoom;
    }

    /** The model follows the pointer. The scale is the whole model's, in pixels to the metre. */
    public Camera moved(double across, double down, double scale) {
        return new Camera(
                view, centre.plus(-across / (scale * zoom), view.right()).plus(down / (scale * zoom), view.up()), zoom);
    }

    /** What lies at a distance from the frame's middle stays there. */
    public Camera zoomed(double factor, double across, double down, double scale) {
        double next = Math.min(Math.max(zoom * factor, LEAST_ZOOM), MOST_ZOOM);
        return new Camera(view, moved(-across, -down, scale).centre, next).moved(across, down, scale);
    }

    /** By angles in radians. A flat model stays as it is. */
    public Camera turned(double across, double down) {
        return new Camera(view.turned(across, down), centre, zoom);
    }
}
