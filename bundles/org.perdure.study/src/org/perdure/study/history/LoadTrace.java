package org.perdure.study.history;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.perdure.io.table.TableFile;
import org.perdure.io.table.TableSource;

/**
 * The course of a history in a file, in the file's own unit and thinned for a plot.
 *
 * @param values the least and the greatest of each stretch of rows, in their order
 */
public record LoadTrace(List<Double> rows, List<Double> values) {
    private static final int STRETCHES = 600;

    /** The count is that of the same file and columns. Cycles that were already counted have no course. */
    public static LoadTrace of(TableSource source, LoadColumns choice, CycleCount count) {
        Thinner thinner = new Thinner(count.rows() / STRETCHES + 1);
        if (count.residue().isPresent()) {
            TableFile.read(source, file -> {
                new LoadTable(file, choice, true).forEachValue(thinner::add);
                return thinner;
            });
        }
        thinner.close();
        return new LoadTrace(List.copyOf(thinner.kept.keySet()), List.copyOf(thinner.kept.values()));
    }

    private static final class Thinner {
        private final Map<Double, Double> kept = new TreeMap<>();
        private final long stretch;
        private long row;
        private double[] least;
        private double[] greatest;

        Thinner(long stretch) {
            this.stretch = stretch;
        }

        void add(double value) {
            row++;
            least = least == null || value < least[1] ? new double[] {row, value} : least;
            greatest = greatest == null || value > greatest[1] ? new double[] {row, value} : greatest;
            if (row % stretch == 0) {
                close();
            }
        }

        void close() {
            if (least != null) {
                kept.put(least[0], least[1]);
                kept.put(greatest[0], greatest[1]);
            }
            least = null;
            greatest = null;
        }
    }
}
