package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.testing.Outcome;

/** The built product, started by its own script. */
@Timeout(300)
class ProductTest {
    private static final Path PRODUCT = Desk.BUILT;

    @TempDir
    private Path folder;

    private Process start(Map<String, String> environment, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(PRODUCT.resolve("perdure").toString()), Stream.of(arguments))
                        .toList());
        builder.environment().putAll(Desk.privateFolders(folder));
        builder.environment().putAll(environment);
        return builder.directory(folder.toFile()).start();
    }

    private Process sample(Map<String, String> environment, String samples) throws IOException {
        Files.write(folder.resolve("my study.yaml"), Files.readAllBytes(Outcome.IMPELLER));
        return start(
                environment,
                "run",
                "my study.yaml",
                "--json",
                "-",
                "--set",
                "assessments.growth.probability.samples=" + samples);
    }

    @Test
    void holdsNoSwt() throws IOException {
        try (Stream<Path> plugins = Files.list(PRODUCT.resolve("plugins"))) {
            assertEquals(
                    0,
                    plugins.filter(jar -> jar.toString().matches(".*/org\\.eclipse\\.(swt|ui|jface)[^/]*"))
                            .count());
        }
    }

    @Test
    void theScalarPathGivesTheSameResultInASmallHeap() throws IOException, InterruptedException {
        // The lives alone would take 400 MB if they were kept.
        Outcome vector = Desk.finish(sample(Map.of("PERDURE_JAVA_OPTIONS", "-Xmx48m"), "5e7"));
        vector.assertClose("growth.probability.failure", 0.290177, 1e-3);
        vector.assertClose("growth.probability.quantiles.life[0.01]", 866.505, 2e-3);
        assertEquals(
                vector.out(),
                Desk.finish(sample(Map.of("PERDURE_VECTOR", "off", "PERDURE_JAVA_OPTIONS", "-Xmx48m"), "5e7"))
                        .out());
    }

    @Test
    void anInterruptedRunPrintsWhatItHas() throws IOException, InterruptedException {
        Process process = sample(Map.of(), "1e12");
        try (BufferedReader errors = process.errorReader(StandardCharsets.UTF_8)) {
            String progress = String.valueOf(errors.readLine());
            assertTrue(progress.contains("left"), progress);
            // The signal is SIGTERM, which Java treats as it does Ctrl-C, and which a background build does not ignore.
            process.toHandle().destroy();
            Outcome outcome = Desk.finish(process);
            assertEquals(true, outcome.at("growth.probability.partial"));
            outcome.assertClose("growth.probability.failure", 0.290177, 0.01);
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void badInputGivesOneLineAndStatusTwo() throws IOException, InterruptedException {
        assertEquals(
                new Outcome(2, "", "absent.yaml: cannot be read: no such file or folder\n"),
                Desk.finish(start(Map.of(), "check", "absent.yaml")));
    }

    /** Noise has the most different cycles. This is an eighth of the rows that the manual promises, in a quarter of the heap. */
    @Test
    void aLongHistoryFitsASmallHeap() throws IOException {
        Random random = new Random(1);
        Iterable<String> loads = IntStream.range(0, 2_500_000)
                .mapToObj(row -> Integer.toString((row % 2 * 2 - 1) * random.nextInt(1, 900_000)))::iterator;
        Files.write(folder.resolve("noise.csv"), loads);
        Outcome outcome = Desk.finish(
                start(Map.of("PERDURE_JAVA_OPTIONS", "-Xmx128m"), "rainflow", "noise.csv", "--residue=repeat"));
        assertTrue(outcome.out().matches("(?s).*cycles +1250000\\s.*"), outcome.out() + outcome.err());
    }
}
