package org.perdure.numerics.batch;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Moves work to the Vector API as soon as that is the faster path. Its loops are a hundred times slower than plain ones
 * until the JIT has compiled them, so they are rehearsed on a background thread while the plain loops do the work.
 * Both give the same bits, so the moment of the change cannot show in a result.
 */
final class LaneChoice {
    /** Elements that one thread handles before the rehearsal is worth a core. */
    static final long WORTH_REHEARSING = 10_000_000;

    private static final int REHEARSAL_SIZE = 501;
    private static final long GIVE_UP_NANOS = 10_000_000_000L;
    private static final AtomicBoolean REHEARSING = new AtomicBoolean();

    private static volatile Lanes current = ScalarLanes.INSTANCE;

    private LaneChoice() {}

    static Lanes current() {
        return current;
    }

    static void startRehearsal() {
        if (!REHEARSING.getAndSet(true)
                && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
            Thread thread = new Thread(LaneChoice::rehearse, "perdure-vector-rehearsal");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void rehearse() {
        Lanes vector = new VectorLanes();
        long start = System.nanoTime();
        long bestScalar = Long.MAX_VALUE;
        while (System.nanoTime() - start < GIVE_UP_NANOS) {
            bestScalar = Math.min(bestScalar, time(ScalarLanes.INSTANCE));
            if (time(vector) < bestScalar) {
                current = vector;
                return;
            }
        }
    }

    private static long time(Lanes lanes) {
        double[] x = new double[REHEARSAL_SIZE];
        double[] first = new double[REHEARSAL_SIZE];
        double[] second = new double[REHEARSAL_SIZE];
        double[] coefficients = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
        Arrays.fill(x, 0.3);
        long start = System.nanoTime();
        // Every branch is taken, since the compiler discards its work on meeting one that it has not seen.
        for (int size : new int[] {REHEARSAL_SIZE, REHEARSAL_SIZE, 1, REHEARSAL_SIZE / 8}) {
            x[0] = size == REHEARSAL_SIZE ? 0.3 : 0;
            lanes.firstOutside(x, 0.1, 1, 0, size);
            lanes.split(x, first, second, 0, size);
            lanes.polynomial(coefficients, x, first, 0, size);
            lanes.scale(x, second, 1, first, 0, size);
        }
        return System.nanoTime() - start;
    }
}
