package org.perdure.study.evaluation;

import java.util.List;
import org.perdure.api.Output;
import org.perdure.api.Table;
import org.perdure.numerics.units.Measure;

/** A vibration at its nominal level, as a result shows it.
 *
 * @param level what its gauge or its probe reads, or else its peak stress; of a random one, the root mean square
 * @param peakStress at that level
 * @param visibility the reading over the mode's greatest strain or displacement; NaN with no gauge or probe
 * @param time in one mission; NaN if it is not known */
public record ScaledVibration(
        String name, Output kind, double level, double peakStress, double visibility, double frequency, double time) {
    public static final Output STRAIN =
            Output.of("strain", Measure.of("strain", "microstrain", "microstrain"), "at the gauge");
    public static final Output AMPLITUDE = Output.of("amplitude", Measure.LENGTH, "at the probe");
    public static final Output PEAK_STRESS =
            Output.of("peak_stress", Measure.STRESS, "the greatest amplitude of von Mises's stress");

    public static final Table TABLE = Table.of(
            "vibration",
            "the vibration at its nominal level",
            Output.of("frequency", Measure.FREQUENCY, "of its cycles"),
            STRAIN,
            AMPLITUDE,
            PEAK_STRESS,
            Output.of(
                    "visibility",
                    Measure.of("share", "%", "%"),
                    "the reading over the mode's greatest strain or displacement"),
            Output.of("time", Measure.of("time", "s", "s"), "in one mission"));

    /** None if there is no vibration. */
    public static List<ResultTable> tables(List<ScaledVibration> all) {
        TableRows rows = new TableRows();
        all.forEach(each -> rows.add(
                TABLE,
                each.name,
                each.frequency,
                each.levelOf(STRAIN),
                each.levelOf(AMPLITUDE),
                each.peakStress,
                each.visibility,
                each.time));
        return rows.tables();
    }

    /** NaN if its level is of another kind. */
    public double levelOf(Output wanted) {
        return kind.equals(wanted) ? level : Double.NaN;
    }
}
