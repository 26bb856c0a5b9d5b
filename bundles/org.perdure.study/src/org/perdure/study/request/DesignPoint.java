package org.perdure.study.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Range;
import org.perdure.io.KeyPath;
import org.perdure.model.Group;
import org.perdure.model.Property;
import org.perdure.model.Value;
import org.perdure.model.VariableReference;
import org.perdure.model.file.Keys;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Literals;
import org.perdure.study.reading.Properties;
import org.perdure.study.reading.Reading;
import org.perdure.study.validation.StructureCheck;

/** One assessment point of the semi-probabilistic route: some inputs at their design values, and the rest nominal. */
public record DesignPoint(String name, List<Change> changes) {
    private static final List<String> KEYS = List.of("input", "quantile", "value", "multiply_by", "divide_by");
    private static final Range SHARE = new Range(1e-12, 1 - 1e-12);
    private static final int MOST_POINTS = 100;
    private static final String EXAMPLE = "{input: defects.crack.depth, quantile: 95%, multiply_by: 1.2}";

    /** The characteristic value is the quantile, the given value, or else the nominal one. */
    public record Change(String path, Optional<Double> quantile, Optional<Value> value, double factor, KeyPath place) {}

    static List<DesignPoint> read(Value written, Reading reading) {
        if (!(written instanceof Group group)
                || group.getProperties().isEmpty()
                || group.getProperties().size() > MOST_POINTS) {
            reading.problems()
                    .add(
                            written,
                            "must hold 1 to " + MOST_POINTS + " names of points, each with a list such as [" + EXAMPLE
                                    + "]");
            return List.of();
        }
        List<DesignPoint> points = new ArrayList<>();
        for (Property point : group.getProperties()) {
            List<Change> changes = new ArrayList<>();
            Literals.elements(point.getValue())
                    .forEach(item -> change(item, reading).ifPresent(changes::add));
            points.add(new DesignPoint(point.getKey(), changes));
        }
        return points;
    }

    private static Optional<Change> change(Value item, Reading reading) {
        if (!(item instanceof Group group) || !StructureCheck.isAccountedFor(group, "input", KEYS)) {
            reading.problems().add(item, "must name an input, as in " + EXAMPLE);
            return Optional.empty();
        }
        Properties.known(group, KEYS, reading.problems());
        Optional<Value> value = Properties.find(group, "value");
        if (value.isPresent() && Properties.find(group, "quantile").isPresent()) {
            reading.problems().add(value.get(), "give either a quantile or a value, not both");
        }
        Optional<Double> quantile = number(group, "quantile", SHARE, reading);
        double factor = number(group, "multiply_by", Range.POSITIVE, reading).orElse(1.0)
                / number(group, "divide_by", Range.POSITIVE, reading).orElse(1.0);
        return Properties.find(group, "input")
                .flatMap(input -> path(input, reading))
                .map(path -> new Change(path, quantile, value, factor, Keys.pathOf(item)));
    }

    /** A $variable stands for its own path. */
    static Optional<String> path(Value input, Reading reading) {
        return input instanceof VariableReference reference
                ? Optional.of("variables." + reference.getVariable().getName())
                : reading.literals().text(input);
    }

    private static Optional<Double> number(Group group, String key, Range range, Reading reading) {
        return Properties.find(group, key).flatMap(value -> reading.literals().number(value, Measure.NUMBER, range));
    }
}
