package org.perdure.fe.welds;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.geometry.StressField;
import org.perdure.fe.geometry.StressGauge;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** A weighted sum of stresses in a plate's plane, with x across the weld and y along it. */
record PlateGauge(List<Term> terms) implements StressGauge {
    static final PlateGauge NONE = new PlateGauge(List.of());

    record Term(Stencil place, double weight, Vector across, Vector along) {}

    static PlateGauge at(Stencil place, Vector across, Vector along) {
        return new PlateGauge(List.of(new Term(place, 1, across, along)));
    }

    PlateGauge plus(double factor, PlateGauge other) {
        return new PlateGauge(Stream.concat(
                        terms.stream(),
                        other.terms.stream()
                                .map(term -> new Term(term.place, factor * term.weight, term.across, term.along)))
                .toList());
    }

    @Override
    public Tensor read(StressField field) {
        Tensor sum = Tensor.ZERO;
        for (Term term : terms) {
            Tensor own = field.at(field.asGiven(term.place));
            sum = sum.plus(
                    term.weight,
                    new Tensor(
                            own.normal(term.across),
                            own.normal(term.along),
                            0,
                            own.traction(term.across).dot(term.along),
                            0,
                            0));
        }
        return sum;
    }
}
