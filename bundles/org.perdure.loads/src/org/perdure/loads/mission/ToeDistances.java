package org.perdure.loads.mission;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The two or three distances from a weld's toe at which a stress is read, to be extrapolated to it (Orr 2008). */
public final class ToeDistances {
    private static final Pattern IN_THICKNESSES = Pattern.compile("(?i)(\\d{1,6}(?:\\.\\d{0,9})?|\\.\\d{1,9})?\\s?t");

    /** Between two distances, as a share of either. Nearer ones would only magnify noise. */
    private static final double LEAST_GAP = 0.05;

    private ToeDistances() {}

    /**
     * Reads a distance in thicknesses.
     *
     * @param text such as {@code 0.4t}
     * @return the number; empty for a text of another form
     */
    public static OptionalDouble thicknesses(String text) {
        Matcher found = IN_THICKNESSES.matcher(text);
        return found.matches()
                ? OptionalDouble.of(found.group(1) == null ? 1 : Double.parseDouble(found.group(1)))
                : OptionalDouble.empty();
    }

    /**
     * Checks some distances.
     *
     * @param distances all in one unit
     * @return whether they are two or three, above zero and well apart
     */
    public static boolean areUsable(double[] distances) {
        return distances.length >= 2
                && distances.length <= 3
                && DoubleStream.of(distances)
                        .allMatch(one -> one > 0
                                && DoubleStream.of(distances)
                                                .filter(other -> Math.abs(other - one) < LEAST_GAP * one)
                                                .count()
                                        == 1);
    }

    /**
     * Gives Lagrange's weights for the distance zero.
     *
     * @param distances usable ones
     * @return the factor on the stress at each
     */
    public static double[] weights(double[] distances) {
        return IntStream.range(0, distances.length)
                .mapToDouble(point -> IntStream.range(0, distances.length)
                        .filter(other -> other != point)
                        .mapToDouble(other -> distances[other] / (distances[other] - distances[point]))
                        .reduce(1, (a, b) -> a * b))
                .toArray();
    }
}
