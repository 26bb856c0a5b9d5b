package org.perdure.ui.internal.widgets;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.perdure.report.picture.Chart;
import org.perdure.report.picture.ChartFrame;

/** A chart to explore: the wheel or a dragged box zooms, Shift and a drag moves, and a double click shows the whole. */
public final class ChartCanvas extends PictureCanvas<ChartFrame> {
    private static final double WHEEL_STEP = 0.8;
    private static final int LEAST_DRAG = 6;

    private Chart whole;
    private Chart shown;
    private Point pointer;
    private Point pressed;
    /** The frame at the start of a move; null while a box is dragged. */
    private ChartFrame grabbed;

    public ChartCanvas(Composite parent, String name) {
        super(parent);
        Widgets.named(this, name);
        addListener(SWT.MouseDown, event -> {
            pressed = event.button == 3 ? null : new Point(event.x, event.y);
            grabbed = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0 ? own().orElse(null) : null;
        });
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseUp, this::released);
        addListener(SWT.MouseWheel, event -> own().ifPresent(frame -> zoom(frame, event)));
        addListener(SWT.MouseDoubleClick, event -> showWhole());
        addListener(SWT.MouseExit, event -> {
            pointer = null;
            redraw();
        });
    }

    public void show(Chart chart) {
        if (chart != whole) {
            whole = chart;
            showWhole();
        }
    }

    public void showNothing(String why) {
        whole = null;
        shown = null;
        say(why);
    }

    public void showWhole() {
        view(whole);
    }

    /** As it is zoomed. */
    public Optional<Chart> chart() {
        return Optional.ofNullable(shown);
    }

    public void export(Path folder) {
        chart().ifPresent(chart -> export(folder, chart.key(), () -> chart));
    }

    /** Until the next frame comes, the one on the screen may be another chart's. */
    private Optional<ChartFrame> own() {
        return frame().filter(frame -> frame.shows(whole));
    }

    private void view(Chart chart) {
        shown = chart;
        refresh();
    }

    @Override
    protected Optional<Painter<ChartFrame>> painter() {
        return chart().map(chart -> (graphics, area, density) -> chart.drawFramed(graphics, area));
    }

    private void moved(Event event) {
        pointer = new Point(event.x, event.y);
        if (pressed != null && grabbed != null && whole != null) {
            Rectangle2D box = grabbed.box();
            view(grabbed.showing(new Rectangle2D.Double(
                    box.getX() - event.x + pressed.x,
                    box.getY() - event.y + pressed.y,
                    box.getWidth(),
                    box.getHeight())));
        }
        redraw();
    }

    private void released(Event event) {
        if (pressed != null
                && grabbed == null
                && Math.min(Math.abs(event.x - pressed.x), Math.abs(event.y - pressed.y)) >= LEAST_DRAG) {
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(pressed.x, pressed.y, event.x, event.y);
            own().ifPresent(frame -> view(frame.showing(box)));
        }
        pressed = null;
        redraw();
    }

    private void zoom(ChartFrame frame, Event event) {
        double factor = Math.pow(WHEEL_STEP, Integer.signum(event.count));
        Rectangle2D box = frame.box();
        view(frame.showing(new Rectangle2D.Double(
                event.x + factor * (box.getX() - event.x),
                event.y + factor * (box.getY() - event.y),
                factor * box.getWidth(),
                factor * box.getHeight())));
        event.doit = false;
    }

    @Override
    protected void decorate(GC gc, ChartFrame frame) {
        if (pointer != null && pressed != null && grabbed == null) {
            gc.setForeground(Widgets.BLUE);
            gc.drawRectangle(pressed.x, pressed.y, pointer.x - pressed.x, pointer.y - pressed.y);
        } else if (pointer != null && pressed == null && frame.box().contains(pointer.x, pointer.y)) {
            ChartFrame.Reading reading = frame.read(pointer.x, pointer.y);
            readOut(
                    gc,
                    (int) reading.across(),
                    (int) reading.down(),
                    (reading.label() + "\n" + reading.x() + "\n" + reading.y()).strip());
        }
    }
}
