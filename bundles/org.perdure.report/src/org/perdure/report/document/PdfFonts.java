package org.perdure.report.document;

import com.lowagie.text.Font;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.FontMapper;
import java.awt.Color;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.perdure.report.picture.Lettering;
import org.perdure.report.picture.Typeface;

/** The fonts of one PDF file, which embeds them. */
final class PdfFonts implements FontMapper {
    private final Map<Typeface, BaseFont> fonts = new EnumMap<>(Typeface.class);

    PdfFonts() throws IOException {
        for (Typeface face : Typeface.values()) {
            fonts.put(
                    face,
                    BaseFont.createFont(
                            face.file(), BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, face.bytes(), null));
        }
    }

    Font of(Typeface face, float size, Color colour) {
        return new Font(fonts.get(face), size, Font.NORMAL, colour);
    }

    /** A character that the font lacks is spelt out, where the library would drop it. */
    String spelt(String text) {
        return replacing(text, "[U+%04X]"::formatted);
    }

    /** In a picture, which has no room for that. */
    String boxed(String text) {
        return replacing(text, point -> "□");
    }

    private String replacing(String text, IntFunction<String> missing) {
        return Lettering.plain(text)
                .codePoints()
                .mapToObj(point -> fonts.get(Typeface.REGULAR).charExists(point)
                        ? Character.toString(point)
                        : missing.apply(point))
                .collect(Collectors.joining());
    }

    float width(String text, Typeface face, float size) {
        return fonts.get(face).getWidthPoint(spelt(text), size);
    }

    @Override
    public BaseFont awtToPdf(java.awt.Font font) {
        return fonts.get(font.getFontName(Locale.ROOT).contains("Bold") ? Typeface.BOLD : Typeface.REGULAR);
    }

    @Override
    public java.awt.Font pdfToAwt(BaseFont font, int size) {
        throw new UnsupportedOperationException("pictures are only written");
    }
}
