package org.perdure.report.text;

import java.util.ArrayList;
import java.util.List;

/** Plain text for a terminal: aligned tables and wrapped paragraphs. */
public final class TextLayout {
    private static final int WIDTH = 110;

    private final StringBuilder text = new StringBuilder();

    /** A user's text must not be able to move the cursor or start a line of its own. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    public TextLayout line(String line) {
        text.append(printable(line).stripTrailing()).append('\n');
        return this;
    }

    /** Lines after the first are indented as far as the lead reaches. */
    public TextLayout paragraph(String lead, String paragraph) {
        return paragraph(lead, lead.length(), paragraph);
    }

    /** The indent is that of the further lines. */
    public TextLayout paragraph(String lead, int indent, String paragraph) {
        StringBuilder line = new StringBuilder(lead);
        for (String word : paragraph.split(" ")) {
            if (line.length() > lead.length() && line.length() + word.length() > WIDTH) {
                line(line.toString());
                line = new StringBuilder(" ".repeat(indent));
            }
            line.append(word).append(' ');
        }
        return line(line.toString());
    }

    /** The last cell of a row wraps, and widens no column. */
    public TextLayout table(int indent, List<List<String>> rows) {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size() - 1; column++) {
                if (column == widths.size()) {
                    widths.add(0);
                }
                widths.set(column, Math.max(widths.get(column), row.get(column).length() + 3));
            }
        }
        for (List<String> row : rows) {
            StringBuilder lead = new StringBuilder(" ".repeat(indent));
            for (int column = 0; column < row.size() - 1; column++) {
                lead.append(row.get(column))
                        .append(" ".repeat(widths.get(column) - row.get(column).length()));
            }
            if (lead.length() < WIDTH * 2 / 3) {
                paragraph(lead.toString(), row.get(row.size() - 1));
            } else {
                line(lead + row.get(row.size() - 1));
            }
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
