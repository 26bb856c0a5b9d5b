package org.perdure.study.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.api.Plot;
import org.perdure.api.Table;
import org.perdure.montecarlo.Trials;
import org.perdure.study.catalogue.MechanismFault;
import org.perdure.study.part.Row;

/** Some samples as a kernel sees them, and what it makes of them in one pass. */
final class KernelBatch implements Batch {
    private final BoundModel model;
    private final int capacity;
    private final SampleBatch.Kind kind;
    private final int mode;
    private final SampleColumns columns;
    private final LifeStart start;
    private final KernelOutputs outputs;
    private final double[] margin;
    private final List<double[]> scratch = new ArrayList<>();
    private final SampleDiagnostics diagnostics;
    private final BitSet impossible = new BitSet();
    private final TableRows rows = new TableRows();
    private final String[] causes;
    private final String[] loads;
    private int size;
    /** The sample that the kernel has for itself, as its sample 0; or −1 while it has all. */
    private int alone = -1;

    private int scratchUsed;
    private double target;
    private double horizon;
    private boolean marginWanted;
    private boolean marginGiven;
    private boolean detailed = true;
    private boolean mayBeRough;
    private boolean heard;
    private CrackWatch watch;
    /** Those of the watch's lives that the mechanism's own has begun by, counted from its start. */
    private double[] moments;
    /** Null unless the batch draws. */
    private PlotRecorder sketch;

    /**
     * What one pass is for.
     *
     * @param horizon the life up to which it must be exact
     * @param isHeard whether its diagnostics count
     */
    record Pass(double target, double horizon, boolean wantsMargin, boolean isHeard, CrackWatch watch) {}

    KernelBatch(BoundModel model, int capacity, SampleBatch.Kind kind, int mode) {
        this.model = model;
        this.capacity = capacity;
        this.kind = kind;
        this.mode = mode;
        diagnostics = new SampleDiagnostics(capacity);
        columns = new SampleColumns(model, capacity, kind != SampleBatch.Kind.RANDOM);
        start = new LifeStart(model, capacity, kind == SampleBatch.Kind.RANDOM);
        outputs = new KernelOutputs(model, capacity);
        margin = new double[capacity];
        causes = new String[explains() ? capacity : 0];
        loads = causes.clone();
    }

    /** Takes up the variables as they now stand. */
    void load(int count, double targetLife) {
        size = count;
        diagnostics.clear();
        impossible.clear();
        columns.update(count, impossible, diagnostics);
        start.update(columns.variables(), count, targetLife, diagnostics);
    }

    /** Gives the margins, which mean something only if the pass wants them. */
    double[] run(Pass pass) {
        horizon = pass.horizon();
        marginWanted = pass.wantsMargin();
        marginGiven = false;
        heard = pass.isHeard();
        watch = pass.watch();
        if (start.varies() && watch.lives().length > 0) {
            // Each has its own inspections. The first comes last, since all write to its place.
            for (alone = size - 1; alone >= 0; alone--) {
                evaluate(pass.target(), start.of(alone));
                outputs.copyFirstTo(alone);
                margin[alone] = margin[0];
            }
        } else {
            evaluate(pass.target(), start.varies() ? 0 : start.of(0));
        }
        outputs.judge(size, impossible, heard ? diagnostics : new SampleDiagnostics(capacity));
        if (marginWanted && !marginGiven) {
            outputs.writeMargin(target, margin, size);
        }
        if (start.exists()) {
            start.addTo(this);
            start.compose(margin, lives(), pass.target(), marginWanted ? size : 0);
        }
        return margin;
    }

    private void evaluate(double wholeTarget, double from) {
        scratchUsed = 0;
        target = start.varies() ? wholeTarget : Math.max(wholeTarget - from, Trials.NO_TARGET);
        moments = from == 0
                ? watch.lives()
                : Arrays.stream(watch.lives())
                        .map(life -> life - from)
                        .filter(life -> life >= 0)
                        .toArray();
        try {
            model.kernel().evaluate(this);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            throw new MechanismFault(model.entry(), fault);
        }
    }

    SampleColumns columns() {
        return columns;
    }

    KernelOutputs outputs() {
        return outputs;
    }

    double[] lives() {
        return outputs.of(model.lifeIndex());
    }

    double[] endurance() {
        return outputs.endurance();
    }

    double start(int sample) {
        return start.of(sample);
    }

    boolean isImpossible(int sample) {
        return impossible.get(sample);
    }

    SampleDiagnostics sampleDiagnostics() {
        return diagnostics;
    }

    List<ResultTable> tables() {
        return rows.tables();
    }

    Optional<String> cause(int sample) {
        return Optional.ofNullable(explains() ? causes[sample] : null);
    }

    Optional<String> governingLoad(int sample) {
        return Optional.ofNullable(explains() ? loads[sample] : null);
    }

    void skipDetails() {
        detailed = false;
    }

    PlotRecorder startSketch() {
        sketch = new PlotRecorder();
        return sketch;
    }

    private int placeOf(int sample) {
        return alone < 0 ? sample : alone;
    }

    @Override
    public double horizon() {
        return horizon;
    }

    @Override
    public boolean wantsDetails() {
        return detailed;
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
    public int mode() {
        return mode;
    }

    @Override
    public boolean isNominal() {
        return kind == SampleBatch.Kind.NOMINAL;
    }

    @Override
    public boolean explains() {
        return kind == SampleBatch.Kind.NOMINAL || kind == SampleBatch.Kind.EXPLAINED;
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
    public void trace(String plot, int sample, double x, double y) {
        if (draws() && heard) {
            sketch.trace(plot, placeOf(sample), x, y);
        }
    }

    @Override
    public double[] output(Output output) {
        return outputs.of(output);
    }

    @Override
    public int size() {
        return alone < 0 ? size : 1;
    }

    @Override
    public double[] values(Column column) {
        return alone < 0 ? columns.values(column) : new double[] {columns.values(column)[alone]};
    }

    @Override
    public double[] margin() {
        marginGiven = true;
        return margin;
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
        if (heard) {
            diagnostics.add(placeOf(sample), diagnostic);
        }
    }

    @Override
    public void warn(int sample, String warning) {
        if (heard) {
            diagnostics.add(placeOf(sample), warning);
        }
    }

    @Override
    public double[] inspections() {
        return moments;
    }

    /** On a map, a shape that starts at a surface stands in for a crack below it, too. */
    @Override
    public void inspected(int sample, int inspection, double depth, double area, boolean buried) {
        double[] site = columns.rows()[placeOf(sample)];
        watch.see(
                placeOf(sample),
                inspection + watch.lives().length - moments.length,
                new CrackWatch.Indication(depth, area, buried || site != null && !(site[Row.DEPTH] <= depth)));
    }

    void roughen() {
        mayBeRough = true;
    }

    @Override
    public boolean mayBeRough() {
        return mayBeRough;
    }
}
