package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.testing.MapStudy.MAP;
import static org.perdure.testing.MapStudy.RESULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.numerics.tensor.Vector;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;
import org.perdure.testing.ShellModel;

/** A web that stands on a base along y, both 10 mm thick. Each stress is linear, so that its value at the joint is known. */
class WeldsOfShellsTest {
    private static final String WELDS = "components.part.welds=";
    private static final String NOMINAL = "map.nominal.";
    private static final String RANGE = NOMINAL + "stress_range";
    private static final String LIFE = NOMINAL + "life";
    private static final String WORST = "map.map.welds[0].worst.";
    private static final Vector X = Vector.along(0);
    private static final Vector Y = Vector.along(1);
    private static final Vector Z = Vector.along(2);
    private static final double[] ALONG = {0, 10, 30};
    private static final ShellModel.Stress NONE = (place, face) -> new double[3];

    /** At the joint, a membrane stress of 20 MPa and a bending stress of 100 MPa at y = 30. */
    private static final ShellModel.Stress BENT =
            (place, face) -> new double[] {20 - face * (70 + place.y() - place.z()), 0, 0};

    @TempDir
    private Path folder;

    private static double[] lines(double from, double size) {
        return DoubleStream.iterate(from, at -> at <= 60, at -> at + size).toArray();
    }

    private static ShellModel tee(boolean isQuadratic, double size, ShellModel.Stress base, ShellModel.Stress web) {
        return new ShellModel(isQuadratic)
                .plate("BASE", 10, X, lines(-60, size), Y, ALONG, base)
                .plate("WEB", 10, Z, lines(0, size), Y, ALONG, web);
    }

    private MapStudy study(ShellModel model) throws IOException {
        return MapStudy.in(folder)
                .with(
                        model.write(folder),
                        "materials.steel.yield_strength=600 MPa",
                        WELDS + "{root: {between: [WEB, BASE]}}",
                        "assessments.map={mechanism: weld-sn, at: part/root, curve: IIW-2016/FAT90, curve_deviation: -2}");
    }

    private MapStudy bent() throws IOException {
        return study(tee(true, 10, NONE, BENT));
    }

    private static double onClass(double category, double range) {
        return 2e6 * Math.pow(category / range, 3);
    }

    @ParameterizedTest
    @CsvSource({"true, 2.5", "true, 10", "true, 30", "false, 5", "false, 20"})
    void theWorstToeHasItsMembraneAndItsBendingStress(boolean isQuadratic, double size) throws IOException {
        Outcome outcome = study(tee(isQuadratic, size, NONE, BENT)).run();
        outcome.assertClose(RANGE, 120, 1e-5);
        outcome.assertClose(NOMINAL + "membrane_range", 20, 1e-4);
        outcome.assertClose(NOMINAL + "bending_range", 100, 1e-4);
        outcome.assertClose(LIFE, onClass(90, 120), 1e-4);
        assertEquals("WEB, bottom", outcome.at(WORST + "toe"));
        outcome.assertClose(WORST + "distance", 30, 1e-9);
        outcome.assertClose(WORST + "thickness", 10, 1e-9);
    }

    /** The moment jumps at the joint, where the mean of the two sides is zero. */
    @ParameterizedTest
    @CsvSource({"true, 5", "true, 7.5", "true, 10", "true, 20", "false, 5", "false, 10"})
    void aStressThatIsAveragedAcrossTheJointDoesNotCount(boolean isQuadratic, double size) throws IOException {
        Outcome outcome = study(tee(
                        isQuadratic,
                        size,
                        (place, face) -> new double[] {face * (100 * Math.signum(place.x()) - place.x()), 0, 0},
                        NONE))
                .run();
        outcome.assertClose(RANGE, 100, 1e-3);
        assertEquals(List.of(), outcome.at("map.warnings"));
    }

    @Test
    void aMeshThatShowsTheStressOnlyFarOffIsInvalid() throws IOException {
        study(tee(false, 30, (place, face) -> new double[] {100 - Math.abs(place.x()), 0, 0}, NONE))
                .run()
                .assertDiagnosed("map", "invalid toe-mesh-coarse");
    }

    @Test
    void theBackOfAPlateCountsUnlessItIsLeftOut() throws IOException {
        MapStudy study = study(tee(true, 10, (place, face) -> new double[] {100 - 30 * face, 0, 0}, NONE));
        study.run().assertClose(RANGE, 130, 1e-5);
        study.with(MAP + "far_faces=false").run().assertClose(RANGE, 70, 1e-5);
    }

    /** Beside the web the base's stress runs along the weld. Past its end, that stress runs across the toe. */
    @Test
    void theToeRunsRoundTheEndOfAStiffener() throws IOException {
        ShellModel model = new ShellModel(true)
                .plate("BASE", 10, X, lines(-60, 10), Y, lines(0, 10), (place, face) ->
                        new double[] {0, 150 - Math.abs(place.y() - 30), 0})
                .plate("WEB", 10, Z, lines(0, 10), Y, new double[] {0, 10, 20, 30}, NONE);
        Outcome outcome = study(model).with(MAP + "along_curve=IIW-2016/FAT125").run();
        outcome.assertClose(RANGE, 150, 1e-4);
        outcome.assertClose(WORST + "coordinates[1]", 30, 1e-9);
        Outcome along = study(model).with(MAP + "along_curve=IIW-2016/FAT71").run();
        along.assertClose(LIFE, onClass(71, 150), 0.01);
        assertEquals("fatigue-by-stress-along", along.at("map.ended_by"));
    }

    @Test
    void allWaysOfNamingAWeldAgree() throws IOException {
        ShellModel model = tee(false, 10, NONE, BENT);
        Outcome found = study(model).with(WELDS + "auto", MAP + "at=part/welds").run();
        found.assertClose(RANGE, 120, 1e-5);
        assertEquals("BASE-WEB", found.at("map.map.welds[0].name"));
        found.assertClose("map.map.welds[0].length", 30, 1e-9);
        study(model)
                .with(WELDS + "{root: {along: " + List.of(model.nodeAt(0, 0, 0), model.nodeAt(0, 10, 0)) + "}}")
                .run()
                .assertClose(RANGE, 100, 1e-5);
        study(model)
                .with(RESULTS + "regions={up: {z: [1 mm, 60 mm]}}", WELDS + "{root: {between: [up, BASE]}}")
                .run()
                .assertClose(RANGE, 120, 1e-5);
    }

    @Test
    void eachWeldHasItsOwnClass() throws IOException {
        Outcome outcome = bent().with(
                        MAP + "at=part/welds",
                        WELDS
                                + "{plain: {between: [WEB, BASE]}, poor: {between: [WEB, BASE], curve: IIW-2016/FAT71}, ground: {between: [WEB, BASE], improvement_factor: 1.3}}")
                .run();
        outcome.assertClose(LIFE, onClass(71, 120), 1e-4);
        List<Double> categories = List.of(71.0, 90.0, 117.0);
        for (int k = 0; k < categories.size(); k++) {
            outcome.assertClose("map.map.welds[" + k + "].worst.values.life", onClass(categories.get(k), 120), 1e-4);
        }
        List<String> toes = Files.readAllLines(folder.resolve("map.toes.csv"));
        assertEquals(1 + 3 * 6 * 5, toes.size());
        assertTrue(Files.exists(folder.resolve("map.weld_3.svg")) && Files.exists(folder.resolve("map.welds.svg")));
    }

    /** Orr's three figures, with a peak of 150 MPa that the extrapolation leaves out. Class F2 has N = 10^11.6342/S³. */
    @Test
    void threeLivesStandBesideTheLife() throws IOException {
        Outcome outcome = study(tee(true, 2.5, NONE, (place, face) -> new double[] {place.z() == 0 ? 150 : 120, 0, 0}))
                .run();
        outcome.assertClose(NOMINAL + "life_by_peak_stress", Math.pow(10, 11.6342) / Math.pow(150, 3), 1e-4);
        outcome.assertClose(NOMINAL + "life_on_nominal_class", Math.pow(10, 11.6342) / Math.pow(120, 3), 1e-4);
        outcome.assertClose(NOMINAL + "life_on_own_class", onClass(90, 120), 1e-4);
    }

    /** The parabola 120 − 4z + z²/10 is met by three places, and missed by the line through 105.6 and 90 MPa. */
    @Test
    void theDistancesMayBeChosen() throws IOException {
        MapStudy study = study(tee(true, 10, NONE, (place, face) ->
                new double[] {120 - 4 * place.z() + place.z() * place.z() / 10, 0, 0}));
        study.with(MAP + "toe_distances=[0.4t, 0.9t, 1.4t]").run().assertClose(RANGE, 120, 1e-4);
        study.with(MAP + "toe_distances=[4 mm, 10 mm]").run().assertClose(RANGE, 116, 1e-4);
    }

    /** On nodes at 0, 10 and 30 mm, forces of 550, 2100 and 1700 N do the work of 100, 130 and 190 N/mm. The moments are 10 mm times those. */
    @ParameterizedTest
    @CsvSource({"1, 133, note results-file", "0.1, 13.3, invalid nodal-forces-low"})
    void nodalForcesGiveTheLineLoads(double factor, double stress, String first) throws IOException {
        ShellModel model = tee(false, 10, NONE, BENT).withForces((centre, node) -> {
            double force = centre.z() == 5 && node.z() == 0
                    ? factor * (node.y() == 0 ? 550 : node.y() == 10 ? 1050 : 1700)
                    : 0;
            return new double[] {0, 0, force, 0, -10 * force, 0};
        });
        Outcome outcome = study(model).run();
        outcome.assertClose(RANGE, stress, 1e-5);
        outcome.assertClose(NOMINAL + "membrane_range", stress / 7, 1e-5);
        assertEquals("WEB, bottom", outcome.at(WORST + "toe"));
        assertEquals(first, outcome.diagnostics("map").get(0));
        study(model).with(MAP + "structural_stress=extrapolated").run().assertClose(RANGE, 120, 1e-5);
    }

    /** An even load puts a sixth, two thirds and a sixth on the nodes of a quadratic edge. */
    @Test
    void quadraticEdgesHaveTheirOwnShares() throws IOException {
        study(tee(true, 10, NONE, BENT).withForces((centre, node) -> new double[] {
                    0,
                    0,
                    centre.z() == 5 && node.z() == 0
                            ? 1100 * (centre.y() == 5 ? 10 : 20) * (node.y() == centre.y() ? 4 : 1) / 6.0
                            : 0,
                    0,
                    0,
                    0
                }))
                .run()
                .assertClose(RANGE, 110, 1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stress: 1             | blocks: [{cycles: 2, min_factor: -0.5, max_factor: 1}]
            stress: 1             | history: [-0.5, 1, -0.5, 1]
            unit_loads: {push: 1} | channels: {push: [-0.5, 1, -0.5, 1]}
            """)
    void everyFormOfMissionCounts(String load, String mission) throws IOException {
        bent().with(RESULTS + load.replaceFirst(": ", "="), "missions={day: {" + mission + "}}", MAP + "mission=day")
                .run()
                .assertClose(LIFE, onClass(90, 180) / 2, 1e-4);
    }

    /** Of the welds, 2.275 % fail before the design curve's life. */
    @Test
    void theProbabilityAndTheSolutionAreThoseOfTheWorstPoint() throws IOException {
        MapStudy study = bent().with(MAP + "target_life=" + onClass(90, 120));
        Outcome random = study.with(MAP + "curve_deviation={distribution: normal, mean: 0, sd: 1}")
                .run();
        random.assertClose("map.probability.failure", 0.02275, 0.06);
        random.assertClose(WORST + "failure", 0.02275, 0.06);
        study.with(RESULTS + "scatter=0.5", MAP + "solve={for: components.part.results.scatter, between: [0.5, 2]}")
                .run()
                .assertClose("map.solution.value", 1, 2e-3);
    }

    @Test
    void theMasterCurveGetsBothParts() throws IOException {
        MapStudy study = bent().with(MAP + "curve=ASME-master/steel");
        study.run()
                .assertClose(
                        LIFE,
                        study.with(
                                        "components.part.locations={toe: {stress: 20 MPa, bending_stress: 100 MPa}}",
                                        MAP + "at=part/toe")
                                .run()
                                .number(LIFE),
                        1e-4);
    }

    @Test
    void anotherMechanismGetsTheStructuralStress() throws IOException {
        bent().with("assessments.map={mechanism: static, at: part/root}")
                .run()
                .assertClose("map.map.worst.values.safety_factor", 600 / 120.0, 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            components.part.welds={root: {between: [WEB, BSAE]}}                     | did you mean 'BASE'
            components.part.welds={root: {between: [WEB]}}                           | must hold 2 entries
            components.part.welds={root: {curve: EC3-2005/71}}                       | 'between' is missing
            components.part.welds={root: {along: [1]}}                               | has both its ends among these nodes
            components.part.welds={root: {between: [WEB, BASE], along: [1, 2]}}      | not both
            components.part.welds={root: {between: [WEB, BASE], curv: EC3-2005/71}}  | did you mean 'curve'
            components.part.welds={rot: {between: [WEB, BASE]}}                      | did you mean 'part/rot'
            assessments.map.structural_stress=nodal-forces                           | the results lack the forces
            assessments.map.toe_distances=[0.4t, 10 mm]                              | all in thicknesses
            assessments.map.leave_out=[WEB, BASE]                                    | no toe with a stress left
            assessments.map={mechanism: lefm, at: part/root, defect: crack}          | put it at a location with a point
            assessments.map={mechanism: static, at: part/*, far_faces: false}        | only an assessment along welds
            """)
    void badInputIsRefused(String setting, String cause) throws IOException {
        bent().with(setting).run().assertRefused(cause);
    }

    /** The crack's section runs through the base, and does not end at the web's faces within it. */
    @Test
    void shellsAreOneBodyAtTheirJoint() throws IOException {
        MapStudy.in(folder)
                .with(
                        tee(true, 10, (place, face) -> new double[] {100, 0, 0}, NONE)
                                .write(folder),
                        "defects.crack={shape: auto, depth: 1 mm, aspect_ratio: 1}",
                        "components.part.locations={found: {point: [4 mm, 15 mm, -1 mm]}}",
                        MAP + "at=part/found")
                .run()
                .assertClose("map.tables.crack_section[0].distance", 4, 1e-4);
    }
}
