package org.perdure.fit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.perdure.testing.Fitting.assertParameter;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.testing.Fitting;
import org.perdure.testing.Outcome;

/** With two sizes or ages a curve goes through both shares, so its maximum is known in closed form. */
class DetectionFitTest {
    @TempDir
    private Path folder;

    /** The logit is −ln 9 at 1 mm, and ln 9 at 3 mm. */
    @Test
    void hitsAndMissesGiveTheSizes() throws IOException {
        Outcome fit = new Fitting(folder)
                .fit(
                        "detection",
                        "size [mm];found\n"
                                + ("1;miss\n".repeat(9) + "1;hit\n3;miss\n" + "3;hit\n".repeat(9)).repeat(5),
                        "--link=logit",
                        "--size-scale=linear");
        assertParameter(fit, "a50", 2, 1e-5);
        assertParameter(fit, "a90", 3, 1e-5);
        // Wald's bound is 3 + 1.96·√(1/4.5)/ln 9 = 3.42, and the profile's lies a little beyond it.
        assertParameter(fit, "a90_95", 3.5, 0.04);
    }

    /** The signal is 100·a ± 10, so a90 = 2 + 0.128155; its variance is (1 + 1.28155²/2 + 0.128155²)·0.01/40. */
    @Test
    void signalsGiveTheBoundByTheDeltaMethod() throws IOException {
        Outcome fit = new Fitting(folder)
                .fit(
                        "detection",
                        "size [mm],signal\n" + "1,90\n1,110\n3,290\n3,310\n".repeat(10),
                        "--threshold=200",
                        "--size-scale=linear",
                        "--signal-scale=linear");
        assertParameter(fit, "a90", 2.128155, 1e-5);
        assertParameter(
                fit,
                "a90_95",
                2.128155 + 1.644854 * Math.sqrt((1 + 1.28155 * 1.28155 / 2 + 0.128155 * 0.128155) * 0.01 / 40),
                1e-5);
    }

    @Test
    void trialsWithNoOverlapGiveNoCurve() throws IOException {
        new Fitting(folder)
                .fit("detection", "size [mm],hit\n1,0\n2,0\n3,1\n4,1\n")
                .assertRefused("give no curve");
    }

    @Test
    void inspectedPartsGiveADistribution() throws IOException {
        Outcome fit = new Fitting(folder)
                .fit("distribution", "age_hundreds_of_h,cracked,not_cracked\n10,10,90\n40,60,40\n", "--family=weibull");
        double shape = Math.log(Math.log(0.4) / Math.log(0.9)) / Math.log(4);
        assertParameter(fit, "shape", shape, 1e-5);
        assertParameter(fit, "scale", 4000 / Math.pow(-Math.log(0.4), 1 / shape), 1e-5);
    }

    /** The same parts as above, one in each row or as counts of all. */
    @Test
    void inspectedPartsAreKnownByTheirWordsOrTheirCounts() throws IOException {
        double shape = Math.log(Math.log(0.4) / Math.log(0.9)) / Math.log(4);
        for (String table : List.of(
                "age [h],cracked,inspected\n1000,10,100\n4000,60,100\n",
                "age [h],outcome\n" + "1000,cracked\n" + "1000,sound\n".repeat(9) + "4000,cracked\n".repeat(6)
                        + "4000,sound\n".repeat(4))) {
            Outcome fit = new Fitting(folder).fit("distribution", table, "--family=weibull");
            assertParameter(fit, "shape", shape, 1e-5);
            assertFalse(fit.out().contains("--run-out"), fit.out());
        }
    }

    @Test
    void signalsMayBeInDecibels() throws IOException {
        assertParameter(
                new Fitting(folder)
                        .fit(
                                "detection",
                                "size [mm],signal\n" + "1,-31\n1,-29\n3,-11\n3,-9\n".repeat(10),
                                "--threshold=-20",
                                "--size-scale=linear"),
                "a90",
                2.128155,
                1e-5);
    }
}
