package org.perdure.loads.history;

import java.nio.DoubleBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Keeps what was made from some numbers, for as many places and planes as the threads work on at once. */
final class RecentValues<T> {
    private static final int MOST = 160 * Math.max(Runtime.getRuntime().availableProcessors(), 2);

    private final Map<Object, T> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final int most;

    RecentValues() {
        this(MOST);
    }

    RecentValues(int most) {
        this.most = most;
    }

    /** The maker must depend on nothing but the kind and the numbers. */
    T get(Object kind, DoubleStream numbers, Supplier<T> maker) {
        Object key = List.of(kind, DoubleBuffer.wrap(numbers.toArray()));
        synchronized (kept) {
            T known = kept.get(key);
            if (known != null) {
                return known;
            }
        }
        T made = maker.get();
        synchronized (kept) {
            kept.put(key, made);
            if (kept.size() > most) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return made;
    }
}
