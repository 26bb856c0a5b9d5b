package org.perdure.fit.detection;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.perdure.io.OptionValues;

/**
 * One model of the probability of detection against a crack's size. Sizes are in the unit of the tests.
 *
 * @param size gives the size that is found with a probability
 * @param bound gives the same at 95 % confidence
 */
record DetectionCurve(String name, double logLikelihood, DoubleUnaryOperator size, DoubleUnaryOperator bound) {
    /** The scale on which a model is straight. */
    enum Scale {
        LOG,
        LINEAR;

        double forward(double value) {
            return this == LOG ? Math.log(value) : value;
        }

        double back(double value) {
            return this == LOG ? Math.exp(value) : value;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The one that an option names, or all. */
        static List<Scale> chosen(String option, UnaryOperator<String> typed) {
            return typed.apply(option) == null
                    ? List.of(values())
                    : List.of(OptionValues.chosen("--" + option, typed.apply(option), values()));
        }
    }
}
