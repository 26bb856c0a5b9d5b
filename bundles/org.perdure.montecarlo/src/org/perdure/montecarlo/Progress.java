package org.perdure.montecarlo;

import java.time.Duration;

/**
 * How far a job has come.
 *
 * @param expected the evaluations now thought to be needed in all
 * @param failure the estimate so far; null for work that has many, or none
 */
public record Progress(long evaluations, long expected, Duration left, Probability failure) {
    public String timeLeft() {
        long seconds = left.toSeconds() + 1;
        return seconds < 120 ? seconds + " s" : seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h";
    }
}
