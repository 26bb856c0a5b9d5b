package org.perdure.study.reading;

import java.util.Optional;
import org.perdure.api.Diagnostic;
import org.perdure.numerics.units.Figures;

/** Finds a stress whose number was meant in MPa, but is read in Pa. */
public final class StressScale {
    /** In Pa. No metal part carries 5,000 MPa, and none is assessed for less than a millionth of that. */
    public static final double LEAST = 5e3;

    private StressScale() {}

    /** The stress is the greatest magnitude of what is named. */
    public static Optional<Diagnostic> check(String what, double stress) {
        return stress > 0 && stress < LEAST
                ? Optional.of(Diagnostic.invalid(
                        "stress-too-small",
                        "The greatest stress of " + what + " is " + Figures.of(stress, 3)
                                + " Pa, which looks a million times too small; check its unit."))
                : Optional.empty();
    }
}
