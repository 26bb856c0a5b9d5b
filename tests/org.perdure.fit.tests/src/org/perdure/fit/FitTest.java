package org.perdure.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.Fitting.assertParameter;
import static org.perdure.testing.Fitting.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Fitting;
import org.perdure.testing.Outcome;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Unless a test says otherwise, the references are SciPy's maxima of the same likelihoods. */
class FitTest {
    private static final Path EXAMPLE = Outcome.ROOT.resolve("examples/fatigue-tests.csv");
    private static final String STRENGTHS = "UTS [MPa]\n612\n655\n598\n640\n671\n625\n633\n607\n649\n688\n620\n644\n";

    private Fitting fitting;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        fitting = new Fitting(folder);
    }

    @Test
    void fitsAnSnLineThroughRunOuts() {
        Outcome fit = Fitting.fit("sn", EXAMPLE);
        assertParameter(fit, "slope", 14.935487, 1e-6);
        assertParameter(fit, "sd_log10_life", 0.506782, 1e-5);
        assertParameter(fit, "log10_intercept", 44.692231, 1e-6);
        assertWarns(fit, "--fatigue-limit");
    }

    @Test
    void fitsARandomFatigueLimitThatHcfReads() throws IOException {
        Outcome fit = Fitting.fit("sn", EXAMPLE, "--fatigue-limit");
        assertParameter(fit, "slope", 9.209913, 1e-4);
        assertParameter(fit, "fatigue_strength", 357.7968, 1e-5);
        assertParameter(fit, "sd_log10_strength", 0.017733, 1e-3);
        double median = Math.pow(10, 6.381116 - 9.209913 * (Math.log10(450) - 2.5));
        Outcome run = fitting.run(
                fit,
                "alternating_stress: 450 MPa, mean_stress: 0 MPa",
                "mechanism: hcf, criterion: morrow, target_life: " + median / Math.pow(10, 0.154295),
                "");
        run.assertClose("a.nominal.life", median, 1e-3);
        run.assertClose("a.probability.failure", 0.158655, 0.06);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "300,1e5,failure\n300,2e5,failure\n300,4e5,failure",
                "300,1e5,failure\n301,2e5,failure\n200,1e7,run-out",
                "300,1e7,run-out\n200,1e7,run-out"
            })
    void refusesASlopeFromOneStressLevel(String rows) throws IOException {
        fitting.fit("sn", "amplitude [MPa],cycles,result\n" + rows).assertRefused("gives no slope");
    }

    /** Each file has N = 1e5·(400 MPa/amplitude)^5 exactly, so that sf = 400 MPa·(2e5)^0.2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sa [MPa],Nf\n400,100000\n200,3200000",
                "Stress range (MPa);Cycles to failure\n800,0;100000\n400,0;3200000",
                "2Nf\tstress_amplitude_GPa\n200000\t0.4\n6400000\t0.2",
                "Stress double amplitude [MPa],kcycles\n800,100\n400,3200",
                "2σa [MPa],Cycles (x1000)\n800,100\n400,3200",
                "Sa [MPa],Life (2Nf),Half-life cycle\n400,2e5,1\n200,6.4e6,2",
                "Sa [MPa],Half cycles x 10^5\n400,2.0\n200,64.0",
                "Δσ [N/mm²],N,max stress [MPa]\n800,1e5,900\n400,3.2e6,450"
            })
    void tellsRangesAndReversalsByTheirHeadings(String text) throws IOException {
        assertParameter(fitting.fit("sn", text), "strength_coefficient", 400 * Math.pow(2e5, 0.2), 1e-9);
    }

    @Test
    void warnsOfWhatItAssumes() throws IOException {
        fitting.fit("sn", "stress [MPa],cycles\n400,1e5\n300,9e5").assertRefused("may be an amplitude or a range");
        Outcome fit = fitting.fit(
                "sn", "amplitude [MPa],cycles,temperature [degC]\n400,1e5,20\n300,9e5,500\n200,1e7,20\n210,1e7,20");

        assertWarns(fit, "give --run-out 1e7");
        assertWarns(fit, "'temperature [degC]' varies");
        assertWarns(
                fitting.fit("sn", "Sa [MPa],Nf,R\n400,1e5,0.5\n300,9e5,0.5"),
                "is 0.5, but a study takes this curve as one at zero mean");
    }

    /** A fit that overflows where most are run-outs gives other figures than 1.21554 and 71.832. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "life,runout|%d,0|6,1",
                "life,failed|%d,yes|6,no",
                "life,remark|%d,broke at the grip|6,test suspended",
                "life,Status|%d,F|6,S",
                "life,Runout?|%d,no|6,yes",
                "life,status|%d,failed (stopped at 50%% load drop)|6,run-out",
                "life,result,remarks|%d,,crack running from fillet|6,,kein Bruch",
                "life|%d|>6",
                "life|%d|6+"
            })
    void fitsAHeavilyCensoredWeibull(String heading, String failure, String runOut) throws IOException {
        String text = heading + "\n"
                + IntStream.rangeClosed(1, 5)
                        .mapToObj(life -> failure.formatted(life) + "\n")
                        .collect(Collectors.joining())
                + (runOut + "\n").repeat(100);
        Outcome fit = fitting.fit("distribution", text, "--family", "weibull");
        assertParameter(fit, "shape", 1.21554, 1e-5);
        assertParameter(fit, "scale", 71.832, 1e-5);
    }

    @Test
    void fitsEachFamilyWithItsGoodness() throws IOException {
        Outcome fit = fitting.fit("distribution", STRENGTHS, "--family", "normal");
        Map.of(
                        "normal.parameters.mean.value",
                        636.83333,
                        "normal.parameters.mean.interval[0]",
                        619.93846,
                        "normal.parameters.sd.value",
                        25.458572,
                        "normal.statistics.anderson_darling",
                        0.14657988,
                        "lognormal.parameters.median.value",
                        636.32887,
                        "lognormal.parameters.sd_ln.value",
                        0.03973213,
                        "weibull.parameters.shape.value",
                        25.09238,
                        "weibull.parameters.scale.value",
                        649.43872)
                .forEach((path, expected) -> assertEquals(
                        expected, ((Number) fit.atTop("models." + path)).doubleValue(), 1e-5 * expected, path));
        assertEquals(
                "variables:\n  fitted: {distribution: normal, mean: 636.8333 MPa, sd: 25.45857 MPa}\n",
                ((String) fit.atTop("block")).replaceFirst(", caution: \".*\"", ""));
    }

    @Test
    void rejectsAFamilyThatDoesNotSuit() throws IOException {
        String twoHumps = IntStream.range(0, 40)
                .mapToObj(k -> 100 + 100 * (k % 2) + k / 4 + "\n")
                .collect(Collectors.joining());
        assertWarns(fitting.fit("distribution", "x\n" + twoHumps), "does not suit the data");
    }

    @Test
    void recoversAMasterCurveAndItsConstant() throws IOException {
        DoubleBinaryOperator hours = (stress, celsius) -> Math.pow(
                10,
                (21000 + 3000 * Math.log10(stress) - 1650 * Math.pow(Math.log10(stress), 2)) / (celsius + 273.15) - 19);
        StringBuilder text = new StringBuilder("stress [MPa],T [degC],rupture time [h]\n");
        for (int[] test : new int[][] {
            {380, 500}, {300, 500}, {280, 550}, {200, 550}, {190, 600}, {110, 600}, {110, 650}, {60, 650}
        }) {
            text.append(test[0] + "," + test[1] + "," + hours.applyAsDouble(test[0], test[1]) + "\n");
        }
        Outcome fit = fitting.fit("creep", text.toString());
        assertParameter(fit, "constant", 19, 1e-6);
        assertParameter(fit, "a2", -1650, 1e-6);
        fitting.run(fit, "stress: 150 MPa, temperature: 580 degC", "mechanism: creep", "")
                .assertClose("a.nominal.life", hours.applyAsDouble(150, 580), 1e-4);
        fitting.run(fit, "stress: 70 MPa, temperature: 520 degC", "mechanism: creep", "")
                .assertSays("a.warnings", "longest test");
    }

    @Test
    void assumesTheConstantAtOneTemperature() throws IOException {
        Outcome fit =
                fitting.fit("creep", "stress [ksi],temp [degF],life [h]\n40,1100,100\n30,1100,1100\n20,1100,20000");
        assertParameter(fit, "constant", 20, 0);
        assertWarns(fit, "taken as 20");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void recoversAStrainLifeCurve(boolean withStresses) throws IOException {
        DoubleUnaryOperator stress = reversals -> 1160 * Math.pow(reversals, -0.081);
        DoubleUnaryOperator range =
                reversals -> 200 * (stress.applyAsDouble(reversals) / 2e5 + 1.1 * Math.pow(reversals, -0.65));
        String text = "strain range [%],cycles" + (withStresses ? ",stress amplitude [MPa]\n" : "\n")
                + DoubleStream.of(100, 500, 3e3, 2e4, 1e5, 1e6, 5e6)
                        .mapToObj(n -> range.applyAsDouble(n) + "," + n / 2
                                + (withStresses ? "," + stress.applyAsDouble(n) : "") + "\n")
                        .collect(Collectors.joining());
        Outcome fit = fitting.fit("strain-life", text, "--modulus", "200 GPa");
        Map.of(
                        "strength_coefficient",
                        1160.0,
                        "strength_exponent",
                        -0.081,
                        "ductility_coefficient",
                        1.1,
                        "ductility_exponent",
                        -0.65)
                .forEach((key, value) -> assertParameter(fit, key, value, 1e-3));
        if (withStresses) {
            assertParameter(fit, "hardening_exponent", 0.081 / 0.65, 1e-6);
        }
        fitting.run(fit, "strain_range: " + range.applyAsDouble(8000) + "%", "mechanism: lcf", "")
                .assertClose("a.nominal.life", 4000, 1e-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sn|amplitude,cycles/400,1e5/300,1e6|--unit stress_amplitude=MPa",
                "sn|amplitude [MPa],cycles/400,1e5/300,-5|tests.csv:3: column 2",
                "sn|amplitude [MPa],cycles/400,1e6/300,1e5|do not fall",
                "sn|amplitude [MPa],cycles,status/400,1e5,1/300,1e6,0|does not say whether the test failed",
                "sn|max stress [MPa],cycles/400,1e5/300,1e6|no column is headed",
                "sn|σmax [MPa],cycles/400,1e5/300,1e6|no column is headed",
                "distribution|x,note/5,not a run-out/6,/7,|does not say whether",
                "distribution|x,status,note/5,failure,run-out/6,failure,|contradicts",
                "distribution|x/5/5/5|two different values",
                "distribution|x,y/1,2/3,5|--column value=1",
                "crack-growth|a [mm],N/1,0/2,900/3,1300|--geometry",
                "creep|stress [MPa],T [degC],time [h]/100,500,900/100,550,90|2 stress levels"
            })
    void refusesWhatItCannotFit(String kind, String rows, String words) throws IOException {
        fitting.fit(kind, rows.replace('/', '\n')).assertRefused(words);
    }

    @Test
    void printsAFileThatAStudyCanIncludeAndPlotsTheFit() throws IOException {
        Outcome outcome = Outcome.of(
                "fit",
                "sn",
                EXAMPLE,
                "--name",
                "shaft",
                "--out",
                fitting.folder(),
                "--report",
                fitting.folder().resolve("fit.html"));
        assertEquals(
                Set.of("materials"),
                ((Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(outcome.out())).keySet());
        assertTrue(Files.readString(fitting.folder().resolve("sn.sn_curve.svg")).contains(">Run-outs<"));
        assertTrue(Files.readString(fitting.folder().resolve("fit.html")).contains("<td>20400</td>"));
    }
}
