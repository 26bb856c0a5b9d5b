package org.perdure.mechanism.resonance.internal;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.LinearSum;

/** One mode's frequency against the speed. Its square goes straight in the square of the speed, from each known point to the next.
 *
 * @param speeds in revolutions a second, rising
 * @param frequencies one at each of those
 * @param stiffening B, which adds B·n² to the square */
record NaturalFrequency(
        String name, OptionalInt nodalDiameters, double[] speeds, List<LinearSum> frequencies, LinearSum stiffening) {
    /** Through points in any order. After a problem, the two may differ in number. */
    static NaturalFrequency through(
            String name, OptionalInt nodalDiameters, double[] speeds, List<LinearSum> frequencies) {
        List<Integer> rising = IntStream.range(0, Math.min(speeds.length, frequencies.size()))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> speeds[k]))
                .toList();
        return new NaturalFrequency(
                name,
                nodalDiameters,
                rising.stream().mapToDouble(k -> speeds[k]).toArray(),
                rising.stream().map(frequencies::get).toList(),
                LinearSum.of(0));
    }

    /** In one sample. The ratio is that of the modulus to the one at which the frequencies were found. It leaves the stiffening by speed as it is. */
    DoubleUnaryOperator curve(ToDoubleFunction<Column> sample, double modulusRatio, double scatter) {
        double[] squares = frequencies.stream()
                .mapToDouble(frequency -> Math.pow(frequency.value(sample), 2))
                .toArray();
        double byHeat = (modulusRatio - 1) * Math.max(square(squares, 0), 0);
        double bySpeed = stiffening.value(sample);
        return speed -> scatter * Math.sqrt(Math.max(square(squares, speed) + byHeat + bySpeed * speed * speed, 0));
    }

    private double square(double[] squares, double speed) {
        if (squares.length < 2) {
            return DoubleStream.of(squares).sum();
        }
        int above = 1;
        while (above < speeds.length - 1 && speed > speeds[above]) {
            above++;
        }
        double from = speeds[above - 1] * speeds[above - 1];
        return squares[above - 1]
                + (squares[above] - squares[above - 1])
                        * (speed * speed - from)
                        / (speeds[above] * speeds[above] - from);
    }

    /** The ends of a range, and the known speeds within it. Between two of these, the ratio to any excitation only rises or only falls. */
    double[] turns(double from, double to) {
        return DoubleStream.concat(
                        DoubleStream.of(from, to), DoubleStream.of(speeds).filter(speed -> speed > from && speed < to))
                .sorted()
                .toArray();
    }
}
