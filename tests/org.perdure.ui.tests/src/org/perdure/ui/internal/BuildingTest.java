package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.ui.internal.User.add;
import static org.perdure.ui.internal.User.choose;
import static org.perdure.ui.internal.User.distribution;
import static org.perdure.ui.internal.User.menu;
import static org.perdure.ui.internal.User.pick;
import static org.perdure.ui.internal.User.press;
import static org.perdure.ui.internal.User.read;
import static org.perdure.ui.internal.User.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.perdure.ui.internal.form.Grid;
import org.perdure.ui.internal.widgets.ChartCanvas;
import org.perdure.ui.internal.widgets.Choosers;
import org.perdure.ui.internal.widgets.Widgets;

/** Studies that are built in the forms alone. */
class BuildingTest extends Journey {
    private static final String MORE = "More inputs ▾";

    @Test
    void theImpellerFromNothingGivesTheCommandLinesFigures() throws IOException {
        menu("File", "New Study");
        press("An empty study");
        finishWizard("Impeller with a surface indication", "US");
        add("Assessment", "growth");
        choose("mechanism", "lefm");
        addMaterial();
        add("Component", "impeller");
        add("Location", "eye");
        distribution("stress", "normal", "mean", "37 ksi", "sd", "2 ksi", "min", "27 ksi", "max", "47 ksi");
        add("Defect", "indication");
        choose("shape", "factor");
        type("geometry_factor", "1.1");
        distribution("depth", "normal", "mean", "0.25 in", "sd", "0.0125 in", "min", "0.1875 in", "max", "0.3125 in");
        User.part("growth");
        choose("at", "impeller/eye");
        choose("defect", "indication");
        type("target_life", "4200");
        choose("probability.method", "monte-carlo");
        type("probability.samples", "1000000");
        pick(MORE, "Probability", "Lives");
        type("probability.lives", "1000, 20000");

        // Both by numerical integration, apart from the product, of the inputs of Singh et al. 2004.
        read("nominal", "life 6785 missions");
        User.runStudy();
        read("outcome", "probability of failure is 0.290");

        Choosers.answerNextWith(folder.resolve("built.yaml"));
        menu("File", "Save");
        String json = Files.readString(User.export("JSON", folder.resolve("built.json")));
        assertEquals(assessments(commandLine("impeller.yaml")), assessments(json));
        assertEquals(assessments(commandLine("built.yaml")), assessments(json));
    }

    private static void finishWizard(String title, String units) {
        press("Next >");
        type("title", title);
        choose("units", units);
        press("Finish");
    }

    private static void addMaterial() {
        add("Material", "steel");
        type("fracture_toughness", "80 ksi*in^0.5");
        type("growth_threshold", "8 ksi*in^0.5");

        type("yield_strength", "115 ksi");

        pick(MORE, "Tensile strength");
        type("tensile_strength", "140 ksi");
        choose("crack_growth.law", "paris");
        distribution(
                "crack_growth.coefficient",
                "lognormal",
                "mean",
                "4.3e-12",
                "sd",
                "2.15e-13",
                "min",
                "3.23e-12",
                "max",
                "5.38e-12");
        distribution("crack_growth.exponent", "normal", "mean", "4.36", "sd", "0.218", "min", "3.27", "max", "5.45");
        choose("crack_growth.rate_unit", "in");
        choose("crack_growth.k_unit", "ksi*in^0.5");
    }

    private static String assessments(String json) {
        return json.substring(json.indexOf("\"assessments\""), json.indexOf("\"provenance\""));
    }

    @Test
    void aDefectShowsTheSizesOfItsShape() {
        open("impeller.yaml");
        add("Defect", "pore");
        User.part("growth");
        choose("defect", "pore");
        User.part("pore");
        choose("shape", "factor");
        read("geometry_factor note", "Needed by lefm");
        choose("shape", "embedded");
        read("half_height note", "Needed by lefm");
        assertTrue(Bench.get(() -> User.seen(Text.class, "geometry_factor").isEmpty()));
        assertTrue(Bench.get(() -> User.seen(Text.class, "depth").isEmpty()));
    }

    @Test
    void anUnknownComesWithItsBracketAndF1ExplainsTheMechanism() {
        open("impeller.yaml");
        User.part("growth");
        pick(MORE, "Solve", "For");
        Text bracket = User.find(Text.class, "solve.between");
        Bench.run(() -> {
            Bench.window().forceActive();
            bracket.setFocus();
        });
        Bench.await("the keyboard", bracket::isFocusControl);
        assertTrue(Bench.succeeds("xdotool", "key", "F1"));
        Bench.await("the help", () -> Bench.top().getData() instanceof MechanismsDialog);
    }

    @Test
    void blocksArePastedFromASpreadsheet() {
        menu("File", "New Study");
        press("A weld");
        finishWizard("", "SI");
        User.part("fatigue");
        read("curve note", "Needed by weld-sn");
        choose("curve", "EC3-2005/71");
        User.part("service");
        Bench.run(() -> Widgets.copy(
                Display.getCurrent(), "Cycles\tMin stress [MPa]\tMax stress\r\n0,5\t0\t100\r\n1,5\t0\t100\r\n"));
        User.follow("Paste");
        acceptTheOfferedUnit();

        assertTrue(User.source().contains("- {cycles: 1.5, min_stress: 0 MPa, max_stress: 100 MPa}"), User.source());
        // Class 71 lasts 2e6·(71/100)³ = 715,822 cycles of 100 MPa, and a mission has two.
        read("nominal", "life 3579");
    }

    /** The click may come before the file has been read. */
    private static void pressImport() {
        press("Import");
        Bench.await("the import", () -> Bench.top() == Bench.window());
    }

    private static void acceptTheOfferedUnit() {
        Bench.await("the question for the unit", () -> Bench.top() != Bench.window());
        press("OK");
    }

    @Test
    void anInHouseMechanismGetsItsFormsWithNoCodeOfItsOwn() {
        menu("File", "New Study");
        press("Another mechanism");
        choose("mechanism", "wear");
        finishWizard("", "SI");
        read("hardness note", "Needed by wear");
        type("hardness", "3000 MPa");
        type("wear_coefficient", "1e-5");
        User.part("hot-spot");
        type("stress", "150 MPa");
        User.part("main");
        type("sliding_distance", "20 mm");
        type("wear_allowance", "0.5 mm");
        // 0.5 mm / (1e-5 · 150/3000 · 20 mm)
        read("nominal", "life 50000 missions");
    }

    @Test
    void rowsAreTypedAsInASpreadsheet() {
        open("rotor-inspection.yaml");
        User.part("cold-start");
        Grid grid = User.find(Grid.class, "blocks");
        Bench.run(() -> {
            Bench.window().forceActive();
            grid.select(1, "cycles");
        });
        Bench.await("the keyboard", grid::isFocusControl);
        assertTrue(Bench.succeeds("xdotool", "type", "--delay", "150", "5\t0\t1\r7\t0\t1\r"));
        Bench.await(
                "two new rows",
                () -> User.session()
                        .document()
                        .text()
                        .text()
                        .contains(
                                "- {cycles: 5, min_factor: 0, max_factor: 1}\n      - {cycles: 7, min_factor: 0, max_factor: 1}\n"));
    }

    @Test
    void aHistoryIsImportedAndCounted() {
        open("fan-weld.yaml");
        menu("File", "Import", "Load History");
        type("file", "fan-shift.csv");
        choose("column", "toe stress");
        User.drawn(User.find(ChartCanvas.class, "preview chart"));
        pressImport();
        assertTrue(
                User.source().contains("history: {file: fan-shift.csv, column: \"toe stress [MPa]\"}"), User.source());
        User.awaitCheck();
        assertEquals(List.of(), Bench.get(() -> User.session().check().problems()));
    }

    @Test
    void testDataAreFittedIntoAMaterial() {
        open("blade-root.yaml");
        menu("File", "Import", "Test Data");
        type("file", "fatigue-tests.csv");
        User.drawn(User.find(ChartCanvas.class, "preview chart"));
        pressImport();
        assertTrue(User.source().contains("fitted to fatigue-tests.csv"), User.source());
        menu("Edit", "Undo");
        assertFalse(Bench.get(() -> User.session().document().isDirty()));
    }

    @Test
    void aMapStartsFromItsResultsAndKeepsThemWhereverItIsSaved() throws IOException {
        menu("File", "New Study");
        press("A disc map");
        press("Next >");
        press("example values");
        press("Finish");
        type("file", folder.resolve("turbine-disc.frd").toString());
        read("refusal", "unit of length");
        choose("length_unit", "mm");
        choose("stress_unit", "MPa");
        choose("axisymmetric_about", "y");
        choose("stress", "1");
        choose("thermal_stress", "4");
        choose("minus", "5");
        pressImport();
        read("nominal", "at node");
        assertTrue(User.source().contains("thermal_stress: {step: 4, minus: 5}"), User.source());
        User.runStudy();

        Path study = Files.createDirectory(folder.resolve("studies")).resolve("map.yaml");
        Choosers.answerNextWith(study);
        menu("File", "Save");
        assertTrue(Files.readString(study).contains("file: ../turbine-disc.frd"), Files.readString(study));
        menu("File", "Export", "Report");
        Bench.await(
                "a word on the file's name",
                () -> User.within(Bench.top())
                        .anyMatch(each ->
                                each instanceof Label label && label.getText().contains("was saved as map.yaml")));
        press("Cancel");
    }

    /** The click comes before the file is read, and so before the remark that the history will be replaced. */
    @Test
    void anImportWaitsForARemarkToBeSeen() {
        open("fan-weld.yaml");
        menu("File", "Import", "Load History");
        type("file", "fan-shift.csv");
        choose("column", "toe stress");
        User.drawn(User.find(ChartCanvas.class, "preview chart"));
        Combo mission = User.find(Combo.class, "mission");
        Bench.run(() -> mission.setText("other"));
        Bench.await("the reading", () -> User.label("remarks").startsWith("149 cycles"));
        Button button = User.find(Button.class, "Import");
        Bench.run(() -> {
            mission.setText("shift");
            button.notifyListeners(SWT.Selection, new Event());
        });
        read("remarks", "replaces");
        assertFalse(Bench.get(() -> User.session().document().isDirty()));
        pressImport();
        assertTrue(Bench.get(() -> User.session().document().isDirty()));
    }
}
