package org.perdure.fe.internal.nastran;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.internal.Axes;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.NodalForce;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/**
 * Gives the records of one step to the collector.
 *
 * @param isImaginary whether the second part of complex values is wanted
 * @param met for each table, the elements whose stress has been read
 */
record Op2Values(Op2File file, NastranModel model, Collector sink, boolean isImaginary, Map<String, Set<Long>> met) {
    void read(Op2Result result) throws IOException {
        Op2File.Cursor cursor = file.new Cursor(result.data());
        Op2Layout layout = result.isOfElements() ? Op2Layout.of(result).orElseThrow() : null;
        while (cursor.left() > 0) {
            Op2File.Words entry = cursor.next(result.width());
            if (result.isOfNodalForces()) {
                nodalForce(entry);
            } else if (layout == null) {
                displacement(result, entry);
            } else {
                element(result, layout, entry);
            }
        }
    }

    /** A node, an element or 0 for another source, two words that name its kind, and the force and moment in the node's axes. */
    private void nodalForce(Op2File.Words entry) {
        long node = entry.whole(0) / 10;
        if (sink.mesh().hasNode(node)) {
            Axes axes = model.axesOf(node);
            sink.nodalForces()
                    .onNode(
                            entry.whole(1),
                            node,
                            new NodalForce(axes.toGlobal(entry.vector(4)), axes.toGlobal(entry.vector(7))));
        }
    }

    private void displacement(Op2Result result, Op2File.Words entry) {
        long node = entry.whole(0) / 10;
        if (sink.mesh().hasNode(node)) {
            double[] parts = IntStream.range(2, 5)
                    .mapToDouble(place -> result.part(entry, place, place + 6, isImaginary))
                    .toArray();
            sink.displacement(
                    node,
                    (result.table().startsWith("B") ? Axes.GLOBAL : model.axesOf(node))
                            .toGlobal(new Vector(parts[0], parts[1], parts[2])));
        }
    }

    private void element(Op2Result result, Op2Layout layout, Op2File.Words entry) {
        long number = entry.whole(0) / 10;
        Optional<Element> element = sink.mesh().findElement(number);
        if (element.isEmpty() && sink.mesh().hasElements()) {
            throw sink.refusal("has results of element " + number
                    + ", which is not in the mesh; give the .bdf file that they come from");
        }
        boolean counts = result.isStrain() || counts(result, number);
        long[] nodes = layout.corners() > 0
                ? IntStream.rangeClosed(1, layout.corners())
                        .mapToLong(place -> entry.whole(layout.head() + place * layout.point()))
                        .toArray()
                : element.map(own -> Arrays.copyOf(own.nodes(), own.shape().corners()))
                        .orElse(new long[0]);
        if (nodes.length == 0) {
            sink.warn(
                    Diagnostic.invalid(
                            "mesh-missing",
                            "Some elements have a stress only at their centre, and are left out, since the file has no mesh; give the .bdf file beside it."));
        } else if (layout.corners() == 0 && nodes.length == 4 && counts) {
            sink.warn(Cautions.AT_CENTRES);
        }
        for (int corner = 0; corner < nodes.length; corner++) {
            for (int face = 0; face < layout.faces(); face++) {
                int start = layout.start(layout.corners() > 0 ? corner + 1 : 0, face);
                if (layout.inelastic() >= 0) {
                    sink.inelasticStrain(
                            nodes[corner],
                            strainIn(entry, start + layout.inelastic())
                                    + strainIn(entry, start + layout.inelastic() + 1));
                }
                if (counts) {
                    Axes axes = layout.isOfShell()
                            ? element.map(this::axesOf).orElse(Axes.GLOBAL)
                            : axesIn(layout, entry, nodes[corner]);
                    write(
                            result,
                            number,
                            layout.faces() == 1 ? Element.THROUGHOUT : face,
                            nodes[corner],
                            axes.toGlobal(tensor(result, layout, entry, start)));
                }
            }
        }
    }

    /** A nonlinear table, which is read last, gives only the stresses that no other has. */
    private boolean counts(Op2Result result, long element) {
        boolean isNew = met.values().stream().noneMatch(elements -> elements.contains(element));
        if (!met.computeIfAbsent(result.table(), any -> new HashSet<>()).add(element)) {
            throw sink.refusal("has two stresses of element " + element
                    + " in one subcase, as from the cycles of an optimisation; solve the last design by itself");
        }
        return isNew || !result.isNonlinear();
    }

    /** One that does not apply may be no number. */
    private static double strainIn(Op2File.Words entry, int place) {
        return Double.isNaN(entry.real(place)) ? 0 : Math.abs(entry.real(place));
    }

    /** Nastran stores the engineer's shear strain. */
    private Tensor tensor(Op2Result result, Op2Layout layout, Op2File.Words entry, int start) {
        return Tensor.of(k -> layout.components()[k] < 0
                ? 0
                : (k >= 3 && result.isStrain() ? 0.5 : 1)
                        * result.part(
                                entry,
                                start + layout.components()[k],
                                start + layout.components()[k] + layout.imaginary(),
                                isImaginary));
    }

    private void write(Op2Result result, long element, int face, long node, Tensor tensor) {
        if (result.isStrain()) {
            sink.elementStrain(element, face, node, tensor);
        } else {
            sink.elementStress(element, face, node, tensor);
        }
    }

    private Axes axesIn(Op2Layout layout, Op2File.Words entry, long node) {
        long element = entry.whole(0) / 10;
        if (layout.head() < 4) {
            throw sink.refusal("has only the nonlinear stress of element " + element
                    + ", which does not name its axes; ask for STRESS(PLOT,SORT1,BILIN)=ALL, and solve again");
        }
        long system = entry.whole(1);
        if (system < 0) {
            throw sink.refusal("has the stress of element " + element
                    + " in that element's own axes; set CORDM to 0 on its PSOLID card, and solve again");
        }
        return system == 0
                ? Axes.GLOBAL
                : model.system(system).axesAt(sink.mesh().placeOf(node));
    }

    /** A triangle's x runs along its first side. A quadrilateral's halves the angle between its diagonals. */
    private Axes axesOf(Element shell) {
        List<Vector> at = LongStream.of(shell.nodes())
                .limit(shell.shape().corners())
                .mapToObj(sink.mesh()::placeOf)
                .toList();
        Vector diagonal = at.get(2).minus(at.get(0));
        if (at.size() == 3) {
            return Axes.about(
                    at.get(1).minus(at.get(0)).cross(diagonal), at.get(1).minus(at.get(0)));
        }
        Vector other = at.get(3).minus(at.get(1));
        return Axes.about(diagonal.cross(other), diagonal.unit().minus(other.unit()));
    }
}
