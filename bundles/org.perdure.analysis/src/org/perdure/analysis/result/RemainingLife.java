package org.perdure.analysis.result;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.perdure.api.Output;
import org.perdure.study.reading.Figure;

/**
 * What is left of a used part's life, with no credit for inspections to come.
 *
 * @param quantiles by the share of like parts that have less; none if nothing is random
 */
public record RemainingLife(Figure age, Figure nominal, Map<Double, Figure> quantiles) {
    public static Optional<RemainingLife> of(AssessmentResult result) {
        return result.criterion()
                .age()
                .flatMap(age -> result.nominal().keySet().stream()
                        .filter(Output::isLife)
                        .findFirst()
                        .map(life -> {
                            Map<Double, Figure> quantiles = new TreeMap<>();
                            result.probability()
                                    .map(found -> found.outputs().get(life))
                                    .ifPresent(scatter -> scatter.quantiles()
                                            .forEach((share, total) -> quantiles.put(share, after(age, total))));
                            return new RemainingLife(
                                    age, after(age, result.nominal().get(life)), quantiles);
                        }));
    }

    private static Figure after(Figure age, Figure life) {
        return new Figure(Math.max(life.si() - age.si(), 0), life.measure());
    }

    /** The median in the light of the part's past, or else the nominal one. */
    public Figure likely() {
        return quantiles.getOrDefault(0.5, nominal);
    }

    /** The whole life that ends when a remainder has run out. */
    public Figure total(Figure remainder) {
        return new Figure(age.si() + remainder.si(), age.measure());
    }
}
