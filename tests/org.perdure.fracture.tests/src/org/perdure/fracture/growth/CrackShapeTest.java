package org.perdure.fracture.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.fracture.growth.GrownCrack.PLATE;
import static org.perdure.fracture.growth.GrownCrack.points;
import static org.perdure.fracture.growth.GrownCrack.run;
import static org.perdure.testing.Checks.assertClose;
import static org.perdure.testing.Checks.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.fracture.growth.GrownCrack.Points;

/** Stress intensities and initial sizes. "Python" is a separate program, written from the published equations. */
class CrackShapeTest {
    /** Check values of Newman and Raju's F, for a = 10, c = 50 and a half width of 200. */
    @ParameterizedTest
    @CsvSource({
        "stress, 0.2, 1.187592, 0.591654",
        "stress, 0.4, 1.387427, 0.717270",
        "stress, 0.6, 1.678478, 0.920283",
        "stress, 0.8, 2.002490, 1.185696",
        "bending_stress, 0.2, 0.905326, 0.548818",
        "bending_stress, 0.4, 0.758759, 0.613410",
        "bending_stress, 0.6, 0.593653, 0.720397",
        "bending_stress, 0.8, 0.365914, 0.842318"
    })
    void aSurfaceCrackHasNewmanAndRajusFactors(String load, double shareOfWall, double deepest, double surface) {
        Points found = points(
                "shape: surface", 10, 50, load + ": 100 MPa, width: 400 mm, thickness: " + 10 / shareOfWall + " mm");
        assertPoints(deepest * scale(0.2), surface * scale(0.2), found, 2e-5);
    }

    /** Independent influence coefficients of a plate, for a uniform stress (G0) and for x/a (G1). */
    @ParameterizedTest
    @CsvSource({
        "0.25, 0.2, 1.1445, 0.6916, 0.6386, 0.0840",
        "0.5, 0.2, 1.0939, 0.6935, 0.9004, 0.1404",
        "1, 0.2, 1.0585, 0.7333, 1.2263, 0.2155",
        "1, 0.8, 1.1014, 0.7754, 1.5117, 0.2704"
    })
    void aProfileIsNearIndependentInfluenceCoefficients(
            double ratio, double shareOfWall, double g0Deepest, double g1Deepest, double g0Surface, double g1Surface) {
        String plate = "stress: 100 MPa, thickness: " + 10 / shareOfWall + " mm";
        Points uniform = points("shape: surface", 10, 10 / ratio, plate);
        Points linear =
                points("shape: surface", 10, 10 / ratio, plate + ", stress_profile: [0, 1], profile_depth: 10 mm");
        assertPoints(g0Deepest * scale(ratio), g0Surface * scale(ratio), uniform, 0.05);
        assertEquals(g1Deepest, linear.ofDepth() / scale(ratio), 0.025 * g1Deepest);
        assertEquals(g1Surface, linear.ofLength() / scale(ratio), 0.02);
    }

    /** Newman and Raju's equations by hand. */
    @Test
    void aHalfCircleIsWorstAtTheSurface() {
        String plate = "stress: 100 MPa, thickness: 10 mm";
        assertPoints(5.292, 5.895, points("shape: surface", 2, 2, plate), 1e-4);
        assertClose(
                5.895,
                run("shape: surface, depth: 2 mm, half_length: 2 mm", plate).intensity(),
                1e-4);
    }

    /** Python, from Newman and Raju 1984. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shape: surface                  |  8 |  5 | stress         | 7.86144  | 11.0254
            shape: surface                  |  8 |  5 | bending_stress | 5.33613  | 10.3171
            shape: surface                  | 24 | 12 | stress         | 11.6375  | 19.1405
            shape: surface                  | 16 |  8 | bending_stress | 3.19526  | 13.3608
            """)
    void longAndDeepEllipsesHaveBothEndsRight(
            String defect, double depth, double halfLength, String load, double ofDepth, double ofLength) {
        assertPoints(ofDepth, ofLength, points(defect, depth, halfLength, PLATE + load + ": 100 MPa"), 2e-4);
    }

    /** K/(σ√πa) under (x/a)ⁿ: the half plane's known values, and Fett's weight function for a strip. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e5 | [1]          | 1.1215 | 0.001
            1e5 | [0, 1]       | 0.6829 | 0.003
            1e5 | [0, 0, 1]    | 0.5255 | 0.01
            1e5 | [0, 0, 0, 1] | 0.4410 | 0.015
            20  | [0, 1]       | 1.3224 | 0.01
            20  | [0, 0, 0, 1] | 0.6689 | 0.01
            """)
    void anEdgeCrackTakesAProfile(double width, String profile, double factor, double tolerance) {
        assertClose(
                factor * 100 * Math.sqrt(Math.PI * 0.01),
                run(
                                "shape: edge, depth: 10 mm",
                                "stress: 100 MPa, profile_depth: 10 mm, width: " + width + " mm, stress_profile: "
                                        + profile)
                        .intensity(),
                tolerance);
    }

    /** The exact K of a penny is 2σ√(a/π) times these weights. The profiles are the powers of (x − d)/a. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1]                   | 1
            [-100, 1]             | 0.666667
            [100, -1]             | 0.666667
            [1e4, -200, 1]        | 0.6
            [-1e6, 3e4, -300, 1]  | 0.514286
            """)
    void aDeepCircleIsAPenny(String profile, double weight) {
        assertClose(
                weight * 200 * Math.sqrt(0.001 / Math.PI),
                run(
                                "shape: embedded, half_height: 1 mm, half_length: 1 mm, distance: 100 mm",
                                "stress: 100 MPa, thickness: 200 mm, profile_depth: 1 mm, stress_profile: " + profile)
                        .intensity(),
                0.007);
    }

    /** Python, from Tada, Feddersen, and Gubeljak et al. 2009. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shape: edge, depth: 5 mm | width: 50 mm, stress: 100 MPa | 14.98589 | 101681.92
            shape: edge, depth: 5 mm | thickness: 50 mm, bending_stress: 100 MPa | 13.04483 | 230975.88
            shape: through, half_length: 10 mm | width: 100 mm, stress: 100 MPa, bending_stress: 20 MPa \
                | 21.80987 | 69197.693
            shape: shaft-circumferential, depth: 5 mm | outer_diameter: 200 mm, stress: 100 MPa | 13.81462 | 220434.2
            shape: shaft-circumferential, depth: 5 mm \
                | outer_diameter: 200 mm, inner_diameter: 80 mm, axial_force: 2000 kN, torque: 80 kN*m \
                | 13.46511 | 217976.27
            """)
    void straightFrontsFollowTheirHandbookSolutions(String defect, String location, double intensity, double life) {
        GrownCrack crack = run(defect, location);
        assertClose(intensity, crack.intensity(), 1e-6);
        assertClose(life, crack.life(), 1e-6);
    }

    /** The area is a share of the ellipse's πac. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shape: surface                    | 0.5
            shape: corner                     | 0.25
            shape: embedded, distance: 10 mm  | 1
            shape: factor, geometry_factor: 1 | 0.5
            """)
    void aSizeMayBeAnAreaOrAReflector(String defect, double share) {
        assertClose(
                Math.sqrt(5 * 0.4 / (share * Math.PI)),
                run(defect + ", aspect_ratio: 0.4, area: 5 mm^2", PLATE + "stress: 300 MPa")
                        .cell(0, "depth"),
                1e-8);
        assertClose(
                1.5 * Math.sqrt(0.4 / share),
                run(defect + ", aspect_ratio: 0.4, reflector_size: 3 mm", PLATE + "stress: 300 MPa")
                        .cell(0, "depth"),
                1e-8);
    }

    /** The bounding rectangles by hand. The second gap is just the sum of the half lengths. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{offset: 7 mm, depth: 1.5 mm, half_length: 2 mm}]                       | 5.5
            [{offset: -8 mm, depth: 1.5 mm, half_length: 2 mm}]                      | 6
            [{offset: 14 mm, depth: 1.5 mm, half_length: 2 mm}], merge_within: 10 mm | 9
            [{offset: 16 mm, depth: 1 mm, half_length: 2 mm}, {offset: 7 mm, depth: 1.5 mm, half_length: 2 mm}] | 10
            """)
    void nearNeighboursMerge(String neighbours, double halfLength) {
        GrownCrack crack = run(
                "shape: surface, depth: 1 mm, half_length: 2 mm, neighbours: " + neighbours, PLATE + "stress: 300 MPa");
        assertClose(1.5, crack.cell(0, "depth"), 1e-8);
        assertClose(halfLength, crack.cell(0, "half_length"), 1e-8);
    }

    /**
     * Two cracks of 2 mm with their centres 20 mm apart merge at 5 mm, where the gap is the sum of their half lengths.
     * They then span 30 mm.
     */
    @Test
    void aFarNeighbourMergesWhenTheTwoHaveGrown() {
        String alone = "shape: surface, depth: 2 mm, half_length: 2 mm, shape_law: fixed";
        String plate = PLATE + "stress: 200 MPa";
        double before = run(alone, plate, "final_size: 5 mm").life();
        double after = run("shape: surface, depth: 5 mm, half_length: 15 mm, shape_law: fixed", plate)
                .life();
        GrownCrack both = run(alone, "neighbours: [{offset: 20 mm, depth: 2 mm, half_length: 2 mm}]", plate);
        assertClose(2, both.cell(0, "half_length"), 1e-8);
        assertClose(before + after, both.life(), 1e-5);
    }

    /** The thin ligament has a far higher K than the open crack of 5.99 by 5.98 mm. */
    @Test
    void aLigamentThatSnapsLeavesASurfaceCrack() {
        String plate = PLATE + "stress: 280 MPa";
        GrownCrack snapped = run("shape: auto, depth: 2.99 mm, aspect_ratio: 0.5, distance: 3 mm", plate);
        snapped.assertSays("ligament-snaps");
        assertClose(
                run("shape: surface, depth: 5.99 mm, half_length: 5.98 mm", plate)
                        .life(),
                snapped.life(),
                1e-6);
    }

    /** They span the depths from 9 to 14 mm. The lone crack has its K from a grid of sizes, which differs by 0.2 %. */
    @Test
    void embeddedNeighboursMergeInDepthToo() {
        GrownCrack crack = run(
                "shape: embedded, half_height: 1 mm, half_length: 2 mm, distance: 10 mm,"
                        + " neighbours: [{offset: 5 mm, half_height: 1 mm, half_length: 2 mm, distance: 13 mm}]",
                PLATE + "stress: 300 MPa");
        assertClose(2.5, crack.cell(0, "depth"), 1e-8);
        assertClose(4.5, crack.cell(0, "half_length"), 1e-8);
        assertClose(
                run(
                                "shape: embedded, half_height: 2.5 mm, half_length: 4.5 mm, distance: 11.5 mm",
                                PLATE + "stress: 300 MPa")
                        .life(),
                crack.life(),
                0.01);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shape: surface, depth: 33 mm, half_length: 40 mm  | 80 % of the thickness
            shape: surface, depth: 3 mm, half_length: 1 mm    | a/c is above 2
            shape: surface, depth: 1 mm, half_length: 110 mm  | half of the width
            shape: corner, depth: 12 mm, half_length: 200 mm  | more slender
            """)
    void warnsOutsideNewmanAndRajusRange(String defect, String words) {
        run(defect, PLATE + "stress: 300 MPa").assertSays(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shape: surface, depth: 1 mm, half_length: 2 mm, aspect_ratio: 1 | stress: 1 MPa | not both
            shape: surface, depth: 1 mm, area: 3 mm^2, aspect_ratio: 1 | stress: 1 MPa | already given as depth
            shape: surface, depth: 1 mm, half_length: 2 mm | bending_stress: 1 MPa | needs the location's thickness
            shape: surface, depth: 1 mm, half_length: 2 mm | stress: 1 MPa, torque: 1 kN*m | no solution for this load
            shape: through, half_length: 2 mm | stress: 1 MPa, stress_profile: [1, 2] | no solution for a stress profile
            shape: embedded, half_height: 1 mm, half_length: 2 mm, distance: 30 mm \
                | stress: 1 MPa, thickness: 40 mm | above half of the thickness
            """)
    void refusesWhatHasNoSolution(String defect, String location, String words) {
        assertRefused(words, () -> run(defect, location));
    }

    /** σ·√(πa/Q) for 100 MPa and a = 10 mm. */
    private static double scale(double ratio) {
        return 100 * Math.sqrt(Math.PI * 0.01 / (1 + 1.464 * Math.pow(ratio, 1.65)));
    }

    private static void assertPoints(double ofDepth, double ofLength, Points found, double relative) {
        assertEquals(ofDepth, found.ofDepth(), relative * ofDepth, "K at the end of the depth");
        assertEquals(ofLength, found.ofLength(), relative * ofLength, "K at the end of the length");
    }

    /** Feddersen's formula for 180 MPa, which the back face carries. */
    @Test
    void bendingOpensAThroughCrackOnOneFaceOrTheOther() {
        assertClose(
                180 * Math.sqrt(Math.PI * 0.005 / Math.cos(Math.PI / 80)),
                run("shape: through, half_length: 5 mm", "stress: 100 MPa, bending_stress: -80 MPa, width: 400 mm")
                        .intensity(),
                1e-6);
    }

    @Test
    void warnsOfACrackThatMergesBeyondTheMiddleOfTheWall() {
        run(
                        "shape: embedded, half_height: 1 mm, half_length: 2 mm, distance: 19 mm, neighbours: [{offset: 1 mm, half_height: 2 mm, half_length: 2 mm, distance: 24 mm}]",
                        PLATE + "stress: 100 MPa")
                .assertSays("mirror image");
    }
}
