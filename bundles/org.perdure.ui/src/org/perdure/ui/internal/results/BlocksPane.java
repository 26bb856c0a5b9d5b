package org.perdure.ui.internal.results;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.perdure.report.document.Block;
import org.perdure.ui.internal.widgets.Scroller;
import org.perdure.ui.internal.widgets.Tables;
import org.perdure.ui.internal.widgets.Widgets;

/** A report's blocks as native controls. */
final class BlocksPane {
    private static final int MOST_ROWS_SHOWN = 14;

    private final Scroller scroller;
    private List<Block> shown = List.of();

    BlocksPane(Composite parent) {
        scroller = Widgets.named(new Scroller(parent), "summary");
    }

    Control control() {
        return scroller;
    }

    void show(List<Block> blocks) {
        if (blocks.equals(shown)) {
            return;
        }
        if (shown.isEmpty() || !blocks.get(0).equals(shown.get(0))) {
            scroller.setOrigin(0, 0);
        }
        shown = blocks;
        Widgets.clear(scroller.body());
        blocks.forEach(block -> add(scroller.body(), block));
        scroller.reflow();
    }

    private static void add(Composite body, Block block) {
        if (block instanceof Block.Heading heading) {
            Widgets.heading(body, heading.text(), 0);
        } else if (block instanceof Block.Paragraph paragraph) {
            Widgets.paragraph(body, paragraph.text());
        } else if (block instanceof Block.Bullets bullets) {
            pairs(
                    body,
                    bullets.items().stream()
                            .map(item -> List.of("•", Widgets.sentence(item)))
                            .toList());
        } else if (block instanceof Block.Banner banner) {
            banner(body, banner);
        } else if (block instanceof Block.Table table && table.headRows() == 0) {
            pairs(body, table.rows());
        } else if (block instanceof Block.Table table) {
            table(body, table);
        }
    }

    private static void banner(Composite body, Block.Banner banner) {
        Composite box = Widgets.panel(body, 2);
        ((GridLayout) box.getLayout()).horizontalSpacing = 10;
        Label edge = new Label(box, SWT.NONE);
        edge.setBackground(new Color(
                banner.tone().colour().getRed(),
                banner.tone().colour().getGreen(),
                banner.tone().colour().getBlue()));
        GridDataFactory.fillDefaults().span(1, 2).hint(5, 5).applyTo(edge);
        Widgets.named(Widgets.paragraph(box, banner.lead()), "verdict").setFont(Widgets.font(3, SWT.BOLD));
        Widgets.named(Widgets.paragraph(box, banner.text()), "outcome");
    }

    private static void pairs(Composite body, List<List<String>> rows) {
        Composite grid = Widgets.panel(body, 2);
        ((GridLayout) grid.getLayout()).horizontalSpacing = 10;
        for (List<String> row : rows) {
            Label lead = Widgets.label(grid, row.get(0));
            lead.setForeground(Widgets.GREY);
            GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(lead);
            Widgets.paragraph(
                    grid, String.join("   ", row.subList(1, row.size())).strip());
        }
    }

    /** Several rows of headings become one. */
    private static void table(Composite body, Block.Table block) {
        List<List<String>> heads = block.rows().subList(0, block.headRows());
        List<String> head = IntStream.range(
                        0, heads.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(k -> heads.stream()
                        .filter(row -> k < row.size())
                        .map(row -> row.get(k))
                        .filter(cell -> !cell.isBlank())
                        .collect(Collectors.joining(", ")))
                .toList();
        Table table = Widgets.wide(Tables.create(body, SWT.BORDER, "table"));
        Tables.fill(
                table,
                Stream.concat(Stream.of(head), block.rows().stream().skip(heads.size()))
                        .toList());
        ((GridData) table.getLayoutData()).heightHint =
                table.getHeaderHeight() + Math.min(table.getItemCount(), MOST_ROWS_SHOWN) * table.getItemHeight();
    }
}
