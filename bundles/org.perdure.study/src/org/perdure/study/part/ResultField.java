package org.perdure.study.part;

import org.perdure.api.CrackPlane;

/**
 * One of the results' stresses, all over a crack's plane.
 *
 * @param state null for whichever state is the full load
 */
record ResultField(String name, ResultSlots.Kind kind, Loads.State state) implements CrackPlane.Field {
    Loads.Part in(Loads loads, Loads.State full) {
        return kind.in(state == null ? full : state, loads);
    }
}
