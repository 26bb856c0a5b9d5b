package org.perdure.fe.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.perdure.fe.ResultSink;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;

/** Abaqus's field output report, at unique nodes or at the nodes of each element. */
public final class AbaqusReader implements SolverReader {

    /** Any other table without node labels may be the wrapped rest of one, and must not be lost. */
    private static final Pattern OF_ELEMENTS = Pattern.compile("(?i)(?!.*\\bnode\\b).*\\belement\\b.*");

    static final String NO_LABELS =
            "the table has no node labels; write the report at the position Element Nodal or Unique Nodal, with no limit on the page's width";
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
    public void collect(Path file, Collector sink) throws IOException {
        String step = "";
        String frame = "";
        String region = "";
        String part = "";
        List<String> above = List.of("", "");
        ReportTable table = null;
        Map<String, String> locations = new HashMap<>();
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
                } else if (text.matches("Loc \\d+ *:.*")) {
                    locations.put("@" + text.split(" *:")[0], text);
                } else if (text.matches("-{20,}") && frame.matches(".*Frequency =.*")) {
                    sink.note("Results at a frequency are no loads, and are left out.");
                    table = null;
                } else if (text.matches("-{20,}")
                        && !sink.option("part").orElse(part).equalsIgnoreCase(part)) {
                    table = null;
                } else if (text.matches("-{20,}")
                        && OF_ELEMENTS.matcher(String.join(" ", above)).matches()) {
                    sink.note("Tables with no node labels, as at integration points, are left out.");
                    skipped = true;
                    table = null;
                } else if (text.matches("-{20,}")) {
                    table = new ReportTable(
                            above.get(0),
                            above.get(1),
                            new ReportTable.Source(step, frame, region, Map.copyOf(locations)),
                            sink);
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
                    + "; choose one of them ('part' in a study, or --part)");
        }
    }
}
