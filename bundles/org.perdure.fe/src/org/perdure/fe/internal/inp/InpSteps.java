package org.perdure.fe.internal.inp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.internal.CoordinateSystem;
import org.perdure.fe.internal.Deck;
import org.perdure.fe.internal.Numbers;
import org.perdure.fe.results.Collector;

/** A deck's steps, restraints and materials, as far as they say what its results mean. */
final class InpSteps {
    private static final Consumer<InpLines.Fields> PASSED_OVER = any -> {};

    /** The freedoms that each kind of boundary holds, from 0. */
    private static final Map<String, List<Integer>> KINDS = Map.of(
            "XSYMM",
            List.of(0, 4, 5),
            "YSYMM",
            List.of(1, 3, 5),
            "ZSYMM",
            List.of(2, 3, 4),
            "XASYMM",
            List.of(1, 2, 3),
            "YASYMM",
            List.of(0, 2, 4),
            "ZASYMM",
            List.of(0, 1, 5),
            "ENCASTRE",
            List.of(0, 1, 2, 3, 4, 5),
            "PINNED",
            List.of(0, 1, 2));

    private final Collector sink;
    private final Function<String, Collection<Long>> nodesOf;
    private final List<Deck.Step> steps = new ArrayList<>();
    private final Map<Long, CoordinateSystem> transforms = new HashMap<>();
    /** Those that hold in every step. */
    private Set<Held> held = new LinkedHashSet<>();
    /** Those of the present step. */
    private final Set<Held> present = new LinkedHashSet<>();

    private boolean isRenewed;
    private boolean adjustsNodes;

    private record Held(long node, int axis) {}

    InpSteps(Collector sink, Function<String, Collection<Long>> nodesOf) {
        this.sink = sink;
        this.nodesOf = nodesOf;
    }

    Consumer<InpLines.Fields> begin(Keyword keyword) {
        switch (keyword.name()) {
            case "STEP" -> {
                isRenewed = false;
                steps.add(new Deck.Step(
                        keyword.has("NAME") ? keyword.get("NAME") : "STEP-" + (steps.size() + 1),
                        keyword.has("PERTURBATION") ? Deck.Procedure.PERTURBATION : Deck.Procedure.GENERAL,
                        !steps.isEmpty() && last().isInOwnAxes()));
            }
            case "FREQUENCY", "BUCKLE", "COMPLEXFREQUENCY" -> solvesFor(Deck.Procedure.MODES);
            case "MODALDYNAMIC", "STEADYSTATEDYNAMICS" -> solvesFor(Deck.Procedure.PERTURBATION);
            case "HEATTRANSFER" -> solvesFor(Deck.Procedure.HEAT);
            case "CONTACTPAIR", "TIE" -> adjustsNodes |= !keyword.has("CYCLICSYMMETRY");
            case "MODELCHANGE" -> {
                if (keyword.has("REMOVE") && !keyword.get("TYPE").startsWith("CONTACT")) {
                    sink.warn(Cautions.DEAD);
                }
            }
            case "ENDSTEP" -> {
                if (steps.size() == 1) {
                    held = new LinkedHashSet<>(present);
                } else {
                    held.retainAll(present);
                }
            }
            case "PLASTIC", "CREEP", "DEFORMATIONPLASTICITY" -> sink.mayYield();
            case "ELFILE", "ELEMENTOUTPUT", "NODEFILE", "NODEOUTPUT" -> {
                return fields -> output(keyword, fields);
            }
            case "BOUNDARY" -> {
                return boundary(keyword);
            }
            case "TRANSFORM" -> {
                return fields -> nodesOf.apply(keyword.get("NSET"))
                        .forEach(node -> transforms.put(
                                node,
                                InpPart.systemIn(fields, keyword.get("TYPE").startsWith("C"))));
            }
            case "CYCLICSYMMETRYMODEL" -> {
                return fields -> sink.mesh()
                        .sectors(
                                Numbers.whole(keyword.get("N"), sink),
                                fields.vector(0),
                                fields.vector(3).minus(fields.vector(0)));
            }
            default -> {}
        }
        return PASSED_OVER;
    }

    boolean adjustsNodes() {
        return adjustsNodes;
    }

    private void solvesFor(Deck.Procedure procedure) {
        change(step -> new Deck.Step(step.name(), procedure, step.isInOwnAxes()));
    }

    private Deck.Step last() {
        return steps.get(steps.size() - 1);
    }

    private void change(UnaryOperator<Deck.Step> change) {
        if (!steps.isEmpty()) {
            steps.set(steps.size() - 1, change.apply(last()));
        }
    }

    private void output(Keyword keyword, InpLines.Fields fields) {
        if (List.of(fields.words()).contains("S")) {
            change(step -> new Deck.Step(step.name(), step.procedure(), "NO".equals(keyword.get("GLOBAL"))));
        }
    }

    private Consumer<InpLines.Fields> boundary(Keyword keyword) {
        if ("NEW".equals(keyword.get("OP")) && !isRenewed) {
            present.clear();
            isRenewed = true;
        }
        return fields -> {
            List<Integer> axes = fields.isNumber(1)
                    ? IntStream.range(0, 6)
                            .filter(axis ->
                                    axis + 1 >= fields.real(1) && axis + 1 <= Math.max(fields.real(1), fields.real(2)))
                            .boxed()
                            .toList()
                    : KINDS.getOrDefault(fields.word(1), List.of());
            boolean isStill = !keyword.has("SUBMODEL")
                    && !keyword.has("USER")
                    && !keyword.has("FIXED")
                    && (fields.word(3).isEmpty() || fields.isNumber(3) && fields.real(3) == 0);
            for (long node : nodesOf.apply(fields.word(0))) {
                axes.stream().map(axis -> new Held(node, axis)).forEach(isStill ? present::add : present::remove);
            }
        };
    }

    /** Once the mesh is written. */
    List<Deck.Step> finish() {
        for (Held each : steps.isEmpty() ? present : held) {
            if (sink.mesh().hasNode(each.node())) {
                sink.mesh()
                        .restrain(
                                each.node(),
                                transforms
                                        .getOrDefault(each.node(), CoordinateSystem.GLOBAL)
                                        .axesAt(sink.mesh().placeOf(each.node()))
                                        .get(each.axis() % 3),
                                each.axis() >= 3);
            }
        }
        return steps;
    }
}
