package org.perdure.fracture.internal.crack;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.batch.Loops;
import org.perdure.loads.history.LoadGroup;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
import org.perdure.loads.history.Tensors;
import org.perdure.loads.history.UnitLoad;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.tensor.Tensor;

/** A mission's loads in some samples, as weights on the patterns of stress. Its arrays are its own, and outlast the view's scratch arrays. */
public final class MissionLoads {
    /** In pascals. A profile is a multiple of the stress at the place, which therefore must not be zero; nor may it open a crack. */
    private static final double TINY = 1e-3;

    private static final double[][] NONE = new double[0][];

    private final Batch batch;
    private final int size;
    private final CrackModel crack;
    private final Stresses stresses;
    private final List<UnitLoad> units;
    private final LoadPath path;
    private final double[][][] weights;
    private final Load[] cases;
    private final Map<List<Object>, LoadSignal> signals = new HashMap<>();
    private final Map<int[], double[]> ratios = new IdentityHashMap<>();
    private double[] ones;
    private Tensors primary;

    MissionLoads(Batch batch, CrackModel crack) {
        this.batch = batch;
        this.crack = crack;
        size = batch.size();
        stresses = crack.stresses();
        units = stresses.history().unitLoads();
        path = stresses.history().in(batch);
        weights = new double[units.size()][][];
        cases = new Load[crack.cases().size()];
    }

    public LoadPath path() {
        return path;
    }

    /** The weight of each pattern under one unit load, before any scatter. The bending stress has none. */
    double[][] weights(int load) {
        if (weights[load] == null) {
            double[] stress = units.get(load).kind() == UnitLoad.Kind.BENDING ? null : path.across(load);
            weights[load] = stress == null
                    ? NONE
                    : stresses.profiles().get(load).times(batch, stress, stresses.patterns(), this::ones);
        }
        return weights[load];
    }

    private double[] ones() {
        if (ones == null) {
            ones = new double[size];
            Arrays.fill(ones, 1);
        }
        return ones;
    }

    /** Made once for each key, from the unit loads of one kind. */
    private LoadSignal signal(UnitLoad.Kind kind, Object key, IntFunction<double[]> response) {
        return signals.computeIfAbsent(
                List.of(kind, key),
                any -> path.signal(
                        load -> units.get(load).kind() == kind ? response.apply(load) : null, () -> new double[size]));
    }

    private LoadSignal coefficient(UnitLoad.Kind kind, int pattern) {
        return signal(kind, pattern, load -> pattern < weights(load).length ? weights(load)[pattern] : null);
    }

    /** The factor on the loads of one kind. */
    public LoadSignal share(UnitLoad.Kind kind) {
        return signal(kind, "share", any -> ones());
    }

    /** The weights of the residual stress; none if there is none. */
    public double[][] residual() {
        return IntStream.range(0, stresses.hasResidual() ? Math.max(stresses.extent(UnitLoad.Kind.RESIDUAL), 1) : 0)
                .mapToObj(
                        pattern -> coefficient(UnitLoad.Kind.RESIDUAL, pattern).residual())
                .toArray(double[][]::new);
    }

    public Load inCase(int loadCase) {
        if (cases[loadCase] == null) {
            cases[loadCase] = crack.cases().get(loadCase).load().apply(this);
        }
        return cases[loadCase];
    }

    /** Blocks go by their factors, since the stress at the place need not have the sign of that over the crack. */
    Load extreme(LoadGroup group, int sense) {
        return at((group.isOfChannels() || group.isOfVibration() ? drive() : path.factors()).extreme(group, sense));
    }

    /** The stress across the plane; or the factor, where there is only a force or a torque. */
    public LoadSignal drive() {
        return units.stream().allMatch(load -> load.isNothing() || load.kind() == UnitLoad.Kind.RESIDUAL)
                ? path.factors()
                : path.normal();
    }

    Load overspeed(LoadGroup group, Column speed) {
        Load full = extreme(group, 1);
        double[] square = new double[size];
        Loops.product(batch.values(speed), batch.values(speed), square, size);
        BatchMath.multiply(full.stress(), square, size);
        if (full.share() != null) {
            BatchMath.multiply(full.share(), square, size);
        }
        return full;
    }

    public Load at(int instant) {
        int[] instants = new int[size];
        Arrays.fill(instants, instant);
        return at(instants);
    }

    private double[] values(LoadSignal signal, int[] instants) {
        double[] values = new double[size];
        signal.at(instants, values);
        return values;
    }

    private double[][] weights(UnitLoad.Kind kind, int patterns, int[] instants) {
        double[][] coefficients = new double[patterns][];
        double[] values = new double[size];
        for (int pattern = 0; pattern < patterns; pattern++) {
            coefficient(kind, pattern).at(instants, values);
            // Of many steps' fields, an instant has few.
            boolean counts = pattern == 0 || BatchMath.firstOutside(values, 0, 0, 0, size) < size;
            coefficients[pattern] = counts ? values.clone() : null;
        }
        return coefficients;
    }

    private Load at(int[] instants) {
        double[] stress = values(signal(UnitLoad.Kind.PRIMARY, "stress", path::across), instants);
        double[][] profile = weights(UnitLoad.Kind.PRIMARY, stresses.extent(UnitLoad.Kind.PRIMARY), instants);
        double[][] given = Stream.of(profile).filter(Objects::nonNull).toArray(double[][]::new);
        for (int i = 0; (profile.length > 0 || stresses.countsWholeTensor()) && i < size; i++) {
            makeRelative(stress, given, i);
        }
        double[] share = stresses.others().isEmpty() && !stresses.hasResidual()
                ? null
                : values(share(UnitLoad.Kind.BENDING), instants);
        double[] atPlace = stresses.countsWholeTensor() ? stress.clone() : null;
        return new Load(
                stress,
                profile,
                share,
                share,
                weights(
                        UnitLoad.Kind.THERMAL,
                        stresses.hasThermal() ? Math.max(stresses.extent(UnitLoad.Kind.THERMAL), 1) : 0,
                        instants),
                atPlace == null ? null : () -> ratios.computeIfAbsent(instants, any -> equivalent(instants, atPlace)));
    }

    /** With no primary load at all, the profile is a level one. */
    private static void makeRelative(double[] stress, double[][] profile, int lane) {
        boolean unloaded = true;
        stress[lane] = Math.abs(stress[lane]) < TINY ? -TINY : stress[lane];
        for (double[] pattern : profile) {
            unloaded &= pattern[lane] == 0;
            pattern[lane] /= stress[lane];
        }
        if (unloaded && profile.length > 0) {
            profile[0][lane] = 1;
        }
    }

    /** Beretta's √(σ² − σ·σp + σp²) with the stress σp along the crack, or von Mises's stress if that is more. */
    private double[] equivalent(int[] instants, double[] stress) {
        primary = primary == null
                ? path.weighted(load -> load.kind() == UnitLoad.Kind.PRIMARY ? 1 : 0)
                        .tensors()
                : primary;
        double[] ratio = new double[size];
        for (int i = 0; i < size; i++) {
            Tensor tensor = primary.at(i, instants[i]);
            double along = tensor.parallel(primary.normal(i)) / stress[i];
            ratio[i] = Math.max(Math.sqrt(1 - along + along * along), tensor.vonMises() / Math.abs(stress[i]));
        }
        return ratio;
    }
}
