package org.perdure.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;

/** What parts the cells of a text table. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACE(' '),
    /** A lone column. The symbol is one that no text holds. */
    NONE('\u001f');

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern COMMA_NUMBER =
            Pattern.compile("[-+\u2212]?[\\d.]++(,\\d++)?+([eE][-+]?\\d++)?+(\\h*+[\\p{L}%].*)?");

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    char symbol() {
        return symbol;
    }

    /** Judges by the later half of the lines that hold digits, since titles come first. */
    static Separator of(List<String> lines, Optional<DecimalMark> mark, String file) {
        for (Separator each : values()) {
            if (!lines.isEmpty() && lines.get(0).replace("\"", "").equalsIgnoreCase("sep=" + each.symbol)) {
                return each;
            }
        }
        List<String> withDigits = lines.stream()
                .filter(line -> Numerals.hasDigit(line) && !line.startsWith("#"))
                .toList();
        List<String> later = withDigits.subList(withDigits.size() / 2, withDigits.size());
        List<String> typical =
                later.stream().map(line -> QUOTED.matcher(line).replaceAll("0")).toList();
        for (Separator each : List.of(TAB, SEMICOLON, BAR)) {
            if (2
                            * typical.stream()
                                    .filter(line -> line.indexOf(each.symbol) >= 0)
                                    .count()
                    > typical.size()) {
                return each;
            }
        }
        if (2 * typical.stream().filter(Separator::isSpaced).count() > typical.size()) {
            return SPACE;
        }
        if (typical.stream().noneMatch(line -> line.contains(","))) {
            return NONE;
        }
        boolean couldBeLone = 2
                        * later.stream()
                                .filter(line ->
                                        COMMA_NUMBER.matcher(line.strip()).matches())
                                .count()
                > typical.size();
        return couldBeLone ? commaOrLone(lines, mark, file) : COMMA;
    }

    private static boolean isSpaced(String line) {
        String[] words = line.strip().split("\\s+");
        return words.length > 1
                && Numerals.withUnit(line.strip()).isEmpty()
                && Stream.of(words).anyMatch(Numerals::isBare)
                && Stream.of(words)
                        .noneMatch(word -> word.endsWith(",")
                                || word.startsWith(",")
                                || word.contains(",") && !Numerals.isBare(word));
    }

    /** Lines such as 1,5 are one number or two. Only other lines, or the user, can tell. */
    private static Separator commaOrLone(List<String> lines, Optional<DecimalMark> mark, String file) {
        List<String> data = lines.stream()
                .map(String::strip)
                .filter(line -> COMMA_NUMBER.matcher(line).matches())
                .toList();
        int first = lines.stream().map(String::strip).toList().indexOf(data.get(0));
        String heading = lines.subList(0, first).stream()
                .filter(line -> !line.matches("[-,\\s]*"))
                .reduce("", (a, b) -> b);
        if (mark.isPresent()) {
            return mark.get() == DecimalMark.COMMA || data.stream().anyMatch(line -> !line.contains(","))
                    ? NONE
                    : COMMA;
        }
        List<String> names =
                Arrays.asList(QUOTED.matcher(heading).replaceAll("name").split(",", -1));
        if (names.size() == 2
                        && !Numerals.isBare(names.get(1).strip())
                        && (Numerals.unit(names.get(1).strip()).isEmpty()
                                || Heading.of(names.get(0), "").writtenUnit().isPresent()
                                || names.get(1).strip().matches("(?i)cycles?|min"))
                || data.stream().anyMatch(line -> line.contains(",") && !Numerals.isNumber(line))) {
            return COMMA;
        }
        if (data.stream()
                        .anyMatch(line ->
                                !line.contains(",") || Numerals.withUnit(line).isPresent())
                || names.size() == 1 && Heading.of(heading, "").writtenUnit().isPresent()) {
            return NONE;
        }
        throw new BadInputException(
                file,
                first + 1,
                "'" + data.get(0) + "' is ambiguous: it is one number with a decimal comma, or two numbers; "
                        + TableFile.ADVICE_ON_MARK);
    }
}
