package org.perdure.fe.internal.ansys;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.internal.Axes;
import org.perdure.fe.internal.Cautions;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.ElementForces;
import org.perdure.fe.results.NodalForce;
import org.perdure.numerics.tensor.Vector;

/**
 * One set of results.
 *
 * @param start the pointer of its header, from which its own pointers count
 * @param stressWidth the values at each corner: six, or eleven with the principal stresses
 */
record RstSet(long start, Items header, int stressWidth) {

    private static final Diagnostic COPIED = Diagnostic.caution(
            "not-at-nodes",
            "The stresses were copied from the integration points, and miss the peak at a surface; solve again without ERESX,NO.");

    // The entries of an element's table.
    private static final int NODAL_FORCES = 2;
    private static final int STRESS = 3;
    private static final int ELASTIC_STRAIN = 6;
    private static final int PLASTIC_STRAIN = 7;
    private static final int CREEP_STRAIN = 8;
    private static final int ANGLES = 10;
    private static final int TEMPERATURES = 17;

    private static final int STRAIN_WIDTH = 7;
    private static final int TEMPERATURE_FREEDOM = 20;
    private static final double UNDEFINED = 0x1p99;
    private static final int NO_PRINCIPALS = 1 << 26;
    /** A set is judged by its first elements that have results. */
    private static final int JUDGED = 20;

    /** A degree of freedom that is held at zero. The axis is the node's own, from 0, or from 3 for a rotation. */
    record Held(long node, int axis) {}

    static RstSet at(RstRecords records, long start, Items ofFile) throws IOException {
        Items header = records.item(start);
        int principals = header.whole(126);
        return new RstSet(
                start, header, principals > 0 || principals == 0 && (ofFile.whole(40) & NO_PRINCIPALS) == 0 ? 11 : 6);
    }

    boolean isImaginary() {
        return header.whole(19) == 1;
    }

    /** From 0; negative if the nodes lack it. */
    private int placeOf(int freedom) {
        return IntStream.range(0, Math.min(header.whole(20), 30))
                .filter(k -> header.whole(21 + k) == freedom)
                .findFirst()
                .orElse(-1);
    }

    /** The results of the elements. */
    final class Results {
        private final RstRecords records;
        private final long index;
        private final Items offsets;

        Results(RstRecords records) throws IOException {
            this.records = records;
            index = start + header.pointer(119, 120);
            offsets = index == start ? new Items(new double[0]) : records.table(index);
        }

        /** Of the element at a place; none if they were not written. A negative entry counts values that are all zero. */
        Items of(int place, int entry) throws IOException {
            long offset = offsets.pointer(2 * place + 1, 2 * place + 2);
            int own = offset == 0 ? 0 : records.item(index + offset).whole(entry);
            if (own < -RstRecords.MOST_OF_ITEM) {
                throw records.damage(index + offset, "an element has more results than any can");
            }
            return own > 0 ? records.item(index + offset + own) : new Items(new double[-own]);
        }

        int layers(int place, RstMesh.Stored element) throws IOException {
            int blocks = of(place, STRESS).size() / Math.max(element.type().corners() * stressWidth, 1);
            return element.type().storesMiddles(blocks) ? blocks / 3 * 2 : blocks;
        }

        private boolean anyHas(RstMesh mesh, int entry) throws IOException {
            int judged = 0;
            for (int place = 0; place < mesh.elements() && 2 * place < offsets.size() && judged < JUDGED; place++) {
                if (offsets.pointer(2 * place + 1, 2 * place + 2) != 0
                        && mesh.element(records, place).isPresent()) {
                    if (of(place, entry).size() > 0) {
                        return true;
                    }
                    judged++;
                }
            }
            return false;
        }

        boolean hasStresses(RstMesh mesh) throws IOException {
            return anyHas(mesh, STRESS);
        }

        boolean hasTemperatures(RstMesh mesh) throws IOException {
            return placeOf(TEMPERATURE_FREEDOM) >= 0 || anyHas(mesh, TEMPERATURES);
        }
    }

    void read(RstRecords records, RstMesh mesh, boolean isMode, Collector sink) throws IOException {
        if (header.whole(123) > 0) {
            sink.warn(Cautions.DEAD);
        }
        if (isMode || placeOf(TEMPERATURE_FREEDOM) >= 0) {
            readNodes(records, mesh, isMode, sink);
        }
        Results results = new Results(records);
        if (header.whole(16) == 0 && results.hasStresses(mesh)) {
            sink.warn(COPIED);
        }
        for (int place = 0; place < mesh.elements(); place++) {
            RstMesh.Stored element = mesh.element(records, place).orElse(null);
            if (element == null) {
                continue;
            }
            RstElementResults own = new RstElementResults(element, results.of(place, ANGLES), sink);
            own.stresses(results.of(place, STRESS), stressWidth);
            own.temperatures(results.of(place, TEMPERATURES));
            if (isMode) {
                own.strains(results.of(place, ELASTIC_STRAIN), STRAIN_WIDTH);
            } else {
                own.inelasticStrains(results.of(place, PLASTIC_STRAIN), STRAIN_WIDTH);
                own.inelasticStrains(results.of(place, CREEP_STRAIN), STRAIN_WIDTH);
            }
        }
    }

    /** The static forces come first, in the axes of the nodes. Those of damping and inertia may follow. */
    void readNodalForces(RstRecords records, RstMesh mesh, Collector sink) throws IOException {
        Results results = new Results(records);
        ElementForces forces = sink.nodalForces();
        for (int place = 0; place < mesh.elements(); place++) {
            RstMesh.Stored element = mesh.element(records, place).orElse(null);
            int width = element == null ? 0 : element.type().freedoms();
            Items values = width == 0 ? new Items(new double[0]) : results.of(place, NODAL_FORCES);
            int nodes = values.size() == 0
                            || values.size() % (width * element.type().nodes()) != 0
                    ? 0
                    : element.type().nodes();
            for (int k = 0; k < nodes; k++) {
                Axes axes = mesh.axesOf(element.node(k));
                forces.onNode(
                        element.number(),
                        element.node(k),
                        new NodalForce(
                                axes.toGlobal(values.vector(k * width + 1)),
                                width == 3 ? Vector.ZERO : axes.toGlobal(values.vector(k * width + 4))));
            }
        }
    }

    /** If only some nodes were written, the next record lists them. */
    private void readNodes(RstRecords records, RstMesh mesh, boolean isMode, Collector sink) throws IOException {
        if (header.pointer(105, 106) == 0) {
            return;
        }
        Items values = records.table(start + header.pointer(105, 106));
        long width = header.whole(20) + (long) header.whole(98);
        Items nodes =
                values.size() < width * mesh.solvedNodes().size() ? records.table(records.next()) : mesh.solvedNodes();
        if (values.size() < width * nodes.size()) {
            throw records.damage(start, "the nodal solution is too short");
        }
        int[] places =
                IntStream.of(1, 2, 3, TEMPERATURE_FREEDOM).map(this::placeOf).toArray();
        for (int k = 0; k < nodes.size(); k++) {
            long node = nodes.whole(k + 1);
            long first = k * width + 1;
            double[] own = IntStream.of(places)
                    .mapToDouble(place -> place < 0 ? UNDEFINED : values.real((int) (first + place)))
                    .toArray();
            if (own[3] < UNDEFINED && sink.mesh().hasNode(node)) {
                sink.temperature(node, own[3]);
            }
            if (isMode && own[0] < UNDEFINED && own[1] < UNDEFINED) {
                sink.displacement(
                        node, mesh.axesOf(node).toGlobal(new Vector(own[0], own[1], own[2] < UNDEFINED ? own[2] : 0)));
            }
        }
    }

    /** Older files fold the degree of freedom into the node's number. */
    Set<Held> held(RstRecords records) throws IOException {
        Set<Held> held = new LinkedHashSet<>();
        long conditions = start + header.pointer(111, 112);
        Items index = conditions == start ? new Items(new double[0]) : records.item(conditions);
        if (index.whole(1) > 0) {
            Items nodes = records.table(conditions + index.whole(2));
            Items freedoms = index.whole(7) == 1 ? records.table(records.next()) : null;
            Items values = records.table(conditions + index.whole(3));
            for (int k = 1; k <= nodes.size(); k++) {
                int freedom = freedoms == null ? nodes.whole(k) % 32 : freedoms.whole(k);
                if (freedom >= 1 && freedom <= 6 && values.real(4 * k - 3) == 0) {
                    held.add(new Held(nodes.whole(k) / (freedoms == null ? 32 : 1), freedom - 1));
                }
            }
        }
        return held;
    }
}
