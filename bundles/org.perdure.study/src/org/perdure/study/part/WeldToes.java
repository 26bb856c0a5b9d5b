package org.perdure.study.part;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.perdure.fe.welds.Toe;

/** One weld, as an assessment follows it. */
public record WeldToes(String name, List<Line> lines) {
    /**
     * The toes along one face of one plate.
     *
     * @param seam which of the weld's separate seams it belongs to, from 0
     * @param name tells it from the others of its seam
     */
    public record Line(int seam, String name, List<Toe> toes) {}

    public Stream<Toe> toes() {
        return lines.stream().flatMap(line -> line.toes().stream());
    }

    public WeldToes with(Predicate<Toe> kept) {
        return new WeldToes(
                name,
                lines.stream()
                        .map(line -> new Line(
                                line.seam,
                                line.name,
                                line.toes.stream().filter(kept).toList()))
                        .filter(line -> !line.toes.isEmpty())
                        .toList());
    }
}
