package org.perdure.montecarlo.checkpoint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CodecTest {
    private record Kept(
            double[] reals, Double boxed, long whole, Optional<String> word, Map<String, List<Integer>> lists) {}

    private static Kept again(Kept value) {
        Tape tape = new Tape();
        Codec.of(Kept.class).write(value, tape);
        return Codec.of(Kept.class).read(new Tape.Reader(tape.finish()));
    }

    /** The patterns are −0, both infinities, NaNs with a sign and with a payload, the least double, and random ones. */
    @Test
    void everyBitOfADoubleIsKept() {
        long[] bits = LongStream.concat(
                        LongStream.of(1L << 63, 0x7ffL << 52, 0xfffL << 52, 0xfff8L << 48, 0x7ff8000000000123L, 1),
                        new Random(1).longs(10_000).map(any -> any | 1L << 51))
                .toArray();
        Kept kept = new Kept(
                Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray(),
                null,
                Long.MIN_VALUE,
                Optional.of("σ at 20 °C"),
                Map.of("", List.of(-1, Integer.MAX_VALUE)));
        Kept read = again(kept);
        assertArrayEquals(
                bits,
                Arrays.stream(read.reals())
                        .mapToLong(Double::doubleToRawLongBits)
                        .toArray());
        assertEquals(kept, new Kept(kept.reals(), read.boxed(), read.whole(), read.word(), read.lists()));
    }
}
