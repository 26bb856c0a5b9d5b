package org.perdure.mechanism.lefm.internal;

import org.perdure.numerics.batch.BatchMath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.crack.Crack;
import org.perdure.fracture.crack.CrackSizes;
import org.perdure.fracture.crack.Load;
import org.perdure.fracture.crack.LoadCase;
import org.perdure.fracture.crack.SampleSelection;
import org.perdure.fracture.crack.StressIntensities;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.fracture.growth.FailureCriterion;
import org.perdure.fracture.growth.Growth;
import org.perdure.fracture.growth.GrowthHistory;
import org.perdure.fracture.growth.GrowthPaths;
import org.perdure.fracture.strength.Ligament;
import org.perdure.fracture.strength.Toughness;

/** Any shape, law and mission, integrated numerically. */
final class GrowthKernel implements Kernel {

    private final Crack crack;
    private final Growth growth;
    private final List<Toughness> toughness = new ArrayList<>();
    /** One for each load case, or none if the study gives no strength. */
    private final List<Strength> strengths = new ArrayList<>();

    /** Without a yield strength, the tensile strength bounds it. The tensile strength is null if it is not given. */
    private record Strength(Column yield, Column tensile, double smallScale, List<Yielding> byStage) {}

    GrowthKernel(Inputs inputs) {
        crack = new Crack(inputs);
        growth = new Growth(inputs, crack);
        for (LoadCase each : crack.cases()) {
            toughness.add(new Toughness(each.scope()));
            Lefm.yieldStrength(each.scope())
                    .ifPresent(yield -> strengths.add(new Strength(
                            yield,
                            Lefm.tensileStrength(each.scope()),
                            Lefm.smallScale(each.scope()),
                            Ligament.prepare(crack, each.scope()))));
        }
        Lefm.checkStrengths(inputs);
    }

    @Override
    public int modes() {
        return CrackIntegrator.modes(crack);
    }

    @Override
    public void evaluate(Batch batch) {
        CrackIntegrator survey = CrackIntegrator.of(crack, growth, batch);
        survey.greatestIntensity(survey.initial(), batch.output(GrowthHistory.STRESS_INTENSITY));
        GrowthPaths paths = survey.follow(this::meter, strengths.isEmpty() ? null : this::warnOfYielding);
        double[] criticalSize = batch.output(Lefm.CRITICAL_SIZE);
        for (int i = 0; i < batch.size(); i++) {
            criticalSize[i] = paths.criticalSize(i);
        }
        survey.report(paths, this::meter, batch.output(GrowthHistory.LIFE));

        if (batch.explains()) {
            survey.explain(paths, this::meter, this::cause);
        }
        if (batch.isNominal()) {
            GrowthHistory.tabulate(survey, paths, sizes -> governing(survey, sizes));
        }
    }

    private int governing(CrackIntegrator survey, CrackSizes single) {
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

    private FailureCriterion.Meter meter(StressIntensities gauge, int loadCase) {
        Load load = gauge.load(loadCase);
        Supplier<double[]> limit = toughness.get(loadCase).on(gauge);
        double[] gross = grossUtilisation(gauge, loadCase);
        int size = gauge.view().size();
        return result -> {
            gauge.greatest(load, result);
            BatchMath.divide(result, limit.get(), size);
            if (gross != null) {
                BatchMath.keepGreater(result, gross, size);
            }
        };
    }

    /** The primary stress on the uncracked section, over the tensile strength; null where that is not known. */
    private double[] grossUtilisation(StressIntensities gauge, int loadCase) {
        if (strengths.isEmpty() || strengths.get(loadCase).tensile() == null) {
            return null;
        }
        SampleSelection view = gauge.view();
        double[] share = view.scratch();
        Load load = gauge.load(loadCase);
        Ligament ligament =
                new Ligament(gauge, strengths.get(loadCase).byStage().get(gauge.stage()), true, load);
        ligament.updateUncracked();
        ligament.reference(load, share);
        BatchMath.divide(share, view.values(strengths.get(loadCase).tensile()), view.size());
        return share;
    }

    private IntFunction<String> cause(StressIntensities gauge, int loadCase) {
        double[] gross = grossUtilisation(gauge, loadCase);
        return lane -> gross != null && gross[lane] >= 1 ? Lefm.RUPTURE : "fracture";
    }

    private void warnOfYielding(StressIntensities gauge) {
        SampleSelection view = gauge.view();
        double[] share = view.scratch();
        for (int k = 0; k < strengths.size(); k++) {
            int mark = view.mark();
            Load load = gauge.load(k);
            Ligament ligament = new Ligament(gauge, strengths.get(k).byStage().get(gauge.stage()), true, load);
            ligament.update();
            ligament.reference(load, share);
            BatchMath.divide(share, view.values(strengths.get(k).yield()), view.size());
            view.warnOutside(share, 0, strengths.get(k).smallScale(), Lefm.NEAR_YIELD);
            view.release(mark);
        }
    }
}
