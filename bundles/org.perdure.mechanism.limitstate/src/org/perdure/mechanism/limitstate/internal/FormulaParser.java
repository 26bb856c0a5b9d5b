package org.perdure.mechanism.limitstate.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Measure;

/** Reads a formula by recursive descent. Powers bind first and from the right, so -x^2 is -(x^2). */
final class FormulaParser {
    private static final int MOST_CHARACTERS = 100_000;
    private static final int MOST_DEPTH = 200;
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
    private static final Pattern NAME = Pattern.compile("\\$?+([\\p{L}_][\\p{L}\\p{N}_]*+)");

    private final String text;
    private final Inputs inputs;
    private final List<String> variables;
    private final FormulaBuilder builder = new FormulaBuilder();
    private final Functions functions = new Functions(builder, this::noteAbsoluteTemperature);
    private int position;
    private int depth;
    private boolean usesAbsoluteTemperature;
    private boolean usesKelvin;

    FormulaParser(String text, Inputs inputs) {
        this.text =
                text.replace('\u2212', '-').replace('·', '*').replace('×', '*').replace('\u00a0', ' ');
        this.inputs = inputs;
        variables = inputs.variableNames();
    }

    Formula parse() {
        if (text.length() > MOST_CHARACTERS) {
            throw new FormulaException("is longer than the limit of " + MOST_CHARACTERS + " characters");
        }
        Term result = sum();
        if (skipSpaces() < text.length()) {
            throw fault(
                    position,
                    take("<", ">", "=").isPresent()
                            ? "write a difference that is negative on failure, not a comparison"
                            : "expected an operator or the end");
        }
        boolean offset = !(Math.abs(result.level()) < 1e-9);
        if (offset && !usesKelvin) {
            throw new FormulaException(
                    "its temperatures do not cancel to a difference; a variable in degC or degF is a temperature, so write a difference in K or degR");
        }
        if (offset || usesAbsoluteTemperature) {
            inputs.warn(
                    Diagnostic.caution(
                            "absolute-temperature",
                            "The formula uses a variable in degC or degF as an absolute temperature; a difference must be written in K or degR."));
        }
        return builder.build(result);
    }

    private void noteAbsoluteTemperature() {
        usesAbsoluteTemperature = true;
    }

    private Term sum() {
        Term term = product();
        for (Optional<String> symbol = take("+", "-"); symbol.isPresent(); symbol = take("+", "-")) {
            term = binary(symbol.get(), term, this::product);
        }
        return term;
    }

    private Term product() {
        Term term = signed();
        for (Optional<String> symbol = take("*", "/"); symbol.isPresent(); symbol = take("*", "/")) {
            term = binary(symbol.get(), term, this::signed);
        }
        return term;
    }

    private Term signed() {
        if (++depth > MOST_DEPTH) {
            throw fault(position, "nested deeper than the limit of " + MOST_DEPTH + " levels");
        }
        Optional<String> sign = take("+", "-");
        Term term =
                sign.isPresent() ? binary("*", Term.number("-".equals(sign.get()) ? -1 : 1), this::signed) : primary();
        if (take("^", "**").isPresent()) {
            term = binary("^", term, this::signed);
        }
        depth--;
        return term;
    }

    private Term binary(String symbol, Term left, Supplier<Term> rightSide) {
        int at = position - 1;
        Term right = rightSide.get();
        return located(at, () -> functions.operator(symbol, left, right));
    }

    private Term primary() {
        if (take("(").isPresent()) {
            Term inside = sum();
            expect(")");
            return inside;
        }
        int at = position;
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt() && Double.isFinite(Double.parseDouble(number.group()))) {
            position = number.end();
            return Term.number(Double.parseDouble(number.group()));
        }
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            throw fault(at, "expected a number, a variable or a bracket");
        }
        position = name.end();
        return take("(").isPresent()
                ? call(name.group(1).toLowerCase(Locale.ROOT), at)
                : named(name.group(1), name.start(1));
    }

    private Term named(String word, int at) {
        // Letter case counts here, since t and T are different quantities.
        Optional<String> simple = Optional.of(word).filter(variables::contains);
        Optional<String> hyphenated = variables.stream()
                .filter(name -> name.length() > word.length() && standsAt(name, at))
                .max(Comparator.comparingInt(String::length));
        if (hyphenated.isPresent() && simple.isPresent() && (at == 0 || text.charAt(at - 1) != '$')) {
            throw fault(
                    at,
                    "'" + hyphenated.get() + "' could be a variable or a subtraction; write $" + hyphenated.get()
                            + ", or put spaces around the minus");
        }
        if (hyphenated.isPresent()) {
            position = at + hyphenated.get().length();
        }
        if (hyphenated.isPresent() || simple.isPresent()) {
            Column column = inputs.variable(hyphenated.or(() -> simple).orElseThrow());
            usesKelvin |= column.measure() == Measure.TEMPERATURE_DIFFERENCE;
            return Term.variable(column);
        }
        if (("pi".equalsIgnoreCase(word) || "π".equals(word) || "e".equals(word))
                && variables.stream().noneMatch(word::equalsIgnoreCase)) {
            return Term.number("e".equals(word) ? Math.E : Math.PI);
        }
        throw fault(
                at,
                "there is no variable '" + word + "'" + Spelling.suggestion(word, variables)
                        + ("e".equals(word) ? " For Euler's number, use exp." : ""));
    }

    private boolean standsAt(String name, int at) {
        int end = at + name.length();
        return text.startsWith(name, at)
                && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)) && text.charAt(end) != '_');
    }

    private Term call(String name, int at) {
        if ("if".equals(name)) {
            return conditional(at);
        }
        if (!Functions.NAMES.contains(name)) {
            throw fault(at, "there is no function '" + name + "'" + Spelling.suggestion(name, Functions.NAMES));
        }
        Term result = sum();
        if (Functions.takesTwo(name)) {
            expect(",");
            do {
                Term first = result;
                Term second = sum();
                result = located(at, () -> functions.call(name, first, second));
            } while (("min".equals(name) || "max".equals(name)) && take(",").isPresent());
        } else {
            Term argument = result;
            result = located(at, () -> functions.call(name, argument));
        }
        expect(")");
        return result;
    }

    private Term conditional(int at) {
        Term left = sum();
        String symbol = take("<=", ">=", "<", ">").orElseThrow(() -> fault(position, "expected <, <=, > or >="));
        Term right = sum();
        Term condition = located(at, () -> functions.comparison(symbol, left, right));
        expect(",");
        Term then = sum();
        expect(",");
        Term otherwise = sum();
        expect(")");
        return located(at, () -> functions.choice(condition, then, otherwise));
    }

    private Term located(int at, Supplier<Term> step) {
        try {
            return step.get();
        } catch (FormulaException unplaced) {
            throw fault(at, unplaced.getMessage());
        }
    }

    private void expect(String symbol) {
        take(symbol).orElseThrow(() -> fault(position, "expected '" + symbol + "'"));
    }

    private Optional<String> take(String... symbols) {
        skipSpaces();
        for (String symbol : symbols) {
            if (text.startsWith(symbol, position)) {
                position += symbol.length();
                return Optional.of(symbol);
            }
        }
        return Optional.empty();
    }

    private int skipSpaces() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position;
    }

    private FormulaException fault(int at, String message) {
        String place = at >= text.length()
                ? "at the end"
                : "at character " + (at + 1) + " ('"
                        + text.substring(at, Math.min(at + 12, text.length())).strip() + "')";
        return new FormulaException(place + ": " + message);
    }
}
