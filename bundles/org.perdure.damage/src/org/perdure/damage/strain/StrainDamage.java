package org.perdure.damage.strain;

import java.util.Arrays;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.LinearSum;
import org.perdure.damage.DamageSum;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.LifeTable;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.history.LoadSignal;
import org.perdure.numerics.batch.BatchMath;

/** The damage of one batch's cycles on the strain-life curve. */
final class StrainDamage {
    private static final Diagnostic BEYOND_ANY_TEST = Diagnostic.invalid(
            "strain-too-large",
            "A strain range is above 20 %, beyond any fatigue test; check the units of the modulus and the stress.");

    private final Batch batch;
    private final int size;
    private final StrainMethod method;

    /** Null unless the curve is a table. */
    private final LifeTable table;

    private final LifeEnding ending;
    private final double cycleShare;

    /** Null unless the batch is drawn. */
    private final StrainPlots plots;

    private final PowerSum solver;
    private final double[] zero;
    private final double[] scatter;
    private final double[] damage;
    private final double[] worst;
    private final double[] room;
    private StrainLife lines;

    StrainDamage(
            Batch batch,
            StrainMethod method,
            LifeTable table,
            LifeEnding ending,
            double cycleShare,
            StrainPlots plots) {
        this.batch = batch;
        this.method = method;
        this.table = table;
        this.ending = ending;
        this.cycleShare = cycleShare;
        this.plots = plots;
        size = batch.size();
        solver = new PowerSum(batch);
        zero = batch.filled(0);
        scatter = batch.scratch();
        damage = batch.scratch();
        worst = batch.scratch();
        room = batch.scratch();
    }

    private void load(Batch hot, StrainMaterial material) {
        lines = lines == null ? new StrainLife(hot, method.meanRule() == StrainMethod.MeanRule.SWT, solver) : lines;
        BatchMath.scale(cycleShare, material.scatter().values(hot, scatter), scatter, size);
        if (table == null) {
            lines.load(material);
        }
    }

    /** Adds a block that gives its strain itself. */
    void addStrain(StrainMaterial material, LinearSum count, double[] range, DamageSum tally) {
        load(batch, material);
        find(count.values(batch, room), range, zero);
        tally.add(room, damage);
        plot(room[0], range[0], 0).run();
    }

    void followStresses(
            LoadPath path,
            StrainMaterial material,
            double[] notchFactor,
            DamageSum tally,
            LargestLoop largest,
            LoadReport report) {
        Levels levels = LocalCycle.count(path, method.multiaxial(), material);
        Batch hot = levels.material();
        CyclicCurve curve = new CyclicCurve(hot, method.glinka(), solver);
        LocalCycle cycle = new LocalCycle(levels, method.multiaxial(), material, notchFactor, curve);
        boolean inShear = method.multiaxial() == StrainMethod.Multiaxial.FATEMI_SOCIE;
        double[] poisson = batch.scratch();
        while (levels.next()) {
            cycle.enter(levels);
            Arrays.fill(worst, 0, size, 0);
            Runnable plotted = null;
            do {
                if (levels.materialChanged()) {
                    load(hot, material);
                    curve.load(material, lines);
                    material.poisson().values(hot, poisson);
                    if (inShear) {
                        lines.turnToShear(material, poisson);
                    }
                }
                cycle.follow(levels, poisson);
                double[] stress = assess(levels, cycle, material, largest);
                if (plots != null && (plotted == null || damage[0] > worst[0])) {
                    plots.addLoop(
                            curve.ofFirstSample(),
                            cycle.elasticRange(),
                            cycle.loop().stressRange()[0],
                            cycle.loop().strainRange()[0]);
                    plotted = plot(levels.count()[0], cycle.strainRange()[0], stress[0]);
                }
                BatchMath.keepGreater(worst, damage, size);
            } while (levels.nextTemperature());
            tally.add(levels.count(), worst);
            report.add(levels, inShear ? levels.signal() : path.normal(), worst);
            if (plotted != null) {
                plotted.run();
            }
        }
    }

    /** Leaves the damage of one cycle, and gives the stress of the mean stress rule. */
    private double[] assess(Levels levels, LocalCycle cycle, StrainMaterial material, LargestLoop largest) {
        Batch hot = levels.material();
        batch.warnOutside(
                cycle.loop().strainRange(), 0, StrainInputs.STRAIN_RANGE.range().max(), BEYOND_ANY_TEST);
        double[] mean = method.weldStress().isPresent()
                ? meanOfWeld(levels, hot.values(material.yieldStrength()))
                : cycle.mean();
        largest.consider(cycle, mean, size);
        if (method.meanRule() == StrainMethod.MeanRule.MORROW) {
            ending.limit(mean, lines.strength());
        }
        if (material.tensileStrength() != null && method.multiaxial() == StrainMethod.Multiaxial.NORMAL_STRESS) {
            ending.limitMean(levels, hot.values(material.tensileStrength()));
        }
        double[] stress = switch (method.meanRule()) {
            case MORROW -> mean;
            case SWT -> cycle.peak();
            case NONE -> zero;
        };
        find(levels.count(), cycle.strainRange(), stress);
        return stress;
    }

    /** Orr's half range is the mean of a cycle from zero; a cycle that lies higher keeps its own. */
    private double[] meanOfWeld(Levels levels, double[] strength) {
        double share = method.weldStress().getAsDouble();
        boolean countsStress = method.multiaxial() == StrainMethod.Multiaxial.NORMAL_STRESS;
        LoadSignal across = levels.path().normal();
        for (int i = 0; i < size; i++) {
            double start = countsStress ? levels.start()[i] : across.at(i, levels.startInstant(i));
            double end = countsStress ? levels.end()[i] : across.at(i, levels.endInstant(i));
            room[i] = share * strength[i] + Math.max(Math.abs(end - start), start + end) / 2;
        }
        return room;
    }

    private void find(double[] count, double[] strainRange, double[] stress) {
        if (table == null) {
            lines.damage(strainRange, stress, damage);
        } else {
            BatchMath.scale(1, strainRange, damage, size);
            table.damage(batch, damage);
        }
        // A strain that the curve allows for less than one cycle breaks the part at once.
        for (int i = BatchMath.firstOutside(damage, 0, 1, 0, size); i < size; i++) {
            if (damage[i] > 1 && count[i] > 0) {
                ending.staticUse()[i] = Math.max(ending.staticUse()[i], Math.min(damage[i], 2));
            }
        }
        BatchMath.divide(damage, scatter, size);
    }

    /** Puts the first sample's level on the plot as it is now, once it is known to be at its worst temperature. */
    private Runnable plot(double count, double strainRange, double stress) {
        if (plots == null) {
            return () -> {};
        }
        StrainPlots.Lines own = table == null ? lines.ofFirstSample() : null;
        double factor = scatter[0];
        double ofCycle = damage[0];
        return () -> plots.addLevel(own, strainRange, count, stress, factor, ofCycle);
    }
}
