package org.perdure.study.binding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Source;
import org.perdure.io.KeyPath;
import org.perdure.model.Assessment;
import org.perdure.model.Group;
import org.perdure.model.notation.Names;
import org.perdure.model.notation.Properties;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.units.Measure;
import org.perdure.study.evaluation.BoundColumn;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.reading.Operand;
import org.perdure.study.reading.StressScale;

/** Diagnostics of what is allowed, but seldom meant. */
final class LikelyMistakes {
    /** A lognormal variable's mean lies beyond this quantile if its sd is 27 times that mean. */
    private static final double FAR = 0.9;

    private LikelyMistakes() {}

    /** A relative scatter that is written as an sd leaves nearly all draws of a small quantity far below its mean. */
    static List<Diagnostic> ofScatter(BoundModel model) {
        return IntStream.range(0, model.draws().size())
                .filter(k -> isLopsided(model.draws().get(k)))
                .mapToObj(
                        k -> Diagnostic.invalid(
                                "lopsided-scatter",
                                "Over 90 % of the draws of "
                                        + model.variablePaths().get(k)
                                        + " lie far below its nominal value. Its sd has the value's own scale; a relative scatter is a cv."))
                .toList();
    }

    private static boolean isLopsided(Operand.Draw draw) {
        return draw.nominal() > 0
                && draw.distribution().quantile(0.5) < draw.nominal() / 10
                && draw.distribution().quantile(FAR) < draw.nominal();
    }

    /** A list such as the past service is a fact of the place, which each of its assessments must be told. */
    static List<Diagnostic> ofOmittedLists(Assessment assessment, Declaration declaration) {
        return declaration.inputs().stream()
                .filter(input -> input.source() == Source.ASSESSMENT
                        && input.kind() == Input.Kind.LIST
                        && Properties.find(assessment, input.key()).isEmpty())
                .flatMap(input -> Names.studyOf(assessment).getAssessments().stream()
                        .filter(other -> Properties.find(other, input.key()).isPresent()
                                && AssessedParts.of(other)
                                        .location()
                                        .equals(AssessedParts.of(assessment).location()))
                        .limit(1)
                        .map(other -> Diagnostic.invalid(
                                "service-not-counted",
                                "The " + input.key() + " of the assessment " + other.getName()
                                        + " does not count here; if it should, give it to this one too.")))
                .toList();
    }

    /** A location's loads are read once, whatever the temperatures of the mission's blocks and steps. */
    static List<Diagnostic> ofLocationTables(Assessment assessment, BoundModel model) {
        boolean hasOwn = Stream.ofNullable(assessment.getMission())
                .flatMap(mission -> Properties.declared(mission).stream())
                .flatMap(list -> Literals.elements(list.value()).stream())
                .anyMatch(item -> item instanceof Group group
                        && Properties.find(group, CommonInputs.TEMPERATURE.key())
                                .isPresent());
        return model.columns().stream()
                .filter(column ->
                        hasOwn && column.operand() instanceof Operand.Table && column.measure() == Measure.STRESS)
                .map(column -> column.place().get())
                .filter(place -> place.startsWith(KeyPath.TOP.then("components")))
                .distinct()
                .map(
                        place -> Diagnostic.invalid(
                                "load-temperature",
                                place
                                        + " is read at the location's temperature, and not at a block's or a step's own; write their stresses."))
                .toList();
    }

    /** The stresses of one list, or of one item of a list, are judged together, since some may well be near zero. */
    static List<Diagnostic> ofStressUnits(BoundModel model) {
        Map<KeyPath, Double> greatest = new LinkedHashMap<>();
        for (BoundColumn column : model.columns()) {
            boolean inItem = column.label().contains(".");
            if (column.measure() == Measure.STRESS
                    && !(column.operand() instanceof Operand.Nodal)
                    && column.source() != Source.MATERIAL
                    && !"unit_loads".equals(column.label())
                    && (inItem || column.source() != Source.ASSESSMENT)) {
                List<String> steps = column.place().get().steps();
                boolean inGroup = inItem || KeyPath.index(steps.get(steps.size() - 1)) >= 0;
                greatest.merge(
                        new KeyPath(steps.subList(0, steps.size() - (inGroup ? 1 : 0))),
                        Math.abs(column.nominal()),
                        Math::max);
            }
        }
        return greatest.entrySet().stream()
                .flatMap(each -> StressScale.check(each.getKey().toString(), each.getValue()).stream())
                .toList();
    }
}
