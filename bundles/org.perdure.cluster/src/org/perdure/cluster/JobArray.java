package org.perdure.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.montecarlo.Job;

/** The parts of one run as a Slurm job array. All its state is in the run's folder and in Slurm's queue, so any process can take it over. */
public final class JobArray {
    private static final int USUAL_PARTS = 16;
    /** A network file system may show a new file so late. */
    private static final long RECEIPT_LAG = TimeUnit.SECONDS.toNanos(90);
    /** So long may Slurm's controller be away. */
    private static final long OUTAGE = TimeUnit.MINUTES.toNanos(15);
    /** squeue's manual asks for few calls. */
    private static final long LEAST_PAUSE = TimeUnit.SECONDS.toNanos(1);

    private static final long MOST_PAUSE = TimeUnit.SECONDS.toNanos(60);
    private static final int LOG_LINES = 3;

    /**
     * What the user has chosen.
     *
     * @param parts 0 to leave their number open
     * @param retries how often one part may be submitted again
     */
    public record Settings(int parts, int retries, List<String> sbatchOptions) {
        public Settings {
            sbatchOptions.forEach(Slurm::checkOption);
        }
    }

    /** Where the array speaks. */
    public interface Console {
        void say(String line);

        /** A line that soon gives way to another. */
        void progress(String line);
    }

    private final RunFolder folder;
    private final Settings settings;
    private final Console console;
    private final int count;
    private final Path script;
    private final Map<Integer, Integer> submissions = new HashMap<>();
    /** When each part's task was last known to be live. */
    private final Map<Integer, Long> lastLive = new HashMap<>();

    private Map<Integer, Slurm.Task> tasks;

    public JobArray(RunFolder folder, Order order, Settings settings, Console console) {
        this.folder = folder;
        this.settings = settings;
        this.console = console;
        int earlier = folder.parts();
        count = partsWithinLimit(settings.parts() > 0 ? settings.parts() : earlier);
        if (earlier > 0
                && earlier != count
                && Slurm.tasks(name(earlier)).values().stream().anyMatch(Slurm.Task::isLive)) {
            throw new BadInputException(
                    "--parts " + count,
                    0,
                    "this run is still under way in " + earlier
                            + " parts; leave --parts out, or end it with scancel --name=" + name(earlier));
        }
        folder.begin(order.inParts(count));
        script = JobScript.write(folder, order.inParts(count));
        tasks = Slurm.tasks(name(count));
    }

    private static int partsWithinLimit(int wanted) {
        int most = Slurm.mostParts();
        if (most < 1) {
            throw new BadInputException(
                    "--slurm", 0, "this cluster allows no job arrays; submit each part as a job, with --part K/N");
        }
        if (wanted > most) {
            throw new BadInputException(
                    "--parts " + wanted, 0, "this cluster's job arrays hold at most " + most + " parts");
        }
        return wanted > 0 ? wanted : Math.min(USUAL_PARTS, most);
    }

    private String name(int parts) {
        return "perdure-" + folder.name() + "-" + parts;
    }

    /** Submits what is neither finished nor queued, and leaves. */
    public void start() {
        reopenDamaged();
        submitDue(folder.unfinished(count));
        console.say(state(folder.unfinished(count)) + "; the jobs are named " + name(count));
    }

    /** Has every part run once more, for work that had to wait for all of them. */
    public void reopen() {
        IntStream.rangeClosed(1, count).forEach(number -> folder.reopen(new Part(number, count)));
        submissions.clear();
        lastLive.clear();
        tasks = Slurm.tasks(name(count));
    }

    /** Sees every part through. Tells whether that is done; if not, the job was cancelled, and the tasks with it. */
    public boolean await(Job job) {
        try {
            watch(job);
        } catch (BadInputException fault) {
            // Ctrl-C also ends a command of Slurm that is under way, a moment before the job hears of it.
            pause(LEAST_PAUSE, job);
            if (!job.isCancelled()) {
                throw fault;
            }
        }
        if (job.isCancelled()) {
            Slurm.cancel(name(count));
        }
        return !job.isCancelled();
    }

    private void watch(Job job) {
        long started = System.nanoTime();
        long answered = started;
        SortedSet<Integer> open = new TreeSet<>();
        while (!job.isCancelled()) {
            open = folder.unfinished(count);
            if (open.isEmpty() && !reopenDamaged()) {
                if (tasks.values().stream().anyMatch(Slurm.Task::isLive)) {
                    Slurm.cancel(name(count));
                }
                return;
            }
            try {
                submitDue(open);
                if (!open.isEmpty() && open.stream().noneMatch(this::isAwaited)) {
                    break;
                }
                console.progress(state(open));
                pause(Math.min(Math.max((System.nanoTime() - started) / 30, LEAST_PAUSE), MOST_PAUSE), job);
                refresh();
                answered = System.nanoTime();
            } catch (BadInputException fault) {
                if (lastLive.isEmpty()) {
                    throw fault;
                }
                outlast(fault, answered, job);
            }
        }
        if (!job.isCancelled()) {
            throw failure(open);
        }
    }

    /** Waits until squeue answers again. An sbatch that timed out may yet have queued its job. */
    private void outlast(BadInputException fault, long answered, Job job) {
        BadInputException last = fault;
        while (!job.isCancelled()) {
            if (System.nanoTime() - answered > OUTAGE) {
                throw new BadInputException(
                        "--slurm", 0, "the jobs go on, and the same command collects them, but " + last.getMessage());
            }
            console.progress(last.getMessage().replace('\n', ' '));
            pause(Math.min(Math.max(System.nanoTime() - answered, LEAST_PAUSE), MOST_PAUSE), job);
            try {
                refresh();
                return;
            } catch (BadInputException again) {
                last = again;
            }
        }
    }

    /** A task that was live at the last look may have been so until now. */
    private void refresh() {
        noteLive();
        tasks = Slurm.tasks(name(count));
    }

    private void noteLive() {
        tasks.values().stream()
                .filter(Slurm.Task::isLive)
                .forEach(task -> lastLive.put(task.part(), System.nanoTime()));
    }

    private boolean reopenDamaged() {
        SortedMap<Integer, Path> damaged = folder.damaged(count);
        damaged.forEach((number, file) -> {
            console.say(file + " is lost or damaged, so part " + number + " must run again");
            folder.reopen(new Part(number, count));
            lastLive.remove(number);
        });
        return !damaged.isEmpty();
    }

    /** Whether an unfinished part's task is live, or has ended well so lately that its receipt may yet appear. */
    private boolean isAwaited(int number) {
        Optional<Slurm.Task> task = Optional.ofNullable(tasks.get(number));
        return task.filter(Slurm.Task::isLive).isPresent()
                || task.filter(ended -> "COMPLETED".equals(ended.state())).isPresent()
                        && lastLive.containsKey(number)
                        && System.nanoTime() - lastLive.get(number) < RECEIPT_LAG;
    }

    private void submitDue(SortedSet<Integer> open) {
        noteLive();
        SortedSet<Integer> due = open.stream()
                .filter(number -> !isAwaited(number) && submissions.getOrDefault(number, 0) <= settings.retries())
                .collect(Collectors.toCollection(TreeSet::new));
        if (due.isEmpty()) {
            return;
        }
        due.stream()
                .filter(lastLive::containsKey)
                .forEach(number -> console.say("part " + number + " " + ending(number)));
        String array = Slurm.submit(name(count), due, script, settings.sbatchOptions());
        console.say("submitted " + Part.words(due, count) + " as job " + array);
        for (int number : due) {
            submissions.merge(number, 1, Integer::sum);
            lastLive.put(number, System.nanoTime());
            tasks.put(number, new Slurm.Task(Long.parseLong(array), number, "PENDING", "None"));
        }
    }

    private String ending(int number) {
        return tasks.containsKey(number)
                ? "ended unfinished, as " + tasks.get(number).state()
                : "left the queue unfinished";
    }

    private String state(Set<Integer> open) {
        Map<String, Long> states = open.stream()
                .map(tasks::get)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(
                        task -> task.state().toLowerCase(Locale.ROOT)
                                + (task.isLive() && !"None".equals(task.reason()) ? " (" + task.reason() + ")" : ""),
                        TreeMap::new,
                        Collectors.counting()));
        return (count - open.size()) + " of " + count + " parts done"
                + states.entrySet().stream()
                        .map(each -> ", " + each.getValue() + " " + each.getKey())
                        .collect(Collectors.joining());
    }

    private BadInputException failure(SortedSet<Integer> open) {
        int first = open.first();
        Path log = JobScript.log(folder, first);
        return new BadInputException(
                "--slurm",
                0,
                "gave up on " + Part.words(open, count) + " after " + (settings.retries() + 1)
                        + (settings.retries() == 0 ? " try" : " tries")
                        + "; the same command goes on from the work saved so far. Part " + first + " " + ending(first)
                        + (Files.exists(log)
                                ? ", and its log, " + log + ", ends:\n" + endOf(log)
                                : ", and left no log; can the cluster's nodes see "
                                        + folder.path().toAbsolutePath() + "?"));
    }

    private static String endOf(Path log) {
        try (InputStream stream = Files.newInputStream(log)) {
            stream.skipNBytes(Math.max(Files.size(log) - (1 << 16), 0));
            List<String> lines = new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("\t"))
                    .toList();
            return "  " + String.join("\n  ", lines.subList(Math.max(lines.size() - LOG_LINES, 0), lines.size()));
        } catch (IOException fault) {
            throw FileAccess.unreadable(log, fault);
        }
    }

    private static void pause(long nanos, Job job) {
        long end = System.nanoTime() + nanos;
        while (System.nanoTime() < end && !job.isCancelled()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }
}
