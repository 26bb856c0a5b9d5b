package org.perdure.fracture.growth;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.perdure.api.Plot;

/**
 * The stress in a grid of square cells, as bands of a plot.
 *
 * @param stress by row and column; NaN outside the part
 */
record StressBands(double[][] stress, double greatest) {
    /** The bands run from the least stress, or from zero if that is less, in steps of whole percents. */
    Plot on(Plot frame, int most, double left, double bottom, double step) {
        double least = Stream.of(stress)
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        int width = (int) Math.max(Math.ceil(100 * (1 - Math.max(least / greatest, 0)) / most), 1);
        int count = (int) Math.min(Math.max(Math.ceil(100 * (1 - least / greatest) / width), 1), most);
        Plot plot = frame;
        for (int band = count - 1; band >= 0; band--) {
            DoubleStream.Builder xs = DoubleStream.builder();
            DoubleStream.Builder ys = DoubleStream.builder();
            for (int row = 0; row < stress.length; row++) {
                for (int column = 0, start = 0; column <= stress[row].length; column++) {
                    if (column == stress[row].length || bandOf(stress[row][column], width, count) != band) {
                        if (column > start) {
                            xs.add(left + start * step).add(left + column * step);
                            ys.add(bottom + row * step).add(bottom + (row + 1) * step);
                        }
                        start = column + 1;
                    }
                }
            }
            String label = band == count - 1
                    ? "up to " + (100 - band * width) + " %"
                    : 100 - (band + 1) * width + " to " + (100 - band * width) + " %";
            plot = plot.with(
                    label, Plot.Style.SHADING, xs.build().toArray(), ys.build().toArray());
        }
        return plot;
    }

    /** From the highest; −1 outside the part. */
    private int bandOf(double value, int width, int count) {
        return Double.isNaN(value) ? -1 : (int) Math.min(100 * (1 - value / greatest) / width, count - 1);
    }
}
