package org.perdure.report.picture;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/** Colours that stay apart for colour-blind readers, and the sizes of text. */
public final class Ink {
    /** Okabe and Ito's, without their yellow. */
    private static final List<Color> SERIES = Stream.of(
                    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000)
            .map(Color::new)
            .toList();

    public static final Color BLUE = SERIES.get(0);
    public static final Color RED = SERIES.get(1);
    public static final Color GREEN = SERIES.get(2);
    public static final Color GREY = new Color(0x707070);
    public static final Color TEXT = new Color(0x1A1A1A);
    static final Color GRID = new Color(0xDDDDDD);
    static final Color FAINT = new Color(0xF1F1F1);
    static final float TITLE_SIZE = 14;
    static final float LABEL_SIZE = 12.5f;
    static final float TICK_SIZE = 11.5f;

    /** Brewer's yellow to dark red, whose lightness falls throughout. */
    private static final int[] SEVERITY = {
        0xFFFFCC, 0xFFEDA0, 0xFED976, 0xFEB24C, 0xFD8D3C, 0xFC4E2A, 0xE31A1C, 0xB10026, 0x5C001B
    };

    private Ink() {}

    public static Color series(int number) {
        return SERIES.get(number % SERIES.size());
    }

    /** From 0, harmless, to 1. */
    public static Color severity(double share) {
        double place = share * (SEVERITY.length - 1);
        int below = Math.min((int) place, SEVERITY.length - 2);
        return mixed(new Color(SEVERITY[below]), new Color(SEVERITY[below + 1]), place - below);
    }

    static Color mixed(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }
}
