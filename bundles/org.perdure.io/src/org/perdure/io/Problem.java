package org.perdure.io;

/**
 * Something wrong with the user's input.
 *
 * @param line from 1; 0 if the fault is on no line, as with a missing file or a command-line setting
 * @param message what is wrong, and what to write
 * @param path the key that is wrong or missing; the top of the study if the fault is no key's
 * @param brief the message for one who sees it beside that key's field: with no path, and no advice on YAML or commands
 */
public record Problem(String file, int line, String message, KeyPath path, String brief) {
    private static final int LONGEST = 4000;

    public Problem {
        message = shortened(message);
        brief = shortened(brief);
    }

    public Problem(String file, int line, String message) {
        this(file, line, message, KeyPath.TOP, message);
    }

    public Problem about(KeyPath key, String inBrief) {
        return new Problem(file, line, message, key, inBrief);
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }

    /** A message may quote a value of any length. */
    private static String shortened(String text) {
        return text.length() <= LONGEST
                ? text
                : text.substring(0, LONGEST / 10) + " ... " + text.substring(text.length() - LONGEST / 10);
    }
}
