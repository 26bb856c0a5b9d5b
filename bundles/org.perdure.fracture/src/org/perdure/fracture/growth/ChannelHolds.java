package org.perdure.fracture.growth;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.loads.history.ChannelPoints;
import org.perdure.loads.history.LoadGroup;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
import org.perdure.loads.history.UnitLoad;

/** A crack's growth in time along a mission's channels. The time between two points counts at the worse of them, as that between steps does. Of many points, some are picked to stand for all. */
final class ChannelHolds {
    /** The power of the stress by which points are picked. Their weights make up for its error. */
    private static final double USUAL_EXPONENT = 4;

    private final ChannelPoints points;
    private final double time;

    /** Those at which the law is read, rising. */
    private final double[] temperatures;

    private final List<HoldLaw> laws;

    ChannelHolds(Inputs inputs, LoadHistory history) {
        points = history.channels().orElseThrow();
        time = points.repeats() * points.time(points.size() - 1);
        List<Inputs> scopes = history.groups().stream()
                .filter(LoadGroup::isOfChannels)
                .map(LoadGroup::scope)
                .toList();
        temperatures = scopes.stream()
                .mapToDouble(scope -> scope.nominal(CommonInputs.TEMPERATURE))
                .toArray();
        laws = scopes.stream().map(scope -> HoldLaw.read(inputs, scope)).toList();
    }

    /** A point's place among the temperatures, which is not whole if it lies between two. */
    private double placeOf(int point) {
        if (temperatures.length == 1) {
            return 0;
        }
        double own = points.temperature(point);
        int found = Arrays.binarySearch(temperatures, own);
        int below = Math.min(Math.max(found < 0 ? -found - 2 : found, 0), temperatures.length - 2);
        return below
                + Math.min(
                        Math.max((own - temperatures[below]) / (temperatures[below + 1] - temperatures[below]), 0), 1);
    }

    private double[] roughRates(LoadPath place) {
        return IntStream.range(0, points.size())
                .mapToDouble(point -> Math.pow(Math.max(place.normal().at(0, points.instant(point)), 0), USUAL_EXPONENT)
                        * (laws.size() == 1
                                ? 1
                                : laws.get((int) Math.ceil(placeOf(point)))
                                        .coefficient()
                                        .nominal()))
                .toArray();
    }

    /** The channels in some lanes. */
    final class InLanes {
        private final StressIntensities gauge;
        private final double[] nearness;

        /** By lane; none if every point counts. */
        private final List<ChannelPoints.Picks> picks;

        InLanes(StressIntensities gauge, double[] nearness) {
            this.gauge = gauge;
            this.nearness = nearness;
            picks = IntStream.range(
                            0,
                            points.size() > ChannelPoints.PICKED ? gauge.view().size() : 0)
                    .mapToObj(lane -> points.pick(gauge.loads().path(), lane, null, ChannelHolds.this::roughRates))
                    .toList();
        }

        void add(StressIntensities.Point onFront, double[] sum) {
            SampleSelection view = gauge.view();
            int mark = view.mark();
            List<HoldLaw.Rate> rates =
                    laws.stream().map(law -> law.in(view, nearness)).toList();
            LoadSignal opening = onFront.opening(false);
            LoadSignal twist = gauge.loads().share(UnitLoad.Kind.BENDING);
            for (int i = 0; i < view.size(); i++) {
                int lane = i;
                sum[lane] += time
                        * mean(lane, point -> {
                            int instant = points.instant(point);
                            double intensity = opening.at(lane, instant)
                                    + (onFront.residual() == null ? 0 : onFront.residual()[lane]);
                            return between(
                                    rates,
                                    placeOf(point),
                                    lane,
                                    onFront.shear() == null
                                            ? intensity
                                            : StressIntensities.equivalent(
                                                    intensity, twist.at(lane, instant) * onFront.shear()[lane]));
                        });
            }
            view.release(mark);
        }

        private double mean(int lane, IntToDoubleFunction rate) {
            double sum = 0;
            if (!picks.isEmpty()) {
                for (int k = 0; k < ChannelPoints.PICKED; k++) {
                    sum += picks.get(lane).weights()[k]
                            * rate.applyAsDouble(picks.get(lane).points()[k]);
                }
                return sum;
            }
            double before = rate.applyAsDouble(0);
            for (int point = 1; point < points.size(); point++) {
                double own = rate.applyAsDouble(point);
                sum += Math.max(before, own) * (points.time(point) - points.time(point - 1));
                before = own;
            }
            return sum / points.time(points.size() - 1);
        }
    }

    /** Straight in the logarithm; or the greater rate, where K is below one of the thresholds. */
    private static double between(List<HoldLaw.Rate> rates, double place, int lane, double intensity) {
        double share = place % 1;
        double below = rates.get((int) place).at(lane, intensity);
        double above = share > 0 ? rates.get((int) place + 1).at(lane, intensity) : 0;
        return below > 0 && above > 0 ? below * Math.pow(above / below, share) : Math.max(below, above);
    }
}
