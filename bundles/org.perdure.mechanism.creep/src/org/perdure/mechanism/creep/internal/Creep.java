package org.perdure.mechanism.creep.internal;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.damage.Accumulation;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.creep.CreepDamage;
import org.perdure.damage.creep.PastService;
import org.perdure.damage.creep.ShortLives;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** Creep rupture by Larson and Miller's parameter and Robinson's time fractions. */
public final class Creep implements Mechanism {
    private static final Output PARAMETER =
            Output.of("larson_miller_parameter", Measure.TEMPERATURE_DIFFERENCE, "P at the highest stress");
    private static final Output FRACTION =
            Output.of("time_fraction", Measure.NUMBER, "share of the life that one mission uses");

    private static final Output LIFE = Output.life(Measure.TIME, "time to rupture, from the end of any past service");

    private static final Declaration DECLARATION = Declaration.of(
                    "Creep rupture",
                    "The master curve gives P at the stress, and P = T*(C + log10 t) the hours t to rupture at the absolute temperature T."
                            + " The curve passes through test points, is fitted to them, or is a polynomial in log stress. With no mission the load"
                            + " is steady. In a mission each block holds its greatest load for cycles*hold_time, and the fractions hold/t add up to"
                            + " 1 (Robinson). The life then counts the mission's duration, or its holds if it has none."
                            + " Steps and channels creep by their times. A stress tensor counts by the greater of von Mises's stress and the largest principal one.")
            .reads(CreepDamage.INPUTS)
            .reads(Accumulation.INPUT)
            .reads(PastService.PERIODS)
            .reads(PastService.PERIOD_KEYS)
            .gives(PARAMETER, FRACTION, PastService.USED, LIFE)
            .tabulates(LoadReport.tables())
            .limit(
                    "The result is invalid where it rests on extrapolation: beyond the data's stresses, 50 K above their temperatures, or three times beyond the longest test.")
            .limit("The stress does not relax. A compressive stress harms as much as a tensile one.")
            .limit("Creep strain, oxidation and changes of the microstructure are not assessed.")
            .source(
                    "Larson and Miller's parameter, as the tutorial of Singh, Thakur and Sullivan gives it; Robinson 1952")
            .source(Accumulation.SOURCE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {

        Accumulation accumulation = Accumulation.read(inputs, "Robinson's time fractions");
        CreepDamage damage = new CreepDamage(inputs, accumulation);
        if (damage.history().isSteady()) {
            inputs.rule("a steady load");
        }
        ShortLives order = new ShortLives(inputs, damage, accumulation);
        PastService past = new PastService(inputs, damage, accumulation);
        PassingLoads passing = new PassingLoads(inputs, damage.history());
        disregardBriefLoads(inputs);
        double duration = order.duration();
        if (duration < damage.nominalBlockTime() * (1 - 1e-9)) {
            inputs.refuse(
                    CommonInputs.DURATION,
                    "it is shorter than the blocks' holds together, "
                            + Figures.of(damage.nominalBlockTime(), Unit.of("h")));
        } else if (order.idles()) {
            inputs.rule("the holds fill " + Figures.of(100 * damage.nominalHeldTime() / duration, 3)
                    + " % of the mission's duration, and the rest does not creep");
        }
        return LifeEnding.kernel(batch -> {
            LifeEnding ending = new LifeEnding(batch);
            double[] used = past.used(batch);
            CreepDamage.Result result = damage.life(batch, ending, used);
            double[] life = batch.output(LIFE);
            double[] target = batch.scratch();
            System.arraycopy(result.parameter(), 0, batch.output(PARAMETER), 0, batch.size());
            for (int i = 0; i < batch.size(); i++) {
                double time = Double.isNaN(duration) ? result.heldTime()[i] : duration;
                life[i] = Double.isInfinite(result.missions()[i]) ? result.missions()[i] : result.missions()[i] * time;
                target[i] =
                        batch.targetLife() > Double.MIN_VALUE ? batch.targetLife() / time : Double.POSITIVE_INFINITY;
                damage.judge(
                        batch,
                        i,
                        result,
                        used[i],
                        Math.min(target[i], result.missions()[i] * Math.max(1 - used[i], 0)));
            }
            if (!damage.history().isSteady()) {
                BatchMath.reciprocal(result.missions(), batch.output(FRACTION), batch.size());
            }
            if (past.isGiven()) {
                deduct(batch, used, result.missions(), life);
                ending.limit(used, batch.filled(1));
            }
            if (order.matter()) {
                heedOrder(batch, order, result, target, life);
            }
            passing.check(batch, ending);
            damage.report(batch);
            ending.finish(life, "creep-rupture");
            PastService.explain(batch, used);
        });
    }

    private static void disregardBriefLoads(Inputs inputs) {
        Stream.of(
                        LoadInputs.CYCLES,
                        LoadInputs.MIN_FACTOR,
                        LoadInputs.MAX_FACTOR,
                        LoadInputs.MIN_STRESS,
                        LoadInputs.MAX_STRESS,
                        LoadInputs.ALTERNATING_STRESS)
                .forEach(each -> inputs.disregard(each, "only a stress that is held makes the material creep"));
        DisregardedLoads.notch(inputs, "creep relaxes the peak at a notch in a ductile material");
        DisregardedLoads.belowSurface(inputs, true);
        for (Input each : List.of(CommonInputs.STRESS, LoadInputs.BENDING_STRESS, LoadInputs.THERMAL_STRESS)) {
            inputs.disregard(each, "the holds have stresses of their own");
        }
        if (inputs.has(LoadInputs.BLOCKS)
                && inputs.items(LoadInputs.BLOCKS).stream().anyMatch(block -> !block.has(LoadInputs.HOLD_TIME))) {
            inputs.warn(Diagnostic.note(
                    "disregarded", "The blocks with no hold_time add no creep. For their fatigue, use creep-fatigue."));
        }
    }

    private static void deduct(Batch batch, double[] used, double[] missions, double[] life) {
        System.arraycopy(used, 0, batch.output(PastService.USED), 0, batch.size());
        for (int i = 0; i < batch.size(); i++) {
            missions[i] = used[i] >= 1 ? 0 : missions[i] * (1 - used[i]);
            life[i] = used[i] >= 1 ? 0 : life[i] * (1 - used[i]);
        }
    }

    private static void heedOrder(
            Batch batch, ShortLives order, CreepDamage.Result result, double[] target, double[] life) {
        for (int i = 0; i < batch.size(); i++) {
            double missions = result.missions()[i];
            boolean inFirst = missions < 1 && missions > 0;
            if (inFirst) {
                life[i] *= order.rupture(result, i, missions) / missions;
            }
            ShortLives.warn(batch, i, missions, target[i], inFirst);
        }
    }
}
