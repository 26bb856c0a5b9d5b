package org.perdure.loads.history;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.Output;
import org.perdure.api.Table;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Measure;

/**
 * What the nominal run shows of its loads: the critical plane, the stress and the temperature in time, the rainflow
 * matrix, and which cycles and channels do the damage. A mechanism declares its {@link #tables}. In any other run it
 * does nothing.
 */
public final class LoadReport {
    /** The damage of one mission. A mechanism that sums cycle ratios declares it, and writes it with {@link #minerSum}. */
    public static final Output MINER_SUM =
            Output.of("miner_sum", Measure.NUMBER, "sum of the cycle ratios of one mission");

    static final Output RANGE = Output.of("range", Measure.STRESS, "range of the stress that is counted");
    static final Output MEAN = Output.of("mean", Measure.STRESS, "its mean");
    static final Output CYCLES = Output.of("cycles", Measure.NUMBER, "in one mission");

    private static final Output SHARE = Output.of("share", Measure.of("share", "%", "%"), "of the mission's damage");

    private static final Table PLANE = Table.of(
            "critical_plane",
            "the normal of the critical plane",
            Stream.of("x", "y", "z")
                    .map(axis -> Output.of(axis, Measure.NUMBER, "component of the unit normal"))
                    .toArray(Output[]::new));
    private static final Table DAMAGING =
            Table.of("damaging_cycles", "the cycles that do the most damage", RANGE, MEAN, CYCLES, SHARE);
    private static final Table CHANNELS = Table.of("damaging_channels", "the damage by channel", SHARE);

    private static final int MOST_CYCLES = 6;
    private static final double SLIGHT = 1e-4;

    private final LoadPath path;
    private final Batch batch;
    private final Timeline timeline;
    private final boolean active;
    private final Map<List<Object>, Part> parts = new LinkedHashMap<>();
    private final double[] byChannel;
    private LoadSignal counted;
    private boolean hasSeveral;

    private record Part(String name, double range, double mean, double count, double damage) {
        Part plus(Part like) {
            return new Part(name, range, mean, count + like.count, damage + like.damage);
        }
    }

    /**
     * Starts a report.
     *
     * @param path the loads
     * @param batch receives the tables and the plots
     */
    public LoadReport(LoadPath path, Batch batch) {
        this.path = path;
        this.batch = batch;
        timeline = path.history().timeline();
        active = batch.isNominal();
        byChannel = new double[timeline.channels().size()];
    }

    /** {@return the tables that it may fill} */
    public static Table[] tables() {
        return new Table[] {PLANE, DAMAGING, CHANNELS, HistoryPlots.TABLE, RainflowPlot.TABLE};
    }

    /**
     * Writes Miner's sum, if the batch explains its results.
     *
     * @param batch the samples
     * @param sum that of one mission in each
     */
    public static void minerSum(Batch batch, double[] sum) {
        if (batch.explains()) {
            System.arraycopy(sum, 0, batch.output(MINER_SUM), 0, batch.size());
        }
    }

    /**
     * Adds a level.
     *
     * @param levels a pass that is at it
     * @param stress the stress to show, such as the one that is counted
     * @param damage that of one of its cycles
     */
    public void add(Levels levels, LoadSignal stress, double[] damage) {
        if (!active) {
            return;
        }
        counted = stress;
        hasSeveral |= levels.size() > 1;
        double start = stress.at(0, levels.startInstant(0));
        double end = stress.at(0, levels.endInstant(0));
        Part part = new Part(
                name(levels),
                Math.abs(end - start),
                (start + end) / 2,
                levels.count()[0],
                levels.count()[0] * Math.min(damage[0], 1e100));
        if (part.damage() > 0) {
            parts.merge(List.of(part.name(), (float) part.range(), (float) part.mean()), part, Part::plus);
            shareOut(levels, part.damage());
        }
    }

    private String name(Levels levels) {
        return IntStream.of(levels.startInstant(0), levels.endInstant(0))
                .mapToObj(instant -> {
                    int point = instant - timeline.instants().size();
                    return point < 0
                            ? timeline.instants().get(instant).name()
                            : timeline.hasChannels() ? "point " + (point + 1) : "history";
                })
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    /** Among the channels, by the square of the range of stress that each alone makes on the cycle's way. */
    private void shareOut(Levels levels, double damage) {
        int first = timeline.instants().size();
        int[] passed = IntStream.of(levels.cycle(0).passed())
                .filter(instant -> instant >= first)
                .toArray();
        double[] squares = new double[byChannel.length];
        for (int k = 0; k < squares.length && passed.length > 0; k++) {
            double[] factors = timeline.points().factors()[k];
            DoubleSummaryStatistics own = IntStream.of(passed)
                    .mapToDouble(instant -> factors[instant - first])
                    .summaryStatistics();
            int unit = timeline.points().units()[k];
            double size = path.history().planeUse() == PlaneUse.NORMAL
                            && !path.history().countsShear()
                    ? counted.at(0, unit)
                    : path.tensors().at(0, unit).vonMises();
            squares[k] = Math.pow(size * (own.getMax() - own.getMin()), 2);
        }
        double total = DoubleStream.of(squares).sum();
        for (int k = 0; total > 0 && k < squares.length; k++) {
            byChannel[k] += damage * squares[k] / total;
        }
    }

    /** Gives the batch all that was gathered. One plain cycle needs no account. */
    public void write() {
        if (!active || counted == null) {
            return;
        }
        if (path.history().normal() != null) {
            Vector normal = path.tensors().normal(0);
            double sense = Math.signum(IntStream.range(0, 3)
                    .mapToDouble(normal::get)
                    .reduce(0, (most, next) -> Math.abs(next) > Math.abs(most) ? next : most));
            batch.row(
                    PLANE,
                    "",
                    IntStream.range(0, 3)
                            .mapToDouble(axis -> Math.rint(1e4 * sense * normal.get(axis)) / 1e4 + 0.0)
                            .toArray());
        }
        double total = parts.values().stream().mapToDouble(Part::damage).sum();
        if (hasSeveral) {
            parts.values().stream()
                    .filter(part -> part.damage() > SLIGHT * total)
                    .sorted(Comparator.comparingDouble(part -> -part.damage()))
                    .limit(MOST_CYCLES)
                    .forEach(part -> batch.row(
                            DAMAGING, part.name(), part.range(), part.mean(), part.count(), part.damage() / total));
        }
        IntStream.range(0, byChannel.length > 1 && total > 0 ? byChannel.length : 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -byChannel[k]))
                .forEach(k -> batch.row(CHANNELS, timeline.channels().get(k), byChannel[k] / total));
        // The phases of a vibration alone make no history.
        if (!timeline.onlyVibrates()) {
            if (hasSeveral) {
                RainflowPlot.write(batch, path, counted);
            }
            HistoryPlots.write(batch, path, counted);
        }
    }

    /**
     * Shows only the stress and the temperature in time, for a mechanism that counts no cycles.
     *
     * @param stress gives the first sample's stress at an instant
     * @param name what that stress is
     */
    public void writeHistory(IntToDoubleFunction stress, String name) {
        if (active) {
            HistoryPlots.write(batch, path, Map.of(name, stress));
        }
    }
}
