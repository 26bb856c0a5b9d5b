package org.perdure.fe.results;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * A shape of vibration or of buckling, or a forced response. It is no load.
 *
 * @param frequency in hertz; NaN for buckling
 * @param nodalDiameter of a cyclic model
 * @param quadrature the part that is a quarter of a cycle out of phase with the first, if the shape travels or is
 *     complex
 */
public record Mode(
        Kind kind, double frequency, OptionalInt nodalDiameter, LoadStep inPhase, Optional<LoadStep> quadrature) {
    /** What was solved for. Only a response has a scale. */
    public enum Kind {
        VIBRATION,
        BUCKLING,
        RESPONSE
    }

    public static Mode of(Kind kind, double frequency, LoadStep shape) {
        return new Mode(
                kind, kind == Kind.BUCKLING ? Double.NaN : frequency, OptionalInt.empty(), shape, Optional.empty());
    }

    public Mode withNodalDiameter(int diameter) {
        return new Mode(kind, frequency, OptionalInt.of(diameter), inPhase, quadrature);
    }

    public Mode withQuadrature(LoadStep other) {
        return new Mode(kind, frequency, nodalDiameter, inPhase, Optional.of(other));
    }
}
