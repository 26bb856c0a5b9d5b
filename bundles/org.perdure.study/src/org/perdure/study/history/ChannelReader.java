package org.perdure.study.history;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;
import org.perdure.model.Channel;
import org.perdure.model.ChannelSignal;
import org.perdure.model.Mission;
import org.perdure.model.ModelPackage;
import org.perdure.model.Value;
import org.perdure.model.notation.Keys;
import org.perdure.model.validation.KeyCheck;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.FileOptions;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Reading;

/** Reads a mission's channels, and puts them all on the same points in time. */
public final class ChannelReader {
    private static final String TEMPERATURE = "temperature";
    private static final String TIME = "time";
    private static final List<String> OWN_NAMES = List.of("stress", "thermal_stress", TEMPERATURE, TIME);

    /** A sine's peak is then missed by 0.03 % at most. */
    private static final int POINTS_IN_PERIOD = 120;

    private static final int MOST_PERIODS = 10_000;

    private final Mission mission;
    private final Reading reading;
    private final Problems problems;
    private final Literals literals;

    private final Map<Channel, double[]> values = new HashMap<>();
    private double[] timesOfFile = new double[0];

    public ChannelReader(Mission mission, Reading reading) {
        this.mission = mission;
        this.reading = reading;

        problems = reading.problems();
        literals = reading.literals();
    }

    /** Gives nothing if there is a problem, and reports it. The duration is the mission's, if it has one. */
    public Optional<LoadSources.Channels> read(
            Set<String> unitLoads, Optional<Double> duration, Function<Value, LinearSum> scatter) {
        int before = problems.count();
        if (!reading.isSound(mission)) {
            return Optional.empty();
        }
        List<String> known =
                Stream.concat(unitLoads.stream(), OWN_NAMES.stream()).toList();
        unitLoads.stream()
                .filter(name -> OWN_NAMES.stream().anyMatch(name::equalsIgnoreCase))
                .forEach(name -> problems.add(
                        mission,
                        ModelPackage.Literals.MISSION__CHANNELS,
                        "the channel '" + name + "' has a meaning of its own; give that unit load another name"));
        Map<String, Channel> byName = new LinkedHashMap<>();
        for (Channel channel : mission.getChannels()) {
            Optional<String> name = Spelling.match(channel.getName(), known);
            if (name.isEmpty()) {
                problems.add(
                        channel,
                        "the assessed place has no unit load of this name"
                                + Spelling.suggestion(channel.getName(), known));
            } else if (byName.put(name.get(), channel) != null) {
                KeyCheck.reportDuplicate(channel, problems);
            }
            check(channel);
        }
        if (problems.count() == before) {
            readListsAndFiles();
        }
        return problems.count() > before
                ? Optional.empty()
                : assemble(byName, duration, scatter).filter(any -> problems.count() == before);
    }

    private static Measure measureOf(Channel channel) {
        return TEMPERATURE.equalsIgnoreCase(channel.getName())
                ? Measure.TEMPERATURE
                : TIME.equalsIgnoreCase(channel.getName()) ? Measure.TIME : Measure.NUMBER;
    }

    private static Optional<ChannelSignal> signalOf(Channel channel) {
        return Optional.ofNullable(channel.getSignal() instanceof ChannelSignal signal ? signal : null);
    }

    private void check(Channel channel) {
        boolean isLoad = measureOf(channel) == Measure.NUMBER;
        signalOf(channel).ifPresent(signal -> {
            if (signal.getFile() == null && !signal.isSetValues() && signal.getAmplitude() == null) {
                problems.add(signal, "needs a 'file', a list of 'values', or the 'amplitude' of a sine");
            }
            Stream.of(
                            ModelPackage.Literals.CHANNEL_SIGNAL__AMPLITUDE,
                            ModelPackage.Literals.CHANNEL_SIGNAL__SCATTER,
                            ModelPackage.Literals.CHANNEL_SIGNAL__FULL_LOAD,
                            ModelPackage.Literals.CHANNEL_SIGNAL__FULL_SPEED)
                    .filter(feature -> !isLoad && signal.eIsSet(feature))
                    .forEach(feature -> problems.add(signal, feature, "only a channel of a load has this; remove it"));
            if (signal.getUnit() != null
                    && (isLoad
                            || !signal.getUnit()
                                    .dimension()
                                    .equals(measureOf(channel).dimension()))) {
                problems.add(
                        signal,
                        ModelPackage.Literals.CHANNEL_SIGNAL__UNIT,
                        isLoad
                                ? "a load's channel is a factor; give its 'full_load'"
                                : "must be the unit of a " + measureOf(channel).name());
            }
        });
    }

    private void readListsAndFiles() {
        Map<Object, List<Channel>> byFile = new LinkedHashMap<>();
        for (Channel channel : mission.getChannels()) {
            ChannelSignal signal = signalOf(channel).orElse(null);
            if (signal != null && signal.getFile() != null) {
                byFile.computeIfAbsent(
                                List.of(Literals.written(signal.getFile()), FileOptions.stated(signal)),
                                any -> new ArrayList<>())
                        .add(channel);
            } else if (signal == null || signal.isSetValues()) {
                List<? extends Value> list =
                        signal != null ? signal.getValues() : Literals.elements(channel.getSignal());
                values.put(
                        channel,
                        literals.numbers(list, measureOf(channel)).stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
                if (list.isEmpty()) {
                    problems.add(channel, "needs at least one value");
                }
            }
        }
        byFile.values().forEach(this::readFile);
    }

    private void readFile(List<Channel> channels) {
        List<ChannelFile.Wanted> wanted = channels.stream()
                .map(channel -> {
                    ChannelSignal signal = signalOf(channel).orElseThrow();
                    return new ChannelFile.Wanted(
                            literals.text(signal.getColumn()).orElse(channel.getName()),
                            measureOf(channel),
                            Stream.of(signal.getFullLoad(), signal.getFullSpeed())
                                    .filter(Objects::nonNull)
                                    .findFirst()
                                    .map(value -> LoadScale.of(value, reading)),
                            Optional.ofNullable(signal.getUnit()));
                })
                .toList();
        ChannelSignal first = signalOf(channels.get(0)).orElseThrow();
        reading.files()
                .read(
                        new FileOptions(first.getFile(), first, List.of(), literals),
                        wanted.stream().map(ChannelFile.Wanted::identity).toList(),
                        ChannelFile.class,
                        table -> ChannelFile.read(table, wanted))
                .ifPresent(file -> {
                    IntStream.range(0, channels.size())
                            .forEach(k ->
                                    values.put(channels.get(k), file.values().get(k)));
                    if (timesOfFile.length == file.times().length && !tickTogether(timesOfFile, file.times())) {
                        problems.add(
                                channels.get(0),
                                "its file has other times than the file of an earlier channel; resample them to one clock");
                    }
                    timesOfFile = timesOfFile.length > 0 ? timesOfFile : file.times();
                });
    }

    /** Each may start at its own time, but they must stay within half a step of each other. */
    private static boolean tickTogether(double[] one, double[] other) {
        return IntStream.range(1, one.length)
                .allMatch(k -> Math.abs(one[k] - one[0] - other[k] + other[0])
                        <= (one[one.length - 1] - one[0]) / (one.length - 1) / 2);
    }

    private long periodsOf(Channel sine) {
        return literals.number(signalOf(sine).orElseThrow().getCycles())
                .orElse(1.0)
                .longValue();
    }

    /** Sines alone repeat with their common period. Beside them, listed points get further ones on the way between. */
    private Optional<LoadSources.Channels> assemble(
            Map<String, Channel> byName, Optional<Double> duration, Function<Value, LinearSum> scatter) {
        List<Channel> sines = mission.getChannels().stream()
                .filter(channel -> !values.containsKey(channel))
                .toList();
        int listed = values.values().stream().mapToInt(own -> own.length).max().orElse(1);
        long repeats = listed > 1
                ? 1
                : sines.stream()
                        .map(sine -> BigInteger.valueOf(periodsOf(sine)))
                        .reduce(BigInteger::gcd)
                        .orElse(BigInteger.ONE)
                        .longValue();
        long periods = sines.stream().mapToLong(this::periodsOf).max().orElse(0) / repeats;
        if (periods > Math.max(MOST_PERIODS, listed / POINTS_IN_PERIOD)) {
            problems.add(
                    sines.get(0),
                    "the channels repeat together only after more than " + Figures.count(MOST_PERIODS)
                            + " periods of a sine; round its 'cycles', or shorten the mission");
            return Optional.empty();
        }
        // A steady load needs two points to last a time.
        int given = Math.max(listed, periods == 0 ? 2 : 1);
        int size = given * (int) Math.max((POINTS_IN_PERIOD * periods + given - 1) / given, 1);
        Map<String, double[]> all = new LinkedHashMap<>();
        Map<String, LinearSum> scatters = new LinkedHashMap<>();
        byName.forEach((name, channel) -> {
            all.put(
                    name,
                    values.containsKey(channel)
                            ? refined(spread(channel, given), size, TIME.equals(name))
                            : sine(signalOf(channel).orElseThrow(), periodsOf(channel) / repeats, size));
            scatters.put(
                    name,
                    signalOf(channel)
                            .map(ChannelSignal::getScatter)
                            .map(scatter)
                            .orElse(LinearSum.of(1)));
        });
        double[] temperatures = Objects.requireNonNullElse(all.remove(TEMPERATURE), new double[0]);
        double[] times = Objects.requireNonNullElse(
                all.remove(TIME),
                timesOfFile.length == given ? refined(timesOfFile, size, true) : evenTimes(duration, repeats, size));
        if (all.isEmpty()) {
            problems.add(
                    Keys.pathOf(mission, ModelPackage.Literals.MISSION__CHANNELS),
                    "needs a channel of a load too",
                    ", as in 'stress: 1' for a steady one");
        } else if (!ChannelFile.rises(times)) {
            problems.add(byName.get(TIME), "the times must not fall");
        } else if (!DoubleStream.of(temperatures).allMatch(kelvin -> kelvin > 0)) {
            problems.add(byName.get(TEMPERATURE), "has a value below absolute zero");
        }
        return Optional.of(new LoadSources.Channels(all, scatters, temperatures, times, repeats));
    }

    /** The way from the last point leads back to the first, in no time. */
    private static double[] refined(double[] given, int size, boolean areTimes) {
        int parts = size / given.length;
        return parts == 1
                ? given
                : IntStream.range(0, size)
                        .mapToDouble(point -> {
                            int from = point / parts;
                            int to = from + 1 < given.length ? from + 1 : areTimes ? from : 0;
                            return given[from] + (given[to] - given[from]) * (point % parts) / parts;
                        })
                        .toArray();
    }

    /** A lone value is steady. */
    private double[] spread(Channel channel, int size) {
        double[] own = values.get(channel);
        if (own.length != size && own.length != 1) {
            problems.add(
                    channel,
                    "has " + Figures.count(own.length) + " points, but another channel has " + Figures.count(size));
        }
        return own.length == size
                ? own
                : DoubleStream.generate(() -> own[0]).limit(size).toArray();
    }

    private double[] sine(ChannelSignal signal, long periods, int size) {
        double amplitude = literals.number(signal.getAmplitude()).orElse(0.0);
        double mean = literals.number(signal.getMean()).orElse(0.0);
        double phase = literals.number(signal.getPhase()).orElse(0.0);
        return IntStream.range(0, size)
                .mapToDouble(point ->
                        mean + amplitude * StrictMath.sin(2 * Math.PI * (periods * point % size) / size - phase))
                .toArray();
    }

    private static double[] evenTimes(Optional<Double> duration, long repeats, int size) {
        return duration.stream()
                .filter(any -> size > 1)
                .flatMapToDouble(
                        whole -> IntStream.range(0, size).mapToDouble(point -> whole / repeats * point / (size - 1)))
                .toArray();
    }
}
