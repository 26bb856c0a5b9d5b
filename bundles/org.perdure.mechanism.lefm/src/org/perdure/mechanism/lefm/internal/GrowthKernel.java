package org.perdure.mechanism.lefm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Samples;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.growth.Crack;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.fracture.growth.CrackOutputs;
import org.perdure.fracture.growth.FailureCriterion;
import org.perdure.fracture.growth.GrowthPaths;
import org.perdure.fracture.growth.LoadCase;
import org.perdure.fracture.growth.LoadedCrack;
import org.perdure.fracture.growth.ReferenceStress;
import org.perdure.fracture.growth.Toughness;
import org.perdure.numerics.batch.BatchMath;

/** Any shape, law and mission, integrated numerically. */
final class GrowthKernel implements Kernel, FailureCriterion {
    private final Crack crack;
    private final List<Toughness> toughness = new ArrayList<>();

    // One for each load case, or none if the study gives no strength.
    private final List<Strength> strengths = new ArrayList<>();
    private final List<List<Yielding>> yieldings = new ArrayList<>();

    GrowthKernel(Inputs inputs) {
        crack = Crack.growing(inputs);
        for (LoadCase each : crack.loadCases()) {
            toughness.add(new Toughness(each.scope()));
            Strength.read(each.scope()).ifPresent(strength -> {
                strengths.add(strength);
                yieldings.add(crack.yielding(each.scope()));
            });
        }
    }

    @Override
    public int modes() {
        return crack.modes();
    }

    @Override
    public void evaluate(Batch batch) {
        CrackIntegrator cracks = crack.in(batch);
        cracks.greatestIntensity(cracks.initial(), batch.output(CrackOutputs.STRESS_INTENSITY));
        GrowthPaths paths = cracks.follow(this, strengths.isEmpty() ? null : this::warnOfYielding);
        double[] criticalSize = batch.output(Lefm.CRITICAL_SIZE);
        for (int i = 0; i < batch.size(); i++) {
            criticalSize[i] = paths.criticalSize(i);
        }
        cracks.report(paths);
        cracks.reportVibration(paths);
        cracks.tabulate(paths);
    }

    @Override
    public Meter meter(LoadedCrack loaded) {
        Meter fracture = toughness.get(loaded.loadCase()).meter(loaded);
        double[] gross = grossUtilisation(loaded);
        return gross == null
                ? fracture
                : result -> {
                    fracture.utilisation(result);
                    BatchMath.keepGreater(result, gross, loaded.samples().size());
                };
    }

    @Override
    public IntFunction<String> cause(LoadedCrack loaded) {
        double[] gross = grossUtilisation(loaded);
        return lane -> gross != null && gross[lane] >= 1 ? "rupture" : "fracture";
    }

    /** The primary stress on the uncracked section, over the tensile strength; null where that is not known. */
    private double[] grossUtilisation(LoadedCrack loaded) {
        Column tensile =
                strengths.isEmpty() ? null : strengths.get(loaded.loadCase()).tensile();
        if (tensile == null) {
            return null;
        }
        Samples samples = loaded.samples();
        double[] share = samples.scratch();
        new ReferenceStress(loaded, yieldings.get(loaded.loadCase()), true).uncracked(share);
        BatchMath.divide(share, samples.values(tensile), samples.size());
        return share;
    }

    private void warnOfYielding(LoadedCrack loaded) {
        Strength strength = strengths.get(loaded.loadCase());
        Samples samples = loaded.samples();
        double[] share = samples.scratch();
        new ReferenceStress(loaded, yieldings.get(loaded.loadCase()), true).cracked(share);
        BatchMath.divide(share, samples.values(strength.yield()), samples.size());
        samples.warnOutside(share, 0, strength.smallScale(), Strength.NEAR_YIELD);
    }
}
