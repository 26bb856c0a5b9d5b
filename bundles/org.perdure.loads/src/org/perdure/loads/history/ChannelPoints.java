package org.perdure.loads.history;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Column;

/** The points of a mission's channels, as instants of its history. */
public final class ChannelPoints {
    /** How many points are {@linkplain #pick picked}. */
    public static final int PICKED = 2000;

    /** The share of the picks that goes by time alone, for samples whose damage lies elsewhere than the nominal one. */
    private static final double BY_TIME = 0.2;

    private final Timeline timeline;
    private final Run run;
    private final RecentValues<Picks> recent = new RecentValues<>();

    /**
     * Some points that stand for all in a mean over time.
     *
     * @param points from 0; one may come several times
     * @param weights of each in the mean
     */
    public record Picks(int[] points, double[] weights) {}

    ChannelPoints(Timeline timeline) {
        this.timeline = timeline;
        run = timeline.sequence().get(timeline.sequence().size() - 1);
    }

    /** {@return how many there are} */
    public int size() {
        return run.instants().length;
    }

    /** {@return how often they repeat in one mission} */
    public double repeats() {
        return run.count().nominal();
    }

    /**
     * Numbers a point.
     *
     * @param point from 0
     * @return its instant
     */
    public int instant(int point) {
        return run.instants()[point];
    }

    /** {@return whether the mission says when each comes} */
    public boolean haveTimes() {
        return timeline.times().length > 0;
    }

    /**
     * Reads a point's time, which it must have.
     *
     * @param point from 0
     * @return the time since the first point
     */
    public double time(int point) {
        return timeline.times()[point] - timeline.times()[0];
    }

    /**
     * Reads a point's temperature.
     *
     * @param point from 0
     * @return that of the temperature channel; NaN if there is none
     */
    public double temperature(int point) {
        return timeline.points().temperatures().length == 0
                ? Double.NaN
                : timeline.points().temperatures()[point];
    }

    /**
     * Gives a point its part of the time, which the points must have: half of the way to each neighbour.
     *
     * @param point from 0
     * @return its share of the whole
     */
    public double share(int point) {
        return (time(Math.min(point + 1, size() - 1)) - time(Math.max(point - 1, 0))) / (2 * time(size() - 1));
    }

    /**
     * Picks points for the random samples of one place, each as often as it does damage under the nominal loads. The picks
     * of recent places are kept.
     *
     * @param path the loads
     * @param sample one of the place
     * @param other a column besides the loads on which the damage depends, or null
     * @param rates gives the rate of damage at each point, from the place's nominal loads as a batch of one
     * @return the picks, which must not be changed
     */
    public Picks pick(LoadPath path, int sample, Column other, Function<LoadPath, double[]> rates) {
        LoadPath nominal = path.nominal();
        DoubleStream place = timeline.loads().stream()
                .flatMap(load -> load.components().stream())
                .mapToDouble(component -> nominal.values(component)[sample]);
        return recent.get(
                PICKED,
                other == null
                        ? place
                        : DoubleStream.concat(
                                place,
                                DoubleStream.of(
                                        other.isRandom()
                                                ? other.nominal()
                                                : path.batch().values(other)[sample])),
                () -> systematic(rates.apply(path.nominalAt(sample))));
    }

    /** Evenly spaced draws from the cumulative damage. */
    private Picks systematic(double[] rates) {
        double mean = IntStream.range(0, size())
                .mapToDouble(point -> share(point) * rates[point])
                .sum();
        Picks picks = new Picks(new int[PICKED], new double[PICKED]);
        double reached = 0;
        for (int point = 0, next = 0; point < size(); point++) {
            double density = mean > 0 ? BY_TIME + (1 - BY_TIME) * rates[point] / mean : 1;
            reached += density * share(point);
            for (; next < PICKED && next + 0.5 < reached * PICKED; next++) {
                picks.points()[next] = point;
                picks.weights()[next] = 1 / (density * PICKED);
            }
        }
        return picks;
    }
}
