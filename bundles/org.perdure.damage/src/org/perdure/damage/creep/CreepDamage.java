package org.perdure.damage.creep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.batch.Loops;
import org.perdure.damage.Accumulation;
import org.perdure.damage.DamageSum;
import org.perdure.damage.LifeEnding;
import org.perdure.loads.history.ChannelPoints;
import org.perdure.loads.history.Hold;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadHistoryReader;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.history.PlaneUse;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;

/** Creep rupture over a mission's holds: each uses the share hold/t of the life, with log10(t in hours) = P(stress)/T − C. */
public final class CreepDamage {
    /** All that it may read. */
    public static final List<Input> INPUTS = CreepInputs.ALL;

    /** A hold with the material at its start and its end. The strength and the scatter are null if they are not given. */
    record Held(Hold hold, Column temperature, Column endTemperature, Column tensileStrength, Column scatter) {
        static Held read(Hold hold) {
            Inputs scope = hold.endScope();
            return new Held(
                    hold,
                    hold.scope().column(CommonInputs.TEMPERATURE),
                    scope.column(CommonInputs.TEMPERATURE),
                    scope.has(CommonInputs.TENSILE_STRENGTH) ? scope.column(CommonInputs.TENSILE_STRENGTH) : null,
                    scatterIn(scope));
        }

        boolean isRamp() {
            return hold.from() != hold.to();
        }

        double nominalTime() {
            return hold.count().nominal() * hold.time().nominal();
        }
    }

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

    private final Accumulation accumulation;
    private final double constant;
    private final MasterCurve curve;

    private final LoadHistory history;
    private final CreepStress.Multiaxial multiaxial;
    private final List<Held> holds;

    // Those of the channels. The temperature is null if they have their own, and the scatter if it is not given.
    private final Column channelTemperature;
    private final Column channelScatter;

    /**
     * Reads the master curve and the times under load. With none given, the location's full load is steady.
     *
     * @param inputs what the study gives
     * @param accumulation how the damage adds up
     */
    public CreepDamage(Inputs inputs, Accumulation accumulation) {
        this.accumulation = accumulation;
        inputs.choice(CreepInputs.LAW);
        constant = inputs.constant(CreepInputs.CONSTANT);
        curve = new MasterCurveReader(inputs, constant).read().orElse(null);
        history = reader(inputs).read();
        multiaxial = CreepStress.Multiaxial.read(inputs, history);
        holds = history.holds().stream().map(Held::read).toList();
        Optional<ChannelPoints> points = history.channels();
        channelTemperature = points.filter(found -> Double.isNaN(found.temperature(0)))
                .map(any -> inputs.column(CommonInputs.TEMPERATURE))
                .orElse(null);
        channelScatter = points.isEmpty() ? null : scatterIn(history.material());
        if (history.unitLoads().stream()
                .anyMatch(load -> !load.isPrimary() && load.components().get(0).isGiven())) {
            inputs.rule("a thermal or residual stress counts only where it raises the held stress");
        }
        requireTimes(inputs);
        if (holds.stream().anyMatch(Held::isRamp)) {
            inputs.rule("the material creeps between the steps too, by their times");
        }
        requireKnownStress(inputs, history);
    }

    static LoadHistoryReader reader(Inputs inputs) {
        return LoadHistory.reader(inputs).withHolds().withResidual().using(PlaneUse.NONE);
    }

    private static Column scatterIn(Inputs scope) {
        return scope.has(CreepInputs.SCATTER) ? scope.column(CreepInputs.SCATTER) : null;
    }

    private void requireTimes(Inputs inputs) {
        if (inputs.has(LoadInputs.HISTORY)) {
            inputs.refuse(
                    LoadInputs.HISTORY,
                    "creep needs times, which a history of loads does not have; write blocks with a hold_time, or channels");
        } else if (history.channels()
                .filter(points -> !points.haveTimes() || !(points.time(points.size() - 1) > 0))
                .isPresent()) {
            inputs.refuse(
                    CommonInputs.DURATION,
                    "creep needs the channels' times; give the mission a duration, the file a column of rising times with their unit, or a channel named time");
        } else if (inputs.has(LoadInputs.BLOCKS)
                && holds.stream().filter(held -> !held.isRamp()).allMatch(held -> held.nominalTime() <= 0)) {
            inputs.refuse(
                    LoadInputs.BLOCKS, "creep needs a block with a hold_time; for a steady load, name no mission");
        }
    }

    /** {@return the loads} */
    public LoadHistory history() {
        return history;
    }

    /** {@return the time under load in one mission, in the nominal run} */
    public double nominalHeldTime() {
        return holds.stream().mapToDouble(Held::nominalTime).sum() + channelTime();
    }

    /** {@return the part of that time which the blocks hold} */
    public double nominalBlockTime() {
        return holds.stream()
                .filter(held -> !held.isRamp())
                .mapToDouble(Held::nominalTime)
                .sum();
    }

    boolean hasTemperatureChannel() {
        return history.channels()
                .filter(points -> !Double.isNaN(points.temperature(0)))
                .isPresent();
    }

    private double channelTime() {
        return history.channels()
                .filter(ChannelPoints::haveTimes)
                .map(points -> points.repeats() * points.time(points.size() - 1))
                .orElse(0.0);
    }

    CreepRates rates(LoadPath path) {
        return new CreepRates(path.batch(), curve, constant, new CreepStress(path, multiaxial));
    }

    boolean hasHoldAbove(Column temperature) {
        return holds.stream()
                .filter(hold -> !hold.isRamp())
                .anyMatch(hold -> hold.temperature().nominal() > temperature.nominal());
    }

    void requireKnownStress(Inputs inputs, LoadHistory loads) {
        if (curve == null || !curve.hasOneStress()) {
            return;
        }
        LinearSum residual = LinearSum.of(inputs, LoadInputs.RESIDUAL_STRESS, 0);
        Predicate<OptionalDouble> isWithin = stress -> stress.isPresent()
                && residual.isFixed()
                && !(Math.log(Math.abs(stress.getAsDouble() + residual.nominal()))
                        > curve.stresses().max() + CreepExtrapolation.STRESS_TOLERANCE);
        if (loads.channels().isPresent()
                || !loads.holds().stream()
                        .map(hold -> loads.fixedStress(hold.to()))
                        .allMatch(isWithin)) {
            inputs.refuse(
                    CreepInputs.TESTS,
                    "tests at one stress give no slope, so the part's stress must be fixed and no higher; add a test at another stress");
        }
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
        LoadPath path = history.in(batch);
        CreepRates rates = rates(path);
        PassingCreep passing = new PassingCreep(path, rates, this::rates);
        DoubleStream.Builder held = DoubleStream.builder();
        BiConsumer<double[], double[]> add = (rate, doubt) -> {
            if (holdCount() > 1) {
                noteRupture(result, used, tally.sum(), time, rate, size);
            }
            tally.add(time, rate);
            Loops.addProduct(time, doubt, result.doubt, size);
            Loops.add(time, result.heldTime, size);
        };
        double[] count = batch.scratch();
        for (Held each : holds) {
            BatchMath.multiply(
                    each.hold().time().values(batch, time), each.hold().count().values(batch, count), size);
            if (each.isRamp()) {
                Loops.atLeast(0, time, size);
                passing.ramp(
                        each.hold(),
                        batch.values(each.temperature()),
                        batch.values(each.endTemperature()),
                        each.scatter(),
                        time);
                add.accept(passing.rate(), passing.doubt());
            } else {
                hold(each, batch, rates, ending);
                held.add(rates.stress()[0]);
                BatchMath.keepLesser(result.parameter, rates.parameter(), size);
                add.accept(rates.rate(), rates.doubt());
            }
        }
        history.channels().ifPresent(points -> {
            Arrays.fill(time, 0, size, channelTime());
            passing.channels(points, channelTemperature, channelScatter, time);
            add.accept(passing.rate(), passing.doubt());
        });
        passing.check(tally.sum());
        if (holds.stream().allMatch(Held::isRamp)) {
            BatchMath.keepLesser(result.parameter, passing.worstParameter(), size);
            held.add(passing.worstStress()[0]);
        }
        if (batch.draws() && batch.isNominal()) {
            plot(batch, held.build());
        }
        tally.life(result.missions);
        return result;
    }

    private static void hold(Held held, Batch batch, CreepRates rates, LifeEnding ending) {
        rates.held(held.hold().to(), batch.values(held.temperature()), held.scatter());
        if (held.tensileStrength() != null) {
            ending.limit(rates.stress(), batch.values(held.tensileStrength()));
        }
    }

    /**
     * Shows the creep stress and the temperature through the nominal mission.
     *
     * @param batch the samples; the mechanism must declare the {@linkplain LoadReport#tables tables of the loads}
     */
    public void report(Batch batch) {
        LoadPath path = history.in(batch);
        CreepStress stress = batch.isNominal() ? new CreepStress(path, multiaxial) : null;
        double[] value = new double[1];
        new LoadReport(path, batch)
                .writeHistory(
                        instant -> {
                            stress.between(instant, instant, 0, value);
                            return value[0];
                        },
                        "Creep stress");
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

    /** How many times under load there are. */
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
}
