package org.perdure.api;

import java.util.List;

/** Rows of results from the nominal run, such as a crack's history. Immutable; keep each in a constant. */
public final class Table {
    private final String key;
    private final String help;
    private final List<Output> columns;
    private final boolean detailed;

    private Table(String key, String help, List<Output> columns, boolean detailed) {
        this.detailed = detailed;
        this.key = key;
        this.help = help;
        this.columns = columns;
    }

    /**
     * Declares a table.
     *
     * @param key its name in snake_case
     * @param help what it holds, in a few words
     * @param columns the name and measure of each column; they need not be outputs of the mechanism
     * @return the table
     */
    public static Table of(String key, String help, Output... columns) {
        return new Table(key, help, List.of(columns), false);
    }

    /** {@return its name in results} */
    public String key() {
        return key;
    }

    /** {@return what it holds} */
    public String help() {
        return help;
    }

    /** {@return its columns} */
    public List<Output> columns() {
        return columns;
    }

    @Override
    public String toString() {
        return key;
    }

    /** {@return this table, which only the JSON and the workbook hold, as for the numbers behind a plot} */
    public Table detailed() {
        return new Table(key, help, columns, true);
    }

    /** {@return whether summaries and reports leave it out} */
    public boolean isDetailed() {
        return detailed;
    }
}
