package org.perdure.damage.creep;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.batch.Loops;
import org.perdure.damage.Accumulation;
import org.perdure.damage.DamageSum;
import org.perdure.damage.LifeEnding;
import org.perdure.loads.mission.Block;
import org.perdure.loads.mission.Levels;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loading;
import org.perdure.numerics.batch.BatchMath;

/** Creep rupture over a mission's holds: each uses the share hold/t of the life, with log10(t in hours) = P(stress)/T − C. */
public final class CreepDamage {
    /** All that it may read. */
    public static final List<Input> INPUTS = CreepInputs.ALL;

    private static final double LOG_HOUR = Math.log(3600);
    private static final double LN_10 = Math.log(10);
    private static final Diagnostic COMPRESSIVE = Diagnostic.caution(
            "creep-in-compression", "A held stress is compressive, and is taken to harm as much as a tensile one.");

    /** The tensile strength is null if it is not given. */
    private record Hold(LinearSum time, Column temperature, Column tensileStrength, Column scatter) {}

    /**
     * For each sample of a batch.
     *
     * @param missions the life
     * @param heldTime the sum of the holds in one mission; one second if the load is steady
     * @param parameter Larson and Miller's, at the highest stress
     * @param firstRupture the time held before the fractions reach 1, if they do so in the first mission; else endless
     * @param doubt the further share of the life that a mission would use if no stress were below the tests
     */
    public record Result(
            double[] missions, double[] heldTime, double[] parameter, double[] firstRupture, double[] doubt) {}

    /** A load at one temperature, with the part of it that is primary. The scatter is null if it is not given. */
    record Load(double[] applied, double[] primary, Column temperature, Column scatter) {}

    private final Accumulation accumulation;
    private final double constant;
    private final MasterCurve curve;
    private final Loading loading;
    private final LinearSum residual;
    private final List<Hold> holds;
    private final Loading primary;

    /**
     * Reads the master curve and the holds. With no blocks, the location's full load is steady.
     *
     * @param inputs what the study gives
     * @param accumulation how the damage adds up
     */
    public CreepDamage(Inputs inputs, Accumulation accumulation) {
        this.accumulation = accumulation;
        inputs.choice(CreepInputs.LAW);
        constant = inputs.constant(CreepInputs.CONSTANT);
        curve = new MasterCurveReader(inputs, constant).read().orElse(null);

        boolean steady = !inputs.has(LoadInputs.BLOCKS);
        List<Block> held = steady
                ? List.of(Block.zeroToFull(inputs))
                : inputs.items(LoadInputs.BLOCKS).stream()
                        .filter(item -> item.has(LoadInputs.HOLD_TIME))
                        .map(Block::held)
                        .toList();
        loading = Loading.of(
                inputs, held, () -> LoadInputs.fullLoad(inputs), LinearSum.of(inputs, LoadInputs.SCATTER, 1));
        residual = LinearSum.of(inputs, LoadInputs.RESIDUAL_STRESS, 0);
        holds = loading.scopes().stream()
                .map(scope -> new Hold(
                        steady ? LinearSum.of(1) : LinearSum.of(scope.column(LoadInputs.HOLD_TIME)),
                        scope.column(CommonInputs.TEMPERATURE),
                        scope.has(CommonInputs.TENSILE_STRENGTH) ? scope.column(CommonInputs.TENSILE_STRENGTH) : null,
                        scope.has(CreepInputs.SCATTER) ? scope.column(CreepInputs.SCATTER) : null))
                .toList();
        primary = loading.primary(inputs, () -> LoadInputs.primary(inputs));
        if (inputs.has(LoadInputs.THERMAL_STRESS) || inputs.has(LoadInputs.RESIDUAL_STRESS)) {
            inputs.rule("a thermal or residual stress counts only where it raises the held stress");
        }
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

    /** {@return the sum of the holds in a mission of blocks, in the nominal run} */
    public double nominalHeldTime() {
        return IntStream.range(0, holds.size())
                .mapToDouble(block -> loading.blocks().get(block).count().nominal()
                        * holds.get(block).time().nominal())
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
                        > curve.stresses().max() + CreepExtrapolation.STRESS_TOLERANCE);
    }

    /**
     * Sums the creep of one mission.
     *
     * @param batch the samples
     * @param ending learns of the static failures
     * @param used the share of the life that is used already, which counts only for the first rupture
     * @return the life of a new part, and how it comes about
     */
    public Result life(Batch batch, LifeEnding ending, double[] used) {
        int size = batch.size();
        Result result = new Result(
                batch.scratch(),
                batch.filled(0),
                batch.filled(Double.POSITIVE_INFINITY),
                batch.filled(Double.POSITIVE_INFINITY),
                batch.filled(0));
        DamageSum tally = accumulation.start(batch);
        double[] time = batch.scratch();
        Rates rates = new Rates(batch);
        DoubleStream.Builder held = DoubleStream.builder();
        Levels levels = loading.levels(batch);
        Levels ofPrimary = primary.levels(batch);
        while (levels.next() && ofPrimary.next()) {
            Hold hold = holds.get(levels.scope());
            BatchMath.multiply(hold.time().values(batch, time), levels.count(), size);
            rates.find(new Load(levels.end(), ofPrimary.end(), hold.temperature(), hold.scatter()));
            if (hold.tensileStrength() != null) {
                ending.limit(rates.stress, batch.values(hold.tensileStrength()));
            }
            held.add(rates.stress[0]);
            BatchMath.keepLesser(result.parameter, rates.parameter, size);
            if (holds.size() > 1) {
                noteRupture(result, used, tally.sum(), time, rates.rate, size);
            }
            tally.add(time, rates.rate);
            Loops.addProduct(time, rates.doubt, result.doubt, size);
            Loops.add(time, result.heldTime, size);
        }
        if (batch.draws() && batch.isNominal()) {
            plot(batch, held.build());
        }
        tally.life(result.missions);
        return result;
    }

    /**
     * Marks a sample whose result rests on extrapolation.
     *
     * @param batch the samples
     * @param sample its place among them
     * @param result from {@link #life}
     * @param used the share of the life that is used already
     * @param judged the missions that matter: those to the end of its life, or to its target
     */
    public void judge(Batch batch, int sample, Result result, double used, double judged) {
        double ofMission = 1 / result.missions[sample];
        CreepExtrapolation.judgeLowStress(batch, sample, judged * result.doubt[sample], 1 - used - judged * ofMission);
        new CreepExtrapolation(curve)
                .judgeTime(batch, sample, result.heldTime[sample] / ofMission, judged * result.heldTime[sample]);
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
    int holdCount() {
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

    /** The creep under one load after another, in one batch. */
    final class Rates {
        private final Batch batch;
        private final int size;
        private final double[] residuals;
        private final double[] stress;
        private final double[] parameter;
        /** The share of the life that one second uses. */
        private final double[] rate;
        /** By how much it would be greater at the least tested stress, for a stress below that. */
        private final double[] doubt;

        Rates(Batch batch) {
            this.batch = batch;
            size = batch.size();
            residuals = residual.values(batch);
            stress = batch.scratch();
            parameter = batch.scratch();
            rate = batch.scratch();
            doubt = batch.scratch();
        }

        double[] rate() {
            return rate;
        }

        double[] doubt() {
            return doubt;
        }

        void find(Load load) {
            findStress(load);
            BatchMath.log(stress, parameter, size);
            CreepExtrapolation extrapolation = new CreepExtrapolation(curve);
            boolean anyBelow = extrapolation.checkLoad(batch, parameter, batch.values(load.temperature()));
            if (anyBelow) {
                for (int i = 0; i < size; i++) {
                    doubt[i] = extrapolation.isBelow(parameter[i])
                            ? curve.stresses().min()
                            : parameter[i];
                }
                curve.shape().read(doubt, size);
                fromParameter(doubt, load, doubt);
            }
            curve.shape().read(parameter, size);
            fromParameter(parameter, load, rate);
            for (int i = 0; i < size; i++) {
                doubt[i] = anyBelow && doubt[i] > (1 + 1e-9) * rate[i] ? doubt[i] - rate[i] : 0;
            }
        }

        /** Creep relaxes a secondary stress, so one that lowers the held stress earns no credit. */
        private void findStress(Load load) {
            double[] applied = load.applied();
            double[] sustained = load.primary();
            for (int i = 0; i < size; i++) {
                double thermal = applied[i] - sustained[i];
                double highest = sustained[i] + Math.max(thermal, 0) + Math.max(residuals[i], 0);
                double lowest = sustained[i] + Math.min(thermal, 0) + Math.min(residuals[i], 0);
                stress[i] = Math.max(highest, -lowest);
                if (-lowest > highest) {
                    batch.warn(i, COMPRESSIVE);
                }
            }
        }

        private void fromParameter(double[] given, Load load, double[] result) {
            double[] temperature = batch.values(load.temperature());
            for (int i = 0; i < size; i++) {
                result[i] = (constant - given[i] / temperature[i]) * LN_10 - LOG_HOUR;
            }
            BatchMath.exp(result, result, size);
            for (int i = BatchMath.firstOutside(stress, Double.MIN_VALUE, Double.POSITIVE_INFINITY, 0, size);
                    i < size;
                    i++) {
                result[i] = stress[i] > 0 ? result[i] : 0;
            }
            if (load.scatter() != null) {
                BatchMath.divide(result, batch.values(load.scatter()), size);
            }
        }
    }
}
