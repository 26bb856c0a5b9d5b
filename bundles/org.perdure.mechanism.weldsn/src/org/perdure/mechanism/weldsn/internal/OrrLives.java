package org.perdure.mechanism.weldsn.internal;

import org.perdure.api.Batch;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.damage.Accumulation;
import org.perdure.damage.MinerSum;
import org.perdure.loads.history.Levels;
import org.perdure.loads.history.LoadPath;
import org.perdure.numerics.units.Measure;

/** The three lives that Orr 2008 compares, each under the stress across the weld alone. They decide nothing. */
record OrrLives(WeldStresses stresses, Strength strength, CurveLife nominal, MinerSum sum) {
    static final Input NOMINAL_CURVE = Input.choice(
                    Source.ASSESSMENT,
                    "nominal_curve",
                    "the weld's class for nominal stresses, for the lives that are shown for comparison",
                    StandardCurves.classes())
            .byDefault("BS7608-1993/F2")
            .advanced();
    static final Output OF_PEAK = Output.of(
            "life_by_peak_stress", Measure.MISSIONS, "from the stress at the toe's node, on the nominal_curve");
    static final Output ON_NOMINAL_CLASS = Output.of(
            "life_on_nominal_class",
            Measure.MISSIONS,
            "from the hot-spot stress across the weld, on the nominal_curve");
    static final Output ON_OWN_CLASS =
            Output.of("life_on_own_class", Measure.MISSIONS, "from the same, on the assessment's curve");

    static OrrLives read(
            Inputs inputs,
            WeldStresses stresses,
            Strength strength,
            boolean mayBeEndless,
            Accumulation accumulation,
            MinerSum sum) {
        String name = inputs.choice(NOMINAL_CURVE);
        inputs.rule("the lives by the peak stress and on the nominal class are on " + name + ", and decide nothing");
        return new OrrLives(
                stresses,
                strength,
                new CurveLife(StandardCurves.named(name), mayBeEndless, accumulation, stresses.history(), true),
                sum);
    }

    void write(Levels across, CurveLife.Outcome onOwnClass) {
        LoadPath path = across.path();
        Batch batch = path.batch();
        double[] knee = strength.atToe(nominal.curve(), batch);
        write(batch, OF_PEAK, nominal.of(path.levels(stresses.peak(path)), CurveLife.PLAIN, knee, null));
        write(batch, ON_NOMINAL_CLASS, nominal.of(across.again(), CurveLife.PLAIN, knee, null));
        write(batch, ON_OWN_CLASS, onOwnClass);
    }

    private void write(Batch batch, Output output, CurveLife.Outcome outcome) {
        double[] lives = batch.output(output);
        for (int i = 0; i < batch.size(); i++) {
            lives[i] = outcome.lifeWithLimit(i);
        }
        sum.apply(batch, lives);
    }
}
