package org.perdure.damage.creep;

import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.damage.Accumulation;

/**
 * The correction for a creep life of few missions. Spreading a mission's creep evenly over it would hide a rupture in its
 * first holds, or before its idle time.
 */
public final class ShortLives {
    private static final int FEW_MISSIONS = 10;
    private static final Diagnostic IN_FIRST = Diagnostic.note(
            "rupture-in-first-mission",
            "Rupture comes within the first mission, and the life counts from that mission's start; service that is over belongs in past_service.");
    private static final Diagnostic SPREAD = Diagnostic.invalid(
            "few-missions",
            "The life is under ten missions, and their damage is spread evenly, so rupture can come up to one mission sooner. A mission repeats; service that is over belongs in past_service.");
    private static final Diagnostic SPREAD_HARMLESSLY = SPREAD.atMost(Diagnostic.Kind.CAUTION);

    private final double duration;
    private final boolean averaged;
    private final boolean idles;

    /**
     * Reads the mission's duration.
     *
     * @param inputs what the study gives
     * @param damage the mission's creep
     * @param accumulation how the damage adds up
     */
    public ShortLives(Inputs inputs, CreepDamage damage, Accumulation accumulation) {
        duration = !damage.history().isSteady() && inputs.has(CommonInputs.DURATION)
                ? inputs.constant(CommonInputs.DURATION)
                : Double.NaN;
        averaged = accumulation == Accumulation.LINEAR && damage.holdCount() > 1;
        idles = duration > damage.nominalHeldTime() * (1 + 1e-6);
    }

    /** {@return the time that a mission takes; NaN if it is only its holds} */
    public double duration() {
        return duration;
    }

    /** {@return whether a mission lasts longer than its holds} */
    public boolean idles() {
        return idles;
    }

    /** {@return whether the damage is uneven within a mission} */
    public boolean matter() {
        return averaged || idles;
    }

    /**
     * Finds when creep alone ruptures a part in its first mission, with any idle time last.
     *
     * @param result from {@link CreepDamage#life}
     * @param sample the sample's place in it
     * @param missions its life with the damage spread evenly, which is below 1
     * @return the share of the mission that has passed by then
     */
    public double rupture(CreepDamage.Result result, int sample, double missions) {
        double held = result.heldTime()[sample];
        double time = averaged ? Math.min(result.firstRupture()[sample], held) : missions * held;
        return time / (Double.isNaN(duration) ? held : duration);
    }

    /**
     * Marks a short life, whose damage is exact only at the end of each mission.
     *
     * @param batch the samples
     * @param sample its place among them
     * @param missions its life
     * @param target the target life, in missions
     * @param inOrder whether the life was found by {@link #rupture}
     */
    public static void warn(Batch batch, int sample, double missions, double target, boolean inOrder) {
        if (inOrder) {
            batch.warn(sample, IN_FIRST);
        } else if (missions > 0 && missions < FEW_MISSIONS) {
            boolean decides = target > Math.floor(missions) + 1e-9 && target <= missions;
            batch.warn(sample, decides ? SPREAD : SPREAD_HARMLESSLY);
        }
    }
}
