package org.perdure.damage.creep;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.batch.Loops;
import org.perdure.loads.history.ChannelPoints;
import org.perdure.loads.history.Hold;

/**
 * The mean rate of creep while the load changes: on a ramp between two steps, or through a mission's channels. Most of
 * such a way is far from the tests and harmless, so only its worst moment is held against them, and only if it does a
 * notable share of the damage.
 */
final class PassingCreep {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6, 0, 1);

    /** Random samples read longer channels at evenly spaced points. */
    private static final int MOST_SAMPLED = 2000;

    private static final double NOTABLE = 0.1;

    private final Batch batch;
    private final int size;
    private final CreepRates rates;
    private final double[] temperature;
    private final double[] rate;
    private final double[] doubt;
    private final double[] damage;

    // At the moment of the greatest rate so far.
    private final double[] worstRate;
    private final double[] worstStress;
    private final double[] worstTemperature;
    private final double[] worstParameter;

    PassingCreep(Batch batch, CreepRates rates) {
        this.batch = batch;
        this.rates = rates;
        size = batch.size();
        temperature = batch.scratch();
        rate = batch.scratch();
        doubt = batch.scratch();
        damage = batch.filled(0);
        worstRate = batch.filled(-1);
        worstStress = batch.filled(0);
        worstTemperature = batch.scratch();
        worstParameter = batch.filled(Double.POSITIVE_INFINITY);
    }

    double[] rate() {
        return rate;
    }

    double[] doubt() {
        return doubt;
    }

    double[] worstStress() {
        return worstStress;
    }

    double[] worstParameter() {
        return worstParameter;
    }

    /** The stress and the temperature go straight from one end to the other. The time is that of all such ramps in a mission. */
    void ramp(Hold ramp, double[] atStart, double[] atEnd, Column scatter, double[] time) {
        clear();
        for (int node = 0; node < GAUSS.getNumberOfPoints(); node++) {
            double share = GAUSS.getPoint(node);
            for (int i = 0; i < size; i++) {
                temperature[i] = atStart[i] + share * (atEnd[i] - atStart[i]);
            }
            add(ramp.from(), ramp.to(), share, GAUSS.getWeight(node), scatter);
        }
        Loops.addProduct(rate, time, damage, size);
    }

    /** The last point leads back to the first in no time. The location's temperature serves where there is no channel of it. */
    void channels(ChannelPoints points, Column ofLocation, Column scatter, double[] time) {
        clear();
        int most = batch.isNominal() ? Integer.MAX_VALUE : MOST_SAMPLED;
        int last = points.size() - 1;
        int stride = last / most + 1;
        boolean few = last * GAUSS.getNumberOfPoints() <= MOST_SAMPLED;
        for (int from = 0; from < last; from += stride) {
            double weight = (points.time(Math.min(from + stride, last)) - points.time(from)) / points.time(last);
            int start = Math.min(from + stride / 2, last - 1);
            for (int node = 0; node < (few ? GAUSS.getNumberOfPoints() : 1); node++) {
                // Closely spaced points stand for their own stretch, since a mean of two would cut their peaks.
                double share = few ? GAUSS.getPoint(node) : 0;
                if (ofLocation == null) {
                    Arrays.fill(
                            temperature,
                            0,
                            size,
                            points.temperature(start)
                                    + share * (points.temperature(start + 1) - points.temperature(start)));
                } else {
                    System.arraycopy(batch.values(ofLocation), 0, temperature, 0, size);
                }
                add(
                        points.instant(start),
                        points.instant(few ? start + 1 : start),
                        share,
                        few ? weight * GAUSS.getWeight(node) : weight,
                        scatter);
            }
        }
        Loops.addProduct(rate, time, damage, size);
    }

    private void clear() {
        Arrays.fill(rate, 0, size, 0);
        Arrays.fill(doubt, 0, size, 0);
    }

    private void add(int from, int to, double share, double weight, Column scatter) {
        rates.passing(from, to, share, temperature, scatter);
        Loops.addMultiple(weight, rates.rate(), rate, size);
        Loops.addMultiple(weight, rates.doubt(), doubt, size);
        for (int i = 0; i < size; i++) {
            if (rates.rate()[i] > worstRate[i]) {
                worstRate[i] = rates.rate()[i];
                worstStress[i] = rates.stress()[i];
                worstTemperature[i] = temperature[i];
                worstParameter[i] = rates.parameter()[i];
            }
        }
    }

    /** Marks the samples whose worst moment lies outside the data, and matters beside the mission's whole damage. */
    void check(double[] ofMission) {
        double[] checked = batch.scratch();
        for (int i = 0; i < size; i++) {
            checked[i] = damage[i] > NOTABLE * ofMission[i] ? worstStress[i] : 0;
        }
        rates.check(checked, worstTemperature);
    }
}
