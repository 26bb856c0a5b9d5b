package org.perdure.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.montecarlo.checkpoint.CheckpointStore;
import org.perdure.run.RunFingerprint;

class RunFolderTest {
    private static RunFingerprint version(String version) {
        return new RunFingerprint(new TreeMap<>(Map.of("Perdure's version", version)));
    }

    private static FolderStore open(Path out, String version, Optional<Part> part) {
        Order order = new Order("run", out.resolve("study.yaml"), List.of(), version(version), 2);
        return new FolderStore(new RunFolder(out, version(version)), order, part, Assertions::fail);
    }

    @Test
    void savedWorkServesOnlyItsOwnVersion(@TempDir Path out) {
        FolderStore first = open(out, "1.0.0", Optional.of(new Part(2, 2)));
        first.add(new CheckpointStore.Piece("round", List.of(), () -> new byte[] {7}));
        first.finishPart();
        assertEquals(Set.of(1), new RunFolder(out, version("1.0.0")).unfinished(2));
        assertArrayEquals(
                new byte[] {7},
                open(out, "1.0.0", Optional.empty())
                        .find("round")
                        .get(0)
                        .bytes()
                        .get());
        assertFalse(open(out, "1.1.0", Optional.empty()).holdsWork());
        assertTrue(new RunFolder(out, version("1.1.0")).otherRun().orElseThrow().contains("Perdure's version"));
    }
}
