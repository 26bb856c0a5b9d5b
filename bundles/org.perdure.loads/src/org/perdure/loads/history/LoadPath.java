package org.perdure.loads.history;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Cycles;
import org.perdure.api.LinearSum;
import org.perdure.loads.counting.CycleList;
import org.perdure.numerics.batch.BatchMath;

/** A history's loads in the samples of one batch, each on its own plane. For one thread and one evaluation. */
public final class LoadPath {
    private final LoadHistory history;
    private final Batch batch;
    private final int size;
    private final ToDoubleFunction<UnitLoad> weights;
    private final Map<LinearSum, double[]> sums = new IdentityHashMap<>();
    private final Supplier<double[]> fresh;
    private final SpectrumCycles spectrum;
    private final Points points;
    private double[][] temperatures;
    private double[][] wholeSpan;
    private double[] zeros;
    private double[] work;
    private LoadSignal normal;
    private Tensors tensors;
    private HeatedBatch material;
    private LoadPath nominal;

    LoadPath(LoadHistory history, Batch batch, ToDoubleFunction<UnitLoad> weights) {
        this.history = history;
        this.batch = batch;
        this.weights = weights;
        size = batch.size();
        // Scratch arrays may be taken back while a crack grows, and these are made only when they are first needed.
        fresh = () -> new double[size];
        Timeline timeline = history.timeline();
        spectrum = timeline.spectrum()
                .map(cycles -> SpectrumCycles.of(
                        cycles, batch.isNominal(), timeline.instants().size()))
                .orElse(null);
        points = spectrum == null
                ? timeline.points()
                : new Points(
                        new double[][] {spectrum.levels()}, timeline.points().units(), -1, new double[0]);
    }

    /**
     * Changes the shares of the unit loads, as to leave out the secondary stresses.
     *
     * @param weight gives the factor on each
     * @return another path
     */
    public LoadPath weighted(ToDoubleFunction<UnitLoad> weight) {
        return new LoadPath(history, batch, weight);
    }

    /** {@return the stress across the plane; where the stress is uniaxial, that stress} */
    public LoadSignal normal() {
        if (normal == null) {
            normal = signal(path -> path::across);
        }
        return normal;
    }

    /**
     * Resolves one unit load.
     *
     * @param load its place among the {@linkplain LoadHistory#unitLoads unit loads}
     * @return its stress across the plane before any scatter, which must not be changed; null if it is nothing
     */
    public double[] across(int load) {
        UnitLoad unit = history.unitLoads().get(load);
        if (unit.isTensor() || history.directsPlainStresses()) {
            return tensors().across(load);
        }
        return unit.isNothing() ? null : values(unit.components().get(0));
    }

    /** {@return the stress of a history that is not multiaxial, whatever the plane} */
    public LoadSignal uniaxial() {
        return history.normal() == null
                ? normal()
                : signal(path -> load -> history.unitLoads().get(load).isNothing()
                        ? null
                        : path.values(history.unitLoads().get(load).components().get(0)));
    }

    /**
     * Reads the stress that {@link #levels()} counts: the normal one, raised to von Mises's if the assessment asks for
     * that.
     *
     * @param instants one for each sample
     * @param result receives the stresses
     */
    public void counted(int[] instants, double[] result) {
        normal().at(instants, result);
        for (int i = 0; history.countsShear() && i < size; i++) {
            result[i] *= Tensors.excess(tensors().at(i, instants[i]));
        }
    }

    /** {@return the sum of the factors on the primary loads, which orders the instants of blocks whatever their stress} */
    public LoadSignal factors() {
        return signal(path -> {
            double[] ones = fresh.get();
            Arrays.fill(ones, 1);
            return load -> history.unitLoads().get(load).kind() == UnitLoad.Kind.PRIMARY ? ones : null;
        });
    }

    /** {@return the whole stress} */
    public Tensors tensors() {
        if (tensors == null) {
            tensors = new Tensors(this);
        }
        return tensors;
    }

    /**
     * Makes a signal of the mechanism's own.
     *
     * @param response gives its value in each sample under one unit load, or null for none; the scatter is applied
     *     here
     * @param room gives the arrays that it needs
     * @return the signal
     */
    public LoadSignal signal(IntFunction<double[]> response, Supplier<double[]> room) {
        return new LoadSignal(this, any -> response, room);
    }

    /**
     * Makes a signal of values that the study gives, such as one component of each tensor.
     *
     * @param response gives its value under one unit load, if it has any; the scatter is applied here
     * @return the signal
     */
    public LoadSignal signalOf(IntFunction<Optional<LinearSum>> response) {
        return signal(path -> load -> response.apply(load).map(path::values).orElse(null));
    }

    LoadSignal signal(Function<LoadPath, IntFunction<double[]>> recipe) {
        return new LoadSignal(this, recipe, fresh);
    }

    /**
     * Counts the cycles of the normal stress. If the assessment asks for von Mises's stress, they are raised to it.
     *
     * @return a pass through them, before its first level
     */
    public Levels levels() {
        return new Levels(
                this, normal(), count(normal()), spectrum == null ? null : spectrum.all(), history.countsShear());
    }

    /**
     * Counts the cycles of a signal.
     *
     * @param signal one that this path has made
     * @return a pass through them, before its first level
     */
    public Levels levels(LoadSignal signal) {
        return new Levels(this, signal, count(signal), spectrum == null ? null : spectrum.all(), false);
    }

    /**
     * Counts them without the {@linkplain LoadHistory#spectrum spectrum}, which a mechanism may sum in a quicker way.
     *
     * @param signal one that this path has made
     * @return the pass
     */
    public Levels levelsBesideSpectrum(LoadSignal signal) {
        return new Levels(this, signal, count(signal), null, false);
    }

    /** {@return the spectrum, which the history must have, thinned as far as this batch needs} */
    public Cycles spectrum() {
        return spectrum.cycles();
    }

    /** {@return the samples with the material at the temperature of the spectrum} */
    public Batch materialOfSpectrum() {
        Temperatures all = history.temperatures();
        HeatedBatch heated = new HeatedBatch(batch, all.span());
        if (all.matter()) {
            heated.heat(
                    0,
                    IntStream.range(0, size)
                            .mapToDouble(i -> all.at(
                                    temperatures(),
                                    i,
                                    history.timeline().instants().size()))
                            .toArray());
        }
        return heated;
    }

    /** {@return for a history with a spectrum, the instant at a load of 1 in it} */
    public int unitOfSpectrum() {
        return points.units()[0];
    }

    /** Reads the {@linkplain LoadHistory#material material} on the straight way between two instants of the mission. Rest has the other's temperature.
     * @param from the first instant in each sample
     * @param to the second
     * @param share how far along the way
     * @return the samples, with the material at the temperature there */
    public Batch materialBetween(int[] from, int[] to, double share) {
        Temperatures all = history.temperatures();
        HeatedBatch heated = new HeatedBatch(batch, all.span());
        if (all.matter()) {
            heated.heat(
                    0,
                    IntStream.range(0, size)
                            .mapToDouble(i -> {
                                double last = all.at(temperatures(), i, to[i]);
                                double first = all.at(temperatures(), i, from[i]);
                                return Double.isNaN(first) ? last : first + share * (last - first);
                            })
                            .toArray());
        }
        return heated;
    }

    private Counting.Counted count(LoadSignal signal) {
        return history.counting().count(this, signal);
    }

    /** {@return the samples} */
    public Batch batch() {
        return batch;
    }

    /** {@return the history} */
    public LoadHistory history() {
        return history;
    }

    Points points() {
        return points;
    }

    CycleList spectrumExtremes() {
        return spectrum == null ? null : spectrum.extremes();
    }

    double weight(int load) {
        return weights.applyAsDouble(history.unitLoads().get(load));
    }

    /** The weight and the scatters of a unit load together; null if they are 1. */
    double[] factorOn(int load) {
        UnitLoad unit = history.unitLoads().get(load);
        double[] ofMission =
                history.scatter().isGiven() && unit.kind() != UnitLoad.Kind.RESIDUAL ? values(history.scatter()) : null;
        if (!unit.scatter().isGiven() && weight(load) == 1) {
            return ofMission;
        }
        double[] factor = fresh.get();
        BatchMath.scale(weight(load), values(unit.scatter()), factor, size);
        if (ofMission != null) {
            BatchMath.multiply(factor, ofMission, size);
        }
        return factor;
    }

    /** They must not be changed. */
    double[] values(LinearSum sum) {
        return sums.computeIfAbsent(sum, any -> sum.read(batch, fresh));
    }

    double[] zeros() {
        zeros = zeros == null ? fresh.get() : zeros;
        return zeros;
    }

    /** One array for values that are used at once. */
    double[] work() {
        work = work == null ? fresh.get() : work;
        return work;
    }

    /** By moment and sample. */
    double[][] temperatures() {
        temperatures = temperatures == null ? history.temperatures().in(batch) : temperatures;
        return temperatures;
    }

    /** The lowest and the highest temperature of the whole sequence; null until it is kept. */
    double[][] wholeSpan() {
        return wholeSpan;
    }

    void keepWholeSpan(double[][] span) {
        wholeSpan = span;
    }

    HeatedBatch material() {
        if (material == null) {
            material = new HeatedBatch(batch, history.temperatures().span());
        }
        return material;
    }

    /** The same places and planes, with every random input at its nominal value. */
    LoadPath nominal() {
        nominal = nominal == null ? nominal(0, size) : nominal;
        return nominal;
    }

    /** The same for one sample alone. */
    LoadPath nominalAt(int sample) {
        return nominal(sample, 1);
    }

    private LoadPath nominal(int first, int count) {
        return new LoadPath(
                history,
                new BatchView(batch) {
                    @Override
                    public int size() {
                        return count;
                    }

                    @Override
                    public double[] values(Column column) {
                        return column.isRandom()
                                ? DoubleStream.generate(column::nominal)
                                        .limit(count)
                                        .toArray()
                                : Arrays.copyOfRange(super.batch().values(column), first, first + count);
                    }
                },
                weights);
    }
}
