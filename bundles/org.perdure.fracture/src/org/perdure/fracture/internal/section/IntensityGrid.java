package org.perdure.fracture.internal.section;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Stress intensities on a grid of sizes, whose nodes are found when a crack first comes near them. All samples of one
 * place share it. A quadratic B-spline joins the nodes, so that K has no kink.
 */
final class IntensityGrid implements CrackIntensities {
    /** In the logarithm of a size. The spline then lies within about 0.3 % of the values that it stands for. */
    private static final double SPACING = 0.28;
    /** The nodes crowd towards this multiple of the size at which the crack reaches a face. */
    private static final double BEYOND = 1.05;

    private static final int SIDE = 3;
    private static final int KEPT_ACROSS = 16;
    private static final int OFFSET = 1 << 12;

    private final Influence influence;
    private final int width;
    private final double endX;
    private final double endY;
    private final boolean isElliptical;
    private final boolean growsAlongX;
    private final Map<Integer, float[]> nodes = new ConcurrentHashMap<>();
    /** Those that were last used, by the last digits of their places. A thread may miss another's, and then gathers it again. */
    private final Patch[] patches = new Patch[KEPT_ACROSS * KEPT_ACROSS];

    /** The nine nodes about one. */
    private record Patch(int key, float[][] nodes) {}

    IntensityGrid(Influence influence) {
        this.influence = influence;
        width = influence.width();
        endX = BEYOND * influence.limit(0);
        endY = BEYOND * influence.limit(1);
        isElliptical = influence.form().isElliptical();
        growsAlongX = influence.form().reach(0) != CrackForm.Reach.ACROSS;
    }

    private static double coordinate(double size, double end) {
        double within = Math.min(size, end / BEYOND);
        return Math.log(within / (1 - within / end)) / SPACING;
    }

    private static double size(int node, double end) {
        return 1 / (Math.exp(-node * SPACING) + 1 / end);
    }

    @Override
    public void at(double sizeX, double sizeY, int wanted, float[] result) {
        double u = growsAlongX ? coordinate(sizeX, endX) : 0;
        double v = isElliptical || !growsAlongX ? coordinate(sizeY, endY) : 0;
        if (!(Math.abs(u) + Math.abs(v) < OFFSET - SIDE)) {
            Arrays.fill(result, 0, width, Float.NaN);
            return;
        }
        int i = (int) Math.rint(u);
        int j = (int) Math.rint(v);
        int shelf = (i & KEPT_ACROSS - 1) * KEPT_ACROSS + (j & KEPT_ACROSS - 1);
        Patch patch = patches[shelf];
        if (patch == null || patch.key() != key(i, j)) {
            patch = new Patch(key(i, j), patch(i, j));
            patches[shelf] = patch;
        }
        blend(patch.nodes(), (float) (u - i), (float) (v - j), wanted, result);
    }

    private void blend(float[][] patch, float s, float t, int wanted, float[] result) {
        float left = (0.5f - s) * (0.5f - s) / 2;
        float right = (0.5f + s) * (0.5f + s) / 2;
        float middle = 1 - left - right;
        float low = (0.5f - t) * (0.5f - t) / 2;
        float high = (0.5f + t) * (0.5f + t) / 2;
        float level = 1 - low - high;
        Arrays.fill(result, 0, wanted, 0);
        add(left * low, patch[0], left * level, patch[1], left * high, patch[2], wanted, result);
        add(middle * low, patch[3], middle * level, patch[4], middle * high, patch[5], wanted, result);
        add(right * low, patch[6], right * level, patch[7], right * high, patch[8], wanted, result);
    }

    private static void add(
            float a, float[] first, float b, float[] second, float c, float[] third, int count, float[] sum) {
        for (int k = 0; k < count; k++) {
            sum[k] += a * first[k] + b * second[k] + c * third[k];
        }
    }

    private static int key(int i, int j) {
        return (i + OFFSET) * (2 * OFFSET + 37) + j + OFFSET;
    }

    private float[][] patch(int i, int j) {
        float[][] patch = new float[SIDE * SIDE][];
        Arrays.setAll(
                patch,
                k -> node(growsAlongX ? i + k / SIDE - 1 : 0, isElliptical || !growsAlongX ? j + k % SIDE - 1 : 0));

        return patch;
    }

    private float[] node(int i, int j) {
        return nodes.computeIfAbsent(key(i, j), any -> {
            float[] values = new float[width];
            double sizeX = growsAlongX ? size(i, endX) : size(j, endY);
            influence.at(sizeX, isElliptical ? size(j, endY) : sizeX, width, values);
            return values;
        });
    }
}
