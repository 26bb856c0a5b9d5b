package org.perdure.loads.history;

import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;

/**
 * A time under load, for creep. The load goes straight from one instant to another, or stays if both are the same.
 *
 * @param from the instant at its start
 * @param to the one at its end
 * @param scope answers at the temperature of the start, during preparation
 * @param endScope likewise at the end
 * @param count how often it comes in one mission
 * @param time how long it lasts each time
 */
public record Hold(int from, int to, Inputs scope, Inputs endScope, LinearSum count, LinearSum time) {}
