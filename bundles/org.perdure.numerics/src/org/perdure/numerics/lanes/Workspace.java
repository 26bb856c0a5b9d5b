package org.perdure.numerics.lanes;

/** One thread's intermediate arrays. */
final class Workspace {
    private static final ThreadLocal<Workspace> OF_THREAD = ThreadLocal.withInitial(() -> new Workspace(0));

    final double[] reduced;
    final double[] exponent;
    final double[] sum;
    final double[] radius;

    private Workspace(int size) {
        reduced = new double[size];
        exponent = new double[size];
        sum = new double[size];
        radius = new double[size];
    }

    static Workspace of(int size) {
        Workspace work = OF_THREAD.get();
        if (work.sum.length < size) {
            work = new Workspace(size);
            OF_THREAD.set(work);
        }
        return work;
    }
}
