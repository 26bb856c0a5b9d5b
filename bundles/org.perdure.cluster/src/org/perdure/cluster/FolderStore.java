package org.perdure.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.montecarlo.checkpoint.CheckpointStore;

/** One process's view of a run's folder: the work that was there as it started, and its own, which it saves now and then. */
public final class FolderStore implements CheckpointStore {
    private static final long LEAST_PERIOD = TimeUnit.MILLISECONDS.toNanos(Long.getLong("perdure.saveMillis", 2000));
    private static final long MOST_PERIOD = TimeUnit.SECONDS.toNanos(60);
    /** Between those, a kill costs one part in so many of the time so far. */
    private static final int PERIODS = 20;

    private static final String UNSPLIT = "local";

    private final RunFolder folder;
    private final Order order;
    private final Optional<Part> part;
    private final String stem;
    private final Map<String, List<Piece>> found = new HashMap<>();
    private final List<String> ownFiles = new ArrayList<>();
    private final List<Piece> unsaved = new ArrayList<>();
    private final long opened = System.nanoTime();
    private long lastSaved = opened;

    /** A damaged file is named, and its work is done again. */
    public FolderStore(RunFolder folder, Order order, Optional<Part> part, Consumer<String> warn) {
        this.folder = folder;
        this.order = order;
        this.part = part;
        stem = part.map(Part::stem).orElse(UNSPLIT);
        // After the stem, a name has its time.
        folder.names().stream()
                .filter(name -> name.endsWith(WorkFile.SUFFIX) && !name.startsWith("."))
                .sorted(Comparator.comparing(name -> name.substring(name.indexOf('.'))))
                .forEach(name -> load(name, warn));
    }

    /** A part seldom reads the work of the others of its split, and so leaves that to be checked as it is read. */
    private void load(String name, Consumer<String> warn) {
        Path file = folder.path().resolve(name);
        boolean isOwn = name.startsWith(stem + ".");
        boolean isSiblings = !isOwn
                && part.filter(own -> name.contains("-of-" + own.count() + ".")).isPresent();
        Optional<List<Piece>> pieces =
                isSiblings ? WorkFile.open(file, folder.hash()) : WorkFile.openChecked(file, folder.hash());
        pieces.ifPresent(all -> all.forEach(piece ->
                found.computeIfAbsent(piece.key(), first -> new ArrayList<>()).add(piece)));
        if (isOwn && pieces.isPresent()) {
            ownFiles.add(name);
        } else if (pieces.isEmpty() && !isSiblings) {
            warn.accept(file + " is damaged, so its work is done again");
            if (isOwn) {
                RunFolder.delete(file);
            }
        }
    }

    public boolean holdsWork() {
        return !found.isEmpty() || !ownFiles.isEmpty();
    }

    @Override
    public List<Piece> find(String key) {
        return found.getOrDefault(key, List.of());
    }

    @Override
    public void add(Piece piece) {
        unsaved.add(piece);
        if (isDue()) {
            save();
        }
    }

    @Override
    public void discard(String prefix) {
        // They are the last that came.
        while (!unsaved.isEmpty() && unsaved.get(unsaved.size() - 1).key().startsWith(prefix)) {
            unsaved.remove(unsaved.size() - 1);
        }
    }

    @Override
    public boolean isDue() {
        long now = System.nanoTime();
        return now - lastSaved > Math.min(Math.max((now - opened) / PERIODS, LEAST_PERIOD), MOST_PERIOD);
    }

    public void save() {
        if (!unsaved.isEmpty()) {
            String name = stem + "." + System.currentTimeMillis() + "-"
                    + Integer.toHexString(ThreadLocalRandom.current().nextInt()) + WorkFile.SUFFIX;
            try {
                if (folder.order().isEmpty()) {
                    folder.begin(order);
                }
                WorkFile.write(folder.path().resolve(name), folder.hash(), unsaved);
            } catch (BadInputException fault) {
                Problem cause = fault.problems().get(0);
                throw new BadInputException(
                        cause.file(),
                        0,
                        cause.message() + "; once that is mended, the same command goes on from the work saved so far");
            }
            ownFiles.add(name);
            unsaved.clear();
        }
        lastSaved = System.nanoTime();
    }

    /** Saves, and says that its part is finished. */
    public void finishPart() {
        save();
        folder.acknowledge(part.orElseThrow(), ownFiles);
    }
}
