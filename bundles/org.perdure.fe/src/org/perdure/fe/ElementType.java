package org.perdure.fe;

/** The plane and solid elements. The number is that of the nodes, whose order is VTK's, in either handedness. */
public enum ElementType {
    /** A linear triangle. */
    TRIANGLE_3(3),
    /** A quadratic triangle. */
    TRIANGLE_6(6),
    /** A linear quadrilateral. */
    QUADRILATERAL_4(4),
    /** A quadratic quadrilateral. */
    QUADRILATERAL_8(8),
    /** A linear tetrahedron. */
    TETRAHEDRON_4(4),
    /** A quadratic tetrahedron. */
    TETRAHEDRON_10(10),
    /** A linear pyramid. */
    PYRAMID_5(5),
    /** A quadratic pyramid. */
    PYRAMID_13(13),
    /** A linear wedge. */
    WEDGE_6(6),
    /** A quadratic wedge. */
    WEDGE_15(15),
    /** A linear brick. */
    BRICK_8(8),
    /** A quadratic brick. */
    BRICK_20(20);

    private final int nodes;

    ElementType(int nodes) {
        this.nodes = nodes;
    }

    /** {@return how many nodes it has} */
    public int nodes() {
        return nodes;
    }
}
