package org.perdure.core.internal.reading;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perdure.model.Value;
import org.perdure.model.file.BadInputException;
import org.perdure.model.file.StudyResource;
import org.perdure.model.file.TextFile;
import org.perdure.numerics.units.Measure;

/** Reads the files that a study names, and keeps a hash of each. */
public final class DataFiles {
    /** As in "toughness [MPa*m^0.5]" or "depth (mm)". */
    private static final Pattern UNIT_IN_HEADING = Pattern.compile("[^\\[(]*+[\\[(](.+)[\\])]");

    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[-+\u2212]?[.,]?\\d");

    private final StudyResource resource;
    private final Problems problems;
    private final Literals literals;
    private final Map<String, byte[]> contents = new LinkedHashMap<>();

    DataFiles(StudyResource resource, Problems problems, Literals literals) {
        this.resource = resource;
        this.problems = problems;
        this.literals = literals;
        contents.put(String.valueOf(Path.of(resource.name()).getFileName()), resource.bytes());
    }

    /** The SI values of a file with one on each line. The unit follows each value, or stands in a heading. */
    List<Double> column(Value fileName, Measure measure) {
        String name = literals.text(fileName).orElse(null);
        if (name == null) {
            return List.of();
        }
        try {
            Path file = resource.resolve(name);
            byte[] bytes = contents.computeIfAbsent(name, key -> TextFile.readBytes(file));
            return parse(TextFile.decode(bytes).text().split("\n"), file.toString(), measure);
        } catch (BadInputException | InvalidPathException fault) {
            problems.add(fileName, fault.getMessage());
            return List.of();
        }
    }

    private List<Double> parse(String[] lines, String file, Measure measure) {
        List<Double> values = new ArrayList<>();
        String unit = "";
        for (int row = 0; row < lines.length; row++) {
            String cell = lines[row].replace("\"", "").strip();
            int line = row + 1;
            if (cell.isEmpty() || cell.startsWith("#")) {
                continue;
            }
            if (values.isEmpty() && !STARTS_WITH_NUMBER.matcher(cell).lookingAt()) {
                Matcher heading = UNIT_IN_HEADING.matcher(cell);
                unit = heading.matches() ? heading.group(1) : "";
                continue;
            }
            boolean bare = cell.chars().allMatch(c -> "0123456789+-.eE".indexOf(c) >= 0);
            literals.parse(bare ? cell + " " + unit : cell, measure, message -> {
                        throw new BadInputException(file, line, message);
                    })
                    .ifPresent(quantity -> values.add(quantity.si()));
        }
        return values;
    }

    /** The SHA-256 of the study and of each file read, by its name relative to the study. */
    public Map<String, String> hashes() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Map<String, String> hashes = new LinkedHashMap<>();
            contents.forEach((name, bytes) -> hashes.put(name, HexFormat.of().formatHex(digest.digest(bytes))));
            return hashes;
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
