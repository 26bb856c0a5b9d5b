package org.perdure.loads.history;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.Output;
import org.perdure.api.Plot;
import org.perdure.api.Table;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.counting.HistoryOutline;
import org.perdure.numerics.units.Measure;

/** The nominal stress and temperature through one mission, as plots and as a table. */
final class HistoryPlots {
    private static final Measure SECONDS = Measure.of("time", "s", "s");

    static final Table TABLE = Table.of(
                    "load_history",
                    "the load through one mission",
                    Output.of("instant", Measure.NUMBER, "its place in the mission"),
                    Output.of("time", SECONDS, "since the mission began"),
                    Output.of("stress", Measure.STRESS, "the stress that is assessed"),
                    Output.of("temperature", Measure.TEMPERATURE, "metal temperature"))
            .detailed();

    /** Of a longer history, the least and the greatest stress in each of so many stretches is shown. */
    private static final int STRETCHES = 1000;

    private static final double HOUR = 3600;

    /** The time is NaN if it is not known. */
    private record Shown(int place, int instant, double time) {}

    private HistoryPlots() {}

    static void write(Batch batch, LoadPath path, LoadSignal counted) {
        Timeline timeline = path.history().timeline();
        List<HistoryOutline.Point> outline =
                timeline.spectrum().map(CountedCycles::outline).orElse(List.of());
        if (!outline.isEmpty()) {
            double unit = counted.at(0, path.unitOfSpectrum());
            show(
                    batch,
                    IntStream.range(0, outline.size())
                            .mapToObj(k -> new Shown((int) outline.get(k).place(), k, Double.NaN)),
                    outline.size(),
                    Map.of("Stress", k -> unit * outline.get(k).load()),
                    any -> Double.NaN);
            return;
        }
        Map<String, IntToDoubleFunction> stresses = new LinkedHashMap<>();
        boolean onPlane = path.history().normal() != null;
        stresses.put(
                !onPlane
                        ? "Stress"
                        : path.history().planeUse() == PlaneUse.SHEAR
                                ? "Shear on the critical plane"
                                : "Stress across the critical plane",
                instant -> counted.at(0, instant));
        if (onPlane && path.history().planeUse() == PlaneUse.SHEAR) {
            stresses.put("Stress across it", instant -> path.normal().at(0, instant));
        } else if (onPlane && path.history().planeUse() == PlaneUse.COUNTING) {
            LoadSignal shear = path.tensors().shear();
            stresses.put("Shear on it", instant -> shear.at(0, instant));
        }
        write(batch, path, stresses);
    }

    static void write(Batch batch, LoadPath path, Map<String, IntToDoubleFunction> stresses) {
        Timeline timeline = path.history().timeline();
        int[] order = timeline.sequence().stream()
                .flatMapToInt(run -> IntStream.of(run.instants()))
                .toArray();
        double[] times = timeline.sequence().size() == 1 ? timeline.times() : new double[0];
        List<Timeline.Moment> clock = timeline.clock();
        if (order.length > 2) {
            show(
                    batch,
                    clock.isEmpty()
                            ? IntStream.range(0, order.length)
                                    .mapToObj(k -> new Shown(
                                            k, order[k], times.length == 0 ? Double.NaN : times[k] - times[0]))
                            : IntStream.range(0, clock.size())
                                    .mapToObj(k -> new Shown(
                                            k,
                                            clock.get(k).instant(),
                                            clock.get(k).time())),
                    order.length,
                    stresses,
                    instant -> path.history().temperatures().shown(batch, instant));
        }
    }

    private static void show(
            Batch batch,
            Stream<Shown> all,
            int size,
            Map<String, IntToDoubleFunction> stresses,
            IntToDoubleFunction temperature) {
        IntToDoubleFunction main = stresses.values().iterator().next();
        List<Shown> shown = thinned(all, size / STRETCHES + 1, main);
        shown.forEach(each -> batch.row(
                TABLE,
                "",
                each.place() + 1,
                each.time(),
                main.applyAsDouble(each.instant()),
                temperature.applyAsDouble(each.instant())));
        if (!batch.draws()) {
            return;
        }
        double last = shown.get(shown.size() - 1).time();
        Plot.Axis x = Double.isNaN(last)
                ? Plot.Axis.of("Instant", Measure.NUMBER, Plot.Axis.Scale.LINEAR)
                : Plot.Axis.of("Time", last < HOUR ? SECONDS : Measure.TIME, Plot.Axis.Scale.LINEAR);
        double[] xs = shown.stream()
                .mapToDouble(each -> Double.isNaN(last) ? each.place() + 1 : each.time())
                .toArray();
        Function<IntToDoubleFunction, double[]> ys = value ->
                shown.stream().mapToInt(Shown::instant).mapToDouble(value).toArray();
        Plot plot = Plot.of(
                "load_history",
                "Stress through one mission",
                x,
                Plot.Axis.of("Stress", Measure.STRESS, Plot.Axis.Scale.LINEAR));
        for (Map.Entry<String, IntToDoubleFunction> each : stresses.entrySet()) {
            plot = plot.with(each.getKey(), Plot.Style.LINE, xs, ys.apply(each.getValue()));
        }
        batch.plot(
                plot.captioned(
                        "The nominal stress, before any notch factor and without the residual stress. What repeats within a mission is shown once."));
        double[] temperatures = ys.apply(temperature);
        if (DoubleStream.of(temperatures).filter(Double::isFinite).distinct().count() > 1) {
            batch.plot(Plot.of(
                            "temperature_history",
                            "Temperature through one mission",
                            x,
                            Plot.Axis.of("Temperature", Measure.TEMPERATURE, Plot.Axis.Scale.LINEAR))
                    .with("", Plot.Style.LINE, xs, temperatures));
        }
    }

    private static List<Shown> thinned(Stream<Shown> all, int stretch, IntToDoubleFunction stress) {
        Map<Integer, Shown> least = new HashMap<>();
        Map<Integer, Shown> greatest = new HashMap<>();
        Comparator<Shown> byStress = Comparator.comparingDouble(each -> stress.applyAsDouble(each.instant()));
        all.forEach(each -> {
            least.merge(each.place() / stretch, each, BinaryOperator.minBy(byStress));
            greatest.merge(each.place() / stretch, each, BinaryOperator.maxBy(byStress));
        });
        return Stream.concat(least.values().stream(), greatest.values().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Shown::place))
                .toList();
    }
}
