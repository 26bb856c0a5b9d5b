package org.perdure.mechanism.lcf.internal;

import org.perdure.api.Declaration;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.damage.Accumulation;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.MinerSum;
import org.perdure.damage.strain.LargestLoop;
import org.perdure.damage.strain.StrainFatigue;
import org.perdure.damage.strain.StrainInputs;
import org.perdure.loads.history.LoadReport;
import org.perdure.numerics.units.Measure;

/** Low-cycle fatigue by the local strain at a notch. */
public final class Lcf implements Mechanism {
    private static final Output MAX_STRESS = Output.of("max_stress", Measure.STRESS, "highest local stress");
    private static final Output STRESS_RANGE =
            Output.of("stress_range", Measure.STRESS, "local stress range of the largest loop");
    private static final Output MEAN_STRESS =
            Output.of("mean_stress", Measure.STRESS, "local mean stress of the largest loop");
    private static final Output STRAIN_RANGE =
            Output.of("strain_range", Measure.NUMBER, "total strain range of the largest loop");
    private static final Output LIFE = Output.life(Measure.MISSIONS, "missions until a crack starts");

    private static final Declaration DECLARATION = Declaration.of(
                    "Low-cycle fatigue by local strain",
                    "The elastic notch stress is Kf*stress + residual_stress. Neuber's or Glinka's rule puts its peak on the cyclic curve"
                            + " (Ramberg-Osgood), and its range on the doubled curve; through a history, the material remembers its open loops."
                            + " The strain amplitude is (sf - mean)/E*(2N)^b + ef*(2N)^c under Morrow's rule; Smith-Watson-Topper multiplies both"
                            + " sides by the peak stress instead. Universal Slopes estimates the four constants from a tensile test."
                            + " A stress tensor counts by von Mises's range, or on the critical plane of Smith, Watson and Topper or of Fatemi and Socie.")
            .reads(StrainInputs.ALL)
            .reads(Accumulation.INPUT, MinerSum.INPUT)
            .gives(MAX_STRESS, STRESS_RANGE, MEAN_STRESS, STRAIN_RANGE, LoadReport.MINER_SUM, LIFE)
            .tabulates(LoadReport.tables())
            .limit(
                    "Yielding must be local. A nominal primary stress at the tensile strength is a static failure; an elastic notch stress above it is ordinary.")
            .limit(
                    "The loops are stable: the mean stress does not relax, and nothing ratchets or creeps. Loads out of phase do not harden the material further.")
            .limit(
                    "The curves are means, with no margin; give fatigue_scatter for a probability. Universal Slopes is a first estimate.")
            .limit("The life ends when a crack starts. There is no fatigue limit.")
            .source("Orr 2008, for Peterson's and Neuber's rules, Morrow's equation and the route for welds")
            .source("The tutorial of Singh, Thakur and Sullivan, for Universal Slopes (Manson and Halford 1967)")
            .source("Smith, Watson and Topper 1970; Molski and Glinka 1981; Fatemi and Socie 1988")
            .source(Accumulation.SOURCE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        Accumulation accumulation = Accumulation.read(inputs, "Miner's sum");
        StrainFatigue fatigue = new StrainFatigue(inputs, accumulation, false);
        MinerSum sum = MinerSum.read(inputs, accumulation);
        return LifeEnding.kernel(batch -> {
            int size = batch.size();
            LifeEnding ending = new LifeEnding(batch);
            LargestLoop loop = fatigue.life(batch, ending, 1, batch.output(LIFE));
            System.arraycopy(loop.strainRange(), 0, batch.output(STRAIN_RANGE), 0, size);
            if (fatigue.givesStresses()) {
                System.arraycopy(loop.stressRange(), 0, batch.output(STRESS_RANGE), 0, size);
                System.arraycopy(loop.meanStress(), 0, batch.output(MEAN_STRESS), 0, size);
            }
            if (fatigue.givesPeak()) {
                System.arraycopy(loop.maxStress(), 0, batch.output(MAX_STRESS), 0, size);
            }
            LoadReport.minerSum(batch, loop.minerSum());
            sum.apply(batch, batch.output(LIFE));
            ending.finish(batch.output(LIFE), "fatigue");
        });
    }
}
