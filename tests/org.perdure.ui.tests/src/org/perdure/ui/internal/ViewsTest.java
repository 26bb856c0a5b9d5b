package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.ui.internal.User.choose;
import static org.perdure.ui.internal.User.menu;
import static org.perdure.ui.internal.User.part;
import static org.perdure.ui.internal.User.press;
import static org.perdure.ui.internal.User.type;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.ui.internal.form.Grid;
import org.perdure.ui.internal.widgets.ChartCanvas;
import org.perdure.ui.internal.widgets.PictureCanvas;
import org.perdure.ui.internal.widgets.Widgets;

/** Every view on a small and a large screen: no text is cut off, and no table or picture is blank. The screenshots go to target/screenshots. */
class ViewsTest extends Journey {
    private static final int LEAST_COLOURS = 6;

    private String size = "";

    @ParameterizedTest
    @CsvSource({"1366, 768", "1920, 1080"})
    void nothingIsClippedOrEmpty(int width, int height) throws IOException {
        size = width + "-";
        Bench.run(() -> Bench.window().setBounds(0, 0, width, height));
        menu("Help", "Welcome");
        look("welcome");
        lookAtDialogs();
        lookAtForms();
        lookAtImports();
        lookAtResults();
    }

    private void lookAtDialogs() {
        for (String dialog : List.of("About Perdure", "Mechanisms")) {
            menu("Help", dialog);
            look(dialog);
            press("Close");
        }
        User.follow("A hot part");
        look("wizard");
        press("Finish");
        User.awaitCheck();
        look("new study");
    }

    private void lookAtForms() {
        open("rotor-inspection.yaml");
        for (String name : List.of("cold-start", "bore-scan", "crmov")) {
            part(name);
            look("form " + name);
        }
        for (String field : List.of("fracture_toughness", "yield_strength")) {
            User.tool(field, 0);
            look("value " + field);
            press("Cancel");
        }
        User.page("Source");
        look("source");
        open("shouldered-shaft.yaml");
        for (String name : List.of("test-rig", "service", "shaft")) {
            part(name);
            look("form " + name);
        }
    }

    private void lookAtImports() {
        for (List<String> each : List.of(
                List.of("Load History", "fan-shift.csv"),
                List.of("Test Data", "fatigue-tests.csv"),
                List.of("Finite-Element Results", "turbine-disc.frd"))) {
            menu("File", "Import", each.get(0));
            type("file", each.get(1));
            Bench.await(
                    "the preview",
                    () -> User.seen(Text.class, "account")
                            .filter(text -> !text.getText().isEmpty())
                            .isPresent());
            look("import " + each.get(0));
            press("Cancel");
        }
    }

    private void lookAtResults() throws IOException {
        open("impeller.yaml");
        User.runStudy();
        part("growth");
        type("probability.samples", "1e12");
        part("steel");
        type("fracture_toughness", "60 ksi*in^0.5");
        User.awaitCheck();
        menu("Study", "Run");
        User.drawn(User.find(ChartCanvas.class, "convergence"));
        look("progress");
        press("Cancel");
        User.awaitResult();
        choose("compared run", "Run 1");
        look("comparison");
        User.tab("result tabs", 1);
        look("overlay");
        open("disc.yaml");
        User.runStudy();
        look("map");
        User.tab("result tabs", 0);
        User.page("Forms");
        part("disc");
        look("form results");
        User.open(Solid.write(folder, 8));
        User.runStudy();
        look("solid");
    }

    private void look(String name) {
        Bench.pause(400);
        Bench.await(
                "the pictures",
                () -> "progress".equals(name)
                        || User.within(Bench.top())
                                .noneMatch(
                                        control -> control instanceof PictureCanvas<?> canvas && canvas.isDrawing()));
        Bench.pause(100);
        Bench.screenshot(Bench.get(Bench::window), size + name);
        assertEquals(
                List.of(),
                Bench.get(() -> User.within(Bench.top())
                        .filter(ViewsTest::isClipped)
                        .map(Control::toString)
                        .toList()),
                name);
        assertEquals(
                List.of(),
                Bench.get(() -> User.within(Bench.top())
                        .filter(ViewsTest::isBlank)
                        .map(control -> control.getData(Widgets.NAME))
                        .toList()),
                name);
    }

    private static boolean isClipped(Control control) {
        if (control instanceof Shell dialog) {
            return dialog.getSize().x > Bench.window().getSize().x
                    || dialog.getSize().y > Bench.window().getSize().y;
        }
        if (!(control instanceof Label label && !label.getText().isEmpty() || control instanceof Hyperlink)) {
            return false;
        }
        Rectangle bounds = control.getBounds();
        Point needed =
                control.computeSize((control.getStyle() & SWT.WRAP) == 0 ? SWT.DEFAULT : bounds.width, SWT.DEFAULT);
        return needed.y > bounds.height + 2
                || bounds.x + Math.min(needed.x, bounds.width + 3)
                        > control.getParent().getSize().x + 2;
    }

    /** NatTable hides a fault in painting, so its pixels are looked at. */
    private static boolean isBlank(Control control) {
        if (!(control instanceof Grid
                        || control instanceof PictureCanvas<?> canvas
                                && canvas.frame().isPresent())
                || control.toDisplay(0, 0).y > 500) {
            return false;
        }
        ImageData pixels =
                new ImageData(Bench.screenshot(control, "last control").toString());
        int[] row = new int[pixels.width];
        return IntStream.range(0, pixels.height)
                        .flatMap(y -> {
                            pixels.getPixels(0, y, row.length, row, 0);
                            return IntStream.of(row.clone());
                        })
                        .distinct()
                        .count()
                < LEAST_COLOURS;
    }
}
