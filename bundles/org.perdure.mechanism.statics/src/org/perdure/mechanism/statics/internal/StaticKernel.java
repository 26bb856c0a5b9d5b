package org.perdure.mechanism.statics.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.LinearSum;
import org.perdure.loads.history.LoadGroup;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.PlaneUse;
import org.perdure.loads.history.Tensors;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.tensor.Tensor;

/** The least factor of safety of a location's stress, or of all instants of a history, each with the strength at its own temperature. */
final class StaticKernel implements Kernel {
    private final Theory theory;

    // One of these two is null.
    private final StressState state;
    private final LoadHistory history;

    /** For each group of the history and then the overspeed, or for the one state. */
    private final List<Strength> strengths;

    /** Null if there is none. */
    private final Column overspeed;

    private final boolean checksSection;

    /** The material at one temperature. */
    record Strength(Column tensile, Column compressive, LinearSum poisson) {
        double[] constant(Batch batch, Theory theory) {
            double[] values = (theory.needsPoisson() ? poisson : LinearSum.of(tensile)).values(batch);
            if (!theory.needsPoisson()) {
                BatchMath.divide(values, batch.values(compressive), batch.size());
            }
            return values;
        }
    }

    StaticKernel(Inputs inputs, Theory theory, Function<Inputs, Strength> strength) {
        this.theory = theory;
        boolean changes = inputs.isMap()
                || inputs.loadSources().hasChannels()
                || Stream.of(
                                LoadInputs.BLOCKS,
                                LoadInputs.HISTORY,
                                LoadInputs.STARTUP,
                                LoadInputs.SCATTER,
                                LoadInputs.OVERSPEED)
                        .anyMatch(inputs::has);
        state = changes ? null : new StressState(inputs);
        history = changes
                ? LoadHistory.reader(inputs)
                        .withResidual()
                        .preferringVibration()
                        .needingFullLoad()
                        .using(PlaneUse.NONE)
                        .read()
                : null;
        overspeed = inputs.has(LoadInputs.OVERSPEED) ? inputs.column(LoadInputs.OVERSPEED) : null;
        strengths = Stream.concat(
                        changes ? history.groups().stream().map(LoadGroup::scope) : Stream.empty(),
                        Stream.of(inputs).filter(any -> !changes || overspeed != null))
                .map(strength)
                .toList();
        checksSection = !inputs.isMap();
        Stream.of(LoadInputs.CYCLES, LoadInputs.HOLD_TIME)
                .forEach(each -> inputs.disregard(each, "each load is assessed as if it came once, and briefly"));
    }

    @Override
    public void evaluate(Batch batch) {
        Worst worst = new Worst(batch);
        double[] stress = batch.scratch();
        if (history == null) {
            double[] constant = strengths.get(0).constant(batch, theory);
            for (StressState.Principal each : state.principals(batch)) {
                for (int i = 0; i < batch.size(); i++) {
                    stress[i] = theory.equivalent(each.first()[i], each.second()[i], each.third()[i], constant[i]);
                }
                worst.consider(stress, strengths.get(0), null);
            }
        } else {
            follow(history.in(batch), stress, worst);
        }
        worst.write();
    }

    private void follow(LoadPath path, double[] stress, Worst worst) {
        Batch batch = path.batch();
        Tensors all = path.tensors();
        Tensors primary = path.weighted(load -> load.isPrimary() ? 1 : 0).tensors();
        for (int k = 0; k < history.groups().size(); k++) {
            LoadGroup group = history.groups().get(k);
            double[] constant = strengths.get(k).constant(batch, theory);
            String name = group.isStep()
                    ? group.name()
                    : history.groups().size() > 1 ? ("full load " + group.name()).strip() : null;
            all.greatest(group, (i, load) -> theory.equivalent(load.plus(1, all.residual(i)), constant[i]), stress);
            worst.consider(stress, strengths.get(k), name);
            if (checksSection) {
                // The section must carry the primary load, whatever relieves the assessed point.
                primary.greatest(group, (i, load) -> theory.equivalent(load, constant[i]), stress);
                worst.consider(stress, strengths.get(k), name);
            }
        }
        if (overspeed != null) {
            Strength strength = strengths.get(strengths.size() - 1);
            double[] constant = strength.constant(batch, theory);
            double[] speed = batch.values(overspeed);
            for (LoadGroup group : history.atOverspeed()) {
                for (int i = 0; i < batch.size(); i++) {
                    stress[i] = 0;
                    for (int instant : all.candidates(group, i)) {
                        Tensor load = all.at(i, instant)
                                .plus(1, all.residual(i))
                                .plus(speed[i] * speed[i] - 1, primary.at(i, instant));
                        stress[i] = Math.max(stress[i], theory.equivalent(load, constant[i]));
                    }
                }
                worst.consider(stress, strength, "overspeed");
            }
        }
    }

    /** For each sample, the load so far that uses the greatest share of its strength. */
    private static final class Worst {
        private final Batch batch;
        private final double[] usage;
        private final double[] equivalent;

        Worst(Batch batch) {
            this.batch = batch;
            usage = batch.filled(Double.NEGATIVE_INFINITY);
            equivalent = batch.output(Static.EQUIVALENT);
        }

        /** The name is null for the only load. */
        void consider(double[] stress, Strength strength, String name) {
            double[] tensile = batch.values(strength.tensile());
            for (int i = 0; i < batch.size(); i++) {
                if (!(stress[i] / tensile[i] <= usage[i])) {
                    usage[i] = stress[i] / tensile[i];
                    equivalent[i] = stress[i];
                    if (name != null) {
                        batch.governedBy(i, name);
                    }
                }
            }
        }

        void write() {
            double[] factor = batch.output(Static.SAFETY_FACTOR);
            double[] margin = batch.wantsMargin() ? batch.margin() : batch.scratch();
            for (int i = 0; i < batch.size(); i++) {
                factor[i] = 1 / Math.max(usage[i], 0);
                margin[i] = 1 - usage[i];
            }
        }
    }
}
