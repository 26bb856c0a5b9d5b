package org.perdure.fe.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.perdure.api.Diagnostic;
import org.perdure.fe.ElementType;
import org.perdure.fe.ResultSink;
import org.perdure.numerics.units.Figures;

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

    private final ByteLines lines;
    private final ResultSink sink;
    private int format;
    /** Whether a 1PMODE line heads the next block of results. */
    private boolean hasModeNumber;

    private record Row(long node, double[] values) {}

    FrdBlocks(ByteLines lines, ResultSink sink) {
        this.lines = lines;
        this.sink = sink;
    }

    void readAll() throws IOException {
        for (String line = lines.next(); line == null || !"9999".equals(line.strip()); line = lines.next()) {
            if (line == null) {
                sink.warn(
                        Diagnostic.invalid(
                                "results-incomplete",
                                "The file has no end mark: the solver may have stopped early, and later steps may be missing."));
                return;
            }
            if (line.startsWith("    2C")) {
                nodes(begin(line, 36));
            } else if (line.startsWith("    3C")) {
                elements(begin(line, 36));
            } else if (line.startsWith("  100C")) {
                results(line, begin(line, 73));
            } else if (line.startsWith("    1PMODE")) {
                hasModeNumber = true;
            } else if (!line.isBlank() && !line.startsWith("    1")) {
                throw sink.refusal("this line begins no known block; the one before may hold more than it says");
            }
        }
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

    private void nodes(long count) throws IOException {
        for (long k = 0; k < count; k++) {
            Row row = row(3);
            sink.node(row.node(), row.values());
        }
        end();
    }

    private void elements(long count) throws IOException {
        for (long k = 0; k < count; k++) {
            element(format >= BINARY ? bytes(4 * Integer.BYTES).getInt(Integer.BYTES) : typeIn(keyed(" -1")));
        }
        // The count leaves out the further layers of composite shells.
        for (String line = format >= BINARY ? " -3" : lines.required();
                !line.startsWith(" -3");
                line = lines.required()) {
            if (!line.startsWith(" -1")) {
                throw sink.refusal("the block before this line has no end");
            }
            element(typeIn(line));
        }
    }

    private long typeIn(String line) {
        return Numbers.whole(field(line, KEY + numberWidth(), KEY + numberWidth() + 5), sink);
    }

    private void element(long code) throws IOException {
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
            sink.element(type, inVtkOrder(type, elementNodes(type.nodes())));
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

    /** The file has the mid-side nodes of the upright edges before those of the top. */
    private static long[] inVtkOrder(ElementType type, long[] nodes) {
        int corners = type == ElementType.BRICK_20 ? 4 : type == ElementType.WEDGE_15 ? 3 : 0;
        long[] ordered = nodes.clone();
        System.arraycopy(nodes, 4 * corners, ordered, 3 * corners, corners);
        System.arraycopy(nodes, 3 * corners, ordered, 4 * corners, corners);
        return ordered;
    }

    private void results(String header, long count) throws IOException {
        String kind = field(header, 56, 58);
        // The modes of a complex frequency step are of the kind 3, as other results are.
        boolean isMode = "2".equals(kind) || "4".equals(kind) || "3".equals(kind) && hasModeNumber;
        hasModeNumber = false;
        double time = Numbers.parse(field(header, 12, 24), sink);
        String title = keyed(" -4");
        String name = field(title, 5, 13).toUpperCase(Locale.ROOT);
        List<String> components = components(Numbers.whole(field(title, 13, 18), sink));
        boolean isStress = name.equalsIgnoreCase(sink.option("stress").orElse("STRESS"));
        boolean isTemperature = name.equalsIgnoreCase(sink.option("temperature").orElse("NDTEMP"));
        if (!isMode && "STRESSI".equals(name)) {
            throw sink.refusal(
                    "the stress is complex, as in a forced response, and its real part is no load; write the amplitudes as a table, and static steps to a file of their own");
        }
        if (isMode || !isStress && !isTemperature) {
            if (isMode) {
                sink.note("The mode shapes of frequency and buckling steps are no loads, and are left out.");
            }
            skip(count, components.size());
            return;
        }
        StressColumns columns = new StressColumns(isStress ? components : List.of(), sink);
        if (isStress ? !columns.isGiven() : components.size() != 1) {
            throw sink.refusal(name + " does not have the components of a " + (isStress ? "stress" : "temperature"));
        }
        sink.step("output " + field(header, 58, 63) + " at time " + Figures.of(time, 7));
        sink.time(time);
        for (long k = 0; k < count; k++) {
            Row row = row(components.size());
            if (!Double.isFinite(Arrays.stream(row.values()).sum())) {
                throw sink.refusal("a value of node " + row.node() + " is not a finite number");
            } else if (isStress) {
                columns.write(row.node(), "", column -> row.values()[column], sink);
            } else {
                sink.temperature(row.node(), row.values()[0]);
            }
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

    private void skip(long count, int width) throws IOException {
        for (long k = 0; format >= BINARY && k < count; k++) {
            row(width);
        }
        String line = format >= BINARY ? " -3" : lines.required();
        while (line.startsWith(" -1") || line.startsWith(" -2")) {
            line = lines.required();
        }
        if (!line.startsWith(" -3")) {
            throw sink.refusal("the block before this line has no end");
        }
    }
}
