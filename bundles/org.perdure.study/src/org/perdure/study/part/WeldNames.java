package org.perdure.study.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.NamedSet;
import org.perdure.fe.welds.ToeLine;
import org.perdure.fe.welds.WeldLine;

/** Names the welds that are found, and the lines of any weld, after the file's sets of elements. */
final class WeldNames {
    private final List<NamedSet> smallestFirst;

    WeldNames(FeResults results) {
        smallestFirst = results.sets().stream()
                .filter(set -> set.isOfElements()
                        && set.members().length < results.elements().count())
                .sorted(Comparator.comparingInt(set -> set.members().length))
                .toList();
    }

    private Optional<String> plateOf(int element) {
        return smallestFirst.stream()
                .filter(set -> Arrays.binarySearch(set.members(), element) >= 0)
                .map(NamedSet::name)
                .findFirst();
    }

    List<String> ofJoints(List<WeldLine> joints) {
        return numbered(joints.stream()
                .map(joint -> joint.elements()
                        .mapToObj(this::plateOf)
                        .flatMap(Optional::stream)
                        .distinct()
                        .sorted()
                        .limit(3)
                        .collect(Collectors.joining("-")))
                .map(name -> name.isEmpty() ? "joint" : name)
                .toList());
    }

    WeldToes weld(String name, List<ToeLine> lines) {
        List<WeldToes.Line> all = new ArrayList<>();
        lines.stream()
                .collect(Collectors.groupingBy(ToeLine::seam, TreeMap::new, Collectors.toList()))
                .forEach((seam, own) -> {
                    List<String> names = numbered(own.stream()
                            .map(line -> plateOf(line.toes().get(0).element()).orElse("plate")
                                    + (line.face().isEmpty() ? "" : ", " + line.face()))
                            .toList());
                    IntStream.range(0, own.size())
                            .forEach(k -> all.add(new WeldToes.Line(
                                    seam, names.get(k), own.get(k).toes())));
                });
        return new WeldToes(name, all);
    }

    /** Names that stand several times get a number. */
    private static List<String> numbered(List<String> names) {
        Map<String, Long> counts = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        return names.stream()
                .map(name -> counts.get(name) > 1 ? name + " " + seen.merge(name, 1, Integer::sum) : name)
                .toList();
    }
}
