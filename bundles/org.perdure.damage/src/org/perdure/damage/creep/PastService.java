package org.perdure.damage.creep;

import static org.perdure.api.Source.ASSESSMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.api.batch.Loops;
import org.perdure.damage.Accumulation;
import org.perdure.damage.LifeEnding;
import org.perdure.loads.mission.Block;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loading;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Measure;

/** The creep that a part has had already, once, before the load that is assessed. */
public final class PastService {
    /** The assessment's list {@code past_service}. */
    public static final Input PERIODS = Input.list(
                    ASSESSMENT, "past_service", "service so far; the life is then what remains")
            .optional();

    private static final Input TIME = Input.number(ASSESSMENT, "past_service.time", Measure.TIME, "time under load")
            .within(Range.NOT_NEGATIVE)
            .example("20000 h");
    private static final Input TEMPERATURE = Input.number(
                    ASSESSMENT, "past_service.temperature", Measure.TEMPERATURE, "replaces the location's temperature")
            .positive()
            .optional()
            .example("500 degC");
    private static final Input FACTOR = Input.number(
                    ASSESSMENT, "past_service.factor", Measure.NUMBER, "share of the full load")
            .within(Range.NOT_NEGATIVE)
            .byDefault("1");
    private static final Input STRESS = Input.number(
                    ASSESSMENT, "past_service.stress", Measure.STRESS, "in place of the factor")
            .advanced()
            .example("150 MPa");

    /** The keys of one period. */
    public static final List<Input> PERIOD_KEYS = List.of(TIME, TEMPERATURE, FACTOR, STRESS);
    /** The output by which the platform knows that a life is the remaining one. */
    public static final Output USED =
            Output.of("used_fraction", Measure.NUMBER, "share of the life that the past service has used");

    /** The scatter is null if it is not given. */
    private record Period(
            Column time, LinearSum load, LinearSum primary, Column factor, Column temperature, Column scatter) {}

    private final CreepDamage damage;
    private final List<Period> periods = new ArrayList<>();

    /**
     * Reads the periods, if there are any.
     *
     * @param inputs what the study gives
     * @param damage the material's creep
     * @param accumulation how the damage adds up
     */
    public PastService(Inputs inputs, CreepDamage damage, Accumulation accumulation) {
        this.damage = damage;
        if (!inputs.has(PERIODS)) {
            return;
        }
        if (accumulation != Accumulation.LINEAR) {
            inputs.refuse(PERIODS, "it adds fractions of the life, and so needs 'accumulation: linear'");
        }
        inputs.rule(
                "the life and the target count from the end of the past service, with no credit for having survived it");
        for (Inputs item : inputs.items(PERIODS)) {
            if (item.has(STRESS) && item.has(FACTOR)) {
                item.refuse(STRESS, "give a stress or a factor, not both");
            }
            Period period = new Period(
                    item.column(TIME),
                    item.has(STRESS) ? LinearSum.of(item.column(STRESS)) : LoadInputs.fullLoad(inputs),
                    item.has(STRESS) ? LinearSum.of(item.column(STRESS)) : LoadInputs.primary(inputs),
                    item.column(FACTOR),
                    item.column(CommonInputs.TEMPERATURE),
                    item.has(CreepInputs.SCATTER) ? item.column(CreepInputs.SCATTER) : null);
            damage.requireKnownStress(
                    inputs,
                    period.load().isFixed() && period.factor().isFixed()
                            ? OptionalDouble.of(
                                    period.load().nominal() * period.factor().nominal())
                            : OptionalDouble.empty());
            if (!item.has(TEMPERATURE) && damage.hasHoldAbove(period.temperature())) {
                inputs.warn(
                        Diagnostic.invalid(
                                "past-temperature",
                                "A past period is taken at the location's temperature, which is below a hold's; give it its own."));
            }
            periods.add(period);
        }
    }

    /** {@return whether the study has a past service} */
    public boolean isGiven() {
        return !periods.isEmpty();
    }

    /**
     * Reads the past cycles, each from rest to its period's load. The mission's scatter does not reach them.
     *
     * @param inputs what the study gives
     * @param count the key of their number in a period
     * @return one block for each period
     */
    public static Loading starts(Inputs inputs, Input count) {
        List<Block> blocks = inputs.items(PERIODS).stream()
                .map(item -> new Block(
                        item,
                        LinearSum.of(item.column(count)),
                        LinearSum.of(0),
                        LinearSum.of(item.column(item.has(STRESS) ? STRESS : FACTOR)),
                        !item.has(STRESS)))
                .toList();
        return Loading.of(inputs, blocks, () -> LoadInputs.fullLoad(inputs), LinearSum.of(1));
    }

    /**
     * Names the lives that the past service has ended. Call it after {@link LifeEnding#finish}.
     *
     * @param batch the samples
     * @param used the share of each life that is used
     */
    public static void explain(Batch batch, double[] used) {
        for (int i = 0; batch.explains() && i < batch.size(); i++) {
            if (used[i] >= 1) {
                batch.endedBy(i, "used-up-in-past-service");
            }
        }
    }

    /**
     * Sums the past time fractions.
     *
     * @param batch the samples
     * @return the share of each life that is used
     */
    public double[] used(Batch batch) {
        int size = batch.size();
        double[] used = batch.filled(0);
        if (periods.isEmpty()) {
            return used;
        }
        double[] doubt = batch.filled(0);
        double[] load = batch.scratch();
        double[] primary = batch.scratch();
        CreepDamage.Rates rates = damage.new Rates(batch);
        for (Period period : periods) {
            BatchMath.multiply(period.load().values(batch, load), batch.values(period.factor()), size);
            BatchMath.multiply(period.primary().values(batch, primary), batch.values(period.factor()), size);
            rates.find(new CreepDamage.Load(load, primary, period.temperature(), period.scatter()));
            Loops.addProduct(batch.values(period.time()), rates.rate(), used, size);
            Loops.addProduct(batch.values(period.time()), rates.doubt(), doubt, size);
        }
        for (int i = 0; i < size; i++) {
            CreepExtrapolation.judgeLowStress(batch, i, doubt[i], 0);
        }
        return used;
    }
}
