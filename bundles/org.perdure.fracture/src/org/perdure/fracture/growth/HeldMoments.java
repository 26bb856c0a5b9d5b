package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.loads.history.ChannelPoints;
import org.perdure.loads.history.Hold;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
import org.perdure.loads.history.UnitLoad;
import org.perdure.numerics.batch.BatchMath;

/** The moments that stand for a mission's time under load, in some lanes: each hold, and points of quadrature along each ramp and through the channels. */
final class HeldMoments {
    /** All ramps, or all stretches between the points of channels, share about so many pairs of Gauss's points; each gets from one to the second number. */
    private static final int PAIRS = 320;

    private static final int MOST_PAIRS = 16;
    private static final double[] GAUSS = {0.5 - Math.sqrt(1 / 12.0), 0.5 + Math.sqrt(1 / 12.0)};

    /** The power of the stress by which the points of long channels are picked. Their weights make up for its error. */
    private static final double USUAL_EXPONENT = 4;

    private final StressIntensities gauge;
    private final LoadPath path;
    private final int size;
    private final List<Moment> moments = new ArrayList<>();

    /** A share of the way between two instants of each lane. */
    private record Moment(int[] from, int[] to, double share, HoldLaw.Growing growth) {}

    HeldMoments(StressIntensities gauge) {
        this.gauge = gauge;
        path = gauge.loads().path();
        size = gauge.view().size();
    }

    private int[] inAll(int instant) {
        return IntStream.range(0, size).map(any -> instant).toArray();
    }

    private IntToDoubleFunction timeOf(Hold hold) {
        double[] time = hold.time().values(gauge.view(), new double[size]);
        double[] count = hold.count().values(gauge.view(), new double[size]);
        return lane -> Math.max(time[lane], 0) * count[lane];
    }

    /** The law is that at the hold's temperature. */
    void addSteady(Hold hold, HoldLaw law) {
        moments.add(new Moment(inAll(hold.to()), inAll(hold.to()), 0, law.during(gauge.view(), timeOf(hold))));
    }

    /** Here and below, the law is that of the history's material. */
    void addRamps(List<Hold> ramps, HoldLaw law) {
        ramps.forEach(ramp -> addWay(ramp.from(), ramp.to(), timeOf(ramp), ramps.size(), law));
    }

    private void addWay(int start, int end, IntToDoubleFunction time, int ways, HoldLaw law) {
        int pairs = Math.min(Math.max(PAIRS / ways, 1), MOST_PAIRS);
        int[] from = inAll(start);
        int[] to = inAll(end);
        for (int pair = 0; pair < pairs; pair++) {
            for (double node : GAUSS) {
                double share = (pair + node) / pairs;
                moments.add(new Moment(
                        from,
                        to,
                        share,
                        law.during(
                                path.materialBetween(from, to, share),
                                lane -> time.applyAsDouble(lane) / (2 * pairs))));
            }
        }
    }

    void addChannels(ChannelPoints points, HoldLaw law) {
        if (points.size() <= ChannelPoints.PICKED / 2) {
            for (int point = 1; point < points.size(); point++) {
                double time = points.repeats() * (points.time(point) - points.time(point - 1));
                addWay(points.instant(point - 1), points.instant(point), any -> time, points.size() - 1, law);
            }
            return;
        }
        double whole = points.repeats() * points.time(points.size() - 1);
        List<ChannelPoints.Picks> picks = IntStream.range(0, size)
                .mapToObj(lane -> points.pick(path, lane, null, place -> roughRates(place, points, law)))
                .toList();
        for (int k = 0; k < ChannelPoints.PICKED; k++) {
            int pick = k;
            int[] instants = picks.stream()
                    .mapToInt(own -> points.instant(own.points()[pick]))
                    .toArray();
            moments.add(new Moment(
                    instants,
                    instants,
                    0,
                    law.during(
                            path.materialBetween(instants, instants, 0),
                            lane -> whole * picks.get(lane).weights()[pick])));
        }
    }

    private static double[] roughRates(LoadPath place, ChannelPoints points, HoldLaw law) {
        return IntStream.range(0, points.size())
                .mapToDouble(point -> {
                    int[] instant = {points.instant(point)};
                    return Math.pow(Math.max(place.normal().at(0, instant[0]), 0), USUAL_EXPONENT)
                            * (Double.isNaN(points.temperature(point))
                                    ? 1
                                    : place.materialBetween(instant, instant, 0).values(law.coefficient())[0]);
                })
                .toArray();
    }

    /** Adds the growth of one mission at a point of the front. */
    void add(StressIntensities.Point point, double[] sum, double[] nearness) {
        SampleSelection view = gauge.view();
        int mark = view.mark();
        LoadSignal opening = point.opening(false);
        double[] intensity = view.scratch();
        double[] twist = view.scratch();
        double[] work = view.scratch();
        for (Moment moment : moments) {
            read(opening, moment, intensity, work);
            if (point.residual() != null) {
                Loops.add(point.residual(), intensity, size);
            }
            if (point.shear() != null) {
                read(gauge.loads().share(UnitLoad.Kind.BENDING), moment, twist, work);
                IntStream.range(0, size)
                        .forEach(i ->
                                intensity[i] = StressIntensities.equivalent(intensity[i], twist[i] * point.shear()[i]));
            }
            moment.growth().add(intensity, sum, nearness);
        }
        view.release(mark);
    }

    private void read(LoadSignal signal, Moment moment, double[] result, double[] work) {
        signal.at(moment.from(), result);
        if (moment.share() > 0) {
            signal.at(moment.to(), work);
            BatchMath.scale(1 - moment.share(), result, result, size);
            Loops.addMultiple(moment.share(), work, result, size);
        }
    }
}
