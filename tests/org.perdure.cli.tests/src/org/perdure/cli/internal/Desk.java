package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.perdure.testing.Outcome;

/** A user's shell in a folder, with a product on its path, and with plug-ins and caches of its own. */
record Desk(Path product, Path folder) {
    static final Path BUILT =
            Outcome.ROOT.resolve("releng/org.perdure.product/target/products/org.perdure.headless/linux/gtk/x86_64");

    static Map<String, String> privateFolders(Path folder) {
        return Map.of(
                "XDG_DATA_HOME", folder.resolve("data").toString(),
                "XDG_CACHE_HOME", folder.resolve("cache").toString());
    }

    Path userPlugins() throws IOException {
        return Files.createDirectories(folder.resolve("data/perdure/plugins"));
    }

    /** The first command that fails ends the script. */
    Process start(String script) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-ec", script).directory(folder.toFile());
        builder.environment().putAll(privateFolders(folder));
        builder.environment()
                .put(
                        "PERDURE_SHARED_PLUGINS",
                        Files.createDirectories(folder.resolve("department, shared"))
                                .toString());
        // The vector loops and the full compiler cost a short run more than they gain. ProductTest runs them.
        builder.environment().put("PERDURE_VECTOR", "off");
        builder.environment().put("PERDURE_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
        builder.environment().put("PATH", product + File.pathSeparator + System.getenv("PATH"));
        return builder.start();
    }

    Outcome run(String script) throws IOException {
        return finish(start(script));
    }

    Outcome succeed(String script) throws IOException {
        Outcome outcome = run(script);
        assertEquals(0, outcome.status(), outcome.err());
        return outcome;
    }

    static Outcome finish(Process process) throws IOException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.onExit().join().exitValue(), out, err);
    }

    /** A file of JSON, as if a command had printed it. */
    Outcome json(String file) throws IOException {
        return new Outcome(0, Files.readString(folder.resolve(file)), "");
    }
}
