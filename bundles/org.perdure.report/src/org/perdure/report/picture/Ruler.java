package org.perdure.report.picture;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.numerics.normal.StandardNormal;

/**
 * An axis, in the unit that it shows.
 *
 * @param from NaN, like the other end, to follow the data
 * @param names empty, or what the values 0, 1 and so on stand for
 * @param twin the same values in another unit, along the opposite edge
 */
public record Ruler(String label, Scale scale, double from, double to, List<String> names, Optional<Twin> twin) {
    private static final double PADDING = 0.04;

    /** Its values are the ruler's times the factor. */
    public record Twin(String label, double factor) {}

    public static Ruler of(String label, Scale scale) {
        return new Ruler(label, scale, Double.NaN, Double.NaN, List.of(), Optional.empty());
    }

    public static Ruler named(String label, List<String> names) {
        return new Ruler(label, Scale.LINEAR, -0.6, names.size() - 0.4, names, Optional.empty());
    }

    public Ruler within(double least, double greatest) {
        return new Ruler(label, scale, least, greatest, names, twin);
    }

    public Ruler beside(Optional<Twin> other) {
        return new Ruler(label, scale, from, to, names, other);
    }

    /** Where a value lies along the axis; infinite beyond the scale's domain. */
    public double place(double value) {
        double probability = Math.min(Math.max(value, 0), 1);
        return switch (scale) {
            case LINEAR -> value;
            case LOG -> Math.log10(Math.max(value, 0));
            case WEIBULL -> Math.log(-Math.log1p(-probability));
            case NORMAL -> StandardNormal.quantile(probability);
        };
    }

    /** The inverse of {@link #place}. */
    double value(double place) {
        return scale == Scale.LINEAR ? place : scale == Scale.LOG ? Math.pow(10, place) : probability(place);
    }

    /** At a place on a scale of probabilities. */
    double probability(double place) {
        return scale == Scale.WEIBULL ? -Math.expm1(-Math.exp(place)) : StandardNormal.cdf(place);
    }

    /** The places of its two ends, about some values. */
    double[] span(DoubleStream values) {
        DoubleSummaryStatistics places = DoubleStream.concat(values, DoubleStream.of(from, to))
                .map(this::place)
                .filter(place -> Math.abs(place) < 1e150)
                .summaryStatistics();
        boolean fixedLow = Double.isFinite(place(from));
        boolean fixedHigh = Double.isFinite(place(to));
        double low = fixedLow ? place(from) : places.getCount() == 0 ? 0 : places.getMin();
        double high = fixedHigh ? place(to) : places.getCount() == 0 ? 1 : places.getMax();
        if (!(high - low > 1e-9 * Math.abs(high))) {
            double half = scale == Scale.LINEAR && Math.abs(low) > 0 ? 0.1 * Math.abs(low) : 0.5;
            return new double[] {low - half, low + half};
        }
        return new double[] {
            fixedLow ? low : low - PADDING * (high - low), fixedHigh ? high : high + PADDING * (high - low)
        };
    }
}
