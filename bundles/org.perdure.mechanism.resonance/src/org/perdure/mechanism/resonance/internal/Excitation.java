package org.perdure.mechanism.resonance.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.perdure.api.Column;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.numerics.units.Figures;

/** A force that repeats, with the frequency order·n + fixed, of which one term is zero.
 *
 * @param nodalDiameters those of the modes that it drives, if it drives only some */
record Excitation(String name, LinearSum order, LinearSum fixed, OptionalInt nodalDiameters) {
    static List<Excitation> read(Inputs inputs, OptionalInt blades) {
        return inputs.items(Resonance.EXCITATIONS).stream()
                .map(item -> readOne(item, blades))
                .toList();
    }

    /** An order that is not whole, as of a rotating stall, does not tell its nodal diameters. */
    private static Excitation readOne(Inputs item, OptionalInt blades) {
        boolean isFixed = item.has(Resonance.FIXED_FREQUENCY);
        if (isFixed && item.has(Resonance.ORDER)) {
            item.refuse(Resonance.FIXED_FREQUENCY, "give an order or a frequency, not both");
        }
        LinearSum order = isFixed ? LinearSum.of(0) : LinearSum.of(item.column(Resonance.ORDER));
        LinearSum fixed = LinearSum.of(item, Resonance.FIXED_FREQUENCY, 0);
        String words = isFixed ? Figures.of(fixed.nominal()) + " Hz" : "order " + Figures.of(order.nominal());
        return new Excitation(
                item.has(Resonance.EXCITATION_NAME) ? item.text(Resonance.EXCITATION_NAME) + " (" + words + ")" : words,
                order,
                fixed,
                blades.isPresent() && !isFixed && order.isFixed() && order.nominal() % 1 == 0
                        ? OptionalInt.of((int) Math.abs(Math.IEEEremainder(order.nominal(), blades.getAsInt())))
                        : OptionalInt.empty());
    }

    boolean drives(NaturalFrequency mode) {
        return nodalDiameters.isEmpty()
                || mode.nodalDiameters().isEmpty()
                || nodalDiameters.equals(mode.nodalDiameters());
    }

    /** In one sample. */
    DoubleUnaryOperator curve(ToDoubleFunction<Column> sample) {
        double slope = order.value(sample);
        double offset = fixed.value(sample);
        return speed -> slope * speed + offset;
    }
}
