package org.perdure.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.montecarlo.checkpoint.CheckpointStore.Piece;
import org.perdure.montecarlo.checkpoint.CheckpointStore.Stride;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.Tape;

/** Some pieces of work in one file: the length and checksum of an index, the index, and then the pieces. */
final class WorkFile {
    static final String SUFFIX = ".work";
    private static final int HEAD = Integer.BYTES + Long.BYTES;

    private record Entry(String key, List<Stride> strides, int length, long checksum) {}

    private record Index(String fingerprint, List<Entry> entries) {}

    private WorkFile() {}

    static void write(Path file, String fingerprint, List<Piece> pieces) {
        List<Entry> entries = new ArrayList<>();
        for (Piece piece : pieces) {
            byte[] bytes = piece.bytes().get();
            entries.add(new Entry(piece.key(), piece.strides(), bytes.length, checksum(bytes)));
        }
        Tape tape = new Tape();
        Codec.of(Index.class).write(new Index(fingerprint, entries), tape);
        byte[] index = tape.finish();
        FileAccess.write(file, stream -> {
            stream.write(ByteBuffer.allocate(HEAD)
                    .putInt(index.length)
                    .putLong(checksum(index))
                    .array());
            stream.write(index);
            for (Piece piece : pieces) {
                stream.write(piece.bytes().get());
            }
        });
    }

    /** The pieces, each of which is read and checked when it is asked for. Empty if the file is damaged, or of another fingerprint. */
    static Optional<List<Piece>> open(Path file, String fingerprint) {
        Optional<Index> index = Optional.empty();
        long offset = 0;
        Optional<ByteBuffer> head = read(file, 0, HEAD).map(ByteBuffer::wrap);
        if (head.isPresent()) {
            int length = head.get().getInt();
            long checksum = head.get().getLong();
            offset = (long) HEAD + length;
            index = read(file, HEAD, length)
                    .filter(bytes -> length > 0 && checksum(bytes) == checksum)
                    .map(bytes -> Codec.of(Index.class).read(new Tape.Reader(bytes)))
                    .filter(found -> found.fingerprint().equals(fingerprint));
        }
        List<Piece> pieces = new ArrayList<>();
        for (Entry entry : index.map(Index::entries).orElse(List.of())) {
            long start = offset;
            pieces.add(new Piece(
                    entry.key(),
                    entry.strides(),
                    () -> read(file, start, entry.length())
                            .filter(bytes -> checksum(bytes) == entry.checksum())
                            .orElseThrow(() ->
                                    new BadInputException(file.toString(), 0, "is damaged; run its part again"))));
            offset += entry.length();
        }
        return index.map(any -> pieces);
    }

    /** The same, with every piece checked now. */
    static Optional<List<Piece>> openChecked(Path file, String fingerprint) {
        Optional<List<Piece>> pieces = open(file, fingerprint);
        try {
            pieces.ifPresent(all -> all.forEach(piece -> piece.bytes().get()));
            return pieces;
        } catch (BadInputException damaged) {
            return Optional.empty();
        }
    }

    /** Empty if the file is gone or too short. One that merely cannot be read is not called damaged. */
    private static Optional<byte[]> read(Path file, long offset, int length) {
        try (InputStream stream = Files.newInputStream(file)) {
            if (length < 0 || offset + length > Files.size(file)) {
                return Optional.empty();
            }
            stream.skipNBytes(offset);
            return Optional.of(stream.readNBytes(length));
        } catch (NoSuchFileException gone) {
            return Optional.empty();
        } catch (IOException fault) {
            throw FileAccess.unreadable(file, fault);
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32C sum = new CRC32C();
        sum.update(bytes);
        return sum.getValue();
    }
}
