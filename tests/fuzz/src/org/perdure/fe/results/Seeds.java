package org.perdure.fe.results;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import org.perdure.testing.Op2Output;
import org.perdure.testing.RstFile;

/** Writes files of the format rst or op2 into the folder corpus. */
public final class Seeds {
    private Seeds() {}

    public static void main(String[] format) throws IOException {
        for (int kind = 0; kind < 4; kind++) {
            Path file = Path.of("corpus", "seed-" + kind);
            if ("rst".equals(format[0])) {
                RstFile.cube()
                        .packed(kind % 2 == 0)
                        .item(8, kind / 2 * 2)
                        .item(21, 8)
                        .item(22, 1)
                        .component("ROOT", 1, -4)
                        .hold(3, 1, 2, 3, 4)
                        .set(
                                1,
                                Map.of(
                                        RstFile.STRESS,
                                        RstFile.each(8, 100, 0, 0, 0, 0, 50),
                                        RstFile.ANGLES,
                                        RstFile.each(3, 30),
                                        RstFile.TEMPERATURES,
                                        RstFile.each(8, 20)))
                        .write(file);
            } else {
                new Op2Output(4 + kind % 2 * 4, ByteOrder.LITTLE_ENDIAN)
                        .tetrahedron()
                        .table("GEOM4", "5481 58 12 1 3 0 1 2 3 -1")
                        .table(
                                "OES1X1",
                                Op2Output.description((kind < 2 ? 11 : 21) + " 5 39 1 1 0 0 0 1 109 1"),
                                Op2Output.stress(0, 100, 50))
                        .write(file);
            }
        }
    }
}
