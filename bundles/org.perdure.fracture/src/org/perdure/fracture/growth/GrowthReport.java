package org.perdure.fracture.growth;

import java.util.function.IntFunction;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;

/** Tells a batch what became of its cracks. */
record GrowthReport(CrackIntegrator integrator, GrowthPaths paths) {
    /** The share of its size by which a crack may grow more in the first mission than in the next. */
    private static final double FIRST_MISSION = 0.1;

    private static final Diagnostic LONG_MISSION = Diagnostic.invalid(
            "retardation-in-long-mission",
            "The crack grows so far in its first mission that the order of the overloads decides its life, but the retardation is that of a mission that has been repeated; remove it, or write a shorter mission.");

    void warnOfStillCracks() {
        Batch batch = integrator.batch();
        for (int i = 0; i < batch.size(); i++) {
            if (paths.arrested[i]) {
                continue;
            }
            if (paths.state[i] == GrowthPaths.State.CLOSED && paths.end[i] != GrowthPaths.End.AT_ONCE) {
                batch.warn(i, Growth.NO_GROWTH);
            } else if (paths.endState[i] == GrowthPaths.State.DORMANT
                    && Double.isInfinite(paths.life(i))
                    && !integrator.growth().knowsShortCracks()
                    && Growth.mayGrowAsShortCrack(integrator.initial().depth()[i], paths.dormancy[i])) {
                batch.warn(i, Growth.SHORT_CRACK);
            }
        }
    }

    /** A life of repeated missions cannot stand for a first one that grows the crack far before its overload comes. */
    void warnOfFirstMission(Retardation retardation) {
        integrator.inEachStage(integrator.initial(), gauge -> {
            RetardedGrowth growth =
                    new RetardedGrowth(gauge, new CycleRates(gauge, integrator.growth(), false), retardation);
            double[] first = gauge.view().filled(0);
            double[] later = gauge.view().filled(0);
            integrator.quietly(() -> {
                growth.addFirst(gauge.points()[0], first);
                growth.add(gauge.points()[0], later);
            });
            for (int lane = 0; lane < gauge.view().size(); lane++) {
                if (first[lane] - later[lane] > FIRST_MISSION * gauge.depth()[lane]
                        || later[lane] > gauge.depth()[lane]) {
                    gauge.view().warn(lane, LONG_MISSION);
                }
            }
        });
    }

    void write(int modes) {
        Batch batch = integrator.batch();
        if (integrator.growth().grows()) {
            writeLives(batch);
            if (batch.wantsMargin()) {
                writeMargins(batch, modes);
            }
        }
        if (batch.explains()) {
            integrator.quietly(() -> integrator.inEachStage(judgedSizes(batch), this::explain));
        }
    }

    private void writeLives(Batch batch) {
        double[] life = batch.output(CrackOutputs.LIFE);
        for (int i = 0; i < batch.size(); i++) {
            life[i] = paths.life(i);
        }
        paths.grown().ifPresent(grown -> {
            double[] size = batch.output(CrackOutputs.GROWN_SIZE);
            for (int i = 0; i < batch.size(); i++) {
                size[i] = life[i] < integrator.growth().sizeAfter() ? Double.POSITIVE_INFINITY : grown.depth()[i];
            }
        });
    }

    /** Mode 0 is the first load. With several load cases, each further mode is one of them. */
    private void writeMargins(Batch batch, int modes) {
        int mode = batch.mode();
        GrowthPaths own = mode > 0 && modes > 2 ? integrator.explore(paths.criterion, mode - 1) : paths;
        double[] margin = batch.margin();
        for (int i = 0; i < batch.size(); i++) {
            margin[i] = mode == 0 ? own.firstMargin(i) : own.margin(i, batch.targetLife());
        }
    }

    private CrackSizes judgedSizes(Batch batch) {
        CrackSizes judged = CrackSizes.room(batch);
        for (int i = 0; i < batch.size(); i++) {
            CrackSizes source = paths.end[i] == GrowthPaths.End.AT_ONCE ? integrator.initial() : paths.last;
            judged.set(i, source.stage()[i], source.depth()[i], source.length()[i]);
        }
        return judged;
    }

    private void explain(StressIntensities gauge) {
        SampleSelection view = gauge.view();
        double[] worst = view.filled(Double.NEGATIVE_INFINITY);
        double[] used = view.scratch();
        integrator.inEachCase(gauge, loaded -> {
            paths.criterion.meter(loaded).utilisation(used);
            IntFunction<String> words = paths.criterion.cause(loaded);
            for (int lane = 0; lane < view.size(); lane++) {
                int sample = view.sample(lane);
                if (!(used[lane] <= worst[lane])) {
                    worst[lane] = used[lane];
                    String when = paths.end[sample] == GrowthPaths.End.AT_ONCE ? "first-load-" : "";
                    integrator
                            .batch()
                            .endedBy(
                                    sample,
                                    paths.otherCause(sample, integrator.crack()).orElse(when + words.apply(lane)));
                    integrator
                            .batch()
                            .governedBy(
                                    sample,
                                    integrator
                                            .crack()
                                            .cases()
                                            .get(loaded.loadCase())
                                            .name());
                }
            }
        });
    }
}
