package org.perdure.loads.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.LinearSum;
import org.perdure.loads.counting.CountedCycles;

/**
 * What a {@link LoadHistoryReader} has made of a mission.
 *
 * @param sequence the runs, in their order
 * @param joined false if each run is counted by itself
 * @param spectrum the cycles of a history that are in no run; they multiply the first unit of the points
 * @param fullLoad the written instant of the full load, or −1 if it is not read
 * @param unitStress the written instant of a stress of 1, or −1 if no load is given as a stress
 * @param channels the names of the points' channels
 * @param unitLoadsOfChannels the places of the loads that only a channel has
 * @param times by point, or none
 * @param clock the written instants in time, if their times are known
 */
record Timeline(
        List<UnitLoad> loads,
        List<Instant> instants,
        List<Run> sequence,
        boolean joined,
        Points points,
        Optional<CountedCycles> spectrum,
        List<LoadGroup> groups,
        List<Hold> holds,
        int fullLoad,
        int unitStress,
        LinearSum scatter,
        List<String> channels,
        List<Integer> unitLoadsOfChannels,
        double[] times,
        List<Moment> clock) {

    /** Of written instants alone, with each run counted by itself. */
    static Timeline ofRuns(Instants instants, List<Run> runs, List<LoadGroup> groups, int fullLoad, LinearSum scatter) {
        return new Timeline(
                instants.loads(),
                instants.all(),
                runs,
                false,
                Points.NONE,
                Optional.empty(),
                groups,
                List.of(),
                fullLoad,
                -1,
                scatter,
                List.of(),
                List.of(),
                new double[0],
                List.of());
    }

    /** An instant and its time. */
    record Moment(int instant, double time) {}

    /** Whether every instant that is counted is a multiple of one load, so that the cycles are the same in any response to it. */
    boolean isProportional() {
        List<Optional<Boolean>> bases = Stream.concat(
                        sequence.stream()
                                .flatMapToInt(run -> IntStream.of(run.instants()))
                                .boxed(),
                        spectrum.stream().map(any -> points.units()[0]))
                .filter(instant ->
                        instant >= instants.size() || instants.get(instant).scope() != null)
                .map(instant -> instant < instants.size()
                        ? instants.get(instant).multiple().map(Instant.Multiple::ofFullLoad)
                        : Optional.<Boolean>empty())
                .distinct()
                .limit(2)
                .toList();
        return bases.size() == 1 && bases.get(0).isPresent();
    }

    boolean onlyVibrates() {
        return spectrum.isEmpty()
                && sequence.stream()
                        .allMatch(run -> groups.stream().anyMatch(group -> group.vibratesAt(run.instants()[0])));
    }

    boolean isMultiaxial() {
        return loads.stream().anyMatch(UnitLoad::isTensor);
    }

    double leastChannelScatter() {
        return IntStream.of(hasChannels() ? points.units() : new int[0])
                .boxed()
                .flatMap(unit -> instants.get(unit).terms().stream())
                .mapToDouble(term -> Math.abs(term.factor().nominal()))
                .min()
                .orElse(1);
    }

    boolean hasChannels() {
        return !channels.isEmpty();
    }

    /**
     * The place of the tensor along whose main axis a plain stress acts: the first of the full load and the steps, or
     * else the residual stress. It is −1 if a plain stress acts along x, as beside the unit loads of channels.
     */
    int leadingTensor() {
        return IntStream.range(0, loads.size())
                .filter(k -> loads.get(k).isTensor() && !unitLoadsOfChannels.contains(k))
                .filter(k -> unitLoadsOfChannels.isEmpty() || loads.get(k).kind() != UnitLoad.Kind.RESIDUAL)
                .boxed()
                .min(Comparator.comparing(k -> loads.get(k).kind() == UnitLoad.Kind.RESIDUAL))
                .orElse(-1);
    }

    /** Whether some block or the history is written as factors, or as stresses. */
    boolean hasMultiples(boolean ofFullLoad) {
        return IntStream.concat(
                        sequence.stream().flatMapToInt(run -> IntStream.of(run.instants())),
                        IntStream.of(points.units()))
                .filter(instant -> instant < instants.size())
                .anyMatch(instant -> instants.get(instant)
                        .multiple()
                        .filter(own -> own.ofFullLoad() == ofFullLoad)
                        .isPresent());
    }
}
