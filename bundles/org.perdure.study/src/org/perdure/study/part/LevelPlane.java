package org.perdure.study.part;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.perdure.api.CrackPlane;

/** An endless section with the place on its surface, and the place's stress all over. All places share it, so it costs little. */
final class LevelPlane implements CrackPlane {
    private final Map<Object, Object> kept = new ConcurrentHashMap<>();

    @Override
    public double span(int axis) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double distance(int axis) {
        return axis == 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double holeRadius(int axis) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double tubeRadius(int axis) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean holds(double x, double y) {
        return x >= 0;
    }

    @Override
    public Stresses stresses(List<Field> fields) {
        return (x, y, result) -> Arrays.fill(result, 0, fields.size(), 0);
    }

    @Override
    public <T> T remember(Object key, Class<T> type, Supplier<T> maker) {
        return type.cast(kept.computeIfAbsent(key, any -> maker.get()));
    }
}
