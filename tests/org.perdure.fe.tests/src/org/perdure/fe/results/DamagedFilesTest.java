package org.perdure.fe.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.perdure.fe.results.ResultChecks.assertRefused;
import static org.perdure.fe.results.ResultChecks.result;
import static org.perdure.fe.results.ResultChecks.summary;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.io.BadInputException;
import org.perdure.testing.Op2Output;
import org.perdure.testing.RstFile;

class DamagedFilesTest {
    private Path file;

    @BeforeEach
    void choose(@TempDir Path folder) {
        file = folder.resolve("results");
    }

    private byte[] whole(String kind) throws IOException {
        return Files.readAllBytes(
                switch (kind) {
                    case "rst" ->
                        RstFile.cube()
                                .component("ROOT", 1, -4)
                                .hold(3, 1, 2)
                                .packed(true)
                                .set(1, Map.of(RstFile.STRESS, RstFile.each(8, 100, 0, 0, 0, 0, 50)))
                                .write(file);
                    case "op2" ->
                        new Op2Output(4, ByteOrder.LITTLE_ENDIAN)
                                .tetrahedron()
                                .table(
                                        "OES1X1",
                                        Op2Output.description("11 5 39 1 1 0 0 0 1 109 1"),
                                        Op2Output.stress(0, 100, 50))
                                .write(file);
                    default -> result("tetra." + kind);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"rst", "op2", "med", "vmap"})
    void aCutOffFileSaysSo(String kind) throws IOException {
        byte[] whole = whole(kind);
        for (int k = 10; k < 60; k++) {
            String said;
            try {
                said = summary(Files.write(file, Arrays.copyOf(whole, whole.length * k / 60)));
            } catch (BadInputException refusal) {
                said = refusal.getMessage();
            }
            assertTrue(said.contains("cut off") || said.contains("no end mark"), k + ": " + said);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rst", "op2", "med", "vmap"})
    void damageIsNeverAFaultOfThePrograms(String kind) throws IOException {
        byte[] whole = whole(kind);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] damaged = whole.clone();
            IntStream.range(0, 3).forEach(any -> damaged[random.nextInt(whole.length)] = (byte) random.nextInt());
            try {
                summary(Files.write(file, damaged));
            } catch (BadInputException refusal) {
                assertEquals(file.toString(), refusal.problems().get(0).file());
                refused++;
            }
        }
        assertTrue(refused > 30, "only " + refused);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        job        | HKSRD0             | Report > Field Output
        job.odb    | anything           | only Abaqus can read
        job        | X 0123456789ABC    | remove FORMATTED
        job.f06    | node x y           | PARAM,POST,-1
        model.cdb  | NBLOCK,6,SOLID     | give the job's .rst file
        """)
    void aClosedFormatSaysWhatToWrite(String name, String start, String advice) throws IOException {
        assertRefused(Files.writeString(file.resolveSibling(name), start), advice);
    }
}
