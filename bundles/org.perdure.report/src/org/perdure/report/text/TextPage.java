package org.perdure.report.text;

import java.util.List;

/** Sections for a terminal, indented below a line of their own. */
public final class TextPage implements Page {
    private final TextLayout text;
    private boolean begun;

    public TextPage(TextLayout text) {
        this.text = text;
    }

    @Override
    public void section(String title) {
        if (begun) {
            text.line("");
        }
        begun = true;
        text.line("  " + title);
    }

    @Override
    public void table(int headRows, List<List<String>> rows) {
        text.table(4, rows);
    }

    @Override
    public void paragraph(String words) {
        text.paragraph("    ", words);
    }
}
