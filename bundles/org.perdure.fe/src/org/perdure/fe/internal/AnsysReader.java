package org.perdure.fe.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perdure.fe.ResultReader;
import org.perdure.fe.ResultSink;

/** The listings of Ansys's PRNSOL, PRESOL and NLIST, with or without their page headers. */
public final class AnsysReader implements ResultReader {
    private static final Pattern START = Pattern.compile(
            "(?i)PRINT \\w+ +(NODAL SOLUTION PER NODE|ELEMENT SOLUTION PER ELEMENT)|LIST ALL SELECTED NODES|\\*{5} POST1 NODAL");
    private static final Pattern ROW = Pattern.compile("\\d+(\\s*|\\s*-([\\d.]|NAN|INF).*|\\s+([\\d.*+]|NAN|INF).*)");
    private static final Pattern STEP = Pattern.compile("LOAD STEP= *(\\d+) +SUBSTEP= *(\\d+).*");
    private static final Pattern CASE = Pattern.compile(".*LOAD CASE= *([1-9]\\d*).*");
    /** What ends a listing's rows: its summary, or the start of a table of another command. */
    private static final Pattern END =
            Pattern.compile("(PRINT|LIST|ELEM|STAT)\\s.*|SET\\s+TIME.*|(MINIMUM|MAXIMUM|TOTAL).* VALUES");
    /** Fortran's mark for a new page. */
    private static final String PAGE_EJECT = "1";

    private static final List<String> STRESSES = List.of("NODE", "SX", "SY", "SZ", "SXY", "SYZ", "SXZ");

    @Override
    public String format() {
        return "Ansys PRNSOL and NLIST";
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).find();
    }

    @Override
    public void read(Path file, ResultSink sink) throws IOException {
        Listing listing = new Listing(sink);
        try (ByteLines lines = new ByteLines(file, sink)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                String text = line.strip().toUpperCase(Locale.ROOT);
                if (ROW.matcher(text).matches() && listing.isWanted() && !PAGE_EJECT.equals(line)) {
                    lines.checkWhole(line);
                    listing.row(Numbers.in(text, 0, sink));
                } else {
                    listing.heading(text);
                }
            }
        }
        listing.finish();
    }

    private static final class Listing {
        private final ResultSink sink;
        /** How many stresses each node has had in each step: a shell has one for each face. */
        private final Map<Long, Integer> seen = new HashMap<>();

        private List<String> columns;
        private StressColumns stress;
        private boolean places;
        private int temperature;
        private String step = "step 1";
        private String loadCase = "";
        /** The kinds of listing since the last untitled step began. One that comes again begins the next. */
        private final Set<List<String>> listed = new HashSet<>();

        private int untitled;
        private boolean isMode;
        private boolean hasRows;
        /** The headings of the listings that are of no use. */
        private final Set<String> others = new LinkedHashSet<>();

        Listing(ResultSink sink) {
            this.sink = sink;
            setColumns(List.of());
        }

        private void setColumns(List<String> names) {
            columns = names;
            stress = new StressColumns(names, sink);
            places = names.indexOf("X") == 1 && names.indexOf("Z") == 3;
            temperature = Math.max(names.indexOf("TEMP"), names.indexOf("BFETEMP"));
        }

        boolean isWanted() {
            return places || !isMode && (stress.isGiven() || temperature >= 0);
        }

        void heading(String text) {
            Matcher loadStep = STEP.matcher(text);
            if (text.matches("NODE\\s+[A-Z].*")) {
                setColumns(List.of(text.split("\\s+")));
                if (!isWanted() && !isMode) {
                    others.addAll(columns.subList(1, columns.size()));
                }
            } else if (text.matches("PRINT \\w+ +(NODAL|ELEMENT) SOLUTION.*")) {
                boolean isStress = text.startsWith("PRINT S ");
                setColumns(isStress ? STRESSES : text.contains("TEMP") ? List.of("NODE", "TEMP") : List.of());
                if (!columns.isEmpty() && (listed.isEmpty() || listed.contains(columns))) {
                    listed.clear();
                    enter("step " + ++untitled);
                }
                if (!columns.isEmpty()) {
                    listed.add(columns);
                }
                loadCase = "";
                if (isStress) {
                    seen.clear();
                }
            } else if (text.startsWith("LIST ALL SELECTED")) {
                if (text.matches(".*DSYS= *[1-9].*")) {
                    throw sink.refusal("these coordinates are not Cartesian; list them again after DSYS,0");
                }
                setColumns(text.contains("SELECTED NODES") ? List.of("NODE", "X", "Y", "Z") : List.of());
            } else if (loadStep.matches()) {
                enter("load step " + loadStep.group(1) + ", substep " + loadStep.group(2));
            } else if (text.startsWith("TIME=")) {
                Matcher found = CASE.matcher(text);
                loadCase = found.matches() ? ", load case " + found.group(1) : "";
            } else if (text.startsWith("FREQ=")) {
                isMode = true;
                sink.note("Results at a frequency are mode shapes or amplitudes, and are left out.");
            } else if (text.startsWith("THE FOLLOWING X,Y,Z VALUES") && !text.contains("GLOBAL")) {
                throw sink.refusal("these stresses are not in the global axes; list them again after RSYS,0");
            } else if (END.matcher(text).matches()) {
                setColumns(List.of());
            }
        }

        void finish() {
            if (!others.isEmpty() && !hasRows) {
                sink.at(0);
                throw sink.refusal("holds " + String.join(", ", others)
                        + " at nodes, but the six components of the stress are needed; list them with PRNSOL,S,COMP");
            } else if (!others.isEmpty()) {
                sink.note("The listings of " + String.join(", ", others) + " are left out.");
            }
        }

        private void enter(String name) {
            if (!name.equals(step)) {
                seen.clear();
            }
            step = name;
            isMode = false;
        }

        /** A mid-side node may be listed with no values. */
        void row(double[] values) {
            hasRows = true;
            long node = Numbers.whole(values[0], sink);
            if (places ? values.length < 4 : values.length > 1 && values.length != columns.size()) {
                throw sink.refusal("node " + node + " has " + (values.length - 1) + " values, where "
                        + String.join(", ", columns.subList(1, columns.size())) + " belong");
            }
            if (places) {
                sink.node(node, new double[] {values[1], values[2], values[3]});
            } else if (values.length > 1) {
                sink.step(step + loadCase);
                if (temperature >= 0) {
                    sink.temperature(node, values[temperature]);
                } else {
                    int count = seen.merge(node, 1, Integer::sum);
                    stress.write(node, "value " + count, column -> values[column], sink);
                }
            }
        }
    }
}
