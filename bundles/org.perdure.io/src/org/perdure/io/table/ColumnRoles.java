package org.perdure.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Gives the columns of one table their roles, and keeps track of those that get none. */
public final class ColumnRoles {
    private final TableFile table;
    /** By the role's key. */
    private final Map<String, Integer> chosen = new HashMap<>();

    private final Map<Integer, String> taken = new TreeMap<>();
    private final Set<Integer> ignored = new HashSet<>();
    private final Set<ColumnRole> doubted = new LinkedHashSet<>(List.of(ColumnRole.UNIT));
    private BinaryOperator<String> advice = (key, column) -> "'columns: {" + key + ": " + column + "}'";

    ColumnRoles(TableFile table) {
        this.table = table;
    }

    void ignore(int column) {
        ignored.add(column);
    }

    /**
     * Takes the user's choices.
     *
     * @param columns by the key of a role, a heading or a number
     * @param example of a key and a column, how that choice is written
     */
    public void choose(Map<String, String> columns, BinaryOperator<String> example) {
        columns.forEach((key, name) -> chosen.put(key, table.column(name)));
        advice = example;
    }

    public void choose(Map<String, String> columns) {
        choose(columns, advice);
    }

    /** Neither taken nor ignored, nor chosen by the user. */
    public List<Integer> free() {
        return unread().stream().filter(column -> !chosen.containsValue(column)).toList();
    }

    /** Neither taken nor ignored. */
    public List<Integer> unread() {
        return IntStream.range(0, table.width())
                .filter(column -> !taken.containsKey(column) && !ignored.contains(column))
                .boxed()
                .toList();
    }

    /** The one that the user chose, or else the free ones that go by the role's names. */
    public List<Integer> all(ColumnRole role) {
        return chosen.containsKey(role.key())
                ? List.of(chosen.get(role.key()))
                : free().stream()
                        .filter(column -> role.suits(table.heading(column)))
                        .toList();
    }

    /** Of two candidates, the user must choose. */
    public Optional<Integer> only(ColumnRole role, List<Integer> candidates) {
        if (candidates.size() > 1) {
            throw table.refusal(
                    0,
                    "more than one column could be the " + role.key() + ": " + table.listed(candidates)
                            + "; choose one, as in "
                            + advice.apply(role.key(), Integer.toString(candidates.get(0) + 1)));
        }
        return candidates.stream().findFirst();
    }

    /** Finds the role's column, and records that it is read. */
    public Optional<Integer> take(ColumnRole role) {
        Optional<Integer> found = only(role, all(role));
        found.ifPresent(column -> take(column, role.key()));
        return found;
    }

    /** The first role that a column gets stays. */
    public void take(int column, String role) {
        taken.putIfAbsent(column, role);
    }

    /** A column with one of these roles changes what the rows mean. So if it is not read, it must not vary. A unit always counts as one. */
    public void doubt(ColumnRole... roles) {
        doubted.addAll(List.of(roles));
    }

    Optional<ColumnRole> doubtAbout(int column) {
        return doubted.stream()
                .filter(role -> role.suits(table.heading(column)))
                .findFirst();
    }

    /** Ends a question about a column. */
    public static String orIgnore(int column) {
        return "or ignore column " + (column + 1) + " " + TableSource.where(TableSource.IGNORE);
    }

    Map<Integer, String> taken() {
        return taken;
    }
}
