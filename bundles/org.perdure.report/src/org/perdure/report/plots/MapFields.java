package org.perdure.report.plots;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.analysis.result.AssessmentResult;
import org.perdure.analysis.result.HotSpot;
import org.perdure.analysis.result.MapResult;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.report.picture.ContourMap;
import org.perdure.report.picture.Scene;
import org.perdure.report.text.Wording;

/** All that a viewer can lay over one map's model: the assessment's layers, and the finite-element results of each step. */
public final class MapFields {

    private final MapResult map;
    private final UnitSystem units;
    private final MapPictures pictures;
    private final List<MapResult.Layer> layers;
    private final List<String> stepFields;
    private Scene scene;

    public MapFields(AssessmentResult result, MapResult map, UnitSystem units) {
        this.map = map;
        this.units = units;
        pictures = new MapPictures(result, map, units);
        List<String> first = pictures.mainKeys();
        layers = map.layers().stream()
                .filter(MapPictures::hasValues)
                .sorted(Comparator.comparingInt(
                        layer -> first.contains(layer.key()) ? first.indexOf(layer.key()) : first.size()))
                .toList();
        stepFields = StepPictures.FIELDS.stream()
                .filter(name -> map.temperatureUnit().isPresent() || !StepPictures.TEMPERATURE.equals(name))
                .toList();
    }

    public MapResult map() {
        return map;
    }

    /** The layers come first, the most telling ahead. */
    public List<String> names() {
        return Stream.concat(
                        layers.stream().map(layer -> pictures.title(layer.key())),
                        stepFields.stream().map(name -> name + ", by step"))
                .toList();
    }

    public boolean hasSteps(int field) {
        return field >= layers.size();
    }

    public List<String> steps() {
        return StepPictures.names(map.model());
    }

    /** The first call takes time. */
    public synchronized ContourMap picture(int field, int step) {
        scene = scene == null ? pictures.scene() : scene;
        if (!hasSteps(field)) {
            return pictures.picture(scene, layers.get(field));
        }
        String name = stepFields.get(field - layers.size());
        boolean heat = StepPictures.TEMPERATURE.equals(name);
        return new StepPictures(map.model(), scene.withoutLines())
                .of(
                        name,
                        step,
                        heat ? map.temperatureUnit().orElseThrow() : map.stressUnit(),
                        (heat ? Measure.TEMPERATURE : Measure.STRESS).unit(units));
    }

    /** A field's value at a point, as its picture has it. */
    public String value(int field, ContourMap picture, int point) {
        if (hasSteps(field)) {
            boolean heat = StepPictures.TEMPERATURE.equals(stepFields.get(field - layers.size()));
            double value = picture.values()[point];
            return Double.isNaN(value)
                    ? "no value"
                    : Figures.of(value, 4) + " " + (heat ? Measure.TEMPERATURE : Measure.STRESS).unit(units);
        }
        return value(map::layer, layers.get(field).key(), point, map.failure(point));
    }

    /** The same at a hot spot. The results' own fields are those of its nearest node. */
    public String value(int field, ContourMap picture, HotSpot spot) {
        return hasSteps(field)
                ? value(field, picture, spot.point())
                : value(spot::layer, layers.get(field).key(), 0, spot.failure());
    }

    private String value(
            Function<String, Optional<MapResult.Layer>> source, String key, int point, Optional<Probability> failure) {
        MapResult.Layer layer = source.apply(key).orElseThrow();
        String state = source.apply(MapResult.SOLUTION_STATE)
                .filter(any -> MapResult.SOLUTION.equals(layer.key()))
                .map(states -> states.nameAt(point))
                .orElse("found");
        if (!"found".equals(state)) {
            return state;
        } else if (Double.isNaN(layer.values()[point])) {
            return "no value";
        } else if (MapResult.FAILURE.equals(layer.key())) {
            return failure.map(Wording::brief).orElseThrow();
        }
        return layer.names().isEmpty() ? layer.at(point).text(units) : layer.nameAt(point);
    }

    public String place(int point) {
        Unit unit = Measure.LENGTH.unit(units);
        double size = map.coordinates(point).stream()
                .mapToDouble(each -> Math.abs(each.si()))
                .sum();
        return map.coordinates(point).stream()
                .map(each -> Figures.of(Math.abs(each.si()) < 1e-9 * size ? 0 : each.number(units), 4))
                .collect(Collectors.joining(", ", "", " " + unit));
    }
}
