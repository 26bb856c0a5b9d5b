package org.perdure.montecarlo.checkpoint;

import java.util.Optional;

/**
 * One of the parts among which work is dealt.
 *
 * @param index from 0
 */
public record Share(int index, int count) {
    public static final Share WHOLE = new Share(0, 1);

    /** Neighbouring blocks cost alike, so dealing them in turn evens the parts out. */
    public boolean holds(long block) {
        return block % count == index;
    }

    /** Its share of one of several tasks. With more parts than tasks, several parts share each. */
    Optional<Share> ofTask(int task, int tasks) {
        if (tasks >= count) {
            return holds(task) ? Optional.of(WHOLE) : Optional.empty();
        }
        return index % tasks == task
                ? Optional.of(new Share(index / tasks, (count - task + tasks - 1) / tasks))
                : Optional.empty();
    }
}
