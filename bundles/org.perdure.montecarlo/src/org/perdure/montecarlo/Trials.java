package org.perdure.montecarlo;

import java.util.BitSet;
import java.util.Map;
import org.perdure.api.Diagnostic;

/** One thread's workspace: the service fills in the variables, evaluates, and reads the rest. */
public interface Trials {
    /** The target of an assessment that has none: only a sample with no life at all is below it. */
    double NO_TARGET = Double.MIN_VALUE;

    /** One array for each random variable. */
    double[][] variables();

    /** Where a problem stands for a {@link ProblemField}: the constants of each sample's site, which the service fills in. */
    default Site[] sites() {
        throw new UnsupportedOperationException("this problem has no sites");
    }

    void evaluate(int size);

    /** Evaluates, and also gives a continuous margin that is negative where the endurance is below the target. */
    double[] evaluateMargin(int size, double target);

    /**
     * The life that each sample reaches, from +0 to infinity and never NaN. A sample that fails a criterion other than
     * life has 0; one that passes, under a mechanism with no life, has infinity.
     */
    double[] endurance();

    /** An output's values, or null if the mechanism does not give it here. NaN marks an impossible sample. */
    double[] output(int index);

    /** For each diagnostic, the samples that it concerns. */
    Map<Diagnostic, BitSet> diagnostics();

    /** The same as {@link #evaluate}, where only an endurance below a life need be exact. */
    default void evaluateUpTo(int size, double life) {
        evaluate(size);
    }

    /** From now on only endurances and margins are read. */
    default void skipDetails() {}

    /** From now on they only steer a search, and may be rough. */
    default void onlyGuide() {
        skipDetails();
    }

    /** Of a problem with {@link Evidence}, after any evaluation: at most 0, and −∞ for a sample that it rules out. */
    default double[] logLikelihoods() {
        throw new UnsupportedOperationException("this problem has no evidence");
    }

    /** Evaluates the likelihoods alone, and gives for the samples that are ruled out how far they are from agreeing. */
    default double[] evaluateShortfall(int size) {
        throw new UnsupportedOperationException("this problem has no evidence");
    }
}
