package org.perdure.fracture.growth;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.perdure.api.Column;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.crack.Load;
import org.perdure.fracture.internal.crack.SampleSelection;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.fracture.internal.crack.StressProfile;
import org.perdure.numerics.batch.BatchMath;

/** The reference stress of a cracked section under its primary loads. In a plate tension and bending interact; otherwise the loads add. */
public final class ReferenceStress {
    /** In metres. */
    private static final double NO_CRACK = 1e-12;

    private final LoadedCrack crack;
    private final StressIntensities gauge;
    private final SampleSelection view;
    private final Yielding yielding;
    private final boolean net;
    private final boolean uniform;
    private final double[] perStress;
    /** The primary profile over the whole section; null unless the ligament counts and the profile spans it. */
    private final double[] membrane;

    private final double[] bending;
    /** Under the full bending stress, force and torque, where there is one. */
    private final Map<Term, double[]> others = new EnumMap<>(Term.class);

    /** Under a unit of each; null unless the ligament carries them together. */
    private final double[] ofTension;

    private final double[] ofBending;
    private final boolean interacts;

    /** The equivalent stress over that across the crack; null unless the stress is a tensor. */
    private final double[] equivalent;

    /** Under a unit of a level stress. */
    private final double[] level;

    private double[] depth;
    private double[] length;

    /**
     * Starts to follow some cracks.
     *
     * @param crack the cracks, in one load case
     * @param byShape from {@link Crack#yielding}
     * @param net whether the loss of section counts, in place of the stress averaged over the crack
     */
    public ReferenceStress(LoadedCrack crack, List<Yielding> byShape, boolean net) {
        this.crack = crack;
        gauge = crack.gauge();
        double[][] profile = crack.load().profile();
        uniform = profile.length == 0;
        yielding = byShape.get(gauge.stage());
        this.net = net;
        view = gauge.view();
        perStress = view.scratch();
        Column section = uniform ? null : gauge.crack().stresses().section();
        equivalent = crack.load().equivalent() == null
                ? null
                : crack.load().equivalent().get();
        level = equivalent == null || uniform ? perStress : view.scratch();
        membrane = net && section != null ? view.scratch() : null;
        bending = membrane == null ? null : view.scratch();
        interacts = net
                && yielding.isPlate()
                && uniform
                && gauge.crack().stresses().others().containsKey(Term.BENDING);
        ofTension = membrane != null || interacts ? view.scratch() : null;
        ofBending = ofTension == null ? null : view.scratch();
        if (membrane != null) {
            StressProfile.linearise(profile, view.values(section), membrane, bending, view.size());
        }
        for (Term term : gauge.crack().stresses().others().keySet()) {
            others.put(term, view.scratch());
        }
    }

    /**
     * Measures the section at the cracks' present size.
     *
     * @param result receives the reference stress, which over the yield strength is Lr
     */
    public void cracked(double[] result) {
        update(gauge.depth(), gauge.length());
        underLoad(crack.load(), result);
    }

    /**
     * Measures the section as if it had no crack. A profile that does not span the section says nothing of its load.
     *
     * @param result receives the reference stress
     */
    public void uncracked(double[] result) {
        double[] none = view.filled(NO_CRACK);
        update(none, none);
        if (gauge.crack().stresses().hasPartialProfile()) {
            Arrays.fill(perStress, 0, view.size(), 0);
            Arrays.fill(level, 0, view.size(), 0);
        }
        for (int i = 0; membrane != null && i < view.size(); i++) {
            perStress[i] = together(membrane[i], bending[i], ofTension[i], ofBending[i]);
        }
        underLoad(crack.load(), result);
    }

    private void update(double[] newDepth, double[] newLength) {
        depth = newDepth;
        length = newLength;
        if (ofTension != null) {
            unit(Term.TENSION, ofTension);
            unit(Term.BENDING, ofBending);
        }
        gauge.overProfile(
                crack.load(),
                (term, response) -> {
                    unit(term, response);
                    if (term == Term.TENSION && equivalent != null && !uniform) {
                        System.arraycopy(response, 0, level, 0, view.size());
                    }
                },
                perStress);
        if (equivalent != null) {
            countWholeTensor();
        }
        if (membrane != null) {
            raiseToSection();
        }
        for (Map.Entry<Term, double[]> other : others.entrySet()) {
            unit(other.getKey(), other.getValue());
            BatchMath.multiply(
                    other.getValue(),
                    view.values(gauge.crack().stresses().others().get(other.getKey())),
                    view.size());
        }
    }

    /** What the equivalent stress has beyond the normal one is taken as level, and adds in the square. */
    private void countWholeTensor() {

        for (int i = 0; i < view.size(); i++) {
            double square = equivalent[i] * equivalent[i];
            perStress[i] = Math.sqrt(
                    Math.min(square, 1) * perStress[i] * perStress[i] + Math.max(square - 1, 0) * level[i] * level[i]);
        }
    }

    /** The ligament may carry more than the stress over the crack shows. */
    private void raiseToSection() {
        for (int i = 0; i < view.size(); i++) {
            perStress[i] =
                    Math.max(Math.abs(perStress[i]), together(membrane[i], bending[i], ofTension[i], ofBending[i]));
        }
    }

    /**
     * A plate has b + √(b² + m²) (BS 7910, annex P), where b and m are linear in its two stresses. Their coefficients
     * follow from the reference stress under each alone.
     */
    private double together(double membraneStress, double bendingStress, double perTension, double perBending) {
        if (!yielding.isPlate()) {
            return membraneStress * perTension + bendingStress * perBending;
        }
        double squared = 1.5 * perBending;
        double b = membraneStress * (perTension - squared / perTension) / 2 + bendingStress * perBending / 2;
        return b + Math.sqrt(b * b + squared * membraneStress * membraneStress);
    }

    private void unit(Term term, double[] result) {
        if (depth == gauge.depth()) {
            System.arraycopy(gauge.reference(yielding, term, net), 0, result, 0, view.size());
            return;
        }
        int mark = view.mark();
        yielding.reference(view, term, depth, length, net, result);
        view.release(mark);
    }

    /** {@return the reference stress under a unit of the primary stress, as last measured} */
    public double[] perStress() {
        return perStress;
    }

    private void underLoad(Load load, double[] result) {
        int size = view.size();
        Loops.product(load.stress(), perStress, result, size);
        if (others.containsKey(Term.FORCE)) {
            Loops.addProduct(load.share(), others.get(Term.FORCE), result, size);
        }
        for (int i = 0; i < size; i++) {
            result[i] = Math.abs(result[i]);
        }
        if (interacts) {
            for (int i = 0; i < size; i++) {
                result[i] = together(
                        result[i] / ofTension[i],
                        Math.abs(load.share()[i] * others.get(Term.BENDING)[i]) / ofBending[i],
                        ofTension[i],
                        ofBending[i]);
            }
        } else {
            addMagnitude(load.share(), others.get(Term.BENDING), result, size);
        }
        addMagnitude(load.twist(), others.get(Term.TORQUE), result, size);
    }

    private static void addMagnitude(double[] share, double[] full, double[] sum, int size) {
        if (full != null) {
            for (int i = 0; i < size; i++) {
                sum[i] += Math.abs(share[i] * full[i]);
            }
        }
    }
}
