package org.perdure.fe.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.perdure.fe.results.Tensor;
import org.perdure.fe.results.Vector;

/** The planes on which a crack or a fatigue load may be worst at one place. Each stays fixed while the load changes. */
public final class Planes {
    public static final Vector HOOP = Vector.along(2);
    /** The cosine above which two planes count as one, and the share of a stress that leaves no need for its own plane. */
    private static final double SAME = 0.995;
    /** That share for the planes between the main ones. */
    private static final double NEAR = 0.98;
    /** A plane with less than this share of both the greatest tension and the widest range cannot be the worst. */
    static final double MINOR = 0.4;
    /** That share for a step in which a crack must hold: when cold, a steel may keep only a fifth of its toughness. */
    private static final double MINOR_WHEN_COLD = 0.2;
    /** How much the peak counts beside the range, in the planes between theirs. */
    private static final double[] BLENDS = {0.5, 0.25, 0.75};

    private static final int HALVINGS = 8;

    private final List<Vector> normals = new ArrayList<>();
    private final List<Tensor> totals;
    private final List<Tensor> parts;
    private final Tensor residual;
    private final double tension;
    private final LoadPath path;
    private final LoadPath.Swing widest;

    /**
     * Starts with the planes of the greatest tension, range and compression, and those that share the first two. An
     * axisymmetric model also has the hoop plane, and that of the greatest tension in the section.
     *
     * @param loads the stress in each step, less the residual one
     * @param path those of them that make cycles
     * @param parts stresses that may rise above the rest, by overspeed or scatter
     */
    public Planes(List<Tensor> loads, LoadPath path, Tensor residual, List<Tensor> parts, boolean axisymmetric) {
        this.path = path;
        this.parts = parts;
        this.residual = residual;
        totals = loads.stream().map(load -> load.plus(1, residual)).toList();
        Tensor peak = greatest(totals);
        tension = peak.greatestPrincipal();
        widest = path.widest();
        normals.add(peak.directions().get(0));
        if (axisymmetric) {
            consider(HOOP);
            considerPrincipal(greatest(totals.stream().map(Planes::inSection).toList()), SAME);
        }
        parts.forEach(part -> considerPrincipal(part, SAME));
        considerPrincipal(widest.range(), SAME);
        considerPrincipal(greatest(loads.stream().map(Tensor::reversed).toList()), SAME);
        considerPrincipal(greatest(totals.stream().map(Tensor::reversed).toList()), SAME);
        Tensor range = widest.range();
        Tensor high = widest.high().plus(1, residual);
        Tensor low = widest.low().plus(1, residual);
        considerBetween(range, peak);
        considerBetween(range, high);
        considerBetween(range.reversed(), low);
        UnaryOperator<Tensor> free = axisymmetric ? Planes::inSection : UnaryOperator.identity();
        considerJustOpen(free.apply(range), free.apply(high));
        considerJustOpen(free.apply(range.reversed()), free.apply(low));
        path.worstPlanes(normals).forEach(this::considerVibration);
    }

    /** The first is that of the greatest tension. */
    public List<Vector> normals() {
        return List.copyOf(normals);
    }

    /** Adds each step's own plane, since its toughness may be lower than that under the greatest tension. */
    public void holdInEachStep() {
        for (Tensor total : totals) {
            if (total.greatestPrincipal() > MINOR_WHEN_COLD * tension && isLacking(total, NEAR)) {
                add(total.directions().get(0));
            }
        }
    }

    /** A mean stress adds to the harm of a range, so the worst plane may have the most of neither. */
    private void considerBetween(Tensor range, Tensor top) {
        double ofRange = range.greatestPrincipal();
        double ofTop = top.greatestPrincipal();
        for (int k = 0; ofRange > 0 && ofTop > 0 && k < BLENDS.length; k++) {
            considerPrincipal(Tensor.ZERO.plus((1 - BLENDS[k]) / ofRange, range).plus(BLENDS[k] / ofTop, top), NEAR);
        }
    }

    /**
     * A crack grows by the lesser of its range and its peak. Where each is the lesser on the other's plane, that is greatest
     * where they are equal, which is found by halving: first among the principal planes of their blends, and then on the arc
     * between the last two of those.
     */
    private void considerJustOpen(Tensor range, Tensor top) {
        Tensor bottom = top.plus(-1, range);
        double known = normals.stream()
                .mapToDouble(normal -> Math.min(range.normal(normal), top.normal(normal)))
                .reduce(0, Math::max);
        if (DoubleStream.of(0, 0.5, 1)
                .anyMatch(share -> NEAR * range.plus(share, bottom).greatestPrincipal() <= known)) {
            return;
        }
        Vector shut = range.directions().get(0);
        Vector open = top.directions().get(0);
        if (bottom.normal(shut) >= 0 || bottom.normal(open) <= 0) {
            return;
        }
        double share = 0.5;
        for (int k = 0; k < 2 * HALVINGS; k++) {
            Vector middle = k < HALVINGS
                    ? range.plus(share, bottom).directions().get(0)
                    : shut.plus(shut.dot(open) < 0 ? -1 : 1, open).unit();
            boolean isShut = bottom.normal(middle) < 0;
            shut = isShut ? middle : shut;
            open = isShut ? open : middle;
            share += Math.scalb(isShut ? 1.0 : -1.0, -k - 2);
        }
        if (NEAR * range.normal(open) > known) {
            normals.add(open);
        }
    }

    /** Another plane serves as well only if it has both the ranges and the peak. */
    private void considerVibration(Vector normal) {
        double range = NEAR * path.equivalentRange(normal);
        double top = topOn(normal) - (1 - NEAR) * Math.abs(tension);
        if (normals.stream().noneMatch(known -> topOn(known) >= top && path.equivalentRange(known) >= range)) {
            normals.add(normal);
        }
    }

    private double topOn(Vector normal) {
        double top = residual.normal(normal);
        for (Tensor total : totals) {
            top = Math.max(top, total.normal(normal));
        }
        return top;
    }

    private static Tensor greatest(List<Tensor> stresses) {
        return Collections.max(stresses, Comparator.comparingDouble(Tensor::greatestPrincipal));
    }

    /** The hoop stress is lowered until it cannot be the greatest. */
    private static Tensor inSection(Tensor stress) {
        return new Tensor(
                stress.xx(), stress.yy(), Math.min(stress.xx(), stress.yy()) - stress.vonMises(), stress.xy(), 0, 0);
    }

    private void considerPrincipal(Tensor stress, double share) {
        if (isLacking(stress, share)) {
            consider(stress.directions().get(0));
        }
    }

    /** Whether no plane so far has a share of the greatest tension in a stress. */
    private boolean isLacking(Tensor stress, double share) {
        double principal = stress.greatestPrincipal();
        return principal > 0 && normals.stream().noneMatch(known -> stress.normal(known) > share * principal);
    }

    private void consider(Vector normal) {
        if (Math.abs(widest.range().normal(normal)) > MINOR * widest.range().greatestPrincipal()
                || carriesAny(totals, normal)
                || carriesAny(parts, normal)) {
            add(normal);
        }
    }

    private boolean carriesAny(List<Tensor> stresses, Vector normal) {
        return stresses.stream().anyMatch(stress -> Math.abs(stress.normal(normal)) > MINOR * tension);
    }

    private void add(Vector normal) {
        if (normals.stream().allMatch(known -> Math.abs(known.dot(normal)) < SAME)) {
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
