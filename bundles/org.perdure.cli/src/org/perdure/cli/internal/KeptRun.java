package org.perdure.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.perdure.cluster.FolderStore;
import org.perdure.cluster.JobArray;
import org.perdure.cluster.Order;
import org.perdure.cluster.Part;
import org.perdure.cluster.RunFolder;
import org.perdure.io.BadInputException;
import org.perdure.montecarlo.Job;
import org.perdure.montecarlo.checkpoint.RoundKeys;
import org.perdure.montecarlo.checkpoint.Share;
import org.perdure.montecarlo.checkpoint.WaitingForParts;

/** A run that keeps its work in a folder: whole, as one part, as the merge of all parts, or on Slurm. */
final class KeptRun<T> {
    /** Work that would take longer than this here is better spread again. */
    private static final Duration LONG = Duration.ofMillis(Long.getLong("perdure.longMillis", 120_000));

    /** An inverse search may have dozens of long steps, and each would wait in the queue. */
    private static final int MOST_SPREADS = 8;

    private final Session session;
    private final Order order;
    private final RunFolder folder;
    private final Function<Job, T> work;
    /** The rounds that were found to be long. */
    private final Set<String> longRounds = new HashSet<>();

    KeptRun(Session session, Order order, Path out, Function<Job, T> work) {
        this.session = session;
        this.order = order;
        this.work = work;
        folder = new RunFolder(out, order.fingerprint());
    }

    T whole() {
        FolderStore archive = open(Optional.empty());
        if (archive.holdsWork()) {
            session.say("going on from the work saved in " + folder.out());
        } else {
            folder.otherRun()
                    .ifPresent(words -> session.say(
                            "the work saved in " + folder.out() + " is not used, as it differs in " + words));
        }
        return play(archive, (key, spent, left) -> {});
    }

    /** Tells whether the part was finished. */
    boolean part(Part part) {
        folder.begin(order.inParts(part.count()));
        FolderStore archive = open(Optional.of(part));
        Job job = session.job().keeping(new RoundKeys(archive, part.share(), (key, spent, left) -> {}));
        try {
            work.apply(job);
        } catch (WaitingForParts leftToTheMerge) {
            session.clearProgress();
        }
        if (job.isCancelled()) {
            archive.save();
            sayHowToGoOn();
            return false;
        }
        archive.finishPart();
        session.say("part " + part.number() + " of " + part.count() + " is in " + folder.out()
                + "; once all are, run 'perdure merge' on that folder");
        return true;
    }

    T merged() {
        if (folder.parts() == 0) {
            throw new BadInputException(
                    folder.out().toString(),
                    0,
                    "its parts differ from the present inputs in "
                            + folder.otherRun().orElse("some way") + "; restore that, or run the parts again");
        }
        folder.requireAll(folder.parts());
        session.say("merging " + folder.parts() + " parts of " + order.study());
        return play(open(Optional.empty()), (key, spent, left) -> {
            if (isNewlyLong(key, spent, left)) {
                session.say(
                        "this step needed all the parts, and is long; to spread it too, interrupt the merge and run every part once more");
            }
        });
    }

    void submit(JobArray.Settings settings) {
        new JobArray(folder, order, settings, session).start();
        session.say(
                "to collect, give the command again without --detach, or once all parts are done run 'perdure merge' on "
                        + folder.out());
    }

    /** Empty if it was interrupted while the parts ran. */
    Optional<T> onSlurm(JobArray.Settings settings) {
        JobArray array = new JobArray(folder, order, settings, session);
        for (int round = 0; array.await(session.job()); round++) {
            int spreads = round;
            FolderStore archive = open(Optional.empty());
            try {

                return Optional.of(play(archive, (key, spent, left) -> {
                    if (spreads < MOST_SPREADS && isNewlyLong(key, spent, left)) {
                        throw new WaitingForParts();
                    }
                }));
            } catch (WaitingForParts tooLong) {
                archive.save();
                session.say("the next step needed all the parts, and is long, so it is spread too");
                array.reopen();
            }
        }
        session.say("the jobs are cancelled");
        sayHowToGoOn();
        return Optional.empty();
    }

    /** At a round's start, the JIT makes any forecast too long. */
    private boolean isNewlyLong(String key, Duration spent, Duration left) {
        return spent.compareTo(LONG.dividedBy(30)) > 0 && left.compareTo(LONG) > 0 && longRounds.add(key);
    }

    private FolderStore open(Optional<Part> part) {
        return new FolderStore(folder, order, part, session::say);
    }

    /** A short run that ends well leaves nothing. A long one is saved in full, in case its outputs cannot be written. */
    private T play(FolderStore archive, RoundKeys.Watcher watcher) {
        T result = work.apply(session.job().keeping(new RoundKeys(archive, Share.WHOLE, watcher)));
        if (archive.holdsWork() || session.job().isCancelled()) {
            archive.save();
        }
        if (session.job().isCancelled()) {
            sayHowToGoOn();
        }
        return result;
    }

    private void sayHowToGoOn() {
        session.say("interrupted; the same command goes on from the work saved in " + folder.out());
    }

    /** To be called once the outputs are written. */
    void clear() {
        if (!session.job().isCancelled()) {
            folder.clear();
        }
    }
}
