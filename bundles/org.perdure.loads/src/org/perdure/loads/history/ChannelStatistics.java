package org.perdure.loads.history;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The means and covariances of a mission's channels, from which those of any signals follow without a pass over the points. */
final class ChannelStatistics {
    /** Points that fit in the processor's cache. */
    private static final int STRETCH = 2048;

    private final Timeline timeline;
    private final double[] means;
    private final double[][] covariances;
    private final int[] written;
    private final ChannelDirections directions;

    ChannelStatistics(Timeline timeline) {
        this.timeline = timeline;
        double[][] factors = timeline.hasChannels() ? timeline.points().factors() : new double[0][];
        int size = timeline.points().size();
        means = Stream.of(factors)
                .mapToDouble(channel -> DoubleStream.of(channel).sum() / size)
                .toArray();
        covariances = new double[factors.length][factors.length];
        for (int from = 0; from < size; from += STRETCH) {
            for (int one = 0; one < factors.length; one++) {
                for (int other = 0; other <= one; other++) {
                    double sum = 0;
                    for (int point = from; point < Math.min(from + STRETCH, size); point++) {
                        sum += (factors[one][point] - means[one]) * (factors[other][point] - means[other]);
                    }
                    covariances[one][other] += sum / size;
                    covariances[other][one] = covariances[one][other];
                }
            }
        }
        directions = new ChannelDirections(factors, covariances);
        written = IntStream.concat(
                        timeline.sequence().stream().flatMapToInt(run -> IntStream.of(run.instants())),
                        timeline.groups().stream()
                                .filter(any -> timeline.spectrum().isPresent())
                                .flatMapToInt(group -> IntStream.of(group.instants())))
                .filter(instant -> instant < timeline.instants().size())
                .toArray();
    }

    double mean(int channel) {
        return means[channel];
    }

    /** The covariance of two signals over the points. */
    double ofPoints(LoadSignal one, LoadSignal other, int sample) {
        double sum = 0;
        for (int k = 0; k < means.length; k++) {
            for (int l = 0; l < means.length; l++) {
                sum += covariances[k][l] * one.perChannel()[k][sample] * other.perChannel()[l][sample];
            }
        }
        return sum;
    }

    /** The same over all instants that are counted, with the written ones about their own mean. */
    double covariance(LoadSignal one, LoadSignal other, int sample) {
        double ofOne = 0;
        double ofOther = 0;
        double products = 0;
        for (int instant : written) {
            ofOne += one.at(sample, instant);
            ofOther += other.at(sample, instant);
            products += one.at(sample, instant) * other.at(sample, instant);
        }
        int points = timeline.points().size();
        return (products - ofOne * ofOther / Math.max(written.length, 1) + points * ofPoints(one, other, sample))
                / (written.length + points);
    }

    ChannelDirections directions() {
        return directions;
    }

    double deviation(int channel) {
        return Math.sqrt(covariances[channel][channel]);
    }

    /** The correlation of a signal with a sum of the channels that has a variance of 1. */
    double correlation(LoadSignal signal, int sample, double[] weights) {
        double sum = 0;
        for (int k = 0; k < means.length; k++) {
            for (int l = 0; l < means.length; l++) {
                sum += covariances[k][l] * signal.perChannel()[k][sample] * weights[l];
            }
        }
        return sum / Math.sqrt(ofPoints(signal, signal, sample));
    }
}
