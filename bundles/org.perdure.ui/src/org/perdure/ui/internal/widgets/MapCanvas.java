package org.perdure.ui.internal.widgets;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.perdure.report.picture.Camera;
import org.perdure.report.picture.ContourMap;

/** A contour map to explore: a drag turns a solid and moves a flat model, Shift and a drag moves either, and the wheel zooms. */
public final class MapCanvas extends PictureCanvas<MapCanvas.Shown> {
    private static final double WHEEL_STEP = 1.25;
    private static final double RADIANS_PER_PIXEL = 0.008;
    private static final int LEAST_DRAG = 4;
    private static final int KEY_STEP = 30;

    private ContourMap map;
    private Camera camera;
    private IntFunction<String> reading = point -> "";
    private IntConsumer clicked = point -> {};
    private int marked = -1;
    private Point pointer;
    private Point pressed;
    private boolean dragged;

    /** A map as it lies on the canvas. */
    public record Shown(ContourMap map, Rectangle2D area) {
        public Optional<Point2D> positionOf(int point) {
            return point < 0 ? Optional.empty() : map.positionOf(area, point);
        }

        int pointAt(Point position) {
            return map.pointAt(area, position.x, position.y);
        }
    }

    public MapCanvas(Composite parent, String name) {
        super(parent);
        Widgets.named(this, name);
        addListener(SWT.MouseDown, event -> {
            setFocus();
            pressed = new Point(event.x, event.y);
            dragged = false;
        });
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseUp, this::released);
        addListener(
                SWT.MouseWheel,
                event -> zoom(
                        Integer.signum(event.count), event.x - room().getCenterX(), event.y - room().getCenterY()));
        addListener(SWT.KeyDown, this::typed);
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        addListener(SWT.MouseExit, event -> {
            pointer = null;
            redraw();
        });
    }

    /** The function words a point for the read-out. Another field of the same model keeps the view. */
    public void show(ContourMap next, boolean sameModel, IntFunction<String> words) {
        map = next;
        reading = words;
        if (!sameModel || camera == null) {
            camera = next.scene().home();
            marked = -1;
        }
        refresh();
    }

    public void showNothing(String why) {
        map = null;
        say(why);
    }

    public void onClick(IntConsumer action) {
        clicked = action;
    }

    /** A point that is out of sight is brought to the middle. */
    public void mark(int point) {
        marked = point;
        if (map != null
                && point >= 0
                && frame().flatMap(shown -> shown.positionOf(point)).isEmpty()) {
            move(map.scene().centredOn(camera, point));
        }
        redraw();
    }

    public void showWhole() {
        if (map != null) {
            move(map.scene().home());
        }
    }

    public void export(Path folder) {
        ContourMap own = map;
        Camera from = camera;
        if (own != null) {
            export(folder, own.key(), () -> own.in(own.scene().printed(from)));
        }
    }

    private void move(Camera next) {
        camera = next;
        refresh();
    }

    private Rectangle2D room() {
        return ContourMap.room(getClientArea().width, getClientArea().height);
    }

    private double scale() {
        return map.scene().scale((int) room().getWidth(), (int) room().getHeight());
    }

    @Override
    protected Optional<Painter<Shown>> painter() {
        Camera from = camera;
        Rectangle2D room = room();
        return Optional.ofNullable(map).map(own -> (graphics, area, density) -> {
            ContourMap seen = own.in(own.scene().seenBy(from, (int) room.getWidth(), (int) room.getHeight(), density));
            seen.draw(graphics, area);
            return new Shown(seen, area);
        });
    }

    private void moved(Event event) {
        pointer = new Point(event.x, event.y);
        if (pressed != null
                && map != null
                && (dragged || Math.hypot(event.x - pressed.x, event.y - pressed.y) >= LEAST_DRAG)) {
            drag(
                    event.x - pressed.x,
                    event.y - pressed.y,
                    (event.stateMask & (SWT.SHIFT | SWT.BUTTON2 | SWT.BUTTON3)) != 0);
            dragged = true;
            pressed = pointer;
        } else {
            redraw();
        }
    }

    private void drag(int across, int down, boolean moves) {
        move(
                moves || map.scene().isFlat()
                        ? camera.moved(across, down, scale())
                        : camera.turned(across * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL));
    }

    private void released(Event event) {
        boolean isClick = pressed != null && !dragged && event.button == 1;
        pressed = null;
        int point = frame().filter(shown -> isClick)
                .map(shown -> shown.pointAt(new Point(event.x, event.y)))
                .orElse(-1);
        if (point >= 0) {
            mark(point);
            clicked.accept(point);
        }
    }

    private void zoom(int steps, double across, double down) {
        if (map != null) {
            move(camera.zoomed(Math.pow(WHEEL_STEP, steps), across, down, scale()));
        }
    }

    private void typed(Event event) {
        int across = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        if (map != null && (across != 0 || down != 0)) {
            drag(KEY_STEP * across, KEY_STEP * down, (event.stateMask & SWT.SHIFT) != 0);
        } else if (event.character == '+' || event.character == '-') {
            zoom(event.character == '+' ? 1 : -1, 0, 0);
        } else if (event.keyCode == SWT.HOME) {
            showWhole();
        }
    }

    @Override
    protected void decorate(GC gc, Shown shown) {
        // Until the next frame comes, the one on the screen may be another model's.
        if (map == null || shown.map().values() != map.values()) {
            return;
        }
        shown.positionOf(marked).ifPresent(at -> {
            gc.setAntialias(SWT.ON);
            for (int width : new int[] {5, 2}) {
                gc.setLineWidth(width);
                gc.setForeground(width > 2 ? getBackground() : Widgets.BLUE);
                gc.drawRectangle((int) at.getX() - 7, (int) at.getY() - 7, 14, 14);
            }
        });
        int point = pointer == null || pressed != null ? -1 : shown.pointAt(pointer);
        shown.positionOf(point).ifPresent(at -> readOut(gc, (int) at.getX(), (int) at.getY(), reading.apply(point)));
    }
}
