package org.perdure.mechanism.statics.internal;

import org.perdure.numerics.tensor.Tensor;

/** The theories of failure, in the order of their choices. */
enum Theory {
    VON_MISES("the distortion energy (von Mises)"),
    TRESCA("the greatest shear stress (Tresca)"),
    RANKINE("the greatest normal stress (Rankine)"),
    SAINT_VENANT("the greatest normal strain (Saint-Venant)"),
    MOHR_COULOMB("internal friction (Mohr-Coulomb) with a cut-off in tension"),
    BELTRAMI("the total strain energy (Beltrami)");

    private final String account;

    Theory(String account) {
        this.account = account;
    }

    String account() {
        return account;
    }

    boolean isDuctile() {
        return this == VON_MISES || this == TRESCA || this == BELTRAMI;
    }

    boolean needsPoisson() {
        return this == SAINT_VENANT || this == BELTRAMI;
    }

    /** The constant is Poisson's ratio where that is needed, and otherwise the strength in tension over that in compression. */
    double equivalent(double first, double second, double third, double k) {
        double greatest = Math.max(first, Math.max(second, third));
        double least = Math.min(first, Math.min(second, third));
        double sum = first + second + third;
        return switch (this) {
            case VON_MISES -> Math.sqrt(distortion(first, second, third));
            case TRESCA -> greatest - least;
            case RANKINE -> Math.max(greatest, -k * least);
            case SAINT_VENANT -> Math.max(greatest - k * (sum - greatest), k * (sum - least) - least);
            case MOHR_COULOMB -> Math.max(greatest - k * least, greatest);
            // The same energy, split into its distortion and its change of volume so that it cannot be negative.
            case BELTRAMI -> Math.sqrt((2 * (1 + k) * distortion(first, second, third) + (1 - 2 * k) * sum * sum) / 3);
        };
    }

    double equivalent(Tensor stress, double k) {
        Tensor.Principal principal = stress.principal();
        return equivalent(principal.greatest(), principal.middle(), principal.least(), k);
    }

    private static double distortion(double a, double b, double c) {
        return ((a - b) * (a - b) + (b - c) * (b - c) + (c - a) * (c - a)) / 2;
    }
}
