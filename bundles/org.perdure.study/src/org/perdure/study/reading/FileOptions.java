package org.perdure.study.reading;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.perdure.io.table.DecimalMark;
import org.perdure.io.table.TableSource;
import org.perdure.model.Group;
import org.perdure.model.PropertyHolder;
import org.perdure.model.Value;
import org.perdure.model.file.StudyResource;

/** How a study names a table: by its file name alone, or by a group with 'file' and options. */
public record FileOptions(Value written, Problems problems, Literals literals) {
    private static final String FILE = "file";
    private static final String COLUMNS = "columns";

    public Optional<Value> find(String key) {
        return written instanceof PropertyHolder group ? Properties.find(group, key) : Optional.empty();
    }

    public Optional<String> text(String key) {
        return find(key).flatMap(literals::text);
    }

    /** Where a fault of the file is reported. */
    Value place() {
        return find(FILE).orElse(written);
    }

    /** Reports the keys that are neither those of every file nor among these. */
    public void checkKeys(List<String> others) {
        List<String> known = new ArrayList<>(List.of(FILE, "sheet", "decimal", COLUMNS));
        known.addAll(others);
        if (written instanceof Group group) {
            Properties.known(group, known, problems);
            if (find(FILE).isEmpty() && !Properties.isMisspelt(group, FILE, known)) {
                problems.add(group, "'file' is missing");
            }
        }
    }

    Optional<TableSource> source(StudyResource resource) {
        Optional<DecimalMark> decimal = find("decimal")
                .flatMap(value -> literals.choice(value, List.of("point", "comma")))
                .map(word -> DecimalMark.valueOf(word.toUpperCase(Locale.ROOT)));
        try {
            return name().map(name -> new TableSource(resource.resolve(name), text("sheet"), decimal));
        } catch (InvalidPathException fault) {
            problems.add(place(), fault.getMessage());
            return Optional.empty();
        }
    }

    Optional<String> name() {
        return written instanceof PropertyHolder ? text(FILE) : literals.text(written);
    }

    /** The user's choice of a column for any of these keys. */
    public Map<String, String> columns(List<String> keys) {
        Map<String, String> chosen = new HashMap<>();
        find(COLUMNS).ifPresent(value -> {
            if (value instanceof Group group) {
                Properties.known(group, keys, problems)
                        .forEach(each -> literals.text(each.getValue())
                                .ifPresent(column -> chosen.put(each.getKey().toLowerCase(Locale.ROOT), column)));
            } else {
                problems.add(
                        value,
                        "must give a heading or a number for any of " + String.join(", ", keys) + ", as in {"
                                + keys.get(0) + ": 2}");
            }
        });
        return chosen;
    }
}
