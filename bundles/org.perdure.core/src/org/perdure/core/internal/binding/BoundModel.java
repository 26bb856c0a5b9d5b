package org.perdure.core.internal.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.api.Kernel;
import org.perdure.api.Output;
import org.perdure.core.Catalogue;
import org.perdure.core.internal.reading.Operand;
import org.perdure.model.file.StudyPath;
import org.perdure.montecarlo.Problem;
import org.perdure.montecarlo.RandomVector;
import org.perdure.numerics.units.Measure;

/** A prepared kernel with its columns, as a problem for the job service. */
public final class BoundModel implements Problem {
    private final Catalogue.Entry entry;
    private final Kernel kernel;
    private final List<BoundColumn> columns;
    private final List<Operand.Draw> draws = new ArrayList<>();
    private final Map<Output, Measure> measures;
    private final RandomVector variables;

    BoundModel(
            Catalogue.Entry entry,
            Kernel kernel,
            List<BoundColumn> columns,
            Map<Output, Measure> measures,
            Correlations correlations) {
        this.measures = measures;
        this.entry = entry;
        this.kernel = kernel;
        this.columns = columns;
        for (BoundColumn column : columns) {
            if (column.operand().source() instanceof Operand.Draw draw && indexOf(draw) < 0) {
                draws.add(draw);
            }
        }
        variables = new RandomVector(
                draws.stream().map(Operand.Draw::distribution).toList(),
                correlations.among(draws.stream().map(Operand.Draw::origin).toList()));
    }

    @Override
    public RandomVector variables() {
        return variables;
    }

    @Override
    public int outputCount() {
        return outputs().size();
    }

    @Override
    public SampleBatch newTrials(int capacity) {
        return new SampleBatch(this, capacity, false, -1);
    }

    @Override
    public List<Problem> modes() {
        return kernel.modes() < 2
                ? List.of()
                : IntStream.range(0, kernel.modes())
                        .<Problem>mapToObj(mode -> new OneMode(this, mode))
                        .toList();
    }

    private record OneMode(BoundModel model, int mode) implements Problem {
        @Override
        public RandomVector variables() {
            return model.variables();
        }

        @Override
        public int outputCount() {
            return model.outputCount();
        }

        @Override
        public SampleBatch newTrials(int capacity) {
            return new SampleBatch(model, capacity, false, mode);
        }

        @Override
        public List<Problem> modes() {
            return List.of();
        }
    }

    /** One sample with every variable at its nominal value, evaluated. */
    public SampleBatch nominal() {
        SampleBatch batch = new SampleBatch(this, 1, true, -1);
        for (int k = 0; k < draws.size(); k++) {
            batch.variables()[k][0] = draws.get(k).nominal();
        }
        batch.evaluate(1);
        return batch;
    }

    public List<Output> outputs() {
        return entry.declaration().outputs();
    }

    public Measure measure(Output output) {
        return measures.getOrDefault(output, output.measure());
    }

    /** Where each random variable is written. */
    public List<String> variablePaths() {
        return draws.stream()
                .map(draw -> StudyPath.of(draw.origin()).toString())
                .toList();
    }

    Catalogue.Entry entry() {
        return entry;
    }

    Kernel kernel() {
        return kernel;
    }

    List<BoundColumn> columns() {
        return columns;
    }

    /** The random variable that a draw is, or -1. */
    int indexOf(Operand.Draw draw) {
        for (int k = 0; k < draws.size(); k++) {
            if (draws.get(k).origin() == draw.origin()) {
                return k;
            }
        }
        return -1;
    }
}
