package org.perdure.io.signal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The file, a group or a channel of a TDMS file, as the segments so far have described it. */
final class TdmsObject {
    private static final int STRING = 0x20;
    private static final int NO_DATA = -1;
    private static final int AS_BEFORE = 0;
    /** The index of DAQmx's raw analogue data. */
    private static final int DAQMX = 0x1269;

    private static final Map<Integer, NumberType> TYPES = Map.ofEntries(
            Map.entry(1, NumberType.INT8),
            Map.entry(2, NumberType.INT16),
            Map.entry(3, NumberType.INT32),
            Map.entry(4, NumberType.INT64),
            Map.entry(5, NumberType.UINT8),
            Map.entry(6, NumberType.UINT16),
            Map.entry(7, NumberType.UINT32),
            Map.entry(8, NumberType.UINT64),
            Map.entry(9, NumberType.FLOAT),
            Map.entry(10, NumberType.DOUBLE),
            Map.entry(0x19, NumberType.FLOAT),
            Map.entry(0x1a, NumberType.DOUBLE),
            Map.entry(0x21, NumberType.UINT8),
            Map.entry(0x44, NumberType.TIMESTAMP));
    private static final List<NumberType> DAQMX_TYPES = List.of(
            NumberType.UINT8,
            NumberType.INT8,
            NumberType.UINT16,
            NumberType.INT16,
            NumberType.UINT32,
            NumberType.INT32,
            NumberType.UINT64,
            NumberType.INT64,
            NumberType.FLOAT,
            NumberType.DOUBLE);
    /** The bytes of complex numbers, which are no loads. */
    private static final Map<Integer, Integer> OTHER_TYPES = Map.of(0x8000c, 8, 0x10000d, 16);

    private static final int MOST_BUFFERS = 1000;

    private final String path;
    private final Map<String, Object> properties = new HashMap<>();
    private Index index;
    private boolean hasData;

    /**
     * What one chunk holds of a channel.
     *
     * @param type null if it is no number
     * @param raw null unless DAQmx wrote it
     */
    record Index(NumberType type, long count, long bytes, RawPlace raw) {}

    /** DAQmx writes buffers, each with rows of a width in bytes. A channel lies at an offset in the rows of one of them. */
    record RawPlace(int buffer, int offset, List<Integer> widths) {}

    TdmsObject(String path) {
        this.path = path;
    }

    String path() {
        return path;
    }

    Map<String, Object> properties() {
        return properties;
    }

    /** The last that was given; null if there was none. */
    Index index() {
        return index;
    }

    boolean hasData() {
        return hasData;
    }

    static String text(ByteSource bytes) throws IOException {
        return new String(bytes.bytes(bytes.nextInt()), StandardCharsets.UTF_8);
    }

    void update(ByteSource bytes) throws IOException {
        int kind = bytes.nextInt();
        hasData = kind != NO_DATA;
        if (hasData && kind != AS_BEFORE) {
            SignalFile.require(
                    kind == DAQMX || kind > 0 && kind < Byte.MAX_VALUE,
                    path + " holds DAQmx's digital lines; export the analogue channels alone");
            index = readIndex(bytes, kind == DAQMX);
        }
        SignalFile.require(!hasData || index != null, path + " refers to an earlier segment that is not there");
        for (int left = bytes.nextInt(); left > 0; left--) {
            String name = text(bytes);
            int type = bytes.nextInt();
            properties.put(
                    name,
                    type == STRING
                            ? text(bytes)
                            : TYPES.containsKey(type)
                                    ? (Object) TYPES.get(type).read(bytes)
                                    : bytes.bytes(sizeOf(type)));
        }
    }

    private int sizeOf(int type) {
        SignalFile.require(
                TYPES.containsKey(type) || OTHER_TYPES.containsKey(type),
                path + " has values of the unknown type " + type);
        return TYPES.containsKey(type) ? TYPES.get(type).bytes() : OTHER_TYPES.get(type);
    }

    private Index readIndex(ByteSource bytes, boolean isRaw) throws IOException {
        int type = bytes.nextInt();
        int dimensions = bytes.nextInt();
        long count = bytes.nextLong();
        SignalFile.require(dimensions == 1 && count >= 0 && count <= Integer.MAX_VALUE, path + " has a damaged index");
        if (isRaw) {
            return rawIndex(bytes, count);
        }
        long size = type == STRING ? bytes.nextLong() : count * sizeOf(type);
        SignalFile.require(size >= 0 && size <= 1L << 40, path + " has a damaged index");
        return new Index(TYPES.get(type), count, size, null);
    }

    private Index rawIndex(ByteSource bytes, long count) throws IOException {
        SignalFile.require(bytes.nextInt() == 1, path + " has several raw values for each point; export it scaled");
        int type = bytes.nextInt();
        int buffer = bytes.nextInt();
        int offset = bytes.nextInt();
        // The format's bits and the number of the scale.
        bytes.nextLong();
        List<Integer> widths = new ArrayList<>();
        for (int left = Math.min(bytes.nextInt(), MOST_BUFFERS); left > 0; left--) {
            widths.add(bytes.nextInt());
        }
        SignalFile.require(
                type >= 0
                        && type < DAQMX_TYPES.size()
                        && buffer >= 0
                        && buffer < widths.size()
                        && offset >= 0
                        && widths.stream().allMatch(width -> width > 0 && width < 1 << 20)
                        && offset <= widths.get(buffer) - DAQMX_TYPES.get(type).bytes(),
                path + " has a damaged index");
        return new Index(DAQMX_TYPES.get(type), count, 0, new RawPlace(buffer, offset, widths));
    }
}
