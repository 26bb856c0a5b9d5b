package org.perdure.study.evaluation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.perdure.api.Diagnostic;

/** For each diagnostic, the samples of a batch that have it. */
final class SampleDiagnostics {
    private static final int MOST = 100;

    private final Map<Diagnostic, BitSet> marked = new HashMap<>();
    private final Map<String, Diagnostic> ofSentences = new HashMap<>();
    private final int capacity;
    // One diagnostic often holds for most samples, and then needs no look-up.
    private Diagnostic last;
    private BitSet lastSamples;

    SampleDiagnostics(int capacity) {
        this.capacity = capacity;
    }

    void add(int sample, String sentence) {
        add(sample, ofSentences.computeIfAbsent(sentence, Diagnostic::outsideValidity));
    }

    void add(int sample, Diagnostic diagnostic) {
        if (!diagnostic.equals(last)) {
            last = diagnostic;
            lastSamples = marked.computeIfAbsent(diagnostic, any -> new BitSet(capacity));
            if (marked.size() > MOST) {
                throw new IllegalStateException("a warning must be a constant text, with no sample's value in it");
            }
        }
        lastSamples.set(sample);
    }

    void clear() {
        marked.clear();
        ofSentences.clear();
        last = null;
    }

    Map<Diagnostic, BitSet> marked() {
        return marked;
    }
}
