package org.perdure.fe.results;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.perdure.numerics.tensor.Tensor;

/**
 * The extremes of one step.
 *
 * @param nodes how many have a stress
 * @param components in the order of {@link Tensor#COMPONENTS}
 */
public record StepSummary(
        String name,
        int nodes,
        Peak vonMises,
        Peak principal,
        List<DoubleSummaryStatistics> components,
        DoubleSummaryStatistics temperature) {
    /** The value is minus infinity in a step with no stress. */
    public record Peak(double value, long node) {
        private Peak orHigher(double other, long otherNode) {
            return other > value ? new Peak(other, otherNode) : this;
        }
    }

    public static StepSummary of(Points points, LoadStep step) {
        Peak vonMises = new Peak(Double.NEGATIVE_INFINITY, 0);
        Peak principal = vonMises;
        List<DoubleSummaryStatistics> components = Stream.generate(DoubleSummaryStatistics::new)
                .limit(Tensor.COMPONENTS.size())
                .toList();
        DoubleSummaryStatistics temperature = new DoubleSummaryStatistics();
        int nodes = 0;
        for (int point = 0; point < points.count(); point++) {
            if (points.isInModel(point) && !Double.isNaN(step.temperature(point))) {
                temperature.accept(step.temperature(point));
            }
            if (points.isInModel(point) && step.hasStress(point)) {
                nodes += points.owner(point) == point ? 1 : 0;
                vonMises = vonMises.orHigher(step.stress(point).vonMises(), points.number(point));
                principal = principal.orHigher(step.stress(point).greatestPrincipal(), points.number(point));
                for (int k = 0; k < components.size(); k++) {
                    components.get(k).accept(step.component(point, k));
                }
            }
        }
        return new StepSummary(step.name(), nodes, vonMises, principal, components, temperature);
    }
}
