package org.perdure.fe.internal.nastran;

/**
 * One record of results, with what the record before it says of it.
 *
 * @param table its table's name
 */
record Op2Result(String table, Op2File.Words description, Op2File.Span data) {
    static final int DESCRIPTION_WORDS = 146;

    /** What is solved for. */
    record Case(int analysis, long subcase, long step) {}

    /** 1 static, 2 modes, 5 frequency response, 6 transient, 7 and 8 buckling, 9 complex modes, 10 nonlinear. */
    int analysis() {
        return (int) (description.whole(0) / 10);
    }

    Case solved() {
        return new Case(analysis(), description.whole(3), description.whole(4));
    }

    private long sorting() {
        return description.whole(1) / 1000;
    }

    boolean isComplex() {
        return (sorting() & 1) != 0;
    }

    boolean isByElement() {
        return (sorting() & 2) != 0;
    }

    boolean isRandom() {
        return (sorting() & 4) != 0;
    }

    boolean isPolar() {
        return description.whole(8) == 3;
    }

    int elementType() {
        return (int) description.whole(2);
    }

    int width() {
        return (int) description.whole(9);
    }

    boolean isDisplacement() {
        return table.matches("B?OUGV?1|B?OPHIG")
                && (description.whole(1) % 1000 == 1 || description.whole(1) % 1000 == 7);
    }

    /** The balance of forces at the nodes, for a real load. */
    boolean isOfNodalForces() {
        return table.matches("OGPFB?1") && width() == 10 && !isByElement();
    }

    boolean isOfElements() {
        return table.matches("OES[12](X1?|A|C)?|OESVM[12]|OESNL[1X]\\w*|OSTR1X?");
    }

    boolean isNonlinear() {
        return table.startsWith("OESNL");
    }

    boolean isStrain() {
        return !isNonlinear() && (table.startsWith("OSTR") || (description.whole(10) & 2) != 0);
    }

    /** A shell's strains are those of its faces, and not its stretch and curvature. */
    boolean hasFibres() {
        return (description.whole(10) & 4) != 0;
    }

    boolean isInMaterialAxes() {
        return (description.whole(10) & 16) != 0;
    }

    /** A time, a load factor or a frequency. */
    double value() {
        return description.real(4);
    }

    /** In hertz. A real mode has its eigenvalue, and a complex one the real and imaginary part of its root. */
    double frequency() {
        return analysis() == 5
                ? value()
                : (analysis() == 9 ? Math.abs(description.real(6)) : Math.sqrt(Math.abs(description.real(5))))
                        / (2 * Math.PI);
    }

    /** One part of the value whose two words stand at these places. */
    double part(Op2File.Words entry, int first, int second, boolean isImaginary) {
        if (!isComplex() || !isPolar()) {
            return entry.real(isImaginary ? second : first);
        }
        double phase = Math.toRadians(entry.real(second));
        return entry.real(first) * (isImaginary ? Math.sin(phase) : Math.cos(phase));
    }
}
