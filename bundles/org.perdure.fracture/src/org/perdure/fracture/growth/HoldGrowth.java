package org.perdure.fracture.growth;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.fracture.internal.keys.HoldKeys;
import org.perdure.loads.history.Hold;
import org.perdure.loads.history.LoadGroup;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;

/** A crack's growth while its loads are held, by da/dt = A·K^n at each hold's own load and temperature. */
final class HoldGrowth {
    private final Map<Hold, HoldLaw> steady = new IdentityHashMap<>();
    private final LoadHistory history;

    /** At any temperature of the history; null if the load never changes in time. */
    private final HoldLaw passing;

    private HoldGrowth(Inputs inputs, LoadHistory history) {
        this.history = history;
        history.holds().stream()
                .filter(hold -> hold.from() == hold.to())
                .forEach(hold -> steady.put(hold, HoldLaw.read(inputs, hold.endScope())));
        passing = steady.size() < history.holds().size() || hasTimedChannels(history)
                ? HoldLaw.read(inputs, history.material())
                : null;
    }

    private static boolean hasTimedChannels(LoadHistory history) {
        return history.channels()
                .filter(points -> points.haveTimes() && points.time(points.size() - 1) > 0)
                .isPresent();
    }

    /** Empty if the material has no such law, or the mission no time under load. */
    static Optional<HoldGrowth> read(Inputs inputs, LoadHistory history) {
        if (!HoldKeys.areGiven(inputs)) {
            if (isHeldHot(inputs, history)) {
                inputs.disregard(LoadInputs.HOLD_TIME, "the material has no hold_growth");
                inputs.warn(
                        Diagnostic.invalid(
                                "uncounted-load",
                                "The load is held above 375 degC, where a crack in steel grows by creep, but the material has no law for that. The life counts the cycles alone, and may be far too long; give the material its hold_growth."));
            }
            return Optional.empty();
        }
        if (history.spectrum().isPresent()
                || history.channels().isPresent() && !hasTimedChannels(history)
                || inputs.has(LoadInputs.BLOCKS) && inputs.has(CommonInputs.DURATION) && !statesHolds(inputs)) {
            inputs.warn(
                    Diagnostic.invalid(
                            "uncounted-load",
                            "The hold_growth needs the time under load. Write the mission as blocks with a hold_time, or as channels with their times or a duration."));
        }
        boolean isHeld = !history.holds().isEmpty() || hasTimedChannels(history);
        inputs.rule(
                isHeld
                        ? "the crack also grows in the holds, by da/dt = A*K^n"
                        : "the mission has no time under load, so the hold_growth adds nothing");
        return isHeld ? Optional.of(new HoldGrowth(inputs, history)) : Optional.empty();
    }

    private static boolean statesHolds(Inputs inputs) {
        return inputs.has(LoadInputs.BLOCKS)
                && inputs.items(LoadInputs.BLOCKS).stream().anyMatch(block -> block.has(LoadInputs.HOLD_TIME));
    }

    /** Unless its blocks state their holds, a mission is under load for all of its time. */
    private static boolean isHeldHot(Inputs inputs, LoadHistory history) {
        return statesHolds(inputs)
                ? DisregardedLoads.hasHotHold(inputs.items(LoadInputs.BLOCKS))
                : (inputs.has(CommonInputs.DURATION) || hasTimedChannels(history))
                        && history.groups().stream().map(LoadGroup::scope).anyMatch(DisregardedLoads::isHot);
    }

    HeldMoments in(StressIntensities gauge) {
        HeldMoments moments = new HeldMoments(gauge);
        history.holds().stream().filter(steady::containsKey).forEach(hold -> moments.addSteady(hold, steady.get(hold)));
        moments.addRamps(
                history.holds().stream()
                        .filter(hold -> !steady.containsKey(hold))
                        .toList(),
                passing);
        history.channels()
                .filter(any -> hasTimedChannels(history))
                .ifPresent(points -> moments.addChannels(points, passing));
        return moments;
    }
}
