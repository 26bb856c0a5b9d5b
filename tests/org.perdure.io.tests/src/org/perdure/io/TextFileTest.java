package org.perdure.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JDK's encoders write the files, so the text that went in is the reference. */
class TextFileTest {
    /** ICU's own first guess is wrong for most of these in Windows-1252. */
    private static final List<String> HEADINGS = List.of(
            "T [C]",
            "T [°C]",
            "a [µm]",
            "depth_µm",
            "Länge [mm]",
            "s [N/mm²]",
            "Größe [µm];T [°C]",
            "e [‰]",
            "Prüfung – Maß",
            "Ø [mm]");

    private static final String ROWS = new Random(1)
            .ints(2000, 0, 9999)
            .mapToObj(value -> value + ";" + value / 10.0 + "\n")
            .collect(Collectors.joining());

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "windows-1252, false"
    })
    void oneSymbolAmongNumbersIsReadAndSavedAgain(String charset, boolean marked, @TempDir Path folder)
            throws IOException {
        for (String heading : HEADINGS) {
            for (String text : List.of(heading + "\n1\n", "n;" + heading + "\n" + ROWS, ROWS + "# " + heading + "\n")) {
                byte[] bytes = ((marked ? "\ufeff" : "") + text.replace("\n", "\r\n")).getBytes(charset);
                TextFile read = TextFile.decode(bytes);
                assertTrue(text.equals(read.text()), heading + " was read as " + read.charset());
                assertArrayEquals(bytes, read.encode(text), heading);
                try (BufferedReader reader = new BufferedReader(
                        TextFile.open(Files.write(folder.resolve("a.csv"), bytes), read.charset()))) {
                    assertEquals(text.lines().toList(), reader.lines().toList());
                }
            }
        }
    }

    @Test
    void theStartOfAFileMayEndWithinACharacter() {
        byte[] bytes = "1;σ − 5 €".getBytes(StandardCharsets.UTF_8);
        for (int length = 0; length <= bytes.length; length++) {
            assertEquals(
                    StandardCharsets.UTF_8,
                    TextFile.decode(Arrays.copyOf(bytes, length)).charset(),
                    length + " bytes");
        }
    }

    @Test
    void textThatTheOldEncodingCannotHoldIsSavedInUtf8() {
        TextFile old = TextFile.decode("20 °C\n".getBytes(Charset.forName("windows-1252")));
        assertEquals("σ at 20 °C", new String(old.encode("σ at 20 °C"), StandardCharsets.UTF_8));
    }
}
