package org.perdure.montecarlo;

import java.util.Locale;

/** The ways to estimate a probability. */
public enum Method {
    AUTO,
    MONTE_CARLO;

    /** The name in studies and results. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
