package org.perdure.maps;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.MapResult;
import org.perdure.api.Output;
import org.perdure.api.Table;
import org.perdure.api.VibrationLoad;
import org.perdure.numerics.units.Measure;
import org.perdure.study.binding.BoundAssessment;
import org.perdure.study.evaluation.ScaledVibration;
import org.perdure.study.evaluation.TableRows;
import org.perdure.study.part.OneVibration;

/** The level that each vibration may have by itself, as its gauge or its probe would read it: at every node, and for the whole part. */
public final class AllowableLevels {
    private static final Table TABLE = Table.of(
            MapResult.ALLOWABLE_LEVELS,
            "the allowable level of each mode alone, and the place that limits it",
            ScaledVibration.STRAIN,
            ScaledVibration.AMPLITUDE,
            ScaledVibration.PEAK_STRESS,
            Output.of("factor", Measure.NUMBER, "the allowable level over the nominal one"),
            Output.of("x", Measure.LENGTH, "of the limiting node"),
            Output.of("y", Measure.LENGTH, "of the limiting node"),
            Output.of("z", Measure.LENGTH, "of the limiting node"));

    private AllowableLevels() {}

    private static List<ScaledVibration> vibrationsOf(BoundAssessment assessment) {
        return List.copyOf(assessment.model().preparation().vibrations().values());
    }

    /** It does nothing unless the mechanism gives a factor on the vibration. */
    static void layOn(MapLayers layers, BoundAssessment assessment, NominalPass pass) {
        int output = assessment.mechanism().declaration().outputs().indexOf(VibrationLoad.FACTOR);
        List<ScaledVibration> all = output < 0 ? List.of() : vibrationsOf(assessment);
        for (int k = 0; k < all.size(); k++) {
            ScaledVibration vibration = all.get(k);
            List<NominalPass.Outcome> alone = pass.worst(
                    assessment,
                    layers.changed(
                            assessment,
                            OneVibration.keeping(
                                    k, assessment.map().orElseThrow().sites())),
                    false);
            if (vibration.level() > 0 && alone.stream().allMatch(outcome -> outcome.outputs()[output] != null)) {
                layers.lay(
                        MapResult.ALLOWABLE_LEVEL + (k + 1),
                        vibration.kind().measure(),
                        alone.size(),
                        place -> vibration.level() * alone.get(place).outputs()[output]);
            }
        }
    }

    /** Adds the least of each such layer to a whole map's tables. */
    public static AssessmentResult tabulated(AssessmentResult result, BoundAssessment assessment) {
        MapResult map = result.map().orElseThrow();
        TableRows rows = new TableRows();
        List<ScaledVibration> all = map.partial() ? List.of() : vibrationsOf(assessment);
        for (int k = 0; k < all.size(); k++) {
            ScaledVibration own = all.get(k);
            map.layer(MapResult.ALLOWABLE_LEVEL + (k + 1))
                    .map(MapResult.Layer::values)
                    .ifPresent(levels -> {
                        int point = IntStream.range(0, levels.length)
                                .boxed()
                                .min(Comparator.comparingDouble(each -> levels[each]))
                                .orElseThrow();
                        double factor = levels[point] / own.level();
                        rows.add(
                                TABLE,
                                own.name(),
                                DoubleStream.concat(
                                                DoubleStream.of(
                                                                own.levelOf(ScaledVibration.STRAIN),
                                                                own.levelOf(ScaledVibration.AMPLITUDE),
                                                                own.peakStress(),
                                                                1)
                                                        .map(value -> factor * value),
                                                coordinates(map, point))
                                        .toArray());
                    });
        }
        return result.withTablesFirst(rows.tables());
    }

    /** Without the rounding noise of a solver's zeros. */
    private static DoubleStream coordinates(MapResult map, int point) {
        double size = map.coordinates(point).stream()
                .mapToDouble(each -> Math.abs(each.si()))
                .sum();
        return map.coordinates(point).stream().mapToDouble(each -> Math.abs(each.si()) < 1e-9 * size ? 0 : each.si());
    }
}
