package org.perdure.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.io.FileAccess;
import org.perdure.run.RunFingerprint;

/**
 * What was asked for, so that another process can ask again.
 *
 * @param command run or sweep
 * @param options those that shape the figures, each as one word
 * @param parts 0 for a run that is not split
 */
public record Order(String command, Path study, List<String> options, RunFingerprint fingerprint, int parts) {
    private static final String FACT = "fact.";

    public Order inParts(int count) {
        return new Order(command, study, options, fingerprint, count);
    }

    /** The words of the command line. */
    public List<String> words() {
        return Stream.concat(Stream.of(command, study.toAbsolutePath().toString()), options.stream())
                .toList();
    }

    void write(Path file) {
        Properties entries = new Properties();
        entries.setProperty("command", command);
        entries.setProperty("study", study.toAbsolutePath().toString());
        entries.setProperty("folder", file.toAbsolutePath().resolveSibling("").toString());
        entries.setProperty("parts", Integer.toString(parts));
        for (int k = 0; k < options.size(); k++) {
            entries.setProperty("option." + k, options.get(k));
        }
        fingerprint.facts().forEach((name, value) -> entries.setProperty(FACT + name, value));
        FileAccess.write(file, stream -> entries.store(stream, "What this folder's work was computed from"));
    }

    /** Empty if the file is absent or damaged. */
    static Optional<Order> read(Path file) {
        Properties entries = new Properties();
        try (InputStream stream = Files.newInputStream(file)) {
            entries.load(stream);
            SortedMap<String, String> facts = new TreeMap<>();
            entries.stringPropertyNames().stream()
                    .filter(name -> name.startsWith(FACT))
                    .forEach(name -> facts.put(name.substring(FACT.length()), entries.getProperty(name)));
            List<String> options = IntStream.iterate(0, k -> k + 1)
                    .mapToObj(k -> entries.getProperty("option." + k))
                    .takeWhile(Objects::nonNull)
                    .toList();
            return Optional.of(new Order(
                            entries.getProperty("command", ""),
                            located(
                                    Path.of(entries.getProperty("study", "")),
                                    Path.of(entries.getProperty("folder", "")),
                                    file),
                            options,
                            new RunFingerprint(facts),
                            Integer.parseInt(entries.getProperty("parts", ""))))
                    .filter(Order::isSound);
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** A folder may come from anyone, and must not choose the files that a merge writes. */
    private boolean isSound() {
        return List.of("run", "sweep").contains(command)
                && parts >= 0
                && parts <= Part.MOST
                && options.stream().allMatch(option -> option.matches("(?s)--(set|only|seed|vary)=.*"));
    }

    /** The study may have been moved, or mounted elsewhere, together with the folder. */
    private static Path located(Path study, Path formerFolder, Path file) {
        Path moved = file.toAbsolutePath()
                .resolveSibling(formerFolder.normalize().relativize(study.normalize()))
                .normalize();
        return Files.exists(study) || !Files.exists(moved) ? study : moved;
    }
}
