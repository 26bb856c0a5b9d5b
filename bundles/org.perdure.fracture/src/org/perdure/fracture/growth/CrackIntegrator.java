package org.perdure.fracture.growth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.fracture.internal.crack.CrackModel;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.fracture.internal.section.Section;
import org.perdure.fracture.internal.shapes.SectionFront;
import org.perdure.numerics.batch.BatchMath;

/**
 * Grows the cracks of one batch to failure, each with steps of its own. {@link Crack#in} gives it, for one thread and one
 * evaluation.
 */
public final class CrackIntegrator {
    static final int ALL_CASES = -1;

    private static final Diagnostic SNAPS = Diagnostic.note(
            "ligament-snaps",
            "The thin ligament between the crack and the surface fails under the first load, so the larger crack that this leaves is assessed.");

    private final Crack owner;
    private final CrackModel crack;
    private final Growth growth;
    private final Batch batch;
    private final SampleSelection view;
    private final StageChanges changes;
    private final CrackSizes initial;
    /** The criterion by which the initial ligaments have been tried; null before that. */
    private FailureCriterion tried;

    CrackIntegrator(Crack owner, Batch batch) {
        this.owner = owner;
        this.batch = batch;
        crack = owner.model();
        growth = owner.growth();
        view = SampleSelection.of(batch);
        changes = new StageChanges(this);
        initial = changes.initial();
    }

    /** {@return the sizes at which growth starts} */
    public CrackSizes initial() {
        return initial;
    }

    /**
     * Lets growth start at other sizes than the study's. Each crack keeps its ratio of depth to length.
     *
     * @param depth the new {@linkplain #initial initial} depths, finite and above zero
     */
    public void startAt(double[] depth) {
        for (int i = 0; i < batch.size(); i++) {
            initial.set(i, initial.stage()[i], depth[i], depth[i] * (initial.length()[i] / initial.depth()[i]));
        }
        changes.passEndedStages(initial);
        tried = null;
    }

    /**
     * Where a thin ligament fails under the first load and the larger crack holds, makes that the {@linkplain #initial
     * initial} one. {@link #follow} does so by itself.
     *
     * @param criterion when a crack fails
     */
    public void snapLigaments(FailureCriterion criterion) {
        if (criterion.equals(tried)) {
            return;
        }
        tried = criterion;
        int[] before = initial.stage().clone();
        quietly(() -> changes.snap(initial, gauge -> worst(criterion, gauge)));
        for (int i = 0; i < before.length; i++) {
            if (initial.stage()[i] != before[i]) {
                batch.warn(i, SNAPS);
            }
        }
    }

    /**
     * Opens each thin ligament. A crack that has one fails only if the larger crack does too.
     *
     * @param sizes one for each sample
     * @return the larger cracks, and the others as they are; empty if no ligament is thin
     */
    public Optional<CrackSizes> opened(CrackSizes sizes) {
        return changes.opened(sizes);
    }

    /**
     * Grows the cracks until they fail in any load case. It tells the batch of their diagnostics and inspections, so call
     * it once.
     *
     * @param criterion when a crack fails
     * @return where each crack went
     */
    public GrowthPaths follow(FailureCriterion criterion) {
        return follow(criterion, null);
    }

    /**
     * Grows the cracks, and also checks where the mechanism's own method does not hold.
     *
     * @param criterion when a crack fails
     * @param check marks the {@linkplain LoadedCrack#samples samples} with diagnostics, or is null. It is called for each
     *     load case at a few sizes. What it finds only after the target life, or in the last tenth of a life, becomes a
     *     caution.
     * @return where each crack went
     */
    public GrowthPaths follow(FailureCriterion criterion, Consumer<LoadedCrack> check) {
        snapLigaments(criterion);
        view.scrutinise(SampleSelection.Scrutiny.WATCHING);
        GrowthPaths paths = new StageTracker(this, criterion, ALL_CASES, true, horizon()).follow(initial);
        view.scrutinise(SampleSelection.Scrutiny.STRICT);
        if (batch.wantsDetails()) {
            new ValidityAudit(this, paths).run(check == null ? null : gauge -> inEachCase(gauge, check));
        }
        if (growth.grows()) {
            new GrowthReport(this, paths).warnOfStillCracks();
            growth.retardation()
                    .filter(any -> batch.wantsDetails())
                    .ifPresent(new GrowthReport(this, paths)::warnOfFirstMission);
        }
        return paths;
    }

    /**
     * Grows the cracks for a side question, which leaves no diagnostic or inspection.
     *
     * @param criterion when a crack fails, in any load case
     * @return where each crack went
     */
    public GrowthPaths explore(FailureCriterion criterion) {
        return explore(criterion, ALL_CASES);
    }

    /**
     * Grows the cracks for a side question about one load case.
     *
     * @param criterion when a crack fails
     * @param loadCase a place among the {@linkplain Crack#loadCases load cases}
     * @return where each crack went
     */
    public GrowthPaths explore(FailureCriterion criterion, int loadCase) {
        boolean wasMuted = view.mute(true);
        GrowthPaths paths = new StageTracker(this, criterion, loadCase, false, batch.horizon()).follow(initial);
        view.mute(wasMuted);
        return paths;
    }

    /**
     * Drops the diagnostics of the shape and the law during some work, such as that on sizes which no crack reaches.
     *
     * @param work the work
     */
    public void quietly(Runnable work) {
        boolean wasMuted = view.mute(true);
        work.run();
        view.mute(wasMuted);
    }

    /**
     * Tells the batch what ends each life, and in which load case. For a crack that grows, it also writes {@link
     * CrackOutputs#LIFE}, any {@link CrackOutputs#GROWN_SIZE}, and the margin.
     *
     * @param paths from {@link #follow}
     */
    public void report(GrowthPaths paths) {
        new GrowthReport(this, paths).write(owner.modes());
    }

    /** Writes {@link CrackOutputs#ONSET_SIZE} and {@link CrackOutputs#ONSET_LIFE}, if the batch explains its results and there is a vibration and a threshold.
     * @param paths from {@link #follow} */
    public void reportVibration(GrowthPaths paths) {
        if (batch.explains()) {
            VibrationOnset.write(this, paths);
        }
    }

    /**
     * In the nominal run, writes {@link CrackOutputs#HISTORY} and the tables of the loads, and plots the size against the life.
     *
     * @param paths those that were {@linkplain #report reported}
     */
    public void tabulate(GrowthPaths paths) {
        if (batch.isNominal()) {
            GrowthHistory.tabulate(this, paths);
            if (nominal(initial, 0).gauge().front() instanceof SectionFront front) {
                front.meshSection().ifPresent(this::tabulate);
            }
            if (batch.draws()) {
                quietly(() -> CrackPicture.of(this, paths).ifPresent(batch::plot));
            }
            if (growth.grows()) {
                quietly(() -> inEachStage(
                        initial,
                        gauge -> new SequenceGrowth(gauge, new CycleRates(gauge, growth, false)).report(batch)));
            }
        }
    }

    private void tabulate(Section section) {
        double hole = Math.min(section.axis(0).hole(), section.axis(1).hole());
        batch.row(
                CrackOutputs.SECTION,
                "",
                section.axis(0).span(),
                section.axis(0).distance(),
                section.axis(1).span(),
                section.axis(1).distance(),
                Double.isFinite(hole) ? hole : Double.NaN);
    }

    /**
     * Looks at the cracks at some sizes.
     *
     * @param sizes one for each sample
     * @param visitor is called for each group of samples that have one shape, with their cracks in every load case
     */
    public void visit(CrackSizes sizes, Consumer<List<LoadedCrack>> visitor) {
        inEachStage(
                sizes,
                gauge -> visitor.accept(IntStream.range(0, crack.cases().size())
                        .mapToObj(k -> new LoadedCrack(gauge, k))
                        .toList()));
    }

    /**
     * Looks at the one crack of the nominal run.
     *
     * @param size its size
     * @param loadCase a place among the {@linkplain Crack#loadCases load cases}
     * @return the crack, which is valid until the next call on this integrator
     */
    public LoadedCrack nominal(CrackSizes size, int loadCase) {
        view.chooseStage(size.stage(), size.stage()[0]);
        return new LoadedCrack(gauge(size, size.stage()[0]), loadCase);
    }

    /**
     * Gives the greatest K along the front and over all load cases.
     *
     * @param sizes one for each sample
     * @param result receives K for each sample
     */
    public void greatestIntensity(CrackSizes sizes, double[] result) {
        inEachStage(sizes, gauge -> {
            double[] greatest = view.scratch();
            worst(loaded -> loaded::greatestIntensity, gauge).utilisation(greatest);
            view.scatter(greatest, result);
        });
    }

    /**
     * Gives the nominal crack's half length.
     *
     * @param size its size
     * @return c; NaN if its shape has none
     */
    public double halfLength(CrackSizes size) {
        return crack.stages().get(size.stage()[0]).hasLength() ? size.length()[0] : Double.NaN;
    }

    /** The load case in which the nominal crack is nearest to failure. */
    int governing(FailureCriterion criterion, CrackSizes size) {
        double[][] used = new double[crack.cases().size()][1];
        inEachStage(
                size,
                gauge -> inEachCase(gauge, loaded -> criterion.meter(loaded).utilisation(used[loaded.loadCase()])));
        return IntStream.range(0, used.length).reduce(0, (best, k) -> used[k][0] > used[best][0] ? k : best);
    }

    /** The meter of the worst of all load cases. */
    static FailureCriterion.Meter worst(FailureCriterion criterion, StressIntensities gauge) {
        FailureCriterion.Meter[] meters =
                new FailureCriterion.Meter[gauge.crack().cases().size()];
        Arrays.setAll(meters, k -> criterion.meter(new LoadedCrack(gauge, k)));
        double[] other = gauge.view().scratch();
        return result -> {
            meters[0].utilisation(result);
            for (int k = 1; k < meters.length; k++) {
                meters[k].utilisation(other);
                BatchMath.keepGreater(result, other, gauge.view().size());
            }
        };
    }

    /** Calls the visitor once for each stage that has samples, with a gauge at their sizes. */
    void inEachStage(CrackSizes sizes, Consumer<StressIntensities> visitor) {
        for (int stage = 0; stage < crack.stages().size(); stage++) {
            if (view.chooseStage(sizes.stage(), stage)) {
                visitor.accept(gauge(sizes, stage));
            }
        }
    }

    void inEachCase(StressIntensities gauge, Consumer<LoadedCrack> visitor) {
        for (int k = 0; k < crack.cases().size(); k++) {
            int mark = view.mark();
            visitor.accept(new LoadedCrack(gauge, k));
            view.release(mark);
        }
    }

    /** For the samples that are chosen. */
    StressIntensities gauge(CrackSizes sizes, int stage) {
        StressIntensities gauge = new StressIntensities(crack, stage, view);
        gauge.moveTo(view.gather(sizes.depth()), view.gather(sizes.length()));
        return gauge;
    }

    StageChanges changes() {
        return changes;
    }

    CrackModel crack() {
        return crack;
    }

    Growth growth() {
        return growth;
    }

    Batch batch() {
        return batch;
    }

    SampleSelection view() {
        return view;
    }

    /** Where one way to fail has a margin of its own, the path in all load cases need only tell who fails. */
    private double horizon() {
        boolean hasOwnMargin = batch.mayBeRough()
                && !batch.wantsDetails()
                && (batch.mode() == 0 || batch.mode() > 0 && owner.modes() > 2);
        return hasOwnMargin && batch.targetLife() > Double.MIN_VALUE
                ? Math.min(batch.horizon(), batch.targetLife())
                : batch.horizon();
    }
}
