package org.perdure.report.document;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import org.perdure.report.picture.Ink;
import org.perdure.report.picture.Lettering;
import org.perdure.report.picture.Picture;

/** One piece of a document. Every text is plain, and never markup. */
public sealed interface Block {
    /** The levels are 1 to 3. */
    record Heading(int level, String text) implements Block {}

    /** Running text. */
    record Paragraph(String text) implements Block {}

    /** The sentence that a reader must not miss. */
    record Banner(Tone tone, String lead, String text) implements Block {}

    /** What a banner says, as the colour of its edge. */
    enum Tone {
        GOOD(Ink.GREEN),
        BAD(Ink.RED),
        DOUBTFUL(Ink.series(4)),
        NEUTRAL(Ink.GREY);

        private final Color colour;

        Tone(Color colour) {
            this.colour = colour;
        }

        public Color colour() {
            return colour;
        }
    }

    /** A list. */
    record Bullets(List<String> items) implements Block {}

    /** The first rows are headings, which a further page repeats. */
    record Table(int headRows, List<List<String>> rows) implements Block {
        int columns() {
            return rows.stream().mapToInt(List::size).max().orElse(1);
        }
    }

    /** Lines as they were typed. */
    record Listing(String text) implements Block {
        List<String> lines() {
            return text.stripTrailing()
                    .replace("\t", "    ")
                    .lines()
                    .map(Lettering::plain)
                    .toList();
        }
    }

    /** A picture, which is numbered. */
    record Illustrated(Picture picture) implements Block {
        String caption(int number) {
            return ("Figure " + number + ". " + Lettering.plain(picture.title() + ". " + picture.caption())).strip();
        }
    }

    /** Empty lines for each role's name, date and signature. */
    record Signatures(List<String> roles) implements Block {
        Table table() {
            return new Table(
                    1,
                    Stream.concat(
                                    Stream.of(List.of("", "Name", "Date", "Signature")),
                                    roles.stream().map(role -> List.of(role, "", "", "")))
                            .toList());
        }
    }
}
