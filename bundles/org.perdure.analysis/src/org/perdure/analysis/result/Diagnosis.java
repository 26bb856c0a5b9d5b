package org.perdure.analysis.result;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.units.Figures;

/**
 * A diagnostic as a result gives it, with the kind that its extent leaves it.
 *
 * @param place words that lead its text, such as "At the solution: "; empty for the assessment as it is written
 * @param waiver the engineer's reason to proceed in spite of it
 */
public record Diagnosis(Diagnostic diagnostic, String place, Extent extent, Optional<String> waiver) {
    /** How many of the samples, the failures or the nodes have a diagnostic. NaN is a share that was not counted. */
    public record Extent(double ofSamples, double ofFailures, long nodes) {
        /** Of one that concerns the whole assessment, or its nominal result. */
        public static final Extent WHOLE = new Extent(Double.NaN, Double.NaN, 0);

        public static final Comparator<Extent> NARROWEST_FIRST = Comparator.comparingLong(Extent::nodes)
                .thenComparingDouble(extent -> Math.max(known(extent.ofSamples()), known(extent.ofFailures())));

        private static double known(double share) {
            return Double.isNaN(share) ? 0 : share;
        }

        private String words(String qualifier) {
            if (nodes > 0) {
                return "Nominally at " + qualifier + Figures.count(nodes) + " of the nodes: ";
            }
            String shares = Stream.of(share(ofSamples, "samples"), share(ofFailures, "failures"))
                    .flatMap(Optional::stream)
                    .collect(Collectors.joining(" and "));
            return shares.isEmpty() ? "" : "In " + qualifier + shares + ": ";
        }

        private static Optional<String> share(double share, String whole) {
            return Double.isNaN(share) ? Optional.empty() : Optional.of(Figures.percent(share) + " of the " + whole);
        }
    }

    public static Diagnosis of(Diagnostic diagnostic) {
        return new Diagnosis(diagnostic, "", Extent.WHOLE, Optional.empty());
    }

    public String code() {
        return diagnostic.code();
    }

    public Diagnostic.Kind kind() {
        return diagnostic.kind();
    }

    /** Whether it is more than a note. */
    public boolean isWarning() {
        return kind() != Diagnostic.Kind.NOTE;
    }

    public boolean preventsAcceptance() {
        return kind() == Diagnostic.Kind.INVALID && waiver.isEmpty();
    }

    public String message() {
        return message("");
    }

    /** The qualifier, such as "up to ", stands before the extent. */
    public String message(String qualifier) {
        return place + extent.words(qualifier) + diagnostic.text();
    }

    /** Such as "Invalid, waived (near-yield)". */
    public String heading() {
        String word = kind().word();
        return Character.toUpperCase(word.charAt(0)) + word.substring(1) + (waiver.isPresent() ? ", waived" : "") + " ("
                + code() + ")";
    }

    /** The message, and the reason for its waiver. */
    public String account(String qualifier) {
        return message(qualifier)
                + waiver.map(reason -> " Reason for the waiver: " + reason).orElse("");
    }

    @Override
    public String toString() {
        return heading() + ": " + account("");
    }
}
