package org.perdure.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.model.ProbabilityRequest;
import org.perdure.model.Quantity;
import org.perdure.model.Study;
import org.perdure.model.file.StudyResource;

class StudyValidatorTest {
    private static Study study(String yaml) {
        return StudyResource.parse("perdure: 1\n" + yaml, "study.yaml", List.of())
                .study();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            units: metric | units | choose from SI, US
            titel: a | titel | did you mean 'title'
            materials: [a] | materials | write no dashes
            materials: {a: 1} | materials.a | must be a name with its keys
            components: {c: {material: x}} | components.c.material | there is no material 'x'
            components: {c: {results: {}}} | components.c.results.file | 'file' is missing
            components: {c: {results: {file: a, stress_unit: mm}}} | components.c.results.stress_unit | not a unit of stress
            components: {c: {results: {file: a, copies: 0}}} | components.c.results.copies | above 0
            components: {c: {results: {file: a, thermal_stress: 2}}} | components.c.results.thermal_stress | needs 'stress'
            components: {c: {results: {file: a, cut_planes: [{x: 0 m, y: 0 m}]}}} | components.c.results.cut_planes[0] | or normal, through
            components: {c: {results: {file: a, regions: {r: {x: [1 m]}}}}} | components.c.results.regions.r.x | must hold 2 entries
            variables: {v: {distribution: normal, mean: 1}} | variables.v | takes mean, sd; or mean, cv
            variables: {v: {by_temperature: {20 mm: 1, 30 K: 2}}} | variables.v.by_temperature.20 mm | a temperature is needed
            inspections: {i: {at: 1, every: 2, detection: 1 mm}} | inspections.i.every | not both
            inspections: {i: {detection: [{depth: 1 mm, probability: 90}]}} | inspections.i.detection[0].probability | did you mean 90%
            assessments: {a: {probability: {seed: 1.5}}} | assessments.a.probability.seed | whole number
            assessments: {a: {probability: {seed: 1, Seed: 2}}} | assessments.a.probability.Seed | duplicate key
            assessments: {a: {partial_factors: {p: [1]}}} | assessments.a.partial_factors.p[0] | keys among input
            """)
    void eachFaultIsFoundOnceAtItsKey(String yaml, String key, String words) {
        List<Finding> found = new ArrayList<>();
        assertFalse(StudyValidator.check(study(yaml), found::add));
        assertEquals(
                List.of(key),
                found.stream().map(finding -> finding.about().toString()).toList(),
                found.toString());
        assertTrue(found.get(0).message().contains(words), found.get(0).message());
    }

    @Test
    void emfsOwnDiagnosticianFindsWhatAnotherToolChanged() {
        Study study = study("assessments: {a: {probability: {precision: 2%}, anything: 1}}");
        assertTrue(StudyValidator.check(study, finding -> {}));
        ProbabilityRequest request = study.getAssessments().get(0).getProbability();
        ((Quantity) request.getPrecision()).setNumber(70);
        Diagnostic outcome = Diagnostician.INSTANCE.validate(study);
        assertEquals(Diagnostic.ERROR, outcome.getSeverity());
        assertSame(request, outcome.getChildren().get(0).getData().get(0));
    }
}
