package org.perdure.fe.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.perdure.api.Diagnostic;
import org.perdure.fe.ElementType;
import org.perdure.fe.ResultSink;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.Topology;
import org.perdure.numerics.tensor.Vector;

/** The blocks of one .frd file. Each states its format: 0 and 1 are text with short and long numbers, 2 and 3 binary. */
final class FrdBlocks {
    /** By the file's number, from 1. Beams follow. */
    private static final List<ElementType> TYPES = List.of(
            ElementType.BRICK_8,
            ElementType.WEDGE_6,
            ElementType.TETRAHEDRON_4,
            ElementType.BRICK_20,
            ElementType.WEDGE_15,
            ElementType.TETRAHEDRON_10,
            ElementType.TRIANGLE_3,
            ElementType.TRIANGLE_6,
            ElementType.QUADRILATERAL_4,
            ElementType.QUADRILATERAL_8);

    private static final int BINARY = 2;
    private static final int KEY = 3;
    private static final int VALUES_IN_LINE = 6;

    private final ByteLines lines;
    private final ResultSink sink;
    private int format;
    /** What the 1P lines say of the next block of results. */
    private final Map<String, String> parameters = new HashMap<>();

    private final Map<String, String> materials = new HashMap<>();

    record Row(long node, double[] values) {}

    /** A block of results, whose rows are not yet read. */
    record Results(Output output, String name, List<String> components, int format, long count, ByteLines.Mark rows) {}

    /**
     * The state that several blocks describe.
     *
     * @param kind 2 for a frequency, 4 for buckling
     * @param step the deck's, from 1; 0 if the file does not say
     * @param mode empty if it is none
     * @param nodalDiameter negative if there is none
     */
    record Output(String number, String kind, double time, int step, String mode, int nodalDiameter) {}

    FrdBlocks(ByteLines lines, ResultSink sink) {
        this.lines = lines;
        this.sink = sink;
    }

    /** Reads the mesh, and passes over the results. */
    List<Results> index(FrdMesh mesh) throws IOException {
        List<Results> blocks = new ArrayList<>();
        for (String line = lines.next(); line == null || !"9999".equals(line.strip()); line = lines.next()) {
            if (line == null) {
                sink.warn(
                        Diagnostic.invalid(
                                "results-incomplete",
                                "The file has no end mark: the solver may have stopped early, and later steps may be missing."));
                break;
            }
            if (line.startsWith("    2C")) {
                nodes(begin(line, 36), mesh);
            } else if (line.startsWith("    3C")) {
                elements(begin(line, 36), mesh);
            } else if (line.startsWith("  100C")) {
                blocks.add(results(line, begin(line, 73)));
            } else if (line.startsWith("    1P")) {
                parameters.put(field(line, 6, 24), field(line, 24, 80));
            } else if (line.startsWith("    1UMAT")) {
                materials.put(field(line, 9, 14), field(line, 14, 80));
            } else if (!line.isBlank() && !line.startsWith("    1")) {
                throw sink.refusal("this line begins no known block; the one before may hold more than it says");
            }
        }
        return blocks;
    }

    private static String field(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .strip();
    }

    /** Gives the block's count. */
    private long begin(String header, int formatFrom) {
        String written = field(header, formatFrom, 75);
        format = written.isEmpty() ? 0 : (int) Numbers.whole(written, sink);
        return Numbers.whole(field(header, 24, 36), sink);
    }

    private int numberWidth() {
        return format == 0 ? 5 : 10;
    }

    private String keyed(String key) throws IOException {
        String line = lines.required();
        if (!line.startsWith(key)) {
            throw sink.refusal(
                    " -3".equals(key)
                            ? "the block holds more entries than its header says"
                            : "a line that starts with" + key
                                    + " is missing here; the block holds less than its header says");
        }
        return line;
    }

    private void end() throws IOException {
        if (format < BINARY) {
            keyed(" -3");
        }
    }

    private ByteBuffer bytes(int count) throws IOException {
        return lines.bytes(count, ByteOrder.LITTLE_ENDIAN);
    }

    private Row row(int width) throws IOException {
        if (format >= BINARY) {
            ByteBuffer bytes = bytes(Integer.BYTES + width * (format == BINARY ? Float.BYTES : Double.BYTES));
            long node = bytes.getInt();
            double[] values = new double[width];
            Arrays.setAll(values, k -> format == BINARY ? bytes.getFloat() : bytes.getDouble());
            return new Row(node, values);
        }
        String line = keyed(" -1");
        long node = Numbers.whole(field(line, KEY, KEY + numberWidth()), sink);
        double[] values = Numbers.in(line, KEY + numberWidth(), sink);
        if (values.length != width) {
            throw sink.refusal("node " + node + " has " + values.length + " values, where " + width
                    + " belong; the file may be cut off");
        }
        return new Row(node, values);
    }

    private void nodes(long count, FrdMesh mesh) throws IOException {
        for (long k = 0; k < count; k++) {
            Row row = row(3);
            mesh.node(row.node(), new Vector(row.values()[0], row.values()[1], row.values()[2]));
        }
        end();
    }

    private void elements(long count, FrdMesh mesh) throws IOException {
        for (long k = 0; k < count; k++) {
            element(format >= BINARY ? binaryHead() : headIn(keyed(" -1")), mesh);
        }
        // The count leaves out the further layers of composite shells.
        for (String line = format >= BINARY ? " -3" : lines.required();
                !line.startsWith(" -3");
                line = lines.required()) {
            if (!line.startsWith(" -1")) {
                throw sink.refusal("the block before this line has no end");
            }
            element(headIn(line), mesh);
        }
    }

    private record ElementHead(long number, long type, String material) {}

    private ElementHead binaryHead() throws IOException {
        ByteBuffer head = bytes(4 * Integer.BYTES);
        return new ElementHead(head.getInt(), head.getInt(), Integer.toString(head.getInt(3 * Integer.BYTES)));
    }

    private ElementHead headIn(String line) {
        int type = KEY + numberWidth();
        return new ElementHead(
                Numbers.whole(field(line, KEY, type), sink),
                Numbers.whole(field(line, type, type + 5), sink),
                field(line, type + 10, type + 15));
    }

    private void element(ElementHead head, FrdMesh mesh) throws IOException {
        long code = head.type();
        if (code < 1 || code > TYPES.size() + 2) {
            throw sink.refusal("an element is of the unknown type " + code);
        }
        if (code > TYPES.size()) {
            elementNodes((int) code - TYPES.size() + 1);
            sink.warn(
                    Diagnostic.caution(
                            "line-elements",
                            "Line elements are left out of the mesh. Their nodes hold no bending stress, and after SECTION FORCES no stress at all."));
        } else {
            ElementType type = TYPES.get((int) code - 1);
            mesh.element(Element.of(
                            head.number(),
                            type,
                            Element.withTopEdgesFirst(Topology.of(type), elementNodes(type.nodes())))
                    .madeOf(materials.getOrDefault(head.material(), "")));
        }
    }

    private long[] elementNodes(int count) throws IOException {
        long[] nodes = new long[count];
        if (format >= BINARY) {
            ByteBuffer bytes = bytes(count * Integer.BYTES);
            Arrays.setAll(nodes, k -> bytes.getInt());
            return nodes;
        }
        int known = 0;
        while (known < count) {
            String line = keyed(" -2").stripTrailing();
            for (int from = KEY; from < line.length() && known < count; from += numberWidth()) {
                nodes[known++] = Numbers.whole(field(line, from, from + numberWidth()), sink);
            }
        }
        return nodes;
    }

    private Results results(String header, long count) throws IOException {
        String[] step = parameters.getOrDefault("STEP", "").split(" +");
        Output output = new Output(
                field(header, 58, 63),
                field(header, 56, 58),
                Numbers.parse(field(header, 12, 24), sink),
                step.length < 3 ? 0 : (int) Numbers.parse(step[2], sink),
                parameters.getOrDefault("MODE", ""),
                (int) Numbers.parse(parameters.getOrDefault("HID", "-1"), sink));
        parameters.clear();
        String title = keyed(" -4");
        List<String> components = components(Numbers.whole(field(title, 13, 18), sink));
        Results block = new Results(
                output, field(title, 5, 13).toUpperCase(Locale.ROOT), components, format, count, lines.mark());
        skip(count, components.size());
        return block;
    }

    void read(Results block, Consumer<Row> taker) throws IOException {
        format = block.format();
        lines.goTo(block.rows());
        for (long k = 0; k < block.count(); k++) {
            Row row = row(block.components().size());
            if (!Double.isFinite(Arrays.stream(row.values()).sum())) {
                throw sink.refusal("a value of node " + row.node() + " is not a finite number");
            }
            taker.accept(row);
        }
        end();
    }

    /** Those that are stored, and not left to the viewer to compute. */
    private List<String> components(long count) throws IOException {
        List<String> names = new ArrayList<>();
        for (long k = 0; k < count; k++) {
            String line = keyed(" -5");
            if (!"1".equals(field(line, 33, 38))) {
                names.add(field(line, 5, 13));
            }
        }
        return names;
    }

    /** Rows of text are equally long as CalculiX writes them, so the end mark is first sought where that puts it. */
    private void skip(long count, int width) throws IOException {
        ByteLines.Mark start = lines.mark();
        if (format >= BINARY) {
            if (!lines.goTo(new ByteLines.Mark(
                    start.position()
                            + count * (Integer.BYTES + (long) width * (format == BINARY ? Float.BYTES : Double.BYTES)),
                    start.line()))) {
                throw new EOFException();
            }
            return;
        }
        for (int left = Math.max(width, 1); left > 0; left -= VALUES_IN_LINE) {
            lines.required();
        }
        ByteLines.Mark second = lines.mark();
        if (lines.goTo(new ByteLines.Mark(start.position() + count * (second.position() - start.position()), (int)
                        (start.line() + count * (second.line() - start.line()))))
                && String.valueOf(lines.next()).matches(" -3 *")) {
            return;
        }
        lines.goTo(start);
        String line = lines.required();
        while (line.startsWith(" -1") || line.startsWith(" -2")) {
            line = lines.required();
        }
        if (!line.startsWith(" -3")) {
            throw sink.refusal("the block before this line has no end");
        }
    }
}
