package org.perdure.loads.mission;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Cycles;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.loads.counting.CountedCycles;

/**
 * The nominal stresses of one mission at one location: blocks, or the cycles of a history. A mechanism declares {@link
 * LoadInputs#STRESSES}, reads the loading while it prepares, and steps through its {@link #levels} in each batch.
 */
public final class Loading {
    private static final int MOST_NOMINAL_CYCLES = 50_000;
    private static final int MOST_SAMPLED_CYCLES = 1000;
    /** In seconds. */
    private static final double LONGEST_PERIOD = 60;

    private static final double LEAST_SCATTER = 0.2;
    private static final double STEEPEST_SLOPE = 10;
    private static final Diagnostic WHOLE_RANGE = Diagnostic.invalid(
            "whole-range",
            "The mission's whole range exceeds that of every block, and is not counted; add it as a block.");

    private final List<Inputs> scopes;
    /** Empty if there is a history. */
    private final List<Block> blocks;
    /** Null if there are blocks. */
    private final CountedCycles history;

    private final LinearSum fullLoad;
    private final LinearSum scatter;

    private Loading(Inputs inputs, List<Block> blocks, CountedCycles history, Supplier<LinearSum> full) {
        this(inputs, blocks, history, full, LinearSum.of(inputs, LoadInputs.SCATTER, 1));
    }

    private Loading(
            Inputs inputs, List<Block> blocks, CountedCycles history, Supplier<LinearSum> full, LinearSum scatter) {
        this.blocks = blocks;
        this.history = history;
        scopes = history == null ? blocks.stream().map(Block::scope).toList() : List.of(inputs);
        fullLoad = (history == null ? blocks.stream().anyMatch(Block::factor) : history.isFactor())
                ? full.get()
                : LinearSum.of(0);
        this.scatter = scatter;
    }

    /**
     * Reads the mission. With none, it is one cycle from zero to full load; or the location's vibration, if that has no
     * full load.
     *
     * @param inputs what the study gives
     * @return the loading
     */
    public static Loading of(Inputs inputs) {
        return read(inputs, onlyVibrates(inputs), () -> LoadInputs.fullLoad(inputs));
    }

    /**
     * Reads the mission and leaves its factors as they are, for a mechanism whose full load is more than one stress.
     *
     * @param inputs what the study gives
     * @return the loading
     */
    public static Loading unscaled(Inputs inputs) {
        Loading scaled = read(
                inputs,
                onlyVibrates(inputs),
                () -> inputs.has(CommonInputs.STRESS) ? LoadInputs.fullLoad(inputs) : LinearSum.of(1));
        return new Loading(inputs, scaled.blocks, scaled.history, () -> LinearSum.of(1));
    }

    private static boolean onlyVibrates(Inputs inputs) {
        boolean vibrates = !LoadInputs.hasPrimary(inputs)
                && (inputs.has(LoadInputs.ALTERNATING_STRESS) || inputs.has(LoadInputs.MEAN_STRESS));
        if (vibrates
                && inputs.has(LoadInputs.THERMAL_STRESS)
                && !inputs.has(LoadInputs.BLOCKS)
                && !inputs.has(LoadInputs.HISTORY)) {
            inputs.warn(
                    Diagnostic.caution(
                            "starts-not-counted",
                            "Only the vibration cycles, and not the thermal stress; to count starts too, write both as blocks."));
        }
        return vibrates;
    }

    /**
     * Reads the mission for a mechanism that finds the stress at full load in its own way.
     *
     * @param inputs what the study gives
     * @param fullLoad gives that stress, and is asked only if the mission has factors
     * @return the loading
     */
    public static Loading of(Inputs inputs, Supplier<LinearSum> fullLoad) {
        return read(inputs, false, fullLoad);
    }

    /**
     * Reads the mission. With none, it is the location's vibration if that has one.
     *
     * @param inputs what the study gives
     * @return the loading
     */
    public static Loading vibrating(Inputs inputs) {
        return read(
                inputs,
                inputs.has(LoadInputs.ALTERNATING_STRESS) || inputs.has(LoadInputs.MEAN_STRESS),
                () -> LoadInputs.fullLoad(inputs));
    }

    /**
     * Takes blocks that the mechanism has chosen or made itself.
     *
     * @param inputs what the study gives
     * @param blocks the blocks, in their order
     * @param fullLoad gives the stress at full load, and is asked only if a block has factors
     * @param scatter the factor on all stresses
     * @return the loading
     */
    public static Loading of(Inputs inputs, List<Block> blocks, Supplier<LinearSum> fullLoad, LinearSum scatter) {
        return new Loading(inputs, blocks, null, fullLoad, scatter);
    }

    private static Loading read(Inputs inputs, boolean vibrates, Supplier<LinearSum> full) {
        Loading loading = readCycles(inputs, vibrates, full);
        DisregardedLoads.fullLoadWithin(
                inputs,
                loading.nominalLeast() / loading.scatter.nominal(),
                loading.nominalGreatest() / loading.scatter.nominal());
        if (loading.scatter.nominal() < LEAST_SCATTER) {
            inputs.warn(
                    Diagnostic.invalid(
                            "stress-too-small",
                            "The mission's scatter is a factor on its stresses, and leaves under a fifth of them; give it a mean of 1."));
        }
        DisregardedLoads.coolHolds(inputs, loading.scopes());
        return loading;
    }

    private static Loading readCycles(Inputs inputs, boolean vibrates, Supplier<LinearSum> full) {
        if (inputs.has(LoadInputs.HISTORY)) {
            if (inputs.has(LoadInputs.BLOCKS)) {
                inputs.refuse(LoadInputs.HISTORY, "a mission has blocks or a history, not both");
            }
            // The platform makes its cycles with this class.
            return new Loading(inputs, List.of(), (CountedCycles) inputs.cycles(LoadInputs.HISTORY), full);
        }
        if (!inputs.has(LoadInputs.BLOCKS)) {
            if (vibrates) {
                checkPeriod(inputs);
            }
            inputs.rule(
                    vibrates
                            ? "a mission is one cycle of the vibration"
                            : "a mission is one cycle from zero to full load");
            return new Loading(
                    inputs, List.of(vibrates ? Block.vibration(inputs, true) : Block.zeroToFull(inputs)), null, full);
        }
        Loading loading = new Loading(
                inputs,
                inputs.items(LoadInputs.BLOCKS).stream()
                        .map(item -> Block.read(item, false))
                        .toList(),
                null,
                full);
        loading.checkWholeRange(inputs);
        return loading;
    }

    /** A day's duration would make one cycle of a vibration last a day. */
    private static void checkPeriod(Inputs inputs) {
        if (inputs.has(CommonInputs.DURATION) && inputs.constant(CommonInputs.DURATION) > LONGEST_PERIOD) {
            String advice =
                    "is taken as one cycle of the location's vibration; give the vibration's period, or write a mission's cycles as a block";
            if (inputs.asksForLife()) {
                inputs.refuse(CommonInputs.DURATION, "it " + advice);
            } else {
                inputs.warn(Diagnostic.caution("duration-as-period", "The mission's duration " + advice + "."));
            }
        }
    }

    private double nominal(Block block, LinearSum end) {
        return end.nominal() * scatter.nominal() * (block.factor() ? fullLoad.nominal() : 1);
    }

    /** The cycle from the least to the greatest load is slight if it adds under a tenth on the steepest usual curve. */
    private void checkWholeRange(Inputs inputs) {
        DoubleSummaryStatistics ends = nominalEnds().summaryStatistics();
        ToDoubleFunction<Block> share = block ->
                Math.abs(nominal(block, block.max()) - nominal(block, block.min())) / (ends.getMax() - ends.getMin());
        if (blocks.size() > 1 && blocks.stream().allMatch(block -> share.applyAsDouble(block) < 1 - 1e-9)) {
            double others = blocks.stream()
                    .mapToDouble(
                            block -> block.count().nominal() * Math.pow(share.applyAsDouble(block), STEEPEST_SLOPE))
                    .sum();
            inputs.warn(others >= 10 ? WHOLE_RANGE.atMost(Diagnostic.Kind.CAUTION) : WHOLE_RANGE);
        }
    }

    /**
     * Takes the thermal stress out of the cycles, during preparation.
     *
     * @param inputs what the study gives
     * @param primaryLoad gives the stress that the factors multiply
     * @return the same cycles of the primary stress
     */
    public Loading primary(Inputs inputs, Supplier<LinearSum> primaryLoad) {
        boolean vibrates = !inputs.has(LoadInputs.BLOCKS)
                && blocks.size() == 1
                && !blocks.get(0).factor();
        return new Loading(
                inputs, vibrates ? List.of(Block.vibration(inputs, false)) : blocks, history, primaryLoad, scatter);
    }

    /** {@return where to read the material at each temperature: one scope for each block, or one for a history} */
    public List<Inputs> scopes() {
        return scopes;
    }

    /**
     * Gives the stress at a block's greatest load.
     *
     * @param block its place among the blocks
     * @return the stress; empty if it differs from sample to sample
     */
    public OptionalDouble fixedMax(int block) {
        Block chosen = blocks.get(block);
        return chosen.max().isFixed() && scatter.isFixed() && (!chosen.factor() || fullLoad.isFixed())
                ? OptionalDouble.of(nominal(chosen, chosen.max()))
                : OptionalDouble.empty();
    }

    /**
     * Tells how loads are written.
     *
     * @param scope a place among the {@link #scopes}
     * @return whether they are factors on the full load, and not stresses
     */
    public boolean isFactor(int scope) {
        return history == null ? blocks.get(scope).factor() : history.isFactor();
    }

    /** {@return the factor on all of the mission's loads} */
    public LinearSum scatter() {
        return scatter;
    }

    /** {@return the least load of the nominal run} */
    public double nominalLeast() {
        return nominalEnds().min().orElse(0);
    }

    /** {@return the greatest load of the nominal run} */
    public double nominalGreatest() {
        return nominalEnds().max().orElse(0);
    }

    private DoubleStream nominalEnds() {
        if (history == null) {
            return blocks.stream()
                    .flatMapToDouble(
                            block -> DoubleStream.of(nominal(block, block.min()), nominal(block, block.max())));
        }
        Cycles extremes = history.extremes();
        return IntStream.range(0, extremes.size())
                .boxed()
                .flatMapToDouble(k -> DoubleStream.of(extremes.start(k), extremes.end(k)))
                .map(end -> end * scatter.nominal());
    }

    /** {@return the blocks; none if there is a history} */
    public List<Block> blocks() {
        return blocks;
    }

    /** {@return all cycles of the history, if there is one} */
    public Optional<Cycles> history() {
        return Optional.ofNullable(history);
    }

    /**
     * Records in the result how far a long history is thinned. Call it if you use {@link #levels} or {@link #cycles}.
     *
     * @param inputs what the study gives
     */
    public void recordThinning(Inputs inputs) {
        if (history != null && history.size() > MOST_SAMPLED_CYCLES) {
            inputs.rule("the history is thinned to "
                    + history.thinned(MOST_SAMPLED_CYCLES).size() + " weighted cycles for random samples, and "
                    + (history.size() > MOST_NOMINAL_CYCLES
                            ? "to " + history.thinned(MOST_NOMINAL_CYCLES).size() + " for"
                            : "is whole in")
                    + " the nominal run");
        }
    }

    /**
     * Starts a pass through the mission, in its order.
     *
     * @param batch the samples
     * @return the pass, before its first level
     */
    public Levels levels(Batch batch) {
        return levels(batch, history == null ? null : cycles(batch));
    }

    /**
     * Gives the history, which the mission must have.
     *
     * @param batch the samples
     * @return its cycles, thinned as far as this batch needs
     */
    public Cycles cycles(Batch batch) {
        return history.thinned(batch.isNominal() ? MOST_NOMINAL_CYCLES : MOST_SAMPLED_CYCLES);
    }

    private Levels levels(Batch batch, Cycles cycles) {
        return new Levels(batch, blocks, cycles, scatter.values(batch), fullLoad.values(batch));
    }

    /**
     * Starts a pass through the blocks, or through only those cycles of a history that hold its extremes.
     *
     * @param batch the samples
     * @return the pass, before its first level
     */
    public Levels extremes(Batch batch) {
        return levels(batch, history == null ? null : history.extremes());
    }
}
