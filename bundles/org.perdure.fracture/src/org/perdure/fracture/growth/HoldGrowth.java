package org.perdure.fracture.growth;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.Load;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.fracture.internal.keys.HoldKeys;
import org.perdure.loads.history.Hold;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;

/** A crack's growth while its loads are held, by da/dt = A·K^n at each hold's own load and temperature. */
final class HoldGrowth {
    private final List<Held> holds;
    private final double rateUnit;
    private final double intensityUnit;

    /** A ramp has the law and the load of each of its ends, of which the worse counts. */
    private record Held(Hold hold, List<End> ends) {}

    private record End(int instant, Column coefficient, Column exponent, LinearSum threshold) {
        static End read(int instant, Inputs scope) {
            return new End(
                    instant,
                    scope.column(HoldKeys.COEFFICIENT),
                    scope.column(HoldKeys.EXPONENT),
                    LinearSum.of(scope, HoldKeys.THRESHOLD, 0));
        }
    }

    private HoldGrowth(Inputs inputs, LoadHistory history) {
        rateUnit = inputs.unit(HoldKeys.RATE_UNIT).factor();
        intensityUnit = inputs.unit(HoldKeys.K_UNIT).factor();
        holds = history.holds().stream()
                .map(hold -> new Held(
                        hold,
                        hold.from() == hold.to()
                                ? List.of(End.read(hold.to(), hold.endScope()))
                                : List.of(End.read(hold.from(), hold.scope()), End.read(hold.to(), hold.endScope()))))
                .toList();
    }

    /** Empty if the material has no such law, or the mission no hold. */
    static Optional<HoldGrowth> read(Inputs inputs, LoadHistory history) {
        if (!HoldKeys.areGiven(inputs)) {
            if (inputs.has(LoadInputs.BLOCKS) && DisregardedLoads.hasHotHold(inputs.items(LoadInputs.BLOCKS))) {
                inputs.disregard(LoadInputs.HOLD_TIME, "the material has no hold_growth");
                inputs.warn(
                        Diagnostic.invalid(
                                "uncounted-load",
                                "A hold_time is above 375 degC, where a crack in steel grows by creep, but the material has no law for that. The life counts the cycles alone, and may be far too long; give the material its hold_growth."));
            }
            return Optional.empty();
        }
        if (history.channels().isPresent() || history.spectrum().isPresent()) {
            inputs.warn(
                    Diagnostic.invalid(
                            "uncounted-load",
                            "The time under load of a history or of channels adds no hold_growth; write the mission as blocks with a hold_time."));
        }
        inputs.rule(
                history.holds().isEmpty()
                        ? "the mission has no time under load, so the hold_growth adds nothing"
                        : "the crack also grows in the holds, by da/dt = A*K^n");
        return Optional.of(history)
                .filter(any -> !history.holds().isEmpty())
                .map(any -> new HoldGrowth(inputs, history));
    }

    /** The holds in some lanes. */
    final class InLanes {
        private final SampleSelection view;
        private final List<List<Load>> loads;
        private final double[] nearness;

        InLanes(StressIntensities gauge, double[] nearness) {
            view = gauge.view();
            this.nearness = nearness;
            loads = holds.stream()
                    .map(held -> held.ends().stream()
                            .map(end -> gauge.loads().at(end.instant()))
                            .toList())
                    .toList();
        }

        void add(StressIntensities.Point point, double[] sum) {
            for (int k = 0; k < holds.size(); k++) {
                int mark = view.mark();
                Held held = holds.get(k);
                double[] worst = view.filled(0);
                for (int end = 0; end < held.ends().size(); end++) {
                    BatchMath.keepGreater(
                            worst, rate(held.ends().get(end), loads.get(k).get(end), point), view.size());
                }
                BatchMath.multiply(worst, held.hold().count().values(view), view.size());
                Loops.addProduct(held.hold().time().values(view), worst, sum, view.size());
                view.release(mark);
            }
        }

        private double[] rate(End end, Load load, StressIntensities.Point point) {
            double[] rate = view.scratch();
            point.total(load, rate);
            double[] threshold = end.threshold().values(view);
            double[] coefficient = view.values(end.coefficient());
            double[] exponent = view.values(end.exponent());
            for (int i = 0; i < view.size(); i++) {
                nearness[i] = threshold[i] > 0 ? Math.max(nearness[i], rate[i] / threshold[i]) : nearness[i];
                rate[i] = rate[i] <= threshold[i]
                        ? 0
                        : rateUnit * coefficient[i] * Math.pow(rate[i] / intensityUnit, exponent[i]);
            }
            return rate;
        }
    }
}
