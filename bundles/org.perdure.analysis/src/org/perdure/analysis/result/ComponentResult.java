package org.perdure.analysis.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.perdure.montecarlo.Estimate;

/**
 * What a component's assessments say together.
 *
 * @param governing absent if their results cannot be compared
 * @param anyFailure absent unless an assessment that can fail is random
 */
public record ComponentResult(
        String name, List<String> assessments, Optional<Governing> governing, Optional<AnyFailure> anyFailure) {
    /** The assessment that is worst off. */
    public record Governing(String assessment, String mechanism, Basis basis) {}

    /** What the assessments were compared by. */
    public enum Basis {
        PROBABILITY,
        /** A nominal life over its target, or a factor of safety. */
        RESERVE,
        LIFE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The probability that at least one of these assessments fails. */
    public record AnyFailure(List<String> assessments, long seed, Estimate estimate) {
        /** Those of the joint estimate itself. */
        public List<Diagnosis> diagnoses() {
            return estimate.diagnostics().stream()
                    .filter(each -> !each.concernsSamples())
                    .map(each -> Diagnosis.of(each.diagnostic()))
                    .toList();
        }
    }
}
