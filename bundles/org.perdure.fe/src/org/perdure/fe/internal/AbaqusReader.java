package org.perdure.fe.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perdure.fe.ResultReader;
import org.perdure.fe.ResultSink;

/** Abaqus's field output report, at unique nodes or at the nodes of each element. */
public final class AbaqusReader implements ResultReader {
    /** A long name, such as COORD.Magnitude, leaves only one space before it. */
    private static final Pattern HEADING = Pattern.compile("\\S++(?: (?![A-Z][A-Z\\d]*+\\.\\w)\\S++)*+");
    /** Any other table without node labels may be the wrapped rest of one, and must not be lost. */
    private static final Pattern OF_ELEMENTS = Pattern.compile("(?i)(?!.*\\bnode\\b).*\\belement\\b.*");

    private static final String NO_LABELS =
            "the table has no node labels; write the report at the position Unique Nodal, with no limit on the page's width";
    private static final String AS_CSV = "ODB Name,Step,Frame,";
    private static final Pattern ROW = Pattern.compile("\\s*\\d+\\s.*");

    @Override
    public String format() {
        return "Abaqus .rpt";
    }

    @Override
    public boolean recognises(String start) {
        return start.toLowerCase(Locale.ROOT).contains("field output report") || start.startsWith(AS_CSV);
    }

    @Override
    public void read(Path file, ResultSink sink) throws IOException {
        String step = "";
        String frame = "";
        String region = "";
        String part = "";
        List<String> above = List.of("", "");
        Table table = null;
        Map<Long, String> parts = new HashMap<>();
        boolean skipped = false;
        try (ByteLines lines = new ByteLines(file, sink)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                String text = line.strip();
                if (text.startsWith(AS_CSV)) {
                    throw sink.refusal(
                            "this field report is in Abaqus's CSV format; write it in the annotated format, at the position Unique Nodal");
                } else if (text.startsWith("Step:")) {
                    step = text.substring("Step:".length()).strip();
                    table = null;
                } else if (text.startsWith("Frame:")) {
                    frame = text.substring("Frame:".length()).strip().replaceAll("\\s+", " ");
                } else if (text.startsWith("Field Output reported")) {
                    region = text.substring(text.indexOf(':') + 1);
                    // A region's name is that of its part's instance, a point, and its own.
                    part = region.split("\\.", 2)[0].strip();
                } else if (text.startsWith("Loc ") && text.contains("shell")) {
                    sink.note("A shell's stresses are in the axes of its elements.");
                } else if (text.matches("-{20,}") && frame.matches("Mode.*|.*Frequency =.*")) {
                    sink.note("Mode shapes and results at a frequency are no loads, and are left out.");
                    table = null;
                } else if (text.matches("-{20,}")
                        && OF_ELEMENTS.matcher(String.join(" ", above)).matches()) {
                    sink.note("Tables with no node labels, as at integration points, are left out.");
                    skipped = true;
                    table = null;
                } else if (text.matches("-{20,}")) {
                    table = new Table(above.get(0), above.get(1), step + ", " + frame, region, sink);
                } else if (table != null && ROW.matcher(line).matches()) {
                    lines.checkWhole(line);
                    claim(table.row(text.split("\\s+")), part, parts, sink);
                }
                above = List.of(above.get(1), line);
            }
        }
        if (skipped && parts.isEmpty()) {
            throw sink.refusal(NO_LABELS);
        }
    }

    /** Each instance of a part numbers its nodes from 1. */
    private static void claim(long node, String part, Map<Long, String> parts, ResultSink sink) {
        String earlier = parts.putIfAbsent(node, part);
        if (earlier != null && !earlier.equals(part)) {
            throw sink.refusal("node " + node + " is in both " + earlier + " and " + part
                    + "; where parts share node numbers, report one at a time");
        }
    }

    private static final class Table {
        private final ResultSink sink;
        private final String step;
        private final String region;
        private final List<String> names = new ArrayList<>();
        private final Map<String, StressColumns> byLocation = new LinkedHashMap<>();
        private final int node;
        private final int element;
        private final int temperature;
        private final int[] coordinates;

        /** The headings stand flush right over their columns, with a location or the word Label below. */
        Table(String upper, String lower, String step, String region, ResultSink sink) {
            this.sink = sink;
            this.step = step;
            this.region = region;
            List<MatchResult> headings =
                    HEADING.matcher(upper.isBlank() ? lower : upper).results().toList();
            headings.forEach(heading -> names.add(heading.group().toUpperCase(Locale.ROOT)));
            List<String> locations =
                    new ArrayList<>(names.stream().map(name -> "").toList());
            for (MatchResult below :
                    HEADING.matcher(upper.isBlank() ? "" : lower).results().toList()) {
                IntStream.range(0, names.size())
                        .boxed()
                        .min(Comparator.comparingInt(
                                k -> Math.abs(headings.get(k).end() - below.end())))
                        .ifPresent(k -> locations.set(k, below.group()));
            }
            node = find("NODE( LABEL)?");
            element = find("ELEMENT( LABEL)?");
            temperature = find(sink.option("temperature")
                    .map(name -> Pattern.quote(name.toUpperCase(Locale.ROOT)))
                    .orElse("NT11|TEMP"));
            coordinates = IntStream.rangeClosed(1, 3)
                    .map(axis -> find("(COORD\\.)?COOR" + axis))
                    .toArray();
            if (node < 0) {
                throw sink.refusal(NO_LABELS);
            }
            for (String location : locations.stream().distinct().toList()) {
                List<String> own = IntStream.range(0, names.size())
                        .mapToObj(k -> locations.get(k).equals(location) ? names.get(k) : "")
                        .toList();
                byLocation.put(location, new StressColumns(own, sink));
            }
            byLocation.values().removeIf(columns -> !columns.isGiven());
        }

        private int find(String pattern) {
            return IntStream.range(0, names.size())
                    .filter(k -> names.get(k).matches(pattern))
                    .findFirst()
                    .orElse(-1);
        }

        /** Gives its node. */
        long row(String[] words) {
            if (words.length != names.size()) {
                throw sink.refusal("this row has " + words.length + " values under " + names.size() + " headings");
            }
            long number = Numbers.whole(words[node], sink);
            if (coordinates[0] >= 0) {
                sink.node(
                        number,
                        IntStream.of(coordinates)
                                .mapToDouble(k -> k < 0 ? 0 : value(words[k]))
                                .toArray());
            }
            if (temperature >= 0 || !byLocation.isEmpty()) {
                sink.step(step);
            }
            if (temperature >= 0) {
                sink.temperature(number, value(words[temperature]));
            }
            String place = region + (element < 0 ? "" : " " + words[element]);
            byLocation.forEach(
                    (location, columns) -> columns.write(number, place + location, k -> value(words[k]), sink));
            return number;
        }

        private double value(String word) {
            return "NoValue".equals(word) ? Double.NaN : Numbers.parse(word, sink);
        }
    }
}
