package org.perdure.study.evaluation;

import java.util.List;
import java.util.Map;
import org.perdure.api.Output;
import org.perdure.api.Table;
import org.perdure.study.reading.Figure;

/** One table of the nominal run. */
public record ResultTable(Table table, List<Row> rows) {
    /** The label is empty in a row that has none. A column that does not apply has no figure. */
    public record Row(String label, Map<Output, Figure> figures) {}
}
