package org.perdure.numerics.lanes;

import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Puts batch arithmetic on the Vector API. Its loops are a hundred times slower than plain ones until the JIT has
 * compiled them, so a background thread rehearses them first. Both paths give the same bits.
 */
public final class VectorPath {
    /** Just over the widest stride of any loop, since it is calls that bring on the compiler. */
    private static final int REHEARSAL_SIZE = 51;

    private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final long GIVE_UP_NANOS = TimeUnit.SECONDS.toNanos(20);
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static final CountDownLatch SETTLED = new CountDownLatch(1);

    private static volatile Lanes lanes = ScalarLanes.INSTANCE;

    private VectorPath() {}

    public static Lanes lanes() {
        return lanes;
    }

    /** Starts the rehearsal, unless it has been started, and returns at once. */
    public static void prepare() {
        if (STARTED.getAndSet(true)) {
            return;
        }
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            SETTLED.countDown();
            return;
        }
        Thread thread = new Thread(VectorPath::rehearse, "perdure-vector-rehearsal");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns when the vector path is in use, or has proved absent or slow to compile. */
    public static void await() {
        prepare();
        try {
            SETTLED.await();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Where the JIT has no vector instructions to compile to, the loops never catch up, and the plain ones stay. */
    private static void rehearse() {
        try {
            long start = System.nanoTime();
            Lanes vector = new VectorLanes();
            long bestScalar = Long.MAX_VALUE;
            for (long spent = 0; spent < GIVE_UP_NANOS; spent = System.nanoTime() - start) {
                bestScalar = Math.min(bestScalar, time(ScalarLanes.INSTANCE));
                if (time(vector) < bestScalar) {
                    lanes = vector;
                    return;
                }
                if (spent > LONGEST_WAIT_NANOS) {
                    SETTLED.countDown();
                }
            }
        } finally {
            SETTLED.countDown();
        }
    }

    private static long time(Lanes rehearsed) {
        double[] x = new double[REHEARSAL_SIZE];
        double[] first = new double[REHEARSAL_SIZE + Lanes.GENERATORS];
        double[] second = new double[REHEARSAL_SIZE];
        double[] coefficients = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
        long[] state = new long[2 * Lanes.GENERATORS];
        Arrays.fill(x, 0.3);
        long start = System.nanoTime();
        // Every branch is taken, since the compiler discards its work on meeting one that it has not seen.
        for (int size : new int[] {REHEARSAL_SIZE, REHEARSAL_SIZE / 8 * 8, 1, Lanes.GENERATORS}) {
            x[0] = size > Lanes.GENERATORS ? 0.3 : 0;
            rehearsed.firstOutside(x, 0.1, 1, 0, size);
            rehearsed.split(x, first, second, 0, size);
            rehearsed.polynomial(coefficients, x, first, 0, size);
            rehearsed.scale(x, second, 1, first, 0, size);
            rehearsed.uniforms(state, first, size);
        }
        return System.nanoTime() - start;
    }
}
