package org.perdure.fe.internal.inp;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A line such as *NSET, NSET=Root, GENERATE. Its name and keys are in capitals, with no blanks. */
record Keyword(String name, Map<String, String> parameters) {
    static Keyword of(String line) {
        String[] parts = line.substring(1).split(",", -1);
        Map<String, String> parameters = new HashMap<>();
        for (int k = 1; k < parts.length; k++) {
            String[] sides = parts[k].split("=", 2);
            parameters.put(
                    key(sides[0]), sides.length < 2 ? "" : sides[1].strip().replace("\"", ""));
        }
        return new Keyword(key(parts[0]), parameters);
    }

    private static String key(String written) {
        return written.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
    }

    boolean has(String key) {
        return parameters.containsKey(key);
    }

    /** In capitals, as both solvers take names; empty if it is not given. */
    String get(String key) {
        return parameters.getOrDefault(key, "").toUpperCase(Locale.ROOT);
    }
}
