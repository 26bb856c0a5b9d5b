package org.perdure.fracture.growth;

import java.util.List;
import java.util.Optional;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.Load;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.fracture.internal.keys.HoldKeys;
import org.perdure.loads.history.Hold;
import org.perdure.loads.history.LoadGroup;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;

/** A crack's growth while its loads are held, by da/dt = A·K^n at each hold's own load and temperature. */
final class HoldGrowth {
    private final List<Held> holds;
    private final Optional<ChannelHolds> channels;

    /** A ramp has the law and the load of each of its ends, of which the worse counts. */
    private record Held(Hold hold, List<End> ends) {}

    private record End(int instant, HoldLaw law) {}

    private HoldGrowth(Inputs inputs, LoadHistory history) {
        holds = history.holds().stream()
                .map(hold -> {
                    End last = new End(hold.to(), HoldLaw.read(inputs, hold.endScope()));
                    return new Held(
                            hold,
                            hold.from() == hold.to()
                                    ? List.of(last)
                                    : List.of(new End(hold.from(), HoldLaw.read(inputs, hold.scope())), last));
                })
                .toList();
        channels = hasTimedChannels(history) ? Optional.of(new ChannelHolds(inputs, history)) : Optional.empty();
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
        if (history.spectrum().isPresent() || history.channels().isPresent() && !hasTimedChannels(history)) {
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

    /** Blocks state their holds. Any other mission is under load for all of its time. */
    private static boolean isHeldHot(Inputs inputs, LoadHistory history) {
        return inputs.has(LoadInputs.BLOCKS)
                ? DisregardedLoads.hasHotHold(inputs.items(LoadInputs.BLOCKS))
                : (inputs.has(CommonInputs.DURATION) || hasTimedChannels(history))
                        && history.groups().stream().map(LoadGroup::scope).anyMatch(DisregardedLoads::isHot);
    }

    /** The holds in some lanes. */
    final class InLanes {
        private final SampleSelection view;
        private final List<List<Load>> loads;
        private final double[] nearness;
        private final Optional<ChannelHolds.InLanes> alongChannels;

        InLanes(StressIntensities gauge, double[] nearness) {
            view = gauge.view();
            this.nearness = nearness;
            loads = holds.stream()
                    .map(held -> held.ends().stream()
                            .map(end -> gauge.loads().at(end.instant()))
                            .toList())
                    .toList();
            alongChannels = channels.map(all -> all.new InLanes(gauge, nearness));
        }

        void add(StressIntensities.Point point, double[] sum) {
            for (int k = 0; k < holds.size(); k++) {
                int mark = view.mark();
                Held held = holds.get(k);
                double[] worst = view.filled(0);
                double[] intensity = view.scratch();
                for (int end = 0; end < held.ends().size(); end++) {
                    point.total(loads.get(k).get(end), intensity);
                    HoldLaw.Rate rate = held.ends().get(end).law().in(view, nearness);
                    for (int i = 0; i < view.size(); i++) {
                        worst[i] = Math.max(worst[i], rate.at(i, intensity[i]));
                    }
                }
                BatchMath.multiply(worst, held.hold().count().values(view), view.size());
                Loops.addProduct(held.hold().time().values(view), worst, sum, view.size());
                view.release(mark);
            }
            alongChannels.ifPresent(each -> each.add(point, sum));
        }
    }
}
