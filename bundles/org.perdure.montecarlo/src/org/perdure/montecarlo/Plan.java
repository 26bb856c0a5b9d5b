package org.perdure.montecarlo;

import java.util.List;

/**
 * What to estimate, and how hard to try.
 *
 * @param samples a fixed number of samples, or 0 to go on until the precision is reached
 * @param precision the wanted coefficient of variation of the estimate
 * @param budget the most evaluations to spend on reaching the precision
 * @param target the life below which a sample fails, or {@link Trials#NO_TARGET}
 * @param lives further targets, which give the failure curve
 */
public record Plan(
        Method method, long samples, double precision, long budget, long seed, double target, List<Double> lives) {
    public Plan {
        lives = List.copyOf(lives);
    }
}
