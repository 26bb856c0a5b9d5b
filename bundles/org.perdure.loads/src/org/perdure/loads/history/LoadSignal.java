package org.perdure.loads.history;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.batch.Loops;
import org.perdure.numerics.batch.BatchMath;

/**
 * One quantity that is linear in the loads, such as the stress across a plane or a crack's K, at every instant of a
 * history and in every sample of a batch. For one thread.
 */
public final class LoadSignal {
    private static final double[] NOTHING = new double[0];

    private final LoadPath path;
    private final int size;
    private final List<Instant> instants;
    private final Function<LoadPath, IntFunction<double[]>> recipe;
    private final IntFunction<double[]> source;
    private final Supplier<double[]> room;
    private final double[][] responses;
    private final double[][] written;
    private double[][] perChannel;
    private LoadSignal nominal;

    /** The recipe gives the response to each unit load, or null for none, in any path of the same history. */
    LoadSignal(LoadPath path, Function<LoadPath, IntFunction<double[]>> recipe, Supplier<double[]> room) {
        this.path = path;
        this.recipe = recipe;
        this.room = room;
        size = path.batch().size();
        instants = path.history().timeline().instants();
        source = recipe.apply(path);
        responses = new double[path.history().unitLoads().size()][];
        written = new double[instants.size()][];
    }

    /** With its scatter; empty if there is none. */
    double[] response(int load) {
        if (responses[load] == null) {
            double[] own = path.weight(load) == 0 ? null : source.apply(load);
            double[] factor = own == null ? null : path.factorOn(load);
            responses[load] = own == null ? NOTHING : factor == null ? own : room.get();
            if (factor != null) {
                Loops.product(own, factor, responses[load], size);
            }
        }
        return responses[load];
    }

    /** {@return its value under the residual stress alone, which is in none of its other values; this must not be changed} */
    public double[] residual() {
        OptionalInt load = path.history().residual();
        return load.isEmpty() || response(load.getAsInt()).length == 0 ? path.zeros() : response(load.getAsInt());
    }

    /**
     * Reads one instant.
     *
     * @param instant its number
     * @param result receives the value in each sample
     */
    public void at(int instant, double[] result) {
        if (instant >= written.length) {
            atPoint(instant - written.length, result);
        } else if (written[instant] != null) {
            System.arraycopy(written[instant], 0, result, 0, size);
        } else {
            Arrays.fill(result, 0, size, 0);
            for (Instant.Term term : instants.get(instant).terms()) {
                add(term, result);
            }
        }
    }

    private void add(Instant.Term term, double[] sum) {
        double[] response = response(term.load());
        if (response.length > 0 && Double.isNaN(term.fixed())) {
            Loops.addProduct(path.values(term.factor()), response, sum, size);
        } else if (response.length > 0) {
            Loops.addMultiple(term.fixed(), response, sum, size);
        }
    }

    private void atPoint(int point, double[] result) {
        Points points = path.points();
        BatchMath.scale(points.factors()[0][point], perChannel()[0], result, size);
        for (int channel = 1; channel < perChannel.length; channel++) {
            Loops.addMultiple(points.factors()[channel][point], perChannel[channel], result, size);
        }
        if (points.base() >= 0) {
            Loops.add(written(points.base()), result, size);
        }
    }

    double[] written(int instant) {
        if (written[instant] == null) {
            double[] values = room.get();
            at(instant, values);
            written[instant] = values;
        }
        return written[instant];
    }

    /** By channel, the value at a factor of 1. */
    double[][] perChannel() {
        if (perChannel == null) {
            perChannel =
                    IntStream.of(path.points().units()).mapToObj(this::written).toArray(double[][]::new);
        }
        return perChannel;
    }

    /**
     * Reads one instant in one sample.
     *
     * @param sample its place in the batch
     * @param instant the instant's number
     * @return the value
     */
    public double at(int sample, int instant) {
        if (instant < written.length) {
            return written(instant)[sample];
        }
        Points points = path.points();
        double[][] units = perChannel();
        double sum = points.base() < 0 ? 0 : written(points.base())[sample];
        for (int channel = 0; channel < units.length; channel++) {
            sum += units[channel][sample] * points.factors()[channel][instant - written.length];
        }
        return sum;
    }

    /**
     * Reads an instant of its own in each sample.
     *
     * @param bySample their numbers
     * @param result receives the values
     */
    public void at(int[] bySample, double[] result) {
        if (Arrays.mismatch(bySample, 0, size - 1, bySample, 1, size) < 0) {
            at(bySample[0], result);
            return;
        }
        for (int i = 0; i < size; i++) {
            result[i] = at(i, bySample[i]);
        }
    }

    /** Writes one sample's value at every point, by instant. */
    void fillPoints(int sample, double[] byInstant) {
        Points points = path.points();
        int first = written.length;
        Arrays.fill(byInstant, first, first + points.size(), points.base() < 0 ? 0 : written(points.base())[sample]);
        for (int channel = 0; channel < points.units().length; channel++) {
            double unit = perChannel()[channel][sample];
            double[] factors = points.factors()[channel];
            for (int point = 0; point < factors.length; point++) {
                byInstant[first + point] += unit * factors[point];
            }
        }
    }

    /**
     * Finds its extreme in a group.
     *
     * @param group the instants
     * @param sense 1 for the greatest value, and −1 for the least
     * @return the instant in each sample
     */
    public int[] extreme(LoadGroup group, int sense) {
        int[] found = new int[size];
        for (int i = 0; i < size; i++) {
            double most = Double.NEGATIVE_INFINITY;
            int[] candidates = path.history().shortlists().of(group, this, i);
            found[i] = candidates[0];
            for (int k = 0; candidates.length > 1 && k < candidates.length; k++) {
                double value = sense * at(i, candidates[k]);
                found[i] = value > most ? candidates[k] : found[i];
                most = Math.max(most, value);
            }
        }
        return found;
    }

    /**
     * Finds its range in a group.
     *
     * @param group the instants
     * @param least receives the least value in each sample
     * @param greatest receives the greatest
     */
    public void bounds(LoadGroup group, double[] least, double[] greatest) {
        if (group.isOfChannels()) {
            at(extreme(group, -1), least);
            at(extreme(group, 1), greatest);
            return;
        }
        at(group.instants()[0], least);
        System.arraycopy(least, 0, greatest, 0, size);
        double[] values = path.work();
        for (int k = 1; k < group.size(); k++) {
            at(group.instants()[k], values);
            BatchMath.keepLesser(least, values, size);
            BatchMath.keepGreater(greatest, values, size);
        }
    }

    /** The same with every random input at its nominal value. */
    LoadSignal nominal() {
        if (nominal == null) {
            nominal = new LoadSignal(path.nominal(), recipe, room);
        }
        return nominal;
    }

    /** All that its values at the points and the counted instants depend on in one sample. */
    DoubleStream fingerprint(int sample) {
        return IntStream.range(0, written.length).mapToDouble(instant -> written(instant)[sample]);
    }

    LoadPath path() {
        return path;
    }
}
