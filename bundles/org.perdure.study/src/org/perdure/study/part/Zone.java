package org.perdure.study.part;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Cell;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.results.Elements;
import org.perdure.fe.results.Points;
import org.perdure.model.Assessment;
import org.perdure.model.Constant;
import org.perdure.model.Results;
import org.perdure.numerics.tensor.Vector;
import org.perdure.study.reading.Reading;

/**
 * The part of a body that is assessed with one material and one set of keys.
 *
 * @param only none for the whole body
 * @param claims the regions that have a material or keys of their own; a place belongs to the first that holds it
 * @param claim the place of its own among those, or −1 for the rest of the body
 */
public record Zone(List<Region> only, List<Region> leftOut, List<Region> claims, int claim) {
    public static final Zone WHOLE = new Zone(List.of(), List.of(), List.of(), -1);

    /** One for the rest of the body, and one for each region that has a material or keys of its own. */
    public static List<Zone> of(Assessment assessment, Results written, Body body, Reading reading) {
        RegionReader reader = new RegionReader(body.results(), body.frame(), reading);
        Function<List<Constant>, List<Region>> named = names -> names.stream()
                .flatMap(name -> reader.regionOrSet(name, body.options().regions()).stream())
                .toList();
        List<Region> only = named.apply(assessment.getOnly());
        List<Region> leftOut = named.apply(assessment.getLeaveOut());
        List<Region> claims = body.options().regions().stream()
                .filter(region -> written.getRegions().stream()
                        .anyMatch(own -> own.getName().equals(region.name())
                                && (own.getMaterial() != null || own.getEveryNode() != null)))
                .toList();
        return IntStream.range(-1, claims.size())
                .mapToObj(claim -> new Zone(only, leftOut, claims, claim))
                .toList();
    }

    /** The own points of the nodes that an assessment lists; empty if it lists none. */
    public static Optional<BitSet> listedNodes(Assessment assessment, Body body, Reading reading) {
        return Optional.of(assessment)
                .filter(Assessment::isSetNodes)
                .map(any ->
                        new RegionReader(body.results(), body.frame(), reading).named(assessment.getNodes(), false));
    }

    /** The name of its own region. */
    public Optional<String> region() {
        return claim < 0 ? Optional.empty() : Optional.of(claims.get(claim).name());
    }

    public boolean isWhole() {
        return only.isEmpty() && leftOut.isEmpty() && claims.isEmpty();
    }

    private boolean holds(Predicate<Region> liesIn) {
        return (only.isEmpty() || only.stream().anyMatch(liesIn))
                && leftOut.stream().noneMatch(liesIn)
                && IntStream.range(0, claims.size())
                                .filter(k -> liesIn.test(claims.get(k)))
                                .findFirst()
                                .orElse(-1)
                        == claim;
    }

    public boolean holds(Body body, Vector place, int point, int element) {
        return holds(region ->
                region.holds(body.frame().toFile(place), body.results().points().owner(point), element));
    }

    /** A place between the nodes, which goes by its element and its nearest node. */
    public boolean holds(Body body, Vector place, Stencil stencil) {
        return isWhole() || holds(body, place, stencil.nearest(), body.mesh().elementAt(place));
    }

    /** Those that have a stress. One that is not of a single element counts if any element at its node does. */
    public IntStream points(Body body) {
        return among(body, body.points());
    }

    /** The same among any points. */
    public IntStream among(Body body, IntStream candidates) {
        if (isWhole()) {
            return candidates;
        }
        Points points = body.results().points();
        Elements elements = body.results().elements();
        BitSet inElements = new BitSet();
        BitSet held = new BitSet();
        for (int element = 0; element < elements.count(); element++) {
            for (int node : elements.nodes(element)) {
                inElements.set(node);
                held.set(node, held.get(node) || holds(body, body.frame().place(node), node, element));
            }
        }
        return candidates.filter(point -> points.element(point) == Points.NONE && inElements.get(points.owner(point))
                ? held.get(points.owner(point))
                : holds(body, body.frame().place(point), point, points.element(point)));
    }

    /** A risk takes each cell whole, by its centre. Among nodes, it needs all its corners there. */
    public boolean holdsCell(Body body, int cell) {
        if (isWhole()) {
            return true;
        }
        Cell own = body.mesh().cell(cell);
        Vector centre = body.frame()
                .toFile(own.corners()
                        .mapToObj(body.mesh()::place)
                        .reduce(Vector.ZERO, (sum, more) -> sum.plus(1, more))
                        .times(1.0 / own.corners().count()));
        return holds(region -> own.corners()
                .allMatch(corner -> region.holds(
                        centre,
                        body.results().points().owner(corner),
                        body.mesh().element(cell))));
    }

    /** The points of those cells. */
    public IntStream pointsOfCells(Body body) {
        BitSet held = new BitSet();
        IntStream.range(0, body.mesh().size())
                .filter(cell -> holdsCell(body, cell))
                .flatMap(cell -> body.mesh().cell(cell).points())
                .forEach(held::set);
        return body.points().filter(held::get);
    }
}
