package org.perdure.study.request;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.perdure.api.Input;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.model.Group;
import org.perdure.model.Literal;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Sequence;
import org.perdure.model.TemperatureTable;
import org.perdure.model.Value;
import org.perdure.model.file.Keys;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.Literals;
import org.perdure.study.reading.Operand;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Properties;
import org.perdure.study.reading.Reading;

/**
 * What an inspection finds.
 *
 * @param byArea whether the size that counts is the crack's area, and not its depth
 * @param missed the probability that a crack of a size is missed
 */
public record Detection(boolean byArea, DoubleUnaryOperator missed) {
    private static final String DEPTH = "depth";
    private static final String AREA = "area";
    private static final String PROBABILITY = "probability";
    private static final List<String> COLUMNS = List.of(DEPTH, AREA, PROBABILITY);
    private static final List<String> LANDMARKS = List.of("a50", "a90");
    private static final Range SHARE = new Range(0, 1);
    private static final String FORMS =
            "write a size, {a50: 1 mm, a90: 2 mm}, a distribution of the size that is just found, a list such as"
                    + " [{depth: 1 mm, probability: 0.5}, {depth: 3 mm, probability: 0.99}], or a file's name";

    /** Reports what is wrong, and then gives nothing. */
    public static Optional<Detection> read(Value value, Reading reading, Operands operands) {
        Value written = Literals.resolved(value);
        if (written instanceof Sequence list) {
            return fromList(list, reading);
        }
        if (written instanceof Group group && Properties.find(group, "file").isPresent()
                || written instanceof Literal literal && literal.getText().matches("(?s).*\\.\\p{L}\\w*")) {
            return fromFile(written, reading);
        }
        if (written instanceof Group group
                && LANDMARKS.stream()
                        .anyMatch(key -> Properties.find(group, key).isPresent())) {
            return fromLandmarks(group, reading);
        }
        if (written instanceof Group || written instanceof TemperatureTable) {
            reading.problems().add(value, FORMS);
            return Optional.empty();
        }
        boolean byArea = Operands.measureOf(value) == Measure.AREA
                || written instanceof PropertyHolder holder
                        && Properties.find(holder, "file").isPresent()
                        && reading.files().holdsAreas(written);
        return operands.read(value, byArea ? Measure.AREA : Measure.LENGTH, Range.POSITIVE)
                .map(found -> new Detection(byArea, size -> missed(found, size)));
    }

    private static double missed(Operand leastFound, double size) {
        if (leastFound instanceof Operand.Draw draw) {
            return draw.distribution().survival(size);
        }
        return size < Operand.nominal(leastFound) ? 1 : 0;
    }

    /** The lognormal curve through the sizes that are found half of the time, and nine times in ten. */
    private static Optional<Detection> fromLandmarks(Group group, Reading reading) {
        int before = reading.problems().count();
        Properties.known(group, LANDMARKS, reading.problems());
        boolean byArea = Properties.find(group, "a50")
                .filter(size -> Operands.measureOf(size) == Measure.AREA)
                .isPresent();
        double half = cell(group, "a50", byArea ? Measure.AREA : Measure.LENGTH, Range.POSITIVE, reading);
        double most = cell(group, "a90", byArea ? Measure.AREA : Measure.LENGTH, Range.POSITIVE, reading);
        if (reading.problems().count() == before && !(most > half)) {
            reading.problems()
                    .add(
                            Keys.pathOf(group).then(Double.isNaN(half) ? "a50" : "a90"),
                            "a detection needs an a50 and a greater a90");
        }
        double spread = Math.log(most / half) / StandardNormal.quantile(0.9);
        return Optional.of(new Detection(byArea, size -> StandardNormal.cdf(Math.log(half / size) / spread)))
                .filter(any -> reading.problems().count() == before);
    }

    private static Optional<Detection> fromList(Sequence list, Reading reading) {
        int before = reading.problems().count();
        List<Value> rows = list.getValues();
        boolean byArea = !rows.isEmpty()
                && rows.get(0) instanceof Group first
                && Properties.find(first, AREA).isPresent();
        String sizeKey = byArea ? AREA : DEPTH;
        double[] sizes = new double[rows.size()];
        double[] chances = new double[rows.size()];
        for (int k = 0; k < rows.size(); k++) {
            int problems = reading.problems().count();
            if (rows.get(k) instanceof Group row) {
                Properties.known(row, List.of(sizeKey, PROBABILITY), reading.problems());
                sizes[k] = cell(row, sizeKey, byArea ? Measure.AREA : Measure.LENGTH, Range.NOT_NEGATIVE, reading);
                chances[k] = cell(row, PROBABILITY, Measure.NUMBER, SHARE, reading);
            }
            if (reading.problems().count() == problems
                    && (!(rows.get(k) instanceof Group) || Double.isNaN(sizes[k] + chances[k]))) {
                reading.problems().add(rows.get(k), "a row needs " + sizeKey + " and probability");
            }
        }
        return reading.problems().count() > before ? Optional.empty() : curve(list, byArea, sizes, chances, reading);
    }

    private static double cell(Group row, String key, Measure measure, Range range, Reading reading) {
        return Properties.find(row, key)
                .flatMap(value -> reading.literals().number(value, measure, range))
                .orElse(Double.NaN);
    }

    private static Optional<Detection> fromFile(Value file, Reading reading) {
        int before = reading.problems().count();
        boolean byArea = reading.files().holdsAreas(file);
        if (reading.problems().count() > before) {
            return Optional.empty();
        }
        Input size =
                Input.number(Source.ASSESSMENT, byArea ? AREA : DEPTH, byArea ? Measure.AREA : Measure.LENGTH, "size");
        Input chance = Input.number(Source.ASSESSMENT, PROBABILITY, Measure.NUMBER, "chance of detection");
        double[] sizes = reading.files().column(file, size.within(Range.NOT_NEGATIVE), COLUMNS);
        double[] chances = reading.files().column(file, chance.within(SHARE), COLUMNS);
        return sizes.length == 0 || chances.length == 0
                ? Optional.empty()
                : curve(file, byArea, sizes, chances, reading);
    }

    /** Linear between the rows. Nothing is found below the first, and beyond the last its probability holds. */
    private static Optional<Detection> curve(
            Value place, boolean byArea, double[] sizes, double[] chances, Reading reading) {
        TreeMap<Double, Double> rows = new TreeMap<>();
        IntStream.range(0, sizes.length).forEach(k -> rows.put(sizes[k], chances[k]));
        if (rows.isEmpty() || rows.size() < sizes.length) {
            reading.problems().add(place, rows.isEmpty() ? FORMS : "a size stands in two rows; keep one of them");
            return Optional.empty();
        }
        double[] x = rows.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] y = rows.values().stream().mapToDouble(Double::doubleValue).toArray();
        return Optional.of(new Detection(byArea, size -> {
            int found = Arrays.binarySearch(x, size);
            int below = found >= 0 ? found : -found - 2;
            if (below < 0 || below == x.length - 1) {
                return below < 0 ? 1 : 1 - y[below];
            }
            return 1 - y[below] - (y[below + 1] - y[below]) * (size - x[below]) / (x[below + 1] - x[below]);
        }));
    }
}
