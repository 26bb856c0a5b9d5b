package org.perdure.mechanism.weldsn.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.perdure.api.Batch;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.SpectrumPlot;
import org.perdure.loads.history.Levels;
import org.perdure.numerics.units.Measure;

/** The S-N curve of the nominal run, as the thickness and any improvement have moved it. */
record WeldPlot(WeldCurve curve, boolean endless, double knee, double meanKnee) {
    Plot of(Batch batch, Levels levels, LifeEnding ending) {
        SpectrumPlot spectrum = new SpectrumPlot();
        while (levels.next()) {
            spectrum.add(Math.abs(levels.end()[0] - levels.start()[0]), levels.count()[0]);
        }
        double ratio = spectrum.largest() / knee;
        double cycles = ratio < (endless ? 1 : curve.cutOff())
                ? Double.POSITIVE_INFINITY
                : curve.kneeCycles() * Math.pow(ratio, -(ratio > 1 ? curve.slope() : curve.secondSlope()));
        Axis life = spectrum.cycles(1e4, 1e9, batch, cycles);
        double[] corners = DoubleStream.of(life.from(), curve.kneeCycles(), curve.cutOffCycles(), life.to())
                .map(n -> Math.min(Math.max(n, life.from()), life.to()))
                .toArray();
        Plot plot = Plot.of(
                        "sn_curve", "S-N curve of the weld", life, Axis.of("Stress range", Measure.STRESS, Scale.LOG))
                .with("Curve of the nominal life", Style.LINE, corners, ranges(corners, knee));
        if (Math.abs(meanKnee / knee - 1) > 1e-3) {
            plot = plot.with("Mean curve", Style.GUIDE, corners, ranges(corners, meanKnee));
        }
        if (endless) {
            plot = plot.with(
                    "Fatigue limit at constant amplitude",
                    Style.GUIDE,
                    new double[] {curve.kneeCycles(), life.to()},
                    new double[] {knee, knee});
        }
        return spectrum.on(plot, batch, ending.unlessStatic(cycles))
                .captioned("The curves allow for the thickness and any improvement of the toe.");
    }

    private double[] ranges(double[] cycles, double atKnee) {
        return Arrays.stream(cycles)
                .map(n -> atKnee
                        * Math.pow(
                                curve.kneeCycles() / Math.min(n, curve.cutOffCycles()),
                                1 / (n < curve.kneeCycles() ? curve.slope() : curve.secondSlope())))
                .toArray();
    }
}
