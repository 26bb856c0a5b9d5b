package org.perdure.mechanism.hcf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.LifeTable;
import org.perdure.damage.SpectrumPlot;
import org.perdure.numerics.units.Measure;

/** The mean stress diagram and the S-N curve, with the material of the worst level. */
final class HcfPlots {
    private static final String DIAGRAM = "goodman_diagram";
    private static final int MOST_POINTS = 2000;

    private final Batch batch;
    private final Criterion criterion;
    private final double residual;
    private final SpectrumPlot spectrum = new SpectrumPlot();
    private final List<double[]> points = new ArrayList<>();

    /** For each sample, the level whose equivalent amplitude is the largest share of the fatigue strength. */
    private final Level[] worst;

    private Damage largest;

    /** Of the present level, at its worst temperature so far. */
    private Damage present;

    private record Level(double mean, double amplitude, double severity, HcfMaterial material, Batch hot) {}

    private record Damage(double equivalent, double ofCycle, HcfMaterial material, Batch hot) {}

    /** The residual stress is that of the first sample. */
    HcfPlots(Batch batch, Criterion criterion, double residual) {
        this.residual = residual;
        this.batch = batch;
        this.criterion = criterion;
        worst = new Level[batch.size()];
    }

    void addLevel(double[] mean, double[] amplitude, HcfMaterial material, Batch hot) {
        if (material.fatigueStrength() == null) {
            return;
        }
        double[] share = new double[worst.length];
        double[] usage = new double[worst.length];
        Arrays.setAll(share, i -> Math.max(mean[i], 0) / hot.values(material.intercept())[i]);
        criterion.usage(amplitude, hot.values(material.fatigueStrength()), share, usage, worst.length);
        for (int i = 0; i < worst.length; i++) {
            if (worst[i] == null || usage[i] > worst[i].severity()) {
                worst[i] = new Level(mean[i], amplitude[i], usage[i], material, hot);
            }
        }
        if (points.size() < MOST_POINTS) {
            points.add(new double[] {mean[0], amplitude[0]});
        }
    }

    void addDamage(double equivalent, double damage, HcfMaterial material, Batch hot) {
        present =
                present == null || damage > present.ofCycle() ? new Damage(equivalent, damage, material, hot) : present;
    }

    void endLevel(double count) {
        if (present != null) {
            largest = largest == null || present.equivalent() > spectrum.largest() && count > 0 ? present : largest;
            spectrum.add(present.equivalent(), count);
        }
        present = null;
    }

    /** The table is null on Basquin's line. */
    void draw(LifeTable table, boolean endless, LifeEnding ending) {
        for (int i = 0; worst[0] != null && i < worst.length; i++) {
            batch.trace(DIAGRAM, i, worst[i].mean(), worst[i].amplitude());
        }
        if (batch.isNominal() && worst[0] != null) {
            batch.plot(diagram(worst[0], ending.staticUse()[0] >= 1));
        }
        if (batch.isNominal() && largest != null) {
            batch.plot(curve(table, ending.unlessStatic(endless ? Double.POSITIVE_INFINITY : 1 / largest.ofCycle())));
        }
    }

    private Plot diagram(Level level, boolean breaks) {
        double limit = level.hot().values(level.material().fatigueStrength())[0];
        double intercept = level.hot().values(level.material().intercept())[0];
        double leastMean = points.stream().mapToDouble(point -> point[0]).min().orElse(0);
        double leftmost = 1.1 * Math.min(leastMean, Math.min(level.mean() / level.severity(), 0));
        double least = Math.max(leftmost, Math.min(-intercept, 1.1 * level.mean()));
        Plot plot = Plot.of(
                        DIAGRAM,
                        "Goodman diagram",
                        Axis.of("Local mean stress", Measure.STRESS, Scale.LINEAR)
                                .within(least - 0.03 * intercept, Double.NaN),
                        Axis.of("Local stress amplitude", Measure.STRESS, Scale.LINEAR)
                                .within(0, 1.3 * Math.max(limit, level.amplitude())))
                .curve(
                        criterion.account(),
                        Style.LINE,
                        -intercept,
                        intercept,
                        mean -> limit
                                * (1 - Math.pow(Math.max(mean, 0) / intercept, criterion == Criterion.GERBER ? 2 : 1)));
        plot = withPeakLimit(plot, level, "First yield", level.material().yieldStrength(), residual, least);
        if (breaks || least < 0) {
            plot = withPeakLimit(plot, level, "Static failure", level.material().tensileStrength(), 0, least);
        }
        plot = plot.with("Load line", Style.GUIDE, new double[] {0, level.mean() / level.severity()}, new double[] {
            0, level.amplitude() / level.severity()
        });
        if (points.size() > 1) {
            plot = plot.with(
                    "Levels of the mission",
                    Style.POINTS,
                    points.stream().mapToDouble(point -> point[0]).toArray(),
                    points.stream().mapToDouble(point -> point[1]).toArray());
        }
        return plot.mark(
                        breaks ? "Working point; the mission fails statically" : "Working point",
                        level.mean(),
                        level.amplitude())
                .captioned(
                        "The factor of safety is the length of the load line over that up to the working point. The lines are those of the nominal material.");
    }

    /** Adds the line |mean − centre| + amplitude = strength from the least mean on, unless the column is null. */
    private Plot withPeakLimit(Plot plot, Level level, String label, Column column, double centre, double least) {
        if (column == null) {
            return plot;
        }
        double strength = level.hot().values(column)[0];
        double first = Math.min(least, centre);
        return plot.with(label, Style.LINE, new double[] {first, centre, centre + strength}, new double[] {
            strength + first - centre, strength, 0
        });
    }

    private Plot curve(LifeTable table, double cycles) {
        HcfMaterial ofLargest = largest.material();
        Axis life = spectrum.cycles(1e3, 1e8, batch, cycles);
        Plot plot = Plot.of(
                "sn_curve", "S-N curve", life, Axis.of("Equivalent amplitude at zero mean", Measure.STRESS, Scale.LOG));
        double factor = ofLargest.scatter().values(largest.hot())[0];
        plot = table != null
                ? table.on(plot, factor, spectrum.largest())
                : plot.curve(
                        "Basquin's line",
                        Style.LINE,
                        life.from(),
                        life.to(),
                        n -> largest.hot().values(ofLargest.coefficient())[0]
                                * Math.pow(2 * n / factor, largest.hot().values(ofLargest.exponent())[0]));
        if (ofLargest.fatigueStrength() != null) {
            plot = plot.curve(
                    "Fatigue strength",
                    Style.GUIDE,
                    life.from(),
                    life.to(),
                    n -> largest.hot().values(ofLargest.fatigueStrength())[0]);
        }
        return spectrum.on(plot, batch, cycles);
    }
}
