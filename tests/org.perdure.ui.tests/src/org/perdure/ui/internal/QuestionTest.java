package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perdure.io.BadInputException;
import org.perdure.model.file.StudyResource;
import org.perdure.model.file.StudyText;
import org.perdure.run.CheckedStudy;
import org.perdure.study.catalogue.Catalogue;

class QuestionTest {
    private static final Catalogue CATALOGUE = Catalogue.installed();

    static Stream<String> outlines() {
        return Stream.concat(
                        Stream.of(Question.CRACK, Question.WELD, Question.HOT).map(question -> question.outline(null)),
                        CATALOGUE.entries().stream().map(Question.MECHANISM::outline))
                .map(StudyText::text);
    }

    @ParameterizedTest
    @MethodSource("outlines")
    void runsWithItsExampleValuesAndHasNoneLeftWithout(String outline) {
        assertEquals(
                1,
                CheckedStudy.of(StudyResource.parse(outline, "study.yaml", List.of()), CATALOGUE)
                        .assessmentNames()
                        .size());
        String bare = Question.withoutValues(StudyText.of(outline)).text();
        assertFalse(bare.replace("perdure: 1", "").matches("(?s).*\\d.*"), bare);
        assertThrows(
                BadInputException.class,
                () -> CheckedStudy.of(StudyResource.parse(bare, "study.yaml", List.of()), CATALOGUE));
    }
}
