package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.fracture.Front;
import org.perdure.fracture.internal.crack.CrackModel;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.numerics.lanes.Rough;

/** Follows the cracks of one batch through their stages, to the sizes at which they fail. */
final class StageTracker {
    /** The sizes, in metres, beyond which a critical size counts as zero or endless. */
    static final double SMALLEST = 1e-12;

    static final double LOG_LARGEST = Math.log(1e4);
    /** A crack that takes more missions than this to grow stands still. */
    static final double LONGEST_PACE = 1e200;
    /** For the margin of a crack that stops on its way, where the distance from growing on is not known. */
    private static final double ARRESTED = 0.1;

    private static final Diagnostic BEYOND_SECTION =
            Diagnostic.note("starts-at-its-end", "The crack is at or beyond the end of its section from the start.");

    private final CrackIntegrator integrator;
    private final CrackModel crack;
    private final Growth growth;
    private final Batch batch;
    private final SampleSelection view;
    private final Function<StressIntensities, FailureCriterion.Meter> meters;
    private final GrowthPaths paths;
    private final Milestones milestones;
    private final double[] life;
    private final double[] span;
    private final boolean[] begun;
    /** By sample, the step within which the crack fails in the present stage. */
    private final PathSegment[] lastStep;

    private final RootSearch[] brackets;

    /** The last sizes in the stage before, and what ended that. */
    private final CrackSizes before;

    private final GrowthPaths.End[] endBefore;
    private final double accuracy;
    private final double horizon;

    /** Only a tracker that reports tells the batch of inspections and warnings. */
    StageTracker(
            CrackIntegrator integrator, FailureCriterion criterion, int loadCase, boolean reports, double horizon) {
        this.horizon = horizon;
        meters = gauge -> loadCase == CrackIntegrator.ALL_CASES
                ? CrackIntegrator.worst(criterion, gauge)
                : criterion.meter(new LoadedCrack(gauge, loadCase));
        this.integrator = integrator;
        crack = integrator.crack();
        growth = integrator.growth();
        batch = integrator.batch();
        view = integrator.view();
        accuracy = growth.accuracy(batch);
        paths = new GrowthPaths(batch, criterion, growth.grows());
        paths.trail = reports && batch.wantsDetails() && growth.grows() ? new StepLog() : null;
        milestones = new Milestones(batch, crack.stages(), growth, paths, reports);
        life = batch.filled(0);
        span = batch.filled(0);
        begun = new boolean[batch.size()];
        lastStep = new PathSegment[batch.size()];
        brackets = new RootSearch[batch.size()];

        before = CrackSizes.room(batch);
        endBefore = new GrowthPaths.End[batch.size()];
        Arrays.fill(paths.state, growth.grows() ? GrowthPaths.State.GROWING : GrowthPaths.State.CLOSED);
    }

    GrowthPaths follow(CrackSizes initial) {
        int size = batch.size();
        for (int i = 0; i < size; i++) {
            paths.last.set(i, initial.stage()[i], initial.depth()[i], initial.length()[i]);
        }
        int[] samples = new int[size];
        for (int stage = 0; stage < crack.stages().size(); stage++) {
            int count = 0;
            for (int i = 0; i < size; i++) {
                if (paths.end[i] == null && paths.last.stage()[i] == stage) {
                    samples[count++] = i;
                }
            }
            if (count > 0) {
                new RungeKuttaStepper(this, batch, stage).run(samples, count);
                locateFailures(stage, samples, count);
            }
        }
        return paths;
    }

    void begin(StressIntensities gauge, int lane, double excess, double extent, double pace) {
        int sample = view.sample(lane);
        if (!begun[sample]) {
            paths.firstExcess[sample] = excess;
            paths.firstPace[sample] = pace;
            paths.beyondSection[sample] = extent >= 1;
            if (extent >= 1) {
                view.warn(lane, BEYOND_SECTION);
            }
            milestones.begin(view, gauge.front(), lane, gauge.stage(), gauge.depth()[lane], gauge.length()[lane]);
        } else if (excess < 0) {
            // The first load has at least the reserve of this larger crack.
            paths.firstExcess[sample] = Math.min(paths.firstExcess[sample], excess);
            milestones.enter(gauge.stage(), gauge.depth()[lane], gauge.length()[lane]);
        } else {
            return;
        }
        if (!paths.atFinalSize[sample] && paths.state[sample] == GrowthPaths.State.GROWING || !begun[sample]) {
            crack.check(view, gauge.front(), lane, gauge.depth()[lane], gauge.length()[lane]);
        }
    }

    void stall(int sample, double missions, boolean hasGrown, double nearness) {
        if (paths.state[sample] == GrowthPaths.State.GROWING) {
            paths.arrested[sample] = hasGrown;
            paths.stalledAt[sample] = missions;
            paths.dormancy[sample] = hasGrown || nearness >= 1 ? ARRESTED : -2 * Math.log(nearness);
        }
        paths.state[sample] = GrowthPaths.State.values()[paths.state[sample].ordinal() + 1];
    }

    void hasNoNumber(int sample) {
        paths.end[sample] = GrowthPaths.End.AT_ONCE;
        paths.missions[sample] = Double.NaN;
        paths.atFinalSize[sample] = true;
    }

    /** For a crack that is followed no further, since its life is already longer than any that matters. */
    void outlasts(int sample, double missions) {
        life[sample] = missions;
        span[sample] = Double.POSITIVE_INFINITY;

        end(sample, GrowthPaths.End.NEVER);
    }

    void failsAtStart(int sample, double u, double v, double excess) {
        if (Double.isNaN(excess)) {
            hasNoNumber(sample);
        } else if (begun[sample]) {
            // It has come here from an earlier stage, at whose end it fails.
            int entered = paths.last.stage()[sample];
            paths.last.set(sample, before.stage()[sample], before.depth()[sample], before.length()[sample]);
            paths.failsInto[sample] = entered;
            end(sample, endBefore[sample]);
        } else {
            double below = Math.max(u - Math.log(SMALLEST / 2), 1);
            lastStep[sample] = PathSegment.below(u, v, below, 0);
            brackets[sample] = new RootSearch(sample, 0, Double.NaN, below, excess, accuracy);
            paths.end[sample] = GrowthPaths.End.AT_ONCE;
        }
    }

    /** A crack that has outgrown any part without failing comes here too, with an excess below zero. */
    void failsWithin(int sample, PathSegment step, double spanBefore, double excessBefore, double excessAfter) {
        lastStep[sample] = step;
        span[sample] = spanBefore;
        brackets[sample] = new RootSearch(sample, 0, excessBefore, step.step(), excessAfter, accuracy);
    }

    private void locateFailures(int stage, int[] samples, int count) {
        List<RootSearch> open = new ArrayList<>(count);
        int ending = 0;
        for (int k = 0; k < count; k++) {
            RootSearch bracket = brackets[samples[k]];
            if (bracket != null) {
                samples[ending++] = samples[k];
                if (Double.isFinite(bracket.root())) {
                    open.add(bracket);
                }
            }
        }
        RootSearch.solve(open, view, () -> along(stage));
        if (ending > 0) {
            view.choose(samples, ending);
            settle(stage);
        }
    }

    /** The excess along each lane's last step. */
    private RootSearch.Evaluator along(int stage) {
        StressIntensities gauge = new StressIntensities(crack, stage, view);
        FailureExcess excess = excess(gauge);
        double[] depth = view.scratch();
        double[] length = view.scratch();
        return (s, values) -> {
            sizesAt(s, depth, length);
            gauge.moveTo(depth, length);
            excess.measure(values);
        };
    }

    private void sizesAt(double[] s, double[] depth, double[] length) {
        int size = view.size();
        for (int lane = 0; lane < size; lane++) {
            PathSegment segment = lastStep[view.sample(lane)];
            depth[lane] = segment.logDepth(s[lane]);
            length[lane] = segment.logLength(s[lane], depth[lane]);
        }
        Rough.exp(depth, 1, depth, size);
        Rough.exp(length, 1, length, size);
    }

    /** Ends the chosen samples' stage at their roots. */
    private void settle(int stage) {
        int size = view.size();
        double[] s = view.scratch();
        double[] depth = view.scratch();
        double[] length = view.scratch();
        double[] extent = view.filled(0);
        for (int lane = 0; lane < size; lane++) {
            s[lane] = Math.min(Math.max(brackets[view.sample(lane)].root(), 0), lastStep[view.sample(lane)].step());
        }
        sizesAt(s, depth, length);
        Front front = crack.stages().get(stage).front(view);
        front.extent(depth, length, extent);
        boolean[] goes = new boolean[size];
        boolean anyGoes = false;
        for (int lane = 0; lane < size; lane++) {
            int sample = view.sample(lane);
            boolean endless = brackets[sample].root() > lastStep[sample].step();
            brackets[sample] = null;
            paths.last.set(sample, stage, depth[lane], length[lane]);
            if (Double.isNaN(s[lane])) {
                hasNoNumber(sample);
            } else if (paths.end[sample] != GrowthPaths.End.AT_ONCE) {
                advance(front, lane, stage, s[lane]);
                boolean atSectionEnd = extent[lane] > 1 - accuracy / 2;
                endBefore[sample] = endless
                        ? GrowthPaths.End.NEVER
                        : atSectionEnd ? GrowthPaths.End.SECTION : GrowthPaths.End.CRITERION;
                end(sample, endBefore[sample]);
                before.set(sample, stage, depth[lane], length[lane]);
                goes[lane] = atSectionEnd || !endless && front.hasThinLigament(lane, depth[lane], length[lane]);
                anyGoes |= goes[lane];
            }
        }
        if (anyGoes && stage + 1 < crack.stages().size()) {
            goOn(stage, goes);
        }
    }

    /** Takes up the lives of some of the chosen samples again, if they have a later stage. */
    private void goOn(int stage, boolean[] goes) {
        CrackSizes later = paths.last.copy();
        int[] from = later.stage().clone();
        integrator.changes().leave(stage, later, (front, lane) -> goes[lane]);
        Arrays.setAll(later.stage(), i -> later.stage()[i] == from[i] ? -1 : later.stage()[i]);
        integrator.changes().passEndedStages(later);
        boolean wasMuted = view.mute(true);
        integrator.changes().snap(later, meters);
        view.mute(wasMuted);
        for (int i = 0; i < from.length; i++) {
            if (later.stage()[i] >= 0) {
                paths.last.set(i, later.stage()[i], later.depth()[i], later.length()[i]);
                paths.end[i] = null;
                begun[i] = true;
            }
        }
    }

    private void advance(Front front, int lane, int stage, double s) {
        int sample = view.sample(lane);
        if (milestones.areWanted()) {
            milestones.pass(view, front, lane, stage, lastStep[sample], s, span[sample]);
        }
        if (paths.trail != null) {
            paths.trail.addLast(stage, sample, lastStep[sample], s);
        }
        life[sample] = lastStep[sample].life(s);
        span[sample] += s;
        if (!paths.atFinalSize[sample] && (!growth.grows() || paths.state[sample] == GrowthPaths.State.GROWING)) {
            crack.check(
                    view, front, lane, paths.last.depth()[sample], paths.last.length()[sample]);
        }
    }

    private void end(int sample, GrowthPaths.End end) {
        paths.end[sample] = end;
        if (!paths.atFinalSize[sample]) {
            paths.endState[sample] = paths.state[sample];
            paths.missions[sample] = life[sample];
            paths.span[sample] = span[sample];
        }
    }

    FailureExcess excess(StressIntensities gauge) {
        return new FailureExcess(gauge, meters.apply(gauge));
    }

    double lifeSoFar(int sample) {
        return life[sample];
    }

    double spanSoFar(int sample) {
        return span[sample];
    }

    CrackModel crack() {
        return crack;
    }

    Growth growth() {
        return growth;
    }

    SampleSelection view() {
        return view;
    }

    GrowthPaths paths() {
        return paths;
    }

    Milestones milestones() {
        return milestones;
    }

    /** The life beyond which a crack is not followed. */
    double horizon() {
        return horizon;
    }
}
