package org.perdure.montecarlo;

import java.util.List;
import java.util.Map;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.probability.RandomStream;

/** A weighted draw of sites, over which failures are summed. Many threads call it at once. */
public interface WeightedSites {
    /**
     * One draw.
     *
     * @param weight what its failure would make the sum, were it the only draw
     * @param tags a bit for each class that it belongs to
     * @param lastsNominally whether only adverse values of the variables are likely to make it fail
     */
    record Draw(Site site, double weight, long tags, boolean lastsNominally) {}

    /**
     * The expected sum, by the target.
     *
     * @param curve the same by each of the plan's lives
     * @param byTag the share of each class in it
     * @param causes the share of each diagnostic in it
     * @param settled whether the precision, or the number of samples, was reached
     */
    record Sum(
            IntervalEstimate total,
            List<IntervalEstimate> curve,
            List<Double> byTag,
            Map<Diagnostic, Double> causes,
            long evaluations,
            boolean settled) {}

    Draw draw(RandomStream stream);
}
