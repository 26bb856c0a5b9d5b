package org.perdure.study.binding;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.CrackPlane;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;
import org.perdure.fe.welds.Toe;
import org.perdure.model.notation.Names;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.study.part.ResultSlots;

/** A stress of the results at the assessed place. It has the results' own scatter unless it is a mode. */
record NodeTensor(ColumnBinder binder, ResultSlots slots, ResultSlots.Kind kind, boolean scatters)
        implements LoadSources.Stress {
    private static final int POWERS = 4;

    @Override
    public List<LinearSum> components() {
        return IntStream.range(0, Tensor.COMPONENTS.size())
                .mapToObj(k -> LinearSum.of(binder.bind(slots.component(kind, k))))
                .toList();
    }

    @Override
    public LinearSum scatter() {
        return Optional.of(kind)
                .filter(any -> scatters)
                .flatMap(binder::scatter)
                .map(LinearSum::of)
                .orElse(LinearSum.of(1));
    }

    @Override
    public List<Column> profile(boolean reverses) {
        return binder.scope().map().hasGeometry()
                ? IntStream.range(0, POWERS)
                        .<Column>mapToObj(power -> binder.bind(slots.coefficient(kind, power, reverses)))
                        .toList()
                : List.of();
    }

    @Override
    public Optional<CrackPlane.Field> field() {
        return Optional.of(slots.field(kind)).filter(any -> binder.scope().map().hasGeometry());
    }

    @Override
    public Optional<LoadSources.AcrossWeld> acrossWeld() {
        return Names.isOfWelds(binder.scope().assessment())
                ? Optional.of(new LoadSources.AcrossWeld(
                        LinearSum.of(binder.bind(slots.atToe(kind, "bending", Toe::bending))),
                        LinearSum.of(binder.bind(slots.atToe(kind, "peak", Toe::peak)))))
                : Optional.empty();
    }
}
