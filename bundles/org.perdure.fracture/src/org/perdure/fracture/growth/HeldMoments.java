package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.loads.history.ChannelPoints;
import org.perdure.loads.history.Hold;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
import org.perdure.loads.history.UnitLoad;

/** The moments that stand for a mission's time under load, in some lanes: each hold, and points of quadrature along each ramp and through the channels. */
final class HeldMoments {
    /** All ramps, or all stretches between the points of channels, share at most about so many of Gauss's points. */
    private static final int POINTS = 640;

    /** One rule of so many points serves a smooth way. Any other is cut into pieces of two points each. */
    private static final int SMOOTH_POINTS = 8;

    private static final int MOST_PIECES = 16;

    /** On a smooth way the logarithm of the coefficient changes by less than the first in each eighth, and those changes differ by less than the second. */
    private static final double STEEPEST = 1.5;

    private static final double MOST_BEND = 0.01;

    /** It keeps the rules that it has made. */
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    /** The power of the stress by which the points of long channels are picked. Their weights make up for its error. */
    private static final double USUAL_EXPONENT = 4;

    private final StressIntensities gauge;
    private final LoadPath path;
    private final int size;
    private final List<Way> ways = new ArrayList<>();

    /** A share of a way. */
    private record Moment(double share, HoldLaw.Growing growth) {}

    /** Between two instants of each lane. */
    private record Way(int[] from, int[] to, List<Moment> moments) {
        static Way steady(int[] instants, HoldLaw.Growing growth) {
            return new Way(instants, instants, List.of(new Moment(0, growth)));
        }
    }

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
        ways.add(Way.steady(inAll(hold.to()), law.during(gauge.view(), timeOf(hold))));
    }

    /** Here and below, the law is that of the history's material. */
    void addRamps(List<Hold> ramps, HoldLaw law) {
        ramps.forEach(ramp -> addWay(ramp.from(), ramp.to(), timeOf(ramp), ramps.size(), law));
    }

    private void addWay(int start, int end, IntToDoubleFunction time, int among, HoldLaw law) {
        int[] from = inAll(start);
        int[] to = inAll(end);
        boolean isSmooth = POINTS / among >= SMOOTH_POINTS && !law.threshold().isGiven() && isSmooth(from, to, law);
        int pieces = isSmooth ? 1 : Math.min(Math.max(POINTS / among / 2, 1), MOST_PIECES);
        GaussIntegrator rule = RULES.legendre(isSmooth ? SMOOTH_POINTS : 2, 0, 1.0 / pieces);
        List<Moment> moments = new ArrayList<>();
        for (int piece = 0; piece < pieces; piece++) {
            for (int k = 0; k < rule.getNumberOfPoints(); k++) {
                double share = piece / (double) pieces + rule.getPoint(k);
                double weight = rule.getWeight(k);
                moments.add(new Moment(
                        share,
                        law.during(path.materialBetween(from, to, share), lane -> weight * time.applyAsDouble(lane))));
            }
        }
        ways.add(new Way(from, to, moments));
    }

    /** It is not where it passes a row of the coefficient's table. */
    private boolean isSmooth(int[] from, int[] to, HoldLaw law) {
        double[][] values = IntStream.rangeClosed(0, SMOOTH_POINTS)
                .mapToObj(k -> Arrays.copyOf(
                        path.materialBetween(from, to, k / (double) SMOOTH_POINTS)
                                .values(law.coefficient()),
                        size))
                .toArray(double[][]::new);
        return IntStream.range(0, size).allMatch(lane -> {
            DoubleSummaryStatistics changes = IntStream.range(0, SMOOTH_POINTS)
                    .mapToDouble(k -> Math.log(values[k + 1][lane] / values[k][lane]))
                    .summaryStatistics();
            return Math.abs(changes.getAverage()) < STEEPEST && changes.getMax() - changes.getMin() < MOST_BEND;
        });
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
            ways.add(Way.steady(
                    instants,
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
        double[][] ends = {view.scratch(), view.scratch()};
        double[][] twists = {view.scratch(), view.scratch()};
        for (Way way : ways) {
            read(opening, way, ends);
            if (point.shear() != null) {
                read(gauge.loads().share(UnitLoad.Kind.BENDING), way, twists);
            }
            for (Moment moment : way.moments()) {
                between(ends, moment.share(), intensity);
                if (point.residual() != null) {
                    Loops.add(point.residual(), intensity, size);
                }
                if (point.shear() != null) {
                    between(twists, moment.share(), twist);
                    IntStream.range(0, size)
                            .forEach(i -> intensity[i] =
                                    StressIntensities.equivalent(intensity[i], twist[i] * point.shear()[i]));
                }
                moment.growth().add(intensity, twist, sum, nearness);
            }
        }
        view.release(mark);
    }

    /** The value at its start, and the rise from there. */
    private void read(LoadSignal signal, Way way, double[][] ends) {
        signal.at(way.from(), ends[0]);
        signal.at(way.to(), ends[1]);
        Loops.difference(ends[1], ends[0], ends[1], size);
    }

    private void between(double[][] ends, double share, double[] result) {
        System.arraycopy(ends[0], 0, result, 0, size);
        Loops.addMultiple(share, ends[1], result, size);
    }
}
