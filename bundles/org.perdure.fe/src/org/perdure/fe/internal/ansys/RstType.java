package org.perdure.fe.internal.ansys;

import java.util.Optional;
import java.util.Set;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.Topology;

/** One of a model's element types. */
record RstType(Items items) {
    private static final Set<Integer> BRICKS = Set.of(5, 45, 65, 70, 90, 95, 185, 186, 190, 225, 226, 278, 279);
    private static final Set<Integer> TETRAHEDRA = Set.of(87, 92, 98, 187, 227, 285, 291);
    private static final Set<Integer> PLANES = Set.of(2, 13, 35, 42, 55, 77, 82, 182, 183, 222, 223, 292, 293);
    private static final Set<Integer> SHELLS = Set.of(43, 57, 63, 93, 131, 132, 181, 281);
    /** Springs, masses, surface loads, contact, joints and the like, which are no part of the structure. */
    private static final Set<Integer> AIDS = Set.of(
            14, 21, 27, 37, 39, 40, 71, 116, 151, 152, 153, 154, 156, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178,
            179, 184, 200, 201, 214, 250, 251, 252);

    private static final int WITH_THICKNESS = 3;

    /** Its number in Ansys's library. */
    int routine() {
        return items.whole(2);
    }

    private int option(int number) {
        return items.whole(number + 2);
    }

    int nodes() {
        return items.whole(61);
    }

    /** The forces and moments at each node of a solid or a shell; 0 for any other. */
    int freedoms() {
        return isShell() ? 6 : kind() == Element.Kind.SOLID ? 3 : 0;
    }

    /** How many nodes have a stress. */
    int corners() {
        return items.whole(94);
    }

    boolean isAid() {
        return AIDS.contains(routine());
    }

    boolean isShell() {
        return SHELLS.contains(routine());
    }

    /** Empty for one that is not read. */
    Optional<Topology> shape() {
        return Optional.ofNullable(
                BRICKS.contains(routine())
                        ? Topology.BRICK
                        : TETRAHEDRA.contains(routine())
                                ? Topology.TETRAHEDRON
                                : !PLANES.contains(routine()) && !isShell()
                                        ? null
                                        : nodes() == 6 ? Topology.TRIANGLE : Topology.QUADRILATERAL);
    }

    Element.Kind kind() {
        return isShell()
                ? Element.Kind.SHELL
                : !PLANES.contains(routine())
                        ? Element.Kind.SOLID
                        : option(3) == 1 || option(3) == 6 ? Element.Kind.AXISYMMETRIC : Element.Kind.PLANE;
    }

    /** Whether its first real constant is its thickness. */
    boolean hasThickness() {
        return isShell() || kind() == Element.Kind.PLANE && option(3) == WITH_THICKNESS;
    }

    boolean mayStoreLayers() {
        return (isShell() || BRICKS.contains(routine())) && option(8) > 0;
    }

    /** Whether each layer has a block for its middle after those for its bottom and top. */
    boolean storesMiddles(int blocks) {
        return isShell() && option(8) == 2 && option(1) != 1 && blocks % 3 == 0;
    }
}
