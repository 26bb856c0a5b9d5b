package org.perdure.study.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Output;
import org.perdure.api.Table;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.units.Measure;
import org.perdure.study.evaluation.CrackWatch.Indication;
import org.perdure.study.request.MeasuredCrack;
import org.perdure.study.request.ScheduledInspection;

/**
 * What the inspections make of the cracks of one batch. A record weighs a sample by 1 − POD for a miss, and by POD
 * times the density of the measured size for a find. For each method the products are those of a crack that does not
 * hide from it, and are mixed with the hidden share at the end.
 */
final class InspectionLedger {
    private static final Output DEPTH = Output.of("depth", Measure.LENGTH, "size of the crack");
    private static final Output DETECTION = Output.of("detection", Measure.NUMBER, "chance that it is found");
    /** Stands for a z that no draw reaches. */
    private static final double CERTAIN = 40;
    /** In metres: gives the size of a crack that could not have been missed a scale like a margin's. */
    private static final double USUAL_SIZE = 1e-3;

    private static final Diagnostic BURIED = Diagnostic.caution(
            "reach-not-stated",
            "The crack is buried at an inspection that does not state its reach, so it is not found; write 'reach: volume' or 'reach: surface'.");

    /** Which planned inspections count: all, those before the target, or those that come before the part runs on. */
    private enum Up {
        TO_END,
        TO_TARGET,
        TO_AGE
    }

    private final List<ScheduledInspection> visits;
    private final BoundColumn luck;
    private final double age;
    private final KernelBatch batch;
    private final List<ScheduledInspection.Method> methods;
    private final int[] methodOf;
    /** By method, the logarithm of the share of cracks that hide from it, as far as its finds allow. */
    private final double[] logHidden;

    private final List<MeasuredCrack> measurements;
    /** By method and sample. */
    private final double[][] logLikelihoods;
    /** By {@link Up}, method and sample. */
    private final double[][][] missed;

    private final int[] measured;
    private final double[] shortfalls;
    private final BitSet retired = new BitSet();
    private final Table table;
    private double target;

    InspectionLedger(Inspections inspections, double age, KernelBatch batch, int capacity) {
        visits = inspections.visits();
        luck = inspections.luck();
        this.age = age;
        this.batch = batch;
        methods = visits.stream().map(ScheduledInspection::method).distinct().toList();
        methodOf = visits.stream()
                .mapToInt(visit -> methods.indexOf(visit.method()))
                .toArray();
        logHidden = methods.stream()
                .mapToDouble(method -> Math.log(
                        inspections.measurements().stream()
                                        .anyMatch(visit -> visit.method().equals(method))
                                ? 0
                                : method.hiddenShare()))
                .toArray();
        measurements =
                visits.stream().flatMap(visit -> visit.measured().stream()).toList();
        logLikelihoods = new double[methods.size()][capacity];
        missed = new double[Up.values().length][methods.size()][capacity];
        measured = new int[visits.isEmpty() ? 0 : capacity];
        shortfalls = new double[measured.length];
        table = Table.of(
                "inspections",
                "the nominal crack at each inspection",
                Output.life(inspections.lifeMeasure(), "when"),
                DEPTH,
                DETECTION);
    }

    void clear(double targetLife) {
        target = targetLife;
        retired.clear();
        Stream.of(logLikelihoods).forEach(each -> Arrays.fill(each, 0));
        Stream.of(missed).flatMap(Stream::of).forEach(each -> Arrays.fill(each, 1));
        Arrays.fill(measured, 0);
        Arrays.fill(shortfalls, 0);
    }

    /** Enters the inspections whose times pass a test. */
    CrackWatch watch(DoublePredicate when) {
        int[] chosen = IntStream.range(0, visits.size())
                .filter(k -> when.test(visits.get(k).time()))
                .toArray();
        double[] lives =
                Arrays.stream(chosen).mapToDouble(k -> visits.get(k).time()).toArray();
        return new CrackWatch() {
            @Override
            public double[] lives() {
                return lives;
            }

            @Override
            public void see(int sample, int moment, Indication crack) {
                enter(sample, chosen[moment], crack);
            }
        };
    }

    private void enter(int sample, int index, Indication crack) {
        ScheduledInspection visit = visits.get(index);
        double size = visit.detection().byArea() ? crack.area() : crack.depth();
        // A crack that was measured was within reach, unless the inspection says otherwise.
        boolean unstated = visit.reach() == ScheduledInspection.Reach.UNSTATED;
        boolean reached = !crack.buried()
                || visit.reach() == ScheduledInspection.Reach.VOLUME
                || unstated && visit.measured().isPresent();
        if (!reached && unstated) {
            batch.sampleDiagnostics().add(sample, BURIED);
        }
        double chance = size > 0 && reached ? visit.detection().missed().applyAsDouble(size) : 1;
        if (visit.isRecord()) {
            weigh(sample, index, crack, chance);
        } else {
            double stays = chance + (1 - chance) * (1 - chanceOfRetirement(visit, crack.depth()));
            missed[Up.TO_END.ordinal()][methodOf[index]][sample] *= stays;
            missed[Up.TO_TARGET.ordinal()][methodOf[index]][sample] *= visit.time() < target ? stays : 1;
            missed[Up.TO_AGE.ordinal()][methodOf[index]][sample] *= visit.time() <= age ? stays : 1;
        }
        if (batch.isNominal()) {
            batch.row(table, visit.name(), visit.time(), crack.depth(), 1 - chance);
        }
    }

    /** Of a crack that is seen. It is sized as well as the last one was; one that is known already stays if no limit is set. */
    private double chanceOfRetirement(ScheduledInspection visit, double depth) {
        if (visit.monitored() == 0) {
            return measurements.isEmpty() ? 1 : 0;
        }
        MeasuredCrack last = measurements.isEmpty() ? null : measurements.get(measurements.size() - 1);
        return last == null || last.isArea()
                ? depth > visit.monitored() ? 1 : 0
                : StandardNormal.cdf(
                        -new MeasuredCrack(visit.monitored(), false, last.error(), last.isLogarithmic()).score(depth));
    }

    private void weigh(int sample, int index, Indication crack, double chanceOfMiss) {
        MeasuredCrack found = visits.get(index).measured().orElse(null);
        double log = Math.log(chanceOfMiss);
        double shortfall = Math.log1p(crack.depth() / USUAL_SIZE);
        if (found != null) {
            double size = found.isArea() ? crack.area() : crack.depth();
            log = Math.log1p(-chanceOfMiss) - Math.pow(found.score(size), 2) / 2;
            shortfall = Math.log1p(found.size() / size);
            measured[sample]++;
        }
        logLikelihoods[methodOf[index]][sample] += log;
        if (log == Double.NEGATIVE_INFINITY) {
            shortfalls[sample] = Math.max(shortfalls[sample], shortfall);
        }
    }

    /** Of all records. */
    double logLikelihood(int sample) {
        double sum = visits.isEmpty() || measured[sample] == measurements.size() ? 0 : Double.NEGATIVE_INFINITY;
        for (int method = 0; method < methods.size(); method++) {
            double open = logOpen(method, sample);
            sum += logHidden[method] == Double.NEGATIVE_INFINITY
                    ? open
                    : Math.log(Math.exp(open) + Math.exp(logHidden[method]));
        }
        return sum;
    }

    /** The chance that the crack does not hide from a method, and gives its records. */
    private double logOpen(int method, int sample) {
        return Math.log1p(-methods.get(method).hiddenShare()) + logLikelihoods[method][sample];
    }

    /** How far a crack is from one that the records allow. */
    double shortfall(int sample) {
        return visits.isEmpty() ? 0 : shortfalls[sample];
    }

    /** The chance to stay in service, given the records. */
    private double stays(Up to, int sample) {
        double product = 1;
        for (int method = 0; method < methods.size(); method++) {
            double hidden = logHidden[method] == Double.NEGATIVE_INFINITY
                    ? 0
                    : 1 / (1 + Math.exp(logOpen(method, sample) - logHidden[method]));
            double open = missed[to.ordinal()][method][sample];
            product *= open + hidden * (1 - open);
        }
        return product;
    }

    /** A part that is retired never fails. One that fails whatever its life is saved only before it runs on. */
    void retire(double[] endurance) {
        for (int i = 0; luck != null && i < batch.size(); i++) {
            double chance = stays(endurance[i] > 0 && endurance[i] >= batch.lives()[i] ? Up.TO_END : Up.TO_AGE, i);
            if (chance < 1 && !batch.isImpossible(i) && StandardNormal.cdf(batch.values(luck)[i]) >= chance) {
                endurance[i] = Double.POSITIVE_INFINITY;
                retired.set(i);
            }
        }
    }

    boolean isRetiredByTarget(int sample) {
        return retired.get(sample)
                && stays(Up.TO_TARGET, sample) < 1
                && StandardNormal.cdf(batch.values(luck)[sample]) >= stays(Up.TO_TARGET, sample);
    }

    /**
     * To fail, a part must both break and stay in service. Where nothing else is random, a survivor's margin is tilted,
     * since no search can rule out failure on a level one.
     */
    void widen(double[] margin, boolean alone) {
        for (int i = 0; luck != null && i < batch.size(); i++) {
            double z = batch.values(luck)[i];
            if (alone && margin[i] > 0) {
                margin[i] = Math.min(margin[i], CERTAIN) * Math.exp(z / CERTAIN);
            }
            double chance = stays(Up.TO_TARGET, i);
            if (chance < 1) {
                margin[i] = Math.max(margin[i], z - Math.max(StandardNormal.quantile(chance), -CERTAIN));
            }
        }
    }
}
