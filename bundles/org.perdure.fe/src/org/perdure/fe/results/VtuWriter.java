package org.perdure.fe.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.fe.ElementType;

/** Writes a model's mesh with values at its nodes, as an unstructured grid for ParaView. */
public final class VtuWriter {
    private static final int VERTEX = 1;
    private final OutputStream out;

    private interface Values {
        void put(ByteBuffer bytes, int index);
    }

    private VtuWriter(OutputStream out) {
        this.out = out;
    }

    /** Coordinates stay in the file's unit. Each array has a value for every point, under a name with no markup in it. */
    public static void write(FeResults model, Map<String, double[]> arrays, OutputStream stream) throws IOException {
        OutputStream buffered = new BufferedOutputStream(stream);
        new VtuWriter(buffered).grid(model.points(), model.elements(), arrays);
        buffered.flush();
    }

    private void grid(Points points, Elements elements, Map<String, double[]> arrays) throws IOException {
        int[] nodes = IntStream.range(0, points.count()).filter(points::isNode).toArray();
        int cells = elements.count() > 0 ? elements.count() : nodes.length;
        text("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\""
                + " header_type=\"UInt64\">\n<UnstructuredGrid>\n<Piece NumberOfPoints=\"" + nodes.length
                + "\" NumberOfCells=\"" + cells + "\">\n<Points>\n");
        array(
                "Float64",
                "NumberOfComponents=\"3\"",
                3 * nodes.length,
                (bytes, k) -> bytes.putDouble(points.coordinate(nodes[k / 3], k % 3)));
        text("</Points>\n<Cells>\n");
        List<int[]> members = IntStream.range(0, cells)
                .mapToObj(cell -> elements.count() > 0 ? elements.nodes(cell) : new int[] {nodes[cell]})
                .toList();
        int[] joined = members.stream().flatMapToInt(Arrays::stream).toArray();
        int[] ends = members.stream().mapToInt(own -> own.length).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        array(
                "Int64",
                "Name=\"connectivity\"",
                joined.length,
                (bytes, k) -> bytes.putLong(Arrays.binarySearch(nodes, joined[k])));
        array("Int64", "Name=\"offsets\"", cells, (bytes, k) -> bytes.putLong(ends[k]));
        array(
                "UInt8",
                "Name=\"types\"",
                cells,
                (bytes, k) -> bytes.put((byte) (elements.count() > 0 ? code(elements.type(k)) : VERTEX)));
        text("</Cells>\n<PointData>\n");
        array("Int64", "Name=\"node\"", nodes.length, (bytes, k) -> bytes.putLong(points.number(nodes[k])));
        for (Map.Entry<String, double[]> each : arrays.entrySet()) {
            array(
                    "Float64",
                    "Name=\"" + each.getKey() + "\"",
                    nodes.length,
                    (bytes, k) -> bytes.putDouble(each.getValue()[nodes[k]]));
        }
        text("</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private static int code(ElementType type) {
        return switch (type) {
            case TRIANGLE_3 -> 5;
            case QUADRILATERAL_4 -> 9;
            case TETRAHEDRON_4 -> 10;
            case BRICK_8 -> 12;
            case WEDGE_6 -> 13;
            case PYRAMID_5 -> 14;
            case TRIANGLE_6 -> 22;
            case QUADRILATERAL_8 -> 23;
            case TETRAHEDRON_10 -> 24;
            case BRICK_20 -> 25;
            case WEDGE_15 -> 26;
            case PYRAMID_13 -> 27;
        };
    }

    private void array(String type, String attributes, int count, Values values) throws IOException {
        int size = Math.multiplyExact(count, "UInt8".equals(type) ? 1 : Long.BYTES);
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(size);
        for (int k = 0; k < count; k++) {
            values.put(bytes, k);
        }
        text("<DataArray type=\"" + type + "\" " + attributes + " format=\"binary\">\n");
        out.write(Base64.getEncoder().encode(bytes.array()));
        text("\n</DataArray>\n");
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
