package org.perdure.fracture.internal.section;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Influence coefficients from cracked finite-element models. At each point of the front, K is G·√(πs/Q) times a
 * weighted mean of the stress at some sample points, with the shorter half axis s. releng/influence computes the
 * tables and defines their axes.
 */
final class InfluenceTable {
    /** A crack that is nearer to a face than this share of its distance counts as so near. */
    private static final double NEAREST = 0.99;

    private static final int CUBIC = 4;
    private static final int LINEAR = 2;
    private static final Map<String, InfluenceTable> LOADED = new ConcurrentHashMap<>();

    private final List<double[]> axes = new ArrayList<>();
    private final double[] xs;
    private final double[] ys;
    private final int points;
    /** Whether the first axis is the aspect, log2(a/c). */
    private final boolean isElliptical;
    /** By node and point: the logarithm of G times {@link #smoothing}. */
    private final float[] logFactors;
    /** By node, and then by point and sample point. */
    private final float[][] weights;

    /** The nodes that give one value, with their shares. */
    private record Blend(int[] nodes, double[] shares) {}

    private InfluenceTable(List<String> lines) {
        int row = 1;
        for (; lines.get(row).startsWith("axis"); row++) {
            DoubleStream nodes = numbers(lines.get(row), 2);
            axes.add((lines.get(row).contains("near") ? nodes.map(InfluenceTable::nearness) : nodes).toArray());
        }
        isElliptical = lines.get(1).contains("aspect");
        points = (int) numbers(lines.get(row++), 1).count();
        xs = numbers(lines.get(row++), 1).toArray();
        ys = numbers(lines.get(row++), 1).toArray();
        weights = new float[lines.size() - row][points * xs.length];
        logFactors = new float[weights.length * points];
        for (int node = 0; node < weights.length; node++) {
            StringTokenizer words = new StringTokenizer(lines.get(row + node));
            double smoothing = smoothing(axes.get(0)[node * axes.get(0).length / weights.length]);
            for (int point = 0; point < points; point++) {
                logFactors[node * points + point] = (float) Math.log(smoothing * Double.parseDouble(words.nextToken()));
                int[] own = IntStream.generate(() -> Integer.parseInt(words.nextToken()))
                        .limit(xs.length)
                        .toArray();
                float sum = IntStream.of(own).sum();
                for (int k = 0; k < own.length; k++) {
                    weights[node][point * xs.length + k] = own[k] / sum;
                }
            }
        }
    }

    private static DoubleStream numbers(String line, int skipped) {
        return Arrays.stream(line.split(" ")).skip(skipped).mapToDouble(Double::parseDouble);
    }

    static InfluenceTable named(String name) {
        return LOADED.computeIfAbsent(name, any -> {
            try (InputStream stream = InfluenceTable.class.getResourceAsStream(name + ".txt")) {
                return new InfluenceTable(new String(stream.readAllBytes(), StandardCharsets.US_ASCII)
                        .lines()
                        .toList());
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        });
    }

    /** The coordinate of a crack's size over its distance from a face. In it, ln K rises evenly as the ligament thins. */
    static double nearness(double share) {
        return -Math.log(1 - Math.min(share, NEAREST));
    }

    /** Q, of the ratio of the shorter half axis to the longer. */
    static double shapeFactor(double ratio) {
        return 1 + 1.464 * Math.pow(ratio, 1.65);
    }

    /** G has a kink at the circle, where the shorter axis changes. K over the fourth root of a·c has none. */
    private double smoothing(double aspect) {
        double ratio = Math.pow(2, -Math.abs(aspect));
        return isElliptical ? Math.sqrt(Math.sqrt(ratio) / shapeFactor(ratio)) : 1;
    }

    /** Of the sample points, over the half axis. */
    double[] xs() {
        return xs;
    }

    double[] ys() {
        return ys;
    }

    int points() {
        return points;
    }

    /** The nearest value within the nodes of an axis. */
    double within(int axis, double value) {
        double[] nodes = axes.get(axis);
        return Math.min(Math.max(value, nodes[0]), nodes[nodes.length - 1]);
    }

    /** G at each point. */
    double[] factors(double... coordinates) {
        Blend blend = blend(coordinates, CUBIC);
        double[] factors = new double[points];
        for (int k = 0; k < blend.nodes().length; k++) {
            for (int point = 0; point < points; point++) {
                factors[point] += blend.shares()[k] * logFactors[blend.nodes()[k] * points + point];
            }
        }
        double smoothing = smoothing(coordinates[0]);
        Arrays.setAll(factors, point -> Math.exp(factors[point]) / smoothing);
        return factors;
    }

    /** By point and sample point. */
    float[] weights(double... coordinates) {
        Blend blend = blend(coordinates, LINEAR);
        float[] sum = new float[points * xs.length];
        for (int k = 0; k < blend.nodes().length; k++) {
            float share = (float) blend.shares()[k];
            float[] own = weights[blend.nodes()[k]];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += share * own[i];
            }
        }
        return sum;
    }

    /** Lagrange's polynomial through the nearest nodes of each axis; beyond the last, a straight line. */
    private Blend blend(double[] coordinates, int order) {
        Blend blend = new Blend(new int[1], new double[] {1});
        for (int axis = 0; axis < coordinates.length; axis++) {
            double[] nodes = axes.get(axis);
            double value = coordinates[axis];
            int found = Arrays.binarySearch(nodes, value);
            int count = found >= 0 ? 1 : Math.min(value > nodes[nodes.length - 1] ? LINEAR : order, nodes.length);
            int first = found >= 0 ? found : Math.min(Math.max(-found - 1 - count / 2, 0), nodes.length - count);
            int before = blend.nodes().length;
            Blend wider = new Blend(new int[before * count], new double[before * count]);
            for (int own = 0; own < count; own++) {
                double share = 1;
                for (int other = 0; other < count; other++) {
                    share *= other == own
                            ? 1
                            : (value - nodes[first + other]) / (nodes[first + own] - nodes[first + other]);
                }
                for (int k = 0; k < before; k++) {
                    wider.nodes()[own * before + k] = blend.nodes()[k] * nodes.length + first + own;
                    wider.shares()[own * before + k] = blend.shares()[k] * share;
                }
            }
            blend = wider;
        }
        return blend;
    }
}
