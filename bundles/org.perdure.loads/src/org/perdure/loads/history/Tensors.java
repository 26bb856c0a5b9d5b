package org.perdure.loads.history;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.perdure.api.LinearSum;
import org.perdure.api.batch.Loops;
import org.perdure.loads.counting.CycleList;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/**
 * The whole stress in the samples of a batch, and its parts on each sample's plane. A uniaxial load among tensors lies
 * along the main principal axis of the first of them. For one thread.
 */
public final class Tensors {
    private final LoadPath path;
    private final LoadHistory history;
    private final int size;
    private final double[][][] ofLoads;
    private LoadSignal[] components;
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
            int first = history.timeline().firstTensor();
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
    private List<LoadSignal> shears() {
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
     * Measures a cycle.
     *
     * @param levels a pass that is at it
     * @param sample its place in the batch
     * @return the stress at its end less that at its start
     */
    public Tensor range(Levels levels, int sample) {
        return at(sample, levels.endInstant(sample))
                .plus(-1, at(sample, levels.startInstant(sample)))
                .times(levels.widening(sample));
    }

    /**
     * Measures a cycle.
     *
     * @param levels a pass that is at it
     * @param sample its place in the batch
     * @return the stress midway between its ends
     */
    public Tensor mean(Levels levels, int sample) {
        return at(sample, levels.endInstant(sample))
                .plus(1, at(sample, levels.startInstant(sample)))
                .times(0.5);
    }

    /**
     * Follows a cycle.
     *
     * @param levels a pass that is at it
     * @param sample its place in the batch
     * @return the stress at each instant that it passes
     */
    public List<Tensor> way(Levels levels, int sample) {
        Tensor mean = mean(levels, sample);
        double widening = levels.widening(sample);
        return IntStream.of(levels.cycle(sample).passed())
                .mapToObj(instant -> mean.plus(widening, at(sample, instant).plus(-1, mean)))
                .toList();
    }

    /**
     * Measures the shear on the plane along a cycle's way. The longest chord joins the point that is farthest from the
     * middle of the cycle's ends to the point that is farthest from that one.
     *
     * @param levels a pass that is at the cycle
     * @param sample its place in the batch
     * @return the length of that chord, and at least the change of shear between the ends
     */
    public double shearRange(Levels levels, int sample) {
        LoadSignal one = shears().get(0);
        LoadSignal other = shears().get(1);
        CycleList.Cycle cycle = levels.cycle(sample);
        double x = one.at(sample, cycle.start());
        double y = other.at(sample, cycle.start());
        double dx = one.at(sample, cycle.end()) - x;
        double dy = other.at(sample, cycle.end()) - y;
        double longest = dx * dx + dy * dy;
        x += dx / 2;
        y += dy / 2;
        for (int round = 0; cycle.passed().length > 2 && round < 2; round++) {
            double farthest = -1;
            int found = 0;
            for (int instant : cycle.passed()) {
                dx = one.at(sample, instant) - x;
                dy = other.at(sample, instant) - y;
                found = dx * dx + dy * dy > farthest ? instant : found;
                farthest = Math.max(farthest, dx * dx + dy * dy);
            }
            x = one.at(sample, found);
            y = other.at(sample, found);
            longest = Math.max(longest, farthest);
        }
        return Math.sqrt(longest) * levels.widening(sample);
    }

    /**
     * Measures the shear that is out of phase with a cycle.
     *
     * @param levels a pass that is at the cycle
     * @param sample its place in the batch
     * @param range the cycle's {@link #range}
     * @return what the square of the {@link #shearRange} has beyond that of the shear in the range
     */
    public double outOfPhaseSquare(Levels levels, int sample, Tensor range) {
        if (levels.cycle(sample).passed().length <= 2) {
            return 0;
        }
        Vector traction = range.traction(normal(sample));
        double across = traction.dot(normal(sample));
        double shear = shearRange(levels, sample);
        return Math.max(shear * shear - (traction.dot(traction) - across * across), 0);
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
            for (int instant : history.shortlists().of(group, this, i)) {
                result[i] = Math.max(result[i], measure.of(i, at(i, instant)));
            }
        }
    }

    /** Raises the range and the mean of each cycle's normal stress to von Mises's. They keep their signs. */
    void raiseToVonMises(Levels levels, double[] start, double[] end) {
        for (int i = 0; i < size; i++) {
            double range = Math.copySign(
                    Math.max(Math.abs(end[i] - start[i]), range(levels, i).vonMises()), end[i] - start[i]);
            double mean = (start[i] + end[i]) / 2 * excess(mean(levels, i));
            start[i] = mean - range / 2;
            end[i] = mean + range / 2;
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
