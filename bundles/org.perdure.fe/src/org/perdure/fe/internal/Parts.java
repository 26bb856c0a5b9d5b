package org.perdure.fe.internal;

import java.util.Collection;
import java.util.List;
import org.perdure.fe.ResultSink;
import org.perdure.numerics.text.Spelling;

/** The parts of a file, each of which may number its nodes from 1. */
public final class Parts {
    private Parts() {}

    /** The one that the option {@code part} names; all of them if it is not given. */
    public static List<String> chosen(Collection<String> names, ResultSink sink) {
        return sink.option("part")
                .map(wanted -> List.of(Spelling.match(wanted, List.copyOf(names))
                        .orElseThrow(() -> sink.refusal(
                                "has no part '" + wanted + "'; its parts are " + String.join(", ", names)))))
                .orElse(List.copyOf(names));
    }

    public static RuntimeException overlap(Collection<String> names, ResultSink sink) {
        return sink.refusal("its parts share the numbers of their nodes or elements; choose one of "
                + String.join(", ", names) + " ('part' in a study, or --part)");
    }
}
