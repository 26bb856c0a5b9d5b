package org.perdure.fe.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.LoadStep;
import org.perdure.numerics.tensor.Vector;

/** What a deck of Abaqus or CalculiX says of its results: their axes, and which steps only perturb another. */
public final class Deck {
    /** Within this angle of the normal, a direction gives a shell no axis. */
    private static final double ALONG_NORMAL = Math.cos(Math.toRadians(0.1));

    private static final double ALIKE = Math.cos(Math.toRadians(20));

    private final Collector sink;
    private final List<Step> steps;
    private final Map<Long, Orientation> orientations;
    private final Set<Long> leftOut;
    private final Set<Long> reducedShells;
    private final boolean adjustsNodes;
    /** By the place of each step, the last load that was met in it. */
    private final Map<Integer, LoadStep> lastLoads = new HashMap<>();

    private Map<Long, List<Element>> elementsAtNodes;

    /**
     * One step.
     *
     * @param isInOwnAxes whether CalculiX is asked for GLOBAL=NO
     */
    public record Step(String name, Procedure procedure, boolean isInOwnAxes) {}

    /** What a step solves for. Only a general one leaves a load for those after it. */
    public enum Procedure {
        GENERAL,
        PERTURBATION,
        MODES,
        HEAT
    }

    /**
     * The axes of a material.
     *
     * @param system null if it is of a kind that is not read
     * @param axis from 0, about which it is turned, and which is a shell's normal; negative if the deck does not say
     */
    public record Orientation(String name, CoordinateSystem system, int axis, double degrees) {}

    /** The programs differ in the axis that they take for a shell's normal, if the deck names none. */
    enum Solver {
        ABAQUS,
        CALCULIX
    }

    public Deck(
            Collector sink,
            List<Step> steps,
            Map<Long, Orientation> orientations,
            Set<Long> leftOut,
            Set<Long> reducedShells,
            boolean adjustsNodes) {
        this.reducedShells = reducedShells;
        this.adjustsNodes = adjustsNodes;
        this.sink = sink;
        this.steps = steps;
        this.orientations = orientations;
        this.leftOut = leftOut;
    }

    boolean leavesOut(long element) {
        return leftOut.contains(element);
    }

    boolean isReducedShell(long element) {
        return reducedShells.contains(element);
    }

    boolean leavesAnyOut() {
        return !leftOut.isEmpty();
    }

    /** Whether the solver may move nodes onto a surface that they touch or are tied to. */
    boolean adjustsNodes() {
        return adjustsNodes;
    }

    boolean hasOwnAxes() {
        return !orientations.isEmpty()
                || sink.mesh().allElements().anyMatch(element -> element.kind() == Element.Kind.SHELL);
    }

    /** For a step that the results name, and do not count. */
    public void link(String name, LoadStep load) {
        int step = IntStream.range(0, steps.size())
                .filter(each -> steps.get(each).name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
        if (step < 0 && steps.stream().anyMatch(each -> each.procedure() == Procedure.PERTURBATION)) {
            throw sink.refusal(
                    "has the step '" + name
                            + "', which the deck does not name, so it may be a perturbation that lacks its preload; give the deck that these results come from");
        }
        link(step, load);
    }

    boolean isInOwnAxes(int step) {
        return step >= 0 && step < steps.size() && steps.get(step).isInOwnAxes();
    }

    /** Takes the loads in their order. A perturbation adds to the end of the last general step before it. */
    public void link(int step, LoadStep load) {
        lastLoads.put(step, load);
        if (step >= 0 && step < steps.size() && steps.get(step).procedure() == Procedure.PERTURBATION) {
            IntStream.range(0, step)
                    .filter(earlier -> steps.get(earlier).procedure() == Procedure.GENERAL)
                    .max()
                    .ifPresent(general -> load.perturbs(lastLoads.get(general)));
        }
    }

    /** Those in which an element gives its stress at one of its nodes. */
    Axes axesOf(Element element, long node, Solver solver) {
        Orientation own = orientations.get(element.number());
        if (own != null && own.system() == null) {
            throw sink.refusal(
                    "the stress of element " + element.number() + " is in the axes of the orientation " + own.name()
                            + ", which is a ply's, or is not rectangular or cylindrical by coordinates; export the stress in the global axes, as a table");
        }
        int axis = own != null && own.axis() >= 0 ? own.axis() : own != null && solver == Solver.ABAQUS ? 0 : 2;
        Axes axes = own == null
                ? Axes.GLOBAL
                : own.system().axesAt(sink.mesh().placeOf(node)).turned(axis, own.degrees());
        if (element.kind() != Element.Kind.SHELL) {
            return axes;
        }
        int place = 0;
        while (place + 1 < element.nodes().length && element.nodes()[place] != node) {
            place++;
        }
        Vector normal =
                element.shape().normal(k -> sink.mesh().placeOf(element.nodes()[k]), element.nodes().length, place);
        return Axes.about(
                normal, Math.abs(normal.dot(axes.get(axis + 1))) < ALONG_NORMAL ? axes.get(axis + 1) : axes.get(axis));
    }

    /** For a stress that is the mean of those of a node's elements. */
    Axes axesAt(long node, Solver solver) {
        // CalculiX gives a shell's stresses at nodes of their own.
        List<Axes> all = elementsAtNodes().getOrDefault(node, List.of()).stream()
                .filter(element -> solver == Solver.ABAQUS || element.kind() != Element.Kind.SHELL)
                .map(element -> axesOf(element, node, solver))
                .toList();
        if (all.stream()
                .anyMatch(axes -> axes.x().dot(all.get(0).x()) < ALIKE
                        || axes.z().dot(all.get(0).z()) < ALIKE)) {
            sink.warn(
                    Diagnostic.invalid(
                            "mixed-axes",
                            "Where elements with different axes meet, the stress is a mean of unlike components, or of an unknown one of them; write it in the global axes, or for each element."));
        }
        return all.isEmpty() ? Axes.GLOBAL : all.get(0);
    }

    /** All the elements of each node where one has axes of its own. */
    private Map<Long, List<Element>> elementsAtNodes() {
        if (elementsAtNodes == null) {
            elementsAtNodes = new HashMap<>();
            sink.mesh()
                    .allElements()
                    .filter(element ->
                            element.kind() == Element.Kind.SHELL || orientations.containsKey(element.number()))
                    .flatMapToLong(element -> LongStream.of(element.nodes()))
                    .forEach(node -> elementsAtNodes.computeIfAbsent(node, any -> new ArrayList<>()));
            sink.mesh()
                    .allElements()
                    .forEach(element -> LongStream.of(element.nodes())
                            .filter(elementsAtNodes::containsKey)
                            .forEach(node -> elementsAtNodes.get(node).add(element)));
        }
        return elementsAtNodes;
    }
}
