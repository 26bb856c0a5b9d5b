package org.perdure.fe.internal;

import java.util.Collection;
import java.util.TreeSet;
import org.perdure.api.Diagnostic;

/** What several readers have to say. */
public final class Cautions {
    public static final Diagnostic AT_CENTRES = Diagnostic.caution(
            "not-at-nodes",
            "Some elements have a stress only at their centre, which counts at each of their nodes but misses the peak at a surface; write the stress at the nodes.");

    public static final Diagnostic DEAD = Diagnostic.invalid(
            "dead-elements",
            "Some elements are killed or removed, but stay in the mesh, where they hide a free surface; solve a model without them.");

    private Cautions() {}

    /** The kinds are the solver's own names. */
    public static Diagnostic leftOut(Collection<String> kinds) {
        return Diagnostic.caution(
                "elements-left-out",
                "Elements of these kinds are left out, and are not assessed: " + String.join(", ", new TreeSet<>(kinds))
                        + ".");
    }
}
