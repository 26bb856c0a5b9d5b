package org.perdure.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.analysis.result.Diagnosis;
import org.perdure.analysis.result.Diagnosis.Extent;
import org.perdure.api.Diagnostic;
import org.perdure.api.Diagnostic.Kind;
import org.perdure.montecarlo.DiagnosticCount;
import org.perdure.study.binding.BoundAssessment;

/** Gathers the diagnostics of one assessment. Each stands once, with the kind that its extent leaves it. */
public final class Diagnoses {
    public static final String IDLE_WAIVER = "unused-waiver";

    /** An invalid diagnostic of the samples stays so above this share of the failures. */
    private static final double WEIGHTY = 0.1;
    /** Below this share of both the samples and the failures, a diagnostic is only a note. */
    private static final double SLIGHT = 0.01;

    private final BoundAssessment assessment;
    private final Map<List<String>, Diagnosis> byCodeAndText = new LinkedHashMap<>();

    /** Starts with those that need no run. */
    public Diagnoses(BoundAssessment assessment) {
        this.assessment = assessment;
        assessment.diagnostics().forEach(this::add);
    }

    public void add(Diagnostic diagnostic) {
        add("", diagnostic);
    }

    public void add(String place, Diagnostic diagnostic) {
        add(place, Diagnosis.of(diagnostic));
    }

    public void addAtNodes(Diagnostic diagnostic, long nodes) {
        add("", new Diagnosis(diagnostic, "", new Extent(Double.NaN, Double.NaN, nodes), Optional.empty()));
    }

    /** Where no failure was seen, the samples that have a diagnostic might all be failures. */
    public void add(String place, DiagnosticCount met, boolean failureSeen) {
        Diagnostic diagnostic = met.diagnostic();
        double tolerated =
                assessment.request().criterion().maxFailureProbability().orElse(WEIGHTY);
        if (met.concernsSamples()
                && !(failureSeen ? met.ofFailures() > WEIGHTY : met.ofSamples() > Math.min(tolerated, WEIGHTY))) {
            diagnostic = diagnostic.atMost(
                    met.ofSamples() >= SLIGHT || met.ofFailures() >= SLIGHT ? Kind.CAUTION : Kind.NOTE);
        }
        add(
                place,
                new Diagnosis(
                        diagnostic, met.place(), new Extent(met.ofSamples(), met.ofFailures(), 0), Optional.empty()));
    }

    /** Of two with one code and text, the graver stands; at one place, it stands with the wider extent. */
    public synchronized void add(String place, Diagnosis inner) {
        Diagnosis found = new Diagnosis(
                inner.diagnostic(),
                place + inner.place(),
                inner.extent(),
                Optional.ofNullable(assessment.request().waivers().get(inner.code())));
        byCodeAndText.merge(List.of(found.code(), found.diagnostic().text()), found, (first, second) -> {
            int order = second.kind().compareTo(first.kind());
            boolean wider = first.place().equals(second.place())
                    && Extent.NARROWEST_FIRST.compare(second.extent(), first.extent()) > 0;
            return order > 0 || order == 0 && wider ? second : first;
        });
    }

    /** With a note on each waiver that waives nothing, unless this is one node of a map. */
    public List<Diagnosis> closed() {
        List<Diagnosis> met = list();
        assessment.request().waivers().keySet().stream()
                .filter(code -> assessment.site().isEmpty()
                        && met.stream().noneMatch(each -> each.code().equals(code)))
                .forEach(code -> add(Diagnostic.note(
                        IDLE_WAIVER, "'" + code + "' is waived, but the result has no such diagnostic.")));
        return list();
    }

    /** The gravest first. */
    public synchronized List<Diagnosis> list() {
        return byCodeAndText.values().stream()
                .sorted(Comparator.comparing(Diagnosis::kind).reversed())
                .toList();
    }
}
