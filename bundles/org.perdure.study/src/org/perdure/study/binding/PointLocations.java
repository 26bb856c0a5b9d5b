package org.perdure.study.binding;

import java.util.List;
import java.util.Optional;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.results.Points;
import org.perdure.io.KeyPath;
import org.perdure.model.Location;
import org.perdure.model.ModelPackage;
import org.perdure.model.notation.Keys;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.part.Body;
import org.perdure.study.part.MapPlace;
import org.perdure.study.part.Sites;
import org.perdure.study.part.Zone;
import org.perdure.study.reading.Reading;

/** Finds the place of the results that a location's {@code point} names. */
final class PointLocations {
    /** In tolerances of the file's coordinates: how far a typed point may lie off the model, as by rounding. */
    private static final double ROUNDING = 100;
    /** The same over the element's size, as where flat faces stand for a round one. */
    private static final double SAG = 0.1;

    private PointLocations() {}

    static boolean isPoint(Location location) {
        return location != null && location.isSetPoint();
    }

    /** The one that holds its point, or else the nearest node. */
    static Zone zoneAmong(List<Zone> zones, Location location, Body body, Reading reading) {
        List<Double> written = zones.size() > 1
                        && reading.isSound(location)
                        && body.results().points().hasCoordinates()
                ? reading.literals().numbers(location.getPoint())
                : List.of();
        if (written.size() != 3) {
            return zones.get(0);
        }
        Vector typed = body.frame().placeOf(new Vector(written.get(0), written.get(1), written.get(2)));
        Vector place = body.lackOfGeometry().isEmpty() ? body.nearestInModel(typed) : typed;
        Stencil stencil = body.mesh().stencilAt(place).orElseGet(() -> Stencil.at(body.nearestPoint(place)));
        return zones.stream()
                .filter(zone -> zone.holds(body, place, stencil))
                .findFirst()
                .orElse(zones.get(0));
    }

    /** Reports what is wrong, and then gives nothing. */
    static Optional<MapPlace> read(Location location, Sites sites, Reading reading) {
        Body body = sites.body();
        List<Double> written = reading.isSound(location) ? reading.literals().numbers(location.getPoint()) : List.of();
        if (written.size() != 3) {
            return Optional.empty();
        }
        KeyPath key = Keys.pathOf(location, ModelPackage.Literals.LOCATION__POINT);
        Points points = body.results().points();
        if (!points.hasCoordinates()) {
            reading.problems()
                    .add(key, "the results have no coordinates; assess every node, or choose one with 'nodes'");
            return Optional.empty();
        }
        Vector typed = body.frame().placeOf(new Vector(written.get(0), written.get(1), written.get(2)));
        boolean hasMesh = body.lackOfGeometry().isEmpty();
        int node = points.owner(body.nearestPoint(typed));
        MapPlace place = hasMesh
                ? MapPlace.between(body.nearestInModel(typed))
                : new MapPlace(
                        body.points()
                                .filter(point -> points.owner(point) == node)
                                .boxed()
                                .toList(),
                        body.frame().place(node));
        double miss =
                place.position().minus(hasMesh ? body.folded(typed) : typed).length();
        if (miss
                > Math.max(
                        ROUNDING * body.frame().tolerance(),
                        hasMesh ? SAG * body.mesh().spacingAt(place.position()) : 0)) {
            Unit length = Measure.LENGTH.unit(reading.units());
            reading.problems()
                    .add(
                            key,
                            "lies " + Figures.of(length.fromSi(miss), 3) + " " + length.symbol()
                                    + (hasMesh
                                            ? " outside the mesh"
                                            : " from the nearest node, " + points.number(node)
                                                    + "; it must be at one, as "
                                                    + body.lackOfGeometry().orElseThrow()),
                            "; 'perdure inspect' shows the model's extent");
            return Optional.empty();
        } else if (hasMesh && sites.at(place.position()).isEmpty()) {
            reading.problems().add(key, "the results have no stress in the element there");
            return Optional.empty();
        }
        return Optional.of(place);
    }
}
