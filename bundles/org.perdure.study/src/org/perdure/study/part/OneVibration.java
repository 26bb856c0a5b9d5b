package org.perdure.study.part;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Vector;

/** The rows of a place with all but one of its assessment's vibrations stilled. */
public final class OneVibration implements PlaceRows {
    private final PlaceRows place;
    private final int[] stilled;

    private OneVibration(PlaceRows place, int[] stilled) {
        this.place = place;
        this.stilled = stilled;
    }

    /** Keeps the vibration at a place among the assessment's. */
    public static UnaryOperator<PlaceRows> keeping(int vibration, Sites sites) {
        int[] stilled = sites.slots().stream()
                .filter(slot -> slot.startsWith(ResultSlots.VIBRATION)
                        && !slot.startsWith(ResultSlots.VIBRATION + vibration + "]"))
                .mapToInt(slot -> sites.placeOf(slot).orElseThrow())
                .toArray();
        return place -> new OneVibration(place, stilled);
    }

    private double[] without(double[] row) {
        double[] own = row.clone();
        IntStream.of(stilled).forEach(slot -> own[slot] = 0);
        return own;
    }

    @Override
    public double[] row(int step, Vector normal) {
        return without(place.row(step, normal));
    }

    @Override
    public double[] base(int step) {
        return without(place.base(step));
    }

    @Override
    public int steps() {
        return place.steps();
    }

    @Override
    public List<Vector> principalPlanes(int step) {
        return place.principalPlanes(step);
    }
}
