package org.perdure.loads.mission;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Cycles;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.batch.LinearSum;
import org.perdure.loads.counting.CountedCycles;

/** The nominal stresses of one mission at one location: blocks, or the cycles of a history. */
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

    /** With no mission, one cycle from zero to full load; or the location's vibration, if it has no full load. */
    public static Loading of(Inputs inputs) {
        return read(inputs, onlyVibrates(inputs), () -> LoadInputs.fullLoad(inputs));
    }

    /** The same with factors left as they are, for a mechanism whose full load is more than one stress. */
    public static Loading unscaled(Inputs inputs) {
        Loading scaled = read(
                inputs,
                onlyVibrates(inputs),
                () -> inputs.has(CommonInputs.STRESS) ? LoadInputs.fullLoad(inputs) : LinearSum.of(1));
        return new Loading(inputs, scaled.blocks, scaled.history, () -> LinearSum.of(1));
    }

    /** One cycle of the factor from 0 to 1, for a mechanism that counts cycles of its own. */
    public static Loading unitCycle(Inputs inputs) {
        return new Loading(inputs, List.of(Block.zeroToFull(inputs)), null, () -> LinearSum.of(1));
    }

    private static boolean onlyVibrates(Inputs inputs) {
        boolean vibrates = !inputs.has(CommonInputs.STRESS)
                && !inputs.has(LoadInputs.BENDING_STRESS)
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

    /** For a mechanism that finds the stress at full load in its own way. */
    public static Loading of(Inputs inputs, Supplier<LinearSum> fullLoad) {
        return read(inputs, false, fullLoad);
    }

    /** With no mission, the location's vibration if it has one. */
    public static Loading vibrating(Inputs inputs) {
        return read(
                inputs,
                inputs.has(LoadInputs.ALTERNATING_STRESS) || inputs.has(LoadInputs.MEAN_STRESS),
                () -> LoadInputs.fullLoad(inputs));
    }

    /** The blocks that have a hold time; with no mission, the full load. */
    public static Loading holding(Inputs inputs) {
        List<Block> held = !inputs.has(LoadInputs.BLOCKS)
                ? List.of(Block.zeroToFull(inputs))
                : inputs.items(LoadInputs.BLOCKS).stream()
                        .filter(item -> item.has(LoadInputs.HOLD_TIME))
                        .map(item -> Block.read(item, true))
                        .toList();
        return new Loading(inputs, held, null, () -> LoadInputs.fullLoad(inputs));
    }

    /** The loaded blocks that pass a test, held or not. */
    public static Loading passing(Inputs inputs, Predicate<Inputs> wanted) {
        List<Block> passed = !inputs.has(LoadInputs.BLOCKS)
                ? List.of()
                : inputs.items(LoadInputs.BLOCKS).stream()
                        .filter(item -> item.has(LoadInputs.MAX_STRESS) || item.has(LoadInputs.MAX_FACTOR))
                        .filter(wanted)
                        .map(item -> Block.read(item, true))
                        .toList();
        return new Loading(inputs, passed, null, () -> LoadInputs.fullLoad(inputs));
    }

    /** Cycles outside the mission, which its scatter does not reach. Each item rises from zero to its stress, or else to its factor. */
    public static Loading fromRest(Inputs inputs, List<Inputs> items, Input count, Input factor, Input stress) {
        List<Block> risen = items.stream()
                .map(item -> new Block(
                        item,
                        LinearSum.of(item.column(count)),
                        LinearSum.of(0),
                        LinearSum.of(item.column(item.has(stress) ? stress : factor)),
                        !item.has(stress)))
                .toList();
        return new Loading(inputs, risen, null, () -> LoadInputs.fullLoad(inputs), LinearSum.of(1));
    }

    private static Loading read(Inputs inputs, boolean vibrates, Supplier<LinearSum> full) {
        Loading loading = readCycles(inputs, vibrates, full);
        IdleLoads.fullLoadWithin(
                inputs,
                loading.nominalLeast() / loading.scatter.nominal(),
                loading.nominalGreatest() / loading.scatter.nominal());
        if (loading.scatter.nominal() < LEAST_SCATTER) {
            inputs.warn(
                    Diagnostic.invalid(
                            "stress-too-small",
                            "The mission's scatter is a factor on its stresses, and leaves under a fifth of them; give it a mean of 1."));
        }
        IdleLoads.coolHolds(inputs, loading.scopes());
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

    /** The same cycles with no thermal stress, and with their factors on this primary load; during preparation only. */
    public Loading primary(Inputs inputs, Supplier<LinearSum> primaryLoad) {
        boolean vibrates = !inputs.has(LoadInputs.BLOCKS)
                && blocks.size() == 1
                && !blocks.get(0).factor();
        return new Loading(
                inputs, vibrates ? List.of(Block.vibration(inputs, false)) : blocks, history, primaryLoad, scatter);
    }

    /** Where to read material properties: one scope for each block, or one for a history. */
    public List<Inputs> scopes() {
        return scopes;
    }

    /** The stress at the greatest load of a block, if it is the same in every sample. */
    public OptionalDouble fixedMax(int block) {
        Block chosen = blocks.get(block);
        return chosen.max().isFixed() && scatter.isFixed() && (!chosen.factor() || fullLoad.isFixed())
                ? OptionalDouble.of(nominal(chosen, chosen.max()))
                : OptionalDouble.empty();
    }

    /** Whether the loads of a scope are factors on the full load, and not stresses. */
    public boolean isFactor(int scope) {
        return history == null ? blocks.get(scope).factor() : history.isFactor();
    }

    /** The factor on all of the mission's loads. */
    public LinearSum scatter() {
        return scatter;
    }

    /** The least load of the nominal run. */
    public double nominalLeast() {
        return nominalEnds().min().orElse(0);
    }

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

    public boolean hasRandomLeast() {
        return blocks.stream()
                .anyMatch(block -> !block.min().isFixed() || !block.max().isFixed());
    }

    public double nominalCount(int block) {
        return blocks.get(block).count().nominal();
    }

    /** The whole history, if there is one. */
    public Optional<CountedCycles> history() {
        return Optional.ofNullable(history);
    }

    /** Call this if {@link #levels} will be used, so that the result tells of what it leaves out. */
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

    /** Steps through the mission in order. */
    public Levels levels(Batch batch) {
        return levels(batch, history == null ? null : cycles(batch));
    }

    /** The history, thinned as far as this batch needs. */
    public Cycles cycles(Batch batch) {
        return history.thinned(batch.isNominal() ? MOST_NOMINAL_CYCLES : MOST_SAMPLED_CYCLES);
    }

    private Levels levels(Batch batch, Cycles cycles) {
        return new Levels(batch, blocks, cycles, scatter.values(batch), fullLoad.values(batch));
    }

    /** Steps through the blocks, or through only those cycles of a history that hold its extremes. */
    public Levels extremes(Batch batch) {
        return levels(batch, history == null ? null : history.extremes());
    }
}
