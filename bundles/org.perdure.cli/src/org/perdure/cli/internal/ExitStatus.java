package org.perdure.cli.internal;

/** Scripts depend on these. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_ACCEPTED = 3;
    /** What a shell reports for Ctrl-C. */
    static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
