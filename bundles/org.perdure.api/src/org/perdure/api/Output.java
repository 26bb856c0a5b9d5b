package org.perdure.api;

import java.util.OptionalDouble;
import org.perdure.numerics.units.Measure;

/** One result of a mechanism. Immutable; keep each in a constant. */
public final class Output {
    private static final String LIFE = "life";

    private final String key;
    private final Measure measure;
    private final String help;
    private final OptionalDouble limit;

    private Output(String key, Measure measure, String help, OptionalDouble limit) {
        this.key = key;
        this.measure = measure;
        this.help = help;
        this.limit = limit;
    }

    /**
     * Declares the life. A sample fails when its life is zero, or below the assessment's target. Positive infinity is
     * an endless life.
     *
     * @param measure {@link Measure#MISSIONS} or {@link Measure#TIME}
     * @param help what ends the life, in a few words
     * @return the output, whose key is {@code life}
     */
    public static Output life(Measure measure, String help) {
        if (measure != Measure.MISSIONS && measure != Measure.TIME) {
            throw new IllegalArgumentException("a life is counted in missions or in time");
        }
        return new Output(LIFE, measure, help, OptionalDouble.empty());
    }

    /**
     * Declares any other result.
     *
     * @param key its name in snake_case
     * @param measure what it measures
     * @param help what it means, in a few words
     * @return the output
     */
    public static Output of(String key, Measure measure, String help) {
        if (LIFE.equals(key)) {
            throw new IllegalArgumentException("declare the life with Output.life");
        }
        return new Output(key, measure, help, OptionalDouble.empty());
    }

    /**
     * Makes this output a failure criterion.
     *
     * @param least the least value that is not a failure, in SI units: 1 for a factor of safety
     * @return the changed output
     */
    public Output failsBelow(double least) {
        return new Output(key, measure, help, OptionalDouble.of(least));
    }

    /** {@return its name in results} */
    public String key() {
        return key;
    }

    /** {@return what it measures} */
    public Measure measure() {
        return measure;
    }

    /** {@return what it means} */
    public String help() {
        return help;
    }

    /** {@return the value below which a sample fails, if this output is a criterion} */
    public OptionalDouble limit() {
        return limit;
    }

    /** {@return whether this is the life} */
    public boolean isLife() {
        return LIFE.equals(key);
    }

    @Override
    public String toString() {
        return key;
    }
}
