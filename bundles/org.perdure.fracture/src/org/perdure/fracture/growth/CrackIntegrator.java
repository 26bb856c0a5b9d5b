package org.perdure.fracture.growth;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.perdure.api.Batch;
import org.perdure.fracture.crack.Crack;
import org.perdure.fracture.crack.CrackSizes;
import org.perdure.fracture.crack.SampleSelection;
import org.perdure.fracture.crack.StressIntensities;

/** A mechanism's work on the cracks of one batch. */
public record CrackIntegrator(Crack crack, Growth growth, Batch batch, SampleSelection view, CrackSizes initial) {
    private static final int MOST_MODES = 12;

    public static CrackIntegrator of(Crack crack, Growth growth, Batch batch) {
        SampleSelection view = SampleSelection.of(batch);
        return new CrackIntegrator(crack, growth, batch, view, crack.initialSizes(batch, view));
    }

    /** The first load is one way to fail, and each load case at the end of the life another, unless they are too many. */
    public static int modes(Crack crack) {
        return 1 + (crack.cases().size() > MOST_MODES ? 1 : crack.cases().size());
    }

    /** To the worst of all load cases. The further checks, which may be null, tell where a mechanism's own method does not hold. */
    public GrowthPaths follow(FailureCriterion limit, Consumer<StressIntensities> further) {
        view.scrutinise(SampleSelection.Scrutiny.WATCHING);
        GrowthPaths paths = new StageTracker(
                        this, gauge -> limit.worst(gauge, 0, crack.cases().size()), true)
                .follow(initial);
        view.scrutinise(SampleSelection.Scrutiny.STRICT);
        if (batch.wantsDetails()) {
            new ValidityAudit(this, paths).run(further);
        }
        return paths;
    }

    /** For a side question, which must leave no warning or inspection. */
    public GrowthPaths explore(Function<StressIntensities, FailureCriterion.Meter> criterion) {
        boolean wasMuted = view.mute(true);
        GrowthPaths paths = new StageTracker(this, criterion, false).follow(initial);
        view.mute(wasMuted);
        return paths;
    }

    public void visit(CrackSizes sizes, Consumer<StressIntensities> visitor) {
        crack.visit(view, sizes, visitor);
    }

    /** Gives the batch its lives, the warnings that go with them, and the margin if it is wanted. */
    public void report(GrowthPaths paths, FailureCriterion limit, double[] life) {
        for (int i = 0; i < batch.size(); i++) {
            life[i] = paths.life(i);
            if (paths.state[i] == GrowthPaths.State.CLOSED
                    && paths.end[i] != GrowthPaths.End.AT_ONCE
                    && !paths.arrested[i]) {
                batch.warn(i, Growth.NO_GROWTH);
            } else if (paths.endState[i] == GrowthPaths.State.DORMANT
                    && Double.isInfinite(life[i])
                    && !paths.arrested[i]
                    && !growth.knowsShortCracks()
                    && Growth.mayGrowAsShortCrack(initial.depth()[i], paths.dormancy[i])) {
                batch.warn(i, Growth.SHORT_CRACK);
            }
        }
        paths.grown().ifPresent(grown -> {
            double[] size = batch.output(GrowthHistory.GROWN_SIZE);
            for (int i = 0; i < batch.size(); i++) {
                size[i] = life[i] < growth.sizeAfter() ? Double.POSITIVE_INFINITY : grown.depth()[i];
            }
        });
        if (!batch.wantsMargin()) {
            return;
        }
        int mode = batch.mode();
        boolean oneCase = mode > 0 && crack.cases().size() > 1 && modes(crack) > 2;
        GrowthPaths own = oneCase ? explore(gauge -> limit.meter(gauge, mode - 1)) : paths;
        double[] margin = batch.margin();
        for (int i = 0; i < batch.size(); i++) {
            margin[i] = mode == 0 ? own.firstMargin(i) : own.margin(i, batch.targetLife());
        }
    }

    /** How the cracks of a gauge would fail in one load case. */
    public interface Cause {
        IntFunction<String> byLane(StressIntensities gauge, int loadCase);
    }

    /** Tells the batch what ends each life, and in which load case. */
    public void explain(GrowthPaths paths, FailureCriterion limit, Cause cause) {
        CrackSizes judged = CrackSizes.room(batch);
        for (int i = 0; i < batch.size(); i++) {
            CrackSizes source = paths.end[i] == GrowthPaths.End.AT_ONCE ? initial : paths.last;
            judged.set(i, source.stage()[i], source.depth()[i], source.length()[i]);
        }
        boolean wasMuted = view.mute(true);
        visit(judged, gauge -> {
            double[] worst = view.filled(Double.NEGATIVE_INFINITY);
            double[] used = view.scratch();
            for (int k = 0; k < crack.cases().size(); k++) {
                limit.meter(gauge, k).utilisation(used);
                IntFunction<String> words = cause.byLane(gauge, k);
                for (int lane = 0; lane < view.size(); lane++) {
                    int sample = view.sample(lane);
                    if (!(used[lane] <= worst[lane])) {
                        worst[lane] = used[lane];
                        batch.endedBy(
                                sample,
                                paths.otherCause(sample, crack)
                                        .orElse((paths.end[sample] == GrowthPaths.End.AT_ONCE ? "first-load-" : "")
                                                + words.apply(lane)));
                        batch.governedBy(sample, crack.cases().get(k).name());
                    }
                }
            }
        });
        view.mute(wasMuted);
    }

    /** The greatest K along the front and over all load cases, for each sample. */
    public void greatestIntensity(CrackSizes sizes, double[] result) {
        FailureCriterion intensity = (gauge, loadCase) -> values -> gauge.greatest(gauge.load(loadCase), values);
        visit(sizes, gauge -> {
            double[] greatest = view.scratch();
            intensity.worst(gauge, 0, crack.cases().size()).utilisation(greatest);
            view.scatter(greatest, result);
        });
    }

    /** The half length, where the crack has one. */
    public double halfLength(CrackSizes single) {
        return crack.stages().get(single.stage()[0]).hasLength() ? single.length()[0] : Double.NaN;
    }
}
