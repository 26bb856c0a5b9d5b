package org.perdure.fracture.crack;

import java.util.function.Function;
import org.perdure.api.Inputs;

/**
 * A moment at which the crack must hold.
 *
 * @param scope answers at its temperature, during preparation only
 */
public record LoadCase(String name, Inputs scope, Function<MissionLoads, Load> load) {}
