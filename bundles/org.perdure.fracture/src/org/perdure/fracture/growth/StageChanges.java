package org.perdure.fracture.growth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;

/** Takes cracks from one geometry into a later one: at the end of their section, and when a thin ligament snaps. */
final class StageChanges {
    private final CrackIntegrator integrator;
    private final List<Geometry> stages;
    private final SampleSelection view;
    private final int size;

    StageChanges(CrackIntegrator integrator) {
        this.integrator = integrator;
        stages = integrator.crack().stages();
        view = integrator.view();
        size = integrator.batch().size();
    }

    /** The sizes that the study writes. */
    CrackSizes initial() {
        CrackSizes sizes = CrackSizes.room(integrator.batch());
        view.chooseStage(sizes.stage(), 0);
        start(0, sizes);
        passEndedStages(sizes);
        return sizes;
    }

    /** For the samples that are chosen. */
    private void start(int stage, CrackSizes sizes) {
        double[] depth = view.gather(sizes.depth());
        double[] length = view.gather(sizes.length());
        stages.get(stage).front(view).start(depth, length);
        view.scatter(depth, sizes.depth());
        view.scatter(stages.get(stage).hasLength() ? length : depth, sizes.length());
    }

    /** A crack that is past the end of its stage goes into the next. One with the stage −1 is passed over. */
    void passEndedStages(CrackSizes sizes) {
        for (int stage = 0; stage + 1 < stages.size(); stage++) {
            if (view.chooseStage(sizes.stage(), stage)) {
                double[] extent = view.filled(0);
                stages.get(stage).front(view).extent(view.gather(sizes.depth()), view.gather(sizes.length()), extent);
                leave(stage, sizes, (front, lane) -> extent[lane] >= 1);
            }
        }
    }

    /** Of the chosen samples, which are in one stage. */
    interface Leaving {
        boolean test(Front front, int lane);
    }

    /** Moves those that pass a test, if their life goes on. Afterwards other samples are chosen. */
    void leave(int stage, CrackSizes sizes, Leaving leaving) {
        Front front = stages.get(stage).front(view);
        double[] depth = view.gather(sizes.depth());
        double[] length = view.gather(sizes.length());
        int[] entered = new int[size];
        SortedSet<Integer> later = new TreeSet<>();
        for (int lane = 0; stage + 1 < stages.size() && lane < view.size(); lane++) {
            int next = leaving.test(front, lane) ? stage + front.leave(lane, depth, length) : stage;
            if (next > stage) {
                sizes.set(view.sample(lane), next, depth[lane], length[lane]);
                entered[view.sample(lane)] = next;
                later.add(next);
            }
        }
        for (int next : later) {
            view.chooseStage(entered, next);
            start(next, sizes);
        }
    }

    private Leaving thinLigament(CrackSizes sizes) {
        return (front, lane) ->
                front.hasThinLigament(lane, sizes.depth()[view.sample(lane)], sizes.length()[view.sample(lane)]);
    }

    /** The same cracks with each thin ligament gone; empty if there is none. */
    Optional<CrackSizes> opened(CrackSizes sizes) {
        CrackSizes opened = sizes.copy();
        for (int stage = 0; stage + 1 < stages.size(); stage++) {
            if (view.chooseStage(sizes.stage(), stage)) {
                leave(stage, opened, thinLigament(sizes));
            }
        }
        if (Arrays.equals(opened.stage(), sizes.stage())) {
            return Optional.empty();
        }
        passEndedStages(opened);
        return Optional.of(opened);
    }

    /**
     * Opens the thin ligament of each crack that fails, and again if the larger crack fails with one. A crack is
     * changed only if it holds in the end.
     *
     * @return whether any was
     */
    boolean snap(CrackSizes sizes, Function<StressIntensities, FailureCriterion.Meter> meters) {
        CrackSizes tried = sizes.copy();
        boolean changed = false;
        for (int stage = 0; stages.size() > 1 && stage < stages.size(); stage++) {
            if (view.chooseStage(tried.stage(), stage) && chooseDoubtful(stage, sizes)) {
                StressIntensities gauge = integrator.gauge(tried, stage);
                double[] excess = view.scratch();
                double[] extent = view.scratch();
                new FailureExcess(gauge, meters.apply(gauge)).measure(excess);
                gauge.extent(extent);
                for (int lane = 0; lane < view.size(); lane++) {
                    int sample = view.sample(lane);
                    if (excess[lane] < 0 && sizes.stage()[sample] != stage) {
                        sizes.set(sample, stage, tried.depth()[sample], tried.length()[sample]);
                        changed = true;
                    }
                }
                Leaving thin = thinLigament(tried);
                leave(stage, tried, (front, lane) -> extent[lane] >= 1 || excess[lane] >= 0 && thin.test(front, lane));
            }
        }
        return changed;
    }

    /** Narrows the chosen samples to those that have been moved here or have a thin ligament. */
    private boolean chooseDoubtful(int stage, CrackSizes sizes) {
        Front front = stages.get(stage).front(view);
        Leaving thin = thinLigament(sizes);
        int[] doubtful = IntStream.range(0, view.size())
                .filter(lane -> sizes.stage()[view.sample(lane)] != stage || thin.test(front, lane))
                .map(view::sample)
                .toArray();
        view.choose(doubtful, doubtful.length);
        return doubtful.length > 0;
    }
}
