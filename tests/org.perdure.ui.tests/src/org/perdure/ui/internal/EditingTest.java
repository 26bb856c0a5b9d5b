package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.ui.internal.User.menu;
import static org.perdure.ui.internal.User.part;
import static org.perdure.ui.internal.User.press;
import static org.perdure.ui.internal.User.read;
import static org.perdure.ui.internal.User.source;
import static org.perdure.ui.internal.User.type;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that was typed or saved is lost. */
class EditingTest extends Journey {
    @Test
    void editUndoSaveAndReopen() throws IOException {
        Path file = folder.resolve("impeller.yaml");
        String original = Files.readString(file).replace("8 ksi*in^0.5\n", "8 ksi*in^0.5   # at 20 °C\n");
        Files.writeString(file, original.replace("\n", "\r\n"), Charset.forName("windows-1252"));
        open("impeller.yaml");
        part("steel");
        type("growth_threshold", "");
        type("growth_threshold", "7 ksi*in^0.5");
        type("fracture_toughness", "60 ksi*in^0.5");
        Bench.await("a shorter life", () -> User.label("nominal").matches("growth: life 5\\d{3}\\D.*"));

        menu("Edit", "Undo");
        read("nominal", "life 6785");
        assertEquals("80 ksi*in^0.5", Bench.get(User.find(Text.class, "fracture_toughness")::getText));
        menu("Edit", "Undo");
        assertFalse(Bench.get(() -> Bench.page().getActiveEditor().isDirty()));
        menu("Edit", "Redo");
        menu("File", "Save");
        menu("File", "Close Editor");

        String edited = original.replace(": 8 ksi", ": 7 ksi");
        assertEquals(edited.replace("\n", "\r\n"), Files.readString(file, Charset.forName("windows-1252")));
        open("impeller.yaml");
        assertEquals(edited, source());
    }

    @Test
    void referencesFollowARenameAndOutliveADelete() throws IOException {
        String original = Files.readString(open("turbine-disc.yaml"));
        part("indication");
        menu("Edit", "Rename Part");
        type("", "flaw");
        press("OK");
        assertEquals(original.replace("indication", "flaw"), source());

        menu("Edit", "Duplicate Part");
        part("start");
        menu("Edit", "Delete Part");
        part("start-up");
        read("mission note", "no mission 'start'");
        menu("Edit", "Undo");
        menu("Edit", "Undo");
        menu("Edit", "Undo");
        assertEquals(original, source());
    }

    @Test
    void aProblemShowsAtItsFieldAndTheViewLeadsThere() {
        open("impeller.yaml");
        part("steel");
        type("fracture_toughness", "80 ksi");
        read("fracture_toughness note", "is a stress, but a stress intensity is needed");
        part("growth");
        User.follow("steel › fracture toughness");
        Text field = User.find(Text.class, "fracture_toughness");
        assertEquals("80 ksi", Bench.get(field::getText));
        Bench.await("the cursor", field::isFocusControl);
    }

    @Test
    void theSourceAndTheFormsKeepInStep() {
        open("impeller.yaml");
        part("growth");
        User.page("Source");
        StyledText text = User.find(StyledText.class, "source");
        Bench.run(() -> text.replaceTextRange(text.getText().indexOf("4200"), 4, "5000"));
        User.page("Forms");
        assertEquals("5000", Bench.get(User.find(Text.class, "target_life")::getText));
        type("target_life", "6000");
        assertTrue(source().contains("target_life: 6000\n"));
        menu("Edit", "Undo");
        menu("Edit", "Undo");
        assertTrue(source().contains("target_life: 4200\n"));
    }

    @Test
    void aStudyThatNeedsAMissingPlugInSavesWhole() throws IOException {
        String text = Files.readString(folder.resolve("impeller.yaml"))
                .replace("mechanism: lefm", "mechanism: fretting\n    slip: {amplitude: 5 um, pads: [1, 2]}  # ours")
                .replace("    yield_strength", "    friction: 0.6\n    yield_strength");
        Path file = Files.writeString(folder.resolve("fretting.yaml"), text);
        open("fretting.yaml");
        part("growth");
        read("mechanism note", "Unknown mechanism 'fretting'");
        assertEquals("{amplitude: 5 um, pads: [1, 2]}", Bench.get(User.find(Text.class, "slip")::getText));
        part("steel");
        type("friction", "0.7");
        menu("File", "Save");
        assertEquals(text.replace("friction: 0.6", "friction: 0.7"), Files.readString(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"perdure: 1\ntitle: [open\n", "perdure: 1\ntitle: a\ntitle: b\n", ""})
    void aBrokenSourceOpensAndSaves(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("broken.yaml"), text);
        open("broken.yaml");
        User.follow("Go to the source");
        StyledText source = User.find(StyledText.class, "source");
        Bench.run(() -> source.append("# later\n"));
        menu("File", "Save");
        assertEquals(text + "# later\n", Files.readString(file));
    }

    @Test
    void closingAsksAndACancelledSaveKeepsTheEditor() throws IOException {
        Path file = open("impeller.yaml");
        type("title", "Mine");
        menu("File", "Close Editor");
        press("Cancel");
        Files.writeString(file, "# theirs\n", StandardOpenOption.APPEND);
        read("notice", "unsaved changes here");
        menu("File", "Close Editor");
        press("Save");
        User.find(Button.class, "Replace");
        press("Cancel");
        assertTrue(Files.readString(file).endsWith("# theirs\n"));

        User.follow("Keep mine");
        menu("File", "Close Editor");
        press("Save");
        Bench.await("the welcome page", () -> Bench.page().getActiveEditor() instanceof Welcome);
        assertTrue(Files.readString(file).contains("title: Mine"));
    }

    @Test
    void aProblemEndsWhenItsFileIsMended() throws IOException {
        Path history = Files.move(folder.resolve("fan-shift.csv"), folder.resolve("away.csv"));
        open("fan-weld.yaml");
        read("nominal", "problem is mended");
        Files.move(history, folder.resolve("fan-shift.csv"));
        read("nominal", "service: life");
    }

    @Test
    void aChangeOnDiskIsLoadedAndALossIsNoticed() throws IOException {
        Path file = open("impeller.yaml");
        Files.writeString(file, Files.readString(file).replace("title: Impeller", "title: Wheel"));
        read("notice", "was loaded again");
        assertTrue(Bench.get(User.find(Text.class, "title")::getText).startsWith("Wheel"));
        Files.delete(file);
        read("notice", "The file is gone");
        assertTrue(Bench.get(() -> Bench.page().getActiveEditor().isDirty()));
    }
}
