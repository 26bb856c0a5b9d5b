package org.perdure.loads.counting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The course of a history of any length, for a plot: the least and the greatest load of each stretch of its points. */
public final class HistoryOutline {
    private static final int MOST_STRETCHES = 1200;

    private List<Stretch> closed = new ArrayList<>();
    private long length = 1;
    private long count;
    private Point least;
    private Point greatest;

    /** The place is counted from 0. */
    public record Point(long place, double load) {}

    private record Stretch(Point least, Point greatest) {
        Stretch and(Stretch next) {
            return new Stretch(
                    next.least.load < least.load ? next.least : least,
                    next.greatest.load > greatest.load ? next.greatest : greatest);
        }
    }

    public void add(double load) {
        least = least == null || load < least.load ? new Point(count, load) : least;
        greatest = greatest == null || load > greatest.load ? new Point(count, load) : greatest;
        if (++count % length == 0) {
            closed.add(new Stretch(least, greatest));
            least = null;
            greatest = null;
        }
        if (closed.size() == MOST_STRETCHES) {
            List<Stretch> halves = closed;
            closed = IntStream.range(0, MOST_STRETCHES / 2)
                    .mapToObj(k -> halves.get(2 * k).and(halves.get(2 * k + 1)))
                    .collect(Collectors.toCollection(ArrayList::new));
            length *= 2;
        }
    }

    /** In their order. A short history has all of its points. */
    public List<Point> points() {
        return Stream.concat(
                        closed.stream().flatMap(each -> Stream.of(each.least, each.greatest)),
                        Stream.of(least, greatest))
                .filter(Objects::nonNull)
                .distinct()
                .sorted(Comparator.comparingLong(Point::place))
                .toList();
    }
}
