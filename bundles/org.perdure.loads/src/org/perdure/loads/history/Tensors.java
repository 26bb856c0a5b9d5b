package org.perdure.loads.history;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.perdure.api.LinearSum;
import org.perdure.api.batch.Loops;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/**
 * The whole stress in the samples of a batch, and its parts on each sample's plane. A uniaxial load among tensors lies
 * along the main principal axis of the first of them. For one thread.
 */
public final class Tensors {
    private static final LinearSum POISSON = LinearSum.of(0.3);

    private final LoadPath path;
    private final LoadHistory history;
    private final int size;
    private final double[][][] ofLoads;
    private LoadSignal[] components;

    /** By sample: each channel's stress at a factor of 1, and last the steady one. */
    private Tensor[][] ofChannels;

    private Vector[] normals;
    private double[][] acrossWeights;
    private List<LoadSignal> shears;

    /** Gives one number for a stress in one sample. */
    @FunctionalInterface
    public interface Measure {
        /**
         * Measures a stress.
         *
         * @param sample its place in the batch
         * @param stress the stress, without the residual one
         * @return the measure
         */
        double of(int sample, Tensor stress);
    }

    Tensors(LoadPath path) {
        this.path = path;
        history = path.history();
        size = path.batch().size();
        ofLoads = new double[history.unitLoads().size()][][];
    }

    /** By component and sample, before any scatter; null if the load is nothing. */
    private double[][] ofLoad(int load) {
        UnitLoad unit = history.unitLoads().get(load);
        if (ofLoads[load] == null && unit.isTensor()) {
            ofLoads[load] = unit.components().stream().map(path::values).toArray(double[][]::new);
        } else if (ofLoads[load] == null && !unit.isNothing()) {
            double[] stress = path.values(unit.components().get(0));
            int first = history.timeline().leadingTensor();
            ofLoads[load] = columns(i -> Tensor.along(
                            first < 0 ? Vector.along(0) : mainAxis(Tensor.of(k -> ofLoad(first)[k][i])))
                    .times(stress[i]));
        }
        return ofLoads[load];
    }

    static Vector mainAxis(Tensor stress) {
        Tensor.Principal principal = stress.principal();
        return stress.directions().get(principal.greatest() >= -principal.least() ? 0 : 2);
    }

    private double[][] columns(IntFunction<Tensor> bySample) {
        double[][] columns = new double[Tensor.COMPONENTS.size()][size];
        for (int i = 0; i < size; i++) {
            Tensor own = bySample.apply(i);
            for (int k = 0; k < columns.length; k++) {
                columns[k][i] = own.component(k);
            }
        }
        return columns;
    }

    private double[] resolve(int load, double[][] weights) {
        double[][] parts = ofLoad(load);
        double[] sum = parts == null ? null : new double[size];
        for (int k = 0; parts != null && k < parts.length; k++) {
            Loops.addProduct(parts[k], weights[k], sum, size);
        }
        return sum;
    }

    double[] across(int load) {
        if (acrossWeights == null) {
            acrossWeights = columns(i -> Tensor.weights(normal(i), normal(i)));
        }
        return resolve(load, acrossWeights);
    }

    /**
     * Gives a sample's plane.
     *
     * @param sample its place in the batch
     * @return the unit normal; the first axis if the history has no plane
     */
    public Vector normal(int sample) {
        if (normals == null) {
            double[][] parts = history.normal() == null
                    ? null
                    : history.normal().stream().map(path::values).toArray(double[][]::new);
            normals = IntStream.range(0, size)
                    .mapToObj(i -> parts == null ? Vector.along(0) : new Vector(parts[0][i], parts[1][i], parts[2][i]))
                    .toArray(Vector[]::new);
        }
        return normals[sample];
    }

    List<LoadSignal> components() {
        return List.of(parts());
    }

    private LoadSignal[] parts() {
        if (components == null) {
            components = IntStream.range(0, Tensor.COMPONENTS.size())
                    .mapToObj(k -> path.signal(other -> load -> other.tensors().ofLoad(load) == null
                            ? null
                            : other.tensors().ofLoad(load)[k]))
                    .toArray(LoadSignal[]::new);
        }
        return components;
    }

    /** The weights may depend on the path, whose random inputs differ in the nominal one. */
    private Tensor atPoint(int sample, int point) {
        Points points = path.points();
        ofChannels = ofChannels == null ? new Tensor[size][] : ofChannels;
        if (ofChannels[sample] == null) {
            ofChannels[sample] = IntStream.concat(IntStream.of(points.units()), IntStream.of(points.base()))
                    .mapToObj(unit -> unit < 0 ? Tensor.ZERO : at(sample, unit))
                    .toArray(Tensor[]::new);
        }
        Tensor[] units = ofChannels[sample];
        double[][] factors = points.factors();
        // Six sums, since a tensor for each channel would be the main cost of a map.
        Tensor base = units[factors.length];
        double xx = base.xx();
        double yy = base.yy();
        double zz = base.zz();
        double xy = base.xy();
        double yz = base.yz();
        double xz = base.xz();
        for (int channel = 0; channel < factors.length; channel++) {
            double factor = factors[channel][point];
            Tensor unit = units[channel];
            xx += factor * unit.xx();
            yy += factor * unit.yy();
            zz += factor * unit.zz();
            xy += factor * unit.xy();
            yz += factor * unit.yz();
            xz += factor * unit.xz();
        }
        return new Tensor(xx, yy, zz, xy, yz, xz);
    }

    private LoadSignal resolved(Function<Tensors, IntFunction<Tensor>> weights) {
        return path.signal(other -> {
            double[][] own = columns(weights.apply(other.tensors()));
            return load -> other.tensors().resolve(load, own);
        });
    }

    /** {@return the sum of the normal stresses} */
    public LoadSignal trace() {
        return resolved(any -> i -> new Tensor(1, 1, 1, 0, 0, 0));
    }

    /**
     * Makes the signal of the elastic strain across the plane.
     *
     * @param poisson Poisson's ratio
     * @return that strain times the modulus
     */
    public LoadSignal normalStrain(LinearSum poisson) {
        return resolved(own -> {
            double[] ratio = own.path.values(poisson);
            return i -> Tensor.weights(normal(i), normal(i))
                    .times(1 + ratio[i])
                    .plus(-ratio[i], new Tensor(1, 1, 1, 0, 0, 0));
        });
    }

    /** The shear on the plane, in two directions at right angles. */
    /**
     * Gives the signal whose turns make the cycles of a whole tensor: the normal strain at a Poisson's ratio of 0.3.
     * Unlike the normal stress, it sees one reversal where a pull along one axis follows a pull along another.
     *
     * @return that, times the modulus; where the stress is uniaxial, the stress
     */
    public LoadSignal counted() {
        return history.isMultiaxial() ? normalStrain(POISSON) : path.normal();
    }

    List<LoadSignal> shears() {
        if (shears == null) {
            shears = List.of(
                    resolved(any -> i -> Tensor.weights(normal(i), normal(i).perpendicular())),
                    resolved(any -> i ->
                            Tensor.weights(normal(i), normal(i).cross(normal(i).perpendicular()))));
        }
        return shears;
    }

    /** The normal stress and the two shears. */
    List<LoadSignal> traction() {
        return List.of(path.normal(), shears().get(0), shears().get(1));
    }

    /** {@return the shear on the plane, in the direction in which it has the greatest variance (Susmel 2010)} */
    public LoadSignal shear() {
        return resolved(own -> i -> {
            LoadSignal one = own.shears().get(0);
            LoadSignal other = own.shears().get(1);
            ChannelStatistics statistics = history.statistics();
            double angle = Math.atan2(
                            2 * statistics.covariance(one, other, i),
                            statistics.covariance(one, one, i) - statistics.covariance(other, other, i))
                    / 2;
            Vector first = normal(i).perpendicular();
            return Tensor.weights(
                    normal(i),
                    first.times(Math.cos(angle)).plus(Math.sin(angle), normal(i).cross(first)));
        });
    }

    /**
     * Reads one instant.
     *
     * @param sample its place in the batch
     * @param instant the instant's number
     * @return the stress, without the residual one
     */
    public Tensor at(int sample, int instant) {
        int point = instant - history.timeline().instants().size();
        if (point >= 0) {
            return atPoint(sample, point);
        }
        LoadSignal[] parts = parts();
        return new Tensor(
                parts[0].at(sample, instant),
                parts[1].at(sample, instant),
                parts[2].at(sample, instant),
                parts[3].at(sample, instant),
                parts[4].at(sample, instant),
                parts[5].at(sample, instant));
    }

    /**
     * Reads the residual stress.
     *
     * @param sample its place in the batch
     * @return that stress, or none if the history was read without it
     */
    public Tensor residual(int sample) {
        return history.residual().isEmpty()
                ? Tensor.ZERO
                : Tensor.of(k -> parts()[k].residual()[sample]);
    }

    /**
     * Lists the instants of a group that can have its greatest stress.
     *
     * @param group the instants
     * @param sample its place in the batch
     * @return all of them, or the peaks of long channels; they must not be changed
     */
    public int[] candidates(LoadGroup group, int sample) {
        return history.shortlists().of(group, this, sample);
    }

    /**
     * Finds the worst instant of a group.
     *
     * @param group the instants
     * @param measure what makes one worse
     * @param result receives the greatest measure in each sample
     */
    public void greatest(LoadGroup group, Measure measure, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = Double.NEGATIVE_INFINITY;
            for (int instant : candidates(group, i)) {
                result[i] = Math.max(result[i], measure.of(i, at(i, instant)));
            }
        }
    }

    /** Von Mises's stress over the largest principal one, and at least 1. */
    static double excess(Tensor stress) {
        return Math.max(stress.vonMises() / Math.max(stress.principal().magnitude(), Double.MIN_NORMAL), 1);
    }

    LoadPath path() {
        return path;
    }
}
