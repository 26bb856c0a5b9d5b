package org.perdure.damage.creep;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.batch.Loops;
import org.perdure.loads.history.ChannelPoints;
import org.perdure.loads.history.Hold;
import org.perdure.loads.history.LoadPath;

/**
 * The mean rate of creep while the load changes: on a ramp between two steps, or through a mission's channels. Most of
 * such a way is far from the tests and harmless, so only its worst moment is held against them, and only if it does a
 * notable share of the damage.
 */
final class PassingCreep {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(10, 0, 1);

    /** With more points than this, each stands for its own stretch of time, and nothing is read between them. */
    private static final int FEW_POINTS = 300;

    private static final double NOTABLE = 0.1;

    private final LoadPath path;
    private final Function<LoadPath, CreepRates> ratesOf;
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

    PassingCreep(LoadPath path, CreepRates rates, Function<LoadPath, CreepRates> ratesOf) {
        this.path = path;
        this.ratesOf = ratesOf;
        batch = path.batch();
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
        if (ofLocation != null) {
            System.arraycopy(batch.values(ofLocation), 0, temperature, 0, size);
        }
        if (points.size() <= FEW_POINTS) {
            for (int from = 0; from < points.size() - 1; from++) {
                double weight = (points.time(from + 1) - points.time(from)) / points.time(points.size() - 1);
                for (int node = 0; weight > 0 && node < GAUSS.getNumberOfPoints(); node++) {
                    double share = GAUSS.getPoint(node);
                    heat(ofLocation, (1 - share) * points.temperature(from) + share * points.temperature(from + 1));
                    add(points.instant(from), points.instant(from + 1), share, weight * GAUSS.getWeight(node), scatter);
                }
            }
        } else if (!batch.isNominal() && points.size() > ChannelPoints.PICKED) {
            addPicked(points, ofLocation, scatter);
        } else {
            for (int point = 0; point < points.size(); point++) {
                heat(ofLocation, points.temperature(point));
                add(points.instant(point), points.instant(point), 0, points.share(point), scatter);
            }
        }
        Loops.addProduct(rate, time, damage, size);
    }

    private void addPicked(ChannelPoints points, Column ofLocation, Column scatter) {
        List<ChannelPoints.Picks> picks = IntStream.range(0, size)
                .mapToObj(i -> points.pick(path, i, ofLocation, place -> nominalRates(place, points, ofLocation)))
                .toList();
        int[] instants = new int[size];
        double[] weights = new double[size];
        for (int k = 0; k < ChannelPoints.PICKED; k++) {
            for (int i = 0; i < size; i++) {
                int point = picks.get(i).points()[k];
                instants[i] = points.instant(point);
                weights[i] = picks.get(i).weights()[k];
                temperature[i] = ofLocation == null ? points.temperature(point) : temperature[i];
            }
            rates.passing(instants, temperature, scatter);
            Loops.addProduct(weights, rates.rate(), rate, size);
            Loops.addProduct(weights, rates.doubt(), doubt, size);
            keepWorst();
        }
    }

    private double[] nominalRates(LoadPath place, ChannelPoints points, Column ofLocation) {
        CreepRates own = ratesOf.apply(place);
        double[] heat = {ofLocation == null ? 0 : place.batch().values(ofLocation)[0]};
        double[] all = new double[points.size()];
        for (int point = 0; point < all.length; point++) {
            heat[0] = ofLocation == null ? points.temperature(point) : heat[0];
            own.passing(points.instant(point), points.instant(point), 0, heat, null);
            all[point] = own.rate()[0];
        }
        return all;
    }

    private void heat(Column ofLocation, double ofChannel) {
        if (ofLocation == null) {
            Arrays.fill(temperature, 0, size, ofChannel);
        }
    }

    private void clear() {
        Arrays.fill(rate, 0, size, 0);
        Arrays.fill(doubt, 0, size, 0);
    }

    private void add(int from, int to, double share, double weight, Column scatter) {
        rates.passing(from, to, share, temperature, scatter);
        Loops.addMultiple(weight, rates.rate(), rate, size);
        Loops.addMultiple(weight, rates.doubt(), doubt, size);
        keepWorst();
    }

    private void keepWorst() {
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
