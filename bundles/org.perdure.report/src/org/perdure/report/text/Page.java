package org.perdure.report.text;

import java.util.List;

/** Where the sections of a result go: the terminal or a report. */
public interface Page {
    void section(String title);

    /** The first rows are headings. */
    void table(int headRows, List<List<String>> rows);

    void paragraph(String text);
}
