package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
import org.perdure.numerics.batch.BatchMath;

/**
 * The growth of one mission whose overloads retard it, at the gauge's present size. The cycles are taken in their
 * order, twice: the first pass leaves the zone that each mission inherits from the one before. A block of many cycles
 * is integrated across the zone, so the cost depends neither on their number nor on the life.
 */
final class RetardedGrowth {
    /** Of the way through a zone. They are shortest at its start, where the rate changes most. */
    private static final int STEPS = 16;
    /** A block that covers less of the way than this keeps its first rate. */
    private static final double SLIGHT = 1e-4;

    private final StressIntensities gauge;
    private final SampleSelection view;
    private final int size;
    private final CycleRates rates;
    private final Retardation retardation;
    private final LoadPath path;
    /** How far the plastic zone reaches ahead of the crack. */
    private final double[] ahead;
    /** How much of that a unit of growth uses up. It is 1 + r/a, since the overload met a smaller crack than the later cycles do. */
    private final double[] wear;

    /** The law at one temperature that a cycle passes. */
    private record Law(CycleGrowth growth, double[] constant) {}

    /** One level of cycles, with the size of its own zone. */
    private record Level(CycleGrowth.Unit unit, double[] from, double[] to, double[] zone, List<Law> laws) {}

    RetardedGrowth(StressIntensities gauge, CycleRates rates, Retardation retardation) {
        this.gauge = gauge;
        this.rates = rates;
        this.retardation = retardation;
        view = gauge.view();
        size = view.size();
        path = gauge.loads().path();
        ahead = view.scratch();
        wear = view.scratch();
        if (!path.history().dependsOnTemperature()) {
            rates.keep(view);
        }
    }

    void add(StressIntensities.Point point, double[] sum) {
        int mark = view.mark();
        LoadSignal opening = point.opening(rates.growth().residualInRange());
        Levels levels = path.levels(
                path.history().channels().isPresent() ? gauge.loads().drive() : opening);
        startAfresh();
        pass(levels, point, opening, view.filled(0));
        pass(levels.again(), point, opening, sum);
        view.release(mark);
    }

    /** That of a part's first mission, which inherits no zone. */
    void addFirst(StressIntensities.Point point, double[] sum) {
        LoadSignal opening = point.opening(rates.growth().residualInRange());
        startAfresh();
        pass(path.levels(path.history().channels().isPresent() ? gauge.loads().drive() : opening), point, opening, sum);
    }

    private void startAfresh() {
        Arrays.fill(ahead, 0, size, 0);
        Arrays.fill(wear, 0, size, 1);
    }

    private void pass(Levels levels, StressIntensities.Point point, LoadSignal opening, double[] sum) {
        CycleGrowth.Unit unit = new CycleGrowth.Unit(view.filled(1), null, rates.steady(point), gauge.depth());
        double[] peaksHere = view.scratch();
        double[] from = view.scratch();
        double[] to = view.scratch();
        while (levels.next()) {
            // A signal takes its arrays when it is first read, so that comes before the mark.
            levels.ends(opening, from, to);
            levels.peaksHere(peaksHere);
            int mark = view.mark();
            Level level = level(levels, unit, from, to);
            double[] grown = across(level, levels.count());
            for (int i = 0; i < size; i++) {
                sum[i] += grown[i];
                ahead[i] = Math.max(ahead[i] - wear[i] * grown[i], 0);
                if (peaksHere[i] * level.zone()[i] > ahead[i]) {
                    ahead[i] = level.zone()[i];
                    wear[i] = 1 + ahead[i] / gauge.depth()[i];
                }
            }
            view.release(mark);
        }
    }

    private Level level(Levels levels, CycleGrowth.Unit unit, double[] from, double[] to) {
        double[] yield = view.filled(0);
        List<Law> laws = new ArrayList<>();
        do {
            Batch hot = levels.keptMaterial();
            laws.add(new Law(rates.at(hot), hot.values(retardation.constant())));
            BatchMath.keepGreater(yield, hot.values(retardation.yieldStrength()), size);
        } while (levels.nextTemperature());
        double[] zone = view.scratch();
        for (int i = 0; i < size; i++) {
            double lower = Math.min(from[i], to[i]);
            to[i] = Math.max(from[i], to[i]);
            from[i] = lower;
            zone[i] = Retardation.zone(to[i] + steady(unit, i), yield[i]);
        }
        return new Level(unit, from, to, zone, laws);
    }

    private static double steady(CycleGrowth.Unit unit, int lane) {
        return unit.steady() == null ? 0 : unit.steady()[lane];
    }

    /** The growth of a level's cycles. Within a step the rate is linear in the distance, which integrates exactly. */
    private double[] across(Level level, double[] count) {
        double[] grown = view.filled(0);
        double[] left = Loops.copy(view, count);
        double[] reach = Loops.copy(view, ahead);
        double[] before = rate(level, reach);
        boolean goesOn = false;
        for (int i = 0; i < size; i++) {
            double way = ahead[i] - level.zone()[i];
            if (!(way > 0 && before[i] * left[i] > SLIGHT * way)) {
                grown[i] = before[i] * left[i];
                left[i] = 0;
            }
            goesOn |= left[i] > 0;
        }
        for (int step = 1; step <= STEPS && goesOn; step++) {
            double share = step * step / (double) (STEPS * STEPS);
            for (int i = 0; i < size; i++) {
                reach[i] = ahead[i] - share * (ahead[i] - level.zone()[i]);
            }
            double[] after = rate(level, reach);
            goesOn = false;
            for (int i = 0; i < size; i++) {
                if (left[i] > 0) {
                    double length = (ahead[i] - reach[i]) / wear[i] - grown[i];
                    double slope = (after[i] - before[i]) / length;
                    double needed = slope == 0 ? length / before[i] : Math.log1p(slope * length / before[i]) / slope;
                    grown[i] += needed < left[i]
                            ? length
                            : slope == 0 ? before[i] * left[i] : before[i] * Math.expm1(slope * left[i]) / slope;
                    left[i] = needed < left[i] ? left[i] - needed : 0;
                    goesOn |= left[i] > 0;
                }
            }
            before = after;
        }
        Loops.addProduct(before, left, grown, size);
        return grown;
    }

    /** While the zone reaches so far ahead, at the worst of the cycle's temperatures. */
    private double[] rate(Level level, double[] reach) {
        double[] worst = view.filled(0);
        int mark = view.mark();
        double[] from = view.scratch();
        double[] to = view.scratch();
        double[] own = view.scratch();
        for (Law law : level.laws()) {
            for (int i = 0; i < size; i++) {
                double reduction = retardation.isWheeler() ? 0 : reduction(level, law, reach[i], i);
                to[i] = level.to()[i] - reduction;
                from[i] = Math.min(
                        level.from()[i] - Math.min(reduction, Math.max(level.from()[i] + steady(level.unit(), i), 0)),
                        to[i]);
            }
            law.growth().rate(level.unit(), new CycleGrowth.Swing(from, to, false), own, rates.nearness());
            for (int i = 0; retardation.isWheeler() && i < size; i++) {
                own[i] *= reach[i] > level.zone()[i] ? Math.pow(level.zone()[i] / reach[i], law.constant()[i]) : 1;
            }
            BatchMath.keepGreater(worst, own, size);
        }
        view.release(mark);
        return worst;
    }

    /** Willenborg's φ·(Kreq − Kmax), with φ = (1 − Kth/Kmax)/(S − 1); Kreq would just reach the zone's end. */
    private static double reduction(Level level, Law law, double reach, int lane) {
        double peak = level.to()[lane] + steady(level.unit(), lane);
        return !(level.zone()[lane] > 0 && reach > level.zone()[lane])
                ? 0
                : Math.max(peak - law.growth().threshold()[lane], 0)
                        / (law.constant()[lane] - 1)
                        * (Math.sqrt(reach / level.zone()[lane]) - 1);
    }
}
