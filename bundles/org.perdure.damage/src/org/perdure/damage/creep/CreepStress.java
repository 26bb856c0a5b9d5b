package org.perdure.damage.creep;

import org.perdure.api.Inputs;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
import org.perdure.loads.history.Tensors;
import org.perdure.loads.history.UnitLoad;
import org.perdure.numerics.tensor.Tensor;

/**
 * The stress under which a material creeps at an instant. Creep relaxes a secondary stress, so a thermal or a residual
 * one counts only where it raises that stress.
 */
final class CreepStress {
    private final LoadPath primary;
    private final LoadPath thermal;
    private final LoadPath all;
    private final int size;
    private final Multiaxial rule;
    private final boolean[] compressive;

    /** How a tensor becomes one stress, in the order of the choices. */
    enum Multiaxial {
        GREATER("the greater of von Mises's stress and the largest principal stress"),
        VON_MISES("von Mises's stress"),
        PRINCIPAL("the largest principal stress, whatever its sign");

        private final String account;

        Multiaxial(String account) {
            this.account = account;
        }

        static Multiaxial read(Inputs inputs, LoadHistory history) {
            Multiaxial rule = values()[CreepInputs.MULTIAXIAL.choices().indexOf(inputs.choice(CreepInputs.MULTIAXIAL))];
            if (history.isMultiaxial()) {
                inputs.rule("creep under " + rule.account);
            }
            return rule;
        }

        double of(Tensor stress) {
            return switch (this) {
                case GREATER -> Math.max(stress.vonMises(), stress.greatestPrincipal());
                case VON_MISES -> stress.vonMises();
                case PRINCIPAL -> stress.principal().magnitude();
            };
        }
    }

    CreepStress(LoadPath path, Multiaxial rule) {
        this.rule = rule;
        all = path;
        primary = path.weighted(load -> load.isPrimary() ? 1 : 0);
        thermal = path.history().unitLoads().stream()
                        .anyMatch(load -> load.kind() == UnitLoad.Kind.THERMAL
                                && load.components().get(0).isGiven())
                ? path.weighted(load -> load.kind() == UnitLoad.Kind.THERMAL ? 1 : 0)
                : null;
        size = path.batch().size();
        compressive = new boolean[size];
    }

    /** At a share of the way from one instant to another. */
    void between(int from, int to, double share, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = all.history().isMultiaxial() ? ofTensor(i, from, to, share) : uniaxial(i, from, to, share);
        }
    }

    /** At an instant of its own in each sample. */
    void at(int[] instants, double[] result) {
        for (int i = 0; i < size; i++) {
            result[i] = all.history().isMultiaxial()
                    ? ofTensor(i, instants[i], instants[i], 0)
                    : uniaxial(i, instants[i], instants[i], 0);
        }
    }

    /** Whether a sample's stress, as last found, is mainly compressive. */
    boolean isCompressive(int sample) {
        return compressive[sample];
    }

    private double uniaxial(int sample, int from, int to, double share) {
        double sustained = between(primary.normal(), sample, from, to, share);
        double heat = thermal == null ? 0 : between(thermal.normal(), sample, from, to, share);
        double residual = all.normal().residual()[sample];
        double highest = sustained + Math.max(heat, 0) + Math.max(residual, 0);
        double lowest = sustained + Math.min(heat, 0) + Math.min(residual, 0);
        compressive[sample] = -lowest > highest;
        return Math.max(highest, -lowest);
    }

    private static double between(LoadSignal stress, int sample, int from, int to, double share) {
        double start = stress.at(sample, from);
        return from == to ? start : start + share * (stress.at(sample, to) - start);
    }

    private static Tensor between(Tensors stress, int sample, int from, int to, double share) {
        return from == to
                ? stress.at(sample, from)
                : stress.at(sample, from).times(1 - share).plus(share, stress.at(sample, to));
    }

    private double ofTensor(int sample, int from, int to, double share) {
        Tensor sustained = between(primary.tensors(), sample, from, to, share);
        Tensor heat = thermal == null ? Tensor.ZERO : between(thermal.tensors(), sample, from, to, share);
        Tensor residual = all.tensors().residual(sample);
        double greatest = -1;
        for (int withHeat = 0; withHeat <= (thermal == null ? 0 : 1); withHeat++) {
            for (int withResidual = 0; withResidual <= (all.history().residual().isEmpty() ? 0 : 1); withResidual++) {
                Tensor stress = sustained.plus(withHeat, heat).plus(withResidual, residual);
                double own = rule.of(stress);
                if (own > greatest) {
                    greatest = own;
                    compressive[sample] = stress.trace() < -own / 2;
                }
            }
        }
        return greatest;
    }
}
