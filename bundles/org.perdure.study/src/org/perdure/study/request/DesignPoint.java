package org.perdure.study.request;

import java.util.List;
import java.util.Optional;
import org.perdure.io.KeyPath;
import org.perdure.model.PartialFactor;
import org.perdure.model.PartialFactorSet;
import org.perdure.model.Value;
import org.perdure.model.VariableReference;
import org.perdure.model.notation.Keys;
import org.perdure.model.validation.Literals;
import org.perdure.study.reading.Reading;

/** One assessment point of the semi-probabilistic route: some inputs at their design values, and the rest nominal. */
public record DesignPoint(String name, List<Change> changes) {

    /** The characteristic value is the quantile, the given value, or else the nominal one. */
    public record Change(String path, Optional<Double> quantile, Optional<Value> value, double factor, KeyPath place) {}

    static DesignPoint read(PartialFactorSet set, Reading reading) {
        return new DesignPoint(
                set.getName(),
                set.getFactors().stream()
                        .flatMap(factor -> change(factor, reading).stream())
                        .toList());
    }

    private static Optional<Change> change(PartialFactor written, Reading reading) {
        Literals literals = reading.literals();
        double factor = literals.number(written.getMultiplyBy()).orElse(1.0)
                / literals.number(written.getDivideBy()).orElse(1.0);
        return path(written.getInput(), reading)
                .map(path -> new Change(
                        path,
                        literals.number(written.getQuantile()),
                        Optional.ofNullable(written.getValue()),
                        factor,
                        Keys.pathOf(written)));
    }

    /** A $variable stands for its own path. */
    static Optional<String> path(Value input, Reading reading) {
        return input instanceof VariableReference reference
                ? Optional.of("variables." + reference.getVariable().getName())
                : reading.literals().text(input);
    }
}
