package org.perdure.report.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import org.perdure.numerics.units.Unit;

/** Text in pictures. */
public final class Lettering {
    /** Parts a tick's base from its exponent. */
    static final String RAISED = "\u0001";

    private static final float EXPONENT_SIZE = 0.78f;

    private Lettering() {}

    /** Without what XML cannot hold, or what would reorder the text around it. */
    public static String plain(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]", " ");
    }

    /** A long text loses its start, since the end of a path tells most. */
    static String shortened(String text, int most) {
        int[] points = plain(text).codePoints().toArray();
        return points.length <= most ? plain(text) : "…" + new String(points, points.length - most + 1, most - 1);
    }

    public static String withUnit(String label, Unit unit) {
        String symbol = unit.symbol()
                .replaceAll("\\*(m|mm|in)\\^0\\.5", "√$1")
                .replace("deg", "°")
                .replaceAll("\\^2$", "²")
                .replaceAll("\\^3$", "³")
                .replace('*', '·');
        return symbol.isEmpty() ? label : label + " [" + symbol + "]";
    }

    static double width(Graphics2D graphics, Font font, String text) {
        String[] parts = text.split(RAISED, 2);
        return font.getStringBounds(parts[0], graphics.getFontRenderContext()).getWidth()
                + (parts.length > 1 ? EXPONENT_SIZE * width(graphics, font, parts[1]) : 0);
    }

    /** The anchor is 0 at the text's left end and 1 at its right; y is its middle. */
    static void draw(Graphics2D graphics, Font font, String text, double x, double y, double anchor) {
        String[] parts = text.split(RAISED, 2);
        float left = (float) (x - anchor * width(graphics, font, text));
        float baseline = (float) y + 0.35f * font.getSize2D();
        graphics.setFont(font);
        graphics.drawString(parts[0], left, baseline);
        if (parts.length > 1) {
            graphics.setFont(font.deriveFont(EXPONENT_SIZE * font.getSize2D()));
            graphics.drawString(
                    parts[1],
                    left + (float) width(graphics, font, parts[0]) + 0.5f,
                    baseline - 0.4f * font.getSize2D());
        }
    }
}
