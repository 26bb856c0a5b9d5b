package org.perdure.study.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.montecarlo.Trials;
import org.perdure.study.reading.Figure;
import org.perdure.study.request.ScheduledInspection;

/**
 * One thread's samples, as {@link Trials} for the job service. It holds each against the part's past, under the loads
 * that it has met, and then against its future, under all.
 */
public final class SampleBatch implements Trials {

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
    private final Service service;
    private final Kind kind;
    private final KernelBatch batch;
    private final InspectionLedger ledger;
    private final boolean hasEvidence;
    private final CrackWatch past;
    private final CrackWatch future;
    private final CrackWatch always;
    private final double[] logLikelihoods;
    private final double[] shortfalls;
    /** The life of the first record of a crack; endless if there is none. */
    private final double firstFind;

    SampleBatch(BoundModel model, int capacity, Kind kind, int mode) {
        this.model = model;
        this.kind = kind;
        service = model.service();
        batch = new KernelBatch(model, capacity, kind, mode);
        ledger = new InspectionLedger(service.inspections(), service.age(), batch, capacity);
        hasEvidence = kind == Kind.RANDOM && service.evidence().isPresent();
        past = ledger.watch(life -> life <= service.age());
        future = ledger.watch(life -> life > service.age());
        always = ledger.watch(life -> true);
        logLikelihoods = new double[hasEvidence ? capacity : 0];
        shortfalls = logLikelihoods.clone();
        firstFind = service.inspections().measurements().stream()
                .mapToDouble(ScheduledInspection::time)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public double[][] variables() {
        return batch.columns().variables();
    }

    /** The constants of each sample, where the model reads any from a row. */
    public double[][] rows() {
        return batch.columns().rows();
    }

    @Override
    public void evaluate(int count) {
        evaluate(count, model.preparation().target());
    }

    void evaluate(int count, double target) {
        run(count, target, Double.POSITIVE_INFINITY, false);
    }

    @Override
    public void evaluateUpTo(int count, double life) {
        run(count, model.preparation().target(), Math.max(life, service.age()), false);
    }

    @Override
    public double[] evaluateMargin(int count, double target) {
        return evaluateMargin(count, target, Double.POSITIVE_INFINITY);
    }

    /** A sample that outlasts the horizon may get too small a margin, though not below zero. */
    public double[] evaluateMargin(int count, double target, double horizon) {
        double[] margin = run(count, target, Math.max(horizon, service.age()), true);
        if (kind == Kind.RANDOM) {
            ledger.widen(margin, model.drawsOnlyDetection());
        }
        DefaultMargin.reconcile(margin, endurance(), target, batch.mode() >= 0, count);
        return margin;
    }

    /** With no overspeed, the past is the first part of the one pass. */
    private double[] run(int count, double target, double horizon, boolean wantsMargin) {
        begin(count, target);
        boolean apart = hasEvidence && batch.columns().hasOverspeed();
        if (apart) {
            weighPast(false);
        }
        double[] margin = batch.run(new KernelBatch.Pass(target, horizon, wantsMargin, true, apart ? future : always));
        if (hasEvidence && !apart) {
            requireLife(service.age(), null);
            weighRecords();
        }
        if (kind == Kind.RANDOM) {
            ledger.retire(endurance());
        }
        return margin;
    }

    private void begin(int count, double target) {
        batch.load(count, target);
        ledger.clear(target);
        Arrays.fill(logLikelihoods, 0);
        Arrays.fill(shortfalls, 0);
    }

    @Override
    public double[] evaluateShortfall(int count) {
        begin(count, Math.max(service.age(), NO_TARGET));
        weighPast(true);
        return shortfalls;
    }

    private void weighPast(boolean wantsShortfall) {
        for (Service.Proof proof : service.proofs()) {
            pass(proof.overspeed(), Math.max(proof.life(), NO_TARGET), wantsShortfall, CrackWatch.NONE);
        }
        pass(0, service.age(), wantsShortfall, past);
        weighRecords();
    }

    private void pass(double overspeed, double life, boolean wantsShortfall, CrackWatch watch) {
        double target = Math.max(life, NO_TARGET);
        double[] margin = batch.columns()
                .atOverspeed(
                        overspeed, () -> batch.run(new KernelBatch.Pass(target, target, wantsShortfall, false, watch)));
        requireLife(life, wantsShortfall ? margin : null);
    }

    /** Service proves the life alone, and no required reserve. The margin may be null. */
    private void requireLife(double life, double[] margin) {
        for (int i = 0; i < batch.size(); i++) {
            if (batch.lives()[i] < life) {
                logLikelihoods[i] = Double.NEGATIVE_INFINITY;
                shortfalls[i] = margin != null && margin[i] < 0 ? Math.max(shortfalls[i], -margin[i]) : shortfalls[i];
            }
        }
    }

    private void weighRecords() {
        for (int i = 0; i < batch.size(); i++) {
            logLikelihoods[i] += ledger.logLikelihood(i);
            // A crack that was measured must have begun.
            double late = Math.log(batch.start(i) / firstFind);
            shortfalls[i] = Math.max(Math.max(shortfalls[i], ledger.shortfall(i)), late > 0 ? late : 0);
        }
    }

    /** Tells a watch of each crack of a part that is never inspected. */
    public void follow(int count, CrackWatch watch) {
        begin(count, model.preparation().target());
        batch.columns()
                .atOverspeed(
                        0,
                        () -> batch.run(new KernelBatch.Pass(
                                model.preparation().target(), Double.POSITIVE_INFINITY, false, false, watch)));
    }

    @Override
    public double[] logLikelihoods() {
        return logLikelihoods;
    }

    @Override
    public void skipDetails() {
        batch.skipDetails();
    }

    @Override
    public void onlyGuide() {
        batch.skipDetails();
        roughen();
    }

    public PlotRecorder startSketch() {
        return batch.startSketch();
    }

    @Override
    public double[] endurance() {
        return batch.endurance();
    }

    @Override
    public Map<Diagnostic, BitSet> diagnostics() {
        return batch.sampleDiagnostics().marked();
    }

    /** After its margin was evaluated. */
    boolean isRetiredByTarget(int sample) {
        return ledger.isRetiredByTarget(sample);
    }

    /** The outputs of a nominal run, in their declared order. */
    public Map<Output, Figure> figures() {
        return batch.outputs().figures();
    }

    public List<ResultTable> tables() {
        return batch.tables();
    }

    /** What ended a sample's life, if the batch explains. */
    public Optional<String> cause(int sample) {
        return batch.cause(sample);
    }

    /** The load that governs it, likewise. */
    public Optional<String> load(int sample) {
        return batch.governingLoad(sample);
    }

    @Override
    public double[] output(int index) {
        return batch.outputs().of(index);
    }

    public double[] values(Column column) {
        return batch.values(column);
    }

    /** The life that a sample has behind it when the mechanism's own begins. */
    public double start(int sample) {
        return batch.start(sample);
    }

    /** From now on a life may be off by a few per cent. */
    public void roughen() {
        batch.roughen();
    }
}
