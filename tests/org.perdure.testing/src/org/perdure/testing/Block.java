package org.perdure.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A box from the origin, in mm, as a legacy VTK file. With no third side it is a plane section. */
public record Block(int[] sides, int[] divisions, boolean tetrahedra) {
    private static final int[][] CORNERS = {
        {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}
    };
    private static final int[][] SIX = {
        {0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}
    };

    public static Block of(int x, int y, int z, int divisions) {
        return new Block(new int[] {x, y, z}, new int[] {divisions, divisions, z == 0 ? 0 : divisions}, false);
    }

    public Block inTetrahedra() {
        return new Block(sides, divisions, true);
    }

    /** The field gives xx, yy, zz, xy, yz and xz in MPa, and the box is moved along x by the offset. */
    public Path write(Path file, int offset, Function<double[], double[]> field) throws IOException {
        List<double[]> points = new ArrayList<>();
        List<List<Integer>> cells = new ArrayList<>();
        for (int k = 0; k <= divisions[2]; k++) {
            for (int j = 0; j <= divisions[1]; j++) {
                for (int i = 0; i <= divisions[0]; i++) {
                    points.add(new double[] {offset + along(0, i), along(1, j), along(2, k)});
                    if (i < divisions[0] && j < divisions[1] && k < Math.max(divisions[2], 1)) {
                        cells.addAll(cellsAt(i, j, k));
                    }
                }
            }
        }
        int corners = cells.get(0).size();
        return Files.writeString(
                file,
                "# vtk DataFile Version 3.0\nblock\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS " + points.size()
                        + " double\n"
                        + lines(points.stream().map(Arrays::toString))
                        + "CELLS " + cells.size() + " " + cells.size() * (corners + 1) + "\n"
                        + lines(cells.stream().map(cell -> corners + " " + cell))
                        + "CELL_TYPES " + cells.size() + "\n"
                        + (tetrahedra ? "10\n" : corners == 8 ? "12\n" : "9\n").repeat(cells.size())
                        + "POINT_DATA " + points.size() + "\nFIELD results 1\nstress 6 " + points.size() + " double\n"
                        + lines(points.stream().map(field).map(Arrays::toString)));
    }

    private double along(int axis, int place) {
        return place * (double) sides[axis] / Math.max(divisions[axis], 1);
    }

    private List<List<Integer>> cellsAt(int i, int j, int k) {
        List<Integer> brick = Stream.of(CORNERS)
                .limit(divisions[2] == 0 ? 4 : 8)
                .map(corner ->
                        i + corner[0] + (divisions[0] + 1) * (j + corner[1] + (divisions[1] + 1) * (k + corner[2])))
                .toList();
        return tetrahedra
                ? Stream.of(SIX)
                        .map(some -> Arrays.stream(some).mapToObj(brick::get).toList())
                        .toList()
                : List.of(brick);
    }

    private static String lines(Stream<String> rows) {
        return rows.map(row -> row.replaceAll("[\\[\\],]", "") + "\n").collect(Collectors.joining());
    }
}
