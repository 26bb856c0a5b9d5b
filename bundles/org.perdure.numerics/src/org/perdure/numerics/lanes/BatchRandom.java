package org.perdure.numerics.lanes;

import java.util.function.LongSupplier;

/**
 * Random numbers by the array. Eight xoroshiro128++ generators (Blackman and Vigna 2021) take turns, so that they step
 * together in vector lanes of any width. One instance serves one thread.
 */
public final class BatchRandom {
    /** Chebyshev fit of sin(πt)/t in t², for |t| ≤ ½, to 4e-16. */
    private static final double[] SINE = {
        -2.113362735205297e-05,
        0.0004659870158043378,
        -0.0073703643265304155,
        0.08214587881631043,
        -0.599264528825224,
        2.5501640398618677,
        -5.1677127800497855,
        3.1415926535897927
    };

    /** Chebyshev fit of cos(πt) in t², for |t| ≤ ½, to 4e-18. */
    private static final double[] COSINE = {
        4.149564353942586e-06,
        -0.00010456655338748738,
        0.0019295562724817132,
        -0.025806888737002202,
        0.23533063012953284,
        -1.335262768843447,
        4.058712126416497,
        -4.934802200544676,
        1.0
    };

    private final long[] state = new long[2 * Lanes.GENERATORS];

    public BatchRandom(LongSupplier seeds) {
        for (int i = 0; i < state.length; i++) {
            state[i] = seeds.getAsLong();
        }
    }

    /** Strictly between 0 and 1. */
    public void uniforms(double[] result, int size) {
        Workspace work = Workspace.of(size + Lanes.GENERATORS);
        VectorPath.lanes().uniforms(state, work.sum, size);
        System.arraycopy(work.sum, 0, result, 0, size);
    }

    /** Standard normal values. They reach 8.5 standard deviations. */
    public void normals(double[] result, int size) {
        normals(VectorPath.lanes(), result, size);
    }

    /** Box and Muller 1958: √(−2 ln u) times the cosine and the sine of an even angle, here twice πt. */
    void normals(Lanes lanes, double[] result, int size) {
        int pairs = (size + 1) / 2;
        Workspace work = Workspace.of(pairs + Lanes.GENERATORS);
        lanes.uniforms(state, work.radius, pairs);
        Elementary.logarithm(lanes, work.radius, work.radius, pairs);
        lanes.uniforms(state, work.reduced, pairs);
        squareAboutHalf(work.reduced, result, pairs);
        lanes.polynomial(SINE, result, work.sum, 0, pairs);
        lanes.polynomial(COSINE, result, work.exponent, 0, pairs);
        turn(work.radius, work.reduced, work.sum, work.exponent, result, pairs);
        System.arraycopy(work.sum, 0, result, pairs, size - pairs);
    }

    private static void squareAboutHalf(double[] u, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            double t = u[i] - 0.5;
            result[i] = t * t;
        }
    }

    /** Leaves the first of each pair in result, and the second in sine. */
    private static void turn(double[] log, double[] u, double[] sine, double[] cosine, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            log[i] = Math.sqrt(-8 * log[i]);
        }
        for (int i = 0; i < size; i++) {
            sine[i] = sine[i] * (u[i] - 0.5) * cosine[i] * log[i];
        }
        for (int i = 0; i < size; i++) {
            result[i] = (cosine[i] * cosine[i] - 0.5) * log[i];
        }
    }
}
