package org.perdure.montecarlo;

import java.util.Locale;

/** The ways to estimate a probability. */
public enum Method {
    AUTO,
    MONTE_CARLO,
    LATIN_HYPERCUBE,
    SOBOL,
    FORM,
    IMPORTANCE,
    SUBSET;

    /** The name in studies and results. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it samples the variables as they are, with no search for failures. */
    public boolean isPlain() {
        return this == MONTE_CARLO || this == LATIN_HYPERCUBE || this == SOBOL;
    }
}
