package org.perdure.fe.results;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.tensor.Tensor;

/**
 * The extremes of one step.
 *
 * @param nodes how many have a stress in the file
 * @param interpolated how many mid-side nodes get one from their corners
 * @param components in the order of {@link Tensor#COMPONENTS}
 * @param averaged the peaks of the means at the nodes, if these have a stress from each of their elements
 */
public record StepSummary(
        String name,
        int nodes,
        int interpolated,
        Peaks peaks,
        Optional<Peaks> averaged,
        List<DoubleSummaryStatistics> components,
        DoubleSummaryStatistics temperature,
        long yielded,
        List<Diagnostic> diagnostics) {
    /** The value is minus infinity where there is none. */
    public record Peak(double value, long node) {
        private static Peak of(Points points, IntPredicate has, IntToDoubleFunction value) {
            Peak peak = new Peak(Double.NEGATIVE_INFINITY, 0);
            for (int point = 0; point < points.count(); point++) {
                double own = points.isInModel(point) && has.test(point) ? value.applyAsDouble(point) : Double.NaN;
                peak = own > peak.value ? new Peak(own, points.number(point)) : peak;
            }
            return peak;
        }
    }

    /** Of von Mises's stress, and of the greatest principal one. */
    public record Peaks(Peak vonMises, Peak principal) {
        private static Peaks of(Points points, StepValues values) {
            return new Peaks(
                    Peak.of(
                            points,
                            values::hasStress,
                            point -> values.stress(point).vonMises()),
                    Peak.of(
                            points,
                            values::hasStress,
                            point -> values.stress(point).greatestPrincipal()));
        }
    }

    public static StepSummary of(FeResults results, LoadStep step) {
        Points points = results.points();
        Elements elements = results.elements();
        StepValues values = step.values();
        List<DoubleSummaryStatistics> components = Stream.generate(DoubleSummaryStatistics::new)
                .limit(Tensor.COMPONENTS.size())
                .toList();
        DoubleSummaryStatistics temperature = new DoubleSummaryStatistics();
        BitSet stressed = new BitSet();
        boolean hasMeans = false;
        for (int point = 0; point < points.count(); point++) {
            if (points.isInModel(point) && !Double.isNaN(values.temperature(point))) {
                temperature.accept(values.temperature(point));
            }
            if (points.isInModel(point) && values.hasStress(point)) {
                stressed.set(points.owner(point));
                hasMeans |= points.element(point) != Points.NONE && elements.layers(points.element(point)) == 1;
                Tensor stress = values.stress(point);
                for (int k = 0; k < components.size(); k++) {
                    components.get(k).accept(stress.component(k));
                }
            }
        }
        BitSet between = new BitSet();
        elements.eachMidSide((element, middle, one, other) -> between.set(
                middle, between.get(middle) || !stressed.get(middle) && stressed.get(one) && stressed.get(other)));
        return new StepSummary(
                step.name(),
                stressed.cardinality(),
                between.cardinality(),
                Peaks.of(points, values),
                hasMeans ? Optional.of(Peaks.of(points, values.averaged(points, elements))) : Optional.empty(),
                components,
                temperature,
                values.yielded().count(),
                values.diagnostics());
    }

    /** The greatest von Mises stress of P·cos φ + Q·sin φ in any phase. Its square is a quadratic form in (cos φ, sin φ). */
    public static Peak overPhase(Points points, Mode mode) {
        StepValues first = mode.inPhase().values();
        Optional<StepValues> second = mode.quadrature().map(LoadStep::values);
        return Peak.of(points, first::hasStress, point -> {
            Tensor p = first.stress(point);
            Tensor q = second.filter(own -> own.hasStress(point))
                    .map(own -> own.stress(point))
                    .orElse(Tensor.ZERO);
            double pp = Math.pow(p.vonMises(), 2);
            double qq = Math.pow(q.vonMises(), 2);
            double pq = (Math.pow(p.plus(1, q).vonMises(), 2) - pp - qq) / 2;
            return Math.sqrt((pp + qq) / 2 + Math.hypot((pp - qq) / 2, pq));
        });
    }

    /** The longest displacement of a mode's first part. */
    public static Peak displacement(Points points, Mode mode) {
        StepValues values = mode.inPhase().values();
        return Peak.of(
                points,
                point -> values.displacement(point).isPresent(),
                point -> values.displacement(point).orElseThrow().length());
    }

    /** Its greatest principal strain, of either sign. */
    public static Peak strain(Points points, Mode mode) {
        StepValues values = mode.inPhase().values();
        return Peak.of(
                points,
                point -> values.strain(point).isPresent(),
                point -> values.strain(point).orElseThrow().principal().magnitude());
    }
}
