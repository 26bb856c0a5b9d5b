package org.perdure.damage;

import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.batch.LinearSum;
import org.perdure.api.batch.Loops;
import org.perdure.loads.mission.Levels;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loading;
import org.perdure.loads.mission.Overspeed;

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

    /** What a method's stress stands for. */
    public enum Stress {
        NOMINAL,
        /** An elastic peak, of which the section carries only a part. */
        LOCAL,
        /** It may be either. */
        UNSTATED
    }

    private final Stress meaning;
    /** Null if the material has no tensile strength, as are the strengths. */
    private final Loading primary;

    private final List<Column> strengths;
    private final Optional<Overspeed> overspeed;
    private final Column strengthAtOverspeed;

    /** The results at a node are always local. */
    public GrossSection(Inputs inputs, Loading loading, Stress meaning) {
        this.meaning = inputs.isMap() ? Stress.LOCAL : meaning;
        boolean known = inputs.has(CommonInputs.TENSILE_STRENGTH);
        primary = known
                ? loading.primary(
                        inputs,
                        () -> Overspeed.hasFullLoad(inputs)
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

    public static void disregardOverspeed(Inputs inputs) {
        inputs.disregard(
                LoadInputs.OVERSPEED,
                "one brief load adds no damage; the strength at it is checked only with a tensile_strength and a stress");
    }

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
        if (meaning == Stress.NOMINAL) {
            ending.limit(peak, batch.values(strength));
        } else {
            Loops.divide(peak, batch.values(strength), batch.size());
            Loops.warnOutside(batch, peak, 0, 1, meaning == Stress.LOCAL ? LOCAL : UNCLEAR);
        }
    }
}
