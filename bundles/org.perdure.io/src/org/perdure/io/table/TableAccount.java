package org.perdure.io.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.perdure.numerics.units.Figures;

/**
 * What was read from a table, and what was not.
 *
 * @param read by the label of each column, its role
 * @param leftOut the labels of the other columns that hold anything
 * @param passedOver how many rows the user's choice left out
 * @param hiddenRows how many of the rows that were read a workbook hides
 */
public record TableAccount(
        Dialect dialect, Map<String, String> read, List<String> leftOut, long passedOver, long hiddenRows) {
    private static final int MOST_LISTED = 12;

    /** For the user, as one sentence with no capital and no full stop. */
    public String words() {
        List<String> roles = read.entrySet().stream()
                .map(each -> each.getKey() + " as the " + each.getValue())
                .toList();
        return "read as " + dialect.words()
                + (roles.isEmpty() ? "" : "; " + listed(roles))
                + (leftOut.isEmpty() ? "" : "; left out: " + listed(leftOut))
                + (passedOver > 0 ? "; passed over: " + rows(passedOver) : "")
                + hidden().map(words -> "; " + words).orElse("");
    }

    /** For one who names the columns that were read in words of their own. */
    public TableAccount withoutRoles() {
        return new TableAccount(dialect, Map.of(), leftOut, passedOver, hiddenRows);
    }

    /** A filter in a spreadsheet hides rows, and its user may take them for gone. */
    public Optional<String> hidden() {
        return Optional.of("the workbook hides " + rows(hiddenRows) + " of the data, and hidden rows count too")
                .filter(any -> hiddenRows > 0);
    }

    private static String rows(long count) {
        return Figures.count(count) + (count == 1 ? " row" : " rows");
    }

    private static String listed(List<String> columns) {
        return (columns.size() > 1 ? "columns " : "column ")
                + String.join(", ", columns.subList(0, Math.min(columns.size(), MOST_LISTED)))
                + (columns.size() > MOST_LISTED ? ", and " + (columns.size() - MOST_LISTED) + " more" : "");
    }
}
