package org.perdure.mechanism.lefm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.crack.Crack;
import org.perdure.fracture.crack.Gauge;
import org.perdure.fracture.crack.Load;
import org.perdure.fracture.crack.LoadCase;
import org.perdure.fracture.crack.Selection;
import org.perdure.fracture.crack.Sizes;
import org.perdure.fracture.growth.Growth;
import org.perdure.fracture.growth.History;
import org.perdure.fracture.growth.Limit;
import org.perdure.fracture.growth.Paths;
import org.perdure.fracture.growth.Survey;
import org.perdure.fracture.strength.Ligament;
import org.perdure.fracture.strength.Toughness;
import org.perdure.loads.mission.Loops;

/** Any shape, law and mission, integrated numerically. */
final class GrowthKernel implements Kernel {
    private static final String YIELDS =
            "The stress on the cracked section passes 80 % of the yield strength, where linear elastic"
                    + " fracture mechanics overrates the critical size and the life; use sintap.";

    private final Crack crack;
    private final Growth growth;
    private final List<Toughness> toughness = new ArrayList<>();
    /** One for each load case, or none if the study gives no yield strength. */
    private final List<Yield> yields = new ArrayList<>();

    private record Yield(Column strength, List<Yielding> byStage) {}

    GrowthKernel(Inputs inputs) {
        crack = new Crack(inputs);
        growth = new Growth(inputs, crack);
        for (LoadCase each : crack.cases()) {
            toughness.add(new Toughness(each.scope()));
            if (inputs.has(Lefm.YIELD_STRENGTH)) {
                yields.add(new Yield(each.scope().column(Lefm.YIELD_STRENGTH), Ligament.prepare(crack, each.scope())));
            }
        }
    }

    @Override
    public int modes() {
        return Survey.modes(crack);
    }

    @Override
    public void evaluate(Batch batch) {
        Survey survey = Survey.of(crack, growth, batch);
        survey.greatestIntensity(survey.initial(), batch.output(History.STRESS_INTENSITY));
        Paths paths = survey.follow(this::meter);
        double[] criticalSize = batch.output(Lefm.CRITICAL_SIZE);
        for (int i = 0; i < batch.size(); i++) {
            criticalSize[i] = paths.criticalSize(i);
        }
        survey.report(paths, this::meter, batch.output(History.LIFE));
        if (batch.wantsDetails() && !yields.isEmpty()) {
            survey.visit(survey.atEndOfLife(paths), this::warnOfYielding);
        }
        if (batch.explains()) {
            survey.explain(paths, this::meter, (gauge, loadCase) -> lane -> "fracture");
        }
        if (batch.isNominal()) {
            History.tabulate(survey, paths, sizes -> governing(survey, sizes));
        }
    }

    private int governing(Survey survey, Sizes single) {
        double[] used = new double[crack.cases().size()];
        survey.visit(single, gauge -> {
            double[] result = gauge.view().scratch();
            for (int k = 0; k < used.length; k++) {
                meter(gauge, k).utilisation(result);
                used[k] = result[0];
            }
        });
        return IntStream.range(0, used.length).reduce(0, (best, k) -> used[k] > used[best] ? k : best);
    }

    private Limit.Meter meter(Gauge gauge, int loadCase) {
        Load load = gauge.load(loadCase);
        double[] limit = toughness.get(loadCase).values(gauge.view());
        return result -> {
            gauge.greatest(load, result);
            Loops.divide(result, limit, gauge.view().size());
        };
    }

    private void warnOfYielding(Gauge gauge) {
        Selection view = gauge.view();
        double[] share = view.scratch();
        for (int k = 0; k < yields.size(); k++) {
            int mark = view.mark();
            Load load = gauge.load(k);
            Ligament ligament = new Ligament(gauge, yields.get(k).byStage().get(gauge.stage()), true, load);
            ligament.update();
            ligament.reference(load, share);
            Loops.divide(share, view.values(yields.get(k).strength()), view.size());
            Loops.warnOutside(view, share, 0, Lefm.SMALL_SCALE, YIELDS);
            view.release(mark);
        }
    }
}
