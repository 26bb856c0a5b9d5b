package org.perdure.analysis.result;

import java.util.List;
import java.util.Optional;
import org.perdure.montecarlo.Probability;
import org.perdure.study.reading.Figure;

/**
 * One of a map's worst places.
 *
 * @param point the nearest node's point of the model
 * @param coordinates none if the model has none
 * @param layers the map's, each with the one value of this place
 */
public record HotSpot(int point, boolean isAtNode, List<Figure> coordinates, List<MapResult.Layer> layers) {
    public Optional<MapResult.Layer> layer(String key) {
        return layers.stream().filter(layer -> layer.key().equals(key)).findFirst();
    }

    /** Empty if the map has no probabilities. */
    public Optional<Probability> failure() {
        return MapResult.failure(this::layer, 0);
    }
}
