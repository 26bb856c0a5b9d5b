package org.perdure.fracture.growth;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;

/**
 * Weighs where a crack leaves the range of its methods. That is invalid if it happens before the target and before
 * the last tenth of the life. Later it cannot move the life by much, and is a caution.
 */
final class ValidityAudit {
    private static final double DECISIVE = 0.9;
    private static final double SLIGHT = 1.1;

    private final CrackIntegrator integrator;
    private final GrowthPaths paths;
    private final SampleSelection view;
    private final int size;

    ValidityAudit(CrackIntegrator integrator, GrowthPaths paths) {
        this.integrator = integrator;
        this.paths = paths;
        view = integrator.view();
        size = integrator.batch().size();
    }

    /** The further checks are a mechanism's own, or null. The shape and the law are checked only if they raised suspicion. */
    void run(Consumer<StressIntensities> further) {
        Consumer<StressIntensities> checks =
                !view.isSuspect() ? further : further == null ? this::check : further.andThen(this::check);
        if (checks == null) {
            return;
        }
        boolean grows = integrator.growth().grows();
        integrator.inEachStage(integrator.initial(), checks);
        view.scrutinise(SampleSelection.Scrutiny.LENIENT);
        integrator.inEachStage(grows ? at(this::lived) : critical(), checks);
        view.scrutinise(SampleSelection.Scrutiny.STRICT);
        if (grows && view.isSuspect()) {
            double target = integrator.batch().targetLife() > Double.MIN_VALUE
                    ? integrator.batch().targetLife()
                    : Double.POSITIVE_INFINITY;
            integrator.inEachStage(
                    at(sample -> Math.min(Math.min(target, DECISIVE * paths.life(sample)), lived(sample))), checks);
        }
    }

    /** The missions over which a crack grows in service. */
    private double lived(int sample) {
        return paths.endState[sample] == GrowthPaths.State.GROWING ? paths.missions[sample] : paths.stalledAt[sample];
    }

    private CrackSizes at(IntToDoubleFunction life) {
        CrackSizes sizes = copy(sample -> integrator.initial());
        double[] lives = integrator.batch().scratch();
        for (int i = 0; i < size; i++) {
            lives[i] = life.applyAsDouble(i);
        }
        paths.trail.moveTo(lives, sizes);
        return sizes;
    }

    private CrackSizes critical() {
        return copy(sample -> paths.end[sample] == GrowthPaths.End.AT_ONCE || paths.end[sample] == GrowthPaths.End.NEVER
                ? integrator.initial()
                : paths.last);
    }

    private CrackSizes copy(IntFunction<CrackSizes> source) {
        CrackSizes sizes = CrackSizes.room(integrator.batch());
        for (int i = 0; i < size; i++) {
            CrackSizes own = source.apply(i);
            sizes.set(i, own.stage()[i], own.depth()[i], own.length()[i]);
        }
        return sizes;
    }

    private void check(StressIntensities gauge) {
        for (int lane = 0; lane < view.size(); lane++) {
            integrator.crack().check(view, gauge.front(), lane, gauge.depth()[lane], gauge.length()[lane]);
        }
        if (!integrator.growth().grows()) {
            return;
        }
        // The law tells of its own range as it is evaluated.
        double[] rate = rate(new MissionGrowth(gauge, integrator.growth(), false));
        if (integrator.growth().mayMeetHighRatio()) {
            boolean wasMuted = view.mute(true);
            double[] doubted = rate(new MissionGrowth(gauge, integrator.growth(), true));
            view.mute(wasMuted);
            for (int lane = 0; lane < view.size(); lane++) {
                if (doubted[lane] > SLIGHT * rate[lane]) {
                    view.warn(lane, CycleGrowth.HIGH_RATIO);
                }
            }
        }
    }

    private double[] rate(MissionGrowth growth) {
        double[] ofDepth = view.scratch();
        double[] ofLength = view.scratch();
        growth.rates(ofDepth, ofLength);
        Loops.add(ofLength, ofDepth, view.size());
        return ofDepth;
    }
}
