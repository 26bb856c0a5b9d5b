package org.perdure.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.montecarlo.checkpoint.CheckpointStore.Piece;
import org.perdure.montecarlo.checkpoint.CheckpointStore.Stride;

class WorkFileTest {
    private static final List<Stride> STRIDES = List.of(new Stride(3, 16, 5));

    private Path file;

    @BeforeEach
    void save(@TempDir Path folder) {
        file = folder.resolve("part.work");
        WorkFile.write(
                file,
                "ours",
                List.of(new Piece("first", STRIDES, () -> new byte[] {1, 2, 3}), new Piece("second", List.of(), () ->
                        new byte[] {4})));
    }

    @Test
    void piecesComeBackOnlyUnderTheirFingerprint() {
        List<Piece> pieces = WorkFile.openChecked(file, "ours").orElseThrow();
        assertEquals(List.of("first", "second"), pieces.stream().map(Piece::key).toList());
        assertEquals(STRIDES, pieces.get(0).strides());
        assertArrayEquals(new byte[] {4}, pieces.get(1).bytes().get());
        assertTrue(WorkFile.openChecked(file, "theirs").isEmpty());
    }

    @Test
    void aChangedBitOrACutAnywhereIsNoticed() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int k = 0; k < whole.length; k++) {
            byte[] changed = whole.clone();
            changed[k] ^= (byte) (1 << k % 8);
            assertTrue(WorkFile.openChecked(Files.write(file, changed), "ours").isEmpty(), "byte " + k);
            assertTrue(
                    WorkFile.openChecked(Files.write(file, Arrays.copyOf(whole, k)), "ours")
                            .isEmpty(),
                    "cut at " + k);
        }
    }

    @Test
    void aForeignFileIsNoWork() throws IOException {
        Random random = new Random(1);
        for (int length = 0; length < 200; length++) {
            byte[] bytes = new byte[length];
            assertTrue(WorkFile.open(Files.write(file, bytes), "ours").isEmpty());
            random.nextBytes(bytes);
            assertTrue(WorkFile.open(Files.write(file, bytes), "ours").isEmpty());
        }
    }
}
