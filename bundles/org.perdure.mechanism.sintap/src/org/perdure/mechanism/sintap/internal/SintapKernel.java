package org.perdure.mechanism.sintap.internal;

import java.util.function.IntFunction;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.fracture.crack.Crack;
import org.perdure.fracture.crack.CrackSizes;
import org.perdure.fracture.crack.SampleSelection;
import org.perdure.fracture.crack.StressIntensities;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.fracture.growth.Growth;
import org.perdure.fracture.growth.GrowthHistory;
import org.perdure.fracture.growth.GrowthPaths;
import org.perdure.fracture.keys.ToughnessKeys;

/** What every sample gives: its assessment point, its critical size, and its life or its reserve factor. */
final class SintapKernel implements Kernel {
    private static final int MOST_MODES = 12;
    /** How far the net section may lie beyond the line at the critical size, without a warning. */
    private static final double TOLERATED = 1.05;

    private static final Diagnostic NET_SECTION = Diagnostic.invalid(
            "lost-section",
            "Counting the section that it takes away, the crack fails before its critical size; remove 'reference_stress: averaged'.");

    private final Crack crack;
    private final Growth growth;
    private final Diagram diagram;
    private final boolean givesCharpy;

    /** By sample. */
    private record Point(double[] toughness, double[] lr, double[] kr) {}

    SintapKernel(Inputs inputs) {
        crack = new Crack(inputs);
        if (Growth.isGiven(inputs) || inputs.asksForLife()) {
            growth = new Growth(inputs, crack);
        } else {
            growth = new Growth();
            inputs.omit(GrowthHistory.LIFE);
            inputs.rule(
                    crack.stages().get(0).hasLength()
                            ? "no growth law: critical sizes are for the initial a/c"
                            : "no growth law");
        }
        diagram = new Diagram(inputs, crack);
        givesCharpy = ToughnessKeys.hasCharpy(inputs) && crack.frontLength().isPresent();
    }

    /** A crack that does not grow can break or collapse in each load case. */
    @Override
    public int modes() {
        return growth.grows()
                ? CrackIntegrator.modes(crack)
                : crack.cases().size() > MOST_MODES ? 1 : 2 * crack.cases().size();
    }

    @Override
    public void evaluate(Batch batch) {
        CrackIntegrator survey = CrackIntegrator.of(crack, growth, batch);
        if (batch.wantsDetails() || !growth.grows()) {
            Point point =
                    new Point(batch.output(Results.TOUGHNESS), batch.output(Results.LR), batch.output(Results.KR));
            double[] margin = batch.wantsMargin() && !growth.grows() ? batch.margin() : null;
            survey.visit(survey.initial(), gauge -> assess(gauge, point, margin));
        }
        GrowthPaths paths = survey.follow(diagram, diagram.isNet() ? null : this::checkNetSection);
        if (batch.draws()) {
            trace(survey, paths.grown().orElse(survey.initial()));
        }
        double[] criticalSize = batch.output(Results.CRITICAL_SIZE);
        for (int i = 0; i < batch.size(); i++) {
            criticalSize[i] = paths.criticalSize(i);
        }
        if (growth.grows()) {
            survey.report(paths, diagram, batch.output(GrowthHistory.LIFE));
        } else {
            new Reserves(survey, diagram)
                    .least(survey.initial(), Reserves.Rising.PRIMARY, batch.output(Results.RESERVE));
        }

        if (batch.explains()) {
            survey.explain(paths, diagram, this::cause);
        }
        if (batch.isNominal() && !batch.wantsMargin()) {
            new NominalResults(survey, diagram, paths, givesCharpy).write();
        } else if (batch.explains() && !batch.isNominal() && growth.grows()) {
            new Reserves(survey, diagram)
                    .least(survey.initial(), Reserves.Rising.PRIMARY, batch.output(Results.RESERVE));
        }
    }

    /** Puts each sample on the diagram. */
    private void trace(CrackIntegrator survey, CrackSizes sizes) {
        Batch batch = survey.batch();
        Point point = new Point(batch.scratch(), batch.scratch(), batch.scratch());
        boolean wasMuted = survey.view().mute(true);
        survey.visit(sizes, gauge -> assess(gauge, point, null));
        survey.view().mute(wasMuted);
        for (int i = 0; i < batch.size(); i++) {
            batch.trace(DiagramPlot.KEY, i, point.lr()[i], point.kr()[i]);
        }
    }

    private IntFunction<String> cause(StressIntensities gauge, int loadCase) {
        AssessmentPoint point = diagram.point(gauge, loadCase);
        point.utilisation(gauge.view().scratch());
        return lane -> point.collapses(lane) ? "collapse" : "fracture";
    }

    /** Writes the point of the load case that is nearest to failure, and the margin of a crack that does not grow, unless that is null. */
    private void assess(StressIntensities gauge, Point nearest, double[] margin) {
        SampleSelection view = gauge.view();

        double[] worst = view.filled(Double.NEGATIVE_INFINITY);
        double[] used = view.scratch();
        double[] ofMode = margin != null ? view.scratch() : null;
        int mode = modes() > 1 ? view.mode() : -1;
        for (int k = 0; k < crack.cases().size(); k++) {
            int mark = view.mark();
            AssessmentPoint point = diagram.point(gauge, k);
            point.utilisation(used);
            point.checkSecondaryStress();
            for (int lane = 0; lane < view.size(); lane++) {
                if (!(used[lane] <= worst[lane])) {
                    worst[lane] = used[lane];
                    nearest.toughness()[view.sample(lane)] = point.toughness()[lane];
                    nearest.lr()[view.sample(lane)] = point.lr()[lane];
                    nearest.kr()[view.sample(lane)] = point.kr()[lane];
                }
            }
            if (ofMode != null && mode == 2 * k) {
                point.fracture(ofMode);
            } else if (ofMode != null && mode == 2 * k + 1) {
                point.collapse(point.load(), ofMode);
            }
            view.release(mark);
        }
        if (ofMode != null) {
            double[] judged = mode < 0 ? worst : ofMode;
            gauge.extent(used);
            for (int lane = 0; lane < view.size(); lane++) {
                margin[view.sample(lane)] =
                        -Math.log(Math.max(Math.max(judged[lane], mode <= 0 ? used[lane] : 0), 1e-12));
            }
        }
    }

    private void checkNetSection(StressIntensities gauge) {
        SampleSelection view = gauge.view();
        double[] net = view.scratch();
        double[] averaged = view.scratch();
        for (int k = 0; k < crack.cases().size(); k++) {
            int mark = view.mark();
            new AssessmentPoint(diagram, gauge, k, true).utilisation(net);
            diagram.point(gauge, k).utilisation(averaged);
            for (int lane = 0; lane < view.size(); lane++) {
                if (net[lane] > TOLERATED * Math.max(averaged[lane], 1)) {
                    view.warn(lane, NET_SECTION);
                }
            }
            view.release(mark);
        }
    }
}
