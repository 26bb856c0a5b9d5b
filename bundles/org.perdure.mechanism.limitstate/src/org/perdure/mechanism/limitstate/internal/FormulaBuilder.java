package org.perdure.mechanism.limitstate.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.perdure.mechanism.limitstate.internal.Formula.Operation;
import org.perdure.mechanism.limitstate.internal.Formula.Step;
import org.perdure.numerics.units.Dimension;

/** Collects a formula's steps. What has only numbers in it is computed at once. Each term is used exactly once. */
final class FormulaBuilder {
    private final List<Step> steps = new ArrayList<>();
    private final BitSet occupied = new BitSet();
    private int registers;

    Term apply(Operation operation, Dimension dimension, Term... operands) {
        if (List.of(operands).stream().allMatch(Term::isNumber)) {
            double[] result = new double[1];
            operation.apply(
                    List.of(operands).stream()
                            .map(term -> new double[] {term.constant()})
                            .toArray(double[][]::new),
                    result,
                    1);
            if (!Double.isFinite(result[0])) {
                throw new FormulaException("this has no finite value");
            }
            return Term.number(result[0]);
        }
        for (Term operand : operands) {
            if (operand.register() >= 0) {
                occupied.clear(operand.register());
            }
        }
        int register = occupied.nextClearBit(0);
        occupied.set(register);
        registers = Math.max(registers, register + 1);
        steps.add(new Step(operation, List.of(operands), register));
        return new Term(dimension, null, register, 0, 0, Modes.ONE);
    }

    /** The index that the next step will have. */
    int nextStep() {
        return steps.size();
    }

    Formula build(Term result) {
        return new Formula(List.copyOf(steps), registers, result);
    }
}
