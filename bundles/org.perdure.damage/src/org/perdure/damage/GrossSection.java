package org.perdure.damage;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.loads.mission.Levels;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loading;
import org.perdure.loads.mission.Overspeed;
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
    /** Null if the material has no tensile strength, as are the strengths. */
    private final Loading primary;

    private final List<Column> strengths;
    private final Optional<Overspeed> overspeed;
    private final Column strengthAtOverspeed;

    /**
     * Prepares the check, which does nothing if the material has no tensile strength.
     *
     * @param inputs what the study gives
     * @param loading the mission
     * @param nominal whether its stresses are known to be those of the whole section. If not, or on a map, a stress above
     *     the strength gets a diagnostic and does not end the life.
     */
    public GrossSection(Inputs inputs, Loading loading, boolean nominal) {
        warning = inputs.isMap() ? LOCAL : nominal ? null : UNCLEAR;
        boolean known = inputs.has(CommonInputs.TENSILE_STRENGTH);
        primary = known
                ? loading.primary(
                        inputs,
                        () -> LoadInputs.hasPrimary(inputs)
                                ? LoadInputs.onWorseFace(inputs, OF_BENDING)
                                : LinearSum.of(0))
                : null;
        strengths = known
                ? loading.scopes().stream()
                        .map(scope -> scope.column(CommonInputs.TENSILE_STRENGTH))
                        .toList()
                : null;
        overspeed = known ? Overspeed.read(inputs, loading, OF_BENDING) : Optional.empty();
        strengthAtOverspeed = overspeed.isPresent() ? inputs.column(CommonInputs.TENSILE_STRENGTH) : null;
        if (overspeed.isPresent()) {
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
     * Checks the mission's extremes and its overspeed.
     *
     * @param batch the samples
     * @param ending learns of the static failures
     */
    public void check(Batch batch, LifeEnding ending) {
        if (primary == null) {
            return;
        }
        double[] peak = batch.scratch();
        Levels levels = primary.extremes(batch);
        while (levels.next()) {
            greaterMagnitude(levels.start(), levels.end(), peak, batch.size());
            judge(batch, ending, peak, strengths.get(levels.scope()));
        }
        overspeed.ifPresent(found -> judge(batch, ending, found.stress(batch), strengthAtOverspeed));
    }

    private static void greaterMagnitude(double[] first, double[] second, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = Math.max(Math.abs(first[i]), Math.abs(second[i]));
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
