package org.perdure.study.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.Trials;

/** Samples whose sites may have several rows. Each row is evaluated with the sample's own variables, and the worst counts. */
final class SiteTrials implements Trials {
    private final SampleBatch batch;
    private final List<Output> outputs;
    private final double[][] variables;
    private final Site[] sites;
    private final double[] endurance;
    private final double[] margin;
    private final double[] logLikelihoods;
    private final double[][] results;
    private final Map<Diagnostic, BitSet> diagnostics = new HashMap<>();

    /** By lane of the batch, its sample, and whether it is that sample's first row. */
    private final int[] samples;

    private final boolean[] first;

    /** With no site, whoever samples fills in those of each batch. */
    SiteTrials(SampleBatch batch, List<Output> outputs, int capacity, Site site) {
        this.batch = batch;
        this.outputs = outputs;
        variables = new double[batch.variables().length][capacity];
        sites = new Site[capacity];
        Arrays.fill(sites, site);
        endurance = new double[capacity];
        margin = new double[capacity];
        logLikelihoods = new double[capacity];
        results = new double[outputs.size()][];
        samples = new int[capacity];
        first = new boolean[capacity];
    }

    @Override
    public double[][] variables() {
        return variables;
    }

    @Override
    public Site[] sites() {
        return sites;
    }

    @Override
    public void evaluate(int size) {
        run(size, lanes -> {
            batch.evaluate(lanes);
            return null;
        });
    }

    @Override
    public void evaluateUpTo(int size, double life) {
        run(size, lanes -> {
            batch.evaluateUpTo(lanes, life);
            return null;
        });
    }

    @Override
    public double[] evaluateMargin(int size, double target) {
        run(size, lanes -> batch.evaluateMargin(lanes, target));
        return margin;
    }

    /** The margins are the shortfalls' negatives, so that the worst row counts. */
    @Override
    public double[] evaluateShortfall(int size) {
        run(
                size,
                lanes -> Arrays.stream(batch.evaluateShortfall(lanes))
                        .map(shortfall -> -shortfall)
                        .toArray());
        return Arrays.stream(margin).map(least -> -least).toArray();
    }

    @Override
    public double[] logLikelihoods() {
        return logLikelihoods;
    }

    /** The evaluation gives the margins, or null. */
    private void run(int size, IntFunction<double[]> evaluation) {
        diagnostics.clear();
        int lanes = 0;
        for (int i = 0; i < size; i++) {
            List<double[]> rows = sites[i].rows();
            for (int row = 0; row < rows.size(); row++) {
                samples[lanes] = i;
                first[lanes] = row == 0;
                batch.rows()[lanes++] = rows.get(row);
                if (lanes == samples.length || i == size - 1 && row == rows.size() - 1) {
                    evaluateLanes(lanes, evaluation);
                    lanes = 0;
                }
            }
        }
    }

    private void evaluateLanes(int lanes, IntFunction<double[]> evaluation) {
        for (int k = 0; k < variables.length; k++) {
            double[] own = batch.variables()[k];
            for (int lane = 0; lane < lanes; lane++) {
                own[lane] = variables[k][samples[lane]];
            }
        }
        double[] margins = evaluation.apply(lanes);
        boolean[] worse = new boolean[lanes];
        for (int lane = 0; lane < lanes; lane++) {
            int i = samples[lane];
            worse[lane] = first[lane] || batch.endurance()[lane] < endurance[i];
            endurance[i] = worse[lane] ? batch.endurance()[lane] : endurance[i];
            // The records are those of the worst row.
            if (batch.logLikelihoods().length > 0) {
                logLikelihoods[i] = worse[lane] ? batch.logLikelihoods()[lane] : logLikelihoods[i];
            }
            if (margins != null) {
                margin[i] = first[lane] ? margins[lane] : Math.min(margin[i], margins[lane]);
            }
        }
        for (int k = 0; k < results.length; k++) {
            gather(k, worse);
        }
        gatherDiagnostics(worse);
    }

    /** An output with a limit is the least of all rows, and any other is that of the worst. */
    private void gather(int output, boolean[] worse) {
        double[] own = batch.output(output);
        if (own == null) {
            return;
        }
        results[output] = results[output] == null ? new double[samples.length] : results[output];
        double[] all = results[output];
        boolean least = outputs.get(output).limit().isPresent();
        for (int lane = 0; lane < worse.length; lane++) {
            int i = samples[lane];
            all[i] = least && !first[lane] ? Math.min(all[i], own[lane]) : worse[lane] ? own[lane] : all[i];
        }
    }

    /** A sample has the diagnostics of its worst row. */
    private void gatherDiagnostics(boolean[] worse) {
        batch.diagnostics()
                .keySet()
                .forEach(diagnostic -> diagnostics.computeIfAbsent(diagnostic, any -> new BitSet()));
        diagnostics.forEach((diagnostic, marked) -> {
            BitSet lanes = batch.diagnostics().get(diagnostic);
            for (int lane = 0; lane < worse.length; lane++) {
                if (worse[lane]) {
                    marked.set(samples[lane], lanes != null && lanes.get(lane));
                }
            }
        });
        diagnostics.values().removeIf(BitSet::isEmpty);
    }

    @Override
    public double[] endurance() {
        return endurance;
    }

    @Override
    public double[] output(int index) {
        return results[index];
    }

    @Override
    public Map<Diagnostic, BitSet> diagnostics() {
        return diagnostics;
    }

    @Override
    public void skipDetails() {
        batch.skipDetails();
    }

    @Override
    public void onlyGuide() {
        batch.onlyGuide();
    }
}
