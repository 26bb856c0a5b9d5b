package org.perdure.fe.welds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.fe.geometry.Face;
import org.perdure.fe.geometry.StressGauge;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** Makes the toes of one weld, each with the gauges of its structural stress. */
record ToeReader(WeldedModel model, WeldLine weld, ToeMethod method) {
    /** Two faces of a solid that meet at a right angle are both plates. At less, one may be the weld's own. */
    private static final double OBLIQUE = Math.cos(Math.toRadians(75));

    /** The places are absent where the plate is too short. */
    private record Front(Station station, Plate plate, Optional<ReadingPlaces> places) {}

    /** A shell has one for each face. */
    List<ToeLine> lines(int seam, Strip strip) {
        List<Station> stations = strip.stations();
        List<Front> fronts = Stream.of(
                        strip.roundEnd(stations.get(0), false),
                        stations.stream(),
                        strip.roundEnd(stations.get(stations.size() - 1), true))
                .flatMap(some -> some)
                .map(this::front)
                .filter(front ->
                        front.places().isPresent() || !front.station().roundsEnd() && !isWeldMetal(front.station()))
                .toList();
        List<Front> plain =
                fronts.stream().filter(front -> !front.station().roundsEnd()).toList();
        if (plain.isEmpty()) {
            return List.of();
        }
        Optional<LineLoads> loads = method.kind() == ToeMethod.Kind.NODAL_FORCES
                        && plain.size() == stations.size()
                        && plain.stream().noneMatch(front -> front.plate().isEdge())
                ? LineLoads.of(
                        model,
                        strip.edges(),
                        stations,
                        plain.stream()
                                .mapToDouble(front -> front.plate().thickness())
                                .toArray())
                : Optional.empty();
        List<Toe> near = new ArrayList<>();
        List<Toe> far = new ArrayList<>();
        fronts.forEach(front -> add(front, loads.filter(any -> !front.station().roundsEnd()), near, far));
        Station first = plain.get(0).station();
        boolean isTop = first.face().normal().dot(first.outward()) > 0;
        return Stream.of(
                        new ToeLine(seam, !first.face().isShell() ? "" : isTop ? "top" : "bottom", near),
                        new ToeLine(seam, isTop ? "bottom" : "top", far))
                .filter(line -> !line.toes().isEmpty())
                .toList();
    }

    private Front front(Station station) {
        Plate plate = station.face().isShell()
                ? new ShellPlate(model, weld, station, method)
                : new SolidPlate(model, weld, station, method);
        Vector toe = model.frame().place(station.node());
        double size = Math.max(
                station.face().reach(toe, station.away(), model.frame()),
                station.roundsEnd() ? station.edge().length(model.frame()) : 0);
        return new Front(station, plate, ReadingPlaces.on(plate, size, method));
    }

    /** Of a station that has no plate in front of it: whether the toe is that of the face across the edge. */
    private boolean isWeldMetal(Station station) {
        Edge edge = station.edge();
        return !edge.isOfShells()
                && edge.faces().size() == 2
                && model.faces().cosine(edge) > OBLIQUE
                && (!model.faces().isNotch(edge)
                        || Strip.along(List.of(edge.with(face -> face != station.face())), model.frame()).stream()
                                .flatMap(other -> other.stations().stream())
                                .anyMatch(other -> front(other).places().isPresent()));
    }

    private void add(Front front, Optional<LineLoads> loads, List<Toe> near, List<Toe> far) {
        Station station = front.station();
        Plate.Section atNode = front.plate().section(0);
        Plate.Section read = front.places()
                .map(places -> extrapolated(front.plate(), places))
                .orElse(atNode);
        boolean linearises = method.kind() == ToeMethod.Kind.LINEARISATION
                && !station.face().isShell()
                && !front.plate().isEdge();
        PlateGauge bending = linearises ? read.bending() : read.surface().plus(-1, read.membrane());
        Toe.Reading reading = loads.isPresent()
                ? Toe.Reading.FROM_NODAL_FORCES
                : front.places().isEmpty()
                        ? Toe.Reading.AT_THE_NODE
                        : linearises ? Toe.Reading.LINEARISED : Toe.Reading.EXTRAPOLATED;
        // A shell's stress that is averaged across the joint is no peak of this plate.
        boolean isAveraged = station.face().isShell()
                && front.plate().spot(0).filter(spot -> spot.shareOfWeld() > 0).isPresent();
        for (int side : station.face().isShell() ? new int[] {1, -1} : new int[] {1}) {
            if (method.countsFarFaces() || !isFarFace(station, side)) {
                PlateGauge ownBending = PlateGauge.NONE.plus(side, bending);
                PlateGauge whole = read.membrane().plus(1, ownBending);
                (side > 0 ? near : far)
                        .add(new Toe(
                                station.node(),
                                station.face().element(),
                                station.distance(),
                                front.plate().thickness(),
                                loads.map(own -> across(whole, own, station, 1, side))
                                        .orElse(whole),
                                loads.map(own -> across(ownBending, own, station, 0, side))
                                        .orElse(ownBending),
                                isAveraged
                                        ? whole
                                        : side > 0
                                                ? atNode.surface()
                                                : atNode.membrane().plus(-1, atNode.bending()),
                                reading,
                                loads.isPresent() ? 0 : remoteness(front),
                                loads.isPresent()
                                        ? Double.POSITIVE_INFINITY
                                        : front.plate().layers()));
            }
        }
    }

    /** A linear element knows its stress only at its centre. */
    private double remoteness(Front front) {
        Face face = front.station().face();
        double centre = face.nodes().size() > face.corners()
                ? 0
                : face.centre(model.frame())
                        .minus(model.frame().place(front.station().node()))
                        .dot(front.station().away());
        return front.places()
                .filter(any -> !front.plate().isEdge()
                        && !front.station().roundsEnd()
                        && method.distances().isEmpty())
                .map(places ->
                        Math.max(places.asked()[0], centre) / front.plate().thickness())
                .orElse(0.0);
    }

    private static Plate.Section extrapolated(Plate plate, ReadingPlaces places) {
        Plate.Section sum = new Plate.Section(PlateGauge.NONE, PlateGauge.NONE, PlateGauge.NONE);
        for (int k = 0; k < places.asked().length; k++) {
            Plate.Section own = plate.section(places.asked()[k]);
            double weight = places.weights()[k];
            sum = new Plate.Section(
                    sum.surface().plus(weight, own.surface()),
                    sum.membrane().plus(weight, own.membrane()),
                    sum.bending().plus(weight, own.bending()));
        }
        return sum;
    }

    /** Replaces the stress across the weld by that of the nodal forces, with a factor on each of its parts. */
    private static StressGauge across(
            StressGauge others, LineLoads loads, Station station, int ofMembrane, int ofBending) {
        return field -> {
            Tensor own = others.read(field);
            return new Tensor(loads.stress(field, station.node(), ofMembrane, ofBending), own.yy(), 0, own.xy(), 0, 0);
        };
    }

    /** Whether a shell goes on through the joint, and all others there stand on its other face. */
    private boolean isFarFace(Station station, int side) {
        Vector toe = model.frame()
                .place(station.edge().first())
                .plus(1, model.frame().place(station.edge().last()))
                .times(0.5);
        List<Face> others = model.faces().edgesOf(station.face()).stream()
                .filter(edge -> edge.nodes().containsAll(station.edge().nodes()))
                .flatMap(edge -> edge.faces().stream())
                .filter(face -> face != station.face())
                .toList();
        List<Face> standing = others.stream()
                .filter(face -> Math.abs(face.normal().dot(station.outward())) < Faces.SMOOTH)
                .toList();
        return !standing.isEmpty()
                && standing.size() < others.size()
                && standing.stream()
                        .allMatch(face ->
                                side * face.centre(model.frame()).minus(toe).dot(station.outward()) < 0);
    }
}
