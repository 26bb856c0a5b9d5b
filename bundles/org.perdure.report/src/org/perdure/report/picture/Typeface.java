package org.perdure.report.picture;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.librepdf.openpdf.fonts.Liberation;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The fonts that ship with the product. Liberation Sans has the widths of Arial, which most readers of an SVG have. */
public enum Typeface {
    REGULAR("LiberationSans-Regular"),
    BOLD("LiberationSans-Bold"),
    MONO("LiberationMono-Regular");

    public static final String SANS_IN_CSS = "Arial, 'Liberation Sans', Helvetica, sans-serif";
    private static final Map<Typeface, Font> LOADED = new ConcurrentHashMap<>();
    private final String file;

    Typeface(String name) {
        file = name + ".ttf";
    }

    public String file() {
        return file;
    }

    public byte[] bytes() {
        Bundle fonts = Objects.requireNonNull(FrameworkUtil.getBundle(Liberation.class));
        try (InputStream stream = Objects.requireNonNull(fonts.getEntry("liberation/" + file), file)
                .openStream()) {
            return stream.readAllBytes();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    Font at(float size) {
        return LOADED.computeIfAbsent(this, Typeface::load).deriveFont(this == BOLD ? Font.BOLD : Font.PLAIN, size);
    }

    private Font load() {
        try {
            return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes()));
        } catch (FontFormatException | IOException fault) {
            throw new IllegalStateException("Java cannot load fonts; install fontconfig and any one font", fault);
        }
    }
}
