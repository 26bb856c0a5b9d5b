package org.perdure.fe.internal.nastran;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.perdure.fe.internal.ByteLines;
import org.perdure.fe.internal.NamedFiles;
import org.perdure.fe.results.Collector;

/** Joins the lines of a deck into cards, through the files that it includes. */
final class BdfLines {

    private static final int LONGEST_NAME = 4096;
    private static final Pattern SUBCASE = Pattern.compile("\\s*SUBCASE[ =]+(\\d{1,9})\\s*");
    private static final Pattern PRELOAD =
            Pattern.compile("\\s*STATSUB\\s*\\(\\s*PRELOAD\\s*\\)\\s*=\\s*(\\d{1,9})\\s*");

    private final Path deck;
    private final Collector sink;
    private final BulkData cards;
    private final NamedFiles included;

    private long subcase;
    private boolean hasEnded;
    /** Null unless a card that is read has begun. */
    private BulkCard card;

    private int cardLine;

    BdfLines(Path deck, Collector sink, BulkData cards) {
        this.deck = deck;
        included = new NamedFiles(deck, sink);
        this.sink = sink;
        this.cards = cards;
    }

    void readAll() throws IOException {
        read(deck);
    }

    private void read(Path file) throws IOException {

        try (ByteLines lines = new ByteLines(file, sink)) {
            for (String line = lines.next(); line != null && !hasEnded; line = lines.next()) {
                if (line.stripLeading().regionMatches(true, 0, "INCLUDE", 0, "INCLUDE".length())) {
                    include(line, lines);
                } else {
                    take(line.split("\\$", 2)[0].toUpperCase(Locale.ROOT), lines.lastLine());
                }
            }
        }
        endCard();
    }

    /** The lines before the bulk data have no card's name at their start, so they need not be told from it. */
    private void take(String line, int number) {
        Matcher begun = SUBCASE.matcher(line);
        Matcher preload = PRELOAD.matcher(line);
        if (begun.matches()) {
            subcase = Long.parseLong(begun.group(1));
        } else if (preload.matches()) {
            cards.model().preload(subcase, Long.parseLong(preload.group(1)));
        } else if (line.matches("\\s*BEGIN\\s+(BULK\\s+)?(SUPER|MODULE).*")) {
            throw sink.refusal(
                    "the parts of a deck have numbers of their own, which are not read; solve it as one model");
        } else if (!line.isBlank()) {
            List<String> fields = BulkCard.split(line);
            String head = fields.get(0);
            if (!head.isEmpty() && !head.startsWith("+") && !head.startsWith("*")) {
                endCard();
                hasEnded = head.startsWith("ENDDATA");
                card = new BulkCard(head.replace("*", "").strip(), new ArrayList<>(), sink);
                cardLine = number;
            }
            if (card != null) {
                card.fields().addAll(fields.subList(1, fields.size()));
            }
        }
    }

    private void endCard() {
        if (card != null) {
            sink.at(cardLine);
            cards.take(card);
        }
        card = null;
    }

    /** The name may go on in further lines, up to its closing quote. */
    private void include(String line, ByteLines lines) throws IOException {
        endCard();
        sink.at(lines.lastLine());
        StringBuilder text =
                new StringBuilder(line.strip().substring("INCLUDE".length()).strip());
        while (text.indexOf("'") == 0 && text.indexOf("'", 1) < 0 && text.length() < LONGEST_NAME) {
            text.append(Objects.requireNonNullElse(lines.next(), "'").strip());
        }
        included.read(text.toString().replaceFirst("^['\"](.*?)['\"].*", "$1"), this::read);
    }
}
