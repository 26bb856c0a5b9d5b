package org.perdure.api.batch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;

/** A constant plus some columns, each with a weight. It lets an input that is left out be read like one that is given. */
public record LinearSum(double constant, List<Term> terms) {
    /** One column's part. */
    public record Term(double weight, Column column) {}

    public static LinearSum of(double constant) {
        return new LinearSum(constant, List.of());
    }

    public static LinearSum of(Column column) {
        return of(0).plus(1, column);
    }

    /** The input if the study writes it, or else the constant. */
    public static LinearSum of(Inputs inputs, Input input, double otherwise) {
        return inputs.has(input) ? of(inputs.column(input)) : of(otherwise);
    }

    public LinearSum plus(double weight, Column column) {
        return plus(new LinearSum(0, List.of(new Term(weight, column))));
    }

    public LinearSum plus(LinearSum other) {
        return new LinearSum(
                constant + other.constant,
                Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    public double nominal() {
        return constant
                + terms.stream()
                        .mapToDouble(term -> term.weight() * term.column().nominal())
                        .sum();
    }

    public boolean isFixed() {
        return terms.stream().allMatch(term -> term.column().isFixed());
    }

    public double[] values(Batch batch) {
        return values(batch, batch.scratch());
    }

    /** The same values, which must not be changed, so that a lone column needs no copy. */
    public double[] read(Batch batch) {
        return constant == 0 && terms.size() == 1 && terms.get(0).weight() == 1
                ? batch.values(terms.get(0).column())
                : values(batch);
    }

    /** Fills the room and returns it. */
    public double[] values(Batch batch, double[] room) {
        int size = batch.size();
        Arrays.fill(room, 0, size, constant);
        for (Term term : terms) {
            add(term.weight(), batch.values(term.column()), room, size);
        }
        return room;
    }

    private static void add(double weight, double[] values, double[] sum, int size) {
        for (int i = 0; i < size; i++) {
            sum[i] += weight * values[i];
        }
    }
}
