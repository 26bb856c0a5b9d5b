package org.perdure.report.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.perdure.analysis.result.Diagnosis;
import org.perdure.api.Diagnostic;

/** One assessment's diagnostics over a sweep, each said once. Those that only some points have are numbered. */
public final class SweepDiagnostics {
    private final List<Set<Subject>> byPoint;
    private final Map<Subject, Set<Diagnosis>> met = new LinkedHashMap<>();
    private final Map<Subject, Integer> numbers = new LinkedHashMap<>();

    /** A diagnosis apart from its extent, which differs from point to point. */
    private record Subject(Diagnostic diagnostic, String place) {
        Subject(Diagnosis diagnosis) {
            this(diagnosis.diagnostic(), diagnosis.place());
        }
    }

    public SweepDiagnostics(List<List<Diagnosis>> diagnoses) {
        byPoint = diagnoses.stream()
                .map(some -> some.stream().map(Subject::new).collect(Collectors.toSet()))
                .toList();
        diagnoses.forEach(
                some -> some.forEach(each -> met.computeIfAbsent(new Subject(each), any -> new LinkedHashSet<>())
                        .add(each)));
        met.keySet().stream()
                .filter(subject -> !byPoint.stream().allMatch(own -> own.contains(subject)))
                .forEach(subject -> numbers.put(subject, numbers.size() + 1));
    }

    /** Such as "(1, 3)"; empty for a point that has only the diagnostics of all. */
    public String marks(int point) {
        String all = byPoint.get(point).stream()
                .filter(numbers::containsKey)
                .map(numbers::get)
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        return all.isEmpty() ? "" : "(" + all + ")";
    }

    /** Each begins with the points that it holds for. */
    public List<String> notes() {
        return met.keySet().stream()
                .sorted(Comparator.comparingInt(subject -> numbers.getOrDefault(subject, 0)))
                .map(subject -> "(" + (numbers.containsKey(subject) ? numbers.get(subject) : "all") + ") "
                        + words(met.get(subject)))
                .toList();
    }

    private static String words(Set<Diagnosis> all) {
        Diagnosis widest =
                Collections.max(all, Comparator.comparing(Diagnosis::extent, Diagnosis.Extent.NARROWEST_FIRST));
        return widest.heading() + ": " + widest.account(all.size() == 1 ? "" : "up to ");
    }
}
