package org.perdure.fe.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.perdure.fe.ElementType;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.numerics.tensor.Vector;

/** One piece of an unstructured grid, in either of VTK's formats.  */
final class VtkPiece {
    static final String POINTS = "points";
    static final String CONNECTIVITY = "connectivity";
    /** The end of each cell in the connectivity. */
    static final String OFFSETS = "offsets";

    static final String TYPES = "types";

    private static final Set<Integer> LINES_AND_POINTS = Set.of(0, 1, 2, 3, 4, 21);
    /** By its number of points, the plain type that a Lagrange cell of low order starts with. */
    private static final Map<Integer, Map<Long, Integer>> LAGRANGE = Map.of(
            69,
            Map.of(3L, 5, 6L, 22),
            70,
            Map.of(4L, 9, 9L, 28),
            71,
            Map.of(4L, 10, 10L, 24),
            72,
            Map.of(8L, 12),
            73,
            Map.of(6L, 13));

    /** vtkDataSetAttributes's DUPLICATECELL, REFINEDCELL and HIDDENCELL, which VTK itself skips. */
    private static final int GHOSTLY = 1 | 8 | 32;

    private static final int PIXEL = 8;
    private static final int VOXEL = 11;

    private final Collector sink;
    private final VtkFields ofPoints;
    private final VtkFields ofCells;
    private final Map<String, VtkArray> mesh = new HashMap<>();

    /** Null if the cells have no such flags. */
    private VtkArray ghosts;

    VtkPiece(Collector sink) {
        this.sink = sink;
        ofPoints = new VtkFields(sink);
        ofCells = new VtkFields(sink);
    }

    void put(String role, VtkArray array) {
        mesh.put(role, array);
    }

    /** Tells whether the array is worth reading. */
    boolean offer(VtkArray array, boolean isOfPoints) {
        if (!isOfPoints && "vtkGhostType".equals(array.name())) {
            ghosts = array;
            return true;
        }
        return (isOfPoints ? ofPoints : ofCells).offer(array);
    }

    private VtkArray array(String role) {
        if (!mesh.containsKey(role)) {
            throw sink.refusal("the grid has no " + role + "; the file may be cut off");
        }
        sink.at(mesh.get(role).line());
        return mesh.get(role);
    }

    /** Gives the number of its points. */
    long write(VtkGrid grid) {
        VtkArray points = array(POINTS);
        if (points.width() != 3 || points.size() % 3 != 0) {
            throw sink.refusal("the points do not have three coordinates each");
        }
        boolean isStressOfCells = !ofPoints.hasStress() && ofCells.hasStress();
        long[] nodes = grid.nodes(
                LongStream.range(0, points.size() / 3)
                        .mapToObj(k -> new Vector(points.get(k, 0), points.get(k, 1), points.get(k, 2)))
                        .toList(),
                isStressOfCells);
        List<Element> cells = mesh.size() > 1 ? cells(nodes, grid) : List.of();
        checkNames();
        grid.holds(
                ofPoints.hasStress() || isStressOfCells,
                isStressOfCells,
                ofPoints.hasTemperature() || ofCells.hasTemperature());
        if (grid.wantsValues()) {
            if (isStressOfCells) {
                sink.warn(Cautions.AT_CENTRES);
                ofCells.stresses(
                        cells.size(),
                        atNodes(cells, (cell, node, stress) -> sink.elementStress(cell.number(), 0, node, stress)));
            } else {
                ofPoints.stresses(nodes.length, (point, stress) -> sink.stress(nodes[(int) point], "", stress));
            }
            ofPoints.temperatures(nodes.length, (point, value) -> sink.temperature(nodes[(int) point], value));
            if (!ofPoints.hasTemperature()) {
                ofCells.temperatures(
                        cells.size(), atNodes(cells, (cell, node, value) -> sink.temperature(node, value)));
            }
            ofPoints.inelasticStrains(
                    nodes.length, (point, strain) -> sink.inelasticStrain(nodes[(int) point], strain));
            ofCells.inelasticStrains(
                    cells.size(), atNodes(cells, (cell, node, strain) -> sink.inelasticStrain(node, strain)));
        }
        return nodes.length;
    }

    private interface NodeTaker<T> {
        void take(Element cell, long node, T value);
    }

    /** A cell's value counts at each of its nodes. */
    private static <T> VtkFields.Taker<T> atNodes(List<Element> cells, NodeTaker<T> taker) {
        return (item, value) -> Stream.ofNullable(cells.get((int) item))
                .forEach(cell ->
                        LongStream.of(cell.inItsTrueShape().nodes()).forEach(node -> taker.take(cell, node, value)));
    }

    private void checkNames() {
        List<String> names = Stream.concat(ofPoints.offered().stream(), ofCells.offered().stream())
                .toList();
        boolean hasStress = ofPoints.hasStress() || ofCells.hasStress();
        Map.of("stress", hasStress, "temperature", ofPoints.hasTemperature() || ofCells.hasTemperature())
                .forEach((option, isFound) -> sink.option(option)
                        .filter(any -> !isFound)
                        .ifPresent(name -> {
                            throw sink.refusal("has no " + option + " named '" + name + "'; its arrays are " + names);
                        }));
        if (!hasStress && !names.isEmpty()) {
            sink.note("None of the arrays " + names + " is named as a stress; name one, as with --stress.");
        }
    }

    /** With null for each that is left out. */
    private List<Element> cells(long[] points, VtkGrid grid) {
        List<Element> cells = new ArrayList<>();
        VtkArray connectivity = array(CONNECTIVITY);
        VtkArray offsets = array(OFFSETS);
        VtkArray types = array(TYPES);
        if (offsets.size() != types.size()) {
            throw sink.refusal("there are " + types.size() + " types for " + offsets.size() + " cells");
        }
        if (ghosts != null && ghosts.size() != types.size()) {
            throw sink.refusal("there are " + ghosts.size() + " ghost flags for " + types.size() + " cells");
        }
        sink.at(connectivity.line());
        long start = 0;
        for (long cell = 0; cell < types.size(); cell++) {
            long end = Numbers.whole(offsets.get(cell), sink);
            int code = (int) types.get(cell);
            Element element = null;
            if (ghosts != null && ((int) ghosts.get(cell) & GHOSTLY) != 0) {
                sink.note("Ghost cells are left out of the mesh.");
            } else if (LINES_AND_POINTS.contains(code)) {
                sink.note("Line elements are left out of the mesh.");
            } else {
                ElementType type =
                        type(LAGRANGE.containsKey(code) ? LAGRANGE.get(code).getOrDefault(end - start, code) : code);
                long[] nodes = new long[type.nodes()];
                if (end - start < nodes.length || end > connectivity.size()) {
                    throw sink.refusal("cell " + cell + " has fewer points than its type needs");
                }
                for (int k = 0; k < nodes.length; k++) {
                    // A pixel's and a voxel's corners run in rows, and not round the face.
                    int place = (code == PIXEL || code == VOXEL) && k % 4 >= 2 ? k ^ 1 : k;
                    long point = Numbers.whole(connectivity.get(start + place), sink);
                    if (point >= points.length) {
                        throw sink.refusal(
                                "cell " + cell + " has a point beyond the " + points.length + " that there are");
                    }
                    nodes[k] = points[(int) point];
                }
                element = grid.element(type, nodes);
            }
            cells.add(element);
            start = end;
        }
        return cells;
    }

    /** Nodes in the middle of a face or a cell come last, and are not needed. */
    private ElementType type(int code) {
        return switch (code) {
            case 5 -> ElementType.TRIANGLE_3;
            case PIXEL, 9 -> ElementType.QUADRILATERAL_4;
            case 10 -> ElementType.TETRAHEDRON_4;
            case VOXEL, 12 -> ElementType.BRICK_8;
            case 13 -> ElementType.WEDGE_6;
            case 14 -> ElementType.PYRAMID_5;
            case 22, 34 -> ElementType.TRIANGLE_6;
            case 23, 28 -> ElementType.QUADRILATERAL_8;
            case 24 -> ElementType.TETRAHEDRON_10;
            case 25, 29, 33 -> ElementType.BRICK_20;
            case 26, 32 -> ElementType.WEDGE_15;
            case 27 -> ElementType.PYRAMID_13;
            default ->
                throw sink.refusal(
                        "cells of VTK's type " + code + " are not known; convert them to linear or quadratic ones");
        };
    }
}
