package org.perdure.mechanism.limitstate.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.perdure.mechanism.limitstate.internal.Formula.Operation;

/** Operations on columns. The common ones have a loop of their own, which the compiler vectorises. */
final class Operations {
    private Operations() {}

    static void add(double[][] x, double[] result, int size) {
        double[] first = x[0];
        double[] second = x[1];
        for (int i = 0; i < size; i++) {
            result[i] = first[i] + second[i];
        }
    }

    static void subtract(double[][] x, double[] result, int size) {
        double[] first = x[0];
        double[] second = x[1];
        for (int i = 0; i < size; i++) {
            result[i] = first[i] - second[i];
        }
    }

    static void multiply(double[][] x, double[] result, int size) {
        double[] first = x[0];
        double[] second = x[1];
        for (int i = 0; i < size; i++) {
            result[i] = first[i] * second[i];
        }
    }

    static void divide(double[][] x, double[] result, int size) {
        double[] first = x[0];
        double[] second = x[1];
        for (int i = 0; i < size; i++) {
            // The second term is NaN for a division by zero, which is undefined and not a safe infinity.
            result[i] = first[i] / second[i] + 0 / second[i];
        }
    }

    static void min(double[][] x, double[] result, int size) {
        double[] first = x[0];
        double[] second = x[1];
        for (int i = 0; i < size; i++) {
            result[i] = Math.min(first[i], second[i]);
        }
    }

    static void max(double[][] x, double[] result, int size) {
        double[] first = x[0];
        double[] second = x[1];
        for (int i = 0; i < size; i++) {
            result[i] = Math.max(first[i], second[i]);
        }
    }

    static void sqrt(double[][] x, double[] result, int size) {
        double[] argument = x[0];
        for (int i = 0; i < size; i++) {
            result[i] = Math.sqrt(argument[i]);
        }
    }

    /** The first operand is 1 for true, 0 for false, and NaN where the comparison was undefined. */
    static void choose(double[][] x, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Double.isNaN(x[0][i]) ? Double.NaN : x[0][i] > 0 ? x[1][i] : x[2][i];
        }
    }

    /** For a power from 2 to 4. */
    static Operation smallPower(int exponent) {
        return (x, result, size) -> {
            double[] base = x[0];
            for (int i = 0; i < size; i++) {
                double square = base[i] * base[i];
                result[i] = exponent == 2 ? square : square * (exponent == 3 ? base[i] : square);
            }
        };
    }

    static Operation each(DoubleUnaryOperator function) {
        return (x, result, size) -> {
            for (int i = 0; i < size; i++) {
                result[i] = function.applyAsDouble(x[0][i]);
            }
        };
    }

    static Operation eachPair(DoubleBinaryOperator function) {
        return (x, result, size) -> {
            for (int i = 0; i < size; i++) {
                result[i] = function.applyAsDouble(x[0][i], x[1][i]);
            }
        };
    }
}
