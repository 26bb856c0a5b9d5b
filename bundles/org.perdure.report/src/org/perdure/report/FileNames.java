package org.perdure.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Names for files that any system takes, and that stay apart whatever their letter case. */
public final class FileNames {
    private final Set<String> taken = new HashSet<>();

    public static String plain(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}_-]", "_").replaceFirst("^(.{50}).+", "$1");
    }

    /** By assessment, how the names of its files begin. */
    public static Map<String, String> stems(List<String> assessments) {
        FileNames names = new FileNames();
        Map<String, String> stems = new HashMap<>();
        assessments.forEach(name -> stems.put(name, names.unique(plain(name), "")));
        return stems;
    }

    /** The stem, with a number if it is taken for this ending. */
    String unique(String stem, String ending) {
        String name = stem;
        for (int k = 2; !taken.add((name + ending).toLowerCase(Locale.ROOT)); k++) {
            name = stem + "-" + k;
        }
        return name;
    }
}
