package org.perdure.damage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.PeakStress;
import org.perdure.loads.history.UnitLoad;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;

/** A part breaks at once where the primary stress on its whole section reaches the tensile strength. */
public final class GrossSection {
    /** A plastic hinge carries 1.5 times the moment of first yield. */
    private static final double OF_BENDING = 2 / 3.0;

    private static final Diagnostic LOCAL = Diagnostic.caution(
            "above-tensile-strength",
            "The local elastic stress exceeds the tensile strength. That is ordinary at a notch, but the section as a whole is not checked.");
    private static final Diagnostic UNCLEAR = Diagnostic.invalid(
            "above-tensile-strength",
            "The stress exceeds the tensile strength, so a whole section would break at once. If it is the elastic stress at a notch, give the nominal stress with its stress_concentration.");

    /** What a stress above the strength gets; null if it ends the life. */
    private final Diagnostic warning;

    private final ToDoubleFunction<UnitLoad> primary;

    /** For each group of the history; none if the material has no tensile strength. */
    private final List<Column> strengths;

    // Both are null unless an overspeed is checked.
    private final Column overspeed;
    private final Column strengthAtOverspeed;

    /**
     * Prepares the check, which does nothing if the material has no tensile strength.
     *
     * @param inputs what the study gives
     * @param history the mission
     * @param nominal whether its stresses are known to be those of the whole section. If not, or on a map, a stress above
     *     the strength gets a diagnostic and does not end the life.
     */
    public GrossSection(Inputs inputs, LoadHistory history, boolean nominal) {
        warning = inputs.isMap() ? LOCAL : nominal ? null : UNCLEAR;
        boolean known = inputs.has(CommonInputs.TENSILE_STRENGTH);
        primary = PeakStress.primary(inputs, OF_BENDING);
        strengths = known
                ? history.groups().stream()
                        .map(group -> group.scope().column(CommonInputs.TENSILE_STRENGTH))
                        .toList()
                : List.of();
        overspeed = known && inputs.has(LoadInputs.OVERSPEED) ? inputs.column(LoadInputs.OVERSPEED) : null;
        strengthAtOverspeed = overspeed == null ? null : inputs.column(CommonInputs.TENSILE_STRENGTH);
        if (overspeed != null) {
            inputs.rule("the overspeed comes once, and is held against the tensile strength");
        }
        disregardOverspeed(inputs);
    }

    /**
     * Disregards the overspeed, for a method that has no stress to check.
     *
     * @param inputs what the study gives
     */
    public static void disregardOverspeed(Inputs inputs) {
        inputs.disregard(
                LoadInputs.OVERSPEED,
                "one brief load adds no damage; the strength at it is checked only with a tensile_strength and a stress");
    }

    /**
     * Checks every instant at its own temperature, and the overspeed, at which the stress rises with the square of
     * speed.
     *
     * @param path the loads
     * @param ending learns of the static failures
     */
    public void check(LoadPath path, LifeEnding ending) {
        Batch batch = path.batch();
        if (strengths.isEmpty() || warning != null && !batch.wantsDetails()) {
            return;
        }
        PeakStress stress = new PeakStress(path.weighted(primary));
        double[] peak = batch.scratch();
        for (int k = 0; k < strengths.size(); k++) {
            stress.of(path.history().groups().get(k), null, false, peak);
            judge(batch, ending, peak, strengths.get(k));
        }
        if (overspeed != null) {
            stress.atFullSpeed(peak);
            BatchMath.multiply(peak, batch.values(overspeed), batch.size());
            BatchMath.multiply(peak, batch.values(overspeed), batch.size());
            judge(batch, ending, peak, strengthAtOverspeed);
        }
    }

    private void judge(Batch batch, LifeEnding ending, double[] peak, Column strength) {
        if (warning == null) {
            ending.limit(peak, batch.values(strength));
        } else {
            BatchMath.divide(peak, batch.values(strength), batch.size());
            batch.warnOutside(peak, 0, 1, warning);
        }
    }
}
