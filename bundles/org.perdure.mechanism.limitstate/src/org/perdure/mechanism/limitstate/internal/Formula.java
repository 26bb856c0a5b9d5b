package org.perdure.mechanism.limitstate.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.perdure.api.Batch;
import org.perdure.numerics.units.Dimension;

/** A formula as a list of operations on whole columns. It can do arithmetic, and nothing else. */
record Formula(List<Step> steps, int registers, Term result) {
    static final int MOST_OPERANDS = 3;

    /** The result may be the same array as any operand. */
    interface Operation {
        void apply(double[][] operands, double[] result, int size);
    }

    record Step(Operation operation, List<Term> operands, int register) {}

    Dimension dimension() {
        return result.dimension();
    }

    int modes() {
        return result.modes().small().size();
    }

    /** The whole formula for the mode -1; otherwise one way in which it can become negative. */
    void evaluate(Batch batch, int mode, double[] output) {
        Map<Integer, Integer> passedOn =
                mode < 0 ? Map.of() : result.modes().small().get(mode);
        double[][] memory = new double[registers + MOST_OPERANDS][];
        Arrays.setAll(memory, index -> batch.scratch());
        double[][] operands = new double[MOST_OPERANDS][];
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            for (int k = 0; k < step.operands().size(); k++) {
                operands[k] = values(step.operands().get(k), batch, memory, k);
            }
            if (passedOn.containsKey(index)) {
                System.arraycopy(operands[passedOn.get(index)], 0, memory[step.register()], 0, batch.size());
            } else {
                step.operation().apply(operands, memory[step.register()], batch.size());
            }
        }
        System.arraycopy(values(result, batch, memory, 0), 0, output, 0, batch.size());
    }

    private double[] values(Term term, Batch batch, double[][] memory, int place) {
        if (term.isNumber()) {
            Arrays.fill(memory[registers + place], 0, batch.size(), term.constant());
            return memory[registers + place];
        }
        return term.column() == null ? memory[term.register()] : batch.values(term.column());
    }
}
