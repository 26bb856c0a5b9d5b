package org.perdure.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.Hashes;
import org.perdure.io.Problem;
import org.perdure.run.RunFingerprint;

/**
 * The folder in which the work of one fingerprint is kept. Files are only ever added or replaced whole, so any number of processes
 * on any machines may share it without a lock. A finished part leaves a receipt that lists its files.
 */
public final class RunFolder {
    private static final String ALL_RUNS = "perdure-parts";
    private static final String ORDER = "order.properties";
    private static final String RECEIPT = ".done";
    private static final String LAST_LINE = "end";

    private final Path out;
    private final RunFingerprint fingerprint;
    private final String hash;
    private final Path path;

    /** Nothing is made until there is something to keep. */
    public RunFolder(Path out, RunFingerprint fingerprint) {
        this.out = out;
        this.fingerprint = fingerprint;
        hash = fingerprint.hash();
        path = out.resolve(ALL_RUNS).resolve(hash.substring(0, 16));
    }

    /** Those of all the runs that keep work below a folder of outputs, from the one that was begun last. */
    private static List<Order> ordersIn(Path out) {
        return namesIn(out.resolve(ALL_RUNS)).stream()
                .map(name -> out.resolve(ALL_RUNS).resolve(name).resolve(ORDER))
                .map(file -> Map.entry(-file.toFile().lastModified(), file))
                .sorted(Map.Entry.comparingByKey())
                .flatMap(each -> Order.read(each.getValue()).stream())
                .toList();
    }

    /** Runs that differ only in their files are told apart by the files as they are now. No other choice is made for the user. */
    public static Order orderToMerge(Path out) {
        List<Order> all = ordersIn(out);
        List<Order> split = all.stream().filter(order -> order.parts() > 0).toList();
        if (split.isEmpty()) {
            throw new BadInputException(
                    out.toString(),
                    0,
                    all.isEmpty()
                            ? "holds no parts; name the folder that 'perdure run --part K/N' had as --out"
                            : "holds a run that was not split; give that run's own command again to finish it");
        }
        if (split.stream()
                        .map(order -> List.of(
                                order.command(), String.valueOf(order.study().getFileName()), order.options()))
                        .distinct()
                        .count()
                > 1) {
            throw new BadInputException(
                    out.toString(),
                    0,
                    "holds the parts of several runs; delete the folders of those that you do not want:"
                            + split.stream()
                                    .map(order -> "\n  " + new RunFolder(out, order.fingerprint()).describe(order))
                                    .collect(Collectors.joining()));
        }
        return split.get(0);
    }

    private String describe(Order order) {
        SortedSet<Integer> missing = unfinished(order.parts());
        return path + ": " + String.join(" ", order.words())
                + (missing.isEmpty() ? "" : " (missing " + Part.words(missing, order.parts()) + ")");
    }

    private static List<String> namesIn(Path folder) {
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Stream::of)
                .sorted()
                .toList();
    }

    public Path out() {
        return out;
    }

    Path path() {
        return path;
    }

    String hash() {
        return hash;
    }

    /** A short word that tells this folder from any other on the file system. */
    String name() {
        try {
            return Hashes.of(path.toRealPath().toString().getBytes(StandardCharsets.UTF_8))
                    .substring(0, 12);
        } catch (IOException fault) {
            throw FileAccess.unreadable(path, fault);
        }
    }

    public Optional<Order> order() {
        return Order.read(path.resolve(ORDER));
    }

    /** 0 if the run has not been split. */
    public int parts() {
        return order().map(Order::parts).orElse(0);
    }

    /** How the latest other run in the same folder of outputs differs. */
    public Optional<String> otherRun() {
        return ordersIn(out).stream()
                .filter(other -> !other.fingerprint().equals(fingerprint))
                .findFirst()
                .map(other -> fingerprint.differences(other.fingerprint()));
    }

    public void begin(Order order) {
        made(path);
        order.write(path.resolve(ORDER));
    }

    static Path made(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException fault) {
            throw FileAccess.unwritable(folder, fault);
        }
    }

    List<String> names() {
        return namesIn(path);
    }

    /** Says that the part is finished, with these files. */
    void acknowledge(Part part, List<String> files) {
        FileAccess.writeBytes(
                receipt(part),
                (hash + "\n" + files.stream().map(name -> name + "\n").collect(Collectors.joining()) + LAST_LINE + "\n")
                        .getBytes(StandardCharsets.UTF_8));
    }

    private Path receipt(Part part) {
        return path.resolve(part.stem() + RECEIPT);
    }

    /** The part counts as unfinished again. Its work stays. */
    void reopen(Part part) {
        delete(receipt(part));
    }

    /** The numbers of the parts that have no receipt. */
    SortedSet<Integer> unfinished(int count) {
        Set<String> names = new HashSet<>(names());
        return IntStream.rangeClosed(1, count)
                .filter(number -> !names.contains(new Part(number, count).stem() + RECEIPT))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** By the number of each finished part that is not whole, a file that is lost or damaged. */
    SortedMap<Integer, Path> damaged(int count) {
        SortedMap<Integer, Path> damaged = new TreeMap<>();
        Set<Integer> unfinished = unfinished(count);
        IntStream.rangeClosed(1, count)
                .filter(number -> !unfinished.contains(number))
                .forEach(number -> faultyFile(new Part(number, count)).ifPresent(file -> damaged.put(number, file)));
        return damaged;
    }

    private Optional<Path> faultyFile(Part part) {
        List<String> lines = new String(FileAccess.readBytes(receipt(part)), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (lines.size() < 2 || !hash.equals(lines.get(0)) || !LAST_LINE.equals(lines.get(lines.size() - 1))) {
            return Optional.of(receipt(part));
        }
        List<String> files = lines.subList(1, lines.size() - 1);
        if (!files.stream().allMatch(name -> name.matches(part.stem() + "\\.[\\w.-]+"))) {
            return Optional.of(receipt(part));
        }
        return files.stream()
                .map(path::resolve)
                .filter(file -> WorkFile.openChecked(file, hash).isEmpty())
                .findFirst();
    }

    /** Names every part that is missing or damaged. */
    public void requireAll(int count) {
        List<Problem> problems = new ArrayList<>();
        SortedSet<Integer> missing = unfinished(count);
        if (!missing.isEmpty()) {
            problems.add(new Problem(
                    out.toString(),
                    0,
                    Part.words(missing, count) + (missing.size() == 1 ? " is" : " are") + " missing or unfinished; "
                            + (Files.exists(path.resolve(JobScript.NAME))
                                    ? "the command with --slurm waits for jobs that still run, and submits the rest"
                                    : "run " + (missing.size() == 1 ? "it" : "each") + " with --part, as in --part "
                                            + missing.first() + "/" + count)
                            + otherRun()
                                    .map(words -> ". The folder also holds another run, which differs in " + words)
                                    .orElse("")));
        }
        damaged(count)
                .forEach((number, file) -> problems.add(new Problem(
                        file.toString(),
                        0,
                        "is " + (Files.exists(file) ? "damaged" : "lost") + ", and with it part " + number + " of "
                                + count + "; run that part again")));
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException fault) {
            throw FileAccess.unwritable(file, fault);
        }
    }

    /** Clears away a run that was never split, once its outputs are written. */
    public void clear() {
        if (parts() == 0 && names().stream().noneMatch(name -> name.startsWith("part-"))) {
            names().forEach(name -> delete(path.resolve(name)));
            delete(path);
            if (Files.isDirectory(out.resolve(ALL_RUNS))
                    && namesIn(out.resolve(ALL_RUNS)).isEmpty()) {
                delete(out.resolve(ALL_RUNS));
            }
        }
    }
}
