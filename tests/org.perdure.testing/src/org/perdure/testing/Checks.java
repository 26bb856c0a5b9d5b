package org.perdure.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Assertions for the direct tests of a library. */
public final class Checks {
    private Checks() {}

    public static void assertClose(double expected, double found, double relative) {
        assertEquals(expected, found, relative * Math.abs(expected));
    }

    /** For work on {@link GivenInputs}. */
    public static void assertRefused(String words, Runnable work) {
        String message = assertThrows(IllegalArgumentException.class, work::run).getMessage();
        assertTrue(message.contains(words), message);
    }
}
