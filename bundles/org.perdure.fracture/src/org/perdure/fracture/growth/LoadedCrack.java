package org.perdure.fracture.growth;

import org.perdure.api.Column;
import org.perdure.api.Samples;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Term;
import org.perdure.fracture.internal.crack.Load;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;

/**
 * The cracks of some samples in one load case. They follow the integrator, so each call answers for their present size.
 * The samples are a selection from the batch, and each has a <em>lane</em>: its place in the arrays here.
 */
public final class LoadedCrack {
    private final StressIntensities gauge;
    private final SampleSelection view;
    private final int loadCase;
    private final Load given;
    private Load load;

    /** Room for a scaled load; null until one is asked for. */
    private Load room;

    LoadedCrack(StressIntensities gauge, int loadCase) {
        this.gauge = gauge;
        this.loadCase = loadCase;
        view = gauge.view();
        given = gauge.load(loadCase);
        load = given;
    }

    /** {@return the inputs, by lane} */
    public Samples samples() {
        return view;
    }

    /**
     * Finds a lane's sample.
     *
     * @param lane the lane
     * @return its place in the whole batch
     */
    public int sample(int lane) {
        return view.sample(lane);
    }

    /** {@return the place among the {@linkplain Crack#loadCases load cases}} */
    public int loadCase() {
        return loadCase;
    }

    /**
     * Sets the primary loads to a multiple of the load case's own. The secondary stresses stay as they are.
     *
     * @param factor the factor in each lane
     * @param torqueOnly whether all loads but the torque stay as they are too
     */
    public void scale(double[] factor, boolean torqueOnly) {
        if (room == null) {
            room = given.withPrimary(view.scratch(), view.scratch(), view.scratch());
        }
        Loops.product(given.stress(), factor, room.stress(), view.size());
        if (given.share() != null) {
            Loops.product(given.share(), factor, room.share(), view.size());
            Loops.product(given.twist(), factor, room.twist(), view.size());
        }
        load = torqueOnly ? given.withPrimary(given.stress(), given.share(), room.twist()) : room;
    }

    /**
     * Gives the greatest K along the front. Under a torque, K is Richard's equivalent of modes I and III.
     *
     * @param result receives it
     */
    public void greatestIntensity(double[] result) {
        gauge.greatest(load, result);
    }

    /** {@return how many points of the front are assessed} */
    public int points() {
        return gauge.points().length;
    }

    /**
     * Gives K under all loads.
     *
     * @param point a point of the front, from 0
     * @param result receives it
     */
    public void intensity(int point, double[] result) {
        gauge.points()[point].total(load, result);
    }

    /**
     * Gives K under the primary loads alone.
     *
     * @param point a point of the front, from 0
     * @param result receives it
     */
    public void primaryIntensity(int point, double[] result) {
        gauge.points()[point].ofPrimary(load, result);
    }

    /**
     * Gives K under a unit of the primary stress.
     *
     * @param point a point of the front, from 0
     * @return values that must not be changed
     */
    public double[] intensityPerStress(int point) {
        return gauge.points()[point].perStress(load);
    }

    /**
     * Tells how much of its section each crack has used.
     *
     * @param result receives a ratio that is 1 at the section's end
     */
    public void extent(double[] result) {
        gauge.extent(result);
    }

    /**
     * Gives the torque.
     *
     * @param lane the lane
     * @return its magnitude; NaN if the location has none
     */
    public double torque(int lane) {
        Column full = gauge.crack().stresses().others().get(Term.TORQUE);
        return full == null ? Double.NaN : Math.abs(load.twist()[lane] * view.values(full)[lane]);
    }

    /**
     * Gives the length of front to which a toughness from a correlation is scaled.
     *
     * @param lane the lane
     * @return that length; NaN if the material needs none, or it is not known
     */
    public double frontLength(int lane) {
        double[] length = view.filled(Double.NaN);
        gauge.crack().frontLength().ifPresent(front -> front.measure(gauge, length));
        return length[lane];
    }

    StressIntensities gauge() {
        return gauge;
    }

    Load load() {
        return load;
    }
}
