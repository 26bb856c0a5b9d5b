package org.perdure.study.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Kernel;
import org.perdure.api.Output;
import org.perdure.api.Plot;
import org.perdure.model.notation.Keys;
import org.perdure.montecarlo.Evidence;
import org.perdure.montecarlo.Problem;
import org.perdure.montecarlo.RandomVector;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.units.Measure;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.part.Row;
import org.perdure.study.reading.Correlations;
import org.perdure.study.reading.Figure;
import org.perdure.study.reading.Operand;

/** A prepared kernel with its columns, as a problem for the job service. */
public final class BoundModel implements Problem {
    private final Catalogue.Entry entry;
    private final Preparation preparation;
    private final Service service;
    private final Kernel kernel;
    private final List<BoundColumn> columns;
    private final List<Operand.Draw> draws = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final List<Measure> measures = new ArrayList<>();
    private final List<Output> outputs;
    private final Correlations correlations;
    private final RandomVector variables;

    /** Gives the rows of the one place that the model stands for; null at a plain location, and for a whole map. */
    private final Supplier<Site> place;

    /** Null until it is first needed, since its planes take a search. */
    private Site site;

    public BoundModel(Preparation preparation, Kernel kernel, Correlations correlations, Service service) {
        this(preparation, kernel, correlations, service, null);
    }

    private BoundModel(
            Preparation preparation, Kernel kernel, Correlations correlations, Service service, Supplier<Site> place) {
        this.place = place;
        this.preparation = preparation;
        this.service = service;
        this.kernel = kernel;
        entry = preparation.entry();
        outputs = preparation.outputs();
        columns = preparation.columns().all();
        for (BoundColumn column : columns) {
            if (column.operand().source() instanceof Operand.Draw draw && indexOf(draw) < 0) {
                draws.add(draw);
                labels.add(column.label());
                measures.add(column.operand() instanceof Operand.Table ? Measure.NUMBER : column.measure());
            }
        }
        service.earlier()
                .map(Service.Earlier::model)
                .ifPresent(earlier -> IntStream.range(0, earlier.draws.size())
                        .filter(k -> indexOf(earlier.draws.get(k)) < 0)
                        .forEach(k -> {
                            draws.add(earlier.draws.get(k));
                            labels.add(earlier.labels.get(k));
                            measures.add(earlier.measures.get(k));
                        }));
        this.correlations = correlations;
        variables = correlations.vectorOf(draws);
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
    public Trials newTrials(int capacity) {
        return trials(capacity, -1);
    }

    private Trials trials(int capacity, int mode) {
        SampleBatch batch = new SampleBatch(this, capacity, SampleBatch.Kind.RANDOM, mode);
        if (place != null && site().rows().size() == 1) {
            Arrays.fill(batch.rows(), site().rows().get(0));
            return batch;
        }
        return place == null && !readsRows()
                ? batch
                : new SiteTrials(batch, outputs, capacity, place == null ? null : site());
    }

    private boolean readsRows() {
        return columns.stream().anyMatch(column -> column.operand() instanceof Operand.Nodal);
    }

    private synchronized Site site() {
        site = site == null ? place.get() : site;
        return site;
    }

    /** Random samples in the row that is nominally the worst, for pictures and side questions. */
    public SampleBatch newBatch(int capacity) {
        SampleBatch batch = new SampleBatch(this, capacity, SampleBatch.Kind.RANDOM, -1);
        Arrays.fill(batch.rows(), worstRow(preparation.target()));
        return batch;
    }

    /** Nominally; null at a plain location. */
    public double[] worstRow(double target) {
        if (place == null || site().rows().size() == 1) {
            return place == null ? null : site().rows().get(0);
        }
        SampleBatch all = nominalAt(site().rows(), false);
        double[] margins = all.evaluateMargin(site().rows().size(), target);
        return site().rows()
                .get(IntStream.range(0, site().rows().size())
                        .boxed()
                        .min(Comparator.<Integer>comparingDouble(row -> all.endurance()[row])
                                .thenComparingDouble(row -> margins[row]))
                        .orElseThrow());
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
        public Trials newTrials(int capacity) {
            return model.trials(capacity, mode);
        }

        @Override
        public List<Problem> modes() {
            return List.of();
        }

        @Override
        public Optional<Evidence> evidence() {
            return model.evidence();
        }
    }

    /** The same problem with no inspection to come, if this one has any. */
    public Optional<BoundModel> withoutInspections() {
        return Optional.of(service.inspections())
                .filter(own -> own.luck() != null)
                .map(own -> in(service.with(own.records())));
    }

    /** The same for a part of which nothing is known, and which is never inspected. */
    public BoundModel fromNew() {
        return in(service.fromNew());
    }

    private BoundModel in(Service other) {
        return new BoundModel(preparation, kernel, correlations, other, place == null ? null : this::site);
    }

    @Override
    public Optional<Evidence> evidence() {
        return service.evidence();
    }

    @Override
    public Problem havingSurvived(double life) {
        return in(service.withAge(life));
    }

    /** The place of the life among the outputs, or −1. */
    public int lifeIndex() {
        return outputs.stream().map(Output::isLife).toList().indexOf(true);
    }

    /** Of each random variable, but none for the chance of detection. */
    public Optional<Measure> measureOf(int variable) {
        BoundColumn luck = service.inspections().luck();
        return Optional.of(measures.get(variable))
                .filter(any -> luck == null || indexOf((Operand.Draw) luck.operand()) != variable);
    }

    /** Whether all that is random is the chance that an inspection finds the crack. */
    public boolean drawsOnlyDetection() {
        return service.inspections().luck() != null && draws.size() == 1;
    }

    Diagnostic undefinedResult() {
        return preparation.undefinedResult();
    }

    public Preparation preparation() {
        return preparation;
    }

    /** The problem of one place, whose rows are made when they are first needed. */
    public BoundModel at(Supplier<Site> rows) {
        return new BoundModel(preparation, kernel, correlations, service, rows);
    }

    /** One sample with every variable at its nominal value, evaluated. Inspections get no credit in it. */
    public SampleBatch nominal(double target) {
        SampleBatch batch = nominalBatch(target);
        batch.evaluate(1, target);
        if (place != null && site().rows().size() > 1) {
            lowerLimited(batch, target);
        }
        return batch;
    }

    /** An output with a declared limit is the least of all rows. */
    private void lowerLimited(SampleBatch worst, double target) {
        SampleBatch all = nominalAt(site().rows(), true);
        all.evaluate(site().rows().size(), target);
        for (int k = 0; k < outputs.size(); k++) {
            if (entry.declaration().outputs().get(k).limit().isPresent()
                    && worst.output(k) != null
                    && all.output(k) != null) {
                worst.output(k)[0] = Math.min(
                        worst.output(k)[0], Arrays.stream(all.output(k)).min().orElseThrow());
            }
        }
    }

    /** The mechanism's plots of the nominal run. */
    public List<Plot> plots(double target) {
        SampleBatch batch = nominalBatch(target);
        PlotRecorder sketch = batch.startSketch();
        batch.evaluate(1, target);
        return sketch.plots();
    }

    public double nominalMargin(double target) {
        return place == null
                ? nominalBatch(target).evaluateMargin(1, target)[0]
                : Arrays.stream(nominalAt(site().rows(), false)
                                .evaluateMargin(site().rows().size(), target))
                        .min()
                        .orElseThrow();
    }

    private SampleBatch nominalBatch(double target) {
        SampleBatch batch = new SampleBatch(this, 1, SampleBatch.Kind.NOMINAL, -1);
        batch.rows()[0] = worstRow(target);
        return atNominalValues(batch);
    }

    /** A sample at each site with every variable at its nominal value, yet to be evaluated. */
    public SampleBatch nominalAt(List<double[]> rows, boolean explains) {
        SampleBatch batch = new SampleBatch(
                this, rows.size(), explains ? SampleBatch.Kind.EXPLAINED : SampleBatch.Kind.CENTRAL, -1);
        Arrays.setAll(batch.rows(), rows::get);
        return atNominalValues(batch);
    }

    private SampleBatch atNominalValues(SampleBatch batch) {
        for (int k = 0; k < draws.size(); k++) {
            Arrays.fill(batch.variables()[k], draws.get(k).nominal());
        }
        return batch;
    }

    /** What the results give to the mechanism at this model's site, nominally. */
    public Map<String, Figure> nodalInputs() {
        SampleBatch batch = nominal(preparation.target());
        Map<String, Figure> inputs = new LinkedHashMap<>();
        for (BoundColumn column : columns) {
            if (column.operand() instanceof Operand.Nodal nodal
                    && nodal.terms().stream().noneMatch(term -> term.slot() >= Row.WEIGHTS && term.slot() < Row.HEAD)) {
                inputs.put(nodal.name(), new Figure(batch.values(column)[0], column.measure()));
            }
        }
        return inputs;
    }

    /** Whether a sample can fail by anything but its life. */
    public boolean hasLimit() {
        return preparation.givenOutputs().stream()
                .anyMatch(output -> output.limit().isPresent());
    }

    /** The nominal value of one of the material's inputs, if the mechanism reads it. */
    public OptionalDouble nominalOf(Input input) {
        return columns.stream()
                .filter(column ->
                        column.source() == input.source() && column.label().equals(input.key()))
                .mapToDouble(BoundColumn::nominal)
                .min();
    }

    /** Whether its limits alone can accept a part. */
    public boolean isJudgedByLimits() {
        return preparation.isJudgedByLimits();
    }

    /** What stands in for an impossible value of a column. */
    double standIn(BoundColumn column) {
        return preparation.nominals()[column.index()];
    }

    /** With the measures and limits that they have in this assessment. */
    public List<Output> outputs() {
        return outputs;
    }

    /** Where each random variable is written; for one that is random by default, its key. */
    public List<String> variablePaths() {
        return IntStream.range(0, draws.size())
                .mapToObj(k -> draws.get(k).origin().eResource() == null
                        ? labels.get(k)
                        : Keys.pathOf(draws.get(k).origin()).toString())
                .toList();
    }

    public List<Operand.Draw> draws() {
        return draws;
    }

    public Correlations correlations() {
        return correlations;
    }

    Catalogue.Entry entry() {
        return entry;
    }

    /** Of those that are planned, in the measure of the life. */
    public List<Double> inspectionTimes() {
        return service.inspections().plannedTimes();
    }

    @Override
    public List<Double> breaks() {
        return inspectionTimes();
    }

    public int inspectionCount() {
        return inspectionTimes().size();
    }

    public Service service() {
        return service;
    }

    Kernel kernel() {
        return kernel;
    }

    public List<BoundColumn> columns() {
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
