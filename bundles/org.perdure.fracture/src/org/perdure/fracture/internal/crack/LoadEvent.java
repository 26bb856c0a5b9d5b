package org.perdure.fracture.internal.crack;

import java.util.function.Function;
import org.perdure.api.Inputs;

/**
 * A moment at which the crack must hold.
 *
 * @param scope answers at its temperature, during preparation only
 */
public record LoadEvent(String name, Inputs scope, boolean isStep, Function<MissionLoads, Load> load) {}
