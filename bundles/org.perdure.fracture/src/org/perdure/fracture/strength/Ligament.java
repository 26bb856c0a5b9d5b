package org.perdure.fracture.strength;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.perdure.api.Inputs;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.crack.Crack;
import org.perdure.fracture.crack.Gauge;
import org.perdure.fracture.crack.Load;
import org.perdure.fracture.crack.Profile;
import org.perdure.fracture.crack.Selection;
import org.perdure.loads.mission.Loops;

/** The reference stress of a cracked section under its primary loads. Tension, bending and torque add. */
public final class Ligament {
    private final Gauge gauge;
    private final Selection view;
    private final Yielding yielding;
    private final boolean net;
    private final int ownProfile;
    private final double[] perStress;
    /** The primary profile over the whole section; null unless the ligament counts and the profile spans it. */
    private final double[] membrane;

    private final double[] bending;
    /** Under the full bending stress, force and torque, where there is one. */
    private final Map<Term, double[]> others = new EnumMap<>(Term.class);

    public Ligament(Gauge gauge, Yielding yielding, boolean net, Load load) {
        ownProfile = load.primaryProfile();
        this.gauge = gauge;
        this.yielding = yielding;
        this.net = net;
        view = gauge.view();
        perStress = view.scratch();
        Profile profile = gauge.crack().stresses().profiles().get(ownProfile);
        membrane = net && profile.section() != null ? view.scratch() : null;
        bending = membrane == null ? null : view.scratch();
        if (membrane != null) {
            profile.linearise(view, membrane, bending);
        }
        for (Term term : gauge.crack().stresses().others().keySet()) {
            others.put(term, view.scratch());
        }
    }

    /** One for each of the crack's stages. */
    public static List<Yielding> prepare(Crack crack, Inputs scope) {
        List<Yielding> all = new ArrayList<>();
        for (Geometry stage : crack.stages()) {
            all.add(stage.yielding(scope));
        }
        return all;
    }

    /** Follows the gauge to its present size. */
    public void update() {
        gauge.overProfile(ownProfile, this::unit, perStress);
        if (membrane != null) {
            raiseToSection();
        }
        for (Map.Entry<Term, double[]> other : others.entrySet()) {
            unit(other.getKey(), other.getValue());
            Loops.multiply(
                    other.getValue(),
                    view.values(gauge.crack().stresses().others().get(other.getKey())),
                    view.size());
        }
    }

    /** The ligament may carry more than the stress over the crack shows. */
    private void raiseToSection() {
        int mark = view.mark();
        double[] ofTension = view.scratch();
        double[] ofBending = view.scratch();
        unit(Term.TENSION, ofTension);
        unit(Term.BENDING, ofBending);
        for (int i = 0; i < view.size(); i++) {
            perStress[i] = Math.max(Math.abs(perStress[i]), membrane[i] * ofTension[i] + bending[i] * ofBending[i]);
        }
        view.release(mark);
    }

    private void unit(Term term, double[] result) {
        int mark = view.mark();
        yielding.reference(view, term, gauge.depth(), gauge.length(), net, result);
        view.release(mark);
    }

    /** Under a unit of the primary stress. */
    public double[] perStress() {
        return perStress;
    }

    public void reference(Load load, double[] result) {
        int size = view.size();
        Loops.product(load.stress(), perStress, result, size);
        if (others.containsKey(Term.FORCE)) {
            Loops.addProduct(load.share(), others.get(Term.FORCE), result, size);
        }
        for (int i = 0; i < size; i++) {
            result[i] = Math.abs(result[i]);
        }
        addMagnitude(load.share(), others.get(Term.BENDING), result, size);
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
