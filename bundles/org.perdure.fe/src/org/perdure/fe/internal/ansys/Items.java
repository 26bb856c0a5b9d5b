package org.perdure.fe.internal.ansys;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.perdure.numerics.tensor.Vector;

/** The values of a record, counted from 1 as Ansys does. An older file's headers lack the later items, which are then 0. */
record Items(double[] values) {
    int size() {
        return values.length;
    }

    double real(int item) {
        return item >= 1 && item <= values.length ? values[item - 1] : 0;
    }

    int whole(int item) {
        return (int) real(item);
    }

    /** In words. */
    long pointer(int low, int high) {
        return Integer.toUnsignedLong(whole(low)) | (long) whole(high) << Integer.SIZE;
    }

    Vector vector(int first) {
        return new Vector(real(first), real(first + 1), real(first + 2));
    }

    /** Each word has four letters, the first in its highest byte. A name ends at a blank, since stray bytes may follow. */
    String name(int first, int words) {
        ByteBuffer letters = ByteBuffer.allocate(Integer.BYTES * words);
        IntStream.range(first, first + words).forEach(item -> letters.putInt(whole(item)));
        return new String(letters.array(), StandardCharsets.ISO_8859_1).split("[^!-~]", 2)[0];
    }
}
