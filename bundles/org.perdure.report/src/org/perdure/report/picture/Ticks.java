package org.perdure.report.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.numerics.units.Figures;

/** Chooses the ticks of a ruler between two places, for the room that one label needs, as a share of the ruler's length. */
record Ticks(Ruler ruler, double low, double high, double room) {
    private static final double[] PROBABILITIES = {0.5, 0.1, 0.9, 0.01, 0.99, 0.999, 0.9999};
    private static final double[] FURTHER_PROBABILITIES = {0.3, 0.7, 0.03, 0.2, 0.05, 0.95, 0.8, 0.4, 0.6, 0.003};

    /** A minor tick has no label. */
    record Tick(double place, String label) {}

    List<Tick> all() {
        Stream<Tick> ticks = !ruler.names().isEmpty()
                ? IntStream.range(0, ruler.names().size())
                        .mapToObj(k ->
                                new Tick(k, Lettering.shortened(ruler.names().get(k), 44)))
                : switch (ruler.scale()) {
                    case LINEAR -> even(low, high);
                    case LOG -> logarithmic();
                    default -> probabilities();
                };
        return ticks.filter(
                        tick -> tick.place() >= low - 1e-9 * (high - low) && tick.place() <= high + 1e-9 * (high - low))
                .toList();
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller. */
    static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * decade >= least * (1 - 1e-9))
                        .findFirst()
                        .orElse(10)
                * decade;
    }

    private Stream<Tick> even(double from, double to) {
        if (!(to - from > 1e-12 * Math.abs(to))) {
            return Stream.empty();
        }
        double step = roundStep((to - from) * room);
        long first = (long) Math.floor(from / step);
        return LongStream.rangeClosed(first, first + (long) Math.ceil((to - from) / step) + 1)
                .mapToObj(k -> new Tick(ruler.place(k * step), number(k * step)));
    }

    private Stream<Tick> logarithmic() {
        double decades = high - low;
        if (decades < 0.75) {
            return even(Math.pow(10, low), Math.pow(10, high));
        }
        int stride = (int) Math.ceil(room * decades * 0.75);
        boolean between = room * decades < 0.3 && decades < 2.6;
        boolean closely = room * decades < 0.14;
        boolean plain = low > -3.5 && high < 5.5;
        return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
                .boxed()
                .flatMap(power -> IntStream.rangeClosed(1, decades < 9 ? 9 : 1).mapToObj(digit -> {
                    boolean labelled = digit == 1
                            ? power % stride == 0
                            : between && (digit == 2 || digit == 5 || closely && (digit == 3 || digit == 7));
                    return new Tick(
                            power + Math.log10(digit),
                            !labelled
                                    ? ""
                                    : plain || power == 0 ? number(digit * Math.pow(10, power)) : power(digit, power));
                }));
    }

    private Stream<Tick> probabilities() {
        List<Tick> kept = new ArrayList<>();
        Stream.of(
                        DoubleStream.of(PROBABILITIES),
                        IntStream.rangeClosed(3, 40).mapToDouble(power -> Math.pow(10, -power)),
                        DoubleStream.of(FURTHER_PROBABILITIES))
                .flatMapToDouble(each -> each)
                .forEach(probability -> {
                    double place = ruler.place(probability);
                    if (place >= low
                            && place <= high
                            && kept.stream()
                                    .allMatch(other -> Math.abs(other.place() - place) > 0.55 * room * (high - low))) {
                        kept.add(new Tick(
                                place,
                                probability < 5e-4
                                        ? power(1, (int) Math.round(Math.log10(probability)))
                                        : number(probability)));
                    }
                });
        // Over a short span, the ticks of a logarithmic ruler serve.
        Ruler log = Ruler.of("", Scale.LOG);
        return kept.size() > 2
                ? kept.stream()
                : new Ticks(log, log.place(ruler.probability(low)), log.place(ruler.probability(high)), room)
                        .all().stream().map(tick -> new Tick(ruler.place(Math.pow(10, tick.place())), tick.label()));
    }

    static String number(double value) {
        String[] parts = Figures.of(value, 10).replace('-', '−').split("e");
        return parts.length == 1
                ? parts[0]
                : ("1".equals(parts[0]) ? "" : parts[0] + "×") + "10" + Lettering.RAISED + parts[1];
    }

    private static String power(int digit, int power) {
        return (digit == 1 ? "" : digit + "×") + "10" + Lettering.RAISED
                + Integer.toString(power).replace('-', '−');
    }
}
