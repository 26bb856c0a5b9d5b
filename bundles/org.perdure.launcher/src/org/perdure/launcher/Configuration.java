package org.perdure.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Equinox's caches for one set of bundles. A run that finds none makes its own in a draft folder, and publishes that by a
 * rename as it ends. A published one is only read, so any number of runs may start at once, and a kill damages nothing.
 */
final class Configuration implements AutoCloseable {
    private static final String IDENTITY = "identity";
    private static final String DRAFT = "draft";
    private static final long DRAFT_MILLIS = TimeUnit.DAYS.toMillis(30);
    private static final int MOST_KEPT = 40;

    private final Path folder;
    private final Path published;

    /** The place to publish it is null where there is none. */
    private Configuration(Path folder, Path published) {
        this.folder = folder;
        this.published = published;
    }

    static Configuration of(Path home, BundleList bundles, Path cache) throws IOException {
        byte[] identity = bundles.identity().getBytes(StandardCharsets.UTF_8);
        CRC32 sum = new CRC32();
        sum.update(identity);
        Path published = cache.resolve(Long.toHexString(sum.getValue()));
        if (Files.isReadable(published.resolve(IDENTITY))
                && Arrays.equals(identity, Files.readAllBytes(published.resolve(IDENTITY)))
                && isComplete(published)) {
            return new Configuration(published, published);
        }
        try {
            if (cache.toString().contains("#")) {
                throw new IOException("Equinox cuts a path at a #");
            }
            return new Configuration(
                    fill(Files.createTempDirectory(Files.createDirectories(cache), DRAFT), home, bundles, identity),
                    published);
        } catch (IOException noCache) {
            return new Configuration(fill(Files.createTempDirectory("perdure"), home, bundles, identity), null);
        }
    }

    private static Path fill(Path draft, Path home, BundleList bundles, byte[] identity) throws IOException {
        Path list = draft.resolve(BundleList.FILE);
        Files.createDirectories(list.resolveSibling(""));
        Files.writeString(list, bundles.text());
        Files.write(draft.resolve("config.ini"), Files.readAllBytes(home.resolve("configuration/config.ini")));
        Files.write(draft.resolve(IDENTITY), identity);
        return draft;
    }

    /** The framework and the extension registry write their caches as they stop. */
    private static boolean isComplete(Path folder) {
        return holds(folder.resolve("org.eclipse.osgi"), "framework.info")
                && holds(folder.resolve("org.eclipse.core.runtime"), ".table");
    }

    private static boolean holds(Path folder, String start) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            if (name.startsWith(start)) {
                return true;
            }
        }
        return false;
    }

    Path folder() {
        return folder;
    }

    boolean isShared() {
        return folder.equals(published);
    }

    @Override
    public void close() {
        if (isShared()) {
            return;
        }
        boolean publishes = published != null && isComplete(folder);
        if (publishes && Files.exists(published) && !isComplete(published)) {
            remove(published.toFile());
        }
        // Another run may have been first.
        if (publishes && folder.toFile().renameTo(published.toFile())) {
            prune(published.resolveSibling("").toFile());
        } else {
            remove(folder.toFile());
        }
    }

    /** A draft may be in use for as long as its run lasts. */
    private static void prune(File cache) {
        File[] all = Objects.requireNonNullElse(cache.listFiles(), new File[0]);
        Map<Boolean, List<File>> isDraft = Stream.of(all)
                .collect(Collectors.partitioningBy(each -> each.getName().startsWith(DRAFT)));
        isDraft.get(true).stream()
                .filter(draft -> draft.lastModified() < System.currentTimeMillis() - DRAFT_MILLIS)
                .forEach(Configuration::remove);
        isDraft.get(false).stream()
                .map(each -> Map.entry(-each.lastModified(), each))
                .sorted(Map.Entry.comparingByKey())
                .skip(MOST_KEPT)
                .forEach(each -> remove(each.getValue()));
    }

    /** As far as it can be; another run may be at it too. */
    private static boolean remove(File file) {
        File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        Stream.ofNullable(inside).flatMap(Stream::of).forEach(Configuration::remove);
        return file.delete();
    }
}
