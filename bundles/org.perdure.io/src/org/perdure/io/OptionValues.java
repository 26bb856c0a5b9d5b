package org.perdure.io;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.UnitException;
import org.perdure.numerics.units.UnitSystem;

/** Reads the values of options. */
public final class OptionValues {
    private OptionValues() {}

    public static <T extends Enum<T>> T chosen(String option, String word, T[] choices) {
        List<String> words = Stream.of(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        return Spelling.match(word, words)
                .map(found -> choices[words.indexOf(found)])
                .orElseThrow(
                        () -> new BadInputException(option + " " + word, 0, "must be " + String.join(" or ", words)));
    }

    /** Above zero, in SI units; NaN for an option that was not given. */
    public static double positive(String option, String typed, Measure measure) {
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

    /** With no key, it is the value of a distribution. */
    public static Map<String, String> byKey(String option, List<String> pairs) {
        Map<String, String> chosen = new HashMap<>();
        for (String pair : pairs) {
            String[] sides = (pair.contains("=") ? pair : "value=" + pair).split("=", 2);
            if (chosen.put(sides[0].strip().toLowerCase(Locale.ROOT).replace('-', '_'), sides[1].strip()) != null) {
                throw new BadInputException(option + " " + pair, 0, "is given twice");
            }
        }
        return chosen;
    }
}
