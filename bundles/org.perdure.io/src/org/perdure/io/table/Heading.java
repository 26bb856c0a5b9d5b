package org.perdure.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Unit;

/**
 * What stands over a column.
 *
 * @param text the whole heading; empty if there is none
 * @param name the heading without a unit in brackets
 * @param unitText what was in the brackets, or in a row of units
 * @param rows that of each row alone, if it stands in several
 */
public record Heading(String text, String name, String unitText, List<Heading> rows) {
    private static final Pattern UNIT_WITHIN = Pattern.compile("([^\\[(]*+)[\\[(]([^\\])]*+)[\\])](.+)");
    private static final Pattern BRACKETED = Pattern.compile("([^\\[]*+)\\[(.*)]|([^(]*+)\\((.*)\\)");
    private static final Pattern BEFORE_SUFFIX = Pattern.compile("^|\\s+in\\s+|[\\s_/,]+");
    private static final Pattern ENDS_IN_PERCENT = Pattern.compile("(.*\\D)?(?<!\\d )%");
    private static final int LONGEST = 200;

    /** Of the cells of one column in several rows, from the top. */
    static Heading of(List<String> cells, String unitCell) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        Heading whole = of(String.join(" ", filled), unitCell);
        return filled.size() < 2
                ? whole
                : new Heading(
                        whole.text,
                        whole.name,
                        whole.unitText,
                        filled.stream().map(cell -> of(cell, unitCell)).toList());
    }

    static Heading of(String cell, String unitCell) {
        String text = cell.substring(0, Math.min(cell.length(), LONGEST))
                .replaceFirst("^#", "")
                .replaceAll("[\\s\\h]+", " ")
                .strip();
        String ownRow = unitCell.replaceAll("^[\\[(]|[\\])]$", "").strip();
        Matcher parts = BRACKETED.matcher(text);
        Matcher within = UNIT_WITHIN.matcher(text);
        String name = text;
        String bracketed = ownRow;
        if (parts.matches()) {
            name = parts.group(parts.group(1) == null ? 3 : 1);
            bracketed = parts.group(parts.group(1) == null ? 4 : 2).strip();
        } else if (within.matches() && Numerals.unit(within.group(2)).isPresent()) {
            name = within.group(1).strip() + within.group(3);
            bracketed = within.group(2).strip();
        }
        // Over a row of units, brackets may be part of the name, as in "gauge (root)".
        return unitCell.isEmpty()
                        || ownRow.equalsIgnoreCase(bracketed)
                        || "-".equals(ownRow) && Numerals.unit(bracketed).isPresent()
                ? new Heading(text, name.strip(), bracketed, List.of())
                : new Heading(text, text, ownRow, List.of());
    }

    /** The unit in brackets, or in a row of units, if it is a known one. */
    public Optional<Unit> writtenUnit() {
        return Numerals.unit("strain".equalsIgnoreCase(unitText) ? "m/m" : unitText);
    }

    /** As in "load [%]", "load %" or "speed (% of rated)", but not in "load at 100 %". */
    boolean isInPercent() {
        return unitText.startsWith("%")
                || unitText.isEmpty() && ENDS_IN_PERCENT.matcher(text).matches();
    }

    /** The written unit; or else one of this dimension that ends the name, as in stress_MPa. */
    public Optional<Unit> unit(Dimension expected) {
        if (!unitText.isEmpty()) {
            return writtenUnit();
        }
        return endingUnits().filter(unit -> unit.dimension().equals(expected)).findFirst();
    }

    /** In brackets, or at its end. */
    boolean showsUnit() {
        return writtenUnit().isPresent() || endingUnits().findAny().isPresent();
    }

    private Stream<Unit> endingUnits() {
        return BEFORE_SUFFIX
                .matcher(name)
                .results()
                .flatMap(gap -> Numerals.unit(name.substring(gap.end())).stream())
                .filter(unit -> !unit.dimension().equals(Dimension.NONE));
    }

    /** Whether this heading lacks the other's written unit, or has another unit of the same kind as its own. */
    boolean dropsUnitOf(Heading other) {
        return other.writtenUnit()
                        .filter(unit -> unit(unit.dimension()).isEmpty())
                        .isPresent()
                || endingUnits()
                        .map(Unit::dimension)
                        .anyMatch(kind -> unit(kind)
                                .flatMap(own -> other.unit(kind)
                                        .filter(theirs -> Double.compare(own.toSi(1), theirs.toSi(1)) != 0))
                                .isPresent());
    }

    /** Whether the heading is this name, in any case and spacing, with or without a unit. */
    public boolean isNamed(String wanted) {
        String key = key(wanted);
        return !key.isEmpty()
                && (rows.stream().anyMatch(own -> own.isNamed(wanted))
                        || key(text).equals(key)
                        || key(name).equals(key)
                        || BEFORE_SUFFIX
                                .matcher(name)
                                .results()
                                .anyMatch(gap ->
                                        key(name.substring(0, gap.start())).equals(key)
                                                && !"min".equalsIgnoreCase(name.substring(gap.end()))
                                                && Numerals.unit(name.substring(gap.end()))
                                                        .isPresent()));
    }

    private static String key(String words) {
        return words.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", "");
    }
}
