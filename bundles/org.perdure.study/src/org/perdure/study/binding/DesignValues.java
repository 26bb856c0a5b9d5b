package org.perdure.study.binding;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.model.notation.Keys;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Measure;
import org.perdure.study.evaluation.BoundColumn;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.reading.Figure;
import org.perdure.study.reading.Operand;
import org.perdure.study.request.DesignPoint;

/** Turns an assessment point's quantiles and factors into values for the study. */
public final class DesignValues {
    private final Map<String, Quantity> quantities = new LinkedHashMap<>();
    private final StudyBinder study;

    private record Quantity(Operand operand, Measure measure, double nominal) {}

    public DesignValues(StudyBinder study, BoundModel model) {
        this.study = study;
        for (BoundColumn column : model.columns()) {
            if (column.operand() instanceof Operand.Nodal) {
                continue;
            }
            quantities.put(
                    column.place().get().toString(),
                    new Quantity(
                            column.operand(),
                            column.measure(),
                            column.operand() instanceof Operand.Table table
                                    ? Operand.nominal(table.scatter())
                                    : column.nominal()));
            if (column.operand().source() instanceof Operand.Draw draw
                    && draw.origin().eResource() != null) {
                quantities.putIfAbsent(
                        Keys.pathOf(draw.origin()).toString(),
                        new Quantity(
                                draw,
                                column.operand() instanceof Operand.Table ? Measure.NUMBER : column.measure(),
                                column.operand() instanceof Operand.Table ? draw.nominal() : column.nominal()));
            }
        }
    }

    /** The values by their paths. That of a temperature table is its scatter factor. */
    public Map<String, Figure> of(DesignPoint point) {
        Map<String, Figure> values = new LinkedHashMap<>();
        List<DesignPoint.Change> variablesFirst = point.changes().stream()
                .sorted(Comparator.comparing(
                        change -> !change.path().toLowerCase(Locale.ROOT).startsWith("variables.")))
                .toList();
        for (DesignPoint.Change change : variablesFirst) {
            String path = Spelling.match(change.path(), quantities.keySet())
                    .orElseThrow(() -> refusal(
                            change,
                            "this assessment reads no " + (change.path().startsWith("variables.") ? "random " : "")
                                    + "quantity at '" + change.path() + "'"
                                    + Spelling.suggestion(change.path(), quantities.keySet())));
            Quantity quantity = quantities.get(path);
            boolean isTable = quantity.operand() instanceof Operand.Table;
            if (isTable && change.value().isPresent()) {
                throw refusal(change, path + " depends on temperature, so give a quantile or a factor, not a value");
            }
            if (!isTable && quantity.measure() == Measure.TEMPERATURE && change.factor() != 1) {
                throw refusal(change, "a factor on a temperature depends on its scale; give a quantile or a value");
            }
            String key = isTable ? path + ".scatter" : path;
            if (values.containsKey(key)) {
                throw refusal(change, path + " stands twice in this point");
            }
            values.put(
                    key,
                    new Figure(
                            characteristic(change, quantity, values) * change.factor(),
                            isTable ? Measure.NUMBER : quantity.measure()));
        }
        return values;
    }

    /** With only a factor, a key that draws a variable starts from that variable's value at this point. */
    private double characteristic(DesignPoint.Change change, Quantity quantity, Map<String, Figure> earlier) {
        Operand source = quantity.operand().source();
        if (change.value().isPresent()) {
            return study.constant(change.value().get(), quantity.measure());
        }
        Figure ofVariable = source instanceof Operand.Draw draw && draw.origin().eResource() != null
                ? earlier.get(Keys.pathOf(draw.origin()).toString())
                : null;
        if (change.quantile().isEmpty()) {
            return ofVariable == null ? quantity.nominal() : ofVariable.si();
        }
        if (ofVariable != null) {
            throw refusal(
                    change, change.path() + " draws a variable that this point sets already; give it only a factor");
        }
        if (source instanceof Operand.Draw draw) {
            return draw.distribution().quantile(change.quantile().get());
        }
        throw refusal(change, change.path() + " is not random, so it has no quantile; give a value, or only a factor");
    }

    private BadInputException refusal(DesignPoint.Change change, String message) {
        return new BadInputException(List.<Problem>of(study.problemAt(change.place(), message)));
    }
}
