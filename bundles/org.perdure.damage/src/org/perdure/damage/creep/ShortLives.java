package org.perdure.damage.creep;

import org.perdure.api.Batch;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.damage.Accumulation;
import org.perdure.loads.mission.LoadInputs;

/** Spreading a mission's creep evenly over it would hide a rupture in its first holds, or before its idle time. */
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

    public ShortLives(Inputs inputs, CreepDamage damage, Accumulation accumulation) {
        duration = inputs.has(LoadInputs.BLOCKS) && inputs.has(CommonInputs.DURATION)
                ? inputs.constant(CommonInputs.DURATION)
                : Double.NaN;
        averaged = accumulation == Accumulation.LINEAR && damage.holdCount() > 1;
        idles = duration > damage.nominalHeldTime() * (1 + 1e-9);
    }

    /** Of a mission; NaN if it is only its holds. */
    public double duration() {
        return duration;
    }

    public boolean idles() {
        return idles;
    }

    /** Whether the damage is uneven within a mission. */
    public boolean matter() {
        return averaged || idles;
    }

    /**
     * The share of the first mission at whose end creep alone ruptures the part, with any idle time last.
     *
     * @param missions that life with the damage spread evenly; below 1
     */
    public double rupture(CreepDamage.Result result, int sample, double missions) {
        double held = result.heldTime()[sample];
        double time = averaged ? Math.min(result.firstRupture()[sample], held) : missions * held;
        return time / (Double.isNaN(duration) ? held : duration);
    }

    /** Of a life in missions, which may have been found by {@link #rupture}. The damage is exact at each mission's end. */
    public static void warn(Batch batch, int sample, double missions, double target, boolean inOrder) {
        if (inOrder) {
            batch.warn(sample, IN_FIRST);
        } else if (missions > 0 && missions < FEW_MISSIONS) {
            boolean decides = target > Math.floor(missions) + 1e-9 && target <= missions;
            batch.warn(sample, decides ? SPREAD : SPREAD_HARMLESSLY);
        }
    }
}
