package org.perdure.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One assessment's warnings over a sweep, each said once. Those that only some points have are numbered. */
final class SweepWarnings {
    /** The share of samples or count of nodes that leads a warning, and differs from point to point. */
    private static final String EXTENT = "^(In [^:]* % of the [^:]*|Nominally at [^:]* of the nodes): ";

    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?");

    private final List<Set<String>> byPoint;
    private final Map<String, Set<String>> wordings = new LinkedHashMap<>();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    SweepWarnings(List<List<String>> warnings) {
        byPoint = warnings.stream()
                .map(some -> some.stream().map(SweepWarnings::gist).collect(Collectors.toSet()))
                .toList();
        warnings.forEach(some -> some.forEach(text -> wordings.computeIfAbsent(gist(text), any -> new LinkedHashSet<>())
                .add(text)));
        wordings.keySet().stream()
                .filter(gist -> !byPoint.stream().allMatch(own -> own.contains(gist)))
                .forEach(gist -> numbers.put(gist, numbers.size() + 1));
    }

    private static String gist(String warning) {
        return warning.replaceFirst(EXTENT, "");
    }

    /** Such as "(1, 3)"; empty for a point that has only the warnings of all. */
    String marks(int point) {
        String all = byPoint.get(point).stream()
                .filter(numbers::containsKey)
                .map(numbers::get)
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        return all.isEmpty() ? "" : "(" + all + ")";
    }

    /** Each begins with the points that it holds for. */
    List<String> notes() {
        return wordings.keySet().stream()
                .sorted(Comparator.comparingInt(gist -> numbers.getOrDefault(gist, 0)))
                .map(gist -> "(" + (numbers.containsKey(gist) ? numbers.get(gist) : "all") + ") " + words(gist))
                .toList();
    }

    private String words(String gist) {
        Set<String> all = wordings.get(gist);
        String widest = Collections.max(all, Comparator.comparingDouble(SweepWarnings::extent));
        return all.size() == 1 ? widest : widest.replaceFirst("^(In|Nominally at) ", "$1 up to ");
    }

    private static double extent(String warning) {
        Matcher number = NUMBER.matcher(warning.replace(",", ""));
        return gist(warning).equals(warning) || !number.find() ? 0 : Double.parseDouble(number.group());
    }
}
