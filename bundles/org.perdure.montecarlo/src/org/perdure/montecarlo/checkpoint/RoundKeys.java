package org.perdure.montecarlo.checkpoint;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Gives each round of a run the same key in every process. A run is deterministic, so any process can play it again and take
 * from the store what is already there. Only the thread that runs the job may call it.
 */
public final class RoundKeys {
    /** Hears, again and again, how long a round that parts could share will still take. It may raise {@link WaitingForParts}. */
    public interface Watcher {
        void expect(String key, Duration spent, Duration left);
    }

    private final CheckpointStore store;
    private final Watcher watcher;
    private Share share;
    private String path = "";
    private int taken;

    public RoundKeys(CheckpointStore store, Share share, Watcher watcher) {
        this.store = store;
        this.share = share;
        this.watcher = watcher;
    }

    public CheckpointStore store() {
        return store;
    }

    public Share share() {
        return share;
    }

    public Watcher watcher() {
        return watcher;
    }

    /** The description guards against a machine whose rounding has led a search another way. */
    public String nextKey(String description) {
        return path + taken++ + ":" + UUID.nameUUIDFromBytes(description.getBytes(StandardCharsets.UTF_8));
    }

    /** Does work now, and holds back its {@link WaitingForParts} until the result is asked for. */
    public <T> Supplier<T> apart(Supplier<T> work) {
        return apart(share, work);
    }

    /** The same for one of several tasks, which are dealt among the parts. */
    public <T> Supplier<T> dealt(int task, int tasks, Supplier<T> work) {
        Optional<Share> own = share.ofTask(task, tasks);
        return apart(own.orElse(share), own.isPresent() ? work : RoundKeys::defer);
    }

    /** Work that every part needs in full. */
    public <T> T unshared(Supplier<T> work) {
        return within(Share.WHOLE, work);
    }

    /** Takes a whole result from the store, or else makes it. Once it is kept, its rounds need not be. */
    public <T> T recall(String description, Codec<T> codec, Supplier<T> work, BooleanSupplier isCut) {
        String key = nextKey(description);
        String rounds = path + taken + "/";
        List<CheckpointStore.Piece> found = store.find(key);
        return within(share, () -> {
            if (!found.isEmpty()) {
                return codec.read(new Tape.Reader(found.get(0).bytes().get()));
            }
            T result = work.get();
            if (!isCut.getAsBoolean()) {
                Tape tape = new Tape();
                codec.write(result, tape);
                byte[] bytes = tape.finish();
                store.discard(rounds);
                store.add(new CheckpointStore.Piece(key, List.of(), () -> bytes));
            }
            return result;
        });
    }

    private <T> Supplier<T> apart(Share own, Supplier<T> work) {
        try {
            T result = within(own, work);
            return () -> result;
        } catch (WaitingForParts waiting) {
            return RoundKeys::defer;
        }
    }

    private static <T> T defer() {
        throw new WaitingForParts();
    }

    /** Its rounds are numbered apart, so that how far it gets does not move the keys of later ones. */
    private <T> T within(Share own, Supplier<T> work) {
        String outerPath = path;
        Share outerShare = share;
        int outerTaken = taken + 1;
        path += taken + "/";
        taken = 0;
        share = own;
        try {
            return work.get();
        } finally {
            path = outerPath;
            taken = outerTaken;
            share = outerShare;
        }
    }
}
