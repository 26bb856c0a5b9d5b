package org.perdure.fracture.growth;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.crack.SampleSelection;

/** What is noted along the accepted steps of each crack: its final size, its grown size, inspections, and in the nominal run its history. */
final class Milestones {
    private static final int TRACED_IN_STEP = 6;

    private final Batch batch;
    private final GrowthPaths paths;
    private final List<Geometry> stages;
    private final double[] finalSize;
    private final double sizeAfter;
    private final double[] inspections;
    private final int[] inspected;
    private final boolean wanted;
    private final boolean traces;

    Milestones(Batch batch, List<Geometry> stages, Growth growth, GrowthPaths paths, boolean reports) {
        this.stages = stages;
        this.batch = batch;
        this.paths = paths;
        finalSize = growth.finalSize() == null ? null : batch.values(growth.finalSize());
        inspections = reports && growth.isInspected() ? batch.inspections() : new double[0];
        inspected = new int[batch.size()];
        traces = reports && batch.draws() && growth.grows();
        sizeAfter = reports ? growth.sizeAfter() : Double.NaN;
        paths.grown = sizeAfter > 0 ? CrackSizes.room(batch) : null;
        wanted = traces || paths.grown != null || finalSize != null || inspections.length > 0 || batch.isNominal();
    }

    boolean areWanted() {
        return wanted;
    }

    /** A crack that starts at its final size has no life, whether or not it would grow. */
    void begin(SampleSelection view, Front front, int lane, int stage, double depth, double length) {
        int sample = view.sample(lane);
        if (finalSize != null && depth >= finalSize[sample]) {
            paths.atFinalSize[sample] = true;
            paths.endState[sample] = GrowthPaths.State.GROWING;
            paths.span[sample] = Math.log(finalSize[sample] / depth);
            view.warn(lane, Growth.STARTS_AT_FINAL_SIZE);
        }
        if (paths.grown != null) {
            paths.grown.set(sample, stage, depth, length);
        }
        // An inspection before service also meets the cracks that would fail at once.
        while (inspected[sample] < inspections.length && inspections[inspected[sample]] == 0) {
            batch.inspected(
                    sample,
                    inspected[sample]++,
                    depth,
                    front.area(lane, depth, length),
                    stages.get(stage).isBuried());
        }
        if (traces) {
            batch.trace(GrowthHistory.PLOT, sample, 0, depth);
        }
        if (batch.isNominal()) {
            paths.stations.add(new GrowthPaths.Station(CrackSizes.single(stage, depth, length), 0));
        }
    }

    /** A crack has passed into a later stage, and holds there. */
    void enter(int stage, double depth, double length) {
        if (batch.isNominal()) {
            double then = paths.stations.get(paths.stations.size() - 1).life();
            paths.stations.add(new GrowthPaths.Station(CrackSizes.single(stage, depth, length), then));
        }
    }

    /** Takes a step up to s. The span is that at the step's start. */
    void pass(SampleSelection view, Front front, int lane, int stage, PathSegment segment, double s, double span) {
        int sample = view.sample(lane);
        boolean inService = !paths.atFinalSize[sample] && paths.state[sample] == GrowthPaths.State.GROWING;
        double end = s;
        if (finalSize != null && !paths.atFinalSize[sample] && segment.logDepth(s) >= Math.log(finalSize[sample])) {
            end = Math.min(segment.atLogDepth(Math.log(finalSize[sample])), s);
            paths.atFinalSize[sample] = true;
            paths.endState[sample] = paths.state[sample];
            paths.missions[sample] = segment.life(end);
            paths.span[sample] = span + end;
            front.check(lane, Math.exp(segment.logDepth(end)), Math.exp(segment.logLength(end)));
        }
        for (int k = 1; traces && inService && k <= TRACED_IN_STEP; k++) {
            double along = end * k / TRACED_IN_STEP;
            batch.trace(GrowthHistory.PLOT, sample, segment.life(along), Math.exp(segment.logDepth(along)));
        }
        double life = segment.life(end);
        if (inService && segment.life(0) < sizeAfter) {
            double then = sizeAfter < life ? segment.atLife(sizeAfter) : end;
            paths.grown.set(sample, stage, Math.exp(segment.logDepth(then)), Math.exp(segment.logLength(then)));
        }
        while (inService && inspected[sample] < inspections.length && inspections[inspected[sample]] < life) {
            double then = segment.atLife(inspections[inspected[sample]]);
            double depth = Math.exp(segment.logDepth(then));
            batch.inspected(
                    sample,
                    inspected[sample]++,
                    depth,
                    front.area(lane, depth, Math.exp(segment.logLength(then))),
                    stages.get(stage).isBuried());
        }
        if (batch.isNominal()) {
            if (inService && paths.atTarget == null && batch.targetLife() <= life) {
                paths.atTarget = sizes(stage, segment, segment.atLife(batch.targetLife()));
            }
            paths.stations.add(new GrowthPaths.Station(sizes(stage, segment, end), inService ? life : Double.NaN));
            if (end < s) {
                paths.stations.add(new GrowthPaths.Station(sizes(stage, segment, s), Double.NaN));
            }
        }
    }

    private static CrackSizes sizes(int stage, PathSegment segment, double s) {
        return CrackSizes.single(stage, Math.exp(segment.logDepth(s)), Math.exp(segment.logLength(s)));
    }
}
