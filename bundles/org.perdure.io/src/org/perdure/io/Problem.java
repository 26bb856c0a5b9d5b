package org.perdure.io;

/**
 * Something wrong with the user's input.
 *
 * @param line from 1; 0 if the fault is on no line, as with a missing file or a command-line setting
 * @param message what is wrong, and what to write
 * @param path the key that is wrong or missing; the top of the study if the fault is no key's
 */
public record Problem(String file, int line, String message, KeyPath path) {
    private static final int LONGEST = 4000;

    /** A message may quote a value of any length. */
    public Problem {
        if (message.length() > LONGEST) {
            message = message.substring(0, LONGEST / 10) + " ... " + message.substring(message.length() - LONGEST / 10);
        }
    }

    public Problem(String file, int line, String message) {
        this(file, line, message, KeyPath.TOP);
    }

    public Problem about(KeyPath key) {
        return new Problem(file, line, message, key);
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
