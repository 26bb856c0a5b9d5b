package org.perdure.report.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** Something to draw, on any surface and with no display. Sizes are in pixels of a screen. */
public interface Picture {
    int WIDTH = 680;

    /** Names its files. */
    String key();

    String title();

    String caption();

    int height();

    void draw(Graphics2D graphics, Rectangle2D area);
}
