package org.perdure.fe.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.fe.results.ResultChecks.assertClose;
import static org.perdure.fe.results.ResultChecks.assertRefused;
import static org.perdure.fe.results.ResultChecks.assertTensor;
import static org.perdure.fe.results.ResultChecks.point;
import static org.perdure.fe.results.ResultChecks.read;
import static org.perdure.fe.results.ResultChecks.result;
import static org.perdure.fe.results.ResultChecks.sets;
import static org.perdure.fe.results.ResultChecks.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.api.Diagnostic;
import org.perdure.fe.ElementType;
import org.perdure.fe.geometry.Cut;
import org.perdure.fe.geometry.SymmetryPlanes;
import org.perdure.numerics.tensor.Vector;

/** A deck of Abaqus or CalculiX beside its results. CalculiX wrote the .frd files from the decks of their names. */
class DeckTest {
    private static final String PARTS = """
        *Heading
        *Part, name=Strip
        *Node
        1, 0., 0., 0.
        2, 4., 0., 0.
        3, 4., 2., 0.
        4, 0., 2., 0.
        *Element, type=S4R
        1, 1, 2, 3, 4
        *Elset, elset=Plate, generate
        1, 900000000, 1
        *Orientation, name=Grain
        0., 1., 0., -1., 0., 0.
        3, 0.
        *Shell Section, elset=Plate,
         material=Steel
        0.5, 5
        *End Part
        *Assembly, name=Assembly
        *Instance, name=Strip-1, part=Strip
        0., 0., 10.
        0., 0., 0., 0., 0., 1., 90.
        *End Instance
        *Node
        1, 99., 99., 99.
        *Nset, nset=Middle, instance=Strip-1
        1, 4
        *End Assembly
        *Boundary
        Middle, YSYMM
        *Step, name=Spin
        *Static
        *End Step
        *Step, name=Gust, perturbation
        *Static
        *End Step
        """;
    private static final String REPORT = """
        Field Output Report
           Step: Spin
           Frame: Increment 1
        Loc 1 : Element nodal values at shell : SNEG, (fraction = -1.0)
        Loc 2 : Element nodal values at shell : SPOS, (fraction = 1.0)
        Field Output reported at element nodes for region: STRIP-1.Region_1
           Element      Node     S.S11     S.S11     S.S22     S.S22     S.S12     S.S12
             Label     Label    @Loc 1    @Loc 2    @Loc 1    @Loc 2    @Loc 1    @Loc 2
        --------------------------------------------------------------------------------
                 1         3      -70.       80.        0.        0.        0.        0.
        """;

    private Path folder;

    @BeforeEach
    void choose(@TempDir Path empty) {
        folder = empty;
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** The moment gives 6·M/(b·t²) = 90 MPa. */
    @Test
    void expandedShellsHaveTheDecksNodes() {
        FeResults results = read(result("bent.frd"), result("bent.inp"));
        assertEquals(
                List.of(13, ElementType.QUADRILATERAL_8, 2.0),
                List.of(
                        results.points().nodes(),
                        results.elements().type(0),
                        results.elements().thickness(0)));
        assertClose(results.steps().get(0).values().stress(point(results, 7, 0)).yy(), -90, 0.01);
        assertClose(results.steps().get(0).values().stress(point(results, 7, 1)).yy(), 90, 0.01);
    }

    @Test
    void theDeckTellsPerturbationsAndOwnAxes() {
        FeResults results = read(result("preloaded.inp"), result("preloaded.frd"));
        assertEquals(Optional.of(results.steps().get(0)), results.steps().get(1).preload());
        assertFalse(results.steps().get(2).isPerturbation());
        assertClose(step(results, 2).components().get(2).getMax(), 320, 0.001);
        assertClose(step(read(result("preloaded.frd")), 2).components().get(0).getMax(), 320, 0.001);
    }

    @Test
    void aRingIsKnownByItsElements() {
        assertEquals(1, read(result("ring.frd"), result("ring.inp")).axis());
    }

    /** The instance is lifted by 10 and turned by 90° about z. A shell's first axis is x, or else its part's orientation. */
    @ParameterizedTest
    @CsvSource({
        "material=Steel, 80, 0",
        "'material=Steel, orientation=Grain', 80, 0",
        "'orientation=Turned, material=Steel', 0, 80"
    })
    void anInstanceIsPlacedWithItsSetsAndAxes(String section, double xx, double yy) throws IOException {
        String deck = PARTS.replace("material=Steel", section)
                .replace("*Shell", "*Orientation, name=Turned\n0., 1., 0., -1., 0., 0.\n3, -90.\n*Shell");
        FeResults results = read(write("job.rpt", REPORT + REPORT.replace("Spin", "Gust")), write("job.inp", deck));
        assertEquals(
                0,
                results.points()
                        .place(results.points().find(3))
                        .minus(new Vector(-2, 4, 10))
                        .length(),
                1e-9);
        assertEquals(
                List.of("MIDDLE nodes [1, 4]", "STRIP-1.PLATE elements [1]", "material STEEL elements [1]"),
                sets(results));
        assertTensor(results.steps().get(0).values().stress(point(results, 3, 1)), xx, yy, 0, 0, 0, 0);
        assertEquals(Optional.of(results.steps().get(0)), results.steps().get(1).preload());
        assertEquals(1, SymmetryPlanes.of(results, 1).size());
    }

    @Test
    void partsThatShareNumbersAreReadOneAtATime() throws IOException {
        Path deck = write(
                "job.inp",
                PARTS.replace("*End Instance", "*End Instance\n*Instance, name=Strip-2, part=Strip\n*End Instance"));
        assertRefused(deck, "choose one of STRIP-1, STRIP-2");
        FeResults second = FeResults.read(
                List.of(
                        deck,
                        write(
                                "job.rpt",
                                REPORT + REPORT.replace("STRIP-1", "STRIP-2").replace("80.", "90."))),
                Map.of("part", "strip-2"));
        assertEquals(
                List.of(90.0, List.of()),
                List.of(step(second, 0).peaks().vonMises().value(), second.restraints()));
    }

    @Test
    void aReportsModeHasItsFrequency() throws IOException {
        assertEquals(
                174.5,
                read(write(
                                "job.rpt",
                                REPORT.replace("Increment 1", "Mode 1: Value = 1.2E+06 Freq = 174.5 (cycles/time)")))
                        .modes()
                        .get(0)
                        .frequency());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        'Middle, YSYMM' | 'Middle, 2, 2~Middle, 4, 4'                     | 1
        'Middle, YSYMM' | 'Middle, 2, 2'                                  | 0
        'Middle, YSYMM' | 'Middle, ENCASTRE'                              | 0
        'Middle, YSYMM' | 'Middle, 2, 2, 0.1'                             | 0
        'Middle, YSYMM' | 'Strip-1.1, 2'                                  | 0
        'Middle, YSYMM' | 'Middle, XSYMM'                                 | 0
        perturbation    | 'perturbation~*Boundary, op=NEW~Middle, YASYMM' | 0
        """)
    void onlyAWholeFaceThatSlidesInEveryStepIsAMirror(String written, String other, int planes) throws IOException {
        assertEquals(
                planes,
                SymmetryPlanes.of(read(write("job.inp", PARTS.replace(written, other.replace('~', '\n')))), 1)
                        .size());
    }

    /** Two mirrors at 180°/n make 2·n images. */
    @ParameterizedTest
    @CsvSource({"90, 4", "15, 24", "0, NaN", "41.3, NaN"})
    void mirrorsMakeTheCopies(double degrees, double copies) {
        Vector other = new Vector(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
        assertEquals(
                copies, SymmetryPlanes.copies(List.of(new Cut(Vector.along(0), 0, true), new Cut(other, 1, true))));
    }

    @Test
    void aSectionHoldsForASetThatComesAfterIt() throws IOException {
        String set = "*Elset, elset=Plate, generate\n1, 900000000, 1\n";
        String deck = PARTS.replace(set, "").replace("*End Part", set + "*End Part");
        assertEquals(0.5, read(write("job.inp", deck)).elements().thickness(0));
        assertRefused(write("job.inp", PARTS.replace(set, "")), "names the set 'PLATE'");
    }

    @Test
    void aHeatTransferStepIsNoPreload() throws IOException {
        FeResults results = read(
                write("job.rpt", REPORT + REPORT.replace("Spin", "Gust")),
                write(
                        "job.inp",
                        PARTS.replace("*Step, name=Gust", "*Step\n*Heat Transfer\n*End Step\n*Step, name=Gust")));
        assertEquals(Optional.of(results.steps().get(0)), results.steps().get(1).preload());
    }

    @Test
    void theRowsOfElementsThatAreLeftOutCountNowhere() throws IOException {
        String beams = """
   Field Output reported at element nodes for region: STRIP-1.Region_2
   Element      Node     S.S11
     Label     Label    @Loc 1
   --------------------------------------------------------------------------------
         2         3      900.
   """;
        FeResults results = read(
                write("job.rpt", REPORT + " 3 3 900. 900. 0. 0. 0. 0.\n" + beams),
                write(
                        "job.inp",
                        PARTS.replace(
                                "*Elset, elset=Plate", "*Element, type=B31\n2, 3, 4,\n3, 2, 3,\n*Elset, elset=Plate")));
        assertEquals(80, step(results, 0).peaks().vonMises().value(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    name=Spin              | name=Run                                 | has the step 'Spin', which the deck does not name
    '1, 1, 2, 3, 4'        | '5, 1, 2, 3, 4'                          | element 1, which is not in the deck
    'material=Steel~0.5, 5' | 'composite~0.5, 3, Steel, 90.'          | is a ply's
    *Boundary | '*Cyclic symmetry model, n=18~0,0,0,0,0,1~*Cyclic symmetry model, n=12~0,0,0,0,0,1~*Boundary' | stages of 18 and of 12 sectors
    """)
    void whatWouldBeMisreadIsRefused(String written, String other, String cause) throws IOException {
        assertRefused(
                cause,
                write("job.rpt", REPORT),
                write("job.inp", PARTS.replace(written.replace('~', '\n'), other.replace('~', '\n'))));
    }

    @Test
    void removedElementsAreInvalid() throws IOException {
        assertEquals(
                List.of("dead-elements"),
                read(write("job.inp", PARTS + "*Model Change, remove\nStrip-1.Plate\n")).diagnostics().stream()
                        .map(Diagnostic::code)
                        .toList());
    }

    /** The second tetrahedron has no orientation, and shares node 2 with the first. */
    @Test
    void aMeanOverUnlikeAxesIsInvalid() throws IOException {
        Path deck = write("job.inp", """
   *NODE
   1,0,0,0
   2,1,0,0
   3,0,1,0
   4,0,0,1
   5,1,1,1
   *ELEMENT,TYPE=C3D4,ELSET=BLADE
   1,1,2,3,4
   *ELEMENT,TYPE=C3D4
   2,2,3,4,5
   *ORIENTATION,NAME=CRYSTAL
   0,1,0,-1,0,0
   *SOLID SECTION,ELSET=BLADE,MATERIAL=STEEL,ORIENTATION=CRYSTAL
   """);
        Path report = write("job.rpt", """
   Field Output Report
   Step: Step-1
   Frame: Increment 1
        Node     S.S11     S.S22     S.S12
       Label    @Loc 1    @Loc 1    @Loc 1
   ---------------------------------------
           2       50.       50.        0.
   """);
        assertTrue(
                read(report, deck).diagnostics().stream().map(Diagnostic::code).anyMatch("mixed-axes"::equals));
    }

    @Test
    void ownAxesMayBeAskedForWithTheNodesOutput() throws IOException {
        Path deck = write("job.inp", Files.readString(result("preloaded.inp")).replace("*EL FILE", "*NODE FILE"));
        assertClose(
                step(read(deck, result("preloaded.frd")), 2).components().get(2).getMax(), 320, 0.001);
    }

    @Test
    void aDeckThatDoesNotFitIsRefused() throws IOException {
        assertRefused("is not as the deck has it", result("bent.frd"), result("preloaded.inp"));
        String thicker = Files.readString(result("bent.inp")).replaceFirst("(SHELL SECTION.*\\R).*", "$18.");
        assertRefused("is not as the deck has it", result("bent.frd"), write("thicker.inp", thicker));
        assertRefused(
                "has results at node 77, which is not in job.inp",
                write("job.inp", PARTS),
                write("nodes.csv", "node,sxx,syy,sxy\n77,1,0,0\n"));
        assertRefused("is a second input deck", result("bent.inp"), result("ring.inp"));
        assertRefused(
                write("lost.inp", "*HEADING\n*INCLUDE, INPUT=mesh.inp\n"),
                "lost.inp:2: names the file 'mesh.inp', which is missing");
        write("mesh.inp", "*NODE\n1,0,0,0\n*ELEMENT,TYPE=C3D8\n1,1,1,1\n");
        assertRefused(folder.resolve("lost.inp"), "mesh.inp:4: this element has fewer nodes");
    }
}
