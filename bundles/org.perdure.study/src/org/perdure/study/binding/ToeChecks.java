package org.perdure.study.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.geometry.StressField;
import org.perdure.fe.welds.Toe;
import org.perdure.numerics.units.Figures;
import org.perdure.study.part.Body;
import org.perdure.study.part.WeldToes;

/** Tells where a mesh or its results cannot give a toe's structural stress. */
record ToeChecks(Body body) {
    /** Nodal forces that give less than this share of the extrapolated stress are not those of the stresses. */
    private static final double LEAST_OF_FORCES = 0.6;

    /** A toe with less than this share of the greatest stress cannot decide. */
    private static final double RIVAL = 0.7;

    // In thicknesses: how far off a first reading may lie, and up to where the error was found to stay near a tenth.
    private static final double NEAR = 1.05;
    private static final double REMOTE = 2.1;
    /** With fewer, the results may show no bending at all. */
    private static final double LEAST_LAYERS = 1.5;
    /** The share of a toe's stress that its layers may hide. */
    private static final double MOST_LOST = 0.15;

    List<Diagnostic> of(List<Toe> toes, long lacking) {
        List<Diagnostic> found = new ArrayList<>();
        if (lacking > 0) {
            found.add(
                    Diagnostic.invalid(
                            "toes-without-stress",
                            Figures.count(lacking)
                                    + " points of the welds' toes lack a stress, and are left out; write the stresses of all elements near the welds, on both faces of a shell."));
        }
        List<Toe> rivals = body.loads().fields().stream()
                .flatMap(field -> rivals(toes, field))
                .toList();
        rivals.stream()
                .filter(toe -> toe.reading() == Toe.Reading.AT_THE_NODE)
                .findFirst()
                .ifPresent(
                        toe -> found.add(
                                Diagnostic.caution(
                                        "toe-not-extrapolated",
                                        "At node " + number(toe)
                                                + " the plate is too short, or has no plain thickness. That toe has the stress of its node, which depends on the mesh; write shorter toe_distances, or in a solid give the weld a thickness.")));
        rivals.stream()
                .max(Comparator.comparingDouble(Toe::remoteness))
                .filter(toe -> toe.remoteness() > NEAR)
                .ifPresent(toe -> found.add(Diagnostic.invalid(
                                "toe-mesh-coarse",
                                "At node " + number(toe) + " the mesh first shows the stress "
                                        + Figures.of(toe.remoteness(), 2)
                                        + " thicknesses from the toe, so the structural stress may be too low; use quadratic elements of at most twice the thickness there, or linear ones of at most the thickness.")
                        .atMost(toe.remoteness() > REMOTE ? Diagnostic.Kind.INVALID : Diagnostic.Kind.CAUTION)));
        toes.stream()
                .filter(toe -> toe.layers() < LEAST_LAYERS)
                .findFirst()
                .or(() -> rivals.stream().filter(this::losesBending).findFirst())
                .ifPresent(
                        toe -> found.add(
                                Diagnostic.invalid(
                                        "toe-mesh-layers",
                                        "At node " + number(toe)
                                                + " too few linear solids lie through the plate to show its bending stress; use quadratic elements, more layers, or nodal forces.")));
        return found;
    }

    /** Elements of one stress each show 1 − 1/n of the bending at the surface of n layers. */
    private boolean losesBending(Toe toe) {
        List<StressField> fields = body.loads().fields();
        return fields.stream()
                                .mapToDouble(field ->
                                        Math.abs(toe.bending().read(field).xx()))
                                .max()
                                .orElse(0)
                        / (toe.layers() - 1)
                > MOST_LOST
                        * fields.stream()
                                .mapToDouble(
                                        field -> toe.structural().read(field).vonMises())
                                .max()
                                .orElse(0);
    }

    private long number(Toe toe) {
        return body.results().points().number(toe.node());
    }

    private static Stream<Toe> rivals(List<Toe> toes, StressField field) {
        double greatest = toes.stream()
                .mapToDouble(toe -> toe.structural().read(field).vonMises())
                .max()
                .orElse(0);
        return toes.stream().filter(toe -> toe.structural().read(field).vonMises() > RIVAL * greatest);
    }

    Optional<Diagnostic> ofForces(List<WeldToes> byForces, List<WeldToes> extrapolated) {
        double greatest = body.loads().fields().stream()
                .mapToDouble(field -> size(extrapolated, field))
                .max()
                .orElse(0);
        return body.loads().fields().stream()
                .filter(field -> size(extrapolated, field) > 0.1 * greatest
                        && size(byForces, field) < LEAST_OF_FORCES * size(extrapolated, field))
                .findFirst()
                .map(
                        any -> Diagnostic.invalid(
                                "nodal-forces-low",
                                "The nodal forces give far less stress across the welds than the results' stresses do, as where some elements' forces are missing; write 'structural_stress: extrapolated'."));
    }
    /** The root of the sum of the squares of the stresses across the welds. */
    private static double size(List<WeldToes> welds, StressField field) {
        return Math.sqrt(welds.stream()
                .flatMap(WeldToes::toes)
                .mapToDouble(toe -> toe.structural().read(field).xx())
                .filter(Double::isFinite)
                .map(stress -> stress * stress)
                .sum());
    }
}
