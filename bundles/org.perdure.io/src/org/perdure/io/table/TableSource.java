package org.perdure.io.table;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.io.OptionValues;

/**
 * A file with a table, and what the user states of it.
 *
 * @param stated by some of the {@link #KEYS}, as typed; several values are parted by semicolons
 */
public record TableSource(Path file, Map<String, String> stated) {
    public static final String SHEET = "sheet";
    public static final String SEPARATOR = "separator";
    public static final String DECIMAL = "decimal";
    public static final String HEADING_ROW = "heading_row";
    public static final String UNIT_ROW = "unit_row";
    public static final String FIRST_ROW = "first_row";
    public static final String LAST_ROW = "last_row";
    public static final String WHERE = "where";
    public static final String SKIP = "skip";
    public static final String KEEP = "keep";
    public static final String IGNORE = "ignore";
    public static final List<String> KEYS =
            List.of(SHEET, SEPARATOR, DECIMAL, HEADING_ROW, UNIT_ROW, FIRST_ROW, LAST_ROW, WHERE, SKIP, KEEP, IGNORE);

    public TableSource {
        stated = Map.copyOf(stated);
    }

    /** The function gives what is stated for a key. */
    public static TableSource of(Path file, Function<String, Optional<String>> option) {
        Map<String, String> stated = new HashMap<>();
        KEYS.forEach(key -> option.apply(key).ifPresent(text -> stated.put(key, text)));
        return new TableSource(file, stated);
    }

    /** Says where a key is stated, at the end of a piece of advice. */
    public static String where(String key) {
        return "('" + key + "' in a study, or --" + key.replace('_', '-') + ")";
    }

    /** The user's word goes before the file's own. */
    TableSource orElse(Map<String, String> declared) {
        Map<String, String> all = new HashMap<>(declared);
        all.putAll(stated);
        return new TableSource(file, all);
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(stated.get(key));
    }

    List<String> texts(String key) {
        return text(key).stream()
                .flatMap(all -> Stream.of(all.split(";")))
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .toList();
    }

    Optional<Separator> separator() {
        return text(SEPARATOR).map(word -> OptionValues.chosen(SEPARATOR, word, Separator.values()));
    }

    Optional<DecimalMark> decimal() {
        return text(DECIMAL).map(word -> OptionValues.chosen(DECIMAL, word, DecimalMark.values()));
    }

    /** Zero says that there is no such row. */
    List<Integer> rows(String key) {
        return texts(key).stream()
                .map(each -> {
                    if (!each.matches("\\d{1,9}")
                            || !HEADING_ROW.equals(key) && texts(key).size() > 1) {
                        throw refusal(0, "'" + key + "' must be the number of a row, not '" + stated.get(key) + "'");
                    }
                    return Integer.valueOf(each);
                })
                .sorted()
                .toList();
    }

    Optional<Integer> row(String key) {
        return rows(key).stream().findFirst();
    }

    /** A fault of the file, at a row; 0 for the whole of it. */
    public BadInputException refusal(int row, String message) {
        return new BadInputException(file.toString(), row, message);
    }
}
