package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;
import org.perdure.loads.mission.Block;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;

/** Reads a {@link LoadHistory}, with the choices of one mechanism. It must declare {@link LoadInputs#STRESSES}. */
public final class LoadHistoryReader {
    /** In seconds. */
    private static final double LONGEST_PERIOD = 60;

    private static final double LEAST_SCATTER = 0.2;

    private final Inputs inputs;
    private PlaneUse planeUse = PlaneUse.NORMAL;
    private Supplier<LinearSum> ownStress;
    private boolean prefersVibration;
    private boolean withResidual;
    private boolean onlyPeaks;
    private boolean withTimes;
    private boolean needsFullLoad;

    LoadHistoryReader(Inputs inputs) {
        this.inputs = inputs;
    }

    /**
     * Says what the mechanism takes from a plane. By default that is the normal stress.
     *
     * @param use what it takes
     * @return this reader
     */
    public LoadHistoryReader using(PlaneUse use) {
        planeUse = use;
        return this;
    }

    /**
     * Replaces the location's membrane and bending stress.
     *
     * @param stress asked only if the history needs the full load
     * @return this reader
     */
    public LoadHistoryReader withStress(Supplier<LinearSum> stress) {
        ownStress = stress;
        return this;
    }

    /** {@return this reader, which with no mission takes the location's vibration even where that has a full load} */
    public LoadHistoryReader preferringVibration() {
        prefersVibration = true;
        return this;
    }

    /** {@return this reader, which also reads the residual stress; the mechanism must declare that} */
    public LoadHistoryReader withResidual() {
        withResidual = true;
        return this;
    }

    /** {@return this reader, which reads the {@linkplain LoadHistory#holds holds}; a block then needs no min} */
    public LoadHistoryReader withHolds() {
        onlyPeaks = true;
        return this;
    }

    /** {@return this reader, which asks for the full load at an overspeed even where the location has none} */
    public LoadHistoryReader needingFullLoad() {
        needsFullLoad = true;
        return this;
    }

    /** {@return this reader, which reads the {@linkplain LoadHistory#holds holds} beside the cycles; with no blocks, the full load is held for the mission's duration} */
    public LoadHistoryReader withHoldsBesideCycles() {
        withTimes = true;
        return this;
    }

    boolean withTimes() {
        return withTimes;
    }

    boolean onlyPeaks() {
        return onlyPeaks;
    }

    boolean needsFullLoad() {
        return needsFullLoad;
    }

    /** Whether a mission with no loads of its own is one cycle of the location's vibration. */
    boolean vibrates(Instants instants) {
        boolean hasVibration =
                !onlyPeaks && (inputs.has(LoadInputs.ALTERNATING_STRESS) || inputs.has(LoadInputs.MEAN_STRESS));
        if (!hasVibration || !prefersVibration && instants.hasPrimary()) {
            return false;
        }
        if (!prefersVibration && inputs.has(LoadInputs.THERMAL_STRESS)) {
            inputs.warn(
                    Diagnostic.caution(
                            "starts-not-counted",
                            "Only the vibration cycles, and not the thermal stress; to count starts too, write both as blocks."));
        }
        checkPeriod();
        return true;
    }

    /** A day's duration would make one cycle of a vibration last a day. */
    private void checkPeriod() {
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

    /** {@return the history of the mission. With none named, that is one cycle from rest through any steps to the full load} */
    public LoadHistory read() {
        LinearSum scatter = LinearSum.of(inputs, LoadInputs.SCATTER, 1);
        if (inputs.loadSources().hasVibration() && inputs.has(LoadInputs.MEAN_STRESS)) {
            inputs.refuse(
                    LoadInputs.MEAN_STRESS,
                    "the assessment's vibration stands on the full load, so write this as the 'stress'");
        }
        LoadHistory history = prefersVibration && onlyVibrates() ? readOneVibration() : read(null, scatter);
        if (scatter.nominal() < LEAST_SCATTER || history.timeline().leastChannelScatter() < LEAST_SCATTER) {
            inputs.warn(
                    Diagnostic.invalid(
                            "stress-too-small",
                            "The scatter of a mission or a channel is a factor on its stresses, and leaves under a fifth of them; give it a mean of 1."));
        }
        DisregardedLoads.fullLoadWithin(inputs, history.nominalLeast(), history.nominalGreatest());
        if (inputs.has(LoadInputs.BLOCKS) && !onlyPeaks) {
            DisregardedLoads.coolHolds(inputs, inputs.items(LoadInputs.BLOCKS));
            if (history.lacksWholeRange()) {
                inputs.warn(
                        Diagnostic.caution(
                                "whole-range",
                                "The blocks are marked as counted, but none has the mission's whole range; unless that cycle is left out on purpose, remove 'counted'."));
            }
        }
        return history;
    }

    /**
     * Reads other cycles than the mission's, such as those of a past service. Each block is counted by itself, and one
     * from rest to the full load passes through the steps.
     *
     * @param blocks at least one
     * @return their history, which the mission's scatter does not reach
     */
    public LoadHistory read(List<Block> blocks) {
        return read(blocks, LinearSum.of(1));
    }

    /** Whether nothing is said of the starts, or of the time that the assessment's vibration lasts. */
    private boolean onlyVibrates() {
        LoadSources sources = inputs.loadSources();
        return sources.hasVibration()
                && !inputs.asksForLife()
                && !sources.hasChannels()
                && sources.steps().isEmpty()
                && Stream.of(LoadInputs.BLOCKS, LoadInputs.HISTORY, LoadInputs.STARTUP)
                        .noneMatch(inputs::has)
                && sources.vibrations().stream().allMatch(load -> load.time().isEmpty());
    }

    private LoadHistory readOneVibration() {
        inputs.rule("a mission is one cycle of the vibration");
        return readVibration();
    }

    /** {@return the assessment's {@code vibration} on its steady load, with none of the mission's other cycles; one that has no time is one cycle} */
    public LoadHistory readVibration() {
        Instants instants = new Instants(inputs, ownStress);
        int residual = withResidual ? instants.part(UnitLoad.Kind.RESIDUAL) : -1;
        VibrationRuns vibration = new VibrationRuns(inputs, instants, 1);
        int fullLoad = instants.readsFullLoad() ? instants.multiple("full load", LinearSum.of(1), true, inputs) : -1;
        List<LoadGroup> groups = new ArrayList<>(vibration.groups());
        if (fullLoad >= 0) {
            groups.add(new LoadGroup("", inputs, false, new int[] {fullLoad}));
        }
        return history(
                Timeline.ofRuns(
                        instants, vibration.runs(), groups, fullLoad, LinearSum.of(inputs, LoadInputs.SCATTER, 1)),
                instants,
                residual,
                false);
    }

    private LoadHistory read(List<Block> blocks, LinearSum scatter) {
        Instants instants = new Instants(inputs, ownStress);
        int residual = withResidual ? instants.part(UnitLoad.Kind.RESIDUAL) : -1;
        MissionReader mission = new MissionReader(inputs, this, instants);
        Timeline timeline = mission.read(blocks, scatter);
        return history(
                timeline,
                instants,
                residual,
                !inputs.has(LoadInputs.BLOCKS) && !timeline.hasChannels() && !mission.hasTimedSteps());
    }

    private LoadHistory history(Timeline timeline, Instants instants, int residual, boolean steady) {
        DoubleSummaryStatistics nominal = timeline.groups().stream()
                .flatMapToInt(group ->
                        IntStream.of(group.instants()).limit(instants.all().size()))
                .filter(instant -> instant < instants.all().size())
                .mapToDouble(instant -> instants.nominal(instant, any -> true))
                .summaryStatistics();

        return new LoadHistory(inputs, timeline, residual, planeUse, nominal, steady);
    }
}
