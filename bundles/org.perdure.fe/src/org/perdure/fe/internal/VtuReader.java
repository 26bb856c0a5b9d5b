package org.perdure.fe.internal;

import java.io.IOException;
import java.nio.file.Path;
import javax.xml.stream.XMLStreamException;
import org.perdure.fe.ResultReader;
import org.perdure.fe.ResultSink;

/** VTK's XML file of an unstructured grid. */
public final class VtuReader implements ResultReader {
    @Override
    public String format() {
        return "VTU";
    }

    @Override
    public boolean recognises(String start) {
        return start.contains("<VTKFile");
    }

    @Override
    public void read(Path file, ResultSink sink) throws IOException {
        try {
            new VtuDocument(file, sink).readAll();
        } catch (XMLStreamException broken) {
            sink.at(
                    broken.getLocation() == null
                            ? 0
                            : Math.max(broken.getLocation().getLineNumber(), 0));
            throw sink.refusal("the XML is broken or cut off: "
                    + String.valueOf(broken.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }
}
