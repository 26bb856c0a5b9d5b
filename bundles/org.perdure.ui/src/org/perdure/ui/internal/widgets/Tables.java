package org.perdure.ui.internal.widgets;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Read-only tables of text. */
public final class Tables {
    private Tables() {}

    /** Copy puts the whole of it on the clipboard, for a spreadsheet. */
    public static Table create(Composite parent, int style, String name) {
        Table table = Widgets.named(new Table(parent, SWT.FULL_SELECTION | style), name);
        Menu menu = new Menu(table);
        MenuItem copy = new MenuItem(menu, SWT.PUSH);
        copy.setText("&Copy Table");
        copy.addListener(SWT.Selection, event -> Widgets.copy(table.getDisplay(), text(table)));
        table.setMenu(menu);
        return table;
    }

    /** The first row is the headings. */
    public static void fill(Table table, List<List<String>> rows) {
        table.setRedraw(false);
        table.removeAll();
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        while (table.getColumnCount() > width) {
            table.getColumn(width).dispose();
        }
        for (int k = 0; k < width; k++) {
            TableColumn column = k < table.getColumnCount() ? table.getColumn(k) : new TableColumn(table, SWT.LEFT);
            column.setText(Widgets.literal(k < rows.get(0).size() ? rows.get(0).get(k) : ""));
        }
        rows.stream().skip(1).forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        table.setHeaderVisible(true);
        table.setRedraw(true);
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
    }

    /** A cell that a spreadsheet would take for a formula gets an apostrophe. */
    static String text(Table table) {
        return Stream.concat(
                        Stream.of(Stream.of(table.getColumns())
                                .map(column -> column.getText().replace("&&", "&"))),
                        Stream.of(table.getItems())
                                .map(item -> IntStream.range(0, table.getColumnCount())
                                        .mapToObj(item::getText)))
                .map(cells -> cells.map(Tables::cell).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    public static String cell(String text) {
        String plain = text.replaceAll("\\p{Cc}", " ");
        return plain.matches("\\s*[-+=@].*") && !plain.matches("[-+][\\d.]+([eE][-+]?\\d+)?( [\\p{L}%][^(!|]*)?")
                ? "'" + plain
                : plain;
    }
}
