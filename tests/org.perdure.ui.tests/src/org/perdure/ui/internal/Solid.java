package org.perdure.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A cube of bricks as a legacy VTK file, whose stress rises by 100 MPa along each side, with a study of its strength. */
final class Solid {
    private Solid() {}

    static Path write(Path folder, int bricks) throws IOException {
        int side = bricks + 1;
        int nodes = side * side * side;
        int cells = bricks * bricks * bricks;
        StringBuilder places = new StringBuilder();
        StringBuilder stresses = new StringBuilder();
        StringBuilder corners = new StringBuilder();
        for (int node = 0; node < nodes; node++) {
            int x = node % side;
            int y = node / side % side;
            int z = node / side / side;
            places.append(x + " " + y + " " + z + "\n");
            stresses.append(100 + 100.0 * (x + y + z) / bricks).append(" 0 0 0 0 0 0 0 0\n");
            if (Math.max(x, Math.max(y, z)) < bricks) {
                corners.append(8);
                for (int base : new int[] {node, node + side * side}) {
                    corners.append(" " + base + " " + (base + 1) + " " + (base + side + 1) + " " + (base + side));
                }
                corners.append('\n');
            }
        }
        Files.writeString(
                folder.resolve("cube.vtk"),
                "# vtk DataFile Version 3.0\ncube\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS " + nodes + " float\n"
                        + places + "CELLS " + cells + " " + 9 * cells + "\n" + corners + "CELL_TYPES " + cells + "\n"
                        + "12\n".repeat(cells) + "POINT_DATA " + nodes + "\nTENSORS stress float\n" + stresses);
        return Files.writeString(folder.resolve("cube.yaml"), """
                perdure: 1
                materials:
                  steel: {yield_strength: 600 MPa}
                components:
                  cube: {material: steel, results: {file: cube.vtk, length_unit: mm, stress_unit: MPa}}
                assessments:
                  yield: {mechanism: static, at: cube/*}
                """);
    }
}
