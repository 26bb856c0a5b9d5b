package org.perdure.fracture;

/** One kind of load. The depth x is measured from the cracked surface, in metres. Later releases may add kinds. */
public enum Term {
    /** A uniform stress. */
    TENSION,
    /** A stress equal to x. */
    LINEAR,
    /** A stress equal to x². */
    QUADRATIC,
    /** A stress equal to x³. */
    CUBIC,
    /** A bending stress, measured at the cracked surface. */
    BENDING,
    /** An axial force. */
    FORCE,
    /** A torque. Its stress intensity is that of mode III, and all others' that of mode I. */
    TORQUE,
    /** A uniform stress far from a hole. A shape that has this term gets every stress but the residual one as that. */
    REMOTE
}
