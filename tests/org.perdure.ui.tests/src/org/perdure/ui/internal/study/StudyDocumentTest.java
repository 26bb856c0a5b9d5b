package org.perdure.ui.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.edit.command.SetCommand;
import org.junit.jupiter.api.Test;
import org.perdure.io.KeyPath;
import org.perdure.model.Defect;
import org.perdure.model.ModelPackage;
import org.perdure.model.Quantity;
import org.perdure.model.file.StudyText;
import org.perdure.model.yaml.Node;

class StudyDocumentTest {
    private static final String TEXT = """
            perdure: 1
            defects:
              crack:
                depth: 1 mm   # by ultrasound
                shape: surface
            assessments:
              growth: {defect: crack}
            """;
    private static final KeyPath CRACK = KeyPath.TOP.then("defects").then("crack");
    private static final KeyPath DEPTH = CRACK.then("depth");

    private final StudyDocument document = StudyDocument.untitled(Path.of("study.yaml"), TEXT, false);
    private final Defect crack = document.study().getDefects().get(0);

    @Test
    void anEditIsACommandOnTheSameModel() {
        document.edit("Depth", DEPTH, text -> text.with(DEPTH, new Node.Scalar("2.50 mm")));
        assertEquals(2.5, ((Quantity) crack.getDepth()).getNumber());
        assertTrue(document.isDirty());
        assertEquals(TEXT.replace("1 mm", "2.50 mm"), document.text().text());
        document.domain().getCommandStack().undo();
        assertEquals(1, ((Quantity) crack.getDepth()).getNumber());
        assertFalse(document.isDirty());
    }

    @Test
    void anUndoBringsBackAPartWithItsCommentsAndWhatNamedIt() {
        document.edit("Delete", CRACK, text -> text.without(CRACK, KeyPath.TOP));
        assertNull(document.study().getAssessments().get(0).getDefect());
        assertTrue(document.text().text().contains("defect: crack"));
        document.undo();
        assertSame(crack, document.study().getAssessments().get(0).getDefect());
        assertEquals(TEXT, document.text().text());
        document.redo();
        assertEquals(List.of(), document.study().getDefects());
    }

    @Test
    void aFieldThatIsEmptiedAndFilledKeepsItsComment() {
        document.type("Depth", DEPTH, text -> text.without(DEPTH, CRACK));
        assertFalse(document.text().text().contains("ultrasound"));
        document.type("Depth", DEPTH, text -> text.with(DEPTH, new Node.Scalar("3 mm")));
        assertEquals(TEXT.replace("1 mm", "3 mm"), document.text().text());
    }

    @Test
    void theModelOutlastsASourceThatIsNoYaml() {
        document.edit("Typing", null, text -> StudyText.of(TEXT + "title: ["));
        assertTrue(document.text().fault().isPresent());
        document.edit("Typing", null, text -> StudyText.of(TEXT + "title: a"));
        assertEquals("a", document.study().getTitle());
        assertSame(crack, document.study().getDefects().get(0));
        document.undo();
        assertEquals(TEXT + "title: [", document.text().text());
    }

    @Test
    void theTextFollowsAnyOtherCommandOnTheDomain() {
        document.domain()
                .getCommandStack()
                .execute(SetCommand.create(document.domain(), crack, ModelPackage.Literals.NAMED__NAME, "flaw"));
        assertEquals(TEXT.replace("crack", "flaw"), document.text().text());
        document.undo();
        assertEquals(TEXT, document.text().text());
    }
}
