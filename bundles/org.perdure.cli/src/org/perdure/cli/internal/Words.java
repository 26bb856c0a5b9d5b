package org.perdure.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.perdure.model.file.BadInputException;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.UnitException;
import org.perdure.numerics.units.UnitSystem;

/** Reads the values of options. */
final class Words {
    private Words() {}

    static <T extends Enum<T>> T chosen(String option, String word, T[] choices) {
        List<String> words = Stream.of(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        return Spelling.match(word, words)
                .map(found -> choices[words.indexOf(found)])
                .orElseThrow(
                        () -> new BadInputException(option + " " + word, 0, "must be " + String.join(" or ", words)));
    }

    /** Above zero, in SI units; NaN for an option that was not given. */
    static double positive(String option, String typed, Measure measure) {
        try {
            Quantity quantity = typed == null ? null : Quantity.of(typed);
            if (quantity != null && !(quantity.unit().dimension().equals(measure.dimension()) && quantity.si() > 0)) {
                String unit = measure.unit(UnitSystem.SI).symbol();
                throw new BadInputException(
                        option + " " + typed,
                        0,
                        "must be " + Spelling.withArticle(measure.name()) + " above zero"
                                + (unit.isEmpty() ? "" : ", with a unit such as " + unit));
            }
            return quantity == null ? Double.NaN : quantity.si();
        } catch (UnitException fault) {
            throw new BadInputException(option + " " + typed, 0, fault.getMessage());
        }
    }
}
