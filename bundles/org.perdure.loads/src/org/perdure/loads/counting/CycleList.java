package org.perdure.loads.counting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The cycles of one sequence of loads, by the instants at which they turn. It also keeps the tree of its turning
 * points, in which each hangs on the branch from an earlier one, as a material with memory needs.
 */
public final class CycleList {
    /** No instant, or no turning point. */
    public static final int NONE = -1;

    private final List<Cycle> cycles = new ArrayList<>();
    private final double[] gained;
    private final int[] peakOfBlock;
    private int[] turns = new int[16];
    private int turnCount;

    /**
     * One cycle.
     *
     * @param passed the instants on its way, without those of the smaller cycles that interrupt it
     * @param turn the turning point at its end
     * @param closing where it closes; null if that adds nothing to the instants passed
     */
    public record Cycle(int start, int end, double count, int[] passed, int turn, Closing closing) {
        public Cycle with(double otherCount, int[] otherPassed) {
            return new Cycle(start, end, otherCount, otherPassed, turn, closing);
        }
    }

    /** A share of the way from one instant to the next. */
    public record Closing(int before, int after, double share) {}

    public CycleList(int blocks) {
        gained = new double[blocks];
        peakOfBlock = new int[blocks];
        Arrays.fill(peakOfBlock, NONE);
    }

    /** In the order in which they close. */
    public List<Cycle> cycles() {
        return cycles;
    }

    /** What joining a block to its neighbours adds to its own count of cycles. That is at most zero. */
    public double gained(int block) {
        return gained[block];
    }

    public void gain(int block, double count) {
        gained[block] += count;
    }

    /** The point of the tree at which a block has its max, if it is joined to others. */
    public int peakOfBlock(int block) {
        return peakOfBlock[block];
    }

    void setPeakOfBlock(int block, int turn) {
        peakOfBlock[block] = turn;
    }

    /** Adds a point to the tree, and gives its number. */
    public int addTurn(int instant, int origin) {
        if (2 * turnCount == turns.length) {
            turns = Arrays.copyOf(turns, 2 * turns.length);
        }
        turns[2 * turnCount] = instant;
        turns[2 * turnCount + 1] = origin;
        return turnCount++;
    }

    public int turns() {
        return turnCount;
    }

    public int instantOf(int turn) {
        return turns[2 * turn];
    }

    public int originOf(int turn) {
        return turns[2 * turn + 1];
    }

    /** Other cycles, with only the part of the tree that they need. */
    public CycleList keeping(List<Cycle> kept) {
        CycleList list = new CycleList(gained.length);
        int[] renumbered = new int[turnCount];
        Arrays.fill(renumbered, NONE);
        for (int block = 0; block < gained.length; block++) {
            list.gained[block] = gained[block];
            list.peakOfBlock[block] = copyTurn(peakOfBlock[block], list, renumbered);
        }
        for (Cycle cycle : kept) {
            list.cycles.add(new Cycle(
                    cycle.start(),
                    cycle.end(),
                    cycle.count(),
                    cycle.passed(),
                    copyTurn(cycle.turn(), list, renumbered),
                    cycle.closing()));
        }
        return list;
    }

    private int copyTurn(int turn, CycleList copy, int[] renumbered) {
        Deque<Integer> lacking = new ArrayDeque<>();
        for (int next = turn; next != NONE && renumbered[next] == NONE; next = originOf(next)) {
            lacking.push(next);
        }
        for (int next : lacking) {
            renumbered[next] =
                    copy.addTurn(instantOf(next), originOf(next) == NONE ? NONE : renumbered[originOf(next)]);
        }
        return turn == NONE ? NONE : renumbered[turn];
    }
}
