package org.perdure.io.signal;

import java.nio.ByteOrder;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where each channel's points lie within a chunk. A segment's data are any number of like chunks.
 *
 * @param bytes the size of one
 */
record TdmsChunk(long bytes, ByteOrder order, Map<TdmsObject, Slot> slots) {
    /** The stride is from one point to the next. */
    record Slot(NumberType type, long offset, long stride, long count) {}

    /** Interleaved data have one point of each channel in a chunk. */
    static TdmsChunk of(Collection<TdmsObject> listed, boolean isInterleaved, ByteOrder order) {
        List<TdmsObject> channels = listed.stream()
                .filter(each -> each.hasData() && each.index().count() > 0)
                .toList();
        if (channels.stream().anyMatch(each -> each.index().raw() != null)) {
            return ofBuffers(channels, order);
        }
        Map<TdmsObject, Slot> slots = new HashMap<>();
        long offset = 0;
        for (TdmsObject channel : channels) {
            TdmsObject.Index index = channel.index();
            if (index.type() != null) {
                slots.put(
                        channel,
                        new Slot(index.type(), offset, index.type().bytes(), isInterleaved ? 1 : index.count()));
            }
            offset += isInterleaved && (channels.size() > 1 || index.type() != null)
                    ? index.bytes() / index.count()
                    : index.bytes();
        }
        return new TdmsChunk(offset, order, slots);
    }

    private static TdmsChunk ofBuffers(List<TdmsObject> channels, ByteOrder order) {
        TdmsObject.RawPlace first = channels.get(0).index().raw();
        SignalFile.require(
                channels.stream()
                        .map(each -> each.index().raw())
                        .allMatch(raw ->
                                first != null && raw != null && raw.widths().equals(first.widths())),
                "a segment mixes DAQmx's raw data with others; export it scaled");
        long[] rows = new long[first.widths().size()];
        channels.stream()
                .map(TdmsObject::index)
                .forEach(index ->
                        rows[index.raw().buffer()] = Math.max(rows[index.raw().buffer()], index.count()));
        long[] starts = new long[rows.length + 1];
        for (int buffer = 0; buffer < rows.length; buffer++) {
            starts[buffer + 1] = starts[buffer] + rows[buffer] * first.widths().get(buffer);
        }
        Map<TdmsObject, Slot> slots = new HashMap<>();
        for (TdmsObject channel : channels) {
            TdmsObject.RawPlace raw = channel.index().raw();
            slots.put(
                    channel,
                    new Slot(
                            channel.index().type(),
                            starts[raw.buffer()] + raw.offset(),
                            raw.widths().get(raw.buffer()),
                            channel.index().count()));
        }
        return new TdmsChunk(starts[rows.length], order, slots);
    }
}
