package org.perdure.numerics.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the name that a person meant. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 200;
    private static final int MOST_LISTED = 16;

    /** What engineers also call the commonest keys, choices and units. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("youngs_modulus", "elastic_modulus"),
            Map.entry("young_modulus", "elastic_modulus"),
            Map.entry("e", "elastic_modulus"),
            Map.entry("uts", "tensile_strength"),
            Map.entry("ultimate_strength", "tensile_strength"),
            Map.entry("proof_stress", "yield_strength"),
            Map.entry("kic", "fracture_toughness"),
            Map.entry("kt", "stress_concentration"),
            Map.entry("kf", "fatigue_notch_factor"),
            Map.entry("endurance_limit", "fatigue_strength"),
            Map.entry("c", "coefficient"),
            Map.entry("m", "exponent"),
            Map.entry("n", "exponent"),
            Map.entry("semi-elliptical", "surface"),
            Map.entry("quarter-elliptical", "corner"),
            Map.entry("elliptical", "embedded"),
            Map.entry("buried", "embedded"),
            Map.entry("starts", "missions"),
            Map.entry("flights", "missions"));

    private Spelling() {}

    /**
     * Looks a name up.
     *
     * @param typed what was written
     * @param names the names that exist
     * @return the name itself, or else the only one that differs from it by letter case alone
     */
    public static Optional<String> match(String typed, Collection<String> names) {
        if (names.contains(typed)) {
            return Optional.of(typed);
        }
        String found = null;
        for (String name : names) {
            if (name.equalsIgnoreCase(typed)) {
                if (found != null) {
                    return Optional.empty();
                }
                found = name;
            }
        }
        return Optional.ofNullable(found);
    }

    /**
     * Guesses a name.
     *
     * @param typed what was written
     * @param names the names that exist
     * @return the closest, if it is a plausible slip of the hand or holds the typed word
     */
    public static Optional<String> nearest(String typed, Collection<String> names) {
        if (typed.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String word = typed.toLowerCase(Locale.ROOT);
        String usual = SYNONYMS.get(word);
        if (usual != null && names.contains(usual)) {
            return Optional.of(usual);
        }
        String best = null;
        double bestScore = Math.max(1, word.length() / 3) + 0.5;
        for (String name : names) {
            String candidate = name.toLowerCase(Locale.ROOT);
            boolean contained = Math.min(word.length(), candidate.length()) > 3
                    && (candidate.contains(word) || word.contains(candidate));
            int edits = distance(word, candidate);
            // A shared stem ranks behind a single slip, and the closer in length the better.
            double score = contained ? Math.min(edits, 1.2 + edits / 1000.0) : edits;
            if (score < bestScore) {
                best = name;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * Ends an error message.
     *
     * @param typed what was written
     * @param names the names that exist
     * @return words that offer the nearest name, or else all of them if they are few
     */
    public static String suggestion(String typed, Collection<String> names) {
        List<String> qualified = qualified(typed.toLowerCase(Locale.ROOT), names);
        if (!qualified.isEmpty() && qualified.size() <= MOST_LISTED) {
            return "; did you mean '" + String.join("' or '", qualified) + "'?";
        }
        Optional<String> nearest = nearest(typed, names);
        if (nearest.isPresent()) {
            return "; did you mean '" + nearest.get() + "'"
                    + (nearest.get().equalsIgnoreCase("half_" + typed) ? ", with half of this value?" : "?");
        }
        return names.isEmpty() || names.size() > MOST_LISTED ? "" : "; choose from " + String.join(", ", names);
    }

    /** Names such as EC3-2005/71 that end as the typed words do; where some also begin so, only those. */
    private static List<String> qualified(String typed, Collection<String> names) {
        String[] words = typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED))
                .strip()
                .split("[\\s/]+", -1);
        String last = words[words.length - 1];
        String lastTwo = (words.length > 1 ? words[words.length - 2] : "") + last;
        List<String> ending = names.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT)
                        .matches(".*/(" + Pattern.quote(last) + "|" + Pattern.quote(lastTwo) + ")"))
                .toList();
        List<String> both = ending.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(words[0]))
                .toList();
        return both.isEmpty() ? ending : both;
    }

    /** Edits, counting a swap of neighbours as one (optimal string alignment). */
    private static int distance(String first, String second) {
        if (second.length() > LONGEST_COMPARED) {
            return Integer.MAX_VALUE;
        }
        int[][] cost = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && first.charAt(i - 1) == second.charAt(j - 2)
                        && first.charAt(i - 2) == second.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[first.length()][second.length()];
    }

    /**
     * Puts "a" or "an" before a noun.
     *
     * @param noun such as the name of a measure
     * @return both
     */
    public static String withArticle(String noun) {
        return ("aeio".indexOf(noun.charAt(0)) < 0 ? "a " : "an ") + noun;
    }
}
