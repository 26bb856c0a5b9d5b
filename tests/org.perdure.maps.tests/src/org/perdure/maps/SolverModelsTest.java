package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;
import org.perdure.testing.RstFile;

/** What a solver's file says of its model and its steps reaches the assessment. */
class SolverModelsTest {
    private static final String LIFE = "map.nominal.life";
    private static final String RISK =
            "defects.crack={shape: factor, geometry_factor: 1, population: [{depth: 0.1 mm, anomalies: 1 1/kg}, {depth: 10 mm, anomalies: 1e-4 1/kg}]}";
    private static final double[] PULLED = RstFile.each(8, 0, 0, 200, 0, 0, 0);

    private MapStudy study;

    @BeforeEach
    void open(@TempDir Path folder) {
        study = MapStudy.in(folder).with("components.part.every_node={thickness: 10 m}");
    }

    private MapStudy of(String... files) {
        return study.with(MapStudy.RESULTS + "file="
                + Stream.of(files)
                        .map(name -> "'" + Outcome.ROOT.resolve(name) + "'")
                        .toList());
    }

    private static Outcome risk(MapStudy model) throws IOException {
        return model.with(RISK, MapStudy.MAP + "target_life=1e5", MapStudy.MAP + "probability.precision=30%")
                .run();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        stress: 2                              | 120
        stress: {step: 2, factor: 0.5}         | 110
        stress: 1, thermal_stress: 2           | 120
        stress: 1, thermal_stress: {step: 2, minus: 1} | 120
        stress: {step: 2, minus: 1}            | 20
        """)
    void aPerturbationGetsItsPreloadOnce(String steps, double stress) throws IOException {
        MapStudy model = of("tests/results/preloaded.frd", "tests/results/preloaded.inp");
        for (String key : steps.split(", (?=thermal)")) {
            model = model.with(MapStudy.RESULTS + key.replaceFirst(": ", "="));
        }
        model.run().assertClose(LIFE, MapStudy.life(stress, 1), 0.01);
    }

    @Test
    void aPerturbationWithNoPreloadIsInvalid() throws IOException {
        RstFile.cube().item(38, 1).set(1, Map.of(RstFile.STRESS, PULLED)).write(study.model());
        study.run().assertDiagnosed("map", "invalid preload-missing");
    }

    @Test
    void aPlasticStepIsInvalidUnlessItIsResidual() throws IOException {
        RstFile.cube()
                .set(1, Map.of(RstFile.STRESS, PULLED))
                .set(
                        2,
                        Map.of(
                                RstFile.STRESS,
                                RstFile.each(8, 0, 0, 9, 0, 0, 0),
                                RstFile.PLASTIC_STRAIN,
                                RstFile.each(56, 0.01)))
                .write(study.model());
        study.run().assertDiagnosed("map", "invalid plastic-step");
        assertFalse(study.with(MapStudy.RESULTS + "stress=1", MapStudy.RESULTS + "residual_stress=2")
                .run()
                .diagnostics("map")
                .toString()
                .contains("plastic"));
        Path deck = Files.writeString(
                study.folder().resolve("job.inp"),
                Files.readString(Outcome.ROOT.resolve("tests/results/preloaded.inp"))
                        .replace("*ORIENTATION", "*PLASTIC\n300,0\n*ORIENTATION"));
        of("tests/results/preloaded.frd", deck.toString()).run().assertDiagnosed("map", "invalid plastic-step");
    }

    @Test
    void theFilesLabelAndRestraintsServeUnlessTheStudySaysOtherwise() throws IOException {
        RstFile.cube()
                .item(20, 6)
                .hold(1, 1, 4, 5, 8)
                .hold(3, 1, 2, 3, 4)
                .set(1, Map.of(RstFile.STRESS, PULLED))
                .write(study.model());
        MapStudy bare = study.with("components.part.results={file: model}");
        bare.run().assertClose(LIFE, MapStudy.life(200, 1), 1e-3);
        risk(bare).assertClose("map.risk.volume", 4, 1e-4);
        risk(bare.with(MapStudy.RESULTS + "symmetry_planes=[]", MapStudy.RESULTS + "length_unit=cm"))
                .assertClose("map.risk.volume", 1000, 1e-4);
    }

    /** The structural run has the default of 22 degrees, at which the steel is twice as tough. */
    @Test
    void aThermalFileTakesThePlaceOfADefaultTemperature() throws IOException {
        RstFile.cube()
                .set(1, Map.of(RstFile.STRESS, PULLED, RstFile.TEMPERATURES, RstFile.each(8, 22)))
                .write(study.model());
        RstFile.cube()
                .set(1, 0, new int[] {20}, RstFile.each(8, 400), Map.of())
                .write(study.folder().resolve("heat.rth"));
        MapStudy heated = study.with(
                MapStudy.RESULTS + "temperature_unit=degC",
                "materials.steel.fracture_toughness={by_temperature: {22 degC: 120 MPa*m^0.5, 400 degC: 60 MPa*m^0.5}}");
        heated.run().assertDiagnosed("map", "caution default-temperature");
        heated.with(MapStudy.RESULTS + "file=[model, heat.rth]").run().assertClose(LIFE, MapStudy.life(200, 1), 1e-3);
    }

    /** Two rings of plane elements meet at r = 11 mm, with 100 and 300 MPa there. */
    @Test
    void eachElementsStressCountsUnlessTheyAreAveraged() throws IOException {
        RstFile rings = new RstFile().type(183, 8, 4, Map.of(3, 1));
        IntStream.range(0, 15).forEach(k -> rings.node(k + 1, 10 + k % 5 / 2.0, Math.floorDiv(k, 5) / 2.0, 0));
        double[] stresses = DoubleStream.of(100, 300, 300, 100)
                .flatMap(hoop -> DoubleStream.of(0, 0, hoop, 0, 0, 0))
                .toArray();
        rings.element(1, 1, 1, 3, 13, 11, 2, 8, 12, 6)
                .element(2, 1, 3, 5, 15, 13, 4, 10, 14, 8)
                .set(1, Map.of(RstFile.STRESS, stresses))
                .write(study.model());
        study.with(MapStudy.MAP + "nodes=[3]").run().assertClose(LIFE, MapStudy.life(300, 1), 1e-3);
        study.with(MapStudy.MAP + "nodes=[2]").run().assertClose(LIFE, MapStudy.life(200, 1), 1e-3);
        study.with(MapStudy.MAP + "nodes=[3]", MapStudy.RESULTS + "averaged=true")
                .run()
                .assertClose(LIFE, MapStudy.life(200, 1), 1e-3);
        risk(study).assertClose("map.risk.volume", Math.PI * (12 * 12 - 10 * 10), 1e-4);
    }

    /** CalculiX's own solid, which the file has without the deck, is the reference. */
    @Test
    void aShellIsABodyOfItsThickness() throws IOException {
        String[] crack = {
            "components.part.every_node={}",
            "defects.crack={shape: auto, depth: 0.2 mm, aspect_ratio: 0.5}",
            "components.part.locations={face: {point: [1 mm, 25 mm, 5 mm]}}",
            MapStudy.MAP + "at=part/face"
        };
        MapStudy shells = of("tests/results/bent.frd", "tests/results/bent.inp");
        double life = of("tests/results/bent.frd").with(crack).run().number(LIFE);
        shells.with(crack).run().assertClose(LIFE, life, 0.02);
        shells.with(crack[0], crack[1], MapStudy.MAP + "nodes=[7]").run().assertClose(LIFE, life, 0.02);
        risk(shells).assertClose("map.risk.volume", 800, 1e-4);
    }

    /** The disc's bore is 40 mm, its rim 200 mm and its thickness 30 mm. A crack's plane across the radius leaves the sector by its sides. */
    @Test
    void aSectorGoesOnInTheNext() throws IOException {
        MapStudy disc = of("examples/bladed-disc.frd", "examples/bladed-disc.inp");
        risk(disc.with(MapStudy.MAP + "only=DISC"))
                .assertClose("map.risk.volume", Math.PI * (200 * 200 - 40 * 40) * 30, 1e-4);
        MapStudy onSide = disc.with(
                "components.part.every_node={}",
                "defects.crack={shape: auto, depth: 1 mm, aspect_ratio: 1}",
                MapStudy.MAP + "at=part/p");
        double inMiddle = onSide.with("components.part.locations={p: {point: [75 mm, 0 mm, 0 mm]}}")
                .run()
                .number(LIFE);
        onSide.with("components.part.locations={p: {point: [74.358 mm, 9.789 mm, 0 mm]}}")
                .run()
                .assertClose(LIFE, inMiddle, 0.02);
        onSide.with("components.part.locations={p: {point: [0 mm, -75 mm, 0 mm]}}")
                .run()
                .assertClose(LIFE, inMiddle, 1e-3);
        disc.with(MapStudy.RESULTS + "sectors=12", MapStudy.RESULTS + "cyclic_about=z")
                .run()
                .assertRefused("no face of the mesh meets the next of 12 sectors");
    }
}
