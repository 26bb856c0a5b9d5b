package org.perdure.loads.counting;

import java.util.Arrays;

/**
 * Rainflow counting of a sequence of instants that repeats, by the three-point rule from one of its extremes. For one
 * thread.
 *
 * <p>Where equal loads leave the pairing open, a block's min pairs with its own max. That cycle goes back to the
 * block, which thus keeps its temperature and its place in the order.
 */
public final class SequenceCounter {
    private static final int NONE = CycleList.NONE;

    private final int[] opens;
    private final int[] peaks;
    private final boolean isothermal;

    /** The instants that belong to no closed cycle yet. */
    private int[] open = new int[0];

    // For each reversal among those, its place there and its point in the tree.
    private int[] places = new int[0];
    private int[] turns = new int[0];

    private int length;
    private int reversals;
    private int direction;
    private double[] loads;
    private double weight;
    private CycleList list;

    /**
     * Prepares the counting.
     *
     * @param opens by instant, the block that starts at it, or NONE; later instants start none
     * @param peaks likewise, the block of two instants that has its max at it
     * @param isothermal whether all instants have one temperature
     */
    public SequenceCounter(int[] opens, int[] peaks, boolean isothermal) {
        this.opens = opens;
        this.peaks = peaks;
        this.isothermal = isothermal;
    }

    /** Adds the cycles of a sequence to a list, each so many times. The loads are by instant. */
    public void count(double[] byInstant, int[] sequence, double times, CycleList into) {
        loads = byInstant;
        weight = times;
        list = into;
        int size = sequence.length;
        if (open.length <= size) {
            open = new int[size + 1];
            places = new int[size + 1];
            turns = new int[size + 1];
        }
        int first = extreme(sequence);
        int rootStep = 0;
        int before = list.cycles().size();
        restart(sequence[first], list.addTurn(sequence[first], NONE));
        notePeak(sequence[first]);
        for (int step = 1, place = first; step <= size; step++) {
            int previous = sequence[place];
            place = place + 1 == size ? 0 : place + 1;
            int instant = sequence[place];
            turnIfReversed(loads[instant] - loads[previous]);
            while (reversals > 2 && closes(instant, step == size)) {
                int from = places[reversals - 2];
                close(Arrays.copyOfRange(open, from, length), closing(previous, instant, loads[open[from]]));
            }
            if (reversals == 2 && closes(instant, step == size)) {
                int start = first + rootStep;
                close(stretch(sequence, start, step - rootStep), closing(previous, instant, loads[open[places[0]]]));
                restart(instant, turns[0]);
                rootStep = step;
            } else {
                open[length++] = instant;
            }
            notePeak(instant);
        }
        if (list.cycles().size() == before && isLevel(sequence)) {
            list.cycles().add(new CycleList.Cycle(sequence[0], sequence[0], weight, sequence, turns[0], null));
        }
    }

    private boolean isLevel(int[] sequence) {
        for (int instant : sequence) {
            if (loads[instant] > loads[sequence[0]] || loads[instant] < loads[sequence[0]]) {
                return false;
            }
        }
        return true;
    }

    private static int[] stretch(int[] sequence, int start, int count) {
        if (count == sequence.length) {
            return sequence;
        }
        int[] part = new int[count];
        Arrays.setAll(part, k -> sequence[(start + k) % sequence.length]);
        return part;
    }

    private static int blockAt(int[] blocks, int instant) {
        return instant < blocks.length ? blocks[instant] : NONE;
    }

    /** The place of the first least or greatest load, if possible one that is no block's max. */
    private int extreme(int[] sequence) {
        int least = 0;
        int greatest = 0;
        for (int k = 1; k < sequence.length; k++) {
            least = loads[sequence[k]] < loads[sequence[least]] ? k : least;
            greatest = loads[sequence[k]] > loads[sequence[greatest]] ? k : greatest;
        }
        int first = Math.min(least, greatest);
        return blockAt(peaks, sequence[first]) == NONE ? first : Math.max(least, greatest);
    }

    private void restart(int instant, int turn) {
        open[0] = instant;
        places[0] = 0;
        turns[0] = turn;
        length = 1;
        reversals = 1;
        direction = 0;
    }

    private void notePeak(int instant) {
        if (blockAt(peaks, instant) != NONE) {
            list.setPeakOfBlock(peaks[instant], list.addTurn(instant, turns[reversals - 1]));
        }
    }

    private void turnIfReversed(double change) {
        if (change * direction < 0) {
            places[reversals] = length - 1;
            turns[reversals] = list.addTurn(open[length - 1], turns[reversals - 1]);
            reversals++;
            direction = -direction;
        } else if (direction == 0 && (change > 0 || change < 0)) {
            places[0] = length - 1;
            direction = change > 0 ? 1 : -1;
        }
    }

    /** A cycle that starts at a block's max waits until its load is passed, so that the next block's own can close first. */
    private boolean closes(int instant, boolean isLast) {
        int start = open[places[reversals - 2]];
        double beyond = direction * (loads[instant] - loads[start]);
        return beyond > 0 || beyond == 0 && (isLast || blockAt(peaks, start) == NONE);
    }

    private CycleList.Closing closing(int previous, int instant, double load) {
        double share = (load - loads[previous]) / (loads[instant] - loads[previous]);
        return isothermal || blockAt(opens, instant) != NONE || !(share > 0)
                ? null
                : new CycleList.Closing(previous, instant, share);
    }

    private void close(int[] passed, CycleList.Closing closing) {
        int start = open[places[reversals - 2]];
        int end = open[places[reversals - 1]];
        int block = blockAt(peaks, end);
        if (block != NONE && block == blockAt(opens, start) && (isothermal || passed.length == 2)) {
            list.gain(block, weight);
        } else {
            list.cycles().add(new CycleList.Cycle(start, end, weight, passed, turns[reversals - 1], closing));
        }
        length = places[reversals - 2] + 1;
        reversals -= 2;
    }
}
