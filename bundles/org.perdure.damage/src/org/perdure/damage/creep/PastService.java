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
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.api.batch.LinearSum;
import org.perdure.api.batch.Loops;
import org.perdure.damage.Accumulation;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loading;
import org.perdure.numerics.units.Measure;

/** The creep that a part has had already, once, before the load that is assessed. */
public final class PastService {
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

    public static final List<Input> PERIOD_KEYS = List.of(TIME, TEMPERATURE, FACTOR, STRESS);
    public static final Output USED =
            Output.of("used_fraction", Measure.NUMBER, "share of the life that the past service has used");

    /** The scatter is null if it is not given. */
    private record Period(
            Column time, LinearSum load, LinearSum primary, Column factor, Column temperature, Column scatter) {}

    private final CreepDamage damage;
    private final List<Period> periods = new ArrayList<>();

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

    public boolean isGiven() {
        return !periods.isEmpty();
    }

    /** Some cycles in each period, from rest to its load. */
    public static Loading starts(Inputs inputs, Input count) {
        return Loading.fromRest(inputs, inputs.items(PERIODS), count, FACTOR, STRESS);
    }

    /** Once the lives have their endings, it names those that the past service has ended. */
    public static void explain(Batch batch, double[] used) {
        for (int i = 0; batch.explains() && i < batch.size(); i++) {
            if (used[i] >= 1) {
                batch.endedBy(i, "used-up-in-past-service");
            }
        }
    }

    /** The sum of its time fractions. */
    public double[] used(Batch batch) {
        int size = batch.size();
        double[] used = Loops.filled(batch, 0);
        if (periods.isEmpty()) {
            return used;
        }
        double[] doubt = Loops.filled(batch, 0);
        double[] load = batch.scratch();
        double[] primary = batch.scratch();
        CreepDamage.Rates rates = damage.new Rates(batch);
        for (Period period : periods) {
            Loops.multiply(period.load().values(batch, load), batch.values(period.factor()), size);
            Loops.multiply(period.primary().values(batch, primary), batch.values(period.factor()), size);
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
