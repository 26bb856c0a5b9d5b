package org.perdure.fracture.growth;

/**
 * One step of a crack's path, as cubics through its ends. The path's parameter is s = ln √(ac), counted from the step's
 * start; u is ln a, w = du/ds, and the pace is dN/ds. The life has a further term, bulge·t²(1 − t)² at the
 * share t of the step.
 */
record PathSegment(
        double step,
        double u0,
        double v0,
        double u1,
        double w0,
        double w1,
        double life0,
        double life1,
        double pace0,
        double pace1,
        double bulge) {
    private static final int MOST_ITERATIONS = 60;

    /** Cracks of the same shape, up to this one. */
    static PathSegment below(double u, double v, double span, double life) {
        return new PathSegment(span, u - span, v - span, u, 1, 1, life, life, 0, 0, 0);
    }

    /** From the paces at the start, the thirds and the end of a step. */
    static double bulge(double step, double first, double second, double third, double last) {
        return 27 / 8.0 * step * (second - third - (first - last) / 3);
    }

    private double quartic(double s, double from, double to, double slopeFrom, double slopeTo, double extra) {
        double t = s / step;
        double rise = to - from;
        return from
                + t * rise
                + t
                        * (1 - t)
                        * ((1 - t) * (step * slopeFrom - rise) - t * (step * slopeTo - rise) + t * (1 - t) * extra);
    }

    double logDepth(double s) {
        return quartic(s, u0, u1, w0, w1, 0);
    }

    double logLength(double s) {
        return logLength(s, logDepth(s));
    }

    double logLength(double s, double logDepth) {
        return v0 + 2 * s - (logDepth - u0);
    }

    double life(double s) {
        return Math.min(Math.max(quartic(s, life0, life1, pace0, pace1, bulge), life0), life1);
    }

    double atLife(double life) {
        return inverse(life, life0, life1, pace0, pace1, bulge);
    }

    double atLogDepth(double u) {
        return inverse(u, u0, u1, w0, w1, 0);
    }

    /** Newton's method, kept inside a bracket. */
    private double inverse(double value, double from, double to, double slopeFrom, double slopeTo, double extra) {
        if (value <= from || value >= to) {
            return value <= from ? 0 : step;
        }
        double low = 0;
        double high = step;
        double s = step * (value - from) / (to - from);
        for (int k = 0; k < MOST_ITERATIONS; k++) {
            double miss = quartic(s, from, to, slopeFrom, slopeTo, extra) - value;
            if (Math.abs(miss) <= 1e-9 * (to - from)) {
                break;
            }
            low = miss < 0 ? s : low;
            high = miss < 0 ? high : s;
            double t = s / step;
            double slope = t * (1 - t) * (6 * (to - from) + (2 - 4 * t) * extra) / step
                    + (1 - t) * (1 - 3 * t) * slopeFrom
                    + t * (3 * t - 2) * slopeTo;
            double next = s - miss / slope;
            s = next > low && next < high ? next : (low + high) / 2;
        }
        return s;
    }
}
