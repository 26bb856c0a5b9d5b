package org.perdure.io.signal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** National Instruments' TDMS: a row of segments, each of which describes only what has changed since the one before. */
final class TdmsFile {
    private static final int TAG = 0x6d534454;
    // A segment's flags.
    private static final int METADATA = 2;
    private static final int NEW_LIST = 4;
    private static final int DATA = 8;
    private static final int INTERLEAVED = 32;
    private static final int BIG_ENDIAN = 64;
    /** The length of a segment whose writer was stopped before it could say. */
    private static final long UNFINISHED = -1;

    private static final Pattern NAME = Pattern.compile("/'([^']*+(?:''[^']*+){0,100}+)'");

    private final ByteSource bytes;
    private final Map<String, TdmsObject> objects = new LinkedHashMap<>();
    /** Those of the present segment, in the order of their data. */
    private final Set<TdmsObject> listed = new LinkedHashSet<>();

    private final List<Segment> segments = new ArrayList<>();

    private record Segment(long start, long chunks, TdmsChunk chunk) {}

    TdmsFile(ByteSource bytes) throws IOException {
        this.bytes = bytes;
        while (bytes.position() < bytes.size()) {
            readSegment();
        }
    }

    /** Also of the index that LabVIEW keeps beside the file, so that this gets a clear refusal. */
    static boolean recognises(byte[] start) {
        return start.length > 8 && new String(start, 0, 8, StandardCharsets.ISO_8859_1).matches("(?s)TDS[mh].\0\0\0");
    }

    private void readSegment() throws IOException {
        SignalFile.require(
                bytes.in(ByteOrder.LITTLE_ENDIAN).nextInt() == TAG,
                bytes.position() > Integer.BYTES
                        ? "the file is damaged near byte " + bytes.position()
                        : "is only the index of a TDMS file; give the .tdms file itself");
        int flags = bytes.nextInt();
        ByteOrder order = (flags & BIG_ENDIAN) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        // The version.
        bytes.in(order).nextInt();
        long stated = bytes.nextLong();
        long described = bytes.nextLong();
        long start = bytes.position();
        long length = stated == UNFINISHED ? bytes.size() - start : stated;
        if (length > bytes.size() - start) {
            throw new EOFException();
        }
        SignalFile.require(described >= 0 && described <= length, "the file is damaged near byte " + start);
        if ((flags & METADATA) != 0) {
            readMetadata((flags & NEW_LIST) != 0);
        }
        if ((flags & DATA) != 0 && length > described) {
            TdmsChunk chunk = TdmsChunk.of(listed, (flags & INTERLEAVED) != 0, order);
            SignalFile.require(
                    chunk.bytes() > 0 && (stated == UNFINISHED || (length - described) % chunk.bytes() == 0),
                    "the data near byte " + start + " do not match their description");
            TdmsChunk last = segments.isEmpty()
                    ? null
                    : segments.get(segments.size() - 1).chunk();
            segments.add(new Segment(
                    start + described, (length - described) / chunk.bytes(), chunk.equals(last) ? last : chunk));
        }
        bytes.at(start + length);
    }

    private void readMetadata(boolean isNewList) throws IOException {
        if (isNewList) {
            listed.clear();
        }
        for (int left = bytes.nextInt(); left > 0; left--) {
            TdmsObject object = objects.computeIfAbsent(TdmsObject.text(bytes), TdmsObject::new);
            SignalFile.requireFew(objects.size());
            object.update(bytes);
            listed.add(object);
        }
    }

    List<SignalChannel> channels() {
        Map<TdmsObject, Long> points = new HashMap<>();
        segments.forEach(segment -> segment.chunk()
                .slots()
                .forEach((object, slot) -> points.merge(object, segment.chunks() * slot.count(), Long::sum)));
        List<TdmsObject> filled = objects.values().stream()
                .filter(each -> points.getOrDefault(each, 0L) > 0 && names(each).size() == 2)
                .toList();
        boolean isUnique =
                filled.stream().map(each -> names(each).get(1)).distinct().count() == filled.size();
        return filled.stream()
                .map(each ->
                        channel(each, isUnique ? names(each).get(1) : String.join("/", names(each)), points.get(each)))
                .toList();
    }

    /** Of its group and of itself. */
    private static List<String> names(TdmsObject object) {
        return NAME.matcher(object.path())
                .results()
                .map(found -> found.group(1).replace("''", "'"))
                .toList();
    }

    private SignalChannel channel(TdmsObject object, String name, long points) {
        Map<String, Object> own = object.properties();
        String group = "/'" + names(object).get(0).replace("'", "''") + "'";
        List<Map<String, Object>> inherited = Stream.of(object.path(), group, "/")
                .filter(objects::containsKey)
                .map(path -> objects.get(path).properties())
                .toList();
        String axis = String.valueOf(own.getOrDefault("wf_xunit_string", ""));
        return new SignalChannel(
                name,
                object.index().type() == NumberType.TIMESTAMP
                        ? "s"
                        : own.get("unit_string") instanceof String unit ? unit : "",
                points,
                "Hz".equals(axis) ? SignalChannel.Abscissa.FREQUENCY : SignalChannel.Abscissa.TIME,
                own.get("wf_increment") instanceof Double step && step > 0
                        ? step * ("ms".equals(axis) ? 1e-3 : 1)
                        : Double.NaN,
                source -> new ChannelPoints(object, source, TdmsScale.of(inherited)));
    }

    private final class ChannelPoints implements SignalChannel.Points {
        private final TdmsObject object;
        private final ByteSource source;
        private final DoubleUnaryOperator scale;
        private final Iterator<Segment> later = segments.iterator();
        private Segment segment;
        private TdmsChunk.Slot slot;
        /** Within the segment. */
        private long point;

        ChannelPoints(TdmsObject object, ByteSource source, DoubleUnaryOperator scale) {
            this.object = object;
            this.source = source;
            this.scale = scale;
        }

        @Override
        public double next() throws IOException {
            while (slot == null || point == segment.chunks() * slot.count()) {
                segment = later.next();
                slot = segment.chunk().slots().get(object);
                point = 0;
            }
            long place = segment.start()
                    + point / slot.count() * segment.chunk().bytes()
                    + slot.offset()
                    + point % slot.count() * slot.stride();
            point++;
            return scale.applyAsDouble(
                    slot.type().read(source.in(segment.chunk().order()).at(place)));
        }
    }
}
