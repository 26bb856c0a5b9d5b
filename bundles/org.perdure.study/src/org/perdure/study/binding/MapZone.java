package org.perdure.study.binding;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.perdure.fe.results.Points;
import org.perdure.model.Assessment;
import org.perdure.model.ModelPackage;
import org.perdure.model.Results;
import org.perdure.model.ResultsRegion;
import org.perdure.model.Weld;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.Properties;
import org.perdure.study.part.Body;
import org.perdure.study.part.NodeStress;
import org.perdure.study.part.Region;
import org.perdure.study.part.Zone;
import org.perdure.study.reading.Reading;
import org.perdure.study.request.AnomalyPopulation;

/**
 * One zone of a component's results, as an assessment takes it.
 *
 * @param points those that are assessed in it
 * @param ofWelds present if they are the toes of welds
 * @param weld present if they are those of one that has keys of its own
 */
record MapZone(Body body, Zone zone, int[] points, Optional<NodeStress> ofWelds, Optional<Weld> weld) {
    MapZone(Body body, Zone zone, int[] points) {
        this(body, zone, points, Optional.empty(), Optional.empty());
    }

    /** Those that have anything to assess; for a location, the one of its point. If there is none, that is reported. */
    static List<MapZone> of(Assessment assessment, Body body, Reading reading) {
        int before = reading.problems().count();
        List<Zone> zones = Zone.of(assessment, Names.componentOf(assessment).getResults(), body, reading);
        if (assessment.getLocation() != null) {
            Zone own = PointLocations.zoneAmong(zones, assessment.getLocation(), body, reading);
            int[] ofZone = own.points(body).toArray();
            return List.of(new MapZone(
                    body, own, ofZone.length > 0 ? ofZone : body.points().toArray()));
        }
        Optional<BitSet> listed = Zone.listedNodes(assessment, body, reading);
        boolean byCells = !AnomalyPopulation.writtenIn(assessment).isEmpty()
                && body.lackOfGeometry().isEmpty();
        Points points = body.results().points();
        List<MapZone> found = zones.stream()
                .map(zone -> new MapZone(
                        body,
                        zone,
                        (byCells ? zone.pointsOfCells(body) : zone.points(body))
                                .filter(point ->
                                        listed.isEmpty() || listed.get().get(points.owner(point)))
                                .toArray()))
                .toList();
        if (reading.problems().count() == before) {
            check(assessment, found, listed, byCells, reading);
            checkOverlaps(
                    Names.componentOf(assessment).getResults(), zones.get(0).claims(), body, reading);
        }
        return found.stream().filter(each -> each.points.length > 0).toList();
    }

    private static void check(
            Assessment assessment, List<MapZone> zones, Optional<BitSet> listed, boolean byCells, Reading reading) {
        Body body = zones.get(0).body;
        Zone rest = zones.get(0).zone;
        String item = byCells ? "whole element" : "node with a stress";
        BitSet lacking = listed.map(nodes -> (BitSet) nodes.clone()).orElseGet(BitSet::new);
        body.points().map(body.results().points()::owner).forEach(lacking::clear);
        if (!lacking.isEmpty()) {
            reading.problems()
                    .add(
                            assessment,
                            ModelPackage.Literals.ASSESSMENT__NODES,
                            "the results have no stress at node "
                                    + body.results().points().number(lacking.nextSetBit(0)));
        } else if (zones.stream().allMatch(zone -> zone.points.length == 0)) {
            reading.problems()
                    .add(assessment, "there is no " + item + " left to assess; widen its 'only', or leave out less");
        }
        Stream.of(rest.only(), rest.leftOut(), rest.claims())
                .flatMap(List::stream)
                .distinct()
                .filter(region -> {
                    Zone alone = new Zone(List.of(region), List.of(), List.of(), -1);
                    return (byCells && !rest.leftOut().contains(region)
                                    ? alone.pointsOfCells(body)
                                    : alone.points(body))
                            .findAny()
                            .isEmpty();
                })
                .forEach(region -> reading.problems()
                        .add(
                                assessment,
                                "the region " + region.name() + " holds no " + item
                                        + (byCells
                                                ? "; a box must hold an element's centre, and a list of nodes all its corners"
                                                : ""),
                                "; 'perdure inspect' shows the mesh's extent"));
    }

    /** A place belongs to the first region that holds it, which must not hide what a later one gives. */
    static void checkOverlaps(Results results, List<Region> claims, Body body, Reading reading) {
        List<ResultsRegion> written = claims.stream()
                .flatMap(claim -> results.getRegions().stream()
                        .filter(own -> own.getName().equals(claim.name())))
                .toList();
        for (int later = 1; later < claims.size(); later++) {
            for (int first = 0; first < later; first++) {
                List<String> hidden = keysOf(written.get(later))
                        .filter(Predicate.not(keysOf(written.get(first)).toList()::contains))
                        .toList();
                if (!hidden.isEmpty() && claims.get(first).overlaps(claims.get(later), body)) {
                    reading.problems()
                            .add(
                                    written.get(later),
                                    "overlaps the region " + claims.get(first).name()
                                            + ", which comes first there and has no " + String.join(" or ", hidden)
                                            + "; make their common part a region of its own, before both, or part them");
                }
            }
        }
    }

    private static Stream<String> keysOf(ResultsRegion region) {
        return Stream.concat(
                Stream.ofNullable(region.getMaterial()).map(any -> "material"),
                Stream.ofNullable(region.getEveryNode())
                        .flatMap(keys -> Properties.declared(keys).stream())
                        .map(Properties.Written::key));
    }
}
