package org.perdure.loads.creep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.loads.damage.Accumulation;
import org.perdure.loads.damage.Ending;
import org.perdure.loads.damage.Tally;
import org.perdure.loads.mission.Levels;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loading;
import org.perdure.loads.mission.Loops;
import org.perdure.loads.mission.Sum;
import org.perdure.numerics.batch.BatchMath;

/** Creep rupture over a mission's holds: each uses the share hold/t of the life, with log10(t in hours) = P(stress)/T − C. */
public final class CreepDamage {
    private static final double LOG_HOUR = Math.log(3600);
    private static final double LN_10 = Math.log(10);
    // How far results may lie beyond the tests before they are called extrapolated.
    private static final double STRESS_TOLERANCE = 1e-3;
    private static final double TEMPERATURE_REACH = 25;
    private static final double TIME_REACH = 3;

    /** The tensile strength is null if it is not given. */
    private record Hold(Sum time, Column temperature, Column tensileStrength, Column scatter) {}

    /**
     * For each sample of a batch.
     *
     * @param missions the life
     * @param heldTime the sum of the holds in one mission; one second if the load is steady
     * @param parameter Larson and Miller's, at the highest stress
     * @param firstRupture the time held before the fractions reach 1, if they do so in the first mission; else endless
     */
    public record Result(double[] missions, double[] heldTime, double[] parameter, double[] firstRupture) {}

    private final Accumulation accumulation;
    private final double constant;
    private final MasterCurve curve;
    private final Loading loading;
    private final Sum residual;
    private final List<Hold> holds;
    private final Optional<Relief> relief;

    /** With no blocks, the location's full load is steady. */
    public CreepDamage(Inputs inputs, Accumulation accumulation) {
        this.accumulation = accumulation;
        inputs.choice(CreepInputs.LAW);
        constant = inputs.constant(CreepInputs.CONSTANT);
        curve = new MasterCurveReader(inputs, constant).read().orElse(null);
        loading = Loading.holding(inputs);
        residual = Sum.of(inputs, LoadInputs.RESIDUAL_STRESS, 0);
        boolean steady = !inputs.has(LoadInputs.BLOCKS);
        holds = loading.scopes().stream()
                .map(scope -> new Hold(
                        steady ? Sum.of(1) : Sum.of(scope.column(LoadInputs.HOLD_TIME)),
                        scope.column(CommonInputs.TEMPERATURE),
                        scope.has(CommonInputs.TENSILE_STRENGTH) ? scope.column(CommonInputs.TENSILE_STRENGTH) : null,
                        scope.has(CreepInputs.SCATTER) ? scope.column(CreepInputs.SCATTER) : null))
                .toList();
        relief = IntStream.range(0, holds.size()).anyMatch(loading::isFactor)
                ? Relief.ofFullLoad(inputs)
                : Optional.empty();
        if (inputs.has(LoadInputs.HISTORY)) {
            inputs.refuse(
                    LoadInputs.HISTORY,
                    "creep needs times, which a history of loads does not have; write blocks with a hold_time");
        } else if (!steady && !(nominalHeldTime() > 0) && (holds.isEmpty() || !Double.isNaN(nominalHeldTime()))) {
            inputs.refuse(
                    LoadInputs.BLOCKS, "creep needs a block with a hold_time; for a steady load, name no mission");
        }
        IntStream.range(0, holds.size()).forEach(block -> requireKnownStress(inputs, loading.fixedMax(block)));
    }

    /** The sum of the holds in a mission of blocks. */
    public double nominalHeldTime() {
        return IntStream.range(0, holds.size())
                .mapToDouble(block ->
                        loading.nominalCount(block) * holds.get(block).time().nominal())
                .sum();
    }

    boolean hasHoldAbove(Column temperature) {
        return holds.stream().anyMatch(hold -> hold.temperature().nominal() > temperature.nominal());
    }

    /** The stress is empty if it is random. */
    void requireKnownStress(Inputs inputs, OptionalDouble stress) {
        if (curve != null && curve.hasOneStress() && !staysWithinTheTest(stress)) {
            inputs.refuse(
                    CreepInputs.TESTS,
                    "tests at one stress give no slope, so the part's stress must be fixed and no higher; add a test at another stress");
        }
    }

    private boolean staysWithinTheTest(OptionalDouble stress) {
        return stress.isPresent()
                && residual.isFixed()
                && !(Math.log(Math.abs(stress.getAsDouble() + residual.nominal()))
                        > curve.stresses().max() + STRESS_TOLERANCE);
    }

    /** It tells the ending of static failures. The share of the life that is used already counts only for the first rupture. */
    public Result life(Batch batch, Ending ending, double[] used) {
        int size = batch.size();
        Result result = new Result(
                batch.scratch(),
                Loops.filled(batch, 0),
                Loops.filled(batch, Double.POSITIVE_INFINITY),
                Loops.filled(batch, Double.POSITIVE_INFINITY));
        Tally tally = accumulation.start(batch);
        double[] residuals = residual.values(batch);
        double[] stress = batch.scratch();
        double[] time = batch.scratch();
        double[] damage = batch.scratch();
        relief.ifPresent(parts -> parts.warn(batch, stress));
        DoubleStream.Builder held = DoubleStream.builder();
        Levels levels = loading.levels(batch);
        while (levels.next()) {
            Hold hold = holds.get(levels.scope());
            double[] temperature = batch.values(hold.temperature());
            Loops.multiply(hold.time().values(batch, time), levels.count(), size);
            heldStress(batch, levels.end(), residuals, stress);
            if (hold.tensileStrength() != null) {
                ending.limit(stress, batch.values(hold.tensileStrength()));
            }
            held.add(stress[0]);
            BatchMath.log(stress, damage, size);
            warnOfExtrapolation(batch, damage, temperature);
            curve.shape().read(damage, size);
            Loops.keepLesser(result.parameter, damage, size);
            rates(damage, temperature, stress, size);
            if (hold.scatter() != null) {
                Loops.divide(damage, batch.values(hold.scatter()), size);
            }
            if (holds.size() > 1) {
                noteRupture(result, used, tally.sum(), time, damage, size);
            }
            tally.add(time, damage);
            for (int i = 0; i < size; i++) {
                result.heldTime[i] += time[i];
            }
        }
        if (batch.draws() && batch.isNominal()) {
            plot(batch, held.build());
        }
        tally.life(result.missions);
        for (int i = 0; i < size; i++) {
            if (result.missions[i] * result.heldTime[i] > TIME_REACH * curve.longestTest()
                    && Double.isFinite(result.missions[i])) {
                batch.warn(i, "The creep life is more than three times the longest test, so it is extrapolated.");
            }
        }
        return result;
    }

    private void plot(Batch batch, DoubleStream heldStresses) {
        double[] temperatures = holds.stream()
                .mapToDouble(hold -> batch.values(hold.temperature())[0])
                .distinct()
                .toArray();
        batch.plot(
                curve.hasOneStress()
                        ? curve.atOneStress(temperatures, constant)
                        : curve.plot(
                                heldStresses.filter(each -> each > 0).distinct().toArray(), constant));
    }

    /** How many blocks have a hold. */
    public int holdCount() {
        return holds.size();
    }

    private static void noteRupture(
            Result result, double[] used, double[] spent, double[] time, double[] rate, int size) {
        for (int i = 0; i < size; i++) {
            double left = 1 - used[i] - spent[i];
            if (left > 0 && time[i] * rate[i] >= left) {
                result.firstRupture[i] = result.heldTime[i] + left / rate[i];
            }
        }
    }

    /** The share of the life that one second under a load uses. The scatter may be null. */
    void steadyRate(Batch batch, double[] load, Column temperature, Column scatter, double[] rate) {
        int size = batch.size();
        double[] stress = batch.scratch();
        heldStress(batch, load, residual.values(batch), stress);
        BatchMath.log(stress, rate, size);
        warnOfExtrapolation(batch, rate, batch.values(temperature));
        curve.shape().read(rate, size);
        rates(rate, batch.values(temperature), stress, size);
        if (scatter != null) {
            Loops.divide(rate, batch.values(scatter), size);
        }
    }

    private static void heldStress(Batch batch, double[] applied, double[] residual, double[] stress) {
        int size = batch.size();
        Relief.warnOfResidual(batch, applied, residual, stress);
        for (int i = 0; i < size; i++) {
            stress[i] = applied[i] + residual[i];
        }
        Loops.warnOutside(
                batch,
                stress,
                0,
                Double.POSITIVE_INFINITY,
                "A held stress is compressive, and is taken to harm as much as a tensile one.");
        for (int i = 0; i < size; i++) {
            stress[i] = Math.abs(stress[i]);
        }
    }

    private void warnOfExtrapolation(Batch batch, double[] logStress, double[] temperature) {
        Range stresses = curve.stresses();
        Range temperatures = curve.temperatures();
        for (int i = 0; i < batch.size(); i++) {
            if (logStress[i] > stresses.max() + STRESS_TOLERANCE) {
                batch.warn(i, "The stress is above the creep data, so the master curve is extrapolated.");
            } else if (Double.isInfinite(logStress[i])) {
                continue;
            } else if (logStress[i] < stresses.min() - STRESS_TOLERANCE) {
                batch.warn(
                        i,
                        curve.hasOneStress()
                                ? "The stress is below that of the creep tests, whose parameter is used."
                                : "The stress is below the creep data, so the master curve is extrapolated, which may overrate the life.");
            }
            if (temperature[i] > temperatures.max() + TEMPERATURE_REACH
                    || temperature[i] < temperatures.min() - TEMPERATURE_REACH) {
                batch.warn(i, "The temperature is more than 25 K outside the creep data, so it is extrapolated.");
            }
        }
    }

    /** Replaces each parameter by the share of the life that one second uses. */
    private void rates(double[] parameter, double[] temperature, double[] stress, int size) {
        for (int i = 0; i < size; i++) {
            parameter[i] = (constant - parameter[i] / temperature[i]) * LN_10 - LOG_HOUR;
        }
        BatchMath.exp(parameter, parameter, size);
        for (int i = BatchMath.firstOutside(stress, Double.MIN_VALUE, Double.POSITIVE_INFINITY, 0, size);
                i < size;
                i++) {
            parameter[i] = stress[i] > 0 ? parameter[i] : 0;
        }
    }
}
