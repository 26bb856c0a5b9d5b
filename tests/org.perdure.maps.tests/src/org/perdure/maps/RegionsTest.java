package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** A bar of two cubes of 10 mm along x. Its stress zz falls from 300 MPa at x = 0 by 100 MPa in each. */
class RegionsTest {
    private static final String DECK = """
        *NODE
        NODES
        *ELEMENT,TYPE=C3D8,ELSET=HUB
        1,1,5,6,2,4,8,7,3
        *ELEMENT,TYPE=C3D8,ELSET=RIM
        2,5,9,10,6,8,12,11,7
        *NSET,NSET=CLAMP,GENERATE
        1,4
        *SOLID SECTION,ELSET=HUB,MATERIAL=STEEL
        *SOLID SECTION,ELSET=RIM,MATERIAL=BRASS
        """.replace(
                    "NODES",
                    IntStream.range(0, 12)
                            .mapToObj(k -> (k + 1) + "," + k / 4 * 10 + "," + (k % 4 == 1 || k % 4 == 2 ? 10 : 0) + ","
                                    + (k % 4 < 2 ? 0 : 10))
                            .collect(Collectors.joining("\n")));
    private static final String REGIONS = MapStudy.RESULTS + "regions=";
    /** The brass cracks ten times as fast as the steel. */
    private static final String BRASS = Stream.of("steel", "brass")
            .map(name -> name
                    + ": {yield_strength: 900 MPa, density: 8000 kg/m^3, fracture_toughness: 60 MPa*m^0.5, crack_growth: {law: paris, coefficient: "
                    + ("steel".equals(name) ? "1e-11" : "1e-10") + ", exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}}")
            .collect(Collectors.joining(", ", "materials={", "}"));

    private static final String LIFE = "map.nominal.life";

    private MapStudy study;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("bar.inp"), DECK);
        study = MapStudy.in(folder)
                .table("node,sxx,syy,szz,sxy,syz,sxz"
                        + IntStream.range(0, 12)
                                .mapToObj(k -> "\n" + (k + 1) + ",0,0," + (300 - k / 4 * 100) + ",0,0,0")
                                .collect(Collectors.joining()))
                .with(MapStudy.RESULTS + "file=[model, bar.inp]", "components.part.every_node={thickness: 10 m}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {}                                   | only=rim                 | 8 | 200
        {}                                   | only=material brass      | 8 | 200
        {}                                   | leave_out=CLAMP          | 8 | 200
        {}                                   | leave_out=HUB            | 8 | 200
        {}                                   | nodes=[9-11, 12]         | 4 | 100
        {}                                   | nodes=[clamp]            | 4 | 300
        {a: {nodes: CLAMP, within: 10 mm}}   | leave_out=a              | 4 | 100
        {a: {x: [10 mm, 1 m], nodes: 1..6}}  | only=a                   | 2 | 200
        {a: {elements: 2, y: [0 mm, 0 mm]}}  | only=[a, CLAMP]          | 8 | 300
        """)
    void aStudyChoosesWhereToAssess(String regions, String choice, int nodes, double stress) throws IOException {
        Outcome outcome = study.with(REGIONS + regions, MapStudy.MAP + choice).run();
        assertEquals(nodes, outcome.at("map.map.nodes"));
        outcome.assertClose(LIFE, MapStudy.life(stress, 1), 1e-3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        assessments.map.only=rin                                             | did you mean 'RIM'
        assessments.map.nodes=[50-60]                                        | the results have no node 50-60
        assessments.map.leave_out=[HUB, RIM]                                 | no node with a stress left
        components.part.results.regions={a: {x: [1 m, 2 m], material: steel}} | the region a holds no node
        components.part.results.regions={a: {elements: CLAMP}}               | no set of elements 'CLAMP'
        assessments.map.leave_out=[1, 2]                                     | numbers belong in a region
        components.part.results.regions={a: {x: [0 m, 1 m], every_node: {thickness: 1 m}}, b: {elements: 2, material: steel}} | overlaps the region a, which comes first there and has no material
        components.part.results.cut_planes=[{x: 10 mm}]                      | no face of the mesh lies on this plane
        """)
    void aNameThatFindsNothingIsRefused(String setting, String words) throws IOException {
        study.with(setting).run().assertRefused(words);
    }

    @Test
    void nodesThatOneStepLacksMakeTheMapInvalidUnlessTheyAreNotAskedFor() throws IOException {
        MapStudy partial = study.table("step,node,sxx,syy,szz,sxy,syz,sxz"
                + IntStream.range(0, 16)
                        .mapToObj(k -> "\n" + (k / 12 + 1) + "," + (k % 12 + 1) + ",0,0,100,0,0,0")
                        .collect(Collectors.joining()));
        partial.run().assertDiagnosed("map", "invalid stress-missing-from-step");
        assertFalse(partial.with(MapStudy.MAP + "only=CLAMP")
                .run()
                .diagnostics("map")
                .toString()
                .contains("stress-missing"));
    }

    /** The nodes between the two count in both. */
    @Test
    void eachRegionHasItsOwnMaterial() throws IOException {
        study.run().assertDiagnosed("map", "caution several-materials");
        MapStudy both = study.with(
                BRASS,
                REGIONS + "{rim: {elements: RIM, material: brass}}",
                MapStudy.MAP + "target_life=" + Math.round(MapStudy.life(300, 1) / 2));
        Outcome outcome = both.run();
        outcome.assertClose(LIFE, MapStudy.life(200, 1) / 10, 1e-3);
        assertEquals(List.of("rejected", 12), List.of(outcome.at("map.verdict"), outcome.at("map.map.nodes")));
        List<MapStudy.Row> rows = both.rows();
        rows.get(0).assertClose("life", MapStudy.life(300, 1), 1e-3);
        assertEquals(
                List.of("the rest", "rim"),
                List.of(rows.get(0).text("region"), rows.get(4).text("region")));
        both.with("components.part.locations={end: {point: [20 mm, 5 mm, 5 mm]}}", MapStudy.MAP + "at=part/end")
                .run()
                .assertClose(LIFE, MapStudy.life(100, 1) / 10, 1e-3);
    }

    @Test
    void theStrictestRegionGivesTheSolution() throws IOException {
        MapStudy both = study.with(
                BRASS, REGIONS + "{rim: {elements: RIM, material: brass}}", MapStudy.MAP + "target_life=20000");
        both.with(MapStudy.MAP + "solve={for: defects.crack.depth, between: [0.01 mm, 5 mm]}")
                .run()
                .assertClose("map.solution.value", MapStudy.permissible(200, 200_000), 1e-3);
        Outcome outcome = both.with(
                        MapStudy.MAP + "solve={for: materials.brass.crack_growth.coefficient, between: [1e-12, 1e-8]}")
                .run();
        outcome.assertClose("map.solution.value", 1e-11 * MapStudy.life(200, 1) / 20_000, 1e-3);
        assertFalse(outcome.diagnostics("map").toString().contains("no-solution"));
    }

    /** The strength is halved in the rim alone, so its 200 MPa are worse than the hub's 300 MPa. */
    @Test
    void aRegionMayHaveItsOwnFinish() throws IOException {
        MapStudy fatigue = study.with(
                "materials.steel={tensile_strength: 1e9 MPa, fatigue_strength: 600 MPa}",
                "assessments.map={mechanism: hcf, at: part/*, mission: m}",
                "missions={m: {blocks: [{cycles: 1, min_factor: -1, max_factor: 1}]}}");
        fatigue.run().assertClose("map.nominal.safety_factor", 2, 1e-3);
        fatigue.with(REGIONS + "{rim: {elements: RIM, every_node: {surface_factor: 0.5}}}")
                .run()
                .assertClose("map.nominal.safety_factor", 1.5, 1e-3);
    }

    @Test
    void theRisksOfTheRegionsAdd() throws IOException {
        MapStudy risk = study.with(
                "defects.crack={shape: factor, geometry_factor: 1, population: [{depth: 0.1 mm, anomalies: 1 1/kg}, {depth: 10 mm, anomalies: 1e-4 1/kg}]}",
                MapStudy.MAP + "target_life=1e5",
                MapStudy.MAP + "probability.precision=1%");
        Outcome whole = risk.run();
        Outcome parted =
                risk.with(REGIONS + "{rim: {elements: RIM, material: steel}}").run();
        Outcome rim = risk.with(MapStudy.MAP + "only=RIM").run();
        parted.assertClose("map.risk.failure", whole.number("map.risk.failure"), 0.05);
        parted.assertClose("map.risk.volume", 2000, 1e-4);
        rim.assertClose("map.risk.volume", 1000, 1e-4);
        parted.assertClose(
                "map.risk.regions.rim", rim.number("map.risk.failure") / whole.number("map.risk.failure"), 0.05);
    }
}
