package org.perdure.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A constant plus some columns, each with a weight. It lets an input that is left out be read like one that is given. */
public final class LinearSum {
    private final double constant;
    private final List<Term> terms;

    private record Term(double weight, Column column) {}

    private LinearSum(double constant, List<Term> terms) {
        this.constant = constant;
        this.terms = terms;
    }

    /**
     * Makes a constant.
     *
     * @param constant its value in SI units
     * @return the sum
     */
    public static LinearSum of(double constant) {
        return new LinearSum(constant, List.of());
    }

    /**
     * Makes the sum of one column.
     *
     * @param column the column
     * @return the sum
     */
    public static LinearSum of(Column column) {
        return of(0).plus(1, column);
    }

    /**
     * Reads an optional input.
     *
     * @param inputs what the study gives
     * @param input a declared number
     * @param otherwise the constant that serves if the study does not write it
     * @return the sum
     */
    public static LinearSum of(Inputs inputs, Input input, double otherwise) {
        return inputs.has(input) ? of(inputs.column(input)) : of(otherwise);
    }

    /**
     * Adds a column.
     *
     * @param weight its factor
     * @param column the column
     * @return the longer sum
     */
    public LinearSum plus(double weight, Column column) {
        return plus(new LinearSum(0, List.of(new Term(weight, column))));
    }

    /**
     * Adds another sum.
     *
     * @param other the sum to add
     * @return the longer sum
     */
    public LinearSum plus(LinearSum other) {
        return new LinearSum(
                constant + other.constant,
                Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    /** Scales it.
     * @param factor the factor
     * @return the other sum */
    public LinearSum times(double factor) {
        return new LinearSum(
                factor * constant,
                terms.stream()
                        .map(term -> new Term(factor * term.weight(), term.column()))
                        .toList());
    }

    /** {@return its value in the nominal run} */
    public double nominal() {
        return value(Column::nominal);
    }

    /**
     * Evaluates it once.
     *
     * @param values gives the value of each column
     * @return the sum
     */
    public double value(ToDoubleFunction<Column> values) {
        double sum = constant;
        for (Term term : terms) {
            sum += term.weight() * values.applyAsDouble(term.column());
        }
        return sum;
    }

    /** {@return whether it has its nominal value in every sample} */
    public boolean isFixed() {
        return terms.stream().allMatch(term -> term.column().isFixed());
    }

    /** {@return whether it holds any of the study's quantities, and is no mere constant} */
    public boolean isGiven() {
        return !terms.isEmpty();
    }

    /**
     * Evaluates it, to be read only. A lone column then needs no copy.
     *
     * @param samples the samples
     * @return its values, which must not be changed
     */
    public double[] read(Samples samples) {
        return read(samples, samples::scratch);
    }

    /**
     * Evaluates it, to be read only.
     *
     * @param samples the samples
     * @param room gives an array, if one is needed
     * @return its values, which must not be changed
     */
    public double[] read(Samples samples, Supplier<double[]> room) {
        return constant == 0 && terms.size() == 1 && terms.get(0).weight() == 1
                ? samples.values(terms.get(0).column())
                : values(samples, room.get());
    }

    /**
     * Evaluates it.
     *
     * @param samples the samples
     * @return its values, in a scratch array
     */
    public double[] values(Samples samples) {
        return values(samples, samples.scratch());
    }

    /**
     * Evaluates it in an array that is used again.
     *
     * @param samples the samples
     * @param room receives the values
     * @return the room
     */
    public double[] values(Samples samples, double[] room) {
        int size = samples.size();
        Arrays.fill(room, 0, size, constant);
        for (Term term : terms) {
            add(term.weight(), samples.values(term.column()), room, size);
        }
        return room;
    }

    private static void add(double weight, double[] values, double[] sum, int size) {
        for (int i = 0; i < size; i++) {
            sum[i] += weight * values[i];
        }
    }

    /** Subtracts another sum.
     * @param other the sum to subtract
     * @return the longer sum */
    public LinearSum minus(LinearSum other) {
        return plus(other.times(-1));
    }
}
