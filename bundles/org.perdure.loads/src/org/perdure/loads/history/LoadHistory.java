package org.perdure.loads.history;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Cycles;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.loads.mission.LoadInputs;

/**
 * The loads of one mission at one place, in time order: a sum of unit loads, each times a factor that varies in time
 * and a scatter that varies by sample, with the temperature at each instant. A location and a node are the same to it.
 *
 * <p>A mechanism declares {@link LoadInputs#STRESSES}, reads the history while it prepares, and follows it {@linkplain
 * #in in} each batch. Many threads may share it.
 */
public final class LoadHistory {
    private final Timeline timeline;
    private final int residual;
    private final PlaneUse planeUse;
    private final DoubleSummaryStatistics nominal;
    private final boolean steady;
    private final boolean stresses;
    private final boolean countsShear;
    private final boolean directsPlain;
    private final Temperatures temperatures;
    private final Counting counting;
    private final ChannelStatistics statistics;
    private final ChannelPoints channelPoints;
    private final Shortlists shortlists = new Shortlists();

    /** Null where no plane is needed. */
    private final List<LinearSum> normal;

    LoadHistory(
            Inputs inputs,
            Timeline timeline,
            int residual,
            PlaneUse planeUse,
            DoubleSummaryStatistics nominal,
            boolean steady) {
        this.timeline = timeline;
        this.residual = residual;
        this.planeUse = planeUse;
        this.nominal = nominal;
        this.steady = steady;
        stresses = timeline.hasMultiples(false);
        countsShear = timeline.isMultiaxial()
                && planeUse == PlaneUse.NORMAL
                && inputs.loadSources().countsShear();
        temperatures = new Temperatures(inputs, timeline);
        counting = new Counting(timeline);
        channelPoints = timeline.hasChannels() ? new ChannelPoints(timeline) : null;
        statistics = new ChannelStatistics(timeline);
        directsPlain = planeUse != PlaneUse.NORMAL || !inputs.isMap() && timeline.leadingTensor() < 0;
        stateDirection(inputs);
        normal = planeUse == PlaneUse.SHEAR || planeUse != PlaneUse.NONE && timeline.isMultiaxial()
                ? inputs.loadSources()
                        .criticalPlane(new StartingPlanes(timeline, statistics, residual, planeUse, directsPlain))
                : null;
    }

    private void stateDirection(Inputs inputs) {
        boolean mixed = timeline.isMultiaxial()
                && timeline.loads().stream().anyMatch(load -> !load.isTensor() && !load.isNothing());
        if (!mixed || !directsPlain) {
            return;
        }
        if (timeline.leadingTensor() >= 0) {
            inputs.rule("a plain stress acts along the largest principal stress of the full load");
        } else if (inputs.isMap()) {
            inputs.refuse(
                    CommonInputs.STRESS,
                    "a plain stress has no direction beside the results' unit loads; take it from a step of the results");
        } else {
            inputs.rule("a plain stress acts along x");
        }
    }

    /**
     * Reads the history for a mechanism of the normal stress, with no residual stress.
     *
     * @param inputs what the study gives
     * @return the history
     */
    public static LoadHistory of(Inputs inputs) {
        return reader(inputs).read();
    }

    /**
     * Starts to read a history with further choices.
     *
     * @param inputs what the study gives
     * @return the reader
     */
    public static LoadHistoryReader reader(Inputs inputs) {
        return new LoadHistoryReader(inputs);
    }

    /**
     * Follows the history in some samples.
     *
     * @param batch the samples
     * @return their loads
     */
    public LoadPath in(Batch batch) {
        return new LoadPath(this, batch, any -> 1);
    }

    /** {@return where to read the material during preparation; read its values from {@link Levels#material}} */
    public Inputs material() {
        return temperatures.span().inputs();
    }

    /** {@return whether anything that was read from the {@link #material} differs between instants; ask only after preparation} */
    public boolean dependsOnTemperature() {
        return temperatures.matter();
    }

    /** {@return the instants by their temperatures, for checks of strength} */
    public List<LoadGroup> groups() {
        return timeline.groups();
    }

    /** {@return the unit loads} */
    public List<UnitLoad> unitLoads() {
        return timeline.loads();
    }

    /** {@return the place of the residual stress among the unit loads, if one is given and was asked for} */
    public OptionalInt residual() {
        return residual < 0 || timeline.loads().get(residual).isNothing()
                ? OptionalInt.empty()
                : OptionalInt.of(residual);
    }

    /** {@return the instant of the full load, if the history uses one} */
    public OptionalInt fullLoad() {
        return timeline.fullLoad() < 0 ? OptionalInt.empty() : OptionalInt.of(timeline.fullLoad());
    }

    /** {@return the instants whose primary loads an overspeed raises: the full load and the channels, or with neither all} */
    public List<LoadGroup> atOverspeed() {
        Stream<LoadGroup> full = fullLoad().stream()
                .mapToObj(instant ->
                        new LoadGroup("", timeline.instants().get(instant).scope(), false, new int[] {instant}));
        return Stream.concat(
                        full,
                        groups().stream()
                                .filter(group ->
                                        group.isOfChannels() || fullLoad().isEmpty() && !timeline.hasChannels()))
                .toList();
    }

    /** {@return the times under load that blocks and steps give, if they were {@linkplain LoadHistoryReader#withHolds asked for}} */
    public List<Hold> holds() {
        return timeline.holds();
    }

    /** {@return whether no times are given, so that the one hold stands for a second at the full load} */
    public boolean isSteady() {
        return steady;
    }

    /** {@return whether any unit load is a tensor} */
    public boolean isMultiaxial() {
        return timeline.isMultiaxial();
    }

    /** {@return whether each counted instant is a multiple of one load, so that every response to it has the same cycles} */
    public boolean isProportional() {
        return counting.isProportional();
    }

    /** {@return the instant of which those of a proportional history are multiples; empty if they are all zero} */
    public OptionalInt unitInstant() {
        return hasStresses() ? OptionalInt.of(timeline.unitStress()) : fullLoad();
    }

    /** {@return whether any block, or the mission's {@code history}, is written as factors on the full load} */
    public boolean hasFactors() {
        return timeline.hasMultiples(true);
    }

    /** {@return whether any is written as stresses} */
    public boolean hasStresses() {
        return stresses;
    }

    /** {@return whether any instant has a factor that differs between samples} */
    public boolean hasRandomFactors() {
        return timeline.instants().stream()
                .flatMap(instant -> instant.terms().stream())
                .anyMatch(term -> Double.isNaN(term.fixed()));
    }

    /** {@return the points of the mission's channels, if it has any} */
    public Optional<ChannelPoints> channels() {
        return Optional.ofNullable(channelPoints);
    }

    /** {@return the factor on all of the mission's loads} */
    public LinearSum scatter() {
        return timeline.scatter();
    }

    /** {@return the cycles of the mission's {@code history}, without any that pass through steps} */
    public Optional<Cycles> spectrum() {
        return timeline.spectrum().map(Cycles.class::cast);
    }

    /** {@return whether the spectrum holds all cycles} */
    public boolean isOnlySpectrum() {
        return timeline.spectrum().isPresent() && timeline.sequence().isEmpty();
    }

    /** {@return the least nominal stress of the blocks, the steps and the spectrum, before any scatter; a tensor counts as 1} */
    public double nominalLeast() {
        return nominal.getCount() == 0 ? 0 : nominal.getMin();
    }

    /** {@return the greatest, likewise} */
    public double nominalGreatest() {
        return nominal.getCount() == 0 ? 0 : nominal.getMax();
    }

    /**
     * Tells whether a unit load can change its sign.
     *
     * @param load its place among the {@link #unitLoads}
     * @return whether it has a factor below zero, or a channel
     */
    public boolean reverses(int load) {
        return IntStream.range(0, timeline.instants().size())
                .anyMatch(instant -> timeline.instants().get(instant).terms().stream()
                        .anyMatch(term ->
                                term.load() == load && (term.factor().nominal() < 0 || channelReverses(instant))));
    }

    private boolean channelReverses(int instant) {
        Points points = timeline.points();
        return IntStream.range(0, points.units().length)
                .anyMatch(k -> points.units()[k] == instant
                        && DoubleStream.of(points.factors()[k]).anyMatch(factor -> factor < 0));
    }

    /**
     * Records in the result how far a long history is thinned. Call it if you use {@link Levels}.
     *
     * @param inputs what the study gives
     */
    public void recordThinning(Inputs inputs) {
        timeline.spectrum().flatMap(SpectrumCycles::thinning).ifPresent(inputs::rule);
        if (timeline.points().size() > Counting.MOST_RECOUNTED) {
            inputs.rule(LongChannels.RULE);
        }
    }

    /**
     * Gives the stress of an instant, during preparation.
     *
     * @param instant a written one, as in a {@link Hold}
     * @return the stress, without the residual one; empty if it is multiaxial, or differs between samples
     */
    public OptionalDouble fixedStress(int instant) {
        double sum = 0;
        for (Instant.Term term : timeline.instants().get(instant).terms()) {
            UnitLoad load = timeline.loads().get(term.load());
            sum += load.isTensor() || !load.components().get(0).isFixed()
                    ? Double.NaN
                    : term.fixed() * load.components().get(0).nominal();
        }
        return Double.isNaN(sum) || !scatter().isFixed()
                ? OptionalDouble.empty()
                : OptionalDouble.of(sum * scatter().nominal());
    }

    /** Whether the blocks are counted already, and none of them reaches from the least load to the greatest. */
    boolean lacksWholeRange() {
        ToDoubleFunction<Integer> level = instant -> timeline.instants()
                .get(instant)
                .multiple()
                .map(own -> own.level().nominal())
                .orElse(0.0);
        if (timeline.joined() || !isProportional()) {
            return false;
        }
        DoubleSummaryStatistics all = timeline.sequence().stream()
                .flatMapToInt(run -> IntStream.of(run.instants()))
                .boxed()
                .mapToDouble(level)
                .summaryStatistics();
        return timeline.sequence().stream()
                .noneMatch(
                        run -> Math.abs(level.applyAsDouble(run.instants()[1]) - level.applyAsDouble(run.instants()[0]))
                                >= (1 - 1e-9) * (all.getMax() - all.getMin()));
    }

    Timeline timeline() {
        return timeline;
    }

    Temperatures temperatures() {
        return temperatures;
    }

    Counting counting() {
        return counting;
    }

    Shortlists shortlists() {
        return shortlists;
    }

    List<LinearSum> normal() {
        return normal;
    }

    /** Whether a plain stress has a direction. Otherwise it acts across whichever plane is assessed. */
    boolean directsPlainStresses() {
        return directsPlain && normal != null;
    }

    PlaneUse planeUse() {
        return planeUse;
    }

    boolean countsShear() {
        return countsShear;
    }

    ChannelStatistics statistics() {
        return statistics;
    }
}
