package org.perdure.loads.history;

/** The points of a mission's channels, as instants of its history. */
public final class ChannelPoints {
    private final Timeline timeline;
    private final Run run;

    ChannelPoints(Timeline timeline, Run run) {
        this.timeline = timeline;
        this.run = run;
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
}
