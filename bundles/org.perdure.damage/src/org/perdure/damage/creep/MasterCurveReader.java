package org.perdure.damage.creep;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Range;
import org.perdure.damage.internal.LogTable;
import org.perdure.numerics.units.Unit;

/** Makes the master curve from a material's tests or its polynomial. It gives nothing after a problem. */
record MasterCurveReader(Inputs inputs, double constant) {
    private static final double HOUR = 3600;
    private static final double LEAST_PARAMETER = 1000;

    Optional<MasterCurve> read() {
        if (inputs.has(CreepInputs.POLYNOMIAL) && inputs.has(CreepInputs.TESTS)) {
            inputs.refuse(CreepInputs.POLYNOMIAL, "give tests or a polynomial, not both");
            return Optional.empty();
        }
        return inputs.has(CreepInputs.POLYNOMIAL) ? given() : fromTests();
    }

    private Optional<MasterCurve> fromTests() {
        double[] stresses = inputs.constants(CreepInputs.TEST_STRESS);
        double[] temperatures = inputs.constants(CreepInputs.TEST_TEMPERATURE);
        double[] times = inputs.constants(CreepInputs.TEST_TIME);
        if (times.length == 0
                || !Double.isFinite(constant
                        + Stream.of(stresses, temperatures, times)
                                .flatMapToDouble(DoubleStream::of)
                                .sum())) {
            return Optional.empty();
        }
        if (stresses.length != times.length || temperatures.length != times.length) {
            inputs.refuse(CreepInputs.TESTS, "every test needs a stress, a temperature and a time");
            return Optional.empty();
        }
        double[] parameters = IntStream.range(0, times.length)
                .mapToDouble(k -> temperatures[k] * (constant + Math.log10(times[k] / HOUR)))
                .toArray();
        double[] logStresses = DoubleStream.of(stresses).map(Math::log).toArray();
        Optional<MasterCurve.Shape> shape =
                inputs.has(CreepInputs.DEGREE) ? fitted(logStresses, parameters) : joined(stresses, parameters);
        return shape.map(found -> new MasterCurve(
                found, span(logStresses), span(temperatures), span(times).max(), stresses, temperatures, parameters));
    }

    private static Range span(double[] values) {
        DoubleSummaryStatistics all = DoubleStream.of(values).summaryStatistics();
        return new Range(all.getMin(), all.getMax());
    }

    private Optional<MasterCurve.Shape> joined(double[] stresses, double[] parameters) {
        inputs.rule("a Larson-Miller curve through the tests, straight between them in log stress");
        Optional<LogTable> table = LogTable.of(stresses, parameters, DoubleSummaryStatistics::getAverage);
        if (table.isEmpty()) {
            inputs.refuse(
                    CreepInputs.TESTS,
                    "the parameter does not fall from each stress to the next higher one; to fit a curve to scattered tests, add 'degree: 2'");
        }
        return table.map(found -> (values, size) -> found.read(values, values, size));
    }

    private Optional<MasterCurve.Shape> fitted(double[] logStresses, double[] parameters) {
        int degree = Integer.parseInt(inputs.choice(CreepInputs.DEGREE));
        if (DoubleStream.of(logStresses).map(x -> Math.rint(x * 1e6)).distinct().count() <= degree) {
            inputs.refuse(CreepInputs.DEGREE, "needs tests at " + (degree + 1) + " or more different stresses");
            return Optional.empty();
        }
        double origin = DoubleStream.of(logStresses).average().orElseThrow();
        double[][] powers = DoubleStream.of(logStresses)
                .mapToObj(x -> IntStream.rangeClosed(0, degree)
                        .mapToDouble(k -> Math.pow(x - origin, k))
                        .toArray())
                .toArray(double[][]::new);
        double[] coefficients = new QRDecomposition(MatrixUtils.createRealMatrix(powers))
                .getSolver()
                .solve(new ArrayRealVector(parameters))
                .toArray();
        inputs.rule("a Larson-Miller curve of degree " + degree + " in log stress, by least squares");
        Optional<MasterCurve.Shape> shape =
                MasterCurve.polynomial(new PolynomialFunction(coefficients), origin, 1, span(logStresses));
        if (shape.isEmpty()) {
            inputs.refuse(
                    CreepInputs.DEGREE,
                    "the fitted parameter does not fall throughout as the stress rises; lower the degree, or check the tests");
        }
        return shape;
    }

    private Optional<MasterCurve> given() {
        Unit stressUnit = inputs.unit(CreepInputs.STRESS_UNIT);
        Unit scale = inputs.unit(CreepInputs.TEMPERATURE_UNIT);
        if (Math.abs(scale.toSi(0)) > 0) {
            inputs.refuse(CreepInputs.TEMPERATURE_UNIT, "the parameter needs an absolute temperature; write K or degR");
        }
        double[] coefficients = DoubleStream.of(fixed(CreepInputs.POLYNOMIAL))
                .map(each -> each * scale.factor())
                .toArray();
        Optional<Range> stresses =
                ends(CreepInputs.STRESSES).map(ends -> new Range(Math.log(ends.min()), Math.log(ends.max())));
        Optional<Range> temperatures =
                inputs.has(CreepInputs.TEMPERATURES) ? ends(CreepInputs.TEMPERATURES) : Optional.of(Range.ANY);
        if (coefficients.length == 0 || stresses.isEmpty() || temperatures.isEmpty()) {
            return Optional.empty();
        }
        inputs.rule("a polynomial Larson-Miller curve");
        PolynomialFunction polynomial = new PolynomialFunction(coefficients);
        double origin = Math.log(stressUnit.factor());
        Optional<MasterCurve.Shape> shape =
                MasterCurve.polynomial(polynomial, origin, 1 / Math.log(10), stresses.get());
        if (shape.isEmpty()) {
            inputs.refuse(
                    CreepInputs.POLYNOMIAL,
                    "the parameter must fall as the stress rises, over all of 'stresses'; the constant term comes first");
        } else if (polynomial.value((stresses.get().min() - origin) / Math.log(10)) < LEAST_PARAMETER) {
            inputs.refuse(
                    CreepInputs.POLYNOMIAL,
                    "the parameter is far too small; if it is in thousands, multiply each coefficient by 1000");
        }
        double longest = inputs.has(CreepInputs.LONGEST_TEST)
                ? inputs.constant(CreepInputs.LONGEST_TEST)
                : Double.POSITIVE_INFINITY;
        return shape.map(found -> new MasterCurve(
                found, stresses.get(), temperatures.get(), longest, new double[0], new double[0], new double[0]));
    }

    /** None after a problem. */
    private double[] fixed(Input input) {
        List<Column> columns = inputs.columns(input);
        if (!columns.stream().allMatch(Column::isFixed)) {
            inputs.refuse(input, "its values must be fixed; give the curve's scatter as 'scatter'");
        }
        return columns.stream().anyMatch(column -> Double.isNaN(column.nominal()))
                ? new double[0]
                : columns.stream().mapToDouble(Column::nominal).toArray();
    }

    private Optional<Range> ends(Input input) {
        double[] ends = fixed(input);
        boolean valid = ends.length == 2 && ends[0] < ends[1];
        if (!valid && ends.length > 0) {
            inputs.refuse(
                    input,
                    "needs two values, the lesser first, as in "
                            + input.exampleText().orElseThrow());
        }
        return valid ? Optional.of(span(ends)) : Optional.empty();
    }
}
