package org.perdure.fe.welds;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The distances from a toe at which a plate's stress is read, and their weights in the extrapolation to it.
 *
 * @param asked as the plate is asked for them
 */
record ReadingPlaces(double[] asked, double[] weights) {
    // The IIW's places for fine meshes, and for those whose first element reaches past the first coarse place: on a
    // plate's face in thicknesses, and on its edge in metres.
    private static final double[] FINE = {0.4, 1.0};
    private static final double[] COARSE = {0.5, 1.5};
    private static final double[] FINE_ON_EDGE = {0.004, 0.008, 0.012};
    private static final double[] COARSE_ON_EDGE = {0.005, 0.015};

    /** The share of the weld's own nodes that may remain in a reading. */
    private static final double CLEAN = 1e-4;

    /** The steps in which a place moves away from those nodes, over the size of the toe's element. */
    private static final double STEP = 0.01;

    private static final int MOST_STEPS = 200;

    /** Of the gap that was wanted between two places, so much must remain where the plate ends. */
    private static final double LEAST_GAP = 0.3;

    /** Empty if the plate is too short for them. The size is that of the toe's element, away from the weld. */
    static Optional<ReadingPlaces> on(Plate plate, double size, ToeMethod method) {
        double[] wanted = wanted(plate, size, method);
        double[] asked = new double[wanted.length];
        double[] found = new double[wanted.length];
        for (int k = 0; k < wanted.length; k++) {
            double gap = wanted[k] - (k == 0 ? 0 : wanted[k - 1]);
            double from = gap + (k == 0 ? 0 : asked[k - 1]);
            asked[k] = method.distances().isEmpty() ? clearOfWeld(plate, start(plate, from, size, k), size) : wanted[k];
            found[k] = Double.isNaN(asked[k])
                    ? Double.NaN
                    : plate.spot(asked[k]).map(Plate.Spot::distance).orElse(Double.NaN);
            if (!(found[k] - (k == 0 ? 0 : found[k - 1]) >= LEAST_GAP * gap)) {
                return Optional.empty();
            }
        }
        // Lagrange's weights for the distance zero.
        return Optional.of(new ReadingPlaces(
                asked,
                IntStream.range(0, found.length)
                        .mapToDouble(own -> IntStream.range(0, found.length)
                                .filter(other -> other != own)
                                .mapToDouble(other -> found[other] / (found[other] - found[own]))
                                .reduce(1, (product, factor) -> product * factor))
                        .toArray()));
    }

    private static double[] wanted(Plate plate, double size, ToeMethod method) {
        if (!method.distances().isEmpty()) {
            return method.distances().stream()
                    .mapToDouble(each -> each.at(plate.thickness()))
                    .sorted()
                    .toArray();
        }
        double unit = plate.isEdge() ? 1 : plate.thickness();
        double[] fine = plate.isEdge() ? FINE_ON_EDGE : FINE;
        double[] coarse = plate.isEdge() ? COARSE_ON_EDGE : COARSE;
        return DoubleStream.of(size <= 1.05 * coarse[0] * unit ? fine : coarse)
                .map(each -> each * unit)
                .toArray();
    }

    /**
     * The first place from a distance on at which the weld's own nodes do not count: the middle of a quadratic element
     * at the toe, or anywhere beyond that element. NaN if there is none.
     */
    private static double clearOfWeld(Plate plate, double from, double size) {
        double step = STEP * size;
        double before = Double.NaN;
        for (int k = 0; k < MOST_STEPS && !Double.isNaN(from); k++) {
            double share =
                    plate.spot(from + k * step).map(Plate.Spot::shareOfWeld).orElse(Double.NaN);
            if (Double.isNaN(share)) {
                break;
            } else if (Math.abs(share) <= CLEAN || share * before < 0) {
                return from + k * step - (share * before < 0 ? step * share / (share - before) : 0);
            }
            before = share;
        }
        return Double.NaN;
    }

    /** In a coarse mesh the first place keeps to the middle of the toe's element, since at its far corner the stress dips. */
    private static double start(Plate plate, double wanted, double size, int place) {
        boolean isClear = plate.spot(wanted)
                .filter(spot -> Math.abs(spot.shareOfWeld()) > CLEAN)
                .isEmpty();
        return place > 0 || isClear || size <= 1.05 * COARSE[0] * plate.thickness()
                ? wanted
                : Math.min(wanted, 0.4 * size);
    }
}
