package org.perdure.damage.strain;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.LifeTable;
import org.perdure.damage.SpectrumPlot;
import org.perdure.numerics.units.Measure;

/** The strain-life curve and the notch rule, with the material and the mean stress of the nominal run's largest loop. */
final class StrainPlots {
    private static final int STEPS = 80;

    private final Batch batch;
    private final StrainMethod method;
    private final SpectrumPlot spectrum = new SpectrumPlot();

    /** Null where the curve is a table. */
    private Lines lines;

    private double stress;
    private double factor;
    private double cycles;
    private Loop loop;

    /** sf, b, ef and c. */
    record Lines(double modulus, double strength, double elasticSlope, double ductility, double plasticSlope) {
        double elastic(double cycles, double mean) {
            return 2 * (strength - mean) / modulus * Math.pow(2 * cycles, elasticSlope);
        }

        double plastic(double cycles) {
            return 2 * ductility * Math.pow(2 * cycles, plasticSlope);
        }
    }

    /** Ramberg and Osgood's curve. */
    record Curve(double modulus, double strength, double hardening) {
        /** On the doubled curve. */
        double strainRange(double stressRange) {
            return stressRange / modulus + 2 * Math.pow(stressRange / 2 / strength, 1 / hardening);
        }
    }

    private record Loop(Curve curve, double elasticRange, double stressRange, double strainRange) {}

    StrainPlots(Batch batch, StrainMethod method) {
        this.batch = batch;
        this.method = method;
    }

    void addLoop(Curve curve, double elasticRange, double stressRange, double strainRange) {
        if (loop == null || strainRange > loop.strainRange()) {
            loop = new Loop(curve, elasticRange, stressRange, strainRange);
        }
    }

    /** The stress is that of the mean stress rule, and the factor that on the curve's cycles. */
    void addLevel(Lines own, double strainRange, double count, double ownStress, double ownFactor, double damage) {
        if (strainRange > spectrum.largest()) {
            lines = own;
            stress = ownStress;
            factor = ownFactor;
            cycles = 1 / damage;
        }
        spectrum.add(strainRange, count);
    }

    void draw(LifeTable table, LifeEnding ending) {
        if (spectrum.largest() > 0) {
            Axis life = spectrum.cycles(10, 1e7, batch, cycles);
            Plot plot = Plot.of(
                    "strain_life_curve",
                    "Strain-life curve",
                    life,
                    Axis.of(
                                    method.multiaxial() == StrainMethod.Multiaxial.FATEMI_SOCIE
                                            ? "Shear strain range, raised for the normal stress"
                                            : "Strain range",
                                    Measure.STRAIN,
                                    Scale.LOG)
                            .within(Math.min(spectrum.largest() / 3, 1e-3), Double.NaN));
            batch.plot(spectrum.on(
                    table == null ? withLines(plot, life) : table.on(plot, factor, spectrum.largest()),
                    batch,
                    ending.unlessStatic(cycles)));
        }
        if (loop != null && loop.elasticRange() > 0) {
            batch.plot(notch());
        }
    }

    private Plot withLines(Plot plot, Axis life) {
        boolean swt = method.meanRule() == StrainMethod.MeanRule.SWT;
        double mean = swt ? 0 : stress;
        String label = swt
                ? "Curve at the largest loop's peak stress"
                : Math.abs(mean) > 0 ? "Curve at the largest loop's mean stress" : "Curve";
        DoubleUnaryOperator weight =
                n -> swt ? lines.strength() * Math.pow(2 * n / factor, lines.elasticSlope()) / stress : 1;
        DoubleUnaryOperator elastic = n -> weight.applyAsDouble(n) * lines.elastic(n / factor, mean);
        DoubleUnaryOperator plastic = n -> weight.applyAsDouble(n) * lines.plastic(n / factor);
        return plot.curve(
                        label,
                        Style.LINE,
                        life.from(),
                        life.to(),
                        n -> elastic.applyAsDouble(n) + plastic.applyAsDouble(n))
                .curve("Elastic term", Style.GUIDE, life.from(), life.to(), elastic)
                .curve("Plastic term", Style.GUIDE, life.from(), life.to(), plastic);
    }

    private Plot notch() {
        double modulus = loop.curve().modulus();
        double elastic = loop.elasticRange();
        double widest = 1.6 * loop.strainRange();
        double[] stresses = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(k -> 1.7 * loop.stressRange() * k / STEPS)
                .toArray();
        return Plot.of(
                        "neuber_hyperbola",
                        "Local stress and strain of the largest loop",
                        Axis.of("Strain range", Measure.STRAIN, Scale.LINEAR).within(0, widest),
                        Axis.of("Stress range", Measure.STRESS, Scale.LINEAR).within(0, 1.4 * elastic))
                .with(
                        "Cyclic curve, doubled",
                        Style.LINE,
                        Arrays.stream(stresses).map(loop.curve()::strainRange).toArray(),
                        stresses)
                .curve(
                        "Neuber's hyperbola",
                        method.glinka() ? Style.GUIDE : Style.LINE,
                        elastic / modulus / 2,
                        widest,
                        strain -> elastic * elastic / modulus / strain)
                .curve("Elastic line", Style.GUIDE, 0, widest, strain -> modulus * strain)
                .with("Elastic notch stress", Style.POINTS, new double[] {elastic / modulus}, new double[] {elastic})
                .mark(
                        method.glinka() ? "Working point, by Glinka's rule" : "Working point",
                        loop.strainRange(),
                        loop.stressRange());
    }
}
