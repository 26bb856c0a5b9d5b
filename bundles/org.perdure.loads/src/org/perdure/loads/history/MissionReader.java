package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.mission.Block;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.tensor.Tensor;

/** Puts a mission's blocks, history or channels and the steps of its start-up into one sequence. */
final class MissionReader {
    /** A cycle is a start if it comes this near to rest and to the full load, as a share of that. */
    private static final double NEAR = 0.1;

    private static final double PART_LOAD = 0.5;
    private static final LinearSum ONE = LinearSum.of(1);

    private final Inputs inputs;
    private final LoadHistoryReader options;
    private final Instants instants;
    private final Steps steps;
    private final boolean countsSteps;
    private final boolean stepsAreTheLoad;
    private final boolean vibrates;
    private final List<Run> sequence = new ArrayList<>();
    private final List<Hold> holds = new ArrayList<>();
    private final List<LoadGroup> furtherGroups = new ArrayList<>();
    private final Map<Object, List<Integer>> alike = new LinkedHashMap<>();
    private Points points = Points.NONE;
    private CountedCycles spectrum;
    private ChannelLoads channels;
    private boolean hasStart;
    private boolean risesPartly;

    MissionReader(Inputs inputs, LoadHistoryReader options, Instants instants) {
        this.inputs = inputs;
        this.options = options;
        this.instants = instants;
        steps = new Steps(inputs, instants);
        stepsAreTheLoad = inputs.loadSources().lacksFullLoad();
        vibrates = !options.onlyPeaks() && inputs.loadSources().hasVibration();
        countsSteps = inputs.flag(LoadInputs.COUNT_STARTUP) && !steps.isEmpty();
        if (stepsAreTheLoad && !countsSteps) {
            inputs.refuse(
                    LoadInputs.COUNT_STARTUP,
                    "the results name no 'stress', so their steps are the whole load; name the step of the full load, or remove this key");
        }
    }

    /** The blocks are null unless the mechanism has made its own. */
    Timeline read(List<Block> ownBlocks, LinearSum scatter) {
        if (ownBlocks != null) {
            readBlocks(ownBlocks);
        } else {
            readMission();
        }
        if (countsSteps && !hasStart && ownBlocks == null) {
            inputs.rule("each mission begins with one pass from rest through the steps");
            addStart(instants.rest(), ONE, true, ONE, inputs, 0);
        }
        if (vibrates && ownBlocks == null) {
            addVibration();
        }
        if (!steps.isEmpty()) {
            inputs.rule(
                    countsSteps
                            ? "a rise from rest to the full load passes through the steps"
                            : "the steps must be borne, but make no cycles");
        }
        if (risesPartly) {
            inputs.warn(
                    Diagnostic.caution(
                            "part-load-start",
                            "Some cycles rise from rest to under 90 % of the full load, so they do not pass through the steps; if they are starts, write them up to the full load."));
        }
        boolean overspeeds = ownBlocks == null
                && inputs.has(LoadInputs.OVERSPEED)
                && (instants.hasPrimary() || options.needsFullLoad() && channels == null);
        int fullLoad = overspeeds || instants.readsFullLoad() ? instants.multiple("full load", ONE, true, inputs) : -1;
        int unitStress = instants.readsStresses() ? instants.multiple("unit stress", ONE, false, inputs) : -1;
        List<LoadGroup> groups = groups();
        if (channels != null) {
            sequence.add(channels.run());
        }
        return new Timeline(
                instants.loads(),
                instants.all(),
                sequence,
                ownBlocks == null && !inputs.flag(LoadInputs.COUNTED),
                points,
                Optional.ofNullable(spectrum),
                groups,
                holds,
                fullLoad,
                unitStress,
                scatter,
                channels == null ? List.of() : channels.names(),
                channels == null ? List.of() : channels.ownLoads(),
                channels == null ? new double[0] : channels.times(),
                clock());
    }

    private void readMission() {
        Optional<LoadSources.Channels> given = inputs.loadSources().channels();
        if (inputs.has(LoadInputs.HISTORY) && inputs.has(LoadInputs.BLOCKS)) {
            inputs.refuse(LoadInputs.HISTORY, "a mission has blocks or a history, not both");
        }
        if (given.isPresent()) {
            channels = new ChannelLoads(inputs, instants, given.get());
            points = channels.points();
            if ((options.onlyPeaks() || options.withTimes()) && channels.endEarly()) {
                inputs.warn(
                        Diagnostic.invalid(
                                "uncounted-load",
                                "The channels end under load before the mission's duration does, and the time that is left does no damage; carry them on to its end, or end them at rest."));
            }
            double starts = countsSteps ? channels.rises(NEAR, 1 - NEAR) : 0;
            if (starts > 1) {
                inputs.rule("each start in the stress channel adds a pass from rest through the steps");
                addStart(instants.rest(), ONE, true, LinearSum.of(starts), inputs, 0);
            }
        } else if (inputs.has(LoadInputs.HISTORY)) {
            // The platform makes its cycles with this class.
            readHistory((CountedCycles) inputs.cycles(LoadInputs.HISTORY));
        } else if (inputs.has(LoadInputs.BLOCKS)) {
            readBlocks(inputs.items(LoadInputs.BLOCKS).stream()
                    .filter(item -> !options.onlyPeaks() || Block.hasPeak(item))
                    .map(item -> Block.read(item, options.onlyPeaks()))
                    .map(block -> options.withTimes() ? block.withHold() : block)
                    .toList());
        } else if (inputs.loadSources().hasChannels()) {
            // The platform has reported why the channels cannot be read.
            addBlock(instants.rest(), instants.rest(), ONE, inputs, List.of());
        } else if (!vibrates && options.vibrates(instants)) {
            readAlternatingStress();
        } else if (!vibrates || instants.hasFullLoad()) {
            readOneCycle();
        }
    }

    private void addVibration() {
        if (stepsAreTheLoad || !instants.hasFullLoad() && (!sequence.isEmpty() || channels != null)) {
            inputs.refuse(CommonInputs.STRESS, "a vibration stands on the full load, so give that as the 'stress'");
        }
        if (inputs.loadSources().vibrations().stream()
                .anyMatch(load -> load.time().isEmpty())) {
            inputs.warn(
                    Diagnostic.caution(
                            "endless-vibration",
                            "A vibration has no time, so it is taken to go on without end, and any damage from it ends the life at once; give its time, or the mission's duration."));
        }
        VibrationRuns vibration = new VibrationRuns(inputs, instants, VibrationRuns.ENDLESS);
        sequence.addAll(vibration.runs());
        furtherGroups.addAll(vibration.groups());
    }

    private void readOneCycle() {
        if (!options.onlyPeaks() && !countsSteps) {
            inputs.rule("a mission is one cycle from zero to full load");
        }
        readBlocks(List.of(Block.zeroToFull(inputs)));
        if (options.onlyPeaks() && !hasTimedSteps()) {
            int held = instants.multiple("full load", ONE, true, inputs);
            holds.clear();
            holds.add(new Hold(held, held, inputs, inputs, ONE, ONE));
        } else if (options.onlyPeaks() || options.withTimes() && hasTimedSteps()) {
            steps.spareTime(sequence.get(0).instants()).ifPresent(holds::add);
        } else if (options.withTimes() && inputs.has(CommonInputs.DURATION)) {
            int[] way = sequence.get(0).instants();
            int held = stepsAreTheLoad ? way[way.length - 1] : instants.multiple("full load", ONE, true, inputs);
            Inputs scope = Objects.requireNonNullElse(instants.all().get(held).scope(), inputs);
            inputs.rule("the full load is held for the mission's whole duration");
            holds.add(new Hold(held, held, scope, scope, ONE, LinearSum.of(inputs.constant(CommonInputs.DURATION))));
        }
    }

    private void readAlternatingStress() {
        inputs.rule("a mission is one cycle of the vibration");
        List<Instant.Term> mean = new ArrayList<>();
        if (inputs.has(LoadInputs.MEAN_STRESS)) {
            mean.add(new Instant.Term(instants.unitStress(), LinearSum.of(inputs.column(LoadInputs.MEAN_STRESS))));
        } else if (instants.hasPrimary()) {
            mean.addAll(instants.fullLoad(ONE).subList(0, 2));
        }
        mean.add(new Instant.Term(instants.part(UnitLoad.Kind.THERMAL), ONE));
        Column amplitude = inputs.column(LoadInputs.ALTERNATING_STRESS);
        int[] ends = IntStream.of(-1, 1)
                .map(sign -> instants.add(
                        "vibration",
                        Stream.concat(
                                        mean.stream(),
                                        Stream.of(new Instant.Term(
                                                instants.unitStress(),
                                                LinearSum.of(0).plus(sign, amplitude))))
                                .toList(),
                        inputs))
                .toArray();
        addBlock(ends[0], ends[1], ONE, inputs, List.of());
    }

    private void readBlocks(List<Block> blocks) {
        double greatest = blocks.stream()
                .filter(block -> !block.factor())
                .mapToDouble(block -> block.max().nominal())
                .max()
                .orElse(0);
        for (int k = 0; k < blocks.size(); k++) {
            Block block = blocks.get(k);
            String name = "block " + (k + 1);
            int min = instants.multiple(name, block.min(), block.factor(), block.scope());
            int max;
            if (isStart(block.min().nominal(), block.max().nominal(), block.factor(), greatest)) {
                // Rest has no temperature, unless the block gives it one.
                int start = block.min().isFixed() && block.min().nominal() == 0 ? instants.rest() : min;
                max = addStart(start, block.max(), block.factor(), block.count(), block.scope(), sequence.size());
            } else {
                max = instants.multiple(name, block.max(), block.factor(), block.scope());
                addBlock(min, max, block.count(), block.scope(), List.of(block.factor()));
            }
            if (block.hold().isPresent()) {
                int held = max < 0 ? instants.multiple(name, block.max(), block.factor(), block.scope()) : max;
                holds.add(new Hold(
                        held,
                        held,
                        block.scope(),
                        block.scope(),
                        block.count(),
                        block.hold().get()));
            }
        }
    }

    /** Stresses are measured against the location's full load, or with none against the mission's greatest. */
    private boolean isStart(double min, double max, boolean isFactor, double greatest) {
        if (!countsSteps) {
            return false;
        }
        double full = isFactor ? 1 : nominalFullLoad(inputs).orElse(greatest);
        boolean fromRest = Math.min(min / full, max / full) <= NEAR;
        double peak = Math.max(min / full, max / full);
        risesPartly |= fromRest && peak > PART_LOAD && peak < 1 - NEAR;
        return fromRest && peak >= 1 - NEAR;
    }

    static OptionalDouble nominalFullLoad(Inputs inputs) {
        if (LoadInputs.hasTensor(inputs) && !LoadInputs.hasPrimary(inputs)) {
            List<LinearSum> components = LoadInputs.tensor(inputs);
            Tensor stress = Tensor.of(k -> components.get(k).nominal());
            return OptionalDouble.of(stress.normal(Tensors.mainAxis(stress)));
        }
        return DoubleStream.of(inputs.nominal(CommonInputs.STRESS))
                .filter(Double::isFinite)
                .findFirst();
    }

    /** Gives the instant of the peak, or −1 if the steps are the whole cycle. */
    private int addStart(int start, LinearSum max, boolean isFactor, LinearSum count, Inputs scope, int place) {
        boolean onlySteps = isFactor
                && (stepsAreTheLoad
                        ? !inputs.has(LoadInputs.STARTUP)
                        : !instants.hasFullLoad() && !instants.readsFullLoad());
        int peak = onlySteps
                ? -1
                : instants.multiple(scope.equals(inputs) ? "full load" : "block " + (place + 1), max, isFactor, scope);
        int known = instants.all().size();
        int[] way = onlySteps ? steps.scaled(start, max) : steps.through(start, peak);
        IntStream.range(known, instants.all().size())
                .forEach(scaled -> furtherGroups.add(Steps.group(instants, scaled)));
        if (onlySteps) {
            furtherGroups.add(
                    new LoadGroup(Instants.REST, instants.all().get(way[1]).scope(), true, new int[] {start}));
        } else {
            gather(peak, scope, List.of(isFactor));
            gather(start, scope, List.of(isFactor));
        }
        sequence.add(place, new Run(way, count, false));
        if (options.onlyPeaks() || options.withTimes() && steps.haveStatedTimes()) {
            holds.addAll(steps.ramps(count));
        }
        hasStart = true;
        return peak;
    }

    private void addBlock(int min, int max, LinearSum count, Inputs scope, List<Object> kind) {
        sequence.add(new Run(new int[] {min, max}, count, true));
        gather(min, scope, kind);
        gather(max, scope, kind);
    }

    private void gather(int instant, Inputs scope, List<Object> kind) {
        Column own = scope.has(LoadInputs.TEMPERATURE) ? scope.column(LoadInputs.TEMPERATURE) : null;
        Object temperature = own == null ? "location" : own.isFixed() ? Double.valueOf(own.nominal()) : own;
        alike.computeIfAbsent(List.of(temperature, kind), key -> new ArrayList<>())
                .add(instant);
    }

    /** The history's starts, or else its largest cycle, go into the sequence, so that the steps join them. */
    private void readHistory(CountedCycles cycles) {
        boolean isFactor = cycles.isFactor();
        IntToDoubleFunction low = k -> Math.min(cycles.start(k), cycles.end(k));
        IntToDoubleFunction high = k -> Math.max(cycles.start(k), cycles.end(k));
        int[] extremes = cycles.extremeIndexes();
        double greatest = high.applyAsDouble(extremes[0]);
        int least = instants.multiple("history", LinearSum.of(low.applyAsDouble(extremes[1])), isFactor, inputs);
        int most = instants.multiple("history", LinearSum.of(greatest), isFactor, inputs);
        points = new Points(
                new double[1][0], new int[] {instants.multiple("history", ONE, isFactor, inputs)}, -1, new double[0]);
        spectrum = cycles;
        IntPredicate isStart = k -> isStart(low.applyAsDouble(k), high.applyAsDouble(k), isFactor, greatest);
        double starts = countsSteps
                ? IntStream.range(0, cycles.size())
                        .filter(isStart)
                        .mapToDouble(cycles::count)
                        .sum()
                : 0;
        if (starts > 0) {
            addStart(least, LinearSum.of(greatest), isFactor, LinearSum.of(starts), inputs, 0);
            spectrum = cycles.without(isStart);
        } else if (countsSteps || vibrates) {
            int largest = extremes[extremes.length - 1];
            addBlock(least, most, LinearSum.of(cycles.count(largest)), inputs, List.of(isFactor));
            spectrum = cycles.without(k -> k == largest);
        } else {
            IntStream.of(least, most).forEach(end -> gather(end, inputs, List.of(isFactor)));
        }
    }

    private List<LoadGroup> groups() {
        List<LoadGroup> groups = new ArrayList<>();
        for (List<Integer> members : alike.values()) {
            Instant first = instants.all().get(members.get(0));
            groups.add(new LoadGroup(
                    alike.size() == 1 ? "" : "like " + first.name(),
                    Objects.requireNonNullElse(first.scope(), inputs),
                    false,
                    members.stream().mapToInt(Integer::intValue).toArray()));
        }
        if (channels != null) {
            groups.addAll(channels.groups());
        }
        groups.addAll(steps.groups());
        groups.addAll(furtherGroups);
        return groups;
    }

    /** Whether the steps' own times make the mission of a mechanism that would otherwise take the load as steady. */
    boolean hasTimedSteps() {
        return countsSteps && steps.haveStatedTimes();
    }

    /** The times of a mission that is one start through timed steps, with any hold; otherwise none. */
    private List<Timeline.Moment> clock() {
        if (sequence.size() != 1 || !hasStart || spectrum != null) {
            return List.of();
        }
        double hold = inputs.has(LoadInputs.BLOCKS)
                ? inputs.items(LoadInputs.BLOCKS).get(0).nominal(LoadInputs.HOLD_TIME)
                : 0;
        return steps.clock(sequence.get(0).instants(), hold > 0 ? hold : 0);
    }
}
