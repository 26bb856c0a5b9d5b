package org.perdure.analysis.result;

import java.util.List;
import java.util.Map;
import org.perdure.api.Declaration;
import org.perdure.numerics.units.UnitSystem;

/** The outcome of a run. */
public record StudyResult(
        String title,
        UnitSystem units,
        List<AssessmentResult> assessments,
        List<ComponentResult> components,
        Provenance provenance)
        implements Result {
    /**
     * What is needed to repeat a run.
     *
     * @param plugins the version of each bundle whose mechanism ran, and of each in-house one that may have helped it
     * @param files the SHA-256 of each input file, by its name relative to the study
     * @param settings each PATH=VALUE that overrode the study
     * @param texts the study as typed, and what it takes from each file that it includes
     * @param methods by mechanism
     */
    public record Provenance(
            String version,
            Map<String, String> plugins,
            Map<String, String> files,
            List<String> settings,
            Map<String, String> texts,
            Map<String, Declaration> methods) {}

    @Override
    public List<String> inputNames() {
        return List.copyOf(provenance.files().keySet());
    }

    @Override
    public StudyResult shownIn(UnitSystem other) {
        return new StudyResult(title, other, assessments, components, provenance);
    }

    /** A further result of the same inputs. */
    public StudyResult withOnly(AssessmentResult one) {
        return new StudyResult(title, units, List.of(one), List.of(), provenance);
    }

    /** True also of a study with no verdict. */
    public boolean isAccepted() {
        return assessments.stream().allMatch(each -> each.verdict().orElse(Verdict.ACCEPTED) == Verdict.ACCEPTED);
    }
}
