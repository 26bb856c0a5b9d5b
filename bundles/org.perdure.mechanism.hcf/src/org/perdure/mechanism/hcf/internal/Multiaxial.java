package org.perdure.mechanism.hcf.internal;

import org.perdure.api.Inputs;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.PlaneUse;

/** How a cycle of a stress tensor becomes an amplitude and a mean, in the order of the choices. */
enum Multiaxial {
    GOUGH(PlaneUse.COUNTING, "Gough's ellipse, with the shear that is out of phase, and the largest principal mean"),
    FINDLEY(PlaneUse.SHEAR, "Findley's critical plane"),
    DANG_VAN(PlaneUse.COUNTING, "Dang Van's criterion"),
    CROSSLAND(PlaneUse.COUNTING, "Crossland's criterion"),
    NORMAL_STRESS(PlaneUse.NORMAL, "the normal stress on the critical plane, taken as uniaxial");

    private final PlaneUse planeUse;
    private final String account;

    Multiaxial(PlaneUse planeUse, String account) {
        this.planeUse = planeUse;
        this.account = account;
    }

    static Multiaxial read(Inputs inputs) {
        return !inputs.has(Hcf.MULTIAXIAL) && inputs.loadSources().countsShear()
                ? NORMAL_STRESS
                : values()[Hcf.MULTIAXIAL.choices().indexOf(inputs.choice(Hcf.MULTIAXIAL))];
    }

    /** The same for a history that has been read, whose rule it records. Under a uniaxial stress Gough's ellipse is that stress. */
    Multiaxial suitedTo(Inputs inputs, LoadHistory history) {
        if (!history.isMultiaxial() && !hasOwnMeanRule()) {
            return NORMAL_STRESS;
        }
        inputs.rule(account);
        return this;
    }

    PlaneUse planeUse() {
        return planeUse;
    }

    /** Whether the mean stress is in its amplitude already. */
    boolean hasOwnMeanRule() {
        return this != GOUGH && this != NORMAL_STRESS;
    }
}
