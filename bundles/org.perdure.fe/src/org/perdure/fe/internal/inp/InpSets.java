package org.perdure.fe.internal.inp;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import org.perdure.fe.ResultSink;

/** The sets of nodes, or of elements, that one part or the assembly names. */
final class InpSets {
    private final ResultSink sink;
    private final Map<String, Set<Long>> sets = new LinkedHashMap<>();
    /** All numbers that have been defined so far. */
    private final NavigableSet<Long> defined = new TreeSet<>();

    InpSets(ResultSink sink) {
        this.sink = sink;
    }

    /** For newly defined numbers. The name may be empty. */
    LongConsumer taker(String name) {
        Set<Long> set = name.isEmpty() ? null : named(name);
        return number -> {
            defined.add(number);
            if (set != null) {
                set.add(number);
            }
        };
    }

    Set<Long> named(String name) {
        return sets.computeIfAbsent(name, any -> new HashSet<>());
    }

    boolean has(String name) {
        return sets.containsKey(name);
    }

    /** Of a set that must exist. */
    Set<Long> members(String name) {
        if (!has(name)) {
            throw sink.refusal("a section names the set '" + name + "', which the deck does not define");
        }
        return sets.get(name);
    }

    /** Those that are defined, since a run may span far more numbers than the deck has. */
    List<Long> generated(InpLines.Fields fields) {
        long first = fields.whole(0);
        long step = Math.max((long) fields.real(2), 1);
        return defined.subSet(first, true, Math.max(fields.whole(1), first), true).stream()
                .filter(number -> (number - first) % step == 0)
                .toList();
    }

    Map<String, Set<Long>> all() {
        return sets;
    }
}
