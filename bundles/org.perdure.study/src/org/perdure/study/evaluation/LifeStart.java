package org.perdure.study.evaluation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.montecarlo.Trials;

/** The life that each sample of a batch has behind it when the mechanism's own begins. */
final class LifeStart {
    /** Above the logarithm of any ratio of lives. */
    private static final double ENDLESS = 100;

    private final Service service;
    private final double[] starts;
    /** Null unless an earlier assessment is drawn with this one. */
    private final Trials earlier;
    /** Null unless its nominal life serves. */
    private final SampleBatch nominal;

    private final int[] places;
    private double[] earlierMargins;

    LifeStart(BoundModel model, int capacity, boolean isRandom) {
        service = model.service();
        starts = new double[capacity];
        Optional<BoundModel> before = service.earlier().map(Service.Earlier::model);
        earlier = before.filter(any -> isRandom)
                .map(each -> each.newTrials(capacity))
                .orElse(null);
        places = before.stream()
                .flatMap(each -> each.draws().stream())
                .mapToInt(model::indexOf)
                .toArray();
        Arrays.fill(starts, service.pastService().map(Service.PastService::end).orElse(0.0));
        nominal = before.filter(any -> !isRandom)
                .map(each -> each.nominal(each.preparation().target()))
                .orElse(null);
        if (nominal != null) {
            Arrays.fill(
                    starts,
                    service.earlier().orElseThrow().factor()
                            * nominal.output(before.orElseThrow().lifeIndex())[0]);
        }
    }

    boolean exists() {
        return service.earlier().isPresent() || service.pastService().isPresent();
    }

    boolean varies() {
        return earlier != null;
    }

    double of(int sample) {
        return starts[sample];
    }

    /** Runs the earlier assessment on the same draws. */
    void update(double[][] variables, int size, double target, SampleDiagnostics diagnostics) {
        if (nominal != null) {
            nominal.diagnostics()
                    .keySet()
                    .forEach(each -> IntStream.range(0, size).forEach(i -> diagnostics.add(i, each)));
        }
        if (earlier == null) {
            return;
        }
        Service.Earlier before = service.earlier().orElseThrow();
        for (int k = 0; k < places.length; k++) {
            System.arraycopy(variables[places[k]], 0, earlier.variables()[k], 0, size);
        }
        earlierMargins = earlier.evaluateMargin(size, Math.max(target / before.factor(), Trials.NO_TARGET));
        double[] lives = earlier.output(before.model().lifeIndex());
        for (int i = 0; i < size; i++) {
            starts[i] = before.factor() * lives[i];
        }
        earlier.diagnostics()
                .forEach((diagnostic, samples) -> samples.stream().forEach(i -> diagnostics.add(i, diagnostic)));
    }

    /** Counts the lives from new. One that a past service has used up ended within it. */
    void addTo(KernelBatch batch) {
        double[] used =
                service.pastService().map(past -> batch.output(past.used())).orElse(null);
        for (int i = 0; i < batch.size(); i++) {
            if (!batch.isImpossible(i)) {
                boolean failsAtOnce = batch.endurance()[i] < batch.lives()[i];
                batch.lives()[i] = used != null && used[i] > 1 ? starts[i] / used[i] : starts[i] + batch.lives()[i];
                batch.endurance()[i] = failsAtOnce
                        ? Math.min(starts[i], used == null ? Double.POSITIVE_INFINITY : 0)
                        : batch.lives()[i];
            }
        }
    }

    /** The mechanism's own margin holds only for a target that it can see. An endless life is led by that of either part. */
    void compose(double[] margin, double[] lives, double target, int size) {
        for (int i = 0; i < size; i++) {
            if (varies() || target <= starts[i]) {
                margin[i] = Double.isFinite(lives[i])
                        ? Math.log(lives[i]) - Math.log(target)
                        : ENDLESS + Math.max(margin[i], varies() ? earlierMargins[i] : 0);
            }
        }
    }
}
