package org.perdure.study.part;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.results.Elements;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.NamedSet;
import org.perdure.fe.results.Points;
import org.perdure.model.ResultsRegion;
import org.perdure.model.Value;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.text.Spelling;
import org.perdure.study.reading.Reading;

/** Reads the regions of some results, and finds the nodes and elements that a study names. */
final class RegionReader {
    private static final Pattern RANGE =
            Pattern.compile("(\\d{1,15})(?:\\s*(?:-|–|\\.\\.\\.?|to)\\s*(\\d{1,15}))?", Pattern.CASE_INSENSITIVE);

    private final FeResults results;
    private final Frame frame;
    private final Reading reading;

    RegionReader(FeResults results, Frame frame, Reading reading) {
        this.results = results;
        this.frame = frame;
        this.reading = reading;
    }

    Region read(ResultsRegion written) {
        List<List<Double>> ends = Stream.of(written.getX(), written.getY(), written.getZ())
                .map(side -> side.isEmpty()
                        ? List.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                        : reading.literals().numbers(side))
                .toList();
        Function<ToDoubleFunction<List<Double>>, Vector> corner = end -> new Vector(
                end.applyAsDouble(ends.get(0)), end.applyAsDouble(ends.get(1)), end.applyAsDouble(ends.get(2)));
        if (!results.points().hasCoordinates()
                && (written.getWithin() != null || written.isSetX() || written.isSetY() || written.isSetZ())) {
            reading.problems()
                    .add(written, "the results have no coordinates; name its nodes in place of a box or a distance");
        }

        return new Region(
                written.getName(),
                corner.apply(side -> Collections.min(side) - frame.tolerance()),
                corner.apply(side -> Collections.max(side) + frame.tolerance()),
                members(written));
    }

    private Region.Members members(ResultsRegion written) {
        BitSet nodes = named(written.getNodes(), false);
        BitSet elements = named(written.getElements(), true);
        Optional<Double> within = reading.literals().number(written.getWithin());
        if (!written.isSetNodes() && !written.isSetElements()) {
            within.ifPresent(any -> reading.problems()
                    .add(written.getWithin(), "needs the nodes or elements from which it is measured"));
            return null;
        }
        within.ifPresent(any -> nodes.or(results.elements().nodesOf(elements.stream())));
        return new Region.Members(
                within.filter(any -> !nodes.isEmpty())
                        .map(distance -> frame.near(nodes, distance))
                        .orElse(nodes),
                elements);
    }

    /** Each value is a number, a range, or the name of a set. A set of elements serves for its nodes too. */
    BitSet named(List<? extends Value> values, boolean ofElements) {
        BitSet found = new BitSet();
        String kind = ofElements ? "element" : "node";
        for (Value value : values) {
            String text = reading.literals().text(value).orElse("").strip();
            Matcher range = RANGE.matcher(text.replaceFirst("^(\\d+)\\.0*$", "$1"));
            if (!range.matches()) {
                set(value, text, ofElements, ofElements, List.of())
                        .ifPresent(set -> found.or(
                                set.isOfElements() == ofElements
                                        ? membersOf(set)
                                        : results.elements().nodesOf(IntStream.of(set.members()))));
                continue;
            }
            int[] own = within(
                            Long.parseLong(range.group(1)),
                            Long.parseLong(range.group(range.group(2) == null ? 1 : 2)),
                            ofElements)
                    .toArray();
            if (own.length == 0) {
                reading.problems()
                        .add(
                                value,
                                "the results have no " + kind + " " + text
                                        + (range.group(2) == null
                                                ? ""
                                                : "; a range runs from its lower number to its higher"));
            }
            IntStream.of(own).forEach(found::set);
        }
        return found;
    }

    private IntStream within(long first, long last, boolean ofElements) {
        Points points = results.points();
        Elements elements = results.elements();
        if (first == last) {
            return IntStream.of(ofElements ? elements.indexOf(first) : points.find(first))
                    .filter(member -> member >= 0);
        }
        IntToLongFunction number = ofElements ? elements::number : points::number;
        return (ofElements
                        ? IntStream.range(0, elements.count())
                        : IntStream.range(0, points.count()).filter(points::isNode))
                .filter(member -> number.applyAsLong(member) >= first && number.applyAsLong(member) <= last);
    }

    private static BitSet membersOf(NamedSet set) {
        BitSet members = new BitSet();
        IntStream.of(set.members()).forEach(members::set);
        return members;
    }

    /** One of some regions, or else a set of the file. */
    Optional<Region> regionOrSet(Value value, List<Region> regions) {
        String name = reading.literals().text(value).orElse("");
        return regions.stream()
                .filter(region -> region.name().equals(name))
                .findFirst()
                .or(() -> set(
                                value,
                                name,
                                true,
                                false,
                                regions.stream().map(Region::name).toList())
                        .map(set -> Region.of(
                                set.name(),
                                set.isOfElements()
                                        ? new Region.Members(new BitSet(), membersOf(set))
                                        : new Region.Members(membersOf(set), new BitSet()))));
    }

    /** In any letter case, and with or without its part's name before it. The others are suggested too. */
    private Optional<NamedSet> set(
            Value value, String name, boolean prefersElements, boolean needsElements, List<String> others) {
        List<NamedSet> sets = results.sets().stream()
                .filter(set -> set.isOfElements() || !needsElements)
                .sorted(Comparator.comparing(set -> set.isOfElements() != prefersElements))
                .toList();
        List<NamedSet> ofParts = sets.stream()
                .filter(set -> set.name().replaceFirst(".*\\.", "").equalsIgnoreCase(name))
                .toList();
        Optional<NamedSet> found = Stream.of(
                        sets.stream().filter(set -> set.name().equals(name)),
                        sets.stream().filter(set -> set.name().equalsIgnoreCase(name)),
                        ofParts.stream()
                                .filter(set -> ofParts.stream()
                                        .allMatch(other -> other.name().equals(set.name()))))
                .flatMap(each -> each)
                .findFirst();
        if (found.isEmpty() && !name.isEmpty()) {
            List<String> known = Stream.concat(others.stream(), sets.stream().map(NamedSet::name))
                    .distinct()
                    .toList();
            reading.problems()
                    .add(
                            value,
                            "there is no " + (others.isEmpty() ? "" : "region or ")
                                    + (needsElements ? "set of elements" : "set") + " '" + name + "'"
                                    + hint(name, known));
        }
        return found;
    }

    private String hint(String name, List<String> known) {
        if (RANGE.matcher(name).matches()) {
            return "; numbers belong in a region, under its 'nodes' or 'elements'";
        }
        if (results.sets().stream()
                .anyMatch(set -> !set.isOfElements() && set.name().equalsIgnoreCase(name))) {
            return "; it is a set of nodes";
        }
        return known.isEmpty()
                ? "; the results name none, so give the solver's deck beside them"
                : Spelling.suggestion(name, known);
    }
}
