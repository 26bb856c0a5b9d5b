package org.perdure.fit.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Plot;
import org.perdure.fit.result.Fit;
import org.perdure.io.BadInputException;
import org.perdure.io.table.ColumnRole;
import org.perdure.io.table.Heading;
import org.perdure.io.table.Multiplier;
import org.perdure.io.table.TableAccount;
import org.perdure.io.table.TableFile;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;
import org.perdure.numerics.units.UnitSystem;

/** The rows of a file of tests, whose columns are found by their headings. It keeps an account of how it read them. */
public final class TestTable {
    private static final int MOST_CELLS = 500_000;
    private static final int FEW_FOR_EACH = 10;
    private static final double MOST_STRAIN = 0.2;

    private final TestFile given;

    /** Those of the quantities that the fit rests on. */
    private final Set<Dimension> dimensions = new HashSet<>();

    private final TableFile table;
    private final List<TableFile.Row> rows;

    private final Map<String, List<String>> read = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Diagnostic> cautions = new ArrayList<>();
    private UnitSystem units = UnitSystem.SI;

    private TestTable(TestFile given, TableFile table) {
        this.given = given;
        this.table = table;
        rows = table.rows(MOST_CELLS);
        table.columns().choose(given.columns(), (key, column) -> "--column " + key + "=" + column);
        table.columns().doubt(ColumnRole.TAG, ColumnRole.RATIO, ColumnRole.MEAN);
    }

    /** The roles are those that the user may name. */
    public static TestTable of(TestFile given, ColumnRole... roles) {
        List<String> keys = Stream.of(roles).map(ColumnRole::key).toList();
        Map.of("--column", given.columns(), "--unit", given.units())
                .forEach((option, chosen) -> chosen.keySet().stream()
                        .filter(key -> !keys.contains(key)
                                && ("--column".equals(option)
                                        || keys.stream().noneMatch(known -> known.startsWith(key + "_"))))
                        .findFirst()
                        .ifPresent(key -> {
                            throw new BadInputException(
                                    option + " " + key,
                                    0,
                                    "this fit reads no '" + key + "'; choose from " + String.join(", ", keys));
                        }));
        return new TestTable(given, TableFile.open(given.source()));
    }

    Path file() {
        return given.source().file();
    }

    public TestFile given() {
        return given;
    }

    public TableFile table() {
        return table;
    }

    public int size() {
        return rows.size();
    }

    /** That of the data's stresses. */
    public UnitSystem units() {
        return units;
    }

    public void takeUnitsOf(Unit unit) {
        units = unit.symbol().matches("(?i)(ksi|psi|kip|lbf).*") ? UnitSystem.US : units;
    }

    public void note(String note) {
        notes.add(note);
    }

    /** The block repeats it to every study. */
    public void warn(String code, String text) {
        cautions.add(Diagnostic.caution(code, text));
    }

    public BadInputException refusal(String message) {
        return table.refusal(0, message);
    }

    public BadInputException refusal(int row, int column, String message) {
        return table.refusal(rows.get(row).number(), "column " + table.label(column) + ": " + message);
    }

    public int line(int row) {
        return rows.get(row).number();
    }

    public List<Integer> unread() {
        return table.columns().unread();
    }

    /** Any other column of this dimension earns a warning. */
    public void restsOn(Dimension dimension) {
        if (!dimension.equals(Dimension.NONE)) {
            dimensions.add(dimension);
        }
    }

    /** The columns that go by a role's names and that the user has given to no other; or the one that the user chose. */
    public List<Integer> all(ColumnRole role) {
        List<Integer> named = table.columns().all(role);
        boolean toldByUnit = Stream.of(ColumnRole.TEMPERATURE, ColumnRole.TIME, ColumnRole.K_RANGE)
                .anyMatch(role::equals);
        return !named.isEmpty() || !toldByUnit
                ? named
                : table.columns().free().stream()
                        .filter(column ->
                                !ColumnRole.words(table.heading(column).name())
                                                .matches(".*(max|temper|age?ing|anneal|strain|%|hold).*")
                                        && table.measures(column, role.measure()))
                        .toList();
    }

    public Optional<Integer> find(ColumnRole role) {
        return table.columns().only(role, all(role));
    }

    /** The first of these that the user names, or else the first that has a column. */
    public Optional<ColumnRole> either(ColumnRole... roles) {
        return Stream.of(roles)
                .filter(role -> given.columns().containsKey(role.key()))
                .findFirst()
                .or(() -> Stream.of(roles).filter(role -> !all(role).isEmpty()).findFirst());
    }

    public ColumnRole require(ColumnRole... roles) {
        return either(roles)
                .orElseThrow(() -> refusal("no column is headed as the "
                        + Stream.of(roles).map(ColumnRole::key).collect(Collectors.joining(" or ")) + "; choose among "
                        + table.listed(table.numericColumns()) + ", as in --column " + roles[0].key() + "=NUMBER"));
    }

    public int column(ColumnRole role) {
        return find(require(role)).orElseThrow();
    }

    public List<String> texts(int column) {
        table.columns().take(column, "values");
        return rows.stream().map(row -> row.cells().get(column)).toList();
    }

    public String cell(int row, int column) {
        return rows.get(row).cells().get(column);
    }

    public Optional<Unit> writtenUnit(ColumnRole role, int column) {
        String typed = given.units()
                .getOrDefault(role.key(), given.units().get(role.key().split("_")[0]));
        try {
            return typed != null
                    ? Optional.of(Unit.of(typed))
                    : table.unit(column, role.measure().dimension())
                            .or(() -> Optional.of(Unit.of("%"))
                                    .filter(any -> ColumnRole.words(
                                                    table.heading(column).name())
                                            .matches(".*(%|percent|pct)")));
        } catch (UnitException fault) {
            throw new BadInputException("--unit " + role.key() + "=" + typed, 0, fault.getMessage());
        }
    }

    public Unit unit(ColumnRole role, int column) {
        Optional<Unit> unit = writtenUnit(role, column);
        if (unit.isPresent()
                && table.heading(column)
                        .writtenUnit()
                        .filter(own -> Math.abs(own.factor() / unit.get().factor() - 1) > 1e-9)
                        .isPresent()) {
            throw refusal("column " + table.label(column) + " has another unit than --unit gives; remove one of them");
        }
        restsOn(role.measure().dimension());
        if (!unit.orElse(Unit.ONE).dimension().equals(role.measure().dimension())
                || unit.isEmpty() && !isWords(role, column)) {
            throw refusal("column " + table.label(column) + " needs "
                    + (role.measure() == Measure.NUMBER
                            ? "to be a plain count"
                            : "the unit of "
                                    + Spelling.withArticle(role.measure().name()))
                    + "; write it in the heading, in brackets, or give --unit " + role.key() + "="
                    + (role.measure() == Measure.NUMBER
                            ? "cycles"
                            : role.measure().unit(UnitSystem.SI).symbol()));
        }
        unit.ifPresent(this::takeUnitsOf);
        return unit.orElse(Unit.ONE);
    }

    /** Whether a heading's brackets are empty, or hold words on a count that are understood. */
    private boolean isWords(ColumnRole role, int column) {
        Heading heading = table.heading(column);
        return heading.unitText().matches("-?")
                || role.measure() == Measure.NUMBER
                        && (Multiplier.of(heading) > 1 || heading.unitText().matches("(?i)2? ?N_?f?|reversals"));
    }

    /** In SI units, with any factor that the heading puts on a count; NaN where a cell is empty. */
    public double[] converted(ColumnRole role, int column) {
        Unit unit = unit(role, column);
        double factor = role.measure() == Measure.NUMBER
                ? Multiplier.of(table.heading(column))
                : Multiplier.ofUnit(table.heading(column));
        if (factor > 1) {
            note("The values of column " + table.label(column) + " are multiplied by " + Figures.of(factor) + ".");
        }
        return Arrays.stream(numbers(column))
                .map(number -> factor * unit.toSi(number))
                .toArray();
    }

    /** As they are written, less a sign for a run-out; NaN where a cell is empty. */
    public double[] numbers(int column) {
        List<String> cells = texts(column);
        ToDoubleFunction<String> reader = table.numbers(column);
        return IntStream.range(0, size())
                .mapToDouble(row -> {
                    try {
                        return cells.get(row).isEmpty()
                                ? Double.NaN
                                : reader.applyAsDouble(
                                        Outcomes.SIGN.matcher(cells.get(row)).replaceAll(""));
                    } catch (IllegalArgumentException fault) {
                        throw refusal(row, column, fault.getMessage());
                    }
                })
                .toArray();
    }

    /** In SI units, one above zero in every row. */
    public double[] values(ColumnRole role) {
        return values(role, column(role));
    }

    public double[] values(ColumnRole role, int column) {
        Unit unit = unit(role, column);
        double[] values = converted(role, column);
        for (int row = 0; row < values.length; row++) {
            if (!(values[row] > 0 && values[row] < 1e30)) {
                throw refusal(
                        row,
                        column,
                        Double.isNaN(values[row])
                                ? "the value is missing"
                                : "'" + cell(row, column) + "' is impossible: it must be above " + Figures.of(0, unit)
                                        + ", and finite");
            }
            if (role.measure() == Measure.STRAIN && values[row] > MOST_STRAIN) {
                throw refusal(
                        row,
                        column,
                        "a strain above 20 % is beyond any fatigue test; if it is in per cent, write [%] in the heading or give --unit "
                                + role.key() + "=%");
            }
        }
        account(role, column, unit);
        return values;
    }

    public void account(ColumnRole role, int column, Unit unit) {
        note("Column " + table.label(column) + " is the "
                + role.key().replace('_', ' ').replace("k range", "range of K")
                + (unit.symbol().isEmpty() ? "." : ", in " + unit + "."));
        keep(role.key() + (unit.symbol().isEmpty() ? "" : " [" + unit + "]"), texts(column));
    }

    /** A column for the report's table of the data. */
    void keep(String heading, List<String> cells) {
        read.put(heading, cells);
    }

    /** For a table of another length than the file's. */
    public void keepOnly(List<Map.Entry<String, List<String>>> columns) {
        read.clear();
        columns.forEach(each -> keep(each.getKey(), each.getValue()));
    }

    /** Maximum likelihood gives less scatter than there is, by about √((n − p)/n). */
    public void warnIfFew(int failures, int parameters) {
        if (failures <= parameters) {
            warn("few-tests", "So few failures say nothing of the scatter.");
        } else if (failures < FEW_FOR_EACH * Math.max(parameters, 2)) {
            warn(
                    "few-tests",
                    "With only " + failures + " failures the scatter is uncertain, and on average underrated by "
                            + Figures.of(100 * (1 - Math.sqrt(1 - parameters / (double) failures)), 2)
                            + " %. The block leaves out the uncertainty of the fit; see the intervals.");
        }
    }

    public Fit fit(String kind, Fit.Method method, List<Fit.Model> models, YamlSnippet block, List<Plot> plots) {
        table.checkUnread(rows);
        new UnreadColumns(this, dimensions, kind).warn();
        TableAccount account = table.account();
        notes.add(0, "The file is " + account.withoutRoles().words() + ".");
        account.hidden().ifPresent(words -> warn("hidden-rows", "Of the tests, " + words + "."));
        List<List<String>> data = new ArrayList<>(List.of(List.copyOf(read.keySet())));
        IntStream.range(0, read.values().stream().mapToInt(List::size).min().orElse(0))
                .forEach(row -> data.add(
                        read.values().stream().map(cells -> cells.get(row)).toList()));
        return new Fit(
                kind,
                method,
                file(),
                units,
                models,
                block.with(cautions.stream().map(Diagnostic::text).distinct().toList()),
                plots,
                data,
                notes.stream().distinct().toList(),
                cautions.stream().distinct().toList());
    }
}
