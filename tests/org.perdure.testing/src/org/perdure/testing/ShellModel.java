package org.perdure.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** Flat plates of shells with given stresses, in mm and MPa, as Abaqus's deck and report. */
public final class ShellModel {
    private static final double[][] PLACES = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0.5, 0}, {1, 0.5}, {0.5, 1}, {0, 0.5}};
    private static final List<String> STRESSES = List.of("S.S11", "S.S11", "S.S22", "S.S22", "S.S12", "S.S12");

    private final int nodesOfElement;
    private final Map<Vector, Integer> nodes = new LinkedHashMap<>();
    private final List<Shell> shells = new ArrayList<>();
    private final Map<String, Double> thicknesses = new LinkedHashMap<>();
    private BiFunction<Vector, Vector, double[]> forces;

    /** The stress in a plate's own axes, with 1 for its top and −1 for its bottom. */
    public interface Stress {
        double[] at(Vector place, int face);
    }

    private record Shell(String set, List<Vector> places, Vector u, Vector v, Stress stress) {}

    public ShellModel(boolean isQuadratic) {
        nodesOfElement = isQuadratic ? 8 : 4;
    }

    /** It has a line of nodes at each of some distances along two axes, and its top lies towards u × v. Its stress gives uu, vv and uv. */
    public ShellModel plate(String set, double thickness, Vector u, double[] us, Vector v, double[] vs, Stress stress) {
        thicknesses.put(set, thickness);
        for (int i = 1; i < us.length; i++) {
            for (int j = 1; j < vs.length; j++) {
                List<Vector> places = new ArrayList<>();
                for (double[] share : List.of(PLACES).subList(0, nodesOfElement)) {
                    Vector place = Vector.ZERO
                            .plus(us[i - 1] + share[0] * (us[i] - us[i - 1]), u)
                            .plus(vs[j - 1] + share[1] * (vs[j] - vs[j - 1]), v);
                    nodes.putIfAbsent(place, nodes.size() + 1);
                    places.add(place);
                }
                shells.add(new Shell(set, places, u, v, stress));
            }
        }
        return this;
    }

    /** What an element exerts on a node, from its centre and the node's place: three forces and three moments. */
    public ShellModel withForces(BiFunction<Vector, Vector, double[]> onNode) {
        forces = onNode;
        return this;
    }

    public int nodeAt(double x, double y, double z) {
        return nodes.get(new Vector(x, y, z));
    }

    /** Gives the setting of the results' files. */
    public String write(Path folder) throws IOException {
        StringBuilder deck = new StringBuilder("*HEADING\nplates\n*NODE\n");
        nodes.forEach(
                (place, number) -> deck.append(number + "," + place.x() + "," + place.y() + "," + place.z() + "\n"));
        StringBuilder report = new StringBuilder(
                        "Field Output Report\nStep: Step-1\nFrame: Increment 1: Step Time = 1.0\n")
                .append("Loc 1 : Element nodal values at shell : SNEG, (fraction = -1.0)\n")
                .append("Loc 2 : Element nodal values at shell : SPOS, (fraction = 1.0)\n")
                .append("Field Output reported at element nodes for region: PART-1.Region_1\n");
        List<Object> upper = new ArrayList<>(List.of("Element", "Node"));
        List<Object> lower = new ArrayList<>(List.of("Label", "Label"));
        for (int k = 0; k < (forces == null ? 6 : 12); k++) {
            upper.add(k < 6 ? STRESSES.get(k) : "NFORC" + (k - 5));
            lower.add(k < 6 && k % 2 != 0 ? "@Loc 2" : "@Loc 1");
        }
        report.append(row(upper)).append(row(lower)).append("-".repeat(80)).append('\n');
        for (int k = 0; k < shells.size(); k++) {
            Shell shell = shells.get(k);
            deck.append(
                    "*ELEMENT,TYPE=" + (nodesOfElement == 8 ? "S8R" : "S4") + ",ELSET=" + shell.set + "\n" + (k + 1));
            for (Vector place : shell.places) {
                deck.append(',').append(nodes.get(place));
                report.append(row(values(k + 1, shell, place)));
            }
            deck.append('\n');
        }
        deck.append("*MATERIAL,NAME=STEEL\n*ELASTIC\n200000,0.3\n");
        thicknesses.forEach((set, thickness) ->
                deck.append("*SHELL SECTION,ELSET=" + set + ",MATERIAL=STEEL\n" + thickness + "\n"));
        Files.writeString(folder.resolve("plates.inp"), deck);
        Files.writeString(folder.resolve("plates.rpt"), report);
        return MapStudy.RESULTS + "file=[plates.rpt, plates.inp]";
    }

    /** A shell's first axis is x as seen along its normal, or z if that is x. */
    private List<Object> values(int number, Shell shell, Vector place) {
        Vector normal = shell.u.cross(shell.v);
        Vector axis = Vector.along(Math.abs(normal.x()) > 0.999 ? 2 : 0);
        Vector first = axis.plus(-axis.dot(normal), normal).unit();
        Vector[] axes = {first, normal.cross(first)};
        List<Object> row = new ArrayList<>(List.of(number, nodes.get(place)));
        for (int[] pair : new int[][] {{0, 0}, {1, 1}, {0, 1}}) {
            for (int face = -1; face <= 1; face += 2) {
                double[] own = shell.stress.at(place, face);
                Vector one = axes[pair[0]];
                Vector other = axes[pair[1]];
                row.add(new Tensor(own[0], own[1], 0, own[2], 0, 0)
                        .traction(new Vector(one.dot(shell.u), one.dot(shell.v), 0))
                        .dot(new Vector(other.dot(shell.u), other.dot(shell.v), 0)));
            }
        }
        if (forces != null) {
            DoubleStream.of(forces.apply(
                            shell.places.get(0).plus(1, shell.places.get(2)).times(0.5), place))
                    .forEach(row::add);
        }
        return row;
    }

    private static String row(List<Object> cells) {
        return cells.stream()
                .map(cell -> " ".repeat(26 - cell.toString().length()) + cell)
                .collect(Collectors.joining("", "", "\n"));
    }
}
