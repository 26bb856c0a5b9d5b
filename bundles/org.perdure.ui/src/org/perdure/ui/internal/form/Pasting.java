package org.perdure.ui.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.numerics.units.Dimension;
import org.perdure.study.form.Field;
import org.perdure.study.form.Field.Kind;

/** Cells from a spreadsheet's clipboard, matched to a table's columns. */
final class Pasting {
    private static final Pattern BARE = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?\\s*[^\\d,.]*");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[,.]\\d{3}(\\s*[^\\deE].*)?");
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:[\\[(](.*)[\\])])?");

    /** Words of a laboratory's headings that change no meaning. */
    private static final Pattern FILLERS = Pattern.compile("(?i)^(test|rupture) | to (rupture|failure)$");

    private final List<List<String>> cells;
    /** Beside the pasted columns; null for one that has no place. */
    private final List<Field> targets = new ArrayList<>();

    private final Map<Field, String> units = new HashMap<>();
    private final List<String> leftOut = new ArrayList<>();
    private final boolean decimalComma;

    /** With no headings that name columns, the cells fill those from the first given one on. */
    Pasting(String text, List<Field> known, List<Field> fromSelection) {
        // An empty line is a row too; without it the others would land in the wrong ones.
        cells = text.lines()
                .map(line -> Stream.of(line.split("\t")).map(String::strip).toList())
                .collect(Collectors.toCollection(ArrayList::new));
        int width = cells.stream().mapToInt(List::size).max().orElse(0);
        List<String> head = cells.size() > 1 ? cells.get(0) : List.of();
        boolean named = head.stream().anyMatch(cell -> columnOf(cell, known) != null);
        boolean headed = named
                || !head.isEmpty()
                        && head.stream().allMatch(cell -> cell.matches("[\\p{L}\\[(].*"))
                        && cells.get(1).stream().allMatch(cell -> cell.matches("[-+.\\d].*"));
        for (int k = 0; k < width; k++) {
            String heading = headed && k < head.size() ? head.get(k) : "";
            Field target = named ? columnOf(heading, known) : k < fromSelection.size() ? fromSelection.get(k) : null;
            if (target == null ? !named : targets.contains(target)) {
                throw new BadInputException(
                        "",
                        0,
                        named
                                ? "Two headings name the column " + target.key() + "."
                                : "The clipboard has " + width + " columns, and the table only " + fromSelection.size()
                                        + " from the selected cell on.");
            }
            if (target == null) {
                leftOut.add("'" + heading + "'");
            }
            targets.add(target);
            Matcher parts = HEADING.matcher(heading);
            if (parts.matches()
                    && parts.group(2) != null
                    && !"-".equals(parts.group(2).strip())) {
                units.put(target, parts.group(2).strip());
            }
        }
        if (headed) {
            cells.remove(0);
        }
        decimalComma = cells.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> WITH_COMMA.matcher(cell).matches()
                        && !MAYBE_THOUSANDS.matcher(cell).matches());
        Optional<String> doubtful = cells.stream()
                .flatMap(List::stream)
                .filter(cell -> decimalComma && cell.matches("[-+]?\\d*\\.\\d.*"))
                .findFirst();
        if (doubtful.isPresent()) {
            throw new BadInputException(
                    "",
                    0,
                    "The cells have decimal commas, but '" + doubtful.get()
                            + "' has a point; copy them with no separator between thousands.");
        }
    }

    private static Field columnOf(String heading, List<Field> known) {
        Matcher parts = HEADING.matcher(heading);
        String name = parts.matches() ? plain(FILLERS.matcher(parts.group(1)).replaceAll("")) : "";
        return known.stream()
                .filter(column -> !name.isEmpty() && plain(column.key()).equals(name))
                .findFirst()
                .orElse(null);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.:-]", "");
    }

    /** The headings that name no column. */
    List<String> leftOut() {
        return leftOut;
    }

    /** The columns that need a unit, and have bare numbers with none in their heading. */
    List<Field> lackingUnits() {
        return IntStream.range(0, targets.size())
                .filter(k -> cells.stream()
                        .anyMatch(row -> k < row.size()
                                && BARE.matcher(withPoint(row.get(k))).matches()))
                .mapToObj(targets::get)
                .filter(Objects::nonNull)
                .filter(column -> !units.containsKey(column)
                        && column.kind() != Kind.TEXT
                        && column.measure()
                                .filter(what -> !what.dimension().equals(Dimension.NONE))
                                .isPresent())
                .toList();
    }

    void setUnit(Field column, String unit) {
        units.put(column, unit);
    }

    private String withPoint(String cell) {
        return decimalComma && WITH_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell;
    }

    void into(Rows rows, int firstRow) {
        for (int row = 0; row < cells.size(); row++) {
            for (int k = 0; k < targets.size(); k++) {
                String cell =
                        withPoint(k < cells.get(row).size() ? cells.get(row).get(k) : "");
                String unit = BARE.matcher(cell).matches() ? units.getOrDefault(targets.get(k), "") : "";
                if (targets.get(k) != null) {
                    rows.set(firstRow + row, targets.get(k), Typing.node(targets.get(k), cell + " " + unit));
                }
            }
        }
    }
}
