package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;
import org.perdure.loads.mission.LoadInputs;

/** The steps of a mission's start-up and then those of the results, on the way from rest to the full load. */
final class Steps {
    private static final double ROUNDING = 1e-6;
    private static final LinearSum ONE = LinearSum.of(1);

    private final Inputs inputs;
    private final Instants instants;
    private final List<Step> steps = new ArrayList<>();

    /** The time is null if it is not known. */
    private record Step(int instant, LinearSum time, boolean reachesFullLoad) {}

    Steps(Inputs inputs, Instants instants) {
        this.inputs = inputs;
        this.instants = instants;
        if (inputs.has(LoadInputs.STARTUP)) {
            inputs.items(LoadInputs.STARTUP).forEach(this::readWritten);
        }
        inputs.loadSources().steps().forEach(this::readResult);
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    private void readWritten(Inputs step) {
        if (step.has(LoadInputs.STEP_THERMAL_FACTOR)
                && (step.has(LoadInputs.STEP_THERMAL) || !inputs.has(LoadInputs.THERMAL_STRESS))) {
            step.refuse(
                    LoadInputs.STEP_THERMAL_FACTOR,
                    step.has(LoadInputs.STEP_THERMAL)
                            ? "give either thermal_factor or thermal_stress, not both"
                            : "the location has no thermal_stress to multiply; give the step's own thermal_stress");
        }
        if (step.has(LoadInputs.STEP_FACTOR) && step.has(LoadInputs.STEP_STRESS)) {
            step.refuse(LoadInputs.STEP_FACTOR, "give either stress_factor or stress, not both");
        }
        if (step.has(LoadInputs.STEP_FACTOR) && !instants.hasPrimary()) {
            step.refuse(LoadInputs.STEP_FACTOR, "the location has no stress to multiply; give the step's own stress");
        }
        LinearSum factor = LinearSum.of(step.column(LoadInputs.STEP_FACTOR));
        List<Instant.Term> terms = List.of(
                term(step, UnitLoad.Kind.PRIMARY, LoadInputs.STEP_STRESS, factor),
                new Instant.Term(instants.part(UnitLoad.Kind.BENDING), factor),
                term(
                        step,
                        UnitLoad.Kind.THERMAL,
                        LoadInputs.STEP_THERMAL,
                        LinearSum.of(step.column(LoadInputs.STEP_THERMAL_FACTOR))));
        int instant = instants.add(
                step.has(LoadInputs.STEP_NAME)
                        ? step.text(LoadInputs.STEP_NAME)
                        : "start-up step " + (steps.size() + 1),
                terms,
                step);
        LinearSum time = step.has(LoadInputs.STEP_TIME) ? LinearSum.of(step.column(LoadInputs.STEP_TIME)) : null;
        if (!steps.isEmpty() && (time == null) != (steps.get(0).time() == null)) {
            step.refuse(LoadInputs.STEP_TIME, "give a time to every step, or to none");
        } else if (time != null
                && !steps.isEmpty()
                && time.nominal() < steps.get(steps.size() - 1).time().nominal()) {
            step.refuse(
                    LoadInputs.STEP_TIME,
                    "it counts from the mission's start, so it cannot be less than that of the step before");
        }
        steps.add(new Step(instant, time, reachesFullLoad(step, factor)));
    }

    /** Each step has unit loads of its own, since it may have its own profiles. */
    private Instant.Term term(Inputs step, UnitLoad.Kind kind, Input own, LinearSum factor) {
        UnitLoad load = step.has(own)
                ? UnitLoad.of(kind, List.of(LinearSum.of(step.column(own))))
                : instants.loads().get(instants.part(kind));
        return new Instant.Term(instants.add(load.in(step)), step.has(own) ? ONE : factor);
    }

    private boolean reachesFullLoad(Inputs step, LinearSum factor) {
        return step.has(LoadInputs.STEP_STRESS)
                ? step.column(LoadInputs.STEP_STRESS).nominal() / inputs.nominal(CommonInputs.STRESS) >= 1 - ROUNDING
                : factor.nominal() >= 1 - ROUNDING;
    }

    private void readResult(LoadSources.Step step) {
        LoadSources own = step.scope().loadSources();
        List<Instant.Term> terms = new ArrayList<>();
        own.tensor(CommonInputs.STRESS)
                .ifPresent(tensor ->
                        terms.add(new Instant.Term(instants.add(UnitLoad.of(UnitLoad.Kind.PRIMARY, tensor)), ONE)));
        terms.add(new Instant.Term(instants.part(UnitLoad.Kind.BENDING), ONE));
        Optional<LoadSources.Stress> thermal = own.tensor(LoadInputs.THERMAL_STRESS);
        if (thermal.isPresent()) {
            terms.add(new Instant.Term(instants.add(UnitLoad.of(UnitLoad.Kind.THERMAL, thermal.get())), ONE));
        } else if (inputs.loadSources().tensor(LoadInputs.THERMAL_STRESS).isEmpty()) {
            terms.add(new Instant.Term(instants.part(UnitLoad.Kind.THERMAL), ONE));
        }
        steps.add(new Step(
                instants.add(step.name(), terms, step.scope()),
                Double.isNaN(step.time()) ? null : LinearSum.of(step.time()),
                step.reachesFullLoad()));
    }

    /** The way from one instant through the steps. The peak follows the last step that reaches the full load, or comes last. */
    int[] through(int start, int peak) {
        List<Integer> way = new ArrayList<>(List.of(start));
        steps.forEach(step -> way.add(step.instant()));
        int place = IntStream.range(0, steps.size())
                .filter(k -> steps.get(k).reachesFullLoad())
                .max()
                .orElse(steps.size() - 1);
        way.add(place + 2, peak);
        return way.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The way from one instant through the steps, each times a factor, where they are the whole cycle. */
    int[] scaled(int start, LinearSum factor) {
        boolean plain = factor.isFixed() && factor.nominal() == 1;
        return IntStream.concat(IntStream.of(start), steps.stream().mapToInt(step -> {
                    Instant own = instants.all().get(step.instant());
                    return plain
                            ? step.instant()
                            : instants.add(
                                    own.name(),
                                    own.terms().stream()
                                            .map(term -> new Instant.Term(term.load(), factor))
                                            .toList(),
                                    own.scope());
                }))
                .toArray();
    }

    List<LoadGroup> groups() {
        return steps.stream().map(step -> group(instants, step.instant())).toList();
    }

    static LoadGroup group(Instants instants, int step) {
        return new LoadGroup(
                instants.all().get(step).name(), instants.all().get(step).scope(), true, new int[] {step});
    }

    /** Whether the study itself says when each comes. */
    boolean haveStatedTimes() {
        return !steps.isEmpty()
                && steps.stream().allMatch(step -> step.time() != null)
                && (inputs.has(LoadInputs.STARTUP) || inputs.loadSources().statesTimes());
    }

    /** The ways from rest to the first step and from each to the next, as far as their times are known and rise. */
    List<Hold> ramps(LinearSum count) {
        List<Hold> ramps = new ArrayList<>();
        checkTimes();
        Step last = new Step(instants.rest(), LinearSum.of(0), false);
        for (Step step : steps) {
            if (step.time() != null && step.time().nominal() > last.time().nominal()) {
                Inputs scope = instants.all().get(step.instant()).scope();
                ramps.add(new Hold(
                        last.instant(),
                        step.instant(),
                        Objects.requireNonNullElse(
                                instants.all().get(last.instant()).scope(), scope),
                        scope,
                        count,
                        step.time().minus(last.time())));
            }
            last = step.time() == null ? last : step;
        }
        return ramps;
    }

    /** A step that has no time, or an earlier one than the step before, would do no creep. */
    private void checkTimes() {
        for (int k = 1; k < steps.size(); k++) {
            LinearSum before = steps.get(k - 1).time();
            LinearSum own = steps.get(k).time();
            if ((before == null) != (own == null) || own != null && own.nominal() < before.nominal()) {
                inputs.refuse(
                        LoadInputs.STARTUP,
                        "creep needs the steps' times in order, which fails at '"
                                + instants.all().get(steps.get(k).instant()).name()
                                + "'; give every step its 'time' from the mission's start");
                return;
            }
        }
    }

    /**
     * What the steps leave of the mission's duration is spent at the way's full load, or with none at its last step.
     * With no duration, the steps themselves must reach the full load.
     */
    Optional<Hold> spareTime(int[] way) {
        Step last = steps.get(steps.size() - 1);
        int instant = IntStream.of(way)
                .skip(1)
                .filter(own -> steps.stream().noneMatch(step -> step.instant() == own))
                .findFirst()
                .orElse(last.instant());
        Inputs scope = instants.all().get(instant).scope();
        if (!inputs.has(CommonInputs.DURATION)) {
            if (instant != last.instant()
                    && steps.stream().noneMatch(step -> step.reachesFullLoad() && !isCooler(step))) {
                inputs.refuse(
                        CommonInputs.DURATION,
                        "the steps end short of the full load; give the mission's duration, until which that is held, or a block with a hold_time");
            }
            return Optional.empty();
        }
        LinearSum rest = LinearSum.of(inputs.constant(CommonInputs.DURATION)).minus(last.time());
        return Optional.of(new Hold(instant, instant, scope, scope, ONE, rest)).filter(hold -> rest.nominal() > 0);
    }

    private boolean isCooler(Step step) {
        return instants.all().get(step.instant()).scope().nominal(LoadInputs.STEP_TEMPERATURE)
                < inputs.nominal(CommonInputs.TEMPERATURE);
    }

    /** The nominal time of each instant of a way through the steps, with a hold at its peak; none unless the times seem real. */
    List<Timeline.Moment> clock(int[] way, double hold) {
        if (steps.stream().anyMatch(step -> step.time() == null)
                || !haveStatedTimes() && steps.get(steps.size() - 1).time().nominal() <= steps.size()) {
            return List.of();
        }
        List<Timeline.Moment> moments = new ArrayList<>(List.of(new Timeline.Moment(way[0], 0)));
        double held = 0;
        int next = 0;
        for (int k = 1; k < way.length; k++) {
            boolean isPeak = way.length > steps.size() + 1
                    && (next == steps.size() || way[k] != steps.get(next).instant());
            if (isPeak) {
                moments.add(new Timeline.Moment(
                        way[k], moments.get(moments.size() - 1).time()));
                held = hold;
            }
            next += isPeak ? 0 : 1;
            moments.add(new Timeline.Moment(way[k], steps.get(next - 1).time().nominal() + held));
        }
        return moments;
    }
}
