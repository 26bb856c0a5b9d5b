package org.perdure.report.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.report.picture.Chart.Area;
import org.perdure.report.picture.Chart.Pen;
import org.perdure.report.picture.Chart.Trace;

/** The same chart of two runs, in one. */
public final class Overlay {
    private static final int PALETTE = 7;

    private final List<Integer> free;
    private final Map<Integer, Color> replaced = new HashMap<>();

    private Overlay(Chart first) {
        Set<Integer> used = Stream.concat(
                        first.traces().stream().map(Trace::colour),
                        first.areas().stream().map(Area::colour))
                .map(Overlay::hue)
                .collect(Collectors.toSet());
        free = IntStream.of(4, 3, 2, 6, 5, 1, 0)
                .boxed()
                .sorted(Comparator.comparing(k -> used.contains(hue(Ink.series(k)))))
                .toList();
    }

    /** Empty if their axes show different things. The first keeps its colours, and the second loses its cloud of samples. */
    public static Optional<Chart> of(Chart first, String firstName, Chart second, String secondName) {
        if (!isAlike(first.x(), second.x()) || !isAlike(first.y(), second.y())) {
            return Optional.empty();
        }
        Overlay overlay = new Overlay(first);
        List<Trace> traces = new ArrayList<>();
        first.traces()
                .forEach(each -> traces.add(
                        isAmong(each, second)
                                ? each
                                : new Trace(
                                        named(each.label(), firstName),
                                        each.pen(),
                                        each.colour(),
                                        each.xs(),
                                        each.ys())));
        second.traces().stream()
                .filter(each -> each.pen() != Pen.CLOUD && !isAmong(each, first))
                .forEach(each -> traces.add(new Trace(
                        named(each.label(), secondName),
                        each.pen(),
                        overlay.other(each.colour()),
                        each.xs(),
                        each.ys())));
        List<Area> areas = new ArrayList<>();
        first.areas()
                .forEach(each -> areas.add(
                        new Area(named(each.label(), firstName), seeThrough(each.colour()), each.xs(), each.ys())));
        second.areas()
                .forEach(each -> areas.add(new Area(
                        named(each.label(), secondName),
                        seeThrough(overlay.other(each.colour())),
                        each.xs(),
                        each.ys())));
        return Optional.of(new Chart(
                first.key(),
                first.title(),
                firstName + ": " + first.caption(),
                joined(first.x(), second.x()),
                joined(first.y(), second.y()),
                areas,
                traces));
    }

    private static boolean isAlike(Ruler one, Ruler other) {
        return one.label().equals(other.label()) && one.names().equals(other.names());
    }

    /** An end that either leaves to the data stays so. */
    private static Ruler joined(Ruler one, Ruler other) {
        return one.within(Math.min(one.from(), other.from()), Math.max(one.to(), other.to()))
                .beside(one.twin().filter(any -> one.twin().equals(other.twin())));
    }

    private static boolean isAmong(Trace trace, Chart chart) {
        return trace.pen() == Pen.GUIDE
                && chart.traces().stream()
                        .anyMatch(other -> other.label().equals(trace.label())
                                && Arrays.equals(other.xs(), trace.xs())
                                && Arrays.equals(other.ys(), trace.ys()));
    }

    private static String named(String label, String run) {
        return label.isEmpty() ? label : label + " (" + run + ")";
    }

    private static int hue(Color colour) {
        return colour.getRGB() & 0xFFFFFF;
    }

    private Color other(Color colour) {
        replaced.putIfAbsent(hue(colour), Ink.series(free.get(replaced.size() % PALETTE)));
        return Ink.faded(replaced.get(hue(colour)), colour.getAlpha() / 255.0);
    }

    private static Color seeThrough(Color colour) {
        return Ink.faded(colour, Math.min(colour.getAlpha() / 255.0, 0.45));
    }
}
