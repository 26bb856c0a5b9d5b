package org.perdure.fe.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.MeshCollector;
import org.perdure.numerics.tensor.Vector;

/** The mesh of an .frd file. Beside a deck, it leads from the file's nodes to the deck's, since CalculiX expands each flat element into a solid with new nodes. */
final class FrdMesh {
    /** How far the solver may have moved a node, as a share of its element's size. */
    private static final double MOST_ADJUSTED = 0.25;

    private final Collector sink;
    private final Optional<Deck> deck;
    private final Map<Long, Vector> places = new HashMap<>();
    private final Map<Long, List<Target>> targets = new HashMap<>();

    /**
     * Where the values of one of the file's nodes belong.
     *
     * @param element the deck's, or null for the whole node
     * @param toSection turns the side of a ring's wedge into the plane of the section
     */
    record Target(Element element, int face, long node, Axes toSection) {
        static Target whole(long node) {
            return new Target(null, 0, node, Axes.GLOBAL);
        }
    }

    FrdMesh(Collector sink) {
        this.sink = sink;
        deck = sink.shared(Deck.class);
    }

    void node(long number, Vector place) {
        if (deck.isPresent()) {
            places.put(number, place);
        } else {
            sink.mesh().node(number, place);
        }
    }

    void element(Element written) {
        Optional<Element> own = sink.mesh().findElement(written.number());
        if (deck.isEmpty()) {
            sink.mesh().element(written);
        } else if (own.isEmpty()) {
            // CalculiX may draw the further sectors of a cyclic model too.
            require(
                    deck.get().leavesOut(written.number())
                            || sink.mesh().sectors().isPresent(),
                    written);
        } else if (own.get().shape().isSolid() == written.shape().isSolid()) {
            keep(own.get(), written);
        } else {
            collapse(own.get(), written);
        }
    }

    private void require(boolean agrees, Element written) {
        if (!agrees) {
            throw sink.refusal(
                    "element " + written.number()
                            + " is not as the deck has it; give the deck that these results come from, or for composite shells the .frd file alone");
        }
    }

    private Vector placeOf(long node, Element written) {
        require(places.containsKey(node), written);
        return places.get(node);
    }

    /** At a bolt's pre-tension section one side has new nodes in the same places. The other side gives the stress there. */
    private void keep(Element own, Element written) {
        Set<Long> writtenNodes = LongStream.of(written.nodes()).boxed().collect(Collectors.toSet());
        require(writtenNodes.size() == LongStream.of(own.nodes()).distinct().count(), written);
        for (long node : own.nodes()) {
            Vector place = placeOf(node, written);
            require(
                    writtenNodes.contains(node)
                            || writtenNodes.stream()
                                    .anyMatch(other -> placeOf(other, written).equals(place)),
                    written);
            if (deck.orElseThrow().adjustsNodes()) {
                double size = LongStream.of(own.nodes())
                        .mapToDouble(
                                other -> placeOf(other, written).minus(place).length())
                        .max()
                        .orElseThrow();
                require(sink.mesh().placeOf(node).minus(place).length() <= MOST_ADJUSTED * size, written);
            } else {
                sink.mesh().node(node, place);
            }
            targets.putIfAbsent(node, List.of(Target.whole(node)));
        }
        if (own.kind() == Element.Kind.SHELL) {
            sink.warn(
                    Diagnostic.invalid(
                            "shell-results",
                            "The results hold only the stress of the shells' mid-surface, with no bending; write them with OUTPUT=3D."));
        }
    }

    /** The solid has its bottom corners, its top corners, and then the mid-side nodes of each face. */
    private void collapse(Element own, Element written) {
        int corners = own.shape().corners();
        require(
                written.shape().isSolid()
                        && written.shape().corners() == 2 * corners
                        && written.nodes().length >= 2 * own.nodes().length
                        && (own.nodes().length == corners) == (written.nodes().length == 2 * corners),
                written);
        boolean isAsThick = own.kind() != Element.Kind.SHELL;
        for (int place = 0; place < own.nodes().length; place++) {
            long node = own.nodes()[place];
            long bottom = written.nodes()[place < corners ? place : corners + place];
            long top = written.nodes()[place < corners ? corners + place : 2 * corners + place];
            Vector side = placeOf(bottom, written);
            Vector given = sink.mesh().placeOf(node);
            Vector across = placeOf(top, written).minus(side);
            Vector off = given.minus(side);
            // An offset moves a shell along its normal only.
            require(
                    off.cross(across).length() <= across.length() * (2 * across.length() + 1e-4 * given.length()),
                    written);
            isAsThick |=
                    !(Math.abs(across.length() - own.thickness()) > 0.02 * own.thickness() + 2e-5 * given.length());
            if (own.hasFaces()) {
                targets.computeIfAbsent(bottom, any -> new ArrayList<>()).add(new Target(own, 0, node, Axes.GLOBAL));
                targets.computeIfAbsent(top, any -> new ArrayList<>()).add(new Target(own, 1, node, Axes.GLOBAL));
                sink.mesh().expectStressesAt(MeshCollector.StressPlaces.FACES);
            } else if (!targets.containsKey(bottom)) {
                double degrees = own.kind() == Element.Kind.AXISYMMETRIC && side.x() > 0
                        ? Math.toDegrees(Math.atan2(side.z(), side.x()))
                        : 0;
                targets.put(bottom, List.of(new Target(null, 0, node, Axes.GLOBAL.turned(1, degrees))));
            }
        }
        require(isAsThick, written);
        if (deck.orElseThrow().isReducedShell(own.number())) {
            sink.warn(
                    Diagnostic.invalid(
                            "shell-results",
                            "CalculiX gives too little of the bending stress in shells of the types S3 and S4R, or none; solve with S8R and S6."));
        }
    }

    List<Target> targetsOf(long node) {
        return deck.isEmpty() ? List.of(Target.whole(node)) : targets.getOrDefault(node, List.of());
    }
}
