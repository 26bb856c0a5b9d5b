package org.perdure.numerics.units;

/** Text that is not a valid unit or quantity. The message is written for the person who typed it. */
public final class UnitException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    UnitException(String message) {
        super(message);
    }
}
