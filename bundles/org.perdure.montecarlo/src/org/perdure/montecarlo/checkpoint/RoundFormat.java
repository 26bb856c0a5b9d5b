package org.perdure.montecarlo.checkpoint;

/**
 * How the blocks of one round are kept.
 *
 * @param description what the results depend on, besides the inputs and the round's place in the run
 * @param isDealt whether parts share the round; a small one each does in full, so that it can go on
 */
public record RoundFormat<R>(String description, Codec<R> codec, boolean isDealt) {}
