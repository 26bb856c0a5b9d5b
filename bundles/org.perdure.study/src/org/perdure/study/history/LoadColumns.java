package org.perdure.study.history;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The user's choice of what to read from a file of loads.
 *
 * @param column of a history, by its heading or its number
 * @param counted whether the rows are cycles that are already counted, even where the headings do not show it
 * @param columns for counted cycles, the column of any of the {@link #KEYS}
 */
public record LoadColumns(Optional<String> column, boolean counted, Map<String, String> columns) {
    public static final List<String> KEYS = List.of("min", "max", "range", "amplitude", "mean", "ratio", "count");
}
