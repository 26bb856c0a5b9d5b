package org.perdure.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.UnitException;

/** One input of a sweep, and its values as a study would write them. */
public record SweepAxis(String path, List<String> values) {
    static final int MOST_POINTS = 10_000;

    private static final int USUAL_POINTS = 11;
    private static final Pattern RANGE =
            Pattern.compile("([^:]+?)\\.\\.([^:]+)(?::\\s*(\\d{1,9})\\s*)?(:\\s*log\\s*)?", Pattern.CASE_INSENSITIVE);

    /** Reads {@code PATH=A,B,C}, or {@code PATH=FROM..TO} with an optional {@code :COUNT} and {@code :log}. */
    public static SweepAxis parse(String text) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
            throw refusal(text, "write PATH=A,B,C or PATH=FROM..TO:COUNT");
        }
        String path = sides[0].strip();
        if (!sides[1].contains("..")) {
            List<String> values = Arrays.stream(
                            sides[1].replaceAll("^\\s*\\[|]\\s*$", "").split(",", -1))
                    .map(String::strip)
                    .toList();
            if (values.contains("")) {
                throw refusal(text, "a value in the list is missing");
            }
            // "1,5 mm" and "45,000 psi" may be one number each.
            boolean oneNumber = sides[1].matches("\\s*-?\\d+(,\\d+|(,\\d{3})+)[^,.\\d][^,]*");
            if (oneNumber) {
                throw refusal(
                        text,
                        "this could be one number; for a list, put a space after each comma, and otherwise write a decimal point and no comma");
            }
            return new SweepAxis(path, withSharedUnit(values));
        }
        Matcher range = RANGE.matcher(sides[1]);
        if (!range.matches()) {
            throw refusal(text, "write a range as FROM..TO, FROM..TO:COUNT or FROM..TO:COUNT:log");
        }
        try {
            int count = range.group(3) == null ? USUAL_POINTS : Integer.parseInt(range.group(3));
            return new SweepAxis(
                    path,
                    spread(
                            Quantity.of(range.group(1)),
                            Quantity.of(range.group(2)),
                            count,
                            range.group(4) != null,
                            text));
        } catch (UnitException fault) {
            throw refusal(text, fault.getMessage());
        }
    }

    /** In "1,2,5 mm" the unit serves all. */
    private static List<String> withSharedUnit(List<String> values) {
        try {
            String unit = Quantity.of(values.get(values.size() - 1)).unit().symbol();
            List<String> others = values.subList(0, values.size() - 1);
            if (unit.isEmpty()
                    || "%".equals(unit)
                    || others.stream()
                            .anyMatch(
                                    value -> !Quantity.of(value).unit().symbol().isEmpty())) {
                return values;
            }
            return Stream.concat(others.stream().map(value -> value + " " + unit), Stream.of(values.get(others.size())))
                    .toList();
        } catch (UnitException words) {
            return values;
        }
    }

    private static List<String> spread(Quantity from, Quantity to, int count, boolean logarithmic, String text) {
        // In "1..5 mm" the unit serves both ends.
        Quantity first = from.unit().symbol().isEmpty() && !"%".equals(to.unit().symbol())
                ? new Quantity(from.number(), to.unit())
                : from;
        if (!first.unit().dimension().equals(to.unit().dimension())) {
            throw refusal(text, "the two ends must have the same dimension");
        }
        double start = first.number();
        double end = first.unit().fromSi(to.si());
        if (count < 2 || count > MOST_POINTS) {
            throw refusal(text, "the count must be from 2 to " + MOST_POINTS);
        }
        if (logarithmic && (start <= 0 || end <= 0)) {
            throw refusal(text, "a logarithmic range needs both ends above zero");
        }
        List<String> values = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double along = k / (count - 1.0);
            double value = logarithmic ? start * Math.pow(end / start, along) : start + along * (end - start);
            boolean isZero = !logarithmic && Math.abs(value) < 1e-12 * Math.abs(end - start);
            values.add((Figures.of(isZero ? 0 : value, 10) + " " + first.unit().symbol()).strip());
        }
        return values;
    }

    private static BadInputException refusal(String text, String message) {
        return new BadInputException("--vary " + text, 0, message);
    }
}
