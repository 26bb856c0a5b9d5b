package org.perdure.montecarlo.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.perdure.api.Diagnostic;
import org.perdure.montecarlo.Histogram;
import org.perdure.montecarlo.Trials;

/** The sums over plain samples that are whole numbers, and so the same however the blocks are shared out. */
public final class SampleCounts {
    /** One for each output that is kept, and then perhaps one for the endurance. */
    private final List<Histogram> histograms = new ArrayList<>();

    private final Map<Diagnostic, Long> warned = new TreeMap<>();
    private final Map<Diagnostic, Long> warnedFailures = new TreeMap<>();

    public Histogram histogram(int index) {
        while (histograms.size() <= index) {
            histograms.add(new Histogram());
        }
        return histograms.get(index);
    }

    public void addDiagnostics(Trials trials, double target) {
        trials.diagnostics().forEach((diagnostic, marked) -> {
            warned.merge(diagnostic, (long) marked.cardinality(), Long::sum);
            long failed = countBelow(marked.toLongArray(), trials.endurance(), target);
            if (failed > 0) {
                warnedFailures.merge(diagnostic, failed, Long::sum);
            }
        });
    }

    /** Word by word, which is far quicker than a BitSet's own search where most bits are set. */
    private static long countBelow(long[] marks, double[] endurance, double target) {
        long count = 0;
        for (int word = 0; word < marks.length; word++) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                count += endurance[Long.SIZE * word + Long.numberOfTrailingZeros(bits)] < target ? 1 : 0;
            }
        }
        return count;
    }

    public void add(SampleCounts other) {
        for (int k = 0; k < other.histograms.size(); k++) {
            histogram(k).add(other.histograms.get(k));
        }
        other.warned.forEach((diagnostic, count) -> warned.merge(diagnostic, count, Long::sum));
        other.warnedFailures.forEach((diagnostic, count) -> warnedFailures.merge(diagnostic, count, Long::sum));
    }

    /** For each diagnostic, its count among the samples or among the failures. */
    public Map<Diagnostic, Long> diagnostics(boolean ofFailures) {
        return ofFailures ? warnedFailures : warned;
    }
}
