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
import org.perdure.model.DataFile;
import org.perdure.model.DetectionLandmarks;
import org.perdure.model.DetectionRow;
import org.perdure.model.DetectionTable;
import org.perdure.model.EmpiricalDistribution;
import org.perdure.model.TemperatureTable;
import org.perdure.model.Value;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.FileOptions;
import org.perdure.study.reading.Operand;
import org.perdure.study.reading.Operands;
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

    private static final Range SHARE = new Range(0, 1);

    /** Reports what is wrong, and then gives nothing. */
    public static Optional<Detection> read(Value value, Reading reading, Operands operands) {
        if (!reading.isSound(value)) {
            return Optional.empty();
        } else if (value instanceof DetectionTable table) {
            return fromRows(table, reading);
        } else if (value instanceof DetectionLandmarks landmarks) {
            return fromLandmarks(landmarks, reading);
        } else if (value instanceof DataFile || Literals.written(value).matches("(?s).*\\.\\p{L}\\w*")) {
            return FileOptions.of(value, reading).flatMap(file -> fromFile(value, file, reading));
        } else if (Literals.resolved(value) instanceof TemperatureTable) {
            reading.problems()
                    .add(
                            value,
                            "cannot depend on the temperature; give a size, a50 and a90, a distribution or a table of sizes");
            return Optional.empty();
        }
        boolean byArea = Operands.measureOf(value) == Measure.AREA
                || Literals.resolved(value) instanceof EmpiricalDistribution sizes
                        && sizes.getFile() != null
                        && FileOptions.of(sizes, reading)
                                .filter(reading.files()::holdsAreas)
                                .isPresent();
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
    private static Optional<Detection> fromLandmarks(DetectionLandmarks written, Reading reading) {
        int before = reading.problems().count();
        boolean byArea = Operands.measureOf(written.getA50()) == Measure.AREA;
        Measure measure = byArea ? Measure.AREA : Measure.LENGTH;
        double half = reading.literals()
                .number(written.getA50(), measure, Range.POSITIVE)
                .orElse(Double.NaN);
        double most = reading.literals()
                .number(written.getA90(), measure, Range.POSITIVE)
                .orElse(Double.NaN);
        if (most <= half) {
            reading.problems().add(written.getA90(), "a detection needs an a50 and a greater a90");
        }
        double spread = Math.log(most / half) / StandardNormal.quantile(0.9);
        return Optional.of(new Detection(byArea, size -> StandardNormal.cdf(Math.log(half / size) / spread)))
                .filter(any -> reading.problems().count() == before);
    }

    /** The first row says whether the sizes are areas. */
    private static Optional<Detection> fromRows(DetectionTable table, Reading reading) {
        List<DetectionRow> rows = table.getRows();
        boolean byArea = rows.get(0).getArea() != null;
        double[] sizes = new double[rows.size()];
        double[] chances = new double[rows.size()];
        for (int k = 0; k < rows.size(); k++) {
            Optional<Double> size = reading.literals()
                    .number(byArea ? rows.get(k).getArea() : rows.get(k).getDepth());
            if (size.isEmpty()) {
                reading.problems().add(rows.get(k), "needs the " + (byArea ? AREA : DEPTH) + ", as the first row has");
                return Optional.empty();
            }
            sizes[k] = size.get();
            chances[k] = reading.literals().number(rows.get(k).getProbability()).orElseThrow();
        }
        return curve(table, byArea, sizes, chances, reading);
    }

    private static Optional<Detection> fromFile(Value place, FileOptions file, Reading reading) {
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
                : curve(place, byArea, sizes, chances, reading);
    }

    /** Linear between the rows. Nothing is found below the first, and beyond the last its probability holds. */
    private static Optional<Detection> curve(
            Value place, boolean byArea, double[] sizes, double[] chances, Reading reading) {
        TreeMap<Double, Double> rows = new TreeMap<>();
        IntStream.range(0, sizes.length).forEach(k -> rows.put(sizes[k], chances[k]));
        if (rows.size() < sizes.length) {
            reading.problems().add(place, "a size stands in two rows; keep one of them");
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
