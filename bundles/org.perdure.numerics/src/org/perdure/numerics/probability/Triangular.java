package org.perdure.numerics.probability;

/** A density that rises linearly from min to mode, and falls linearly to max. */
record Triangular(double min, double mode, double max) implements Distribution {
    @Override
    public double cdf(double x) {
        return tail(x - min, mode - min, max - min);
    }

    @Override
    public double survival(double x) {
        return tail(max - x, max - mode, max - min);
    }

    @Override
    public double quantile(double below) {
        return min + reach(below, mode - min, max - min);
    }

    @Override
    public double upperQuantile(double above) {
        return max - reach(above, max - mode, max - min);
    }

    /** The probability within a distance of one end, which lies toMode from the mode. */
    private static double tail(double distance, double toMode, double width) {
        if (distance <= 0 || distance >= width) {
            return distance <= 0 ? 0 : 1;
        }
        if (distance <= toMode) {
            return distance / width * (distance / toMode);
        }
        return toMode / width + (distance - toMode) / width * ((2 * width - distance - toMode) / (width - toMode));
    }

    /** The inverse of {@link #tail}, written without cancellation for a mode at the end. */
    private static double reach(double probability, double toMode, double width) {
        double atMode = toMode / width;
        if (probability <= atMode) {
            return width * Math.sqrt(probability * atMode);
        }
        return width
                * (probability + atMode - probability * atMode)
                / (1 + Math.sqrt((1 - probability) * (1 - atMode)));
    }

    @Override
    public double mean() {
        return (min + mode + max) / 3;
    }

    @Override
    public double standardDeviation() {
        double rise = mode - min;
        double fall = max - mode;
        return Math.sqrt((rise * rise + rise * fall + fall * fall) / 18);
    }
}
