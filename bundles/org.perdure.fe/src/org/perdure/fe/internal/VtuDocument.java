package org.perdure.fe.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;
import org.perdure.fe.results.Collector;

/** One VTU file. Raw appended data are no XML, so the parser stops at their tag, and they are read by their offsets. */
final class VtuDocument {
    private static final String APPENDED = "AppendedData";
    private static final int MOST_COMPONENTS = 100;
    private static final int LONGEST_WORD = 1000;

    private final Path file;
    private final Collector sink;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Appended> appended = new ArrayList<>();
    private final List<Path> sources = new ArrayList<>();
    private final Map<Double, List<Path>> series = new TreeMap<>();
    private List<String> kinds;
    private XMLStreamReader xml;
    private VtuEncoding encoding;
    private String group = "";

    private record Piece(VtkPiece content, long points, int line) {}

    private record Appended(VtkArray array, VtkType type, long offset) {}

    VtuDocument(Path file, Collector sink) {
        this.file = file;
        this.sink = sink;
    }

    /** It must be of one of these kinds. A collection only gives its files, by their times. */
    Map<Double, List<Path>> readInto(VtkGrid grid, String... allowed) throws IOException {
        kinds = List.of(allowed);
        try {
            parse();
        } catch (XMLStreamException broken) {
            sink.at(
                    broken.getLocation() == null
                            ? 0
                            : Math.max(broken.getLocation().getLineNumber(), 0));
            throw sink.refusal("the XML is broken or cut off: "
                    + String.valueOf(broken.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        for (Piece piece : pieces) {
            long points = piece.points() == 0 ? 0 : piece.content().write(grid);
            if (points != piece.points()) {
                sink.at(piece.line());
                throw sink.refusal("the piece has " + points + " points, and says " + piece.points());
            }
        }
        sources.forEach(
                source -> sink.within(source, () -> new VtuDocument(source, sink).readInto(grid, "UnstructuredGrid")));
        return series;
    }

    private void parse() throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Given the bytes, the parser would refuse the raw data that it reads ahead.
        try (Reader text = XmlStreamReader.builder().setPath(file).get()) {
            xml = factory.createXMLStreamReader(text);
            boolean more = true;
            while (more && xml.hasNext()) {
                more = xml.next() != XMLStreamConstants.START_ELEMENT || enter(xml.getLocalName());
            }
        }
        if (!appended.isEmpty()) {
            throw new EOFException();
        }
    }

    private String attribute(String name, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
    }

    /** Tells whether there is more XML to read. */
    private boolean enter(String element) throws IOException, XMLStreamException {
        int line = xml.getLocation().getLineNumber();
        sink.at(line);
        switch (element) {
            case "VTKFile" -> encoding = encoding();
            case "Piece" -> {
                if (attribute("Source", "").isEmpty()) {
                    pieces.add(
                            new Piece(new VtkPiece(sink), Numbers.whole(attribute("NumberOfPoints", ""), sink), line));
                } else {
                    sources.add(named("Source", "PUnstructuredGrid"));
                }
            }
            case "DataSet" ->
                series.computeIfAbsent(Numbers.parse(attribute("timestep", "0"), sink), any -> new ArrayList<>())
                        .add(named("file", "Collection"));
            case "Points", "Cells", "PointData", "CellData", "FieldData" -> group = element;
            case "DataArray" -> array(line);
            case APPENDED -> readAppended("base64".equals(attribute("encoding", "raw")));
            default -> {}
        }
        return !APPENDED.equals(element);
    }

    private Path named(String attribute, String ownKind) {
        if (!kinds.contains(ownKind)) {
            throw sink.refusal("names further files, where it must hold a grid");
        }
        return new NamedFiles(file, sink).find(attribute(attribute, ""));
    }

    private VtuEncoding encoding() throws IOException {
        if (!kinds.contains(attribute("type", ""))) {
            throw sink.refusal(
                    "this is a " + attribute("type", "file") + " and no unstructured grid; save it as one .vtu file");
        }
        String compressor = attribute("compressor", "");
        if (!VtuEncoding.COMPRESSORS.contains(compressor)) {
            throw sink.refusal(compressor + " is not supported; save the file with zlib, or with no compression");
        }
        return new VtuEncoding(
                "BigEndian".equals(attribute("byte_order", "")) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                VtkType.named(attribute("header_type", "UInt32"), sink),
                compressor,
                VtuEncoding.roomFor(Files.size(file)));
    }

    private void array(int line) throws IOException, XMLStreamException {
        VtkArray array =
                new VtkArray(attribute("Name", group), Numbers.whole(attribute("NumberOfComponents", "1"), sink), line);
        if (pieces.isEmpty()
                || encoding == null
                || !isWanted(array, pieces.get(pieces.size() - 1).content())) {
            return;
        }
        for (int k = 0; k < Math.min(array.width(), MOST_COMPONENTS); k++) {
            array.componentNames().add(attribute("ComponentName" + k, ""));
        }
        VtkType type = VtkType.named(attribute("type", ""), sink);
        switch (attribute("format", "ascii")) {
            case "appended" -> appended.add(new Appended(array, type, Numbers.whole(attribute("offset", ""), sink)));
            case "binary" -> {
                ByteArrayOutputStream letters = new ByteArrayOutputStream();
                text(letters::write);
                encoding.read(new Base64Blocks(new ByteArrayInputStream(letters.toByteArray())), type, array, sink);
            }
            default -> words(array);
        }
    }

    private boolean isWanted(VtkArray array, VtkPiece piece) {
        boolean ofCells = "Cells".equals(group)
                && List.of(VtkPiece.CONNECTIVITY, VtkPiece.OFFSETS, VtkPiece.TYPES)
                        .contains(array.name());
        if (ofCells || "Points".equals(group)) {
            piece.put(ofCells ? array.name() : VtkPiece.POINTS, array);
            return true;
        }
        return List.of("PointData", "CellData").contains(group) && piece.offer(array, "PointData".equals(group));
    }

    /** The array's own characters, without those of any element inside it. */
    private void text(IntConsumer taker) throws XMLStreamException {
        int depth = 1;
        while (depth > 0) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth == 1 && xml.isCharacters()) {
                char[] characters = xml.getTextCharacters();
                for (int k = xml.getTextStart(); k < xml.getTextStart() + xml.getTextLength(); k++) {
                    taker.accept(characters[k]);
                }
            }
        }
        taker.accept(' ');
    }

    private void words(VtkArray array) throws XMLStreamException {
        StringBuilder word = new StringBuilder();
        int[] line = {array.line()};
        text(character -> {
            if (character > ' ') {
                word.append((char) character);
                if (word.length() > LONGEST_WORD) {
                    throw sink.refusal(array.name() + " holds a word that is no number");
                }
            } else if (!word.isEmpty()) {
                sink.at(line[0]);
                array.add(Numbers.parse(word.toString(), sink));
                word.setLength(0);
            }
            line[0] += character == '\n' ? 1 : 0;
        });
    }

    private void readAppended(boolean base64) throws IOException {
        long start = startOfAppended();
        for (Appended each : appended) {
            try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
                sink.at(each.array().line());
                stream.skipNBytes(start + each.offset());
                encoding.read(base64 ? new Base64Blocks(stream) : stream, each.type(), each.array(), sink);
            }
        }
        appended.clear();
    }

    /** The data follow the first underscore after their tag. */
    private long startOfAppended() throws IOException {
        byte[] tag = ("<" + APPENDED).getBytes(StandardCharsets.US_ASCII);
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            int matched = 0;
            long position = 0;
            for (int next = stream.read(); next >= 0; next = stream.read()) {
                position++;
                if (matched < tag.length) {
                    matched = next == tag[matched] ? matched + 1 : 0;
                } else if (next == '_') {
                    return position;
                }
            }
        }
        throw new EOFException();
    }
}
