package org.perdure.mechanism.resonance.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The modes and the excitations of one sample against the speed, which is in revolutions a second. */
record Campbell(List<Mode> modes, List<Drive> drives, double leastSpeed, double greatestSpeed) {
    private static final int BISECTIONS = 50;

    record Mode(NaturalFrequency source, DoubleUnaryOperator frequency) {}

    record Drive(Excitation source, DoubleUnaryOperator frequency) {}

    /** The least |f − excitation|/excitation in the range. Where the two cross, it is zero. */
    double separation(Mode mode, Drive drive) {
        DoubleSummaryStatistics excess = DoubleStream.of(mode.source().turns(leastSpeed, greatestSpeed))
                .map(speed -> mode.frequency().applyAsDouble(speed)
                                / Math.max(drive.frequency().applyAsDouble(speed), Double.MIN_NORMAL)
                        - 1)
                .summaryStatistics();
        return Math.max(Math.max(excess.getMin(), -excess.getMax()), 0);
    }

    /** From any excitation that drives it; endless if none does. */
    double separation(Mode mode) {
        return drives.stream()
                .filter(drive -> drive.source().drives(mode.source()))
                .mapToDouble(drive -> separation(mode, drive))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The speeds up to a greatest one at which a mode has an excitation's frequency. */
    static double[] crossings(Mode mode, Drive drive, double greatest) {
        DoublePredicate isAbove = speed ->
                mode.frequency().applyAsDouble(speed) > drive.frequency().applyAsDouble(speed);
        double[] turns = mode.source().turns(0, greatest);
        return IntStream.range(1, turns.length)
                .filter(k -> isAbove.test(turns[k - 1]) != isAbove.test(turns[k]))
                .mapToDouble(k -> {
                    double low = turns[k - 1];
                    double high = turns[k];
                    for (int round = 0; round < BISECTIONS; round++) {
                        double middle = (low + high) / 2;
                        boolean isBefore = isAbove.test(middle) == isAbove.test(low);
                        low = isBefore ? middle : low;
                        high = isBefore ? high : middle;
                    }
                    return low;
                })
                .toArray();
    }
}
