package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.fe.results.Elements;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.Points;
import org.perdure.fe.results.Restraint;
import org.perdure.fe.results.Sectors;
import org.perdure.numerics.tensor.Vector;

/** Finds the planes of symmetry that a file's restraints state: the model ends there in a face, all of whose nodes are held across the plane, and are free along it. */
public final class SymmetryPlanes {
    private static final double PARALLEL = 0.9999;
    /** A round support has as many directions as nodes. Those of planes are among the most common. */
    private static final int MOST_DIRECTIONS = 24;

    private static final int MOST_COPIES = 1500;

    private final Points points;
    private final Elements elements;
    private final int[] corners;
    private final Map<Integer, List<Vector>> held = new HashMap<>();
    private final double tolerance;

    private SymmetryPlanes(FeResults results) {
        points = results.points();
        elements = results.elements();
        corners = IntStream.range(0, elements.count())
                .flatMap(this::cornersOf)
                .distinct()
                .toArray();
        results.restraints()
                .forEach(each -> held.computeIfAbsent(each.point(), any -> new ArrayList<>())
                        .add(each.direction()));
        tolerance = 2e-5
                * IntStream.of(corners)
                        .mapToDouble(point -> points.place(point).length())
                        .max()
                        .orElse(0);
        results.sectors().ifPresent(this::holdAcross);
    }

    /** A node on one side of a sector is held through its partner on the other, and a solver may not let it be held twice. */
    private void holdAcross(Sectors sectors) {
        List<Integer> given = List.copyOf(held.keySet());
        BoxTree index = BoxTree.of(given.stream().map(points::place).toList());
        for (int corner : corners) {
            for (int by = -1; by <= 1 && !held.containsKey(corner); by += 2) {
                Vector image = sectors.moved(points.place(corner), by);
                int partner = index.cheapest(
                        BoxTree.distanceFrom(image),
                        k -> points.place(given.get(k)).minus(image).length(),
                        tolerance);
                int back = -by;
                if (partner >= 0) {
                    held.put(
                            corner,
                            held.get(given.get(partner)).stream()
                                    .map(way -> sectors.turned(way, back))
                                    .toList());
                }
            }
        }
    }

    /** Their offsets are in the file's unit, times the factor. */
    public static List<Cut> of(FeResults results, double factor) {
        if (results.restraints().isEmpty()) {
            return List.of();
        }
        SymmetryPlanes finder = new SymmetryPlanes(results);
        List<Vector> normals = new ArrayList<>();
        results.restraints().stream()
                .map(Restraint::direction)
                .collect(Collectors.groupingBy(SymmetryPlanes::rounded, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(alike -> -alike.size()))
                .limit(MOST_DIRECTIONS)
                .map(alike -> alike.get(0))
                .filter(normal -> (results.axis() < 0 || Math.abs(normal.get(results.axis())) > PARALLEL)
                        && normals.stream().noneMatch(known -> areParallel(known, normal)))
                .forEachOrdered(normals::add);
        return normals.stream()
                .flatMap(normal -> finder.offsets(normal).mapToObj(offset -> new Cut(normal, factor * offset, true)))
                .toList();
    }

    private static List<Long> rounded(Vector direction) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Math.round(1000 * direction.get(axis)))
                .toList();
    }

    private static boolean areParallel(Vector one, Vector other) {
        return Math.abs(one.dot(other)) > PARALLEL;
    }

    private IntStream cornersOf(int element) {
        return IntStream.of(elements.nodes(element))
                .limit(elements.shape(element).corners());
    }

    private DoubleStream offsets(Vector normal) {
        DoubleSummaryStatistics extent = IntStream.of(corners)
                .mapToDouble(point -> points.place(point).dot(normal))
                .summaryStatistics();
        return DoubleStream.of(extent.getMin(), extent.getMax())
                .filter(offset ->
                        isMirror(normal, point -> Math.abs(points.place(point).dot(normal) - offset) <= tolerance));
    }

    private boolean isMirror(Vector normal, IntPredicate liesInPlane) {
        List<List<Vector>> directions = IntStream.of(corners)
                .filter(liesInPlane)
                .mapToObj(point -> held.getOrDefault(point, List.of()))
                .toList();
        // Some may be held along it too, as where two planes meet.
        return directions.stream().allMatch(own -> own.stream().anyMatch(way -> areParallel(way, normal)))
                && directions.stream().anyMatch(own -> own.stream().allMatch(way -> areParallel(way, normal)))
                && IntStream.range(0, elements.count()).anyMatch(element -> {
                    long inPlane = cornersOf(element).filter(liesInPlane).count();
                    return inPlane >= (elements.shape(element).isSolid() ? 3 : 2)
                            && inPlane < elements.shape(element).corners();
                });
    }

    /** How many images some mirrors make of a model, with itself; NaN if they have no end, as between parallel ones. */
    public static double copies(List<Cut> mirrors) {
        if (mirrors.stream()
                .anyMatch(one -> mirrors.stream()
                        .anyMatch(other -> !one.equals(other) && areParallel(one.normal(), other.normal())))) {
            return Double.NaN;
        }
        List<Vector> images = new ArrayList<>(List.of(new Vector(0.5772, 0.3183, 0.7521)));
        for (int k = 0; k < images.size() && images.size() <= MOST_COPIES; k++) {
            for (Cut mirror : mirrors) {
                Vector image = images.get(k).mirrored(mirror.normal());
                if (images.stream().noneMatch(known -> known.minus(image).length() < 2e-4)) {
                    images.add(image);
                }
            }
        }
        return images.size() > MOST_COPIES ? Double.NaN : images.size();
    }
}
