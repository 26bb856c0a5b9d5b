package org.perdure.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a small Ansys result file, from the format's description. Items count from 1. */
public final class RstFile {
    // The entries of an element's results.
    public static final int NODAL_FORCES = 2;
    public static final int STRESS = 3;
    public static final int STRAIN = 6;
    public static final int PLASTIC_STRAIN = 7;
    public static final int ANGLES = 10;
    public static final int TEMPERATURES = 17;

    private static final int DOUBLES = 0;
    private static final int FLOATS = 0x40;
    private static final int INTS = 0x80;
    private static final int SHORTS = 0xC0;
    private static final int CAPACITY = 40;

    private final double[] header = new double[80];
    private final List<double[]> nodes = new ArrayList<>();
    private final List<double[]> types = new ArrayList<>();
    private final List<double[]> elements = new ArrayList<>();
    private final List<double[]> components = new ArrayList<>();
    private final List<ResultSet> sets = new ArrayList<>();
    private final List<double[]> held = new ArrayList<>();
    private double thickness;
    private boolean isPacked;
    private int extraFlags;
    private long gap;
    private FileChannel out;
    private long end;

    /** The nodal solution has one value for each degree of freedom and node. Every element has the same entries. */
    private record ResultSet(
            double time, int harmonicIndex, int[] freedoms, double[] solution, Map<Integer, double[]> entries) {}

    /** A SOLID185 on the unit cube, with the nodes 1 to 8. */
    public static RstFile cube() {
        RstFile file = new RstFile().type(185, 8, 8, Map.of());
        IntStream.range(0, 8)
                .forEach(k -> file.node(k + 1, k % 4 == 1 || k % 4 == 2 ? 1 : 0, k % 4 < 2 ? 0 : 1, k < 4 ? 0 : 1));
        return file.element(1, 1, 1, 2, 3, 4, 5, 6, 7, 8);
    }

    /** The same values for each of so many corners. */
    public static double[] each(int corners, double... values) {
        return IntStream.range(0, corners * values.length)
                .mapToDouble(k -> values[k % values.length])
                .toArray();
    }

    public RstFile item(int item, int value) {
        header[item - 1] = value;
        return this;
    }

    /** With any of its three angles. */
    public RstFile node(double... numberAndPlace) {
        nodes.add(Arrays.copyOf(numberAndPlace, 7));
        return this;
    }

    /** They are numbered from 1. */
    public RstFile type(int routine, int nodeCount, int corners, Map<Integer, Integer> options) {
        double[] type = new double[200];
        Map.of(1, types.size() + 1, 2, routine, 61, nodeCount, 94, corners)
                .forEach((item, value) -> type[item - 1] = value);
        options.forEach((option, value) -> type[option + 1] = value);
        types.add(type);
        return this;
    }

    /** Its material has the number of its type. */
    public RstFile element(int number, int type, double... own) {
        elements.add(DoubleStream.concat(DoubleStream.of(type, type, 1, 1, 0, 0, 0, 0, number, 0), DoubleStream.of(own))
                .toArray());
        return this;
    }

    public RstFile section(double thick) {
        thickness = thick;
        return this;
    }

    /** Of nodes; a negative one ends a run. */
    public RstFile component(String name, double... members) {
        ByteBuffer letters = StandardCharsets.US_ASCII.encode(String.format("%-32s", name));
        components.add(Stream.of(
                        DoubleStream.of(1),
                        DoubleStream.generate(letters::getInt).limit(8),
                        DoubleStream.of(members))
                .flatMapToDouble(part -> part)
                .toArray());
        return this;
    }

    public RstFile hold(int freedom, int... own) {
        IntStream.of(own).forEach(node -> held.add(new double[] {node, freedom}));
        return this;
    }

    public RstFile set(double time, Map<Integer, double[]> entries) {
        return set(time, 0, new int[] {1, 2, 3}, new double[3 * nodes.size()], entries);
    }

    public RstFile set(
            double time, int harmonicIndex, int[] freedoms, double[] solution, Map<Integer, double[]> entries) {
        sets.add(new ResultSet(time, harmonicIndex, freedoms, solution, entries));
        return this;
    }

    /** By masks and windows, and with the indexes of version 21. */
    public RstFile packed(boolean packs) {
        isPacked = packs;
        return this;
    }

    /** On the records of the elements' results. */
    public RstFile flagged(int flags) {
        extraFlags = flags;
        return this;
    }

    /** Leaves a hole of so many words before the last set. */
    public RstFile withGap(long words) {
        gap = words;
        return this;
    }

    public Path write(Path file) throws IOException {
        Files.deleteIfExists(file);
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            out = channel;
            end = 0;
            plain(INTS, Arrays.copyOf(new double[] {12}, 100));
            long own = plain(INTS, header);
            item(3, nodes.size())
                    .item(4, CAPACITY)
                    .item(7, elements.size())
                    .item(9, sets.size())
                    .item(40, 1 << 26);
            point(
                    header,
                    15,
                    46,
                    add(INTS, nodes.stream().mapToDouble(node -> node[0]).toArray()));
            point(
                    header,
                    12,
                    42,
                    add(
                            DOUBLES,
                            Arrays.copyOf(
                                    sets.stream().mapToDouble(ResultSet::time).toArray(), CAPACITY)));
            point(
                    header,
                    13,
                    43,
                    add(
                            INTS,
                            IntStream.range(0, 3 * CAPACITY)
                                    .mapToDouble(k -> k % 3 == 0 ? Math.floorDiv(k, 3) + 1 : 1)
                                    .toArray()));
            point(
                    header,
                    17,
                    44,
                    add(
                            INTS,
                            Arrays.copyOf(
                                    sets.stream()
                                            .mapToDouble(ResultSet::harmonicIndex)
                                            .toArray(),
                                    CAPACITY)));
            point(header, 16, 47, geometry());
            double[] pointers = new double[2 * CAPACITY];
            for (int k = 0; k < sets.size(); k++) {
                end += k + 1 == sets.size() ? gap : 0;
                point(pointers, k + 1, CAPACITY + k + 1, results(sets.get(k)));
            }
            point(header, 11, 41, add(INTS, pointers));
            point(header, 23, 24, end);
            rewrite(own, header);
        }
        return file;
    }

    private static void point(double[] items, int low, int high, long pointer) {
        items[low - 1] = (int) pointer;
        items[high - 1] = pointer >> Integer.SIZE;
    }

    private long geometry() throws IOException {
        double[] items = new double[80];
        Map.of(4, nodes.size(), 5, elements.size(), 12, 1, 49, components.size(), 65, isPacked ? 1 : 0)
                .forEach((item, value) -> items[item - 1] = value);
        point(items, 21, 22, indexed(INTS, types));
        point(items, 33, 34, indexed(DOUBLES, List.of(new double[] {1, 2, 0, 0, thickness})));
        point(items, 27, 28, end);
        for (double[] node : nodes) {
            add(DOUBLES, node);
        }
        point(items, 51, 52, end);
        for (double[] component : components) {
            add(INTS, component);
        }
        double[] offsets = new double[2 * elements.size()];
        long index = plain(INTS, offsets);
        for (int k = 0; k < elements.size(); k++) {
            offsets[2 * k] = add(INTS, elements.get(k)) - index;
        }
        point(items, 29, 30, rewrite(index, offsets));
        return add(INTS, items);
    }

    private long indexed(int type, List<double[]> records) throws IOException {
        long start = isPacked
                ? plain(
                        INTS,
                        IntStream.rangeClosed(1, records.size())
                                .asDoubleStream()
                                .toArray())
                : end;
        double[] offsets = new double[records.size()];
        long index = plain(INTS, offsets);
        for (int k = 0; k < offsets.length; k++) {
            offsets[k] = add(type, records.get(k)) - start;
        }
        rewrite(index, offsets);
        return start;
    }

    private long results(ResultSet set) throws IOException {
        double[] items = new double[200];
        long start = plain(INTS, items);
        // The stresses are extrapolated to the corners.
        items[15] = 1;
        items[19] = set.freedoms().length;
        IntStream.range(0, set.freedoms().length).forEach(k -> items[20 + k] = set.freedoms()[k]);
        point(items, 105, 106, add(DOUBLES, set.solution()) - start);
        double[] conditions = {held.size(), 10, 16 + 2 * held.size(), 0, 0, 0, 1};
        point(items, 111, 112, plain(INTS, conditions) - start);
        plain(INTS, held.stream().mapToDouble(each -> each[0]).toArray());
        plain(INTS, held.stream().mapToDouble(each -> each[1]).toArray());
        add(DOUBLES, new double[4 * held.size()]);
        double[] offsets = new double[2 * elements.size()];
        long index = plain(INTS, offsets);
        for (int k = 0; k < elements.size(); k++) {
            double[] table = new double[26];
            long own = plain(SHORTS, table);
            for (Map.Entry<Integer, double[]> entry : new TreeMap<>(set.entries()).entrySet()) {
                boolean isZero = DoubleStream.of(entry.getValue()).allMatch(value -> value == 0);
                table[entry.getKey() - 1] = isZero
                        ? -entry.getValue().length
                        : add((isPacked ? FLOATS : DOUBLES) | extraFlags, entry.getValue()) - own;
            }
            put(own, SHORTS, values(SHORTS, table, ByteBuffer.allocate(52).order(ByteOrder.LITTLE_ENDIAN)));
            offsets[2 * k] = own - index;
        }
        point(items, 119, 120, rewrite(index, offsets) - start);
        return rewrite(start, items);
    }

    private static ByteBuffer values(int type, double[] values, ByteBuffer bytes) {
        for (double value : values) {
            switch (type & SHORTS) {
                case DOUBLES -> bytes.putDouble(value);
                case FLOATS -> bytes.putFloat((float) value);
                case INTS -> bytes.putInt((int) value);
                default -> bytes.putShort((short) value);
            }
        }
        return bytes;
    }

    private static ByteBuffer room(double[] values) {
        return ByteBuffer.allocate(16 * values.length + 16).order(ByteOrder.LITTLE_ENDIAN);
    }

    private long plain(int type, double[] values) throws IOException {
        return append(type, values(type, values, room(values)));
    }

    private long rewrite(long pointer, double[] values) throws IOException {
        put(pointer, INTS, values(INTS, values, room(values)));
        return pointer;
    }

    private long add(int type, double[] values) throws IOException {
        if (!isPacked) {
            return plain(type, values);
        }
        ByteBuffer bytes = room(values).putInt(values.length);
        if (values.length <= Integer.SIZE) {
            bytes.putInt(IntStream.range(0, values.length)
                    .map(k -> values[k] == 0 ? 0 : 1 << k)
                    .sum());
            return append(
                    type | 0x08,
                    values(
                            type,
                            DoubleStream.of(values).filter(value -> value != 0).toArray(),
                            bytes));
        }
        int windows = 0;
        bytes.putInt(0);
        for (int from = 0, to = 0; from < values.length; from = Math.max(to, from + 1)) {
            to = from;
            while (to < values.length && values[to] != 0) {
                to++;
            }
            double[] run = Arrays.copyOfRange(values, from, to);
            boolean isEven = DoubleStream.of(run).distinct().count() == 1;
            if (run.length == 1 && from > 0) {
                values(type, run, bytes.putInt(from));
            } else if (run.length > 0) {
                values(
                        type,
                        isEven ? Arrays.copyOf(run, 1) : run,
                        bytes.putInt(-from).putInt(isEven ? -run.length : run.length));
            }
            windows += Math.min(run.length, 1);
        }
        return append(type | 0x10, bytes.putInt(Integer.BYTES, windows));
    }

    private long append(int flags, ByteBuffer payload) throws IOException {
        long start = end;
        end += put(start, flags, payload);
        return start;
    }

    /** Gives its length in words. */
    private int put(long pointer, int flags, ByteBuffer payload) throws IOException {
        int words = payload.position() / Integer.BYTES;
        out.write(
                ByteBuffer.allocate(Integer.BYTES * (words + 3))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(words)
                        .putInt(flags << 24)
                        .put(payload.flip())
                        .putInt(words)
                        .flip(),
                Integer.BYTES * pointer);
        return words + 3;
    }
}
