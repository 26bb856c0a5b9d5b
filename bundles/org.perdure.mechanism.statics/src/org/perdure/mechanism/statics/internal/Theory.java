package org.perdure.mechanism.statics.internal;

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
    void equivalent(StressState.Principal stresses, double[] constant, double[] result, int size) {
        double[] first = stresses.first();
        double[] second = stresses.second();
        double[] third = stresses.third();
        for (int i = 0; i < size; i++) {
            double greatest = Math.max(first[i], Math.max(second[i], third[i]));
            double least = Math.min(first[i], Math.min(second[i], third[i]));
            double sum = first[i] + second[i] + third[i];
            double k = constant[i];
            result[i] = switch (this) {
                case VON_MISES -> Math.sqrt(distortion(first[i], second[i], third[i]));
                case TRESCA -> greatest - least;
                case RANKINE -> Math.max(greatest, -k * least);
                case SAINT_VENANT -> Math.max(greatest - k * (sum - greatest), k * (sum - least) - least);
                case MOHR_COULOMB -> Math.max(greatest - k * least, greatest);
                // The same energy, split into its distortion and its change of volume so that it cannot be negative.
                case BELTRAMI ->
                    Math.sqrt((2 * (1 + k) * distortion(first[i], second[i], third[i]) + (1 - 2 * k) * sum * sum) / 3);
            };
        }
    }

    private static double distortion(double a, double b, double c) {
        return ((a - b) * (a - b) + (b - c) * (b - c) + (c - a) * (c - a)) / 2;
    }
}
