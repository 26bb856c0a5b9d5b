package org.perdure.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.Fitting.assertParameter;
import static org.perdure.testing.Fitting.assertWarns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Fitting;
import org.perdure.testing.Outcome;

class GrowthFitTest {
    private static final double WIDTH = 0.1524;
    private static final double STRESS = 48;
    private static final String[] PANEL = {"--geometry", "centre", "--width", "152.4 mm", "--stress-range", "48 MPa"};

    private Fitting fitting;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        fitting = new Fitting(folder);
    }

    private static double inPanel(double length) {
        return STRESS * Math.sqrt(Math.PI * length / Math.cos(Math.PI * length / WIDTH));
    }

    /** By the midpoint rule, from one length in mm to another. */
    private static double cycles(
            DoubleUnaryOperator intensity, double coefficient, double exponent, double from, double to) {
        double step = (to - from) / 2000 / 1000;
        return IntStream.range(0, 2000)
                .mapToDouble(k -> step
                        / (coefficient * Math.pow(intensity.applyAsDouble(from / 1000 + (k + 0.5) * step), exponent)))
                .sum();
    }

    @Test
    void predictsTheLivesOfOtherPanels() throws IOException {
        Random random = new Random(5);
        List<double[]> laws = Stream.generate(() -> {
                    double exponent = 2.9 + 0.17 * random.nextGaussian();
                    return new double[] {
                        1.2e-7 * Math.pow(12, -exponent) * Math.exp(0.07 * random.nextGaussian()), exponent
                    };
                })
                .limit(200)
                .toList();
        String text = "a_mm" + IntStream.range(0, 100).mapToObj(k -> ",N" + k).collect(Collectors.joining())
                + IntStream.rangeClosed(9, 49)
                        .mapToObj(length -> "\n" + length
                                + laws.stream()
                                        .limit(100)
                                        .map(law -> ","
                                                + Math.round(cycles(GrowthFitTest::inPanel, law[0], law[1], 9, length)))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining());
        Outcome fit = fitting.fit("crack-growth", text, PANEL);
        // ln C = c − m·ln 12 + noise has this correlation with m.
        assertParameter(fit, "correlation", -1 / Math.hypot(1, 0.07 / (0.17 * Math.log(12))), 0.005);
        Outcome run = fitting.run(
                fit,
                "stress: 48 MPa, width: 152.4 mm",
                "mechanism: lefm, defect: slit, final_size: 49 mm, target_life: 250000",
                "defects: {slit: {shape: through, half_length: 9 mm}}\nmaterials: {fitted: {fracture_toughness: 100 MPa*m^0.5}}");
        Outcome.run(fitting.folder().resolve("study.yaml"), "materials.fitted.crack_growth.exponent=2.9")
                .assertSays("a.warnings", "only one is used");
        DescriptiveStatistics others = new DescriptiveStatistics(laws.stream()
                .skip(100)
                .mapToDouble(law -> cycles(GrowthFitTest::inPanel, law[0], law[1], 9, 49))
                .toArray());
        Map<?, ?> quantiles = (Map<?, ?>) run.at("a.probability.quantiles.life");
        ToDoubleFunction<String> life =
                share -> ((Number) ((Map<?, ?>) quantiles.get(share)).get("value")).doubleValue();
        assertEquals(1, life.applyAsDouble("0.5") / others.getPercentile(50), 0.05);
        assertEquals(
                1,
                (life.applyAsDouble("0.9") - life.applyAsDouble("0.1")) / 2.563 / others.getStandardDeviation(),
                0.3);
    }

    @Test
    void recoversALawFromCoarseLengthsInRowsBySpecimen() throws IOException {
        StringBuilder text = new StringBuilder("specimen,cycles,crack length 2a [mm]");
        for (String name : List.of("A", "B")) {
            for (int length : new int[] {10, 16, 25, 35, 50}) {
                text.append(
                        "\n" + name + "," + cycles(GrowthFitTest::inPanel, 1e-11, 3.2, 10, length) + "," + 2 * length);
            }
        }
        Outcome fit = fitting.fit("crack-growth", text.toString(), PANEL);
        assertParameter(fit, "exponent", 3.2, 1e-3);
        assertParameter(fit, "coefficient", 1e-11, 1e-2);
    }

    /** At a/W = 0.5 the handbooks give f = 9.66 for a compact specimen, and Y = 2.83 for an edge crack. */
    @ParameterizedTest
    @CsvSource({"compact, 9.66", "edge, 3.547"})
    void knowsTheSpecimens(String geometry, double factor) throws IOException {
        String text = "a [mm],N\n22,0\n24,3000\n26,5000\n28,6300";
        Outcome fit = fitting.fit(
                "crack-growth",
                text,
                "--geometry",
                geometry,
                "--width",
                "50 mm",
                "--thickness",
                "10 mm",
                "--load-range",
                "5 kN");
        double intensity = factor * 5e-3 / (0.01 * Math.sqrt(0.05));
        assertEquals(
                1,
                Fitting.parameter(fit, "coefficient") * Math.pow(intensity, Fitting.parameter(fit, "exponent")) / 1e-6,
                0.015);
    }

    /** Least squares by hand: log10 K is 1, 1.5 and 2, and the residuals are 0.1, −0.2 and 0.1. */
    @Test
    void fitsRatesAndGivesTheCorrelationOfTheLine() throws IOException {
        String text = "dK [ksi√in],da/dN [in/cycle]\n5,1e-12\n10," + Math.pow(10, -5.9) + "\n" + Math.pow(10, 1.5) + ","
                + Math.pow(10, -4.7) + "\n100," + Math.pow(10, -2.9);
        Outcome fit = fitting.fit("crack-growth", text, "--min-k", "8 ksi*in^0.5");
        assertParameter(fit, "coefficient", 1e-9, 1e-6);
        assertParameter(fit, "exponent", 3, 1e-6);
        assertParameter(fit, "sd_exponent", Math.sqrt(0.06 / 0.5), 1e-6);
        assertParameter(fit, "correlation", -3 / Math.sqrt(2 * (1 + 1 / 3.0 + 4.5)), 1e-6);
        assertWarns(fit, "single rates");
        assertTrue(((String) fit.atTop("block")).contains("rate_unit: in"));
    }

    @Test
    void refusesRecordsThatMakeNoSense() throws IOException {
        fitting.fit("crack-growth", "a [mm],N\n10,0\n41,900\n15,1000", PANEL).assertRefused("well below that in row 3");
        fitting.fit("crack-growth", "N,front length [mm],back length [mm]\n0,10,11\n900,14,15", PANEL)
                .assertRefused("seem to be of one specimen");
        fitting.fit("crack-growth", "a [mm],N\n10,0\n20,900\n10,0\n20,800", PANEL)
                .assertRefused("tests.csv:4: column 2 'N': the cycles fall");
        fitting.fit("crack-growth", "a [mm],N\n10,0\n20,900\n90,1000", PANEL)
                .assertRefused("outside the range of the geometry");
        fitting.fit("crack-growth", "a [mm],N\n10,0\n20,900", "--geometry", "centre", "--stress-range", "9 MPa")
                .assertRefused("--width");
    }

    @ParameterizedTest
    @ValueSource(strings = {"R", "Smin/Smax", "R=Kmin/Kmax", "σ_min / σ_max", "Pmin [kN]", "Minimum stress [MPa]"})
    void aFileThatShowsCompressionGivesItsRatioOrNeedsOne(String heading) throws IOException {
        String text = "dK [MPa√m],da/dN [m/cycle]," + heading + "\n10,1e-8,-1\n20,9e-8,-1\n40,6e-7,-1";
        Outcome fit = fitting.fit("crack-growth", text);
        if (heading.contains("[")) {
            fit.assertRefused("--stress-ratio -1");
        } else {
            assertTrue(
                    fit.atTop("block").toString().contains("stress_ratio: -1\n      compression: counted"), fit.out());
        }
    }

    @Test
    void theLawCarriesItsTestsConventionAndRange() throws IOException {
        String text = "dK [MPa√m],da/dN [m/cycle]\n10,1e-8\n20,9e-8\n40,6e-7";
        String block = fitting.fit("crack-growth", text, "--stress-ratio=0.1")
                .atTop("block")
                .toString();
        assertTrue(
                block.contains(
                        "tested_range: [10 MPa*m^0.5, 40 MPa*m^0.5]\n      stress_ratio: 0.1\n      compression: ignored"),
                block);
        assertTrue(fitting.fit("crack-growth", text, "--stress-ratio=-1", "--compression=ignored")
                .atTop("block")
                .toString()
                .contains("compression: ignored"));
        assertFalse(fitting.fit("crack-growth", text).atTop("block").toString().contains("compression"));
        fitting.fit("crack-growth", text, "--stress-ratio=1").assertRefused("at most 0.99");
    }
}
