package org.perdure.montecarlo;

import java.time.Duration;

/**
 * How far a job has come.
 *
 * @param expected the evaluations now thought to be needed in all
 * @param failure the estimate so far
 */
public record Progress(long evaluations, long expected, Duration left, Probability failure) {}
