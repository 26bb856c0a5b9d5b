package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.ui.internal.User.choose;
import static org.perdure.ui.internal.User.drawn;
import static org.perdure.ui.internal.User.find;
import static org.perdure.ui.internal.User.menu;
import static org.perdure.ui.internal.User.part;
import static org.perdure.ui.internal.User.read;
import static org.perdure.ui.internal.User.type;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.perdure.fe.results.Points;
import org.perdure.report.picture.Chart;
import org.perdure.ui.internal.editor.StudyEditor;
import org.perdure.ui.internal.widgets.ChartCanvas;
import org.perdure.ui.internal.widgets.Choosers;
import org.perdure.ui.internal.widgets.MapCanvas;

/** Runs, and what is done with their results. */
class RunningTest extends Journey {
    @Test
    void aLongRunConvergesLeavesTheWindowAliveAndIsCancelled() {
        open("impeller.yaml");
        part("growth");
        type("probability.samples", "1e12");
        type("max_failure_probability", "0.5");
        User.awaitCheck();
        menu("Study", "Run");
        read("estimate", "so far: 0.29");
        drawn(find(ChartCanvas.class, "convergence"));

        part("steel");
        type("fracture_toughness", "60 ksi*in^0.5");
        read("nominal", "life 5");
        assertTrue(Bench.get(() -> User.session().runs().isRunning()));
        User.press("Cancel");
        read("verdict", "Undecided");
        read("outcome", "interrupted");
        read("stale", "Stale");
    }

    @Test
    void aResultIsStaleExactlyWhileItsInputsDiffer() throws IOException {
        open("fan-weld.yaml");
        User.runStudy();
        type("title", "Another title");
        assertEquals("", Bench.get(() -> User.label("stale")));
        part("shift");
        type("duration", "9 h");
        read("stale", "Stale");
        menu("Edit", "Undo");
        assertEquals("", Bench.get(() -> User.label("stale")));
        Files.writeString(folder.resolve("fan-shift.csv"), "\n", StandardOpenOption.APPEND);
        read("stale", "Stale");
    }

    @Test
    void plotsAreZoomedComparedConvertedAndExported() throws IOException {
        open("impeller.yaml");
        User.runStudy();
        part("steel");
        type("fracture_toughness", "60 ksi*in^0.5");
        User.runStudy();
        choose("compared run", "Run 1");
        User.tab("result tabs", 1);
        choose("plot", "Probability of failure against life");
        ChartCanvas canvas = find(ChartCanvas.class, "chart");
        Rectangle2D box = drawn(canvas).box();
        List<String> labels = Bench.get(() -> canvas.chart().orElseThrow().traces().stream()
                .map(Chart.Trace::label)
                .toList());
        assertTrue(
                labels.containsAll(List.of("Estimate (Run 1)", "Estimate (Run 2)", "Target life")), labels.toString());

        Point corner = new Point((int) box.getX() + 30, (int) box.getMaxY() - 30);
        String before = drawn(canvas).read(box.getCenterX(), box.getMaxY() - 1).x();
        User.drag(canvas, corner, new Point(corner.x + 60, corner.y - 60));
        assertNotEquals(
                before, drawn(canvas).read(box.getCenterX(), box.getMaxY() - 1).x());

        choose("plot", "Crack");
        menu("Study", "Units of the Results", "SI");
        Bench.await(
                "millimetres", () -> canvas.chart().orElseThrow().y().label().endsWith("[mm]"));
        assertEquals("", Bench.get(() -> User.label("stale")));
        Path svg = folder.resolve("growth.svg");
        Choosers.answerNextWith(svg);
        User.tool("plot tools", 1);
        Bench.poll("the picture", () -> Files.exists(svg));
        assertTrue(Files.readString(svg).contains("(Run 1)"));
        assertTrue(Files.readString(User.export("Report", folder.resolve("report.html")))
                .contains("fracture_toughness: 60 ksi"));
        choose("compared run", "no other");
        User.tab("result tabs", 0);
    }

    @Test
    void aClickOnTheDiscMapAssessesThatNode() throws IOException {
        open("disc.yaml");
        User.runStudy();
        MapCanvas canvas = find(MapCanvas.class, "map");
        choose("field", "Life");
        Points points = Bench.get(() -> User.session()
                .runs()
                .shown()
                .orElseThrow()
                .presentation()
                .orElseThrow()
                .parts()
                .get(0)
                .result()
                .orElseThrow()
                .map()
                .orElseThrow()
                .model()
                .points());
        int point = IntStream.range(0, points.count())
                .filter(each -> points.number(each) == 712)
                .findFirst()
                .orElseThrow();
        User.mouse(canvas, SWT.MouseWheel, at(canvas, point), 1);
        User.drag(canvas, at(canvas, point), new Point(at(canvas, point).x - 40, at(canvas, point).y + 10));
        User.drag(canvas, at(canvas, point), at(canvas, point));
        User.awaitResult();
        assertTrue(Bench.get(find(Combo.class, "run")::getText).startsWith("Node 712 of run 1"));

        User.read("outcome", "This is one node alone");
        String clicked = Files.readString(User.export("JSON", folder.resolve("node.json")));
        assertEquals(folder.resolve("disc-node-712.json"), Choosers.lastSuggestion());
        String alone = commandLine("disc.yaml", "--set", "assessments.probability.nodes=[712]");
        for (String[] keys : new String[][] {
            {"nominal", "life", "value"}, {"nominal", "critical_size", "value"}, {"method", "failure"}
        }) {
            assertEquals(number(alone, keys), number(clicked, keys), 1e-9 * number(alone, keys));
        }

        choose("field", "Temperature, by step");
        choose("step", "4");
        Bench.await(
                "the step's map",
                () -> canvas.frame().orElseThrow().map().title().equals("Temperature, step 4"));
    }

    private static Point at(MapCanvas canvas, int point) {
        Point2D position = drawn(canvas).positionOf(point).orElseThrow();
        return new Point((int) position.getX(), (int) position.getY());
    }

    @Test
    void aSolidIsTurned() throws IOException {
        User.open(Solid.write(folder, 6));
        User.runStudy();
        MapCanvas canvas = find(MapCanvas.class, "map");
        Point before = at(canvas, 0);
        User.drag(canvas, new Point(200, 200), new Point(260, 200));
        assertNotEquals(before, at(canvas, 0));
        User.tool("map tools", 0);
        assertEquals(before, at(canvas, 0));

        Table hotSpots = find(Table.class, "hot spots");
        Bench.run(() -> hotSpots.notifyListeners(SWT.Selection, User.eventOn(hotSpots.getItem(0))));
        // 600 MPa over the far corner's 100 + 3·100 MPa.
        read("outcome", "safety factor is 1.5");
    }

    @Test
    void aSweepIsCheckedAsItIsTypedAndGivesWhatTheCommandLineDoes() throws IOException {
        open("impeller.yaml");
        part("growth");
        type("probability.samples", "20000");
        User.awaitCheck();
        menu("Study", "Sweep");
        choose("input", "defects.indication.depth.mean");
        type("values", "0.2..0.3 MPa:3");
        read("sweep note", "length");
        type("values", "0.2..0.3 in:3");
        read("sweep note", "3 values, from 0.2 in to 0.3 in");
        Bench.screenshot(Bench.get(Bench::top), "sweep dialog");
        User.press("Run");
        Bench.await("the sweep", () -> User.session().runs().shown().isPresent());
        User.awaitResult();
        read("outcome", "run at 3 values");
        Bench.screenshot(Bench.get(Bench::window), "sweep");
        String json = Files.readString(User.export("JSON", folder.resolve("sweep.json")));
        assertEquals(folder.resolve("impeller-sweep.json"), Choosers.lastSuggestion());
        String first = commandLine(
                "impeller.yaml",
                "--set=defects.indication.depth.mean=0.2 in",
                "--set=assessments.growth.probability.samples=20000");
        assertEquals(number(first, "method", "failure"), number(json, "method", "failure"));
        assertTrue(Files.readString(User.export("Report", folder.resolve("sweep.html")))
                .contains("perdure sweep impeller.yaml --vary"));
        User.tab("result tabs", 1);
        choose("plot", "Nominal life over the sweep");
        drawn(find(ChartCanvas.class, "chart"));
        Bench.screenshot(Bench.get(Bench::window), "sweep plot");
        User.tab("result tabs", 0);
    }

    @Test
    void quittingAsksAboutEachStudyAndLosesNoneOnACancel() throws IOException {
        Path first = open("impeller.yaml");
        type("title", "Saved");
        Path second = open("fan-weld.yaml");
        type("title", "Given up");
        AtomicBoolean closed = new AtomicBoolean();
        Runnable quit = () -> closed.set(new Studies(folder).closeAll());
        Bench.run(quit);
        User.press("Don't Save");
        User.press("Cancel");
        assertEquals(
                2,
                Bench.get(() -> StudyEditor.all(Bench.page())
                        .filter(StudyEditor::isDirty)
                        .count()));
        Bench.run(quit);
        User.press("Save");
        Bench.screenshot(Bench.get(Bench::top), "quit");
        User.press("Don't Save");
        Bench.await("the studies to close", closed::get);
        assertTrue(Files.readString(first).contains("title: Saved"));
        assertFalse(Files.readString(second).contains("Given up"));
    }
}
