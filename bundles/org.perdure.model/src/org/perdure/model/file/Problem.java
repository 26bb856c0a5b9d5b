package org.perdure.model.file;

/**
 * Something wrong with the user's input.
 *
 * @param line from 1; 0 if the fault is on no line, as with a missing file or a command-line setting
 * @param message what is wrong, and what to write
 */
public record Problem(String file, int line, String message) {
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
