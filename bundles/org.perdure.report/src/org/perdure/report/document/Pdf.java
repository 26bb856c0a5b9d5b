package org.perdure.report.document;

import com.lowagie.text.Chunk;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.ListItem;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfGraphics2D;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.perdure.report.picture.Ink;
import org.perdure.report.picture.Lettering;
import org.perdure.report.picture.Picture;
import org.perdure.report.picture.Typeface;

/** A document on A4 pages, with bookmarks and page numbers. A heading stays with what follows it, and a figure with its caption. */
final class Pdf {
    private static final float MARGIN = 54;
    private static final float WIDTH = PageSize.A4.getWidth() - 2 * MARGIN;
    private static final float PICTURE_SCALE = 0.64f;
    private static final float BODY = 9.5f;
    private static final float SMALL = 8;
    private static final float[] HEADINGS = {14, 11.5f, 9.5f};
    private static final int FOOTER_LETTERS = 90;

    /** The room that the start of a block needs, if it may be split. */
    private static final float FIRST_LINES = 50;

    private final Document document;
    private final com.lowagie.text.Document pages = new com.lowagie.text.Document(PageSize.A4, MARGIN, MARGIN, 48, 56);
    private final PdfWriter writer;
    private final PdfFonts fonts = new PdfFonts();
    private final PdfTables tables = new PdfTables(fonts, WIDTH);
    private final List<Block.Heading> waiting = new ArrayList<>();
    private final List<PdfTemplate> footers = new ArrayList<>();
    private PdfOutline chapter;
    private int figures;

    Pdf(Document document, OutputStream stream) throws IOException {
        this.document = document;
        writer = PdfWriter.getInstance(pages, stream);
    }

    void write() {
        writer.setPageEvent(new Footers());
        pages.addTitle(Lettering.plain(document.title()));
        pages.addCreator("Perdure");
        pages.open();
        pages.add(text(document.title(), Typeface.BOLD, 18, Ink.TEXT));
        pages.add(text(document.byline(), Typeface.REGULAR, SMALL, Ink.GREY));
        for (int k = 0; k < document.blocks().size(); k++) {
            if (document.blocks().get(k) instanceof Block.Heading heading) {
                waiting.add(heading);
            } else {
                // Signatures stay on one page with what they are for.
                boolean signed =
                        k + 1 < document.blocks().size() && document.blocks().get(k + 1) instanceof Block.Signatures;
                add(
                        element(document.blocks().get(k)),
                        signed ? room(element(document.blocks().get(k + 1))) : 0);
            }
        }
        pages.close();
    }

    private Paragraph text(String words, Typeface face, float size, Color colour) {
        Paragraph paragraph = new Paragraph(1.3f * size, fonts.spelt(words), fonts.of(face, size, colour));
        paragraph.setSpacingAfter(4);
        return paragraph;
    }

    private float room(Element element) {
        return element instanceof PdfPTable table && table.getKeepTogether()
                ? Math.min(table.getTotalHeight() + 14, pages.top() / 1.5f)
                : FIRST_LINES;
    }

    private void add(Element element, float following) {
        float needed = room(element) + following;
        for (Block.Heading heading : waiting) {
            needed += 2.6f * HEADINGS[heading.level() - 1] + 4;
        }
        if (writer.getVerticalPosition(true) - pages.bottom() < needed) {
            pages.newPage();
        }
        waiting.forEach(this::addHeading);
        waiting.clear();
        pages.add(element);
    }

    private void addHeading(Block.Heading heading) {
        float size = HEADINGS[heading.level() - 1];
        if (heading.level() < HEADINGS.length) {
            PdfOutline parent = heading.level() == 1 || chapter == null ? writer.getRootOutline() : chapter;
            PdfOutline mark = new PdfOutline(
                    parent,
                    new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(true)),
                    Lettering.plain(heading.text()));
            chapter = heading.level() == 1 ? mark : chapter;
        }
        Paragraph paragraph =
                text(heading.text(), Typeface.BOLD, size, heading.level() == 1 ? Ink.BLUE.darker() : Ink.TEXT);
        paragraph.setSpacingBefore(0.8f * size);
        pages.add(paragraph);
    }

    private Element element(Block block) {
        if (block instanceof Block.Table table) {
            return tables.of(table);
        }
        if (block instanceof Block.Signatures signatures) {
            return tables.forSignatures(signatures.table());
        }
        if (block instanceof Block.Banner banner) {
            return banner(banner);
        }
        if (block instanceof Block.Illustrated figure) {
            return figure(figure);
        }
        if (block instanceof Block.Listing listing) {
            return listing(listing);
        }
        if (block instanceof Block.Bullets bullets) {
            com.lowagie.text.List list = new com.lowagie.text.List(false, 10);
            list.setListSymbol(new Chunk("•", fonts.of(Typeface.REGULAR, BODY, Ink.TEXT)));
            bullets.items().forEach(item -> list.add(new ListItem(text(item, Typeface.REGULAR, BODY, Ink.TEXT))));
            return list;
        }
        return text(((Block.Paragraph) block).text(), Typeface.REGULAR, BODY, Ink.TEXT);
    }

    private static PdfPTable box(List<PdfPCell> rows, boolean whole) {
        PdfPTable box = new PdfPTable(1);
        box.setTotalWidth(WIDTH);
        box.setLockedWidth(true);
        box.setKeepTogether(whole);
        box.setSpacingBefore(6);
        box.setSpacingAfter(6);
        rows.forEach(box::addCell);
        return box;
    }

    private PdfPTable banner(Block.Banner banner) {
        Phrase words = new Phrase(fonts.spelt(banner.lead()) + " ", fonts.of(Typeface.BOLD, 11, Ink.TEXT));
        words.add(new Chunk(fonts.spelt(banner.text()), fonts.of(Typeface.REGULAR, 11, Ink.TEXT)));
        PdfPCell cell = new PdfPCell(words);
        cell.setBorder(Rectangle.LEFT);
        cell.setBorderWidthLeft(5);
        cell.setBorderColorLeft(banner.tone().colour());
        cell.setBackgroundColor(PdfTables.SHADE);
        cell.setLeading(0, 1.3f);
        cell.setPadding(11);
        cell.setPaddingTop(5);
        return box(List.of(cell), false);
    }

    private PdfPTable listing(Block.Listing listing) {
        return box(
                listing.lines().stream()
                        .map(line -> {
                            // The library drops the spaces that begin a line.
                            int indent = line.length() - line.stripLeading().length();
                            PdfPCell cell = new PdfPCell(new Phrase(
                                    line.isBlank() ? " " : fonts.spelt(line.stripLeading()),
                                    fonts.of(Typeface.MONO, 7, Ink.TEXT)));
                            cell.setBorder(Rectangle.NO_BORDER);
                            cell.setBackgroundColor(PdfTables.SHADE);
                            cell.setPadding(0);
                            cell.setPaddingBottom(2.2f);
                            cell.setPaddingLeft(4 + Math.min(indent, 60) * fonts.width(" ", Typeface.MONO, 7));
                            cell.setFollowingIndent(16);
                            return cell;
                        })
                        .toList(),
                false);
    }

    private PdfPTable figure(Block.Illustrated figure) {
        Picture picture = figure.picture();
        PdfTemplate template = writer.getDirectContent().createTemplate(Picture.WIDTH, picture.height());
        Graphics2D graphics = new Canvas(template, fonts);
        picture.draw(graphics, new Rectangle2D.Double(0, 0, Picture.WIDTH, picture.height()));
        graphics.dispose();
        Image image = Image.getInstance(template);
        image.scalePercent(100 * PICTURE_SCALE);
        PdfPCell drawn = new PdfPCell(image, false);
        drawn.setHorizontalAlignment(Element.ALIGN_CENTER);
        PdfPCell caption = new PdfPCell(new Phrase(
                fonts.spelt(figure.caption(++figures)), fonts.of(Typeface.REGULAR, SMALL, Ink.GREY.darker())));
        caption.setLeading(0, 1.2f);
        drawn.setBorder(Rectangle.NO_BORDER);
        caption.setBorder(Rectangle.NO_BORDER);
        return box(List.of(drawn, caption), true);
    }

    private static final class Canvas extends PdfGraphics2D {
        private final PdfFonts fonts;

        Canvas(PdfTemplate template, PdfFonts fonts) {
            super(template, template.getWidth(), template.getHeight(), fonts, false, false, 0);
            this.fonts = fonts;
        }

        @Override
        public void drawString(String text, float x, float y) {
            super.drawString(fonts.boxed(text), x, y);
        }
    }

    /** They are lettered last, when the number of pages is known. */
    private final class Footers extends PdfPageEventHelper {
        @Override
        public void onEndPage(PdfWriter own, com.lowagie.text.Document all) {
            footers.add(own.getDirectContent().createTemplate(WIDTH, 2 * SMALL));
            own.getDirectContent().addTemplate(footers.get(footers.size() - 1), MARGIN, 26);
        }

        @Override
        public void onCloseDocument(PdfWriter own, com.lowagie.text.Document all) {
            String title = fonts.spelt(document.title());
            com.lowagie.text.Font font = fonts.of(Typeface.REGULAR, SMALL, Ink.GREY);
            for (int k = 0; k < footers.size(); k++) {
                ColumnText.showTextAligned(
                        footers.get(k),
                        Element.ALIGN_LEFT,
                        new Phrase(
                                title.length() > FOOTER_LETTERS ? title.substring(0, FOOTER_LETTERS) + "…" : title,
                                font),
                        0,
                        4,
                        0);
                ColumnText.showTextAligned(
                        footers.get(k),
                        Element.ALIGN_RIGHT,
                        new Phrase("Page " + (k + 1) + " of " + footers.size(), font),
                        WIDTH,
                        4,
                        0);
            }
        }
    }
}
