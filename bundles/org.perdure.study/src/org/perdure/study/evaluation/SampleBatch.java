package org.perdure.study.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.api.Plot;
import org.perdure.api.Table;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.study.catalogue.MechanismFault;
import org.perdure.study.part.Row;
import org.perdure.study.reading.Figure;

/** One thread's samples: a {@link Batch} to the kernel, and {@link Trials} to the job service. It judges failure. */
public final class SampleBatch implements Batch, Trials {

    /** What the samples of a batch are. */
    enum Kind {
        RANDOM,
        /** Nominal values, at many sites. */
        CENTRAL,
        /** The same, with the reasons for each result. */
        EXPLAINED,
        /** The one sample of the nominal run, with its tables. */
        NOMINAL
    }

    private final BoundModel model;
    private final int capacity;
    private final Kind kind;
    private final int mode;
    private final SampleColumns columns;
    private final Output[] declared;
    private final Output[] outputs;
    /** The place of the life among the outputs, or -1. */
    private final int lifeIndex;

    private final double[][] results;
    private final double[] endurance;
    private final double[] margin;
    private final List<double[]> scratch = new ArrayList<>();
    private final SampleDiagnostics diagnostics;
    private final BitSet impossible = new BitSet();
    private final Inspections.Ledger ledger;
    private final TableRows rows = new TableRows();
    private int size;
    private int scratchUsed;
    private double target;
    private double horizon = Double.POSITIVE_INFINITY;
    private boolean marginWanted;
    private boolean marginGiven;
    private boolean detailed = true;

    /** Null unless the batch draws. */
    private PlotRecorder sketch;

    private final String[] causes;
    private final String[] loads;

    SampleBatch(BoundModel model, int capacity, Kind kind, int mode) {
        this.mode = mode;
        this.model = model;
        this.capacity = capacity;
        this.kind = kind;
        diagnostics = new SampleDiagnostics(capacity);
        columns = new SampleColumns(model, capacity, kind != Kind.RANDOM);
        causes = new String[explains() ? capacity : 0];
        loads = causes.clone();
        declared = model.entry().declaration().outputs().toArray(Output[]::new);
        outputs = model.outputs().toArray(Output[]::new);
        lifeIndex = model.outputs().stream().map(Output::isLife).toList().indexOf(true);
        results = new double[outputs.length][];
        endurance = new double[capacity];
        margin = new double[capacity];
        ledger = model.inspections().new Ledger(capacity);
    }

    @Override
    public double[][] variables() {
        return columns.variables();
    }

    /** The constants of each sample, where the model reads any from a row. */
    public double[][] rows() {
        return columns.rows();
    }

    @Override
    public void evaluate(int count) {
        evaluate(count, model.preparation().target());
    }

    void evaluate(int count, double targetLife) {
        target = targetLife;
        marginWanted = false;
        run(count);
    }

    @Override
    public void evaluateUpTo(int count, double life) {
        horizon = life;
        evaluate(count);
        horizon = Double.POSITIVE_INFINITY;
    }

    @Override
    public double horizon() {
        return horizon;
    }

    @Override
    public void skipDetails() {
        detailed = false;
    }

    @Override
    public boolean wantsDetails() {
        return detailed;
    }

    public PlotRecorder startSketch() {
        sketch = new PlotRecorder();
        return sketch;
    }

    @Override
    public boolean draws() {
        return sketch != null;
    }

    @Override
    public void plot(Plot plot) {
        if (draws() && isNominal()) {
            sketch.add(plot);
        }
    }

    @Override
    public void trace(String plot, int sample, double x, double y) {
        if (draws()) {
            sketch.trace(plot, sample, x, y);
        }
    }

    @Override
    public double[] evaluateMargin(int count, double targetLife) {
        marginWanted = true;
        target = targetLife;
        run(count);
        if (!marginGiven) {
            DefaultMargin.write(outputs, results, target, margin, count);
        }
        if (kind == Kind.RANDOM) {
            ledger.widen(this, margin, model.drawsOnlyDetection());
        }
        DefaultMargin.reconcile(margin, endurance, targetLife, mode >= 0, count);
        return margin;
    }

    private void run(int count) {
        size = count;
        scratchUsed = 0;
        marginGiven = false;
        diagnostics.clear();
        impossible.clear();
        ledger.clear();
        columns.update(count, impossible, diagnostics);
        try {
            model.kernel().evaluate(this);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            throw new MechanismFault(model.entry(), fault);
        }
        judge();
        if (kind == Kind.RANDOM) {
            ledger.retire(this, endurance, impossible);
        }
    }

    private void judge() {
        boolean judged = lifeIndex >= 0 && results[lifeIndex] != null;
        if (judged) {
            System.arraycopy(results[lifeIndex], 0, endurance, 0, size);
        } else {
            Arrays.fill(endurance, 0, size, Double.POSITIVE_INFINITY);
        }
        for (int k = 0; k < outputs.length; k++) {
            if (results[k] != null) {
                failBelow(
                        results[k],
                        k == lifeIndex ? NO_TARGET : outputs[k].limit().orElse(Double.NEGATIVE_INFINITY));
                judged |= outputs[k].limit().isPresent();
            }
        }
        if (!judged) {
            throw new MechanismFault(
                    model.entry(), new IllegalStateException("it wrote neither a life nor an output with a limit"));
        }
        for (int i = impossible.nextSetBit(0); i >= 0; i = impossible.nextSetBit(i + 1)) {
            endurance[i] = 0;
            for (int k = 0; k < outputs.length; k++) {
                if (results[k] != null) {
                    results[k][i] = outputs[k].isLife() ? 0 : Double.NaN;
                }
            }
        }
    }

    private void failBelow(double[] values, double limit) {
        for (int i = firstBelow(values, limit, 0); i < size; i = firstBelow(values, limit, i + 1)) {
            endurance[i] = 0;
            if (Double.isNaN(values[i])) {
                impossible.set(i);
                warn(i, model.undefinedResult());
            } else if (lifeIndex >= 0 && values == results[lifeIndex]) {
                values[i] = 0;
            }
        }
    }

    private int firstBelow(double[] values, double limit, int from) {
        return BatchMath.firstOutside(values, limit, Double.POSITIVE_INFINITY, from, size);
    }

    @Override
    public double[] endurance() {
        return endurance;
    }

    @Override
    public Map<Diagnostic, BitSet> diagnostics() {
        return diagnostics.marked();
    }

    /** After its margin was evaluated. */
    boolean isRetiredByTarget(int sample) {
        return ledger.isRetiredByTarget(this, sample);
    }

    /** The outputs of a nominal run, in their declared order. */
    public Map<Output, Figure> figures() {
        Map<Output, Figure> figures = new LinkedHashMap<>();
        for (int k = 0; k < outputs.length; k++) {
            if (results[k] != null) {
                figures.put(outputs[k], new Figure(results[k][0], outputs[k].measure()));
            }
        }
        return figures;
    }

    public List<ResultTable> tables() {
        return rows.tables();
    }

    /** What ended a sample's life, if the batch explains. */
    public Optional<String> cause(int sample) {
        return Optional.ofNullable(explains() ? causes[sample] : null);
    }

    /** The load that governs it, likewise. */
    public Optional<String> load(int sample) {
        return Optional.ofNullable(explains() ? loads[sample] : null);
    }

    @Override
    public double[] output(int index) {
        return results[index];
    }

    @Override
    public double[] output(Output output) {
        int k = 0;
        while (k < outputs.length && declared[k] != output) {
            k++;
        }
        if (k == outputs.length) {
            throw new IllegalArgumentException("'" + output + "' is not a declared output");
        }
        if (results[k] == null) {
            results[k] = new double[capacity];
            Arrays.fill(results[k], Double.NaN);
        }
        return results[k];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] values(Column column) {
        return columns.values(column);
    }

    @Override
    public double[] scratch() {
        if (scratchUsed == scratch.size()) {
            scratch.add(new double[capacity]);
        }
        return scratch.get(scratchUsed++);
    }

    @Override
    public double targetLife() {
        return target;
    }

    @Override
    public boolean wantsMargin() {
        return marginWanted;
    }

    @Override
    public double[] margin() {
        marginGiven = true;
        return margin;
    }

    @Override
    public int mode() {
        return mode;
    }

    @Override
    public boolean isNominal() {
        return kind == Kind.NOMINAL;
    }

    @Override
    public boolean explains() {
        return kind == Kind.NOMINAL || kind == Kind.EXPLAINED;
    }

    @Override
    public void endedBy(int sample, String what) {
        if (explains()) {
            causes[sample] = what;
        }
    }

    @Override
    public void governedBy(int sample, String load) {
        if (explains()) {
            loads[sample] = load;
        }
    }

    @Override
    public void warn(int sample, Diagnostic diagnostic) {
        diagnostics.add(sample, diagnostic);
    }

    @Override
    public void warn(int sample, String warning) {
        diagnostics.add(sample, warning);
    }

    @Override
    public void row(Table table, String label, double... values) {
        if (values.length != table.columns().size()) {
            throw new IllegalArgumentException("a row of '" + table + "' needs a value for each column");
        }
        if (isNominal()) {
            rows.add(table, label, values);
        }
    }

    @Override
    public double[] inspections() {
        return ledger.times();
    }

    /** On a map, a shape that starts at a surface stands in for a crack below it, too. */
    @Override
    public void inspected(int sample, int inspection, double depth, double area, boolean buried) {
        double[] site = rows()[sample];
        ledger.enter(
                this,
                sample,
                inspection,
                new Inspections.Indication(depth, area, buried || site != null && !(site[Row.DEPTH] <= depth)));
    }
}
