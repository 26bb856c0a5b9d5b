package org.perdure.io.table;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What parts the cells of a text table. */
public enum Separator {
    TAB('\t', "tabs"),
    /** Any number of them, as where they line the columns up. */
    TABS('\t', "runs of tabs"),
    SEMICOLON(';', "semicolons"),
    BAR('|', "bars"),
    COMMA(',', "commas"),
    /** A lone column. The symbol is one that no text holds. */
    NONE('\u001f', "no separator"),
    SPACE(' ', "spaces");

    private final char symbol;
    private final String words;

    Separator(char symbol, String words) {
        this.symbol = symbol;
        this.words = words;
    }

    static Optional<Separator> of(char symbol) {
        return Stream.of(values()).filter(each -> each.symbol == symbol).findFirst();
    }

    char symbol() {
        return symbol;
    }

    String words() {
        return words;
    }

    /** As a study writes it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether an empty cell leaves no trace, so that the cells after it move left. */
    boolean hidesGaps() {
        return this == SPACE || this == TABS;
    }
}
