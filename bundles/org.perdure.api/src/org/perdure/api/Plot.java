package org.perdure.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.perdure.numerics.units.Measure;

/**
 * A picture of a result, as data in SI units. The platform converts and draws it. An infinite coordinate stands for the edge of
 * the plot, and a point with NaN is left out. Immutable.
 */
public final class Plot {
    private static final int CURVE_STEPS = 120;

    private final String key;
    private final String title;
    private final String caption;
    private final Axis x;
    private final Axis y;
    private final List<Series> series;
    private final boolean isToScale;

    /** How a series is shown. Later releases may add styles. */
    public enum Style {
        /** A solid line: a curve that the result rests on. */
        LINE,
        /** A dashed line, for comparison. */
        GUIDE,
        /** Small markers, such as test data. */
        POINTS,
        /** Markers that point right, for tests that were stopped before failure. */
        RUN_OUTS,
        /** Large markers, for the points that the result is about. */
        MARKS,
        /** Filled boxes, each between two points in turn. Later series of this style are darker. */
        CELLS,
        /** The same in pale colours, as a background for lines. */
        SHADING,
        /** A thin dark line, for the outline of a part. */
        OUTLINE
    }

    private Plot(String key, String title, String caption, Axis x, Axis y, List<Series> series, boolean isToScale) {
        this.isToScale = isToScale;
        this.key = key;
        this.title = title;
        this.caption = caption;
        this.x = x;
        this.y = y;
        this.series = List.copyOf(series);
    }

    /**
     * Starts a plot.
     *
     * @param key its name in snake_case, which names its files
     * @param title what it shows, in a few words
     * @param x the horizontal axis
     * @param y the vertical axis
     * @return a plot with no series yet
     */
    public static Plot of(String key, String title, Axis x, Axis y) {
        return new Plot(key, title, "", x, y, List.of(), false);
    }

    /**
     * Adds a series.
     *
     * @param label its name in the legend; an empty one is left out of it, and one that is repeated keeps its colour
     * @param style how it is shown
     * @param xs the horizontal coordinates
     * @param ys as many vertical ones
     * @return the extended plot
     */
    public Plot with(String label, Style style, double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException("the series '" + label + "' needs as many x as y");
        }
        List<Series> more = new ArrayList<>(series);
        more.add(new Series(label, style, xs.clone(), ys.clone()));
        return new Plot(key, title, caption, x, y, more, isToScale);
    }

    /**
     * Adds the graph of a function.
     *
     * @param label its name in the legend
     * @param style how it is shown
     * @param from the first x
     * @param to the last x
     * @param function gives y
     * @return the extended plot
     */
    public Plot curve(String label, Style style, double from, double to, DoubleUnaryOperator function) {
        double[] xs = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(k -> k / (double) CURVE_STEPS)
                .map(share ->
                        x.scale() == Axis.Scale.LOG ? from * Math.pow(to / from, share) : from + share * (to - from))
                .toArray();
        return with(label, style, xs, Arrays.stream(xs).map(function).toArray());
    }

    /**
     * Adds one marked point, such as the working point.
     *
     * @param label its name in the legend
     * @param atX its horizontal coordinate
     * @param atY its vertical coordinate
     * @return the extended plot
     */
    public Plot mark(String label, double atX, double atY) {
        return with(label, Style.MARKS, new double[] {atX}, new double[] {atY});
    }

    /**
     * Explains the plot.
     *
     * @param text a sentence or two that stand below it
     * @return the changed plot
     */
    public Plot captioned(String text) {
        return new Plot(key, title, text, x, y, series, isToScale);
    }

    /** {@return the same plot with one scale on both axes, as for a drawing; one of them then spans more} */
    public Plot toScale() {
        return new Plot(key, title, caption, x, y, series, true);
    }

    /** {@return whether both axes have one scale} */
    public boolean isToScale() {
        return isToScale;
    }

    /** {@return its name} */
    public String key() {
        return key;
    }

    /** {@return what it shows} */
    public String title() {
        return title;
    }

    /** {@return the text below it, which may be empty} */
    public String caption() {
        return caption;
    }

    /** {@return the horizontal axis} */
    public Axis x() {
        return x;
    }

    /** {@return the vertical axis} */
    public Axis y() {
        return y;
    }

    /** {@return the series, in the order of drawing} */
    public List<Series> series() {
        return series;
    }

    /** Some points with one name. */
    public static final class Series {
        private final String label;
        private final Style style;
        private final double[] xs;
        private final double[] ys;

        private Series(String label, Style style, double[] xs, double[] ys) {
            this.label = label;
            this.style = style;
            this.xs = xs;
            this.ys = ys;
        }

        /** {@return its name in the legend} */
        public String label() {
            return label;
        }

        /** {@return how it is shown} */
        public Style style() {
            return style;
        }

        /** {@return the horizontal coordinates} */
        public double[] xs() {
            return xs.clone();
        }

        /** {@return the vertical coordinates} */
        public double[] ys() {
            return ys.clone();
        }
    }

    /** One axis of a plot. It spans its series unless it is given an end. Immutable. */
    public static final class Axis {
        private final String label;
        private final Measure measure;
        private final Scale scale;
        private final double from;
        private final double to;

        /** How values are spaced. Later releases may add scales. */
        public enum Scale {
            /** Evenly. */
            LINEAR,
            /** By their logarithm. */
            LOG,
            /** Probabilities, by ln(−ln(1 − p)). */
            WEIBULL,
            /** Probabilities, by their normal score. */
            NORMAL
        }

        private Axis(String label, Measure measure, Scale scale, double from, double to) {
            this.label = label;
            this.measure = measure;
            this.scale = scale;
            this.from = from;
            this.to = to;
        }

        /**
         * Makes an axis.
         *
         * @param label the quantity, without its unit
         * @param measure what it measures
         * @param scale how its values are spaced
         * @return the axis
         */
        public static Axis of(String label, Measure measure, Scale scale) {
            return new Axis(label, measure, scale, Double.NaN, Double.NaN);
        }

        /**
         * Fixes the ends, beyond which the series are cut off.
         *
         * @param least the lower end, or NaN to follow the series
         * @param greatest the upper end, likewise
         * @return the changed axis
         */
        public Axis within(double least, double greatest) {
            return new Axis(label, measure, scale, least, greatest);
        }

        /** {@return the quantity} */
        public String label() {
            return label;
        }

        /** {@return what it measures} */
        public Measure measure() {
            return measure;
        }

        /** {@return how its values are spaced} */
        public Scale scale() {
            return scale;
        }

        /** {@return the lower end, or NaN} */
        public double from() {
            return from;
        }

        /** {@return the upper end, or NaN} */
        public double to() {
            return to;
        }
    }
}
