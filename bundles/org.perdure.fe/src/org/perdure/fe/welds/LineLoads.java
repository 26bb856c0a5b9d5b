package org.perdure.fe.welds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.perdure.fe.geometry.StressField;
import org.perdure.fe.results.NodalForce;
import org.perdure.fe.results.StepValues;

/**
 * The force and the moment for each length of a toe, from the forces of the nodes on the plate's elements (Dong 2001).
 * They are the line loads that do the same work, so they hold the plate in balance on any mesh.
 */
final class LineLoads {
    // The integrals of the products of an edge's shape functions, over its length.
    private static final double[][] LINEAR = {{2 / 6.0, 1 / 6.0}, {1 / 6.0, 2 / 6.0}};
    private static final double[][] QUADRATIC = {
        {4 / 30.0, 2 / 30.0, -1 / 30.0}, {2 / 30.0, 16 / 30.0, 2 / 30.0}, {-1 / 30.0, 2 / 30.0, 4 / 30.0}
    };

    /** Of Gauss and Seidel's iteration, each of which about halves the error. */
    private static final int SWEEPS = 50;

    private final WeldedModel model;
    private final List<ToeCut> cuts = new ArrayList<>();
    private final Map<Integer, Integer> byNode = new HashMap<>();
    private final List<Map<Integer, Double>> rows = new ArrayList<>();

    /** The membrane and the bending stress at each node. */
    private final Map<StressField, double[][]> solved = new ConcurrentHashMap<>();

    private LineLoads(WeldedModel model) {
        this.model = model;
    }

    /** Empty unless the mesh can be cut at each station, and every load has the forces there. */
    static Optional<LineLoads> of(WeldedModel model, List<Edge> edges, List<Station> stations, double[] thicknesses) {
        LineLoads loads = new LineLoads(model);
        for (int k = 0; k < stations.size(); k++) {
            Optional<ToeCut> cut = ToeCut.at(model, stations.get(k), thicknesses[k], edges);
            if (cut.isEmpty()) {
                return Optional.empty();
            } else if (loads.byNode.putIfAbsent(stations.get(k).node(), loads.cuts.size()) == null) {
                loads.cuts.add(cut.get());
                loads.rows.add(new HashMap<>());
            }
        }
        edges.forEach(loads::add);
        return Optional.of(loads)
                .filter(any -> model.fields().stream()
                        .allMatch(field -> Double.isFinite(
                                loads.stress(field, stations.get(0).node(), 1, 1))));
    }

    /** Lengths are in the file's unit, so that its forces give stresses in its unit. */
    private void add(Edge edge) {
        double[][] shares = edge.nodes().size() == 2 ? LINEAR : QUADRATIC;
        double length = edge.length(model.frame()) / model.frame().metres();
        for (int i = 0; i < shares.length; i++) {
            for (int j = 0; j < shares.length; j++) {
                rows.get(byNode.get(edge.nodes().get(i)))
                        .merge(byNode.get(edge.nodes().get(j)), length * shares[i][j], Double::sum);
            }
        }
    }

    /** Across the weld, with a factor on each of its two parts; NaN if any force along the toe is not known. */
    double stress(StressField field, int node, double ofMembrane, double ofBending) {
        double[][] parts = solved.computeIfAbsent(field, this::solve);
        return ofMembrane * parts[0][byNode.get(node)] + ofBending * parts[1][byNode.get(node)];
    }

    private double[][] solve(StressField field) {
        double[] forces = new double[cuts.size()];
        double[] moments = new double[cuts.size()];
        field.steps().forEach((step, factor) -> {
            Optional<StepValues> values = step.nodalForces();
            for (int k = 0; k < cuts.size(); k++) {
                Optional<NodalForce> sum = values.map(cuts.get(k)::resultant);
                Station station = cuts.get(k).station();
                forces[k] -=
                        factor * sum.map(own -> own.force().dot(station.away())).orElse(Double.NaN);
                moments[k] -= factor
                        * sum.map(own -> own.moment().dot(station.along())).orElse(Double.NaN);
            }
        });
        double[][] parts = {spread(forces), spread(moments)};
        for (int k = 0; k < cuts.size(); k++) {
            double thickness = cuts.get(k).thickness() / model.frame().metres();
            parts[0][k] /= thickness;
            parts[1][k] *= 6 / (thickness * thickness);
        }
        return parts;
    }

    private double[] spread(double[] atNodes) {
        double[] line = new double[atNodes.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int k = 0; k < 2 * line.length; k++) {
                // There and back, so that a force that is not known spoils the whole line at once.
                int own = Math.min(k, 2 * line.length - 1 - k);
                double missing = atNodes[own];
                for (Map.Entry<Integer, Double> term : rows.get(own).entrySet()) {
                    missing -= term.getValue() * line[term.getKey()];
                }
                line[own] += missing / rows.get(own).get(own);
            }
        }
        return line;
    }
}
