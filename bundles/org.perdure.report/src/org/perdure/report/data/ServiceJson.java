package org.perdure.report.data;

import java.util.function.DoubleFunction;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.RemainingLife;
import org.perdure.analysis.result.UpdatedInput;
import org.perdure.numerics.units.Figures;
import org.perdure.study.reading.Figure;

/** The keys of a result that tell of a used part, and of dates. */
record ServiceJson(ResultJson writer, AssessmentResult result) {
    void addTo(JsonObject json) {
        RemainingLife.of(result).ifPresent(life -> {
            JsonObject quantiles = new JsonObject();
            life.quantiles()
                    .forEach((share, left) ->
                            quantiles.put(Figures.of(share), dated(writer.figure(left), life.total(left))));
            json.put("age", dated(writer.figure(life.age()), life.age()))
                    .put(
                            "remaining_life",
                            dated(writer.figure(life.likely()), life.total(life.likely()))
                                    .put("quantiles", quantiles));
        });
        result.probability().filter(found -> !found.updated().isEmpty()).ifPresent(found -> {
            JsonObject inputs = new JsonObject();
            found.updated()
                    .forEach(input -> inputs.put(
                            input.path(),
                            new JsonObject()
                                    .put("before", quantiles(input::before))
                                    .put("after", quantiles(input::after))));
            json.put("updated_inputs", inputs);
        });
    }

    private JsonObject quantiles(DoubleFunction<Figure> quantile) {
        JsonObject json = new JsonObject();
        UpdatedInput.SHOWN.forEach(share -> json.put(Figures.of(share), writer.figure(quantile.apply(share))));
        return json;
    }

    JsonObject dated(JsonObject json, Figure life) {
        result.criterion().dateOf(life).ifPresent(day -> json.put("date", day.toString()));
        return json;
    }
}
