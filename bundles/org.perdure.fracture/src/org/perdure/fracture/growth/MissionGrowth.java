package org.perdure.fracture.growth;

import java.util.Arrays;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.internal.crack.StressIntensities;
import org.perdure.loads.history.LoadHistory;
import org.perdure.numerics.batch.BatchMath;

/** The growth of one whole mission at the gauge's present size, for each lane. */
final class MissionGrowth {
    /** Beretta's a/c for a long crack, cubed. */
    private static final double SETTLED_CUBE = 0.88 * 0.88 * 0.88;

    private final StressIntensities gauge;
    private final int size;
    private final Growth.ShapeLaw shapeLaw;
    private final CycleRates rates;

    // Each is null if the mission has no such cycles.
    private final SequenceGrowth sequence;
    private final SpectrumGrowth spectrum;
    private final RevolutionGrowth revolutions;
    private final RetardedGrowth retarded;
    private final HeldMoments holds;

    private final double[] other;

    MissionGrowth(StressIntensities gauge, Growth growth, boolean doubtsHighRatios) {
        this.gauge = gauge;
        size = gauge.view().size();
        Geometry geometry = gauge.crack().stages().get(gauge.stage());
        // Beretta's embedded crack keeps its shape until it breaks out.
        shapeLaw = growth.shapeLaw() == Growth.ShapeLaw.BERETTA && geometry.isBuried()
                ? Growth.ShapeLaw.FIXED
                : growth.shapeLaw();
        LoadHistory history = gauge.crack().mission().history();
        rates = new CycleRates(gauge, growth, doubtsHighRatios);
        retarded = growth.retardation()
                .map(model -> new RetardedGrowth(gauge, rates, model))
                .orElse(null);
        holds = growth.holds().map(law -> law.in(gauge)).orElse(null);
        sequence = history.isOnlySpectrum() || retarded != null ? null : new SequenceGrowth(gauge, rates);
        spectrum = history.spectrum().isEmpty() || retarded != null ? null : new SpectrumGrowth(gauge, rates);
        revolutions = gauge.crack()
                .revolutions()
                .map(count -> new RevolutionGrowth(gauge, rates, gauge.view().values(count)))
                .orElse(null);
        other = gauge.view().scratch();
    }

    void ignoreThreshold(int lane) {
        rates.ignoreThreshold(lane);
    }

    /** The greatest driving range so far, over the threshold. */
    double nearness(int lane) {
        return rates.nearness()[lane];
    }

    /** Gives da/dN and dc/dN. */
    void rates(double[] ofDepth, double[] ofLength) {
        StressIntensities.Point[] points = gauge.points();
        boolean hasLength = gauge.crack().stages().get(gauge.stage()).hasLength();
        atPoint(points[0], ofDepth);
        if (hasLength) {
            atPoint(points[1], ofLength);
        }
        for (int k = hasLength ? 2 : 1; k < points.length; k++) {
            Front.Drive drive = hasLength ? gauge.front().drives(k) : Front.Drive.DEPTH;
            if (drive != Front.Drive.NOTHING) {
                atPoint(points[k], other);
                BatchMath.keepGreater(drive == Front.Drive.DEPTH ? ofDepth : ofLength, other, size);
            }
        }
        if (!hasLength) {
            System.arraycopy(ofDepth, 0, ofLength, 0, size);
        } else if (shapeLaw != Growth.ShapeLaw.TWO_POINT) {
            followShapeLaw(ofDepth, ofLength);
        }
    }

    /** The point that grows faster for its size leads, so that a still depth cannot hold back a growing length. */
    private void followShapeLaw(double[] ofDepth, double[] ofLength) {
        inProportion(gauge.length(), gauge.depth(), ofLength, other, size);
        BatchMath.keepGreater(ofDepth, other, size);
        if (shapeLaw == Growth.ShapeLaw.BERETTA) {
            settling(gauge.depth(), gauge.length(), ofDepth, ofLength, size);
        } else {
            inProportion(gauge.depth(), gauge.length(), ofDepth, ofLength, size);
        }
    }

    private static void inProportion(double[] from, double[] to, double[] rate, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            result[i] = rate[i] * (to[i] / from[i]);
        }
    }

    /** dc/da = (a/c)²/0.88³, which is what Newman and Raju's shallow crack does under Paris's law with m = 4. */
    private static void settling(double[] depth, double[] length, double[] ofDepth, double[] result, int size) {
        for (int i = 0; i < size; i++) {
            double ratio = depth[i] / length[i];
            result[i] = ofDepth[i] * ratio * ratio * (1 / SETTLED_CUBE);
        }
    }

    private void atPoint(StressIntensities.Point point, double[] sum) {
        Arrays.fill(sum, 0, size, 0);
        if (sequence != null) {
            sequence.add(point, sum);
        }
        if (spectrum != null) {
            spectrum.add(point, sum);
        }
        if (retarded != null) {
            retarded.add(point, sum);
        }
        if (holds != null) {
            holds.add(point, sum, rates.nearness());
        }
        if (revolutions != null) {
            revolutions.add(point, sum);
        }
    }
}
