package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.fracture.internal.crack.CrackModel;

/** Where each sample's crack went, from its initial size to failure. */
public final class GrowthPaths {
    /** Why a crack stopped. */
    enum End {
        /** It fails as it is. */
        AT_ONCE,
        /** It reaches the criterion. */
        CRITERION,
        /** It reaches the end of its section, or fails on passing into the next. */
        SECTION,
        /** Nothing stops it. */
        NEVER
    }

    /** A crack that does not grow is followed all the same, for its critical size and a continuous margin. */
    enum State {
        GROWING,
        /** Below the threshold, and followed as if there were none. */
        DORMANT,
        /** With no growth even then, and followed at a fixed shape. */
        CLOSED
    }

    /** A size on the nominal path. The life is NaN where the crack does not get there in service. */
    record Station(CrackSizes sizes, double life) {}

    /** Makes the margin of the first load large beside that of the life, so that it counts only when it is near. */
    private static final double FIRST_LOAD_WEIGHT = 6;

    /** The sizes at failure. They are tiny where the uncracked part fails, and huge where nothing does. */
    final CrackSizes last;

    final End[] end;
    final State[] state;
    /** The state when the life ended. */
    final State[] endState;
    /** The missions to the end of the life, were there no threshold once the crack is dormant. */
    final double[] missions;
    /** How far s has come by then. */
    final double[] span;

    final double[] firstExcess;
    final double[] firstPace;
    /** How far a dormant crack is from growing, in ln a. */
    final double[] dormancy;

    final boolean[] atFinalSize;
    final boolean[] arrested;
    /** Whether the crack starts at or beyond the end of its section. */
    final boolean[] beyondSection;

    /** The stage in which a crack fails as it enters it; 0 if it does not. */
    final int[] failsInto;
    /** The nominal path, from the initial size on. */
    final List<Station> stations = new ArrayList<>();
    /** The missions after which a crack stopped growing. */
    final double[] stalledAt;
    /** Null unless the paths are to be audited. */
    StepLog trail;

    CrackSizes atTarget;
    /** After the missions that the study names, or as far as the crack gets by then. Null if it names none. */
    CrackSizes grown;

    final FailureCriterion criterion;

    private final boolean grows;

    GrowthPaths(Batch batch, FailureCriterion criterion, boolean grows) {
        this.criterion = criterion;
        this.grows = grows;
        int size = batch.size();
        last = CrackSizes.room(batch);
        end = new End[size];
        state = new State[size];
        endState = new State[size];
        missions = batch.filled(0);
        span = batch.filled(0);
        firstExcess = batch.scratch();
        firstPace = batch.filled(0);
        dormancy = batch.filled(0);
        stalledAt = batch.filled(0);
        atFinalSize = new boolean[size];
        arrested = new boolean[size];
        beyondSection = new boolean[size];
        failsInto = new int[size];
    }

    /**
     * Gives the size at which a crack fails, or its section ends.
     *
     * @param sample the sample's index
     * @return its depth; zero if the uncracked part fails, and endless if nothing does
     */
    public double criticalSize(int sample) {
        if (end[sample] == End.NEVER) {
            return Double.POSITIVE_INFINITY;
        }
        return last.depth()[sample] <= StageTracker.SMALLEST ? 0 : last.depth()[sample];
    }

    /** {@return the sizes after the missions in the study's {@code size_after}, if it has that} */
    public Optional<CrackSizes> grown() {
        return Optional.ofNullable(grown);
    }

    /**
     * Gives the missions over which a crack grows.
     *
     * @param sample the sample's index
     * @return zero if it fails at once, and endless if it does not grow or is arrested
     */
    public double life(int sample) {
        if (end[sample] == End.AT_ONCE || Double.isNaN(missions[sample])) {
            return missions[sample];
        }
        return endState[sample] == State.GROWING ? missions[sample] : Double.POSITIVE_INFINITY;
    }

    /** The word for a life that the criterion did not end, if so. */
    Optional<String> otherCause(int sample, CrackModel crack) {
        if (beyondSection[sample]) {
            return Optional.of(crack.stages().get(last.stage()[sample]).ending());
        }
        if (grows && end[sample] != End.AT_ONCE && endState[sample] != State.GROWING) {
            return Optional.of(arrested[sample] ? "arrest" : "no-growth");
        }
        if (end[sample] != End.AT_ONCE && atFinalSize[sample]) {
            return Optional.of("final-size");
        }
        return switch (end[sample]) {
            case SECTION ->
                Optional.of(crack.stages().get(last.stage()[sample]))
                        .map(stage -> failsInto[sample] == 0
                                ? stage.ending()
                                : stage.passageTo(crack.stages().get(failsInto[sample])));
            case NEVER -> Optional.of(grows ? "runaway" : "no-failure");
            default -> Optional.empty();
        };
    }

    /**
     * Tells whether the criterion stopped a crack that held at first, before its section ended.
     *
     * @param sample the sample's index
     * @return whether it did
     */
    public boolean reachesCriterion(int sample) {
        return end[sample] == End.CRITERION;
    }

    /** {@return some fifty sizes on the nominal crack's way from its initial to its critical size} */
    public List<CrackSizes> nominalPath() {
        return GrowthHistory.thinned(stations).stream().map(Station::sizes).toList();
    }

    /** {@return the nominal crack's critical size; or its last before it breaks out, after which the size is another quantity} */
    public double lastSizeOfFirstShape() {
        int stage = stations.get(0).sizes().stage()[0];
        return last.stage()[0] == stage
                ? criticalSize(0)
                : stations.stream()
                        .map(Station::sizes)
                        .filter(sizes -> sizes.stage()[0] == stage)
                        .mapToDouble(sizes -> sizes.depth()[0])
                        .max()
                        .orElseThrow();
    }

    /** The stations that the crack passes in service. */
    List<Station> lived() {
        return stations.stream()
                .filter(station -> !Double.isNaN(station.life()))
                .toList();
    }

    /**
     * Gives the nominal crack at the target life.
     *
     * @param target the batch's target life
     * @return its size then, if it lasts so long
     */
    public Optional<CrackSizes> atTarget(double target) {
        return atTarget == null && life(0) >= target
                ? Optional.of(lived().get(lived().size() - 1).sizes())
                : Optional.ofNullable(atTarget);
    }

    /**
     * Nearly ln(life/target). Both get a small addend, the missions that the crack would take to grow at its critical
     * size, which joins this margin to that of a crack with no life.
     */
    double margin(int sample, double target) {
        double reserve = Math.min(-2 * firstExcess[sample], end[sample] == End.AT_ONCE ? 0 : span[sample]);
        double addend = firstPace[sample] * Math.exp(-Math.min(Math.max(span[sample], 0), 20));
        if (reserve <= 0 && missions[sample] == 0) {
            return Math.min(reserve - (addend > 0 ? Math.log1p(target / addend) : 0), -Double.MIN_NORMAL);
        }
        double ofLife = endState[sample] == State.CLOSED
                ? Double.POSITIVE_INFINITY
                : Math.log1p((missions[sample] - target) / (target + addend));
        return Math.min(
                endState[sample] == State.GROWING ? ofLife : Math.max(ofLife, dormancy[sample]),
                FIRST_LOAD_WEIGHT * reserve);
    }

    /** The margin of the first load alone. */
    double firstMargin(int sample) {
        return -firstExcess[sample];
    }
}
