package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.ui.internal.User.menu;
import static org.perdure.ui.internal.User.press;
import static org.perdure.ui.internal.User.read;
import static org.perdure.ui.internal.User.type;

import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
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
        paste("Stress [MPa]\tTemperature [degC]\tTime [h]\n400\t500\t3000\n200\t550\t30000\n100\t600\t40000\n");
        User.part("wall");
        type("stress", "200 MPa");
        type("temperature", "535 degC");
        User.part("rupture");
        paste("9 years\t530 degC\n");
        type("target_life", "3 years");
        read("nominal", "life 30210 h");
        User.runStudy();
        read("verdict", "Accepted");
        read("outcome", "26298 h (3 years)");
    }

    @Test
    void aDetectionIsGivenByItsTwoSizesInPlaceOfTheOtherForms() {
        open("rotor-inspection.yaml");
        User.part("bore-scan");
        User.pick("More inputs ▾", "Detection", "A50");
        read("detection.a50 note", "Not used while");
        User.add("Inspection", "dye");
        User.pick("More inputs ▾", "Detection", "A50");
        type("detection.a50", "1 mm");
        read("detection.a90 note", "a greater a90");
        type("detection.a90", "2 mm");
        type("every", "500");
        User.awaitCheck();
        assertTrue(Bench.get(() -> User.session().check().problems().isEmpty()));
        assertFalse(Bench.get(() -> User.seen(Text.class, "detection")
                .filter(field -> field.getText().contains("a50"))
                .isPresent()));
    }
}
