package org.perdure.study.reading;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.perdure.io.FileStamp;

/** Remembers what was made of a file while the file stays the same, since a solve or a sweep binds its study many times. */
final class FileCache {
    private static final int MOST_REMEMBERED = 64;
    private static final Map<Object, SoftReference<Object>> REMEMBERED = new LinkedHashMap<>(16, 0.75f, true);

    private FileCache() {}

    /** The options are all that the result depends on, besides the file. */
    static <T> T recall(Path file, Object options, Class<T> type, Supplier<T> maker) {
        return recall(file, options, type, any -> true, maker);
    }

    /** The same for what depends on further files too. */
    static synchronized <T> T recall(
            Path file, Object options, Class<T> type, Predicate<T> isCurrent, Supplier<T> maker) {
        Object key = List.of(file.toAbsolutePath(), FileStamp.of(file), options, type);
        Object made = REMEMBERED.containsKey(key) ? REMEMBERED.get(key).get() : null;
        if (made == null || !isCurrent.test(type.cast(made))) {
            made = maker.get();
            REMEMBERED.put(key, new SoftReference<>(made));
            if (REMEMBERED.size() > MOST_REMEMBERED) {
                REMEMBERED.remove(REMEMBERED.keySet().iterator().next());
            }
        }
        return type.cast(made);
    }
}
