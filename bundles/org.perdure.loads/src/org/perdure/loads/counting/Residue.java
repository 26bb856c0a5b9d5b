package org.perdure.loads.counting;

import java.util.Locale;

/** What becomes of the reversals that close no cycle by the end of a history. */
public enum Residue {
    /** The history is one of many alike, so the next one closes them. */
    REPEAT("rainflow counting of a repeated history, in which every cycle closes"),
    /** The history stands alone, as in ASTM E1049. */
    HALF("rainflow counting, with the residue as half cycles");

    private final String account;

    Residue(String account) {
        this.account = account;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String account() {
        return account;
    }
}
