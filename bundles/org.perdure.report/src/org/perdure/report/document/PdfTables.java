package org.perdure.report.document;

import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.report.picture.Ink;
import org.perdure.report.picture.Typeface;

/** Lays tables out for a page of a given width. */
record PdfTables(PdfFonts fonts, float width) {
    static final Color SHADE = new Color(0xF4F4F4);
    private static final Color RULE = new Color(0xD5D5D5);
    private static final float SIZE = 8.5f;
    private static final float LEAST_SIZE = 5;
    private static final float PADDING = 5;
    private static final int MOST_KEPT_ROWS = 14;

    /** The type shrinks until every word fits. The room that is left goes to the columns that would wrap. */
    PdfPTable of(Block.Table table) {
        float[] words = widths(table, cell -> Arrays.stream(cell.split(" ")), width / 4);
        float[] wholes = widths(table, Stream::of, width);
        float size = Math.max(SIZE * Math.min(width / sum(words), 1), LEAST_SIZE);
        float share = Math.min(Math.max((width - sum(words)) / Math.max(sum(wholes) - sum(words), 1), 0), 1);
        for (int k = 0; k < words.length; k++) {
            words[k] += share * (wholes[k] - words[k]);
        }
        return filled(table, words, Math.min(sum(words), width), size, 0);
    }

    PdfPTable forSignatures(Block.Table table) {
        return filled(table, new float[] {1, 2, 1.2f, 2.2f}, width, SIZE, 34);
    }

    private static float sum(float[] values) {
        return (float)
                IntStream.range(0, values.length).mapToDouble(k -> values[k]).sum();
    }

    private float[] widths(Block.Table table, Function<String, Stream<String>> pieces, float most) {
        float[] widths = new float[table.columns()];
        Arrays.fill(widths, 1);
        for (int k = 0; k < table.rows().size(); k++) {
            List<String> row = table.rows().get(k);
            Typeface face = k < table.headRows() ? Typeface.BOLD : Typeface.REGULAR;
            for (int column = 0; column < row.size(); column++) {
                double widest = pieces.apply(row.get(column))
                        .mapToDouble(piece -> fonts.width(piece, face, SIZE))
                        .max()
                        .orElse(0);
                widths[column] = Math.max(widths[column], Math.min((float) widest + 2 * PADDING + 1, most));
            }
        }
        return widths;
    }

    private PdfPTable filled(Block.Table table, float[] widths, float total, float size, float rowHeight) {
        PdfPTable grid = new PdfPTable(widths);
        grid.setTotalWidth(total);
        grid.setLockedWidth(true);
        grid.setHorizontalAlignment(PdfPTable.ALIGN_LEFT);
        grid.setSpacingBefore(4);
        grid.setSpacingAfter(6);
        grid.setHeaderRows(table.rows().size() > table.headRows() ? table.headRows() : 0);
        grid.setKeepTogether(table.rows().size() <= MOST_KEPT_ROWS);
        for (int k = 0; k < table.rows().size(); k++) {
            List<String> row = table.rows().get(k);
            boolean head = k < table.headRows();
            for (int column = 0; column < widths.length; column++) {
                PdfPCell cell = new PdfPCell(new Phrase(
                        column < row.size() ? fonts.spelt(row.get(column)) : "",
                        fonts.of(head ? Typeface.BOLD : Typeface.REGULAR, size, Ink.TEXT)));
                cell.setBorder(head ? Rectangle.NO_BORDER : Rectangle.BOTTOM);
                cell.setBorderColor(rowHeight > 0 ? Ink.GREY : RULE);
                cell.setBackgroundColor(head ? SHADE : null);
                cell.setPadding(PADDING * size / SIZE);
                cell.setPaddingTop(1);
                cell.setPaddingBottom(4);
                cell.setLeading(0, 1.15f);
                cell.setMinimumHeight(head ? 0 : rowHeight);
                cell.setVerticalAlignment(rowHeight > 0 ? PdfPCell.ALIGN_BOTTOM : PdfPCell.ALIGN_TOP);
                grid.addCell(cell);
            }
        }
        return grid;
    }
}
