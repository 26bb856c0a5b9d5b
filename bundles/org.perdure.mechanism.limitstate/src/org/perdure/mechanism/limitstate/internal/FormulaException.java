package org.perdure.mechanism.limitstate.internal;

/** A formula that cannot be used. The message is for the person who wrote it. */
final class FormulaException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    FormulaException(String message) {
        super(message);
    }
}
