package org.perdure.montecarlo.checkpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Writes values to a tape, and reads them back bit for bit. The declared type alone says what is read, so a file cannot name a
 * class to load, as it could with Java's serialization.
 */
public record Codec<T>(BiConsumer<T, Tape> writer, Function<Tape.Reader, T> reader) {
    /** For numbers, text, enums, arrays, lists, maps and optionals, and for records or plain classes made of those. */
    public static <T> Codec<T> of(Class<T> type) {
        return Layouts.of(type).as(type::cast, value -> value);
    }

    public void write(T value, Tape tape) {
        writer.accept(value, tape);
    }

    public T read(Tape.Reader tape) {
        return reader.apply(tape);
    }

    /** For another type, by way of this one. */
    <U> Codec<U> as(Function<T, U> from, Function<U, T> to) {
        return new Codec<>((value, tape) -> write(to.apply(value), tape), tape -> from.apply(read(tape)));
    }

    public Codec<List<T>> inList() {
        return new Codec<>(
                (values, tape) -> {
                    tape.put(values.size());
                    values.forEach(value -> write(value, tape));
                },
                tape -> {
                    int size = (int) tape.take();
                    List<T> values = new ArrayList<>(size);
                    while (values.size() < size) {
                        values.add(read(tape));
                    }
                    return size == 0 ? List.of() : values;
                });
    }

    Codec<T> orNull() {
        return new Codec<>(
                (value, tape) -> {
                    tape.put(value == null ? 0 : 1);
                    if (value != null) {
                        write(value, tape);
                    }
                },
                tape -> tape.take() == 0 ? null : read(tape));
    }
}
