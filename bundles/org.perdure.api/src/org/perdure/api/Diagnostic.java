package org.perdure.api;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Something that the engineer should know about a result. Keep one that concerns samples in a constant.
 *
 * @param kind how it bears on the verdict
 * @param code its stable name in kebab-case, by which a study may waive it
 * @param text what was met and what to do about it, in whole sentences
 */
public record Diagnostic(Kind kind, String code, String text) implements Comparable<Diagnostic> {
    private static final Pattern CODE = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
    private static final Comparator<Diagnostic> GRAVEST_FIRST = Comparator.comparing(Diagnostic::kind)
            .reversed()
            .thenComparing(Diagnostic::code)
            .thenComparing(Diagnostic::text);

    /** How a diagnostic bears on the verdict, from the least to the gravest. */
    public enum Kind {
        /** A rule or a reading that was applied. */
        NOTE,
        /** The method is outside its range, but on the safe side or too slightly to change the verdict. */
        CAUTION,
        /** The result may be unsafe, so the verdict is at best undecided. */
        INVALID;

        /** {@return its name in results} */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Checks the parts.
     *
     * @param kind how it bears on the verdict
     * @param code in kebab-case
     * @param text not blank
     */
    public Diagnostic {
        if (!CODE.matcher(code).matches() || text.isBlank()) {
            throw new IllegalArgumentException("the diagnostic '" + code + "' needs a code in kebab-case and a text");
        }
    }

    /**
     * Makes a {@link Kind#NOTE}.
     *
     * @param code its stable name
     * @param text its sentences
     * @return the diagnostic
     */
    public static Diagnostic note(String code, String text) {
        return new Diagnostic(Kind.NOTE, code, text);
    }

    /**
     * Makes a {@link Kind#CAUTION}.
     *
     * @param code its stable name
     * @param text its sentences
     * @return the diagnostic
     */
    public static Diagnostic caution(String code, String text) {
        return new Diagnostic(Kind.CAUTION, code, text);
    }

    /**
     * Makes an {@link Kind#INVALID} diagnostic.
     *
     * @param code its stable name
     * @param text its sentences
     * @return the diagnostic
     */
    public static Diagnostic invalid(String code, String text) {
        return new Diagnostic(Kind.INVALID, code, text);
    }

    /**
     * Makes what a {@linkplain Batch#warn(int, String) bare sentence} about a sample stands for.
     *
     * @param text its sentences
     * @return an invalid diagnostic of the code {@code outside-validity}
     */
    public static Diagnostic outsideValidity(String text) {
        return invalid("outside-validity", text);
    }

    /**
     * Makes it no graver than a kind, where its effect is known to be slight.
     *
     * @param most the gravest kind that it may have
     * @return a diagnostic with the same code and text
     */
    public Diagnostic atMost(Kind most) {
        return kind.compareTo(most) <= 0 ? this : new Diagnostic(most, code, text);
    }

    @Override
    public int compareTo(Diagnostic other) {
        return GRAVEST_FIRST.compare(this, other);
    }
}
