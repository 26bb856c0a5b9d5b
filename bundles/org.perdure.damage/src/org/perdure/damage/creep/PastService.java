package org.perdure.damage.creep;

import static org.perdure.api.Source.ASSESSMENT;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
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
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.mission.Block;
import org.perdure.numerics.units.Measure;

/** The creep that a part has had already, once, before the load that is assessed. */
public final class PastService {
    /** The assessment's list {@code past_service}. */
    public static final Input PERIODS = Input.list(
                    ASSESSMENT, "past_service", "service so far; with no age, the life is then what remains")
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
    /** The share of the life that the periods have taken. */
    public static final Output USED =
            Output.of("used_fraction", Measure.NUMBER, "share of the life that the past service has used");

    private final CreepDamage damage;

    /** Null if there is no past service. */
    private final LoadHistory loads;

    private final List<CreepDamage.Held> periods;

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
            loads = null;
            periods = List.of();
            return;
        }
        if (accumulation != Accumulation.LINEAR) {
            inputs.refuse(PERIODS, "it adds fractions of the life, and so needs 'accumulation: linear'");
        }

        List<Inputs> items = inputs.items(PERIODS);
        inputs.followsPastService(
                USED,
                items.stream().mapToDouble(item -> item.column(TIME).nominal()).sum());
        loads = CreepDamage.reader(inputs)
                .read(items.stream()
                        .map(item -> new Block(
                                item,
                                LinearSum.of(1),
                                load(item),
                                load(item),
                                !item.has(STRESS),
                                Optional.of(LinearSum.of(item.column(TIME)))))
                        .toList());
        periods = loads.holds().stream().map(CreepDamage.Held::read).toList();
        damage.requireKnownStress(inputs, loads);
        for (Inputs item : items) {
            if (item.has(STRESS) && item.has(FACTOR)) {
                item.refuse(STRESS, "give a stress or a factor, not both");
            }
            if (!item.has(STRESS) && !inputs.loadSources().unitLoads().isEmpty()) {
                item.refuse(
                        STRESS,
                        "the channels do not say what the unit loads were in the past; give the period its whole stress");
            }
            if (!item.has(TEMPERATURE) && damage.hasTemperatureChannel()) {
                item.refuse(
                        TEMPERATURE,
                        "the temperature channel is that of the mission; give the period its own temperature");
            }
            if (!item.has(TEMPERATURE) && damage.hasHoldAbove(item.column(CommonInputs.TEMPERATURE))) {
                inputs.warn(
                        Diagnostic.invalid(
                                "past-temperature",
                                "A past period is taken at the location's temperature, which is below a hold's; give it its own."));
            }
        }
    }

    private static LinearSum load(Inputs period) {
        return LinearSum.of(period.column(period.has(STRESS) ? STRESS : FACTOR));
    }

    /**
     * Reads the past cycles, each from rest to its period's load.
     *
     * @param inputs what the study gives
     * @param count the key of their number in a period
     * @return one block for each period
     */
    public static List<Block> starts(Inputs inputs, Input count) {
        return inputs.items(PERIODS).stream()
                .map(item -> new Block(
                        item, LinearSum.of(item.column(count)), LinearSum.of(0), load(item), !item.has(STRESS)))
                .toList();
    }

    /** {@return whether the study has a past service} */
    public boolean isGiven() {
        return !periods.isEmpty();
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
        CreepRates rates = damage.rates(loads.in(batch));
        for (CreepDamage.Held period : periods) {
            double[] time = period.hold().time().read(batch);
            rates.held(period.hold().to(), batch.values(period.temperature()), period.scatter());
            Loops.addProduct(time, rates.rate(), used, size);
            Loops.addProduct(time, rates.doubt(), doubt, size);
        }
        for (int i = 0; i < size; i++) {
            CreepExtrapolation.judgeLowStress(batch, i, doubt[i], 0);
        }
        return used;
    }
}
