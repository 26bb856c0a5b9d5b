package org.perdure.study.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.perdure.api.Output;
import org.perdure.api.Table;
import org.perdure.study.reading.Figure;

/** The rows that a kernel writes into its tables in a nominal run. */
public final class TableRows {
    private final Map<Table, List<ResultTable.Row>> rows = new LinkedHashMap<>();

    /** A value of NaN leaves its cell empty. */
    public void add(Table table, String label, double... values) {
        Map<Output, Figure> figures = new LinkedHashMap<>();
        for (int k = 0; k < values.length; k++) {
            Output column = table.columns().get(k);
            if (!Double.isNaN(values[k])) {
                figures.put(column, new Figure(values[k], column.measure()));
            }
        }
        rows.computeIfAbsent(table, key -> new ArrayList<>()).add(new ResultTable.Row(label, figures));
    }

    public List<ResultTable> tables() {
        return rows.entrySet().stream()
                .map(each -> new ResultTable(each.getKey(), each.getValue()))
                .toList();
    }
}
