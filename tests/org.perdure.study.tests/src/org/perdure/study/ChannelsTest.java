package org.perdure.study;

import static org.perdure.testing.ChannelStudy.LIFE;
import static org.perdure.testing.ChannelStudy.SAFETY;
import static org.perdure.testing.ChannelStudy.hours;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.ChannelStudy;
import org.perdure.testing.Outcome;

class ChannelsTest {
    private static final String UNIT = "unit_loads: {a: {xx: 100 MPa}}";
    private static final String HOT = "stress: 100 MPa, temperature: 600 degC";
    private static final String WELD =
            "weld-sn, curve: user, curve_deviation: -2, user_curve: {stress_range: 100 MPa, cycles: 1e6, slope: 3}";

    private ChannelStudy study;

    @BeforeEach
    void open(@TempDir Path folder) {
        study = new ChannelStudy(folder);
    }

    /** Each is one cycle of 200 MPa. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: [0, 2]",
                "a: {amplitude: 1, mean: 5, phase: 30 deg}",
                "a: {values: [0, 1], scatter: 2}",
                "a: {file: a.csv, column: torque, full_load: 0.5 kN*m}",
                "a: {file: a.csv, column: speed, full_speed: 1000 rpm}",
                "a: {amplitude: 1}, temperature: [20 degC, 30 degC, 40 degC]"
            })
    void eachFormGivesItsFactors(String channels) throws IOException {
        study.file("a.csv", "Rig 2\ntorque [N*m];Speed [rpm]\n0;0\n1000;1414,2136\n")
                .atLocation(UNIT, "channels: {" + channels + "}", WELD)
                .assertClose(LIFE, 125_000, 1e-3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: [0, 1], stres: [0, 1]                                      | no unit load of this name
            a: [0, 1], temperature: [20 degC, 30 degC, 40 degC]           | has 2 points, but another channel has 3
            a: [0, 1], time: [2 s, 1 s]                                   | the times must not fall
            a: {file: a.csv, column: T, unit: MPa}                        | give its 'full_load'
            a: {file: a.csv}, temperature: {file: a.csv, column: T}       | needs the unit of a temperature
            a: {file: a.csv}, temperature: {file: b.csv, column: T}       | other times
            a: {file: c.csv}                                              | both hold times
            """)
    void aMistakeIsNamed(String channels, String words) throws IOException {
        study.file("a.csv", "clock [s],a,T\n0,0,20\n1,1,30\n")
                .file("b.csv", "clock [s],T [degC]\n0,20\n1000,30\n")
                .file("c.csv", "clock [s],t [h],a\n0,0,0\n1,1,1\n")
                .atLocation(UNIT, "channels: {" + channels + "}", WELD)
                .assertRefused(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stress: [0, 1]                    | invalid uncounted-load
            a: {values: [0, 1], scatter: 10%} | invalid stress-too-small
            """)
    void aLoadThatIsLostIsInvalid(String channels, String diagnostic) throws IOException {
        study.atLocation("stress: 100 MPa, " + UNIT, "channels: {" + channels + "}", WELD)
                .assertDiagnosed("main", diagnostic);
    }

    @Test
    void anOverspeedRaisesTheChannelsToo() throws IOException {
        String place = "stress: 300 MPa, " + UNIT;
        String mission = "overspeed: 1.2, channels: {a: [0, 2]}";
        study.atLocation(place, mission, "static").assertClose(SAFETY, 800 / 720.0, 1e-9);
        study.atLocation(place, mission, "hcf").assertClose("main.nominal.yield_factor", 800 / 720.0, 1e-9);
        study.atLocation(place, mission, "lefm, defect: crack")
                .assertClose("main.nominal.critical_size", 1000 * Math.pow(100 / 720.0, 2) / Math.PI, 1e-4);
    }

    /** Two passes of 300 MPa through the step, beside the channel's own two cycles of 100 MPa. */
    @Test
    void eachStartInAChannelPassesThroughTheSteps() throws IOException {
        study.atLocation(
                        "stress: 100 MPa",
                        "startup: [{thermal_stress: 200 MPa}], channels: {stress: [0, 1, 0, 1]}",
                        WELD)
                .assertClose(LIFE, 1e6 / (2 * 27 + 2), 1e-6);
    }

    /** The rate goes with σ^n, n = 6,000/873.15, so a ramp from zero has 1/(n + 1) of the rate at its top. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "duration: 10 h, channels: {stress: [0, 1]}",
                "channels: {stress: [0, 1, 0], time: [0 h, 1 h, 9 h]}",
                "startup: [{time: 10 h}]"
            })
    void aRampCreepsOnItsWay(String mission) throws IOException {
        study.atLocation(HOT, mission, "creep").assertClose(LIFE, hours(100, 600) * (6000 / 873.15 + 1), 1e-4);
    }

    @Test
    void theFullLoadIsHeldAfterTheSteps() throws IOException {
        String steps = "startup: [{time: 1 h, temperature: 300 degC}]";
        study.atLocation(HOT, "duration: 1000 h, " + steps, "creep")
                .assertClose(LIFE, hours(100, 600) * 1000 / 999, 1e-5);
        study.atLocation(HOT, steps, "creep").assertRefused("the steps end short of the full load");
    }

    /** The ramps up and down each creep like 1/(n + 1) of their time at the full load. */
    @Test
    void theFullLoadIsHeldBeforeAShutdown() throws IOException {
        study.atLocation(HOT, "duration: 1000 h, startup: [{time: 1 h}, {time: 2 h, stress_factor: 0}]", "creep")
                .assertClose(LIFE, hours(100, 600) * 1000 / (998 + 2 / (6000 / 873.15 + 1)), 1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a: 1                        | time: 1 h                  | give the period its whole stress
        a: 1, temperature: 650 degC | time: 1 h, stress: 200 MPa | its own temperature
        """)
    void aPastServiceCannotLeaveTheChannelsOut(String channels, String period, String words) throws IOException {
        study.atLocation(
                        HOT + ", " + UNIT,
                        "duration: 1 h, channels: {" + channels + "}",
                        "creep, past_service: [{" + period + "}]")
                .assertRefused(words);
    }

    @Test
    void aTimeUnitNeedsTimes() throws IOException {
        study.atNodes(
                        "node,step,sxx,syy,sxy,temperature\n1,1,100,0,0,600\n1,2,200,0,0,600\n",
                        "time_unit: h",
                        "duration: 9 h",
                        "creep")
                .assertRefused("no times");
    }

    @Test
    void creepRefusesStepsWhoseTimesFall() throws IOException {
        study.atNodes(
                        "node,step,sxx,syy,sxy,temperature\n1,1,100,0,0,600\n1,2,200,0,0,600\n",
                        "stress: 1, steps: [{time: 5 h, stress: 1}, {time: 2 h, stress: 2}]",
                        "blocks: [{hold_time: 10 h}]",
                        "creep")
                .assertRefused("times in order");
    }

    /** One point of 5,001 is hot. With the target at the nominal life, half of the lognormal lives are shorter. */
    @Test
    void randomSamplesKeepABriefHotSpell() throws IOException {
        double life = 1 / (4999 / 5000.0 / hours(100, 500) + 1 / 5000.0 / hours(100, 700));
        Outcome outcome = study.file(
                        "t.csv",
                        IntStream.rangeClosed(0, 5000)
                                .mapToObj(k -> k + "," + (k == 1234 ? 700 : 500 + k % 2500 * 1e-4) + "\n")
                                .collect(Collectors.joining("", "time [h],T\n", "")))
                .atLocation(
                        "stress: 100 MPa",
                        "channels: {stress: 1, temperature: {file: t.csv, column: T, unit: degC}}",
                        "creep, target_life: " + life + " h, probability: {samples: 4000}",
                        "materials.steel.creep_rupture.scatter={distribution: lognormal, median: 1, sd_ln: 0.3}");
        outcome.assertClose(LIFE, life, 1e-3);
        outcome.assertClose("main.probability.failure", 0.5, 0.06);
    }

    /** The ranges are 50 to 150 MPa, each from zero, so they need no counting. */
    @Test
    void aLongChannelIsThinnedWithoutLosingDamage() throws IOException {
        double[] peaks = new Random(1).doubles(30_000, 0.5, 1.5).toArray();
        study.file(
                        "a.csv",
                        DoubleStream.of(peaks)
                                .mapToObj(peak -> "0\n" + peak + "\n")
                                .collect(Collectors.joining("", "a\n", "")))
                .atLocation(UNIT, "channels: {a: {file: a.csv}}", WELD)
                .assertClose(
                        LIFE,
                        1e6
                                / DoubleStream.of(peaks)
                                        .map(peak -> peak * peak * peak)
                                        .sum(),
                        2e-3);
    }
}
