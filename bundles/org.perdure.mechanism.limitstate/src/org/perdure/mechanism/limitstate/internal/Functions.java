package org.perdure.mechanism.limitstate.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.perdure.mechanism.limitstate.internal.Formula.Operation;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;

/** The operators and functions of a formula, each with its rule for dimensions. */
record Functions(FormulaBuilder builder, Runnable usesAbsoluteTemperature) {
    static final List<String> NAMES = List.of(
            "min", "max", "abs", "sign", "sqrt", "pow", "hypot", "exp", "ln", "log", "log10", "log2", "sin", "cos",
            "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "floor", "ceil");

    private static final Dimension ANGLE = Unit.of("rad").dimension();

    Term operator(String symbol, Term left, Term right) {
        try {
            return switch (symbol) {
                case "+" ->
                    builder.apply(Operations::add, common(left, right), left, right)
                            .with(left.level() + right.level(), left.modes().combined(right.modes()));
                case "-" ->
                    builder.apply(Operations::subtract, common(left, right), left, right)
                            .with(
                                    left.level() - right.level(),
                                    left.modes().combined(right.modes().negated()));
                case "*" -> product(Operations::multiply, left, right, 1);
                case "/" -> product(Operations::divide, left, right, -1);
                default -> power(left, right);
            };
        } catch (UnitException fault) {
            throw new FormulaException(fault.getMessage() + "; divide by a variable to make the base a pure number");
        }
    }

    /** Gives left · right^power. For the modes, a factor that is not a number is taken to be positive. */
    private Term product(Operation operation, Term left, Term right, int power) {
        Term result = builder.apply(
                operation,
                left.dimension().times(right.dimension().power(power)).withAngleAsArc(),
                left,
                right);
        Modes modes =
                left.modes().combined(power > 0 ? right.modes() : right.modes().negated());
        modes = left.isNumber() && left.constant() < 0 || right.isNumber() && right.constant() < 0
                ? modes.negated()
                : modes;
        if (right.isNumber() || left.isNumber() && power > 0) {
            return result.with(
                    right.isNumber()
                            ? left.level() * Math.pow(right.constant(), power)
                            : left.constant() * right.level(),
                    modes);
        }
        noteIfAbsolute(left.level());
        noteIfAbsolute(right.level());
        return result.with(0, modes);
    }

    private void noteIfAbsolute(double level) {
        if (!(Math.abs(level) < 1e-9)) {
            usesAbsoluteTemperature.run();
        }
    }

    /** NaN marks a choice between a temperature and a difference. */
    private static double commonLevel(Term left, Term right) {
        return Math.abs(left.level() - right.level()) < 1e-9 ? left.level() : Double.NaN;
    }

    Term comparison(String symbol, Term left, Term right) {
        common(left, right);
        noteIfAbsolute(left.level() - right.level());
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
        return builder.apply(Operations::choose, common(then, otherwise), condition, then, otherwise)
                .with(commonLevel(then, otherwise), then.modes().combined(otherwise.modes()));
    }

    static boolean takesTwo(String name) {
        return List.of("min", "max", "pow", "hypot", "atan2").contains(name);
    }

    Term call(String name, Term first, Term second) {
        int step = builder.nextStep();
        return switch (name) {
            case "min" ->
                builder.apply(Operations::min, common(first, second), first, second)
                        .with(commonLevel(first, second), first.modes().least(second.modes(), step));
            case "max" ->
                builder.apply(Operations::max, common(first, second), first, second)
                        .with(
                                commonLevel(first, second),
                                first.modes()
                                        .negated()
                                        .least(second.modes().negated(), step)
                                        .negated());
            case "hypot" -> builder.apply(Operations.eachPair(Math::hypot), common(first, second), first, second);
            case "atan2" ->
                builder.apply(
                        Operations.eachPair(Math::atan2), common(first, second).power(0), first, second);
            default -> operator("^", first, second);
        };
    }

    Term call(String name, Term argument) {
        return switch (name) {
            case "abs" ->
                builder.apply(Operations.each(Math::abs), argument.dimension(), argument)
                        .with(argument.level(), Modes.ONE);
            case "sign" -> builder.apply(Operations.each(Math::signum), Dimension.NONE, argument);
            case "sqrt" -> operator("^", argument, Term.number(0.5));
            case "exp" ->
                pure((x, result, size) -> BatchMath.exp(x[0], result, size), argument)
                        .with(0, argument.modes());
            case "ln", "log" ->
                pure((x, result, size) -> BatchMath.log(x[0], result, size), argument)
                        .with(0, argument.modes());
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
        Operation operation = Double.compare(power, 0.5) == 0
                ? Operations::sqrt
                : power % 1 == 0 && power >= 2 && power <= 4
                        ? Operations.smallPower((int) power)
                        : Operations.each(x -> Math.pow(x, power));
        noteIfAbsolute(base.level());
        return builder.apply(operation, base.dimension().power(power), base)
                .with(0, power < 0 ? base.modes().negated() : base.modes());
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
        throw new FormulaException(
                Spelling.withArticle(Measure.of(left.dimension()).name()) + " meets "
                        + Spelling.withArticle(Measure.of(right.dimension()).name())
                        + (left.isNumber() || right.isNumber() ? "; make the number a variable with a unit" : ""));
    }
}
