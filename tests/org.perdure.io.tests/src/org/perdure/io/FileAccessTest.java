package org.perdure.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileAccessTest {
    @Test
    void aWriteThatFailsLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), "old");
        assertThrows(
                BadInputException.class,
                () -> FileAccess.write(file, stream -> {
                    stream.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void aMissingFileIsNamed(@TempDir Path folder) {
        Path absent = folder.resolve("absent.csv");
        assertEquals(
                absent.toString(),
                assertThrows(BadInputException.class, () -> FileAccess.readBytes(absent))
                        .problems()
                        .get(0)
                        .file());
    }

    /** The example of FIPS 180-2, appendix B.1. */
    @Test
    void aHashIsSha256(@TempDir Path folder) throws IOException {
        assertEquals(
                "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
                Hashes.of(Files.writeString(folder.resolve("abc"), "abc")));
    }
}
