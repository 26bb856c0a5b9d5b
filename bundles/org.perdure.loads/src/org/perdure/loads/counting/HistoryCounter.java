package org.perdure.loads.counting;

import java.util.List;
import java.util.stream.IntStream;

/** Takes a history point by point, keeps its turning points, and counts them. */
public final class HistoryCounter {
    /** A history with more is kept as a weighted sample of about half as many. */
    public static final int MOST_CYCLES = 1_000_000;

    private final DoublePages turns = new DoublePages();
    private final HistoryOutline outline = new HistoryOutline();
    private double total;

    public void add(double load) {
        outline.add(load);
        int size = turns.size();
        if (size > 1 && (load - turns.get(size - 1)) * Math.signum(turns.get(size - 1) - turns.get(size - 2)) >= 0) {
            turns.set(size - 1, load);
        } else if (size == 0 || Math.abs(load - turns.get(size - 1)) > 0) {
            turns.add(load);
        }
    }

    /** Of at least one load. */
    public CountedCycles count(Residue residue, boolean factor) {
        CountedCycles.Builder builder = new CountedCycles.Builder();
        Rainflow.Listener keeper = residue == Residue.HALF
                ? (start, end, count) -> builder.cycle(start.level(), end, count)
                : builder::hanging;
        Rainflow.Listener listener =
                isSampled() ? CycleSampler.of(survey -> replay(residue, survey), MOST_CYCLES / 2, keeper) : keeper;
        total = 0;
        replay(residue, (start, end, count) -> {
            total += count;
            listener.cycle(start, end, count);
        });
        return builder.outlinedBy(outline.points()).build(factor, turns.get(0));
    }

    public boolean isSampled() {
        return turns.size() / 2 > MOST_CYCLES;
    }

    /** Of all cycles, once they are counted. */
    public double total() {
        return total;
    }

    private void replay(Residue residue, Rainflow.Listener listener) {
        Rainflow rainflow = new Rainflow(listener);
        int size = turns.size();
        if (residue == Residue.HALF) {
            IntStream.range(0, size).mapToDouble(turns::get).forEach(rainflow::add);
            rainflow.finish(residue);
            return;
        }
        // From the highest point round to it again, every cycle hangs within the largest, which alone stays open.
        int highest = CountedCycles.greatest(size, turns::get);
        for (int k = 0; k <= size; k++) {
            rainflow.add(turns.get((highest + k) % size));
        }
        List<TurningPoint> open = rainflow.close();
        if (open.size() > 1) {
            listener.cycle(open.get(0), open.get(1).level(), 1);
        }
    }
}
