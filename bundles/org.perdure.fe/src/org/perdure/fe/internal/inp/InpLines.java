package org.perdure.fe.internal.inp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.perdure.fe.ResultSink;
import org.perdure.fe.internal.ByteLines;
import org.perdure.fe.internal.NamedFiles;
import org.perdure.fe.internal.Numbers;
import org.perdure.fe.results.Collector;
import org.perdure.numerics.tensor.Vector;

/** The keywords and data lines of a deck, through the files that it includes. */
final class InpLines {
    /** The parameters without a value that matter here. */
    private static final Pattern FLAGS =
            Pattern.compile("(?i)(GENERATE|COMPOSITE|PERTURBATION|NODAL *THICKNESS|REMOVE|CYCLIC *SYMMETRY) *(,.*)?");

    private final Path deck;
    private final Collector sink;
    /** Gives the taker of a keyword's data lines. */
    private final Function<Keyword, Consumer<Fields>> keywords;

    private final NamedFiles included;
    private Consumer<Fields> taker = any -> {};

    /** The fields of a data line, in capitals. */
    record Fields(String[] words, boolean goesOn, ResultSink sink) {
        int size() {
            return words.length;
        }

        String word(int place) {
            return place < words.length ? words[place] : "";
        }

        boolean isNumber(int place) {
            return word(place).matches("[-+]?\\.?\\d[\\d.DE+-]*");
        }

        long whole(int place) {
            return Numbers.whole(word(place), sink);
        }

        /** An empty field is zero. */
        double real(int place) {
            return word(place).isEmpty() ? 0 : Numbers.parse(word(place).replace('D', 'E'), sink);
        }

        Vector vector(int from) {
            return new Vector(real(from), real(from + 1), real(from + 2));
        }
    }

    InpLines(Path deck, Collector sink, Function<Keyword, Consumer<Fields>> keywords) {
        this.deck = deck;
        included = new NamedFiles(deck, sink);
        this.sink = sink;
        this.keywords = keywords;
    }

    void readAll() throws IOException {
        read(deck);
    }

    private void read(Path file) throws IOException {

        try (ByteLines lines = new ByteLines(file, sink)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                String text = line.strip();
                if (text.startsWith("**") || text.isEmpty()) {
                    continue;
                }
                if (text.startsWith("*")) {
                    keyword(text, lines);
                } else {
                    data(text);
                }
            }
        }
    }

    private void data(String text) {
        String[] words = text.replace("\"", "").toUpperCase(Locale.ROOT).split(",");
        Arrays.setAll(words, k -> words[k].strip());
        taker.accept(new Fields(words, text.endsWith(","), sink));
    }

    /** A keyword's line that ends in a comma may go on in the next. */
    private void keyword(String text, ByteLines lines) throws IOException {
        String next = text.endsWith(",")
                ? Objects.requireNonNullElse(lines.next(), "").strip()
                : "";
        boolean goesOn = !next.startsWith("*")
                && (next.contains("=") || FLAGS.matcher(next).matches());
        Keyword keyword = Keyword.of(goesOn ? text + next : text);
        if (!"INCLUDE".equals(keyword.name())) {
            taker = keywords.apply(keyword);
        }
        if (keyword.has("INPUT") && keyword.name().matches("INCLUDE|NODE|ELEMENT")) {
            included.read(keyword.parameters().get("INPUT"), this::read);
        }
        if (next.startsWith("*") && !next.startsWith("**")) {
            keyword(next, lines);
        } else if (!goesOn && !next.isEmpty() && !next.startsWith("**")) {
            data(next);
        }
    }
}
