package org.perdure.report.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.perdure.numerics.tensor.Vector;

/** Draws a scene's welds onto its image, each node's share in that node's colour. */
record WeldLines(Scene scene, IntFunction<Color> colours) {
    private static final double HIDDEN = 0.01;
    private static final double SEEN_WIDTH = 4.5;
    private static final double HIDDEN_WIDTH = 2;

    /** From a node half way to the next. */
    private record Piece(Line2D line, Color colour, boolean isSeen) {}

    void drawOn(BufferedImage image) {
        Raster raster = scene.raster();
        List<Piece> pieces = new ArrayList<>();
        for (int[] line : scene.lines()) {
            for (int k = 0; k < 2 * line.length; k++) {
                int point = line[k / 2];
                Vector from = raster.project(point);
                Vector to = raster.project(line[Math.min(Math.max(k / 2 + 2 * (k % 2) - 1, 0), line.length - 1)]);
                pieces.add(new Piece(
                        new Line2D.Double(from.x(), from.y(), (from.x() + to.x()) / 2, (from.y() + to.y()) / 2),
                        colours.apply(point),
                        raster.cover(point) <= HIDDEN));
            }
        }
        // The darkest lie on top.
        pieces.sort(Comparator.comparingInt(piece -> -piece.colour().getGreen()));
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        for (boolean isSeen : new boolean[] {false, true}) {
            double width = isSeen ? SEEN_WIDTH : HIDDEN_WIDTH;
            List<Piece> own =
                    pieces.stream().filter(piece -> piece.isSeen() == isSeen).toList();
            own.forEach(piece -> draw(graphics, piece, Ink.GREY, width + 1));
            own.forEach(piece -> draw(graphics, piece, piece.colour(), width));
        }
        graphics.dispose();
    }

    private void draw(Graphics2D graphics, Piece piece, Color colour, double width) {
        graphics.setPaint(colour);
        graphics.setStroke(
                new BasicStroke((float) (width * scene.density()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(piece.line());
    }
}
