package org.perdure.report.picture;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.perdure.numerics.units.Figures;

/**
 * The colours of a contour map.
 *
 * @param edges between the bands, rising; the outer bands are open
 * @param names empty, or what the values 0, 1 and so on stand for, each with a band of its own
 */
public record Bands(boolean logarithmic, double[] edges, List<Color> colours, List<String> names) {
    private static final int MOST = 10;

    /** Values that span more than this ratio are banded by their logarithm. */
    private static final double WIDE = 12;

    /** Where low values are the bad ones, those beyond this multiple of the least share the last band. */
    private static final double REACH = 300;

    private static final double[][] MANTISSAS = {{1, 1.5, 2, 3, 5, 7}, {1, 2, 5}, {1, 3}, {1}};

    public static Bands named(List<String> names) {
        return new Bands(
                false,
                IntStream.range(1, names.size()).mapToDouble(k -> k - 0.5).toArray(),
                IntStream.range(0, names.size())
                        .mapToObj(k -> Ink.mixed(Ink.series(k), Color.WHITE, names.size() == 1 ? 0.7 : 0.2))
                        .toList(),
                names);
    }

    /** A logarithmic scale is taken only if it is allowed, and then if the values need it. The worst values are the darkest. */
    public static Bands over(double[] values, boolean lowIsBad, boolean mayBeLogarithmic) {
        DoubleSummaryStatistics all =
                Arrays.stream(values).filter(value -> Math.abs(value) < 1e150).summaryStatistics();
        double least = Arrays.stream(values).filter(value -> value > 0).min().orElse(1);
        double greatest = lowIsBad && mayBeLogarithmic ? Math.min(all.getMax(), REACH * least) : all.getMax();
        least = lowIsBad ? least : Math.max(least, 1e-9 * greatest);
        boolean logarithmic = mayBeLogarithmic && all.getMin() >= 0 && greatest > WIDE * least;
        double[] edges = logarithmic
                ? inDecades(least, greatest)
                : even(all.getCount() == 0 ? 0 : all.getMin(), all.getCount() == 0 ? 0 : greatest);
        return new Bands(
                logarithmic,
                edges,
                IntStream.rangeClosed(0, edges.length)
                        .mapToObj(k -> Ink.severity((lowIsBad ? edges.length - k : k) / (double) edges.length))
                        .toList(),
                List.of());
    }

    private static double[] even(double least, double greatest) {
        if (!(greatest - least > 1e-6 * Math.abs(greatest))) {
            return new double[] {Double.parseDouble(Figures.of(1.01 * least + (Math.abs(least) > 0 ? 0 : 1), 3))};
        }
        double step = Ticks.roundStep((greatest - least) / MOST);
        return LongStream.range((long) Math.floor(least / step) + 1, (long) Math.ceil(greatest / step))
                .mapToDouble(k -> k * step)
                .toArray();
    }

    private static double[] inDecades(double least, double greatest) {
        double[] edges = {};
        for (int k = 0; k < MANTISSAS.length && (k == 0 || edges.length > MOST); k++) {
            double[] mantissas = MANTISSAS[k];
            edges = IntStream.rangeClosed((int) Math.floor(Math.log10(least)), (int) Math.ceil(Math.log10(greatest)))
                    .boxed()
                    .flatMapToDouble(power -> Arrays.stream(mantissas).map(mantissa -> mantissa * Math.pow(10, power)))
                    .filter(edge -> edge >= least * (1 - 1e-9) && edge < greatest)
                    .toArray();
        }
        return edges;
    }

    /** What is interpolated between nodes. A value on an edge lies below it, and an endless one a little beyond the last. */
    double[] places(double[] values) {
        if (!names.isEmpty()) {
            return values;
        }
        double first = scaled(edges[0]);
        double last = scaled(edges[edges.length - 1]);
        double reach = Math.max(last - first, Math.abs(first) * 1e-3 + 1e-12) / 2;
        return Arrays.stream(values)
                .map(value -> Math.min(Math.max(scaled(value) - 1e-7 * reach, first - reach), last + reach))
                .toArray();
    }

    private double scaled(double value) {
        return logarithmic ? Math.log10(Math.max(value, 0)) : value;
    }

    double[] edgePlaces() {
        return Arrays.stream(edges).map(this::scaled).toArray();
    }
}
