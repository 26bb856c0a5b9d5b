package org.perdure.fe.internal.nastran;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the results of one type of element are stored. A head is followed by the centre and then by any corners.
 *
 * @param head its words, with the element's number
 * @param point the words of the centre or a corner, with its node if there are corners
 * @param components the places of xx, yy, zz, xy, yz and xz within a point or a face, or −1
 * @param imaginary how much later the second word of each comes
 * @param face the words of each of a shell's two faces; 0 for a solid
 * @param inelastic the place of the plastic strain, which that of creep follows, or −1
 */
record Op2Layout(int head, int point, int corners, int[] components, int imaginary, int face, int inelastic) {
    /** The corners, by the number of the type. */
    private static final Map<Integer, Integer> SOLIDS =
            Map.of(39, 4, 255, 5, 68, 6, 67, 8, 85, 4, 256, 5, 91, 6, 93, 8);

    private static final Map<Integer, Integer> SHELLS =
            Map.of(33, 0, 74, 0, 227, 0, 228, 0, 144, 4, 64, 4, 82, 4, 75, 3, 70, 3);
    private static final Set<Integer> NONLINEAR_SHELLS = Set.of(88, 90);
    private static final int[] IN_A_ROW = {1, 2, 3, 4, 5, 6};

    static boolean isKnown(Op2Result result) {
        int type = result.elementType();
        return SOLIDS.containsKey(type)
                || (result.isNonlinear() ? NONLINEAR_SHELLS.contains(type) : SHELLS.containsKey(type));
    }

    /** Of a known type. Empty if the record has another width. */
    static Optional<Op2Layout> of(Op2Result result) {
        return (SOLIDS.containsKey(result.elementType())
                        ? ofSolid(result, SOLIDS.get(result.elementType()))
                        : ofShell(result, SHELLS.getOrDefault(result.elementType(), 0)))
                .filter(layout -> layout.head + layout.point * (layout.corners + 1) == result.width())
                .findFirst();
    }

    private static Stream<Op2Layout> ofSolid(Op2Result result, int corners) {
        if (result.isNonlinear()) {
            return Stream.of(4, 2).map(head -> new Op2Layout(head, 16, corners, IN_A_ROW, 0, 0, 8));
        }
        return result.isComplex()
                ? Stream.of(13, 14).map(point -> new Op2Layout(4, point, corners, IN_A_ROW, 6, 0, -1))
                : Stream.of(new Op2Layout(4, 21, corners, new int[] {1, 9, 15, 2, 10, 16}, 0, 0, -1));
    }

    private static Stream<Op2Layout> ofShell(Op2Result result, int corners) {
        int node = corners > 0 ? 1 : 0;
        if (result.isNonlinear()) {
            return Stream.of(12, 24)
                    .map(point -> new Op2Layout(1, point, 0, new int[] {1, 2, -1, 4, -1, -1}, 0, 12, 6));
        }
        return result.isComplex()
                ? Stream.of(7, 8)
                        .map(face -> new Op2Layout(
                                1 + node, node + 2 * face, corners, new int[] {1, 3, -1, 5, -1, -1}, 1, face, -1))
                : Stream.of(new Op2Layout(1 + node, node + 16, corners, new int[] {1, 2, -1, 3, -1, -1}, 0, 8, -1));
    }

    boolean isOfShell() {
        return face > 0;
    }

    int faces() {
        return isOfShell() ? point / face : 1;
    }

    /** Where the values of a face start. The centre is the point 0. */
    int start(int place, int ofFace) {
        return head + place * point + (isOfShell() ? point % face + ofFace * face : 0);
    }
}
