package org.perdure.loads.history;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The few points of long channels that can be the extreme in a sample: the highest peaks under the nominal loads, and
 * those of each channel alone.
 */
final class Shortlists {
    private static final int LONGEST = 256;
    private static final int PEAKS = 24;
    private static final int ROUGH_PEAKS = 3;

    private final RecentValues<int[]> recent = new RecentValues<>();
    private final Map<LoadGroup, int[]> ofChannels = new ConcurrentHashMap<>();
    private final Map<LoadGroup, int[]> outermost = new ConcurrentHashMap<>();

    int[] of(LoadGroup group, LoadSignal signal, int sample) {
        if (!group.isOfChannels() || group.size() <= LONGEST) {
            return group.instants();
        }
        LoadSignal nominal = signal.nominal();
        return recent.get(List.of(group, signal.path().batch().mayBeRough()), nominal.fingerprint(sample), () -> {
            IntToDoubleFunction value = instant -> nominal.at(sample, instant);
            return shortlist(group, signal.path(), List.of(value, instant -> -value.applyAsDouble(instant)));
        });
    }

    int[] of(LoadGroup group, Tensors tensors, int sample) {
        if (!group.isOfChannels() || group.size() <= LONGEST) {
            return group.instants();
        }
        Tensors nominal = tensors.path().nominal().tensors();
        return recent.get(
                List.of(group, tensors.path().batch().mayBeRough()),
                nominal.components().stream().flatMapToDouble(each -> each.fingerprint(sample)),
                () -> shortlist(
                        group,
                        tensors.path(),
                        List.of(
                                instant -> nominal.at(sample, instant).vonMises(),
                                instant ->
                                        nominal.at(sample, instant).principal().magnitude())));
    }

    private int[] shortlist(LoadGroup group, LoadPath path, List<IntToDoubleFunction> measures) {
        int first = path.history().timeline().instants().size();
        int[] outer = outermost.computeIfAbsent(
                group,
                any -> IntStream.of(path.history()
                                .statistics()
                                .directions()
                                .outermost(IntStream.of(group.instants())
                                        .map(instant -> instant - first)
                                        .toArray()))
                        .map(point -> point + first)
                        .toArray());
        int[] alone = ofChannels.computeIfAbsent(
                group,
                any -> Stream.of(path.points().factors())
                        .flatMapToInt(factors -> IntStream.of(-1, 1)
                                .flatMap(sense -> peaks(outer, instant -> sense * factors[instant - first], 1)))
                        .toArray());
        return IntStream.concat(
                        measures.stream()
                                .flatMapToInt(measure ->
                                        peaks(outer, measure, path.batch().mayBeRough() ? ROUGH_PEAKS : PEAKS)),
                        IntStream.of(alone))
                .distinct()
                .toArray();
    }

    /** The highest local maxima. */
    private static IntStream peaks(int[] instants, IntToDoubleFunction measure, int most) {
        double[] values = IntStream.of(instants).mapToDouble(measure).toArray();
        PriorityQueue<Integer> highest = new PriorityQueue<>(Comparator.comparingDouble(k -> values[k]));
        for (int k = 0; k < values.length; k++) {
            boolean isPeak = !(k > 0 && instants[k - 1] == instants[k] - 1 && values[k] <= values[k - 1])
                    && !(k + 1 < values.length && instants[k + 1] == instants[k] + 1 && values[k] < values[k + 1]);
            if (isPeak && (highest.size() < most || values[k] > values[highest.peek()])) {
                highest.add(k);
                if (highest.size() > most) {
                    highest.remove();
                }
            }
        }
        return highest.stream().mapToInt(k -> instants[k]);
    }
}
