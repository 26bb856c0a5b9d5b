package org.perdure.ui.internal.form;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.command.ILayerCommand;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommand;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultRowHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.selection.ITraversalStrategy;
import org.eclipse.nebula.widgets.nattable.selection.MoveCellSelectionCommandHandler;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.action.CellSelectionDragMode;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.ui.action.NoOpMouseAction;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.perdure.io.BadInputException;
import org.perdure.model.yaml.Node;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;
import org.perdure.numerics.units.UnitSystem;
import org.perdure.study.form.Field;
import org.perdure.ui.internal.widgets.Faults;
import org.perdure.ui.internal.widgets.Tables;
import org.perdure.ui.internal.widgets.Widgets;

/** Rows in a NatTable, with a spare one at the end to type into. The workbench finds cut, copy, paste and selectAll by their names. */
public final class Grid extends NatTable {
    private static final String FAULTY = "faulty";
    private static final int ROW_HEIGHT = 24;
    private static final int NUMBER_WIDTH = 34;
    private static final int LEAST_COLUMN = 84;
    private static final int MOST_ROWS_SHOWN = 9;

    static {
        // NatTable's collections find their factories through the context class loader, which under OSGi cannot see
        // them.
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(FastList.class.getClassLoader());
        try {
            Stream.of(Sets.mutable, Lists.mutable, Maps.mutable).forEach(Objects::requireNonNull);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    private final Rows rows;
    private final Runnable changed;
    private final DataLayer body;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;
    private final UnitSystem units;
    private List<Map.Entry<Integer, String>> faulty = List.of();

    Grid(Composite parent, Rows rows, UnitSystem units, Runnable changed) {
        super(parent, DEFAULT_STYLE_OPTIONS | SWT.BORDER, false);
        this.rows = rows;
        this.changed = changed;
        this.units = units;
        body = new DataLayer(new Cells(rows, changed, false), LEAST_COLUMN, ROW_HEIGHT);
        selection = new SelectionLayer(body);
        viewport = new ViewportLayer(selection);
        setLayer(withHeadings());
        body.setConfigLabelAccumulator((labels, column, row) -> {
            if (faulty.stream().anyMatch(place -> place.getKey() == row && concerns(place.getValue(), column))) {
                labels.addLabelOnTop(FAULTY);
            }
        });

        addConfiguration(new DefaultNatTableStyleConfiguration());
        configure();
        style();
        addListener(SWT.Resize, event -> fitColumns());
        addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                clear();
            }
        });
        addListener(SWT.MouseMove, event -> setToolTipText(tip(event.x, event.y)));
        addListener(SWT.KeyDown, event -> setToolTipText(null));
    }

    /** As in a spreadsheet, typing goes to the active cell alone. */
    @Override
    public boolean doCommand(ILayerCommand command) {
        if (command instanceof EditSelectionCommand && selection.getSelectedCellPositions().length > 1) {
            select(Math.max(selectedRow(), 0), Math.max(selectedColumn(), 0));
        }
        return super.doCommand(command);
    }

    private GridLayer withHeadings() {
        IDataProvider headings = new Cells(rows, changed, true);
        IDataProvider numbers = new DefaultRowHeaderDataProvider(body.getDataProvider()) {
            @Override
            public Object getDataValue(int column, int row) {
                return row < rows.size() ? Integer.toString(row + 1) : "+";
            }
        };
        ILayer above = new ColumnHeaderLayer(new DataLayer(headings, LEAST_COLUMN, ROW_HEIGHT), viewport, selection);
        ILayer beside = new RowHeaderLayer(new DataLayer(numbers, NUMBER_WIDTH, ROW_HEIGHT), viewport, selection);
        return new GridLayer(
                viewport,
                above,
                beside,
                new CornerLayer(new DataLayer(new DefaultCornerDataProvider(headings, numbers)), beside, above));
    }

    private record Cells(Rows rows, Runnable changed, boolean headings) implements IDataProvider {
        @Override
        public Object getDataValue(int column, int row) {
            Field field = rows.columns().get(column);
            return headings ? Typing.title(field.key()) : Typing.text(field, rows.cell(row, field));
        }

        @Override
        public void setDataValue(int column, int row, Object value) {
            Field field = rows.columns().get(column);
            rows.set(row, field, Typing.node(field, Objects.toString(value, "")));
            changed.run();
        }

        @Override
        public int getColumnCount() {
            return rows.columns().size();
        }

        @Override
        public int getRowCount() {
            return headings ? 1 : rows.size() + 1;
        }
    }

    /** Enter goes down, to the column in which a run of Tabs began. To stay would overwrite the cell with the next value. */
    private final class CellTyping extends TextCellEditor {
        private int firstColumn;
        private Point reachedByTab;

        CellTyping() {
            super(true, true);
        }

        @Override
        public boolean commit(SelectionLayer.MoveDirectionEnum direction, boolean closes, boolean skipsValidation) {
            Point cell = new Point(getColumnIndex(), getRowIndex());
            boolean goesDown = direction == SelectionLayer.MoveDirectionEnum.DOWN;
            if (direction != SelectionLayer.MoveDirectionEnum.NONE) {
                firstColumn = cell.equals(reachedByTab) ? Math.min(firstColumn, cell.x) : cell.x;
                reachedByTab =
                        direction == SelectionLayer.MoveDirectionEnum.RIGHT ? new Point(cell.x + 1, cell.y) : null;
            }
            boolean done =
                    super.commit(goesDown ? SelectionLayer.MoveDirectionEnum.NONE : direction, closes, skipsValidation);
            if (done && goesDown && !Grid.this.isDisposed()) {
                select(Math.min(cell.y + 1, rows.size()), firstColumn);
            }
            return done;
        }
    }

    private void style() {
        setTheme(new GridTheme(getDisplay().getSystemFont()));
        setBackground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
        Style red = new Style();
        red.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, Widgets.PALE_RED);
        red.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Widgets.RED);
        getConfigRegistry().registerConfigAttribute(CellConfigAttributes.CELL_STYLE, red, DisplayMode.NORMAL, FAULTY);
        getConfigRegistry()
                .registerConfigAttribute(EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
        getConfigRegistry().registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new CellTyping());
        viewport.registerCommandHandler(new MoveCellSelectionCommandHandler(
                selection, ITraversalStrategy.TABLE_TRAVERSAL_STRATEGY, ITraversalStrategy.AXIS_TRAVERSAL_STRATEGY));
        // As in a spreadsheet, one click only selects.
        MouseEventMatcher onCell = MouseEventMatcher.bodyLeftClick(SWT.NONE);
        getUiBindingRegistry().registerFirstSingleClickBinding(onCell, new NoOpMouseAction());
        getUiBindingRegistry().registerFirstMouseDragMode(onCell, new CellSelectionDragMode());
        getUiBindingRegistry().registerFirstDoubleClickBinding(onCell, new MouseEditAction());
    }

    private boolean concerns(String key, int column) {
        return key.isEmpty()
                || (key.toLowerCase(Locale.ROOT) + ".")
                        .startsWith(rows.columns().get(column).key() + ".");
    }

    private String tip(int x, int y) {
        int position = getColumnPositionByX(x);
        if (position < 1 || getRowPositionByY(y) < 0) {
            return null;
        }
        Field column = rows.columns().get(getColumnIndexByPosition(position));
        Node cell = getRowPositionByY(y) == 0 ? null : rows.cell(getRowIndexByPosition(getRowPositionByY(y)), column);
        return getRowPositionByY(y) == 0
                ? Widgets.literal((Widgets.sentence(column.help()) + " " + Typing.hint(column)).strip())
                : Typing.summary(column, cell).map(Widgets::literal).orElse(null);
    }

    private void fitColumns() {
        int room = getClientArea().width - NUMBER_WIDTH - 2;
        GC gc = new GC(this);
        int[] widths = rows.columns().stream()
                .mapToInt(column -> Math.max(gc.textExtent(Typing.title(column.key())).x + 14, LEAST_COLUMN))
                .toArray();
        gc.dispose();
        int spare = Math.max(room - IntStream.of(widths).sum(), 0) / Math.max(widths.length, 1);
        IntStream.range(0, widths.length)
                .forEach(k -> body.setColumnWidthByPosition(k, widths[k] + spare, k == widths.length - 1));
    }

    /** After its rows or columns have changed. The places are those of the problems. */
    void update(List<Map.Entry<Integer, String>> places, boolean reshaped) {
        faulty = places;
        if (reshaped) {
            int[] anchor = {selectedColumn(), selectedRow()};
            refresh(false);
            fitColumns();
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(LEAST_COLUMN, (Math.min(rows.size() + 1, MOST_ROWS_SHOWN) + 1) * ROW_HEIGHT)
                    .applyTo(this);
            requestLayout();
            if (anchor[1] >= 0) {
                selection.setSelectedCell(
                        Math.min(anchor[0], rows.columns().size() - 1), Math.min(anchor[1], rows.size()));
            }
        }
        redraw();
    }

    int selectedRow() {
        return selection.getSelectionAnchor().rowPosition;
    }

    int selectedColumn() {
        return selection.getSelectionAnchor().columnPosition;
    }

    Set<Integer> selectedRows() {
        return Stream.of(selection.getSelectedCellPositions())
                .map(cell -> cell.rowPosition)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** At the column of a key, or else at the first. */
    public void select(int row, String key) {
        int column = IntStream.range(0, rows.columns().size())
                .filter(k -> concerns(key, k))
                .findFirst()
                .orElse(0);
        select(row, column);
    }

    private void select(int row, int column) {
        selection.doCommand(new SelectCellCommand(selection, column, row, false, false));
        forceFocus();
    }

    private void clear() {
        List<Field> columns = rows.columns();
        Stream.of(selection.getSelectedCellPositions())
                .forEach(cell -> rows.set(cell.rowPosition, columns.get(cell.columnPosition), null));
        changed.run();
    }

    public void selectAll() {
        selection.selectAll();
    }

    public void copy() {
        int[] columns = selection.getSelectedColumnPositions();
        Widgets.copy(
                getDisplay(),
                selectedRows().stream()
                        .map(row -> IntStream.of(columns)
                                .mapToObj(column -> Tables.cell((String) body.getDataValue(column, row)))
                                .collect(Collectors.joining("\t", "", "\n")))
                        .collect(Collectors.joining()));
    }

    public void cut() {
        copy();
        clear();
    }

    /** At the selected cell, or with none after the last row. */
    public void paste() {
        Clipboard clipboard = new Clipboard(getDisplay());
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        int row = selectedRow() < 0 ? rows.size() : selectedRow();
        try {
            Pasting pasting = new Pasting(
                    text,
                    rows.known(),
                    rows.columns()
                            .subList(
                                    Math.max(selectedColumn(), 0),
                                    rows.columns().size()));
            boolean goesOn = pasting.leftOut().isEmpty()
                    || MessageDialog.openConfirm(
                            getShell(),
                            "Paste",
                            Widgets.literal(
                                    "These headings name no column of the table, and their cells will be left out: "
                                            + String.join(", ", pasting.leftOut()) + ".\n\nThe columns are "
                                            + rows.known().stream()
                                                    .map(Field::key)
                                                    .collect(Collectors.joining(", ")) + "."));
            if (goesOn && pasting.lackingUnits().stream().allMatch(column -> askUnit(pasting, column))) {
                pasting.into(rows, row);
                changed.run();
            }
        } catch (BadInputException refusal) {
            Faults.show(getShell(), "Paste", refusal);
        }
    }

    private boolean askUnit(Pasting pasting, Field column) {
        Measure measure = column.measure().orElseThrow();
        InputDialog dialog = new InputDialog(
                getShell(),
                "Paste",
                "The unit of the numbers for '" + column.key().replace('_', ' ') + "':",
                measure.unit(units).symbol(),
                typed -> {
                    try {
                        return Unit.of(typed).dimension().equals(measure.dimension())
                                ? null
                                : "This is not a unit of " + measure.name() + ".";
                    } catch (UnitException unknown) {
                        return Widgets.sentence(unknown.getMessage());
                    }
                });
        boolean given = dialog.open() == Window.OK;
        if (given) {
            pasting.setUnit(column, dialog.getValue().strip());
        }
        return given;
    }
}
