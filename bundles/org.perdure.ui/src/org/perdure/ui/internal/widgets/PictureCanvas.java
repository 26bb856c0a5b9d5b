package org.perdure.ui.internal.widgets;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.perdure.io.FileAccess;
import org.perdure.report.FileNames;
import org.perdure.report.picture.Picture;
import org.perdure.report.picture.PictureFiles;

/**
 * The one place where the reports' pictures meet SWT. They are drawn off the display's thread, into an image.
 *
 * @param <F> what a drawing tells of where things are
 */
public abstract class PictureCanvas<F> extends Canvas {
    private static final PaletteData RGB_IN_INT = new PaletteData(0xFF0000, 0xFF00, 0xFF);
    private static final int LEAST_SIZE = 80;

    private final Worker worker = Worker.forFrames("Drawing");
    private final int zoom;
    private Image image;
    private F frame;
    private String message = "";

    /** Runs off the display's thread. The density is the pixels of the image to one of the area. */
    protected interface Painter<F> {
        F paint(Graphics2D graphics, Rectangle2D area, double density);
    }

    private record Drawn<F>(ImageData pixels, F frame) {}

    protected PictureCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        zoom = deviceZoom(getDisplay());
        setBackground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
        addListener(SWT.Resize, event -> refresh());
        addPaintListener(event -> paint(event.gc));
        addDisposeListener(event -> {
            worker.drop();
            replace(null, null);
        });
    }

    /** SWT tells its scaling only to an image. */
    private static int deviceZoom(Display display) {
        List<Integer> asked = new ArrayList<>();
        new Image(display, (ImageDataProvider) percent -> {
                    asked.add(percent);
                    return new ImageData(percent / 25, percent / 25, Integer.SIZE, RGB_IN_INT);
                })
                .dispose();
        return Collections.max(asked);
    }

    /** What to draw now; empty for nothing. */
    protected abstract Optional<Painter<F>> painter();

    /** Draws what follows the pointer, over the image. */
    protected abstract void decorate(GC gc, F shown);

    /** Of the image that is on the screen. */
    public Optional<F> frame() {
        return Optional.ofNullable(frame);
    }

    public boolean isDrawing() {
        return worker.isBusy();
    }

    /** In place of a picture. */
    protected void say(String text) {
        message = text;
        worker.drop();
        replace(null, null);
        redraw();
    }

    protected void refresh() {
        Rectangle size = getClientArea();
        if (Math.min(size.width, size.height) >= LEAST_SIZE) {
            painter()
                    .ifPresent(painter -> worker.submit(
                            0, () -> draw(painter, size), this::accept, fault -> say(Faults.words(fault))));
        }
    }

    private Drawn<F> draw(Painter<F> painter, Rectangle size) {
        double density = zoom / 100.0;
        BufferedImage drawn = new BufferedImage(
                (int) (size.width * density), (int) (size.height * density), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = PictureFiles.graphicsOf(drawn, density);
        F found = painter.paint(graphics, new Rectangle2D.Double(0, 0, size.width, size.height), density);
        graphics.dispose();
        ImageData pixels = new ImageData(drawn.getWidth(), drawn.getHeight(), Integer.SIZE, RGB_IN_INT);
        ByteBuffer.wrap(pixels.data)
                .asIntBuffer()
                .put(((DataBufferInt) drawn.getRaster().getDataBuffer()).getData());
        return new Drawn<>(pixels, found);
    }

    private void accept(Drawn<F> drawn) {
        ImageData pixels = drawn.pixels();
        replace(
                new Image(getDisplay(), (ImageDataProvider) percent -> percent == zoom
                        ? pixels
                        : pixels.scaledTo(pixels.width * percent / zoom, pixels.height * percent / zoom)),
                drawn.frame());
        redraw();
    }

    private void replace(Image next, F nextFrame) {
        if (image != null) {
            image.dispose();
        }
        image = next;
        frame = nextFrame;
    }

    private void paint(GC gc) {
        if (image != null) {
            gc.drawImage(image, 0, 0);
            decorate(gc, frame);
            return;
        }
        TextLayout text = new TextLayout(getDisplay());
        text.setText(message);
        text.setFont(getFont());
        text.setAlignment(SWT.CENTER);
        text.setWidth(Math.max(getClientArea().width - 40, 1));
        gc.setForeground(Widgets.GREY);
        text.draw(gc, 20, (getClientArea().height - text.getBounds().height) / 2);
        text.dispose();
    }

    /** A ring at a position, and a note beside it that stays within the canvas. */
    protected void readOut(GC gc, int x, int y, String note) {
        Point size = gc.textExtent(note);
        int left = x + 24 + size.x < getClientArea().width ? x + 14 : Math.max(x - size.x - 22, 0);
        int top = y + 20 + size.y < getClientArea().height ? y + 12 : y - size.y - 16;
        gc.setAntialias(SWT.ON);
        gc.setForeground(Widgets.INK);
        gc.setBackground(Widgets.PALE_YELLOW);
        gc.setLineWidth(1);
        gc.drawOval(x - 3, y - 3, 6, 6);
        gc.fillRectangle(left, top, size.x + 8, size.y + 4);
        gc.drawText(note, left + 4, top + 2, true);
    }

    /** Asks for a file, and writes a picture into it as PNG or SVG. */
    protected void export(Path folder, String key, Supplier<Picture> picture) {
        Shell shell = getShell();
        Choosers.save(
                        shell,
                        "Export Picture",
                        folder.resolve(FileNames.plain(key) + ".png"),
                        List.of(new Choosers.Filter("PNG image", "*.png"), new Choosers.Filter("SVG drawing", "*.svg")))
                .ifPresent(file -> Worker.forAnswers("Exporting")
                        .submit(
                                0,
                                () -> {
                                    FileAccess.write(
                                            file,
                                            stream -> PictureFiles.write(
                                                    picture.get(),
                                                    file.toString()
                                                            .toLowerCase(Locale.ROOT)
                                                            .endsWith(".svg"),
                                                    stream));
                                    return file;
                                },
                                written -> {},
                                fault -> Faults.show(shell, "Export Picture", fault)));
    }
}
