package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.model.file.StudyResource;
import org.perdure.run.CheckedStudy;
import org.perdure.study.catalogue.Catalogue;

class BriefProblemsTest {
    private static final String PART = "materials: {m: {}}~components: {c: {material: m, locations: {l: {}}}}~";

    /** The problems are the checker's own, so a change of their wording shows here. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "assessments: {a: {}}",
                "assessments: {a: {mechanism: lefm}}",
                PART + "assessments: {a: {mechanism: creep, at: c/l}}",
                PART + "assessments: {a: {mechanism: weld-sn, at: c/l, nodes: [1], solve: {for: x}}}",
                PART + "defects: {d: {}}~inspections: {i: {}}~assessments: {a: {mechanism: lefm, at: c/l, defect: d}}"
            })
    void noCommandOrLineOfAFileReachesAForm(String study) {
        BadInputException bad = assertThrows(
                BadInputException.class,
                () -> CheckedStudy.of(
                        StudyResource.parse("perdure: 1\n" + study.replace('~', '\n'), "study.yaml", List.of()),
                        Catalogue.installed()));
        bad.problems().stream()
                .map(Problem::brief)
                .forEach(text -> assertFalse(text.matches(".*('perdure |'\\w+: |\\{).*"), text));
    }
}
