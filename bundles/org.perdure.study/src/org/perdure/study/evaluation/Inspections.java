package org.perdure.study.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.api.Table;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.units.Measure;
import org.perdure.study.request.ScheduledInspection;

/**
 * An assessment's inspections. They are independent, so one standard normal variable z serves them all: a crack is
 * found once the product of its chances to be missed falls to Φ(z).
 */
public record Inspections(List<ScheduledInspection> visits, BoundColumn luck, Measure lifeMeasure) {
    public static final Input LUCK = Input.number(Source.ASSESSMENT, "chance_of_detection", Measure.NUMBER, "z")
            .byDefault("{distribution: normal, mean: 0, sd: 1}");
    public static final Inspections NONE = new Inspections(List.of(), null, Measure.MISSIONS);

    private static final Output DEPTH = Output.of("depth", Measure.LENGTH, "size of the crack");
    private static final Output DETECTION = Output.of("detection", Measure.NUMBER, "chance that it is found");
    /** Stands for a z that no draw reaches. */
    private static final double CERTAIN = 40;

    private static final Diagnostic BURIED = Diagnostic.caution(
            "reach-not-stated",
            "The crack is buried at an inspection that does not state its reach, so it is not found; write 'reach: volume' or 'reach: surface'.");

    /** A crack as an inspection meets it. */
    record Indication(double depth, double area, boolean buried) {}

    /** What became of the cracks of one batch. */
    final class Ledger {
        private final double[] times =
                visits.stream().mapToDouble(ScheduledInspection::time).toArray();
        private final double[] missed;
        private final double[] missedByTarget;
        private final double[] missedAtStart;
        private final BitSet retired = new BitSet();
        private final Table table = Table.of(
                "inspections", "the crack at each inspection", Output.life(lifeMeasure, "when"), DEPTH, DETECTION);

        Ledger(int capacity) {
            missed = new double[visits.isEmpty() ? 0 : capacity];
            missedByTarget = missed.clone();
            missedAtStart = missed.clone();
        }

        double[] times() {
            return times;
        }

        void clear() {
            retired.clear();
            Arrays.fill(missed, 1);
            Arrays.fill(missedByTarget, 1);
            Arrays.fill(missedAtStart, 1);
        }

        void enter(Batch batch, int sample, int index, Indication crack) {
            ScheduledInspection visit = visits.get(index);
            double size = visit.detection().byArea() ? crack.area() : crack.depth();
            if (crack.buried() && visit.reach() == ScheduledInspection.Reach.UNSTATED) {
                batch.warn(sample, BURIED);
            }
            double chance = size > 0 && (!crack.buried() || visit.reach() == ScheduledInspection.Reach.VOLUME)
                    ? visit.detection().missed().applyAsDouble(size)
                    : 1;
            missed[sample] *= chance;
            missedByTarget[sample] *= visit.time() < batch.targetLife() ? chance : 1;
            missedAtStart[sample] *= visit.time() == 0 ? chance : 1;
            if (batch.isNominal()) {
                batch.row(table, visit.name(), visit.time(), crack.depth(), 1 - chance);
            }
        }

        /** A part that is found cracked is retired, and so never fails. */
        void retire(Batch batch, double[] endurance, BitSet impossible) {
            for (int i = 0; i < Math.min(batch.size(), missed.length); i++) {
                double chance = endurance[i] > 0 ? missed[i] : missedAtStart[i];
                if (chance < 1 && !impossible.get(i) && StandardNormal.cdf(batch.values(luck)[i]) >= chance) {
                    endurance[i] = Double.POSITIVE_INFINITY;
                    retired.set(i);
                }
            }
        }

        boolean isRetiredByTarget(Batch batch, int sample) {
            return retired.get(sample)
                    && missedByTarget[sample] < 1
                    && StandardNormal.cdf(batch.values(luck)[sample]) >= missedByTarget[sample];
        }

        /**
         * To fail, a part must both break and be missed. Where nothing else is random, a survivor's margin is tilted,
         * since no search can rule out failure on a level one.
         */
        void widen(Batch batch, double[] margin, boolean alone) {
            for (int i = 0; alone && i < batch.size(); i++) {
                if (margin[i] > 0) {
                    margin[i] = Math.min(margin[i], CERTAIN) * Math.exp(batch.values(luck)[i] / CERTAIN);
                }
            }
            for (int i = 0; i < Math.min(batch.size(), missed.length); i++) {
                if (missedByTarget[i] < 1) {
                    double needed = Math.max(StandardNormal.quantile(missedByTarget[i]), -CERTAIN);
                    margin[i] = Math.max(margin[i], batch.values(luck)[i] - needed);
                }
            }
        }
    }
}
