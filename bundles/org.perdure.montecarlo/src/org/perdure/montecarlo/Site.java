package org.perdure.montecarlo;

import java.util.List;

/**
 * The constants of one place in a {@link ProblemField}. Each row is one way in which the place is assessed, such as
 * one plane, and a sample fails if it does so in any of them.
 */
public record Site(List<double[]> rows) {}
