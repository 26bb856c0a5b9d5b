package org.perdure.study;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.testing.Outcome;

/** Small files that would take much memory or time, or reach for other files. */
class LimitsTest {
    @TempDir
    private Path folder;

    private Outcome on(String command, String name, String text) throws IOException {
        return Outcome.of(command, Files.writeString(folder.resolve(name), text));
    }

    @Test
    void aliasesCountTowardsDepthAndSize() throws IOException {
        on(
                        "check",
                        "deep.yaml",
                        "perdure: 1\nk0: &k0 [1]\n"
                                + IntStream.range(1, 60)
                                        .mapToObj(k -> "k" + k + ": &k" + k + " [*k" + (k - 1) + "]\n")
                                        .collect(Collectors.joining()))
                .assertRefused("limit of 40 levels");
        on("check", "long.yaml", "perdure: 1\na: &a " + "x".repeat(100_000) + "\nb: [" + "*a,".repeat(200) + "]")
                .assertRefused("16 MB of text");
    }

    @Test
    void aMessageDoesNotQuoteAllOfALongValue() {
        Outcome outcome = Outcome.run(Outcome.IMPELLER, "materials.steel.yield_strength=" + "x".repeat(100_000));
        outcome.assertRefused("is not a number");
        assertTrue(outcome.err().length() < 2000);
    }

    @Test
    void anUnclosedQuoteDoesNotReadTheWholeFile() throws IOException {
        on("rainflow", "loads.csv", "load\n" + "1\n2\n".repeat(500) + "\"" + "3\n".repeat(3_000_000))
                .assertRefused("loads.csv:1002: the row is longer");
    }

    @Test
    void aHistoryPastTheLimitIsRefusedForThat() throws IOException {
        on("rainflow", "loads.csv", "load\n1\n2" + "\n".repeat(100_000_000)).assertRefused("at most 100,000,000 rows");
    }

    @Test
    void hiddenRowsAreMentioned() throws IOException {
        assertTrue(workbook("<row r=\"6\" hidden=\"1\"><c r=\"A6\"><v>9</v></c><c r=\"B6\"><v>1</v></c></row>", 1)
                .out()
                .replace('\n', ' ')
                .contains("hides 1 row"));
    }

    private Outcome workbook(String row, int times) throws IOException {
        Path file = folder.resolve("loads.xlsx");
        try (ZipInputStream plain =
                        new ZipInputStream(Files.newInputStream(Outcome.ROOT.resolve("tests/studies/loads.xlsx")));
                ZipOutputStream changed = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry = plain.getNextEntry(); entry != null; entry = plain.getNextEntry()) {
                changed.putNextEntry(new ZipEntry(entry.getName()));
                changed.write(new String(plain.readAllBytes(), StandardCharsets.UTF_8)
                        .replace("</sheetData>", row.repeat(times) + "</sheetData>")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return Outcome.of("rainflow", file, "--sheet=Gauges");
    }

    @Test
    void aWorkbookIsBounded() throws IOException {
        workbook("<row r=\"9\"><c r=\"ZZZZZZ9\"><v>1</v></c></row>", 1).assertRefused("beyond the last column");
        workbook("<row r=\"9\"><c r=\"B9\"><v>" + "1".repeat(5000) + "</v></c></row>", 1)
                .assertRefused("longer than any spreadsheet's");
        workbook("<row/>", 10_000_000).assertRefused("100 times its size");
        workbook("<row r=\"9\"><c r=\"B9\" t=\"d\"><v>2024-01-01</v></c></row>", 1)
                .assertRefused("strict format");
    }

    @Test
    void aPackedArrayIsBounded() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new DeflaterOutputStream(packed)) {
            stream.write(new byte[24_000_000]);
        }
        byte[] sizes = ByteBuffer.allocate(16)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(1)
                .putInt(24_000_000)
                .putInt(0)
                .putInt(packed.size())
                .array();
        on("inspect", "packed.vtu", """
                <VTKFile type="UnstructuredGrid" compressor="vtkZLibDataCompressor"><UnstructuredGrid><Piece NumberOfPoints="4">
                <Points><DataArray type="Float32" NumberOfComponents="3" format="binary">%s%s</DataArray></Points>
                </Piece></UnstructuredGrid></VTKFile>
                """.formatted(
                                Base64.getEncoder().encodeToString(sizes),
                                Base64.getEncoder().encodeToString(packed.toByteArray())))
                .assertRefused("unpacks to more than the limit");
    }

    @Test
    void noXmlReaderFollowsAReference() throws IOException {
        String entity = "<!DOCTYPE a [<!ENTITY other SYSTEM \""
                + Files.writeString(folder.resolve("other.txt"), "0").toUri() + "\">]>";
        String grid = Files.readString(Outcome.ROOT.resolve("tests/results/tetra-ascii.vtu"));
        on(
                        "inspect",
                        "entity.vtu",
                        grid.replaceFirst("<VTKFile", entity + "<VTKFile")
                                .replaceFirst("(format=\"ascii\"[^>]*>)", "$1&other;"))
                .assertRefused("the XML is broken");
        Outcome.of("convert", Outcome.IMPELLER, folder.resolve("plain.xmi"));
        String study = Files.readString(folder.resolve("plain.xmi"));
        on("check", "entity.xmi", study.replaceFirst("\\?>", "?>" + entity)).assertRefused("DOCTYPE");
        on("check", "href.xmi", study.replaceFirst("<materials ", "<materials href=\"plain.xmi#/\" "))
                .assertRefused("refers to another file");
        workbook("<row r=\"9\"><c r=\"B9\"><v>&other;</v></c></row>", 1).assertRefused("damaged");
    }
}
