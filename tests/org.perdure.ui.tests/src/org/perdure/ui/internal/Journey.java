package org.perdure.ui.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What every test of the window begins and ends with: a running workbench with nothing open, and a folder with the examples. */
abstract class Journey {
    /** The disc's probability map alone, which is its quickest. */
    private static final String SLOW_MAPS = "(?s)  # Their figure 10d.*(?=  # The map that)";

    Path folder;

    @BeforeEach
    void start(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        try (Stream<Path> examples = Files.list(Bench.EXAMPLES)) {
            for (Path example : examples.filter(Files::isRegularFile).toList()) {
                Files.copy(example, folder.resolve(Bench.EXAMPLES.relativize(example)));
            }
        }
        Files.writeString(
                folder.resolve("disc.yaml"),
                Files.readString(folder.resolve("turbine-disc.yaml"))
                        .replaceFirst(SLOW_MAPS, "")
                        .replace("shape: auto", "shape: factor\n    geometry_factor: 1.1")
                        .replace("    shape_law: beretta\n", ""));
        Bench.start();
    }

    @AfterEach
    void end() {
        Bench.tidy();
    }

    Path open(String name) {
        User.open(folder.resolve(name));
        return folder.resolve(name);
    }

    /** The JSON of the headless product, in a process of its own. */
    String commandLine(String... arguments) throws IOException {
        Process process = new ProcessBuilder(Stream.of(
                                Stream.of(
                                        Bench.product("headless")
                                                .resolve("perdure")
                                                .toString(),
                                        "run"),
                                Stream.of(arguments),
                                Stream.of("--json", "-"))
                        .flatMap(words -> words)
                        .toList())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (InputStream output = process.getInputStream()) {
            return new String(output.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The number after the first of some keys that follow each other in a JSON text. */
    static double number(String json, String... keys) {
        Matcher found = Pattern.compile(Stream.of(keys)
                        .map(key -> "\"" + key + "\":")
                        .collect(Collectors.joining(".*?", "(?s)", "\\s*([-+\\d.eE]+)")))
                .matcher(json);
        assertTrue(found.find(), List.of(keys) + " in " + json);
        return Double.parseDouble(found.group(1));
    }
}
