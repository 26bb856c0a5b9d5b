package org.perdure.io.signal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** MTS's RPC-III: a header of keys and values, and then groups that hold some points of each channel in turn. */
final class RpcFile {
    private static final int KEY_BYTES = 32;
    private static final int VALUE_BYTES = 96;
    private static final int BLOCK_BYTES = 512;
    private static final int MOST_ENTRIES = 200_000;

    private final Map<String, String> header = new HashMap<>();
    private final long dataStart;
    private final int channels;
    private final long inGroup;
    private final long points;
    private final NumberType type;
    private final ByteOrder order;

    RpcFile(ByteSource bytes) throws IOException {
        for (long entry = 0; entry < 3 || entry < Math.min(count("NUM_PARAMS"), MOST_ENTRIES); entry++) {
            header.put(text(bytes, KEY_BYTES), text(bytes, VALUE_BYTES));
        }
        order = switch (header.get("FORMAT")) {
            case "BINARY", "BINARY_IEEE_LITTLE_END" -> ByteOrder.LITTLE_ENDIAN;
            case "BINARY_IEEE_BIG_END" -> ByteOrder.BIG_ENDIAN;
            default -> throw unknown("FORMAT");
        };
        type = switch (header.getOrDefault("DATA_TYPE", "SHORT_INTEGER")) {
            case "SHORT_INTEGER" -> NumberType.INT16;
            case "FLOATING_POINT" -> NumberType.FLOAT;
            default -> throw unknown("DATA_TYPE");
        };
        if (!"TIME_HISTORY".equals(header.getOrDefault("FILE_TYPE", "TIME_HISTORY"))) {
            throw unknown("FILE_TYPE");
        }
        dataStart = count("NUM_HEADER_BLOCKS") * BLOCK_BYTES;
        channels = (int) count("CHANNELS");
        SignalFile.requireFew(channels);
        inGroup = count("PTS_PER_GROUP");
        long framed = count("FRAMES") * count("PTS_PER_FRAME")
                + ("1".equals(header.get("HALF_FRAMES")) ? count("PTS_PER_FRAME") / 2 : 0);
        // Some programs say how many points there were before the last frame was filled up.
        points = header.containsKey("SAMPLES") ? Math.min(count("SAMPLES"), framed) : framed;
        if (points > bytes.size() || placeOf(channels - 1, points - 1) + type.bytes() > bytes.size()) {
            throw new EOFException();
        }
    }

    static boolean recognises(byte[] start) {
        return start.length > BLOCK_BYTES
                && new String(start, 0, BLOCK_BYTES, StandardCharsets.ISO_8859_1)
                        .matches("(?s)FORMAT[\0 ]{26}.{96}NUM_HEADER_BLOCKS.*");
    }

    private static String text(ByteSource bytes, int length) throws IOException {
        return new String(bytes.bytes(length), StandardCharsets.ISO_8859_1).split("\0", -1)[0].strip();
    }

    private IllegalArgumentException unknown(String key) {
        return new IllegalArgumentException(
                header.containsKey(key)
                        ? "the header's " + key + " is '" + header.get(key)
                                + "', which cannot be read; export a binary time history"
                        : "the header lacks its " + key);
    }

    private double number(String key) {
        String text = header.getOrDefault(key, "");
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
            throw unknown(key);
        }
        return Double.parseDouble(text);
    }

    private long count(String key) {
        if (!(number(key) >= 1 && number(key) <= Integer.MAX_VALUE)) {
            throw unknown(key);
        }
        return (long) number(key);
    }

    private long placeOf(int channel, long point) {
        return dataStart + ((point / inGroup * channels + channel) * inGroup + point % inGroup) * type.bytes();
    }

    List<SignalChannel> channels() {
        return IntStream.range(0, channels).mapToObj(this::channel).toList();
    }

    /** The scale is that of whole numbers; floats are stored in their unit. */
    private SignalChannel channel(int channel) {
        String own = ".CHAN_" + (channel + 1);
        double scale = type == NumberType.INT16 ? number("SCALE" + own) : 1;
        return new SignalChannel(
                header.getOrDefault("DESC" + own, ""),
                header.getOrDefault("UNITS" + own, ""),
                points,
                SignalChannel.Abscissa.TIME,
                number("DELTA_T"),
                bytes -> {
                    long[] point = {0};
                    return () -> scale * type.read(bytes.in(order).at(placeOf(channel, point[0]++)));
                });
    }
}
