package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.internal.crack.Load;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.fracture.internal.crack.Stresses;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.history.LoadSignal;
import org.perdure.loads.history.UnitLoad;
import org.perdure.numerics.batch.BatchMath;

/**
 * The growth under a mission's blocks, steps and channels, at the gauge's present size. Steps are counted in K, again
 * at each size, since their stresses differ below the surface. Channels are counted once, in the stress at the place, and so is a stress that is uniform.
 */
final class SequenceGrowth {
    private final StressIntensities gauge;
    private final SampleSelection view;
    private final int size;
    private final CycleRates rates;
    private final LoadPath path;
    private final double[] ones;
    private final double[] single;
    private final double[] worst;

    /** The load of which all cycles are multiples; null if there is none. */
    private final Load unit;

    private final List<Multiple> multiples = new ArrayList<>();

    /** Null where the cycles change with the size. */
    private final Levels countedOnce;

    /** With the law at each temperature that may be its worst. */
    private record Multiple(CycleGrowth.Swing swing, double[] count, List<CycleGrowth> laws) {}

    SequenceGrowth(StressIntensities gauge, CycleRates rates) {
        this.gauge = gauge;
        this.rates = rates;
        view = gauge.view();
        size = view.size();
        path = gauge.loads().path();
        LoadHistory history = path.history();
        single = view.scratch();
        worst = view.scratch();
        unit = history.isProportional() && history.unitInstant().isPresent()
                ? gauge.loads().at(history.unitInstant().getAsInt())
                : null;
        ones = unit == null ? view.filled(1) : null;
        Stresses stresses = gauge.crack().stresses();
        boolean isLevel = unit == null
                && stresses.isUniform()
                && stresses.others().isEmpty()
                && !rates.growth().residualInRange();
        countedOnce = history.channels().isEmpty() && !isLevel
                ? null
                : path.levelsBesideSpectrum(gauge.loads().drive());
        if (unit != null) {
            for (Levels levels = path.levelsBesideSpectrum(path.normal()); levels.next(); ) {
                multiples.add(multipleAt(levels));
            }
        } else if (!history.dependsOnTemperature()) {
            rates.keep(view);
        }
    }

    private Multiple multipleAt(Levels levels) {
        double[] from = view.scratch();
        double[] to = view.scratch();
        levels.factors(from, to);
        List<CycleGrowth> laws = new ArrayList<>();
        do {
            laws.add(rates.keep(levels.keptMaterial()));
        } while (levels.nextTemperature());
        return new Multiple(new CycleGrowth.Swing(from, to, rise(from, to)), Loops.copy(view, levels.count()), laws);
    }

    /** Makes each cycle go from its lower end to its higher one, and tells whether all lower ends are at zero or above. */
    private boolean rise(double[] from, double[] to) {
        boolean tensile = true;
        for (int i = 0; i < size; i++) {
            double lower = Math.min(from[i], to[i]);
            to[i] = Math.max(from[i], to[i]);
            from[i] = lower;
            tensile &= lower >= 0;
        }
        return tensile;
    }

    void add(StressIntensities.Point point, double[] sum) {
        if (unit == null) {
            int mark = view.mark();
            LoadSignal opening = point.opening(rates.growth().residualInRange());
            add(
                    countedOnce != null ? countedOnce.again() : path.levelsBesideSpectrum(point.counted(opening)),
                    point,
                    opening,
                    sum,
                    null);
            view.release(mark);
            return;
        }
        CycleGrowth.Unit intensities = rates.under(unit, point);
        for (Multiple each : multiples) {
            each.laws().get(0).rate(intensities, each.swing(), worst, rates.nearness());
            for (int k = 1; k < each.laws().size(); k++) {
                each.laws().get(k).rate(intensities, each.swing(), single, rates.nearness());
                BatchMath.keepGreater(worst, single, size);
            }
            Loops.addProduct(each.count(), worst, sum, size);
        }
    }

    /** Tells which of the nominal mission's cycles grow the crack at its present size. */
    void report(Batch batch) {
        StressIntensities.Point point = gauge.points()[0];
        LoadSignal opening = point.opening(rates.growth().residualInRange());
        LoadReport report = new LoadReport(path, batch);
        add(
                path.levels(countedOnce != null ? gauge.loads().drive() : point.counted(opening)),
                point,
                opening,
                view.filled(0),
                report);
        report.write();
    }

    /** The report is null unless one is wanted. */
    private void add(
            Levels levels, StressIntensities.Point point, LoadSignal opening, double[] sum, LoadReport report) {
        CycleGrowth.Unit intensities = new CycleGrowth.Unit(
                ones == null ? view.filled(1) : ones, point.shear(), rates.steady(point), gauge.depth());
        double[] from = view.scratch();
        double[] to = view.scratch();
        double[] twistFrom = point.shear() == null ? null : view.scratch();
        double[] twistTo = point.shear() == null ? null : view.scratch();
        while (levels.next()) {
            levels.ends(opening, from, to);
            if (twistFrom != null) {
                levels.ends(gauge.loads().share(UnitLoad.Kind.BENDING), twistFrom, twistTo);
            }
            CycleGrowth.Swing swing =
                    new CycleGrowth.Swing(from, to, twistFrom, twistTo, twistFrom == null && rise(from, to));
            Arrays.fill(worst, 0, size, 0);
            do {
                int mark = view.mark();
                rates.at(levels.material()).rate(intensities, swing, single, rates.nearness());
                BatchMath.keepGreater(worst, single, size);
                view.release(mark);
            } while (levels.nextTemperature());
            Loops.addProduct(levels.count(), worst, sum, size);
            if (report != null) {
                report.add(levels, path.normal(), worst);
            }
        }
    }
}
