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

    private final RecentValues<int[]> recent = new RecentValues<>();
    private final Map<LoadGroup, int[]> ofChannels = new ConcurrentHashMap<>();

    int[] of(LoadGroup group, LoadSignal signal, int sample) {
        if (!group.isOfChannels() || group.size() <= LONGEST) {
            return group.instants();
        }
        LoadSignal nominal = signal.nominal();
        return recent.get(group, nominal.fingerprint(sample), () -> {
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
                group,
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
        int[] alone = ofChannels.computeIfAbsent(
                group,
                any -> Stream.of(path.points().factors())
                        .flatMapToInt(factors -> IntStream.of(-1, 1)
                                .flatMap(sense -> peaks(group, instant -> sense * factors[instant - first], 1)))
                        .toArray());
        return IntStream.concat(
                        measures.stream().flatMapToInt(measure -> peaks(group, measure, PEAKS)), IntStream.of(alone))
                .distinct()
                .toArray();
    }

    /** The highest local maxima. */
    private static IntStream peaks(LoadGroup group, IntToDoubleFunction measure, int most) {
        double[] values = IntStream.of(group.instants()).mapToDouble(measure).toArray();
        PriorityQueue<Integer> highest = new PriorityQueue<>(Comparator.comparingDouble(k -> values[k]));
        for (int k = 0; k < values.length; k++) {
            boolean isPeak =
                    !(k > 0 && values[k] <= values[k - 1]) && !(k + 1 < values.length && values[k] < values[k + 1]);
            if (isPeak && (highest.size() < most || values[k] > values[highest.peek()])) {
                highest.add(k);
                if (highest.size() > most) {
                    highest.remove();
                }
            }
        }
        return highest.stream().mapToInt(k -> group.instants()[k]);
    }
}
