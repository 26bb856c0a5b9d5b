package org.perdure.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** first-model.xmi was written by the convert command of the first release. */
class FirstModelMigrationTest {
    @TempDir
    private Path folder;

    private static String stored() throws IOException {
        try (InputStream stream = FirstModelMigrationTest.class.getResourceAsStream("first-model.xmi")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** As any XML parser reads it. */
    private static String sourceText() throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(stored())))
                .getDocumentElement()
                .getAttribute("sourceText");
    }

    private String yamlOf(String xmi) throws IOException {
        return StudyResource.readText(Files.writeString(folder.resolve("study.xmi"), xmi))
                .text();
    }

    @Test
    void itOpensAsTheTextThatWasSaved() throws Exception {
        assertEquals(sourceText(), yamlOf(stored()));
    }

    @Test
    void theEditsOfAnotherToolCountAndTheCommentsStay() throws Exception {
        String edited = stored().replace("name=\"crack\"", "name=\"flaw\"")
                .replace("text=\"2500\"", "text=\"3000\"")
                .replace("family=\"Normal\"", "family=\"gumbel\"")
                .replace(" mission=\"//@missions.0\"", "");
        assertEquals(
                sourceText()
                        .replace("crack", "flaw")
                        .replace("2500", "3000")
                        .replace("Normal", "gumbel")
                        .replace(" mission: day,", ""),
                yamlOf(edited));
    }

    @Test
    void nothingIsLostIfAToolHasDroppedTheSourceText() throws Exception {
        String afresh = yamlOf(stored().replaceFirst(" sourceText=\"[^\"]*\"", ""));
        assertFalse(afresh.contains("#"));
        assertTrue(StudyText.of(afresh).means(StudyText.of(sourceText()), List.of()), afresh);
    }

    @Test
    void itIsSavedInTodaysModel() throws Exception {
        Path again = folder.resolve("again.xmi");
        StudyResource.openAsWritten(Files.writeString(folder.resolve("old.xmi"), stored()), List.of())
                .saveAs(again);
        assertTrue(Files.readString(again).contains("xsi:type=\"perdure:DetectionLandmarks\""));
        assertEquals(sourceText(), StudyResource.readText(again).text());
    }
}
