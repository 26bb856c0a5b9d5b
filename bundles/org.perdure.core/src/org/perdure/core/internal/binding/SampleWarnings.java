package org.perdure.core.internal.binding;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** For each warning, the samples of a batch that have it. */
final class SampleWarnings {
    private static final int MOST = 100;

    private final Map<String, BitSet> byText = new HashMap<>();
    private final int capacity;
    // One warning often holds for most samples, and then needs no look-up.
    private String lastText;
    private BitSet lastSamples;

    SampleWarnings(int capacity) {
        this.capacity = capacity;
    }

    void add(int sample, String text) {
        if (!text.equals(lastText)) {
            lastText = text;
            lastSamples = byText.computeIfAbsent(text, any -> new BitSet(capacity));
            if (byText.size() > MOST) {
                throw new IllegalStateException("a warning must be a constant text, with no sample's value in it");
            }
        }
        lastSamples.set(sample);
    }

    void clear() {
        byText.clear();
        lastText = null;
    }

    Map<String, BitSet> byText() {
        return byText;
    }
}
