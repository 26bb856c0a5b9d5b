package org.perdure.mechanism.hcf.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.damage.LifeEnding;
import org.perdure.loads.history.LoadGroup;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.PeakStress;
import org.perdure.loads.history.UnitLoad;
import org.perdure.loads.mission.LoadInputs;

/** Holds the local stress of every instant against the strengths at its own temperature. */
final class LocalPeaks {
    private static final Diagnostic RELAXES = Diagnostic.invalid(
            "residual-stress-relaxes",
            "With the compressive residual stress the part yields, which takes away some of that stress and of its benefit; lcf allows for that.");

    /** For each group of the history; none if the material does not have that strength. */
    private final List<Column> tensile;

    private final List<Column> yielding;
    private final ToDoubleFunction<UnitLoad> primary;

    // Both are null unless an overspeed is held against the yield strength.
    private final Column overspeed;
    private final Column yieldAtOverspeed;

    LocalPeaks(Inputs inputs, LoadHistory history) {
        tensile = byGroup(inputs, history, CommonInputs.TENSILE_STRENGTH);
        yielding = byGroup(inputs, history, CommonInputs.YIELD_STRENGTH);
        primary = PeakStress.primary(inputs, 1);
        overspeed = mayYield() && inputs.has(LoadInputs.OVERSPEED) ? inputs.column(LoadInputs.OVERSPEED) : null;
        yieldAtOverspeed = overspeed == null ? null : inputs.column(CommonInputs.YIELD_STRENGTH);
        if (!mayYield()) {
            inputs.omit(Hcf.YIELD_FACTOR);
            inputs.rule("no yield strength given, so first yield is not checked");
        }
    }

    private static List<Column> byGroup(Inputs inputs, LoadHistory history, Input strength) {
        return inputs.has(strength)
                ? history.groups().stream()
                        .map(group -> group.scope().column(strength))
                        .toList()
                : List.of();
    }

    boolean mayYield() {
        return !yielding.isEmpty();
    }

    /** Tells the ending of the static failures, and gives the greatest share of the yield strength that the loads use. */
    double[] check(LoadPath path, double[] notch, LifeEnding ending) {
        Batch batch = path.batch();
        int size = batch.size();
        PeakStress stress = new PeakStress(path);
        boolean hasResidual = path.history().residual().isPresent();
        double[] withResidual = batch.scratch();
        double[] applied = hasResidual ? batch.scratch() : withResidual;
        double[] usage = batch.filled(0);
        for (int k = 0; k < Math.max(tensile.size(), yielding.size()); k++) {
            LoadGroup group = path.history().groups().get(k);
            stress.of(group, notch, true, withResidual);
            if (!tensile.isEmpty()) {
                ending.limit(withResidual, batch.values(tensile.get(k)));
            }
            if (mayYield()) {
                double[] strength = batch.values(yielding.get(k));
                if (hasResidual) {
                    stress.of(group, notch, false, applied);
                    warnOfRelaxing(path, withResidual, applied, strength);
                }
                for (int i = 0; i < size; i++) {
                    usage[i] = Math.max(usage[i], applied[i] / strength[i]);
                }
            }
        }
        if (overspeed != null) {
            atOverspeed(path, notch, usage);
        }
        return usage;
    }

    private static void warnOfRelaxing(LoadPath path, double[] withResidual, double[] applied, double[] strength) {
        for (int i = 0; i < path.batch().size(); i++) {
            if (withResidual[i] > Math.max(strength[i], applied[i])
                    && path.tensors().residual(i).trace() < 0) {
                path.batch().warn(i, RELAXES);
            }
        }
    }

    private void atOverspeed(LoadPath path, double[] notch, double[] usage) {
        Batch batch = path.batch();
        double[] running = batch.scratch();
        double[] thermal = batch.scratch();
        new PeakStress(path.weighted(primary)).atFullSpeed(running);
        new PeakStress(path.weighted(load -> load.kind() == UnitLoad.Kind.THERMAL ? 1 : 0)).atFullSpeed(thermal);
        double[] speed = batch.values(overspeed);
        double[] strength = batch.values(yieldAtOverspeed);
        for (int i = 0; i < batch.size(); i++) {
            usage[i] = Math.max(usage[i], notch[i] * (running[i] * speed[i] * speed[i] + thermal[i]) / strength[i]);
        }
    }
}
