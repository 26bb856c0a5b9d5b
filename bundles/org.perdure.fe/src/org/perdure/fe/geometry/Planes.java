package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.results.Tensor;
import org.perdure.fe.results.Vector;

/** The planes on which a crack or a fatigue load may be worst at one place. Each stays fixed while the load changes. */
public final class Planes {
    public static final Vector HOOP = Vector.along(2);
    /** The cosine above which two planes count as one. */
    private static final double SAME = 0.995;
    /** A plane whose stresses stay below this share of the greatest tension cannot be the worst. */
    private static final double MINOR = 0.4;

    /** With fewer loads, a mission has at most two cycles. */
    private static final int LEAST_OF_VIBRATION = 5;
    /** The ratio of harm from which a further plane is worth its cost. */
    private static final double WORSE = 1.02;

    private final List<Vector> normals = new ArrayList<>();
    private final List<Tensor> judged = new ArrayList<>();
    private double tension;

    private Planes() {}

    /**
     * Gives the normals of the greatest tension, compression and range; and in an axisymmetric model those of the hoop
     * plane and of the greatest tension in the section.
     *
     * @param loads the stress in each step, less the residual one
     * @param parts stresses that may rise above the rest, by overspeed or scatter
     */
    public static List<Vector> at(List<Tensor> loads, Tensor residual, List<Tensor> parts, boolean axisymmetric) {
        Planes planes = new Planes();
        List<Tensor> totals = loads.stream().map(load -> load.plus(1, residual)).toList();
        Tensor peak = greatest(totals);
        Tensor range = widestRange(loads, Planes::magnitude);
        planes.tension = peak.greatestPrincipal();
        planes.judged.addAll(totals);
        planes.judged.addAll(parts);
        planes.judged.add(range);
        planes.normals.add(peak.directions().get(0));
        if (axisymmetric) {
            planes.consider(HOOP);
            planes.considerPrincipal(
                    greatest(totals.stream().map(Planes::inSection).toList()));
        }
        parts.forEach(planes::considerPrincipal);
        Tensor reversed = Tensor.ZERO.plus(-1, range);
        planes.considerPrincipal(greatest(List.of(range, reversed)));
        planes.considerPrincipal(
                greatest(loads.stream().map(load -> Tensor.ZERO.plus(-1, load)).toList()));
        planes.considerVibration(loads, range);
        return List.copyOf(planes.normals);
    }

    /** A small range that comes often can do more harm than the widest, and on another plane. */
    private void considerVibration(List<Tensor> loads, Tensor widest) {
        if (loads.size() < LEAST_OF_VIBRATION) {
            return;
        }
        List<Tensor> changes = changes(loads);
        Tensor swing =
                Collections.max(changes.subList(1, changes.size() - 1), Comparator.comparingDouble(Planes::magnitude));
        for (Tensor sense : List.of(swing, Tensor.ZERO.plus(-1, swing))) {
            Vector normal = sense.directions().get(0);
            double known = normals.stream()
                    .mapToDouble(other -> harm(changes, widest, stress -> stress.normal(other)))
                    .max()
                    .orElseThrow();
            if (harm(changes, widest, stress -> stress.normal(normal)) > WORSE * known) {
                normals.add(normal);
            }
        }
    }

    /** From rest through the loads and back. */
    private static List<Tensor> changes(List<Tensor> loads) {
        return IntStream.rangeClosed(0, loads.size())
                .mapToObj(k -> (k < loads.size() ? loads.get(k) : Tensor.ZERO)
                        .plus(-1, k > 0 ? loads.get(k - 1) : Tensor.ZERO))
                .toList();
    }

    /** A rough Miner's sum at the slope 3. The widest range stands for the cycle that a ramp splits into small changes. */
    private static double harm(List<Tensor> changes, Tensor widest, ToDoubleFunction<Tensor> measure) {
        return Stream.concat(changes.stream(), Stream.of(widest))
                .mapToDouble(change -> Math.pow(Math.abs(measure.applyAsDouble(change)), 3))
                .sum();
    }

    private static Tensor greatest(List<Tensor> stresses) {
        return Collections.max(stresses, Comparator.comparingDouble(Tensor::greatestPrincipal));
    }

    /** The hoop stress is lowered until it cannot be the greatest. */
    private static Tensor inSection(Tensor stress) {
        return new Tensor(
                stress.xx(), stress.yy(), Math.min(stress.xx(), stress.yy()) - stress.vonMises(), stress.xy(), 0, 0);
    }

    /** Von Mises's ranges over those on the worst of some planes: the widest, or all together if that is more. It is at least 1. */
    public static double shearFactor(List<Tensor> loads, List<Vector> normals) {
        Tensor widest = widestRange(loads, Planes::magnitude);
        List<Tensor> changes = changes(loads);
        double onPlane = normals.stream()
                .mapToDouble(normal -> harm(changes, widest, stress -> stress.normal(normal)))
                .max()
                .orElseThrow();
        double ofWidest = widestRange(loads, Tensor::vonMises).vonMises() / magnitude(widest);
        return onPlane > 0
                ? Math.max(Math.max(ofWidest, Math.cbrt(harm(changes, widest, Tensor::vonMises) / onPlane)), 1)
                : 1;
    }

    private static double magnitude(Tensor stress) {
        return Math.max(stress.greatestPrincipal(), Tensor.ZERO.plus(-1, stress).greatestPrincipal());
    }

    /** Between any two steps, or a step and rest. */
    private static Tensor widestRange(List<Tensor> loads, ToDoubleFunction<Tensor> measure) {
        Tensor widest = Tensor.ZERO;
        double size = 0;
        for (int one = 0; one < loads.size(); one++) {
            for (int other = -1; other < one; other++) {
                Tensor range = other < 0 ? loads.get(one) : loads.get(one).plus(-1, loads.get(other));
                double own = measure.applyAsDouble(range);
                widest = own > size ? range : widest;
                size = Math.max(size, own);
            }
        }
        return widest;
    }

    private void considerPrincipal(Tensor stress) {
        double principal = stress.greatestPrincipal();
        // A plane that already has nearly all of this stress saves the search for its direction.
        if (principal > 0 && normals.stream().noneMatch(known -> stress.normal(known) > SAME * principal)) {
            consider(stress.directions().get(0));
        }
    }

    private void consider(Vector normal) {
        if (normals.stream().allMatch(known -> Math.abs(known.dot(normal)) < SAME)
                && judged.stream().anyMatch(stress -> Math.abs(stress.normal(normal)) > MINOR * tension)) {
            normals.add(normal);
        }
    }

    /** Of the two principal stresses within a plane, the one of the greater magnitude. */
    public static double parallel(Tensor stress, Vector normal) {
        Vector one =
                normal.cross(Vector.along(Math.abs(normal.x()) < 0.7 ? 0 : 1)).unit();
        Vector other = normal.cross(one);
        double mean = (stress.normal(one) + stress.normal(other)) / 2;
        return mean
                + Math.copySign(
                        Math.hypot(
                                stress.normal(one) - mean, stress.traction(one).dot(other)),
                        mean);
    }
}
