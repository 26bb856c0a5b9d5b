package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.ui.internal.User.menu;
import static org.perdure.ui.internal.User.press;
import static org.perdure.ui.internal.User.read;
import static org.perdure.ui.internal.User.type;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.perdure.model.file.StudyText;
import org.perdure.ui.internal.form.Grid;
import org.perdure.ui.internal.widgets.Scroller;
import org.perdure.ui.internal.widgets.Widgets;

/** Parts that are already in service, in the forms alone. */
class RemainingLifeTest extends Journey {
    private static void paste(String cells) {
        Bench.run(() -> Widgets.copy(Display.getCurrent(), cells));
        User.follow("Paste");
    }

    /** By hand, with P = 823.15 K·(20 + log10 30,000): nine years at 530 °C use 0.646 of the life, and 30,210 h remain at 535 °C. */
    @Test
    void aHotPartFromNothing() {
        menu("File", "New Study");
        press("A hot part");
        press("Finish");
        type("creep_rupture.constant", "20");
        paste(
                "Stress [MPa]\tTest temperature [degC]\tTime to rupture [h]\n400\t500\t3000\n200\t550\t30000\n100\t600\t40000\n");
        User.part("wall");
        type("stress", "200 MPa");
        type("temperature", "535 degC");
        User.part("rupture");
        paste("9 years\t530 degC\n");
        type("target_life", "3 years");
        read("nominal", "remaining life 30210 h");
        User.runStudy();
        read("verdict", "Accepted");
        read("outcome", "26298 h (3 years)");
    }

    @Test
    void aDetectionIsGivenByItsTwoSizesInPlaceOfTheOtherForms() {
        open("rotor-inspection.yaml");
        User.part("bore-scan");
        read("detection.a50 note", "Not used while");
        User.add("Inspection", "dye");
        type("detection.a50", "1 mm");
        read("detection.a90 note", "This is missing");
        type("detection.a90", "2 mm");
        type("every", "500");
        User.awaitCheck();
        assertTrue(Bench.get(() -> User.session().check().problems().isEmpty()));
        assertFalse(Bench.get(() -> User.seen(Text.class, "detection")
                .filter(field -> field.getText().contains("a50"))
                .isPresent()));
    }

    @Test
    void aWarningShowsBeforeTheRun() {
        open("rotor-inspection.yaml");
        User.add("Inspection", "dye");
        type("detection", "2 mm");
        type("every", "500");
        Scroller list = User.find(Scroller.class, "problems");
        Bench.await(
                "the warning",
                () -> User.within(list)
                        .anyMatch(each ->
                                each instanceof Label label && label.getText().contains("add it to the assessment")));
        Bench.screenshot(Bench.get(Bench::window), "warning");
    }

    @Test
    void aMissingCellGetsItsColumn() {
        open("hot-casing.yaml");
        Bench.run(() -> User.session().document().edit("Edit", null, old -> StudyText.of("""
                perdure: 1
                materials: {m: {creep_fatigue_envelope: {fatigue: 0.3, creep: 0.3}}}
                components: {c: {material: m, locations: {l: {stress: 100 MPa, temperature: 500 degC}}}}
                missions: {week: {blocks: [{cycles: 1, max_factor: 1, hold_time: 100 h}]}}
                assessments: {a: {mechanism: creep-fatigue, at: c/l, mission: week, method: time-and-cycle-fractions}}
                """)));
        User.follow("week › blocks › row 1 › min factor");
        Grid grid = User.find(Grid.class, "blocks");
        Bench.run(() -> Widgets.copy(Display.getCurrent(), "0.25"));
        Bench.run(grid::paste);
        assertTrue(
                User.source().contains("cycles: 1, max_factor: 1, hold_time: 100 h, min_factor: 0.25"), User.source());

        User.follow("m › strain life");
        Text last = User.find(Text.class, "strain_life.ductility_exponent");
        Text first = User.find(Text.class, "strain_life.strength_coefficient");
        assertNotSame(first, last);
        Bench.await("the field to be in view", () -> {
            Control view = Stream.<Control>iterate(first, Control::getParent)
                    .filter(Scroller.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            int top = first.getDisplay().map(first, view, 0, 0).y;
            return top >= 0 && top < view.getSize().y;
        });
    }

    @Test
    void testDataAreOfTheKindThatTheStudyReads() {
        open("hot-casing.yaml");
        menu("File", "Import", "Test Data");
        assertEquals("Creep rupture", Bench.get(User.find(Combo.class, "kind")::getText));
        press("Cancel");
    }

    @Test
    void theFormsFollowTheMethod() {
        open("hot-casing.yaml");
        User.part("rupture");
        User.choose("mechanism", "creep-fatigue: Creep-fatigue");
        User.part("steel");
        User.find(Text.class, "strain_range_partitioning.pp.exponent");
        User.part("rupture");
        User.choose("method", "time-and-cycle-fractions");
        User.find(Combo.class, "mean_stress_rule");
        Bench.screenshot(Bench.get(Bench::window), "fractions");
        User.part("steel");
        User.find(Text.class, "creep_fatigue_envelope.creep");
        User.awaitCheck();
        assertEquals(Optional.empty(), Bench.get(() -> User.seen(Text.class, "strain_range_partitioning.pp.exponent")));
    }

    @Test
    void anEmptiedDialogRemovesTheValue() {
        open("hot-casing.yaml");
        User.part("wall");
        User.tool("stress", 0);
        User.tab("forms", 0);
        type("value", "");
        press("OK");
        Bench.await("the question", () -> User.seen(TabFolder.class, "forms").isEmpty());
        press("OK");
        read("stress note", "Needed by creep");
    }
}
