package org.perdure.montecarlo;

import java.util.List;

/**
 * The random variables in the light of a problem's {@link Evidence}.
 *
 * @param plausibility about the chance that the variables, as they were, give evidence that fits them as badly
 * @param variables the distribution of each; none if no sample agrees with the evidence
 * @param samples some that are all equally likely, each with a value for every variable
 */
public record Update(double plausibility, List<CumulativeDistribution> variables, List<double[]> samples) {}
