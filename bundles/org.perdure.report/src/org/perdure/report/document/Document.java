package org.perdure.report.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A report, apart from its format. The byline says what made it, and when. */
public record Document(String title, String byline, List<Block> blocks) {
    public void writeHtml(OutputStream stream) throws IOException {
        stream.write(new Html(this).page().getBytes(StandardCharsets.UTF_8));
    }

    public void writePdf(OutputStream stream) throws IOException {
        // The library would close the stream, and hide the cause of a fault in writing.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Pdf(this, bytes).write();
        bytes.writeTo(stream);
    }
}
