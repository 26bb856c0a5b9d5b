package org.perdure.analysis.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Surface;
import org.perdure.fe.results.FeResults;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.JobService;
import org.perdure.montecarlo.Probability;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.reading.Figure;

/**
 * Results at every node.
 *
 * @param metres in the unit of the model's coordinates
 * @param nodes how many were assessed
 * @param hotSpots from the worst
 * @param worstInputs what the results gave to the mechanism at the worst place, nominally
 * @param sampling absent if the nodes have no probability
 * @param closeUp absent for a population, of which a node has no one size
 * @param welds from the worst; none unless the nodes are those of welds
 */
public record MapResult(
        FeResults model,
        Supplier<Surface> surface,
        double metres,
        Unit stressUnit,
        Optional<Unit> temperatureUnit,
        int nodes,
        List<Layer> layers,
        List<HotSpot> hotSpots,
        Map<String, Figure> worstInputs,
        Optional<Sampling> sampling,
        boolean partial,
        Optional<CloseUp> closeUp,
        List<WeldResult> welds) {
    public static final Measure VOLUME = Measure.of("volume", "mm^3", "in^3");

    public static final String FAILURE = "failure";
    public static final String FAILURE_LOW = "failure_low";
    public static final String FAILURE_HIGH = "failure_high";
    public static final String BELOW_FLOOR = "below_floor";
    public static final String GOVERNING_STEP = "governing_step";
    /** The key of a layer before the number of its vibration, and that of the table of all. */
    public static final String ALLOWABLE_LEVEL = "allowable_level_";

    public static final String ALLOWABLE_LEVELS = "allowable_levels";
    public static final String REGION = "region";
    public static final String SOLUTION = "solution";
    public static final String SOLUTION_STATE = "solution_state";
    public static final String SAFE_THROUGHOUT = "safe throughout";

    /**
     * One value for each point of the model, in SI units; NaN where there is none.
     *
     * @param names empty, or what the values 0, 1 and so on stand for
     */
    public record Layer(String key, Measure measure, double[] values, List<String> names) {
        public Figure at(int point) {
            return new Figure(values[point], measure);
        }

        /** Null where there is none. */
        public String nameAt(int point) {
            return Double.isNaN(values[point]) ? null : names.get((int) values[point]);
        }
    }

    /** Assesses one node as a location would be. */
    public interface CloseUp {
        /** Empty if the map did not assess that point. */
        Optional<AssessmentResult> at(int point, JobService service, Job job);
    }

    /**
     * How the probabilities were found.
     *
     * @param imprecise how many nodes missed the precision
     */
    public record Sampling(long evaluations, double precision, double floor, long belowFloor, long imprecise) {}

    public MapResult along(List<WeldResult> own) {
        return new MapResult(
                model,
                surface,
                metres,
                stressUnit,
                temperatureUnit,
                nodes,
                layers,
                hotSpots,
                worstInputs,
                sampling,
                partial,
                closeUp,
                own);
    }

    public Optional<Layer> layer(String key) {
        return layers.stream().filter(layer -> layer.key().equals(key)).findFirst();
    }

    /** Empty if the model has none. */
    public List<Figure> coordinates(int point) {
        return IntStream.range(0, model.points().hasCoordinates() ? 3 : 0)
                .mapToObj(axis -> new Figure(metres * model.points().coordinate(point, axis), Measure.LENGTH))
                .toList();
    }

    public HotSpot worst() {
        return hotSpots.get(0);
    }

    /** The number of a hot spot's nearest node. */
    public long node(HotSpot spot) {
        return model.points().number(spot.point());
    }

    public Optional<Probability> failure(int point) {
        return failure(this::layer, point);
    }

    static Optional<Probability> failure(Function<String, Optional<Layer>> layers, int index) {
        ToDoubleFunction<String> value =
                key -> layers.apply(key).map(layer -> layer.values()[index]).orElse(Double.NaN);
        return Double.isNaN(value.applyAsDouble(BELOW_FLOOR))
                ? Optional.empty()
                : Optional.of(new Probability(
                        value.applyAsDouble(BELOW_FLOOR) > 0 ? Double.NaN : value.applyAsDouble(FAILURE),
                        value.applyAsDouble(FAILURE_LOW),
                        value.applyAsDouble(FAILURE_HIGH)));
    }
}
