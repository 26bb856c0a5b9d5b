package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.Plot;
import org.perdure.api.Table;
import org.perdure.loads.counting.CycleSink;
import org.perdure.loads.counting.CycleTable;
import org.perdure.loads.counting.Rainflow;
import org.perdure.loads.counting.RangeMeanMatrix;
import org.perdure.loads.counting.Residue;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/** The rainflow matrix of the nominal mission, with every cycle and not only the thinned ones. */
final class RainflowPlot {
    static final Table TABLE = Table.of(
                    "rainflow_matrix",
                    "the cycles in bins, each named by its upper edges",
                    LoadReport.RANGE,
                    LoadReport.MEAN,
                    LoadReport.CYCLES)
            .detailed();

    private static final int BINS = 20;

    /** Fewer different cycles are better read in the table of the damaging ones. */
    private static final int LEAST_CYCLES = 2;

    private RainflowPlot() {}

    static void write(Batch batch, LoadPath path, LoadSignal stress) {
        CycleTable table = cycles(path, stress);
        if (table.size() < LEAST_CYCLES) {
            return;
        }
        RangeMeanMatrix matrix = RangeMeanMatrix.of(table, BINS);
        NavigableMap<Integer, List<double[]>> byDecade = new TreeMap<>();
        for (int range = 0; range < matrix.counts().size(); range++) {
            for (int mean = 0; mean < matrix.counts().get(range).size(); mean++) {
                double count = matrix.counts().get(range).get(mean);
                if (count > 0) {
                    batch.row(
                            TABLE,
                            "",
                            matrix.rangeEdges().get(range + 1),
                            matrix.meanEdges().get(mean + 1),
                            count);
                    List<double[]> corners = byDecade.computeIfAbsent(
                            Math.max((int) Math.ceil(Math.log10(count) - 1e-9), 0), any -> new ArrayList<>());
                    corners.add(new double[] {
                        matrix.meanEdges().get(mean), matrix.rangeEdges().get(range)
                    });
                    corners.add(new double[] {
                        matrix.meanEdges().get(mean + 1), matrix.rangeEdges().get(range + 1)
                    });
                }
            }
        }
        Plot plot = Plot.of(
                "rainflow_matrix",
                "Rainflow matrix",
                Plot.Axis.of("Mean", Measure.STRESS, Plot.Axis.Scale.LINEAR),
                Plot.Axis.of("Range", Measure.STRESS, Plot.Axis.Scale.LINEAR).within(0, Double.NaN));
        for (Map.Entry<Integer, List<double[]>> each : byDecade.entrySet()) {
            plot = plot.with(
                    each.getKey() == 0
                            ? "1 cycle or less"
                            : "Up to " + Figures.of(Math.pow(10, each.getKey())) + " cycles",
                    Plot.Style.CELLS,
                    each.getValue().stream().mapToDouble(corner -> corner[0]).toArray(),
                    each.getValue().stream().mapToDouble(corner -> corner[1]).toArray());
        }
        if (batch.draws()) {
            batch.plot(plot.captioned("The cycles of one mission in the nominal stress that is counted."));
        }
    }

    private static CycleTable cycles(LoadPath path, LoadSignal stress) {
        Timeline timeline = path.history().timeline();
        CycleTable.Builder table = new CycleTable.Builder();
        CycleSink sink = (start, end, count) -> {
            if (count > 0 && Math.abs(end - start) > 0) {
                table.cycle(start, end, count);
            }
        };
        if (timeline.points().size() > Counting.MOST_RECOUNTED) {
            ChannelPoints points = path.history().channels().orElseThrow();
            Rainflow rainflow =
                    new Rainflow((start, end, count) -> sink.cycle(start.level(), end, count * points.repeats()));
            IntStream.range(0, points.size()).forEach(point -> rainflow.add(stress.at(0, points.instant(point))));
            rainflow.finish(Residue.REPEAT);
        } else {
            Levels levels = path.levelsBesideSpectrum(stress);
            while (levels.next()) {
                sink.cycle(levels.start()[0], levels.end()[0], levels.count()[0]);
            }
        }
        timeline.spectrum().ifPresent(cycles -> {
            double unit = stress.at(0, path.unitOfSpectrum());
            IntStream.range(0, cycles.size())
                    .forEach(k -> sink.cycle(unit * cycles.start(k), unit * cycles.end(k), cycles.count(k)));
        });
        return table.build();
    }
}
