package org.perdure.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.perdure.io.BadInputException;

/** Slurm's commands, as the manuals of version 22.05 give them. Jobs are found by their name, so no job's number need be kept. */
final class Slurm {
    /** From squeue's JOB STATE CODES. Any other state, a new one too, is taken as one that may still run. */
    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "REVOKED",
            "TIMEOUT");
    /** They would filter what squeue and scancel see, change what sbatch does, or pass an outer job's resources for a task's. */
    private static final Pattern MISLEADING = Pattern.compile(
            "(SQUEUE|SCANCEL)_.*|SBATCH_WAIT|SLURM_(MEM_PER_NODE|MEM_PER_CPU|CPUS_PER_TASK|CPUS_ON_NODE)");

    private static final List<String> OUR_OPTIONS = List.of(
            "--array",
            "--clusters",
            "--error",
            "--job-name",
            "--output",
            "--quiet",
            "--requeue",
            "--test-only",
            "--wait",
            "--wrap");
    /** Those without a value may be bundled. */
    private static final Pattern OUR_LETTERS = Pattern.compile("(?s)-[HkOsv]*+[aeJMoQW].*");

    private static final Pattern TASK = Pattern.compile("(?m)^(\\d{1,18})\\|(\\d{1,9})\\|(\\w+)\\|(.*)$");
    private static final int USUAL_ARRAY_SIZE = 1001;
    private static final int PATIENCE_SECONDS = 180;

    /**
     * One task of an array.
     *
     * @param reason why it waits
     */
    record Task(long array, int part, String state, String reason) {
        boolean isLive() {
            return !ENDED.contains(state);
        }
    }

    private Slurm() {}

    static void checkOption(String option) {
        if (!option.matches("(?s)--?\\p{Alpha}.*")) {
            throw new BadInputException(
                    "--sbatch " + option, 0, "write one whole option of sbatch, as in --sbatch=--mem=8G");
        }
        // sbatch takes any abbreviation.
        if (OUR_LETTERS.matcher(option).matches()
                || OUR_OPTIONS.stream().anyMatch(own -> own.startsWith(option.split("=", 2)[0]))) {
            throw new BadInputException(
                    "--sbatch " + option, 0, "Perdure could not follow its jobs with this option; leave it out");
        }
    }

    /** The most parts that one array can hold, when they are numbered from 1. */
    static int mostParts() {
        String configuration = call(List.of("scontrol", "show", "config"));
        return Math.min(
                number(configuration, "(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})")
                                .map(Integer::valueOf)
                                .orElse(USUAL_ARRAY_SIZE)
                        - 1,
                number(configuration, "(?i)max_array_tasks=(\\d{1,9})")
                        .map(Integer::valueOf)
                        .orElse(Integer.MAX_VALUE));
    }

    private static Optional<String> number(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }

    /**
     * Gives the array's number. The script opens its own log, because sbatch reads % and \ in a file's name. Slurm must not
     * requeue a task itself, as it would without limit.
     */
    static String submit(String name, SortedSet<Integer> parts, Path script, List<String> options) {
        List<String> words = new ArrayList<>(List.of("sbatch"));
        words.addAll(options);
        words.addAll(List.of(
                "--parsable",
                "--no-requeue",
                "--output=/dev/null",
                "--error=/dev/null",
                "--job-name=" + name,
                "--array=" + Part.ranges(parts),
                script.toString()));
        String answer = call(words);
        return number(answer, "(?m)^(\\d{1,18})(;.*)?$")
                .orElseThrow(() -> new BadInputException("sbatch", 0, "gave no job's number: " + answer.strip()));
    }

    /** By part, its live task, or else the last that Slurm remembers. */
    static Map<Integer, Task> tasks(String name) {
        String listing = call(List.of(
                "squeue",
                "--me",
                "--all",
                "--array",
                "--noheader",
                "--states=all",
                "--name=" + name,
                "--format=%F|%K|%T|%r"));
        return TASK.matcher(listing)
                .results()
                .map(row -> new Task(
                        Long.parseLong(row.group(1)), Integer.parseInt(row.group(2)), row.group(3), row.group(4)))
                .collect(Collectors.toMap(
                        Task::part,
                        task -> task,
                        BinaryOperator.maxBy(Comparator.comparing(Task::isLive).thenComparingLong(Task::array))));
    }

    static void cancel(String name) {
        call(List.of("scancel", "--me", "--name=" + name));
    }

    /** Gives all that the command printed. Any exit status but 0 is a failure. */
    private static String call(List<String> words) {
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        // squeue and scancel must ask the cluster that sbatch would choose.
        Optional.ofNullable(System.getenv("SBATCH_CLUSTERS"))
                .ifPresent(names -> builder.environment().put("SLURM_CLUSTERS", names));
        builder.environment().keySet().removeIf(MISLEADING.asMatchPredicate());
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            process.onExit()
                    .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .exceptionally(late -> process.destroyForcibly());
            String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int status = process.onExit().join().exitValue();
            if (status != 0) {
                throw new BadInputException(words.get(0), 0, "ended with status " + status + ": " + answer.strip());
            }
            return answer;
        } catch (IOException fault) {
            throw new BadInputException(
                    words.get(0),
                    0,
                    "cannot be run; --slurm needs Slurm's commands on the PATH (" + fault.getMessage() + ")");
        }
    }
}
