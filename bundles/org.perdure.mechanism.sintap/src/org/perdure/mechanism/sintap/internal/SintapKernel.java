package org.perdure.mechanism.sintap.internal;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Samples;
import org.perdure.fracture.growth.Crack;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.fracture.growth.CrackSizes;
import org.perdure.fracture.growth.GrowthPaths;
import org.perdure.fracture.growth.LoadedCrack;
import org.perdure.fracture.growth.Toughness;
import org.perdure.numerics.batch.BatchMath;

/** What every sample gives: its assessment point, its critical size, and its life or its reserve factor. */
final class SintapKernel implements Kernel {
    private static final int MOST_MODES = 12;
    /** How far the net section may lie beyond the line at the critical size, without a warning. */
    private static final double TOLERATED = 1.05;

    private static final Diagnostic NET_SECTION = Diagnostic.invalid(
            "lost-section",
            "Counting the section that it takes away, the crack fails before its critical size; remove 'reference_stress: averaged'.");

    private final Crack crack;

    private final Diagram diagram;
    private final boolean givesCharpy;

    /** By sample. */
    private record Point(double[] toughness, double[] lr, double[] kr) {}

    SintapKernel(Inputs inputs) {
        crack = Crack.growingIfGiven(inputs);
        diagram = new Diagram(inputs, crack);
        givesCharpy = Toughness.hasCharpy(inputs, crack);
    }

    /** A crack that does not grow can break or collapse in each load case. */
    @Override
    public int modes() {
        return crack.grows()
                ? crack.modes()
                : crack.loadCases().size() > MOST_MODES
                        ? 1
                        : 2 * crack.loadCases().size();
    }

    @Override
    public void evaluate(Batch batch) {
        CrackIntegrator cracks = crack.in(batch);
        cracks.snapLigaments(diagram);
        if (batch.wantsDetails() || !crack.grows()) {
            Point point =
                    new Point(batch.output(Results.TOUGHNESS), batch.output(Results.LR), batch.output(Results.KR));
            double[] margin = batch.wantsMargin() && !crack.grows() ? batch.margin() : null;
            int mode = modes() > 1 ? batch.mode() : -1;
            cracks.visit(cracks.initial(), cases -> assess(cases, point, mode, margin));
            if (margin != null) {
                cracks.opened(cracks.initial()).ifPresent(opened -> raiseMargin(batch, cracks, opened, mode));
            }
        }
        GrowthPaths paths = cracks.follow(diagram, diagram.isNet() ? null : this::checkNetSection);
        if (batch.draws()) {
            trace(batch, cracks, paths.grown().orElse(cracks.initial()));
        }
        double[] criticalSize = batch.output(Results.CRITICAL_SIZE);
        for (int i = 0; i < batch.size(); i++) {
            criticalSize[i] = paths.criticalSize(i);
        }
        cracks.report(paths);
        cracks.reportVibration(paths);
        if (!crack.grows() || batch.explains() && !batch.isNominal()) {
            new Reserves(cracks, diagram).least(cracks.initial(), batch.output(Results.RESERVE), batch.size());
        }
        if (batch.isNominal() && !batch.wantsMargin()) {
            cracks.quietly(new NominalResults(batch, crack, cracks, diagram, paths, givesCharpy)::write);
        }
    }

    /** A crack with a thin ligament fails only if the larger crack does too. */
    private void raiseMargin(Batch batch, CrackIntegrator cracks, CrackSizes opened, int mode) {
        Point unused = new Point(batch.scratch(), batch.scratch(), batch.scratch());
        double[] margin = batch.scratch();
        cracks.quietly(() -> cracks.visit(opened, cases -> assess(cases, unused, mode, margin)));
        BatchMath.keepGreater(batch.margin(), margin, batch.size());
    }

    /** Puts each sample on the diagram. */
    private void trace(Batch batch, CrackIntegrator cracks, CrackSizes sizes) {
        Point point = new Point(batch.scratch(), batch.scratch(), batch.scratch());
        cracks.quietly(() -> cracks.visit(sizes, cases -> assess(cases, point, -1, null)));
        for (int i = 0; i < batch.size(); i++) {
            batch.trace(DiagramPlot.KEY, i, point.lr()[i], point.kr()[i]);
        }
    }

    /** Writes the point of the load case that is nearest to failure, and the margin of a crack that does not grow, unless that is null. */
    private void assess(List<LoadedCrack> cases, Point nearest, int mode, double[] margin) {
        LoadedCrack any = cases.get(0);
        Samples samples = any.samples();

        double[] worst = samples.filled(Double.NEGATIVE_INFINITY);
        double[] used = samples.scratch();
        double[] ofMode = margin != null ? samples.scratch() : null;
        for (int k = 0; k < cases.size(); k++) {
            AssessmentPoint point = diagram.point(cases.get(k));
            point.utilisation(used);
            point.checkSecondaryStress();
            for (int lane = 0; lane < samples.size(); lane++) {
                if (!(used[lane] <= worst[lane])) {
                    worst[lane] = used[lane];
                    nearest.toughness()[any.sample(lane)] = point.toughness()[lane];
                    nearest.lr()[any.sample(lane)] = point.lr()[lane];
                    nearest.kr()[any.sample(lane)] = point.kr()[lane];
                }
            }
            if (ofMode != null && mode == 2 * k) {
                point.fracture(ofMode);
            } else if (ofMode != null && mode == 2 * k + 1) {
                point.collapse(ofMode);
            }
        }
        if (ofMode != null) {
            double[] judged = mode < 0 ? worst : ofMode;
            any.extent(used);
            for (int lane = 0; lane < samples.size(); lane++) {
                margin[any.sample(lane)] =
                        -Math.log(Math.max(Math.max(judged[lane], mode <= 0 ? used[lane] : 0), 1e-12));
            }
        }
    }

    private void checkNetSection(LoadedCrack loaded) {
        Samples samples = loaded.samples();
        double[] net = samples.scratch();
        double[] averaged = samples.scratch();
        new AssessmentPoint(diagram, loaded, true).utilisation(net);
        diagram.point(loaded).utilisation(averaged);
        for (int lane = 0; lane < samples.size(); lane++) {
            if (net[lane] > TOLERATED * Math.max(averaged[lane], 1)) {
                samples.warn(lane, NET_SECTION);
            }
        }
    }
}
