package org.perdure.loads.counting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.perdure.api.Cycles;

/**
 * Streaming rainflow counting by the four-point rule. With the residue as half cycles it gives the counts of ASTM E1049.
 * Only the reversals that are still open are kept.
 */
public final class Rainflow {
    /** Told of each cycle as it closes. */
    @FunctionalInterface
    public interface Listener {
        void cycle(Cycles.Reversal start, double end, double count);
    }

    private final Listener listener;
    private TurningPoint top;
    /** The farthest point of the branch that the history is on. It is a reversal once the load turns back. */
    private double reached = Double.NaN;

    public Rainflow(Listener listener) {
        this.listener = listener;
    }

    public void add(double load) {
        if (top == null) {
            top = new TurningPoint(load, null);
        } else if (reached > top.level() && load < reached || reached < top.level() && load > reached) {
            push(reached);
        }
        reached = load;
    }

    /** The last two open reversals are a cycle if they lie between the one before them and the new one. */
    private void push(double level) {
        while (top.below() != null && top.below().below() != null) {
            TurningPoint start = top.below();
            double before = start.below().level();
            if (Math.min(start.level(), top.level()) < Math.min(before, level)
                    || Math.max(start.level(), top.level()) > Math.max(before, level)) {
                break;
            }
            listener.cycle(start, top.level(), 1);
            top = start.below();
        }
        top = new TurningPoint(level, top);
    }

    public void finish(Residue residue) {
        List<TurningPoint> open = close();
        if (residue == Residue.HALF) {
            for (int k = 1; k < open.size(); k++) {
                listener.cycle(open.get(k - 1), open.get(k).level(), 0.5);
            }
            return;
        }
        // The residue followed by itself closes its cycles once, and leaves the same residue.
        Rainflow again = new Rainflow(listener);
        for (int pass = 0; pass < 2; pass++) {
            open.forEach(turn -> again.add(turn.level()));
        }
        again.close();
    }

    /** Ends the history, and gives the residue from first to last. */
    List<TurningPoint> close() {
        if (top != null && (reached > top.level() || reached < top.level())) {
            push(reached);
        }
        List<TurningPoint> open = new ArrayList<>();
        for (TurningPoint turn = top; turn != null; turn = turn.below()) {
            open.add(turn);
        }
        Collections.reverse(open);
        return open;
    }
}
