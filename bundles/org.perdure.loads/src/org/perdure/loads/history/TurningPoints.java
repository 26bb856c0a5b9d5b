package org.perdure.loads.history;

/**
 * The turning points of a mission in each sample. Each hangs on the branch that starts at an earlier one, and closed
 * cycles leave no trace in this tree, as they leave none in a material's memory.
 */
public final class TurningPoints {
    private final Counting.Counted counted;
    private final Object identity;

    TurningPoints(Counting.Counted counted, Object identity) {
        this.counted = counted;
        this.identity = identity;
    }

    /**
     * Counts them.
     *
     * @param sample its place in the batch
     * @return how many it has
     */
    public int size(int sample) {
        return counted.lists().length == 0 ? 0 : counted.of(sample).turns();
    }

    /**
     * Dates one.
     *
     * @param sample its place in the batch
     * @param point from 0
     * @return its instant
     */
    public int instant(int sample, int point) {
        return counted.of(sample).instantOf(point);
    }

    /**
     * Follows one back.
     *
     * @param sample its place in the batch
     * @param point from 0
     * @return the point at which its branch starts; −1 at an extreme of the mission
     */
    public int origin(int sample, int point) {
        return counted.of(sample).originOf(point);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TurningPoints points && identity.equals(points.identity);
    }

    @Override
    public int hashCode() {
        return identity.hashCode();
    }
}
