package org.perdure.mechanism.limitstate.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.perdure.mechanism.limitstate.internal.Formula.Operation;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;

/** The operators and functions of a formula, each with its rule for dimensions. */
record Functions(FormulaBuilder builder) {
    static final List<String> NAMES = List.of(
            "min", "max", "abs", "sign", "sqrt", "pow", "hypot", "exp", "ln", "log", "log10", "log2", "sin", "cos",
            "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "floor", "ceil");

    private static final Dimension ANGLE = Unit.of("rad").dimension();

    Term operator(String symbol, Term left, Term right) {
        try {
            return switch (symbol) {
                case "+" -> builder.apply(Operations::add, common(left, right), left, right);
                case "-" -> builder.apply(Operations::subtract, common(left, right), left, right);
                case "*" -> builder.apply(Operations::multiply, left.dimension().times(right.dimension()), left, right);
                case "/" ->
                    builder.apply(
                            Operations::divide,
                            left.dimension().times(right.dimension().power(-1)),
                            left,
                            right);
                default -> power(left, right);
            };
        } catch (UnitException fault) {
            throw new FormulaException(fault.getMessage() + "; divide by a variable to make the base a pure number");
        }
    }

    Term comparison(String symbol, Term left, Term right) {
        common(left, right);
        double sign = symbol.startsWith("<") ? 1 : -1;
        boolean orEqual = symbol.endsWith("=");
        return builder.apply(
                Operations.eachPair((a, b) -> Double.isNaN(a) || Double.isNaN(b)
                        ? Double.NaN
                        : (orEqual ? sign * a <= sign * b : sign * a < sign * b) ? 1 : 0),
                Dimension.NONE,
                left,
                right);
    }

    Term choice(Term condition, Term then, Term otherwise) {
        return builder.apply(Operations::choose, common(then, otherwise), condition, then, otherwise);
    }

    static boolean takesTwo(String name) {
        return List.of("min", "max", "pow", "hypot", "atan2").contains(name);
    }

    Term call(String name, Term first, Term second) {
        return switch (name) {
            case "min" -> builder.apply(Operations::min, common(first, second), first, second);
            case "max" -> builder.apply(Operations::max, common(first, second), first, second);
            case "hypot" -> builder.apply(Operations.eachPair(Math::hypot), common(first, second), first, second);
            case "atan2" ->
                builder.apply(
                        Operations.eachPair(Math::atan2), common(first, second).power(0), first, second);
            default -> operator("^", first, second);
        };
    }

    Term call(String name, Term argument) {
        return switch (name) {
            case "abs" -> builder.apply(Operations.each(Math::abs), argument.dimension(), argument);
            case "sign" -> builder.apply(Operations.each(Math::signum), Dimension.NONE, argument);
            case "sqrt" -> operator("^", argument, Term.number(0.5));
            case "exp" -> pure((x, result, size) -> BatchMath.exp(x[0], result, size), argument);
            case "ln", "log" -> pure((x, result, size) -> BatchMath.log(x[0], result, size), argument);
            case "sin", "cos", "tan" ->
                argument.dimension().equals(ANGLE)
                        ? builder.apply(Operations.each(scalar(name)), Dimension.NONE, argument)
                        : pure(Operations.each(scalar(name)), argument);
            default -> pure(Operations.each(scalar(name)), argument);
        };
    }

    private static DoubleUnaryOperator scalar(String name) {
        return switch (name) {
            case "log10" -> Math::log10;
            case "log2" -> x -> Math.log(x) / Math.log(2);
            case "sin" -> Math::sin;
            case "cos" -> Math::cos;
            case "tan" -> Math::tan;
            case "asin" -> Math::asin;
            case "acos" -> Math::acos;
            case "atan" -> Math::atan;
            case "sinh" -> Math::sinh;
            case "cosh" -> Math::cosh;
            case "tanh" -> Math::tanh;
            case "floor" -> Math::floor;
            case "ceil" -> Math::ceil;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private Term power(Term base, Term exponent) {
        if (!exponent.isNumber()) {
            return pure(Operations.eachPair(Math::pow), base, exponent);
        }
        double power = exponent.constant();
        Operation operation = power == 0.5
                ? Operations::sqrt
                : power == 2 || power == 3 || power == 4
                        ? Operations.smallPower((int) power)
                        : Operations.each(x -> Math.pow(x, power));
        return builder.apply(operation, base.dimension().power(power), base);
    }

    private Term pure(Operation operation, Term... operands) {
        for (Term operand : operands) {
            if (!operand.dimension().equals(Dimension.NONE)) {
                throw new FormulaException("this needs a pure number, not a "
                        + Measure.of(operand.dimension()).name() + "; divide by a variable with that unit");
            }
        }
        return builder.apply(operation, Dimension.NONE, operands);
    }

    private static Dimension common(Term left, Term right) {
        if (left.isZero() || right.isZero() || left.dimension().equals(right.dimension())) {
            return left.isZero() ? right.dimension() : left.dimension();
        }
        throw new FormulaException("a " + Measure.of(left.dimension()).name() + " meets a "
                + Measure.of(right.dimension()).name()
                + (left.isNumber() || right.isNumber() ? "; make the number a variable with a unit" : ""));
    }
}
