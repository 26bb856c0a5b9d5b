package org.perdure.fracture.growth;

import org.perdure.api.Inputs;

/**
 * A moment at which a crack must hold: an extreme of the mission, the overspeed, or a start-up step.
 *
 * @param name its name in results
 * @param scope answers at its temperature, during preparation only
 * @param isStep whether it is a start-up step
 */
public record LoadCase(String name, Inputs scope, boolean isStep) {}
