package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The installed product, through its launch script and real keys. */
class CrashTest extends Journey {
    @Test
    void unsavedWorkComesBackAfterAKill() throws IOException, InterruptedException {
        Path study = folder.resolve("impeller.yaml");
        String original = Files.readString(study);
        Process first = launch("impeller.yaml");
        try {
            // Find in the source, and leave the bar: the cursor is then at the top of the text.
            xdotool("key", "--delay", "400", "ctrl+f", "Escape", "ctrl+Home");
            xdotool("type", "# kept\r");
            Bench.poll("the copy", () -> copies().anyMatch(text -> text.contains("kept\\n")));
        } finally {
            first.destroyForcibly().waitFor();
        }
        assertEquals(original, Files.readString(study));

        Process second = launch();
        try {
            xdotool("key", "--delay", "400", "ctrl+s", "ctrl+q");
            assertTrue(second.waitFor(1, TimeUnit.MINUTES));
            assertEquals(0, second.exitValue());
        } finally {
            second.destroyForcibly();
        }
        assertEquals("# kept\n" + original, Files.readString(study));
        assertEquals(0, copies().count());
    }

    private Process launch(String... studies) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                        Stream.of(Bench.product("workbench").resolve("perdure").toString(), "workbench"),
                        Stream.of(studies))
                .toList());
        Stream.of("STATE", "CACHE", "DATA")
                .forEach(kind -> builder.environment()
                        .put("XDG_" + kind + "_HOME", folder.resolve("state").toString()));
        Process process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile())
                .start();
        boolean shown = false;
        try {
            Bench.poll("its window", () -> hasWindow(process));
            // The title comes before the editor has the keyboard.
            Bench.pause(1500);
            shown = true;
        } finally {
            if (!shown) {
                process.destroyForcibly().waitFor();
            }
        }
        return process;
    }

    private static boolean hasWindow(Process process) {
        Bench.pause(300);
        return xdotool(
                "search",
                "--all",
                "--onlyvisible",
                "--pid",
                Long.toString(process.pid()),
                "--name",
                "impeller.yaml",
                "windowactivate",
                "--sync");
    }

    private static boolean xdotool(String... words) {
        return Bench.succeeds(
                Stream.concat(Stream.of("xdotool"), Stream.of(words)).toArray(String[]::new));
    }

    private Stream<String> copies() {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder.resolve("state"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".unsaved")).toList()) {
                texts.add(Files.readString(file));
            }
        } catch (IOException | UncheckedIOException beingReplaced) {
            return Stream.of("");
        }
        return texts.stream();
    }
}
