package org.perdure.loads.history;

import java.util.List;
import java.util.stream.IntStream;

/** The points of a mission's channels, as instants of its history. */
public final class ChannelPoints {
    private final Timeline timeline;
    private final Run run;
    private List<Share> representatives;

    /**
     * A point, and the part of the whole time for which it stands.
     *
     * @param point from 0
     * @param share of the time
     */
    public record Share(int point, double share) {}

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
     * @return its share
     */
    public Share share(int point) {
        return new Share(
                point, (time(Math.min(point + 1, size() - 1)) - time(Math.max(point - 1, 0))) / (2 * time(size() - 1)));
    }

    /** {@return at most 2,000 points, each of which stands for the time spent at loads and temperatures like its own} */
    public synchronized List<Share> representatives() {
        if (representatives == null) {
            representatives = new SimilarPoints(
                            timeline.points(),
                            IntStream.range(0, size())
                                    .mapToDouble(point -> share(point).share())
                                    .toArray())
                    .representatives();
        }
        return List.copyOf(representatives);
    }
}
