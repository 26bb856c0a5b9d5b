package org.perdure.loads.history;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.TemperatureSpan;

/** A batch whose material is read at given temperatures. It keeps what it has read at a few sets of them. */
final class HeatedBatch extends BatchView {
    private final TemperatureSpan span;
    private final Map<Integer, Readings> kept = new HashMap<>();
    private Readings present;

    private record Readings(double[] temperatures, Map<Column, double[]> values) {}

    /** Until it is heated, it reads as the batch itself does. */
    HeatedBatch(Batch batch, TemperatureSpan span) {
        super(batch);
        this.span = span;
    }

    /** The shelf says which earlier readings may be replaced. Tells whether the temperatures differ from the last. */
    boolean heat(int shelf, double[] temperatures) {
        if (present != null && Arrays.equals(present.temperatures(), 0, size(), temperatures, 0, size())) {
            return false;
        }
        present = kept.get(shelf);
        if (present == null || !Arrays.equals(present.temperatures(), 0, size(), temperatures, 0, size())) {
            present = new Readings(Arrays.copyOf(temperatures, size()), new IdentityHashMap<>());
            kept.put(shelf, present);
        }
        return true;
    }

    /** One that stays at the present temperatures. */
    HeatedBatch frozen() {
        HeatedBatch copy = new HeatedBatch(batch(), span);
        copy.present = present;
        return copy;
    }

    @Override
    public double[] values(Column column) {
        return present == null
                ? batch().values(column)
                : present.values().computeIfAbsent(column, asked -> {
                    double[] values = new double[size()];
                    return span.read(asked, batch(), present.temperatures(), values) ? values : batch().values(asked);
                });
    }
}
