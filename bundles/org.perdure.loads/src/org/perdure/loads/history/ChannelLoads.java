package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.units.Figures;

/** Joins a mission's channels to the unit loads of its place. Channels named as the location's own stresses multiply those. */
final class ChannelLoads {
    /** With more different temperatures than this, the points are gathered in bands. */
    private static final int MOST_TEMPERATURES = 25;

    // As shares of the mission's duration, and of a channel's greatest value.
    private static final double FILLED = 0.95;
    private static final double AT_REST = 0.1;

    private final Inputs inputs;
    private final Instants instants;
    private final LoadSources.Channels channels;
    private final Points points;
    private final List<Integer> ownLoads = new ArrayList<>();

    ChannelLoads(Inputs inputs, Instants instants, LoadSources.Channels channels) {
        this.inputs = inputs;
        this.instants = instants;
        this.channels = channels;
        Map<String, LoadSources.Stress> unitLoads = inputs.loadSources().unitLoads();
        int[] units = channels.factors().keySet().stream()
                .mapToInt(name -> instants.add(
                        name,
                        unitLoads.containsKey(name)
                                ? List.of(new Instant.Term(
                                        add(unitLoads.get(name)),
                                        channels.scatters().get(name)))
                                : ofLocation(name, channels.scatters().get(name)),
                        inputs))
                .toArray();
        points = new Points(
                channels.factors().values().toArray(double[][]::new), units, steadyLoad(), channels.temperatures());
    }

    private int add(LoadSources.Stress unitLoad) {
        ownLoads.add(instants.add(UnitLoad.of(UnitLoad.Kind.PRIMARY, unitLoad)));
        return ownLoads.get(ownLoads.size() - 1);
    }

    /** The places of the unit loads that the channels have brought. */
    List<Integer> ownLoads() {
        return ownLoads;
    }

    /** How often in a mission the channel of the full load rises from below one factor to above another. */
    double rises(double from, double to) {
        double[] factors = channels.factors().getOrDefault(CommonInputs.STRESS.key(), new double[0]);
        double[] ends = DoubleStream.of(factors)
                .filter(factor -> factor <= from || factor >= to)
                .toArray();
        return channels.repeats()
                * IntStream.range(0, ends.length)
                        .filter(k -> ends[k] <= from && ends[(k + 1) % ends.length] >= to)
                        .count();
    }

    private List<Instant.Term> ofLocation(String name, LinearSum factor) {
        return instants.fullLoad(factor).stream()
                .filter(term -> name.equals(driverOf(term)))
                .toList();
    }

    /** With no channel of its own, the thermal stress goes with the stress. */
    private String driverOf(Instant.Term term) {
        String thermal = LoadInputs.THERMAL_STRESS.key();
        return instants.loads().get(term.load()).kind() == UnitLoad.Kind.THERMAL
                        && channels.factors().containsKey(thermal)
                ? thermal
                : CommonInputs.STRESS.key();
    }

    private int steadyLoad() {
        String stress = CommonInputs.STRESS.key();
        if (!instants.hasFullLoad() || channels.factors().containsKey(stress)) {
            return -1;
        }
        inputs.rule("the full load is steady beneath the channels");
        return instants.add("steady load", ofLocation(stress, LinearSum.of(1)), inputs);
    }

    /** Whether they end under load, well before the mission does. */
    boolean endEarly() {
        double[] times = times();
        int last = points.size() - 1;
        return times.length > 0
                && channels.repeats() * (times[last] - times[0]) < FILLED * inputs.nominal(CommonInputs.DURATION)
                && (points.base() >= 0
                        || Stream.of(points.factors())
                                .anyMatch(factors -> Math.abs(factors[last])
                                        > AT_REST
                                                * DoubleStream.of(factors)
                                                        .map(Math::abs)
                                                        .max()
                                                        .orElse(0)));
    }

    Points points() {
        return points;
    }

    List<String> names() {
        return List.copyOf(channels.factors().keySet());
    }

    double[] times() {
        return channels.times();
    }

    /** Only once every instant is written, since the points are numbered after them. */
    Run run() {
        int first = instants.all().size();
        return new Run(
                IntStream.range(first, first + points.size()).toArray(), LinearSum.of(channels.repeats()), false);
    }

    /** Likewise. A point between two temperatures belongs to both groups. */
    List<LoadGroup> groups() {
        double[] own = points.temperatures();
        if (own.length == 0) {
            return List.of(LoadGroup.ofChannels("", inputs, run().instants()));
        }
        double[] distinct = DoubleStream.of(own)
                .distinct()
                .limit(MOST_TEMPERATURES + 1)
                .sorted()
                .toArray();
        DoubleSummaryStatistics all = DoubleStream.of(own).summaryStatistics();
        double[] grid = distinct.length <= MOST_TEMPERATURES
                ? distinct
                : IntStream.range(0, MOST_TEMPERATURES)
                        .mapToDouble(k -> all.getMin() + (all.getMax() - all.getMin()) * k / (MOST_TEMPERATURES - 1))
                        .toArray();
        int first = instants.all().size();
        return IntStream.range(0, grid.length)
                .mapToObj(k -> LoadGroup.ofChannels(
                        grid.length == 1 ? "" : "at " + Figures.of(Math.rint(grid[k] - 273.15)) + " degC",
                        inputs.loadSources().atChannelTemperature(grid[k]),
                        IntStream.range(0, own.length)
                                .filter(point -> (k == 0 || own[point] > grid[k - 1])
                                        && (k == grid.length - 1 || own[point] < grid[k + 1]))
                                .map(point -> first + point)
                                .toArray()))
                .filter(group -> group.size() > 0)
                .toList();
    }
}
