package org.perdure.fe.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.LoadStep;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.NodalForce;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** One table of an Abaqus field report. */
final class ReportTable {
    /** A long name, such as COORD.Magnitude, leaves only one space before it. */
    private static final Pattern HEADING = Pattern.compile("\\S++(?: (?![A-Z][A-Z\\d]*+\\.\\w)\\S++)*+");

    private static final Pattern FREQUENCY = Pattern.compile("Freq = *(\\S+)");

    private final Collector sink;
    private final Source source;
    private final Optional<Deck> deck;
    private final List<String> names = new ArrayList<>();
    private final Map<String, StressColumns> byLocation = new LinkedHashMap<>();
    private final int node;
    private final int element;
    private final int temperature;
    private final int[] coordinates;
    private final int[] displacements;
    private final int[] inelastic;
    private final int[] nodalForces;

    /** What the lines above it say. The locations are described by their marks, such as "@Loc 1". */
    record Source(String step, String frame, String region, Map<String, String> locations) {}

    /** The headings stand flush right over their columns, with a location or the word Label below. */
    ReportTable(String upper, String lower, Source source, Collector sink) {
        this.sink = sink;
        this.source = source;
        deck = sink.shared(Deck.class);
        List<MatchResult> headings =
                HEADING.matcher(upper.isBlank() ? lower : upper).results().toList();
        headings.forEach(heading -> names.add(heading.group().toUpperCase(Locale.ROOT)));
        List<String> locations = new ArrayList<>(names.stream().map(name -> "").toList());
        for (MatchResult below :
                HEADING.matcher(upper.isBlank() ? "" : lower).results().toList()) {
            IntStream.range(0, names.size())
                    .boxed()
                    .min(Comparator.comparingInt(k -> Math.abs(headings.get(k).end() - below.end())))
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
        displacements = IntStream.rangeClosed(1, 3)
                .map(axis -> source.frame().startsWith("Mode") ? find("(U\\.)?U" + axis) : -1)
                .toArray();
        inelastic = IntStream.range(0, names.size())
                .filter(k -> names.get(k).matches("PEEQ|CEEQ|PEMAG"))
                .toArray();
        nodalForces = forceColumns();
        if (node < 0) {
            throw sink.refusal(AbaqusReader.NO_LABELS);
        }
        // Beams and trusses, which the deck leaves out, have no second normal stress.
        boolean isOfLines = deck.filter(Deck::leavesAnyOut).isPresent() && find("(S\\.)?S22") < 0;
        for (String location :
                locations.stream().filter(any -> !isOfLines).distinct().toList()) {
            List<String> own = IntStream.range(0, names.size())
                    .mapToObj(k -> locations.get(k).equals(location) ? names.get(k) : "")
                    .toList();
            byLocation.put(location, new StressColumns(own, sink));
        }
        byLocation.values().removeIf(columns -> !columns.isGiven());
        if (temperature >= 0
                || !byLocation.isEmpty()
                || displacements[0] >= 0
                || inelastic.length > 0
                || nodalForces[0] >= 0) {
            sink.begin(source.step() + ", " + source.frame(), this::add);
        }
        if (deck.isEmpty() && source.locations().values().stream().anyMatch(words -> words.contains("shell"))) {
            sink.note(
                    "A shell's stresses are in the axes of its elements; with the deck beside the report, they are turned to the global ones.");
        }
    }

    /** All are −1 unless they are whole; without its moments, a shell would have no bending. */
    private int[] forceColumns() {
        int[] columns = IntStream.rangeClosed(1, 6)
                .map(axis -> element < 0 || deck.isEmpty() ? -1 : find("NFORC" + axis))
                .toArray();
        boolean lacksMoments = columns[0] >= 0
                && IntStream.of(columns).skip(3).anyMatch(k -> k < 0)
                && sink.mesh().allElements().anyMatch(each -> each.kind() == Element.Kind.SHELL);
        if (lacksMoments || IntStream.of(columns).limit(3).anyMatch(k -> k < 0)) {
            Arrays.fill(columns, -1);
        }
        return columns;
    }

    private void add(LoadStep step) {
        Matcher frequency = FREQUENCY.matcher(source.frame());
        if (!source.frame().startsWith("Mode")) {
            sink.addLoad(step);
            deck.ifPresent(own -> own.link(source.step().split(",")[0], step));
        } else if (frequency.find()) {
            sink.addMode(Mode.of(Mode.Kind.VIBRATION, value(frequency.group(1)), step));
        } else {
            sink.addMode(Mode.of(Mode.Kind.BUCKLING, Double.NaN, step));
        }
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
        // With large displacements COORD moves, so the deck's places stand.
        if (coordinates[0] >= 0 && deck.isEmpty()) {
            sink.mesh().node(number, vector(words, coordinates));
        }
        if (displacements[0] >= 0) {
            sink.displacement(number, vector(words, displacements));
        }
        if (temperature >= 0) {
            sink.temperature(number, value(words[temperature]));
        }
        byLocation.forEach((location, columns) -> columns.read(k -> value(words[k]), sink)
                .ifPresent(stress -> write(number, element < 0 ? "" : words[element], location, stress)));
        IntStream.of(inelastic).forEach(column -> sink.inelasticStrain(number, value(words[column])));
        if (nodalForces[0] >= 0) {
            sink.nodalForces()
                    .onNode(
                            Numbers.whole(words[element], sink),
                            number,
                            new NodalForce(
                                    vector(words, Arrays.copyOf(nodalForces, 3)),
                                    vector(words, Arrays.copyOfRange(nodalForces, 3, 6))));
        }
        return number;
    }

    private Vector vector(String[] words, int[] columns) {
        double[] parts = IntStream.of(columns)
                .mapToDouble(k -> k < 0 ? 0 : value(words[k]))
                .toArray();
        return new Vector(parts[0], parts[1], parts[2]);
    }

    private void write(long number, String label, String location, Tensor written) {
        Optional<Element> own = deck.filter(any -> !label.isEmpty())
                .flatMap(any -> sink.mesh().findElement(Numbers.whole(label, sink)));
        if (own.isEmpty() && deck.isPresent() && !label.isEmpty()) {
            if (deck.get().leavesOut(Numbers.whole(label, sink))) {
                return;
            }
            throw sink.refusal("has results of element " + label
                    + ", which is not in the deck; give the deck that these results come from");
        }
        Tensor stress = deck.map(known -> own.map(found -> known.axesOf(found, number, Deck.Solver.ABAQUS))
                        .orElseGet(() -> known.axesAt(number, Deck.Solver.ABAQUS)))
                .orElse(Axes.GLOBAL)
                .toGlobal(written);
        String words = source.locations().getOrDefault(location, "");
        int face = words.contains("SNEG") ? 0 : words.contains("SPOS") ? 1 : Element.THROUGHOUT;
        if (own.isPresent()
                && (face == Element.THROUGHOUT
                        ? !words.contains("fraction")
                        : own.get().hasFaces())) {
            sink.elementStress(own.get().number(), face, number, stress);
        } else {
            sink.stress(number, source.region() + " " + label + location, stress);
        }
    }

    private double value(String word) {
        return "NoValue".equals(word) ? Double.NaN : Numbers.parse(word, sink);
    }
}
