package org.perdure.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.Illustration;
import org.perdure.analysis.result.Illustration.Drawing;
import org.perdure.analysis.result.StudyResult;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.model.file.StudyResource;
import org.perdure.montecarlo.Estimate;
import org.perdure.montecarlo.Job;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.picture.Chart;
import org.perdure.report.picture.Ruler;
import org.perdure.run.CheckedStudy;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** The plots as data: each must agree with the figures, and with the formula that it shows. */
class PlotTest {
    private static AssessmentResult run(Path study, String name, String... settings) {

        return CheckedStudy.of(StudyResource.open(study, List.of(settings)), Catalogue.installed())
                .only(List.of(name))
                .run(StudyVariants.jobService(), new Job(2, progress -> {}), started -> {})
                .assessments()
                .get(0);
    }

    private static AssessmentResult example(String study, String name, String... settings) {
        return run(Outcome.ROOT.resolve("examples/" + study + ".yaml"), name, settings);
    }

    /** The impeller fails before 100 missions about a million times less often than before 3,000. */
    @Test
    void aFailureCurveIsNotJoinedAcrossAWideGap() {
        AssessmentResult result = example("impeller", "growth", "assessments.growth.probability={lives: [100, 3000]}");
        Chart curve = Presentation.of(new StudyResult("", UnitSystem.SI, List.of(result), List.of(), null))
                .parts()
                .get(0)
                .charts()
                .get(0);
        assertEquals(
                List.of(false, true, false),
                Arrays.stream(curve.traces().get(0).ys())
                        .limit(3)
                        .mapToObj(Double::isNaN)
                        .toList());
        assertEquals(2, curve.areas().size());
    }

    private static Drawing drawing(AssessmentResult result, String key) {
        return result.illustration().get().drawings().stream()
                .filter(each -> each.plot().key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static Plot.Series series(Plot plot, String start) {
        return plot.series().stream()
                .filter(each -> each.label().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    private static double nominal(AssessmentResult result, String key) {
        return result.nominal().entrySet().stream()
                .filter(each -> each.getKey().key().equals(key))
                .findFirst()
                .orElseThrow()
                .getValue()
                .si();
    }

    /** Straight between points, in the logarithms. */
    private static double at(double[] xs, double[] ys, double x) {
        int k = IntStream.range(1, xs.length)
                .filter(each -> (xs[each - 1] - x) * (xs[each] - x) <= 0)
                .findFirst()
                .orElseThrow();
        return ys[k - 1] * Math.pow(ys[k] / ys[k - 1], Math.log(x / xs[k - 1]) / Math.log(xs[k] / xs[k - 1]));
    }

    @ParameterizedTest
    @CsvSource({
        "blade-root, resonance, sn_curve, Basquin,",
        "fan-weld, service, sn_curve, Curve of the nominal,",
        "disc-slot, initiation, strain_life_curve, Curve,",
        "disc-slot, initiation, strain_life_curve, Curve, mean_stress_rule=morrow",
        "disc-slot, initiation, neuber_hyperbola, Neuber,",
        "disc-slot, initiation, neuber_hyperbola, Cyclic,",
        "disc-slot, initiation, neuber_hyperbola, Cyclic, notch_rule=glinka",
        "hot-casing, rupture, larson_miller_curve, Curve,",
        "expander-liner, wall, larson_miller_curve, Master,"
    })
    void theWorkingPointLiesOnItsCurve(String study, String name, String key, String curve, String option) {
        Plot plot = drawing(
                        option == null
                                ? example(study, name)
                                : example(study, name, "assessments." + name + "." + option),
                        key)
                .plot();
        Plot.Series point = series(plot, "Working point");
        assertEquals(1, at(series(plot, curve).xs(), series(plot, curve).ys(), point.xs()[0]) / point.ys()[0], 2e-3);
    }

    /** Goodman's factor is 1/(150/400 + 300/900), and the amplitude's sd 15 %. */
    @Test
    void theGoodmanDiagramShowsTheFactorAndTheSamples() {
        Drawing drawing = drawing(example("blade-root", "vibration"), "goodman_diagram");
        assertEquals(
                1 / (150 / 400.0 + 300 / 900.0),
                series(drawing.plot(), "Load line").ys()[1] / 150e6,
                1e-9);
        assertEquals(
                1,
                new DescriptiveStatistics(drawing.cloud().stream()
                                        .mapToDouble(Illustration.Dot::y)
                                        .toArray())
                                .getStandardDeviation()
                        / 22.5e6,
                0.1);
    }

    @Test
    void aStaticFailureHasNoWorkingPointOnTheFatigueCurve() {
        AssessmentResult result = example(
                "blade-root",
                "vibration",
                "components.blade.locations.root={mean_stress: -700 MPa, alternating_stress: 300 MPa}");
        assertTrue(drawing(result, "sn_curve").plot().series().stream()
                .noneMatch(each -> each.label().startsWith("Working")));
        assertEquals(
                900e6,
                series(drawing(result, "goodman_diagram").plot(), "Static failure")
                        .ys()[1],
                1);
    }

    /** Option 0's line is (0.3 + 0.7·exp(−0.6·Lr⁶))/√(1 + Lr²/2). */
    @Test
    void theAssessmentDiagramHasItsLineAndThePathThatEndsOnIt() {
        AssessmentResult result = run(Outcome.study("shaft"), "integrity");
        Plot plot = drawing(result, "failure_assessment_diagram").plot();
        DoubleUnaryOperator line = lr -> (0.3 + 0.7 * Math.exp(-0.6 * Math.pow(lr, 6))) / Math.sqrt(1 + lr * lr / 2);
        assertEquals(
                line.applyAsDouble(0.9),
                at(series(plot, "Assessment").xs(), series(plot, "Assessment").ys(), 0.9),
                1e-4);
        Plot.Series path = series(plot, "Rising load");
        assertEquals(line.applyAsDouble(path.xs()[path.xs().length - 1]), path.ys()[path.xs().length - 1], 1e-4);
        assertEquals(nominal(result, "kr"), series(plot, "Initial crack").ys()[0], 1e-12);
    }

    /** With only C random, the 95th percentile is the curve of C·exp(1.645·0.3), whose life is shorter by that factor. */
    @ParameterizedTest
    @ValueSource(
            strings = {"{shape: factor, geometry_factor: 1.1, depth: 0.25 in}", "{shape: through, half_length: 0.25 in}"
            })
    void theBandsOfCrackSizeArePercentiles(String crack) {
        AssessmentResult result = run(
                Outcome.IMPELLER,
                "growth",
                "defects.indication=" + crack,
                "components.impeller.locations.eye.stress=37 ksi",
                "materials.steel.crack_growth.exponent=4.36",
                "materials.steel.crack_growth.coefficient={distribution: lognormal, median: 4.3e-12, sd_ln: 0.3}",
                "assessments.growth.probability={samples: 20000}");
        Drawing drawing = drawing(result, "crack_growth");
        Plot.Series nominal = series(drawing.plot(), "Nominal size");
        double life = nominal(result, "life");
        double size = at(nominal.xs(), nominal.ys(), 0.8 * life);
        Illustration.Percentile fast = drawing.percentiles().get(4);
        assertEquals(Math.exp(-1.645 * 0.3), at(fast.ys(), fast.xs(), size) / (0.8 * life), 0.03);
    }

    /** The life is inversely proportional to C, which is lognormal with a cv of 5 %. */
    @Test
    void theTornadoMovesOneVariableAtATime() {
        Illustration.Tornado tornado = run(
                        Outcome.IMPELLER, "growth", "assessments.growth.probability={samples: 20000}")
                .illustration()
                .get()
                .tornado()
                .orElseThrow();
        assertEquals(
                "materials.steel.crack_growth.exponent", tornado.swings().get(0).variable());
        Illustration.Swing coefficient = tornado.swings().stream()
                .filter(swing -> swing.variable().endsWith("coefficient"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                Math.exp(2 * 1.644854 * Math.sqrt(Math.log1p(0.05 * 0.05))),
                coefficient.low() / coefficient.high(),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"monte-carlo", "importance", "subset"})
    void theConvergenceEndsAtTheEstimate(String method) {
        Estimate estimate = example(
                        "blade-root",
                        "vibration",
                        "assessments.vibration.probability={method: " + method + ", precision: 10%}")
                .probability()
                .orElseThrow()
                .estimate();
        assertEquals(
                1,
                estimate.convergence().get(estimate.convergence().size() - 1).failure()
                        / estimate.failure().value(),
                1e-9);
        assertTrue(estimate.convergence().size() > 2);
    }

    @Test
    void aCurveAtNamedLivesIsFilledInForItsPlot() {
        List<Estimate.CurvePoint> curve =
                run(Outcome.IMPELLER, "growth").probability().orElseThrow().fullCurve();
        assertTrue(curve.size() > 8 && curve.stream().anyMatch(point -> point.life() == 4200));
        assertTrue(IntStream.range(1, curve.size())
                .allMatch(k -> curve.get(k).failure().value()
                        > curve.get(k - 1).failure().value()));
    }

    /** A chart must be readable without its colours. */
    @Test
    void fourSeriesHaveFourMarkers() {
        Set<List<Integer>> markers = new HashSet<>();
        for (int shown = 0; shown < 4; shown++) {
            int own = shown;
            List<Chart.Trace> traces = IntStream.range(0, 4)
                    .mapToObj(k -> new Chart.Trace(
                            "s" + k, Chart.Pen.POINTS, Color.BLACK, new double[] {k == own ? 0.5 : 9}, new double[] {0.5
                            }))
                    .toList();
            Ruler unit = Ruler.of("", Scale.LINEAR).within(0, 1);
            BufferedImage image = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
            new Chart("", "", "", unit, unit, List.of(), traces).draw(image.createGraphics(), new Rectangle(400, 300));
            markers.add(Arrays.stream(image.getRGB(0, 0, 400, 300, null, 0, 400))
                    .boxed()
                    .toList());
        }
        assertEquals(4, markers.size());
    }
}
