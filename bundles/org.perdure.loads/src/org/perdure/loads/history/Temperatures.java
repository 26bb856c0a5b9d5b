package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.Samples;
import org.perdure.api.TemperatureSpan;

/** The temperature of each instant that is counted. */
final class Temperatures {
    private final TemperatureSpan span;
    private final List<Column> shown;
    private final double[] ofChannel;

    /** By written instant, its place among the span's moments, or −1. */
    private final int[] moments;

    /** That of the points, where they have no temperatures of their own. */
    private final int ofPoints;

    Temperatures(Inputs inputs, Timeline timeline) {
        Map<Inputs, Integer> scopes = new IdentityHashMap<>();
        List<Inputs> inOrder = new ArrayList<>();
        ToIntFunction<Inputs> place = scope -> scopes.computeIfAbsent(scope, added -> {
            inOrder.add(added);
            return inOrder.size() - 1;
        });
        moments = new int[timeline.instants().size()];
        Arrays.fill(moments, -1);
        timeline.sequence().stream()
                .flatMapToInt(run -> IntStream.of(run.instants()))
                .filter(instant -> instant < moments.length
                        && timeline.instants().get(instant).scope() != null)
                .forEach(instant -> moments[instant] =
                        place.applyAsInt(timeline.instants().get(instant).scope()));
        ofChannel = timeline.points().temperatures();
        if (ofChannel.length > 0) {
            DoubleSummaryStatistics all = DoubleStream.of(ofChannel).summaryStatistics();
            DoubleStream.of(all.getMin(), all.getMax())
                    .forEach(end -> place.applyAsInt(inputs.loadSources().atChannelTemperature(end)));
        }
        ofPoints = ofChannel.length == 0 && (timeline.points().units().length > 0 || inOrder.isEmpty())
                ? place.applyAsInt(inputs)
                : -1;
        span = inputs.spanOf(inOrder);
        shown = inOrder.size() > 1 && ofChannel.length == 0 ? span.shown() : List.of();
    }

    TemperatureSpan span() {
        return span;
    }

    /** Whether the material differs between instants. That is known only once the mechanism has read it. */
    boolean matter() {
        return !span.temperatures().isEmpty();
    }

    /** By moment and sample. */
    double[][] in(Samples samples) {
        return span.temperatures().stream().map(samples::values).toArray(double[][]::new);
    }

    /** NaN at rest. */
    double at(double[][] byMoment, int sample, int instant) {
        if (instant >= moments.length && ofChannel.length > 0) {
            return ofChannel[instant - moments.length];
        }
        int moment = instant < moments.length ? moments[instant] : ofPoints;
        return moment < 0 ? Double.NaN : byMoment[moment][sample];
    }

    /** Of the first sample, for a report; NaN where it is not known. */
    double shown(Samples samples, int instant) {
        List<Column> columns = matter() ? span.temperatures() : shown;
        int moment = instant < moments.length ? moments[instant] : ofPoints;
        return instant >= moments.length && ofChannel.length > 0
                ? ofChannel[instant - moments.length]
                : moment < 0 || columns.isEmpty() ? Double.NaN : samples.values(columns.get(moment))[0];
    }
}
